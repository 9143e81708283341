// Ranges in and a table out, for the functions that explain the inputs.
import { example } from '../model/examples';
import { INPUTS, PAPER_INPUTS } from '../model/inputs';
import { singleCell } from '../reading/arguments';
import { shown, type Table, Unreadable } from '../reading/cell';
import { headerOf } from './results';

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
