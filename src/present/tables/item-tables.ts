// Ranges in and a table out, for the functions that take a table of items.
import type { Job } from '../../model/job';
import type { AnyModel } from '../../model/models';
import { defaultOutputs } from '../../model/outputs';
import { lacking } from '../../import/range/accept';
import { cellsOf, readModel, singleCell } from '../../import/arguments';
import { limitCellsOut, type Range, rangeOf, type Table } from '../../import/cell';
import { check } from '../../planning/check';
import { fitHistoryJob } from '../../planning/fits';
import { checkItems, type ItemFinding } from '../../planning/check-items';
import { withDoubts } from '../../planning/doubts';
import { looksLikeItems } from '../../import/items/header';
import { solveItem } from '../../planning/solve-item';
import { type ItemTable, itemTableJob } from '../../planning/item-table';
import { headerOfItems, likelyModel } from '../../import/likely-model';
import { readInputs } from '../../import/range/read-inputs';
import { alignedWith, fieldsOf, headerOf, rowColumns } from './results';

/** An argument that is left out arrives as one blank cell, or as none. */
function isGiven(argument: unknown): boolean {
  const range = rangeOf(argument);
  return range.length > 1 || cellsOf(range).some((cell) => cell !== 0);
}

/** A table of items, with the `defaults` and `history` arguments that go with it. */
export function* itemsIn(items: Range, model: AnyModel, defaults: unknown, sales?: unknown): Job<ItemTable> {
  const history = isGiven(sales) ? yield* fitHistoryJob(sales) : undefined;
  return yield* itemTableJob(items, model, { defaults: readInputs(rangeOf(defaults), model), history });
}

export function* itemsTable(
  itemArgument: unknown,
  modelName: unknown,
  defaults: unknown,
  outputs: unknown,
  sales?: unknown,
): Job<Table> {
  const items = rangeOf(itemArgument);
  const model = readModel(modelName);
  const names = rowColumns(outputs, model) ?? defaultOutputs(model);
  limitCellsOut(items.length, names.length);
  const table = yield* itemsIn(items, model, defaults, sales);
  return yield* alignedWith(table, names, (row) => {
    const item = table.item(row);
    return fieldsOf(withDoubts(names, solveItem(item, model), item, model), names);
  });
}

function findingsIn(range: Range, model: AnyModel | undefined, defaults: Range | undefined): ItemFinding[] {
  if (defaults || looksLikeItems(range)) {
    const meant = model ?? likelyModel(headerOfItems(range), defaults ?? []);
    return checkItems(range, meant, defaults && readInputs(defaults, meant));
  }
  const isBought = !model && likelyModel(range) === 'R' && lacking(readInputs(range, 'R'), 'R').length === 0;
  const meant = isBought ? 'R' : model;
  return check(readInputs(range, meant ?? 'B1'), meant);
}

export function checkTable(range: unknown, modelName: unknown, defaults?: unknown): Table {
  const model = singleCell(modelName, 'The model') === 0 ? undefined : readModel(modelName);
  const findings = findingsIn(rangeOf(range), model, isGiven(defaults) ? rangeOf(defaults) : undefined);
  limitCellsOut(findings.length + 1, 3);
  const rows = findings.map(({ severity, input, message }) => [severity, input, message]);
  return [headerOf(['severity', 'input', 'message']), ...(rows.length > 0 ? rows : [['OK', '', 'No problems found.']])];
}
