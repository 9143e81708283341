// Reading and solving a planner's own cells, for programs.
import type { Outcome } from '../analysis/varying';
import { readDefaults } from '../import/arguments/defaults';
import type { Range } from '../import/cell';
import { Dataset, datasetJob, type ListItem } from '../import/dataset';
import { type ColumnReading, reportColumns, specOf } from '../import/items/report';
import { accept, notesOn, warningsOn } from '../import/range/accept';
import type { Reading } from '../import/range/read-inputs';
import type { ColumnSpec, Role, TableSpec } from '../import/table/spec';
import { readOptions } from './options';
import { validateModel } from '../model/checks/validation';
import type { DraftInputs, InputsOf } from '../model/inputs';
import { ofSeverity, type Severity } from '../model/issues';
import { finish } from '../model/job';
import type { AnyModel } from '../model/models';
import type { PlanOf } from '../model/outputs';
import { fittedDemand, historyToFit, readHalfLife } from '../planning/fits';
import { doubtsOf, type ListOptions, planList, type PlanRow, rowsOf, wordedPlan } from '../planning/list';
import { type ItemSaving, savingsJob } from '../planning/savings';
import { withReadingNotes } from '../present/tables/results';
import { sentenceOf, textOf } from '../present/wording';
import { solve } from '../solver/solve';
import type { FitOptions } from './history';

export type { ColumnSpec, ItemSaving, Range, Role, TableSpec };

export interface ColumnReport extends Omit<ColumnReading, 'issues'> {
  /** A sentence that says all of this, with any conversion. */
  readonly message: string;
}

export interface Item extends Omit<ListItem, 'issues'> {
  /** What goes before a plan's own notes. */
  readonly warnings: readonly string[];
  /** What goes after them. */
  readonly notes: readonly string[];
  /** Those of the notes that question this item's own figures. */
  readonly doubts: readonly string[];
}

/** Values by name, read as a range's are: `{ 'Lead time (days)': 14, service_level: '95%' }`. */
export type NamedValues = Readonly<Record<string, number | string | undefined>>;

export interface RangeReading<Of extends AnyModel> {
  /** In the model's own units. */
  readonly inputs: InputsOf<Of>;
  /** What was ignored, assumed or doubted. */
  readonly notes: readonly string[];
}

/** `period`, `columns`, `choices` and `halfLife` are for the history, as `fitHistory` takes them. */
export interface ItemsOptions extends Omit<FitOptions, 'spec'> {
  /** For the inputs that have no column: a range of labels and values, or values by name. */
  readonly defaults?: Range | NamedValues | DraftInputs;
  /** Sales by item and period, to fill in the demand and its deviation. */
  readonly history?: Range;
  /** An earlier result's `spec`, or corrections alone: `{ columns: [{ heading: 'LT', role: 'fixed_delay', unit: 'weeks' }] }`. */
  readonly spec?: TableSpec;
}

export interface Items<Each extends Item = Item> {
  /** What each column was read as, or why it was not. */
  readonly columns: readonly ColumnReport[];
  /** One for each row that holds an item. */
  readonly items: readonly Each[];
  /** How the table was read, as a value to store, correct and pass in again. */
  readonly spec: TableSpec;
}

export interface SolvedItem<Of extends AnyModel> extends Item {
  readonly plan: Outcome<Of>;
  /** Those of the plan's notes that question its figures. */
  readonly doubts: readonly string[];
}

function readingOf(source: ItemsOptions['defaults'] = {}, model: AnyModel): Reading {
  validateModel(model);
  return readDefaults(source, model);
}

function datasetOf(range: Range, model: AnyModel, options: ItemsOptions = {}): Dataset {
  const defaults = readingOf(options.defaults, model);
  const history =
    options.history && finish(historyToFit(options.history, readOptions({ ...options, spec: undefined })));
  return finish(datasetJob(range, { model, defaults, history, spec: options.spec })).validated();
}

const fitOptions = (options?: ItemsOptions): ListOptions => ({ halfLife: readHalfLife(options?.halfLife) });

function worded({ row, name, inputs, issues }: ListItem): Item {
  const sentences = (...severities: Severity[]): string[] =>
    issues.length === 0 ? [] : ofSeverity(issues, ...severities).map(sentenceOf);
  return {
    row,
    name,
    inputs,
    warnings: sentences('warning'),
    notes: sentences('doubt', 'note'),
    doubts: sentences('doubt'),
  };
}

function resultOf<Each extends Item>(dataset: Dataset, items: Each[]): Items<Each> {
  const columns = reportColumns(dataset).map(({ issues, ...column }) => ({ ...column, message: textOf(issues) }));
  return { columns, items, spec: specOf(dataset) };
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
    notes: [...warningsOn(reading), ...notesOn(reading)].map(sentenceOf),
  };
}

/** The cheapest policy for a range of labels and values. Its notes also say how the range was read. */
export function solveRange<Of extends AnyModel>(range: Range, model: Of): PlanOf<Of> {
  const reading = readingOf(range, model);
  return withReadingNotes(reading, solve(accept(reading, model) as DraftInputs as InputsOf<Of>, model));
}

/**
 * A table of items as typed inputs, with a header row and an item in each row below. A bad row holds its error.
 *
 * @throws InputError where the header, the defaults or the history are at fault.
 */
export function readItems(range: Range, model: AnyModel, options?: ItemsOptions): Items {
  const dataset = datasetOf(range, model, options);
  const demandOf = fittedDemand(fitOptions(options).halfLife);
  return resultOf(
    dataset,
    dataset.table.itemRows.map((_, index) => worded(dataset.item(index, demandOf))),
  );
}

/** The same, with each item's cheapest policy, or the reason why it has none. */
export function solveItems<Of extends AnyModel>(
  range: Range,
  model: Of,
  options?: ItemsOptions,
): Items<SolvedItem<Of>> {
  const list = finish(planList(datasetOf(range, model, options), { kind: 'items' }, fitOptions(options)));
  const solved = (row: PlanRow): SolvedItem<Of> =>
    Object.assign(worded(row.item), { doubts: doubtsOf(row).map(sentenceOf), plan: wordedPlan(row) as Outcome<Of> });
  return resultOf(list.dataset, rowsOf(list).map(solved));
}

/** What each bought item's plan saves against its "Current order quantity" and "Current reorder point", largest first. */
export function savings(range: Range, options?: ItemsOptions): ItemSaving[] {
  return finish(savingsJob(datasetOf(range, 'R', options), fitOptions(options)));
}
