// Ranges in and a table out, for the functions that take a table of items.
import type { Job } from '../analysis/job';
import type { AnyModel } from '../model/models';
import { lacking } from '../reading/accept';
import { cellsOf, readModel, singleCell } from '../reading/arguments';
import { limitCellsOut, type Range, rangeOf, type Table } from '../reading/cell';
import { check } from '../reading/check';
import { fitHistoryJob } from '../reading/history/fit-history';
import { checkItems, type ItemFinding } from '../reading/items/check';
import { looksLikeItems } from '../reading/items/header';
import { solveItem } from '../reading/items/solve';
import { itemTableJob } from '../reading/items/table';
import { headerOfItems, likelyModel } from '../reading/likely-model';
import { readInputs } from '../reading/read-inputs';
import { alignedWith, columnsFor, fieldsOf, headerOf } from './results';

/** An argument that is left out arrives as one blank cell, or as none. */
export function isGiven(argument: unknown): boolean {
  const range = rangeOf(argument);
  return range.length > 1 || cellsOf(range).some((cell) => cell !== 0);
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
  const names = columnsFor(outputs, model);
  limitCellsOut(items.length, names.length);
  const history = isGiven(sales) ? yield* fitHistoryJob(sales) : undefined;
  const table = yield* itemTableJob(items, model, { defaults: readInputs(rangeOf(defaults), model), history });
  return yield* alignedWith(table, names, (row) => fieldsOf(solveItem(table.item(row), model), names));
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
