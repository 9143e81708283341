// Ranges in and a table out, for the functions that take a table of items.
import type { Job } from '../analysis/job';
import { readModel, readOutputs, singleCell } from '../reading/arguments';
import { limitCellsOut, rangeOf, type Table } from '../reading/cell';
import { check } from '../reading/check';
import { ItemTable } from '../reading/items';
import { readInputs } from '../reading/read-inputs';
import { fieldsOf, headerOf } from './results';

export function* itemsTable(
  itemArgument: unknown,
  modelName: unknown,
  defaults: unknown,
  outputs: unknown,
): Job<Table> {
  const items = rangeOf(itemArgument);
  const names = readOutputs(outputs);
  limitCellsOut(items.length, names.length);
  const table = new ItemTable(items, readModel(modelName), readInputs(rangeOf(defaults)));
  const blank = (): string[] => names.map(() => '');
  const rows: Table = [...Array.from({ length: table.headerRow }, blank), headerOf(names)];
  yield* table.solveEach((outcome) => rows.push(outcome ? fieldsOf(outcome, names) : blank()));
  return rows;
}

export function checkTable(range: unknown, modelName: unknown): Table {
  const model = singleCell(modelName, 'The model') === 0 ? undefined : readModel(modelName);
  const findings = check(readInputs(rangeOf(range)), model);
  limitCellsOut(findings.length + 1, 3);
  const rows = findings.map(({ severity, input, message }) => [severity, input, message]);
  return [headerOf(['severity', 'input', 'message']), ...(rows.length > 0 ? rows : [['OK', '', 'No problems found.']])];
}
