// Reading and solving a planner's own cells, for programs.
import { finish } from '../model/job';
import type { Outcome } from '../analysis/varying';
import { failed } from '../model/errors';
import type { DraftInputs, InputsOf } from '../model/inputs';
import type { AnyModel } from '../model/models';
import type { PlanOf } from '../model/outputs';
import { validateModel } from '../model/checks/validation';
import { solve } from '../solver/solve';
import { accept, messagesOf, notesOn, noting } from '../import/range/accept';
import { readChanges } from '../import/arguments';
import type { Range } from '../import/cell';
import { replacing } from '../import/arguments/changes';
import { fitHistoryJob } from '../planning/fits';
import { doubtsAbout } from '../planning/doubts';
import { type ColumnReport, reportColumns } from '../planning/column-report';
import { type ItemSaving, requireToday, savingsJob } from '../planning/savings';
import { solveItem } from '../planning/solve-item';
import { type Item, type ItemTable, readItemTable } from '../planning/item-table';
import { EMPTY_READING, type Reading, readInputs } from '../import/range/read-inputs';

export type { ColumnReport, Item, ItemSaving, Range };

/** Values by name, read as a range's are: `{ 'Lead time (days)': 14, service_level: '95%' }`. */
export type NamedValues = Readonly<Record<string, number | string | undefined>>;

export interface RangeReading<Of extends AnyModel> {
  /** In the model's own units. */
  readonly inputs: InputsOf<Of>;
  /** What was ignored, assumed or doubted. */
  readonly notes: readonly string[];
}

export interface ItemsOptions {
  /** For the inputs that have no column: a range of labels and values, or values by name. */
  readonly defaults?: Range | NamedValues | DraftInputs;
  /** Sales by item and period, to fill in the demand and its deviation. */
  readonly history?: Range;
}

export interface Items<Each extends Item = Item> {
  /** What each column was read as, or why it was not. */
  readonly columns: readonly ColumnReport[];
  /** One for each row that holds an item. */
  readonly items: readonly Each[];
}

export interface SolvedItem<Of extends AnyModel> extends Item {
  readonly plan: Outcome<Of>;
  /** Those of the plan's notes that question its figures. */
  readonly doubts: readonly string[];
}

function readingOf(source: ItemsOptions['defaults'] = {}, model: AnyModel): Reading {
  validateModel(model);
  if (Array.isArray(source)) return readInputs(source as Range, model);
  return replacing(EMPTY_READING, readChanges(Object.entries(source).filter(([, value]) => value !== undefined)));
}

function tableOf(range: Range, model: AnyModel, { defaults, history }: ItemsOptions = {}): ItemTable {
  return readItemTable(range, model, {
    defaults: readingOf(defaults, model),
    history: history && finish(fitHistoryJob(history)),
  });
}

/**
 * One model's inputs from a range of labels and values, as a formula reads it.
 *
 * @throws InputError that lists all that is wrong with the range.
 * @example readRange([['Monthly demand', 100], ['Order cost', 40], ['Holding cost', 2]], 'R').inputs.demand // 1200
 */
export function readRange<Of extends AnyModel>(range: Range, model: Of): RangeReading<Of> {
  const reading = readingOf(range, model);
  const given = Object.entries(accept(reading, model)).filter(([, value]) => value !== undefined);
  return {
    inputs: Object.fromEntries(given) as InputsOf<Of>,
    notes: [...messagesOf(reading.warnings), ...notesOn(reading)],
  };
}

/** The cheapest policy for a range of labels and values. Its notes also say how the range was read. */
export function solveRange<Of extends AnyModel>(range: Range, model: Of): PlanOf<Of> {
  const reading = readingOf(range, model);
  return noting(reading, solve(accept(reading, model) as DraftInputs as InputsOf<Of>, model));
}

/**
 * A table of items as typed inputs, with a header row and an item in each row below. A bad row holds its error.
 *
 * @throws InputError where the header, the defaults or the history are at fault.
 */
export function readItems(range: Range, model: AnyModel, options?: ItemsOptions): Items {
  const table = tableOf(range, model, options);
  return { columns: reportColumns(table), items: table.survey.itemRows.map((row) => table.item(row)) };
}

/** The same, with each item's cheapest policy, or the reason why it has none. */
export function solveItems<Of extends AnyModel>(
  range: Range,
  model: Of,
  options?: ItemsOptions,
): Items<SolvedItem<Of>> {
  const { columns, items } = readItems(range, model, options);
  const solved = (item: Item): SolvedItem<Of> => {
    const plan = solveItem(item, model);
    return { ...item, plan: plan as Outcome<Of>, doubts: failed(plan) ? item.doubts : doubtsAbout(item, plan, model) };
  };
  return { columns, items: items.map(solved) };
}

/** What each bought item's plan saves against its "Current order quantity" and "Current reorder point", largest first. */
export function savings(range: Range, options?: ItemsOptions): ItemSaving[] {
  const today = requireToday(range);
  return finish(savingsJob(tableOf(today.rest, 'R', options), today));
}
