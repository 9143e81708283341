// Ranges in and a table out, for the functions that explain the inputs.
import { example } from '../model/examples';
import { INPUTS, PAPER_INPUTS } from '../model/inputs';
import { readModel, singleCell } from '../reading/arguments';
import { limitCellsOut, rangeOf, shown, type Table, Unreadable } from '../reading/cell';
import { check } from '../reading/check';
import { readInputs } from '../reading/read-inputs';
import { headerOf } from './results';

export function checkTable(range: unknown, modelName: unknown): Table {
  const model = singleCell(modelName, 'The model') === 0 ? undefined : readModel(modelName);
  const findings = check(readInputs(rangeOf(range)), model);
  limitCellsOut(findings.length + 1, 3);
  const rows = findings.map(({ severity, input, message }) => [severity, input, message]);
  return [headerOf(['severity', 'input', 'message']), ...(rows.length > 0 ? rows : [['OK', '', 'No problems found.']])];
}

export function exampleTable(idArgument: unknown): Table {
  const id = singleCell(idArgument, 'The example');
  const inputs = example(id instanceof Unreadable ? shown(id) : id === 0 ? undefined : String(id).replace(',', '.'));
  return PAPER_INPUTS.map(({ name }) => [name, inputs[name as keyof typeof inputs]]);
}

export function parametersTable(): string[][] {
  const rows = INPUTS.map(({ name, symbols, unit, meaning, range, models, optional }) => [
    name,
    symbols[0] ?? '',
    unit,
    meaning,
    optional ? `optional; ${range.text}` : range.text,
    models.join(', '),
  ]);
  return [headerOf(['name', 'symbol', 'unit', 'meaning', 'range', 'models']), ...rows];
}
