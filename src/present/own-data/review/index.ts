// All that the pane shows before it plans: how the data is read, what is missing, and what stands in the way.
import { cellOf, type Range } from '../../../import/cell';
import { Dataset, datasetOfHistory } from '../../../import/dataset';
import { type Reading, readInputs } from '../../../import/range/read-inputs';
import type { Role } from '../../../import/table/spec';
import { failed, InputError, invalid, type PlanningError } from '../../../model/errors';
import { type AnyInputName, hasDemandPoints } from '../../../model/inputs';
import { fault } from '../../../model/issues';
import type { Job } from '../../../model/job';
import { planList } from '../../../planning/list';
import type { Draft, Picked, Route } from '../draft';
import { readColumns, type TableReading } from './columns';
import { type Assumption, type Coverage, isSteady, type Question, questionsFor } from './questions';
import { readSales, type SalesReading } from './sales';

export interface Review {
  readonly draft: Draft;
  readonly table?: TableReading;
  readonly sales?: SalesReading;
  readonly questions: readonly Question[];
  /** Why there can be no plan yet. */
  readonly obstacle?: string;
  readonly warning?: string;
}

/** The list with the planner's answers for its defaults. */
export interface Trial {
  readonly dataset: Dataset;
  /** The defaults, with their header. */
  readonly defaults: Range;
}

export const STEADY_DEMAND = 'No column says how much demand varies, so there is no safety stock.';
const TRIED_ROWS = 50;

const STAND_INS: Partial<Record<Role, AnyInputName>> = {
  demand_cv: 'demand_std_dev',
  lead_time_cv: 'lead_time_std_dev',
};

function coverageOf(table: TableReading | undefined): Coverage {
  return (input) => {
    const column = table?.columns.find(({ role }) => role === input);
    if (!table || !column) return table?.columns.some(({ role }) => STAND_INS[role] === input) ? 'all' : 'none';
    const rows = table.used.from.cells.slice(table.used.headerRow + 1);
    const hasBlank = rows.some((row) => row[column.index] === '' && row.some((cell) => cellOf(cell) !== 0));
    return hasBlank ? 'some' : 'all';
  };
}

function hasDemand({ columns }: TableReading): boolean {
  return columns.some(({ role }) => role === 'demand' || hasDemandPoints({ [role]: 1 }));
}

function obstacleIn({ model }: Draft, table?: TableReading, sales?: SalesReading): string | undefined {
  if (sales && !sales.history) return 'The sales history cannot be read yet.';
  const refused = table?.columns.find((column) => column.refused);
  if (refused) return `Say what "${refused.title}" is, and its unit, or choose "Not used".`;
  if (!table || sales || hasDemand(table)) return undefined;
  return `Say which column is the demand${model === 'R' ? ', or add your sales' : ''}.`;
}

function reviewOf(wanted: Draft, table?: TableReading, sales?: SalesReading): Review {
  const draft = { ...wanted, currency: table?.currency ?? wanted.currency };
  const covered = coverageOf(table);
  return {
    draft,
    table,
    sales,
    questions: questionsFor(draft, covered, Boolean(sales)),
    obstacle: obstacleIn(draft, table, sales),
    warning: isSteady(covered) && !sales ? `${STEADY_DEMAND} Name a column as "Demand std dev" to get one.` : undefined,
  };
}

export function* reviewJob(draft: Draft): Job<Review> {
  const sales = draft.sales && (yield* readSales(draft, draft.sales));
  return reviewOf(draft, draft.table && (yield* readColumns(draft, draft.table, sales?.history)), sales);
}

/** One table may hold both the sales by month and each item's figures, whichever route it came by. */
export function* firstReview(route: Route, picked: Picked, start: Omit<Draft, 'route'>): Job<Review> {
  const blank: Draft = { ...start, route };
  const items = route === 'history' ? undefined : yield* readColumns(blank, picked);
  const asItems = (): Review => reviewOf({ ...blank, table: picked }, items);
  if (items && (route === 'retailers' || hasDemand(items))) return asItems();

  const sales = yield* readSales(blank, picked);
  const asSales = (): Review => reviewOf({ ...blank, sales: picked }, undefined, sales);
  if (sales.history?.layout !== 'wide') return items ? asItems() : asSales();
  const both = yield* readColumns(blank, picked, sales.history);
  const hasFigures = both.columns.some(({ role }) => !['ignored', 'item', 'text'].includes(role));
  return hasFigures ? reviewOf({ ...blank, table: picked, sales: picked }, both, sales) : asSales();
}

function* datasetFor({ table, sales, draft: { model, spec } }: Review, defaults: Reading): Job<Dataset> {
  if (!table) return yield* datasetOfHistory({ model, defaults, history: sales!.history! });
  // The sheet's formulas will not see the columns that are not used.
  const isUsed = (column: number | undefined): boolean => table.used.columns.some(({ index }) => index === column);
  const { faults, unread } = table.dataset.table;
  const used = {
    ...table.dataset.table,
    faults: faults.filter(({ cell }) => isUsed(cell?.column)),
    unread: unread.filter(({ index }) => isUsed(index)),
  };
  return new Dataset(used, { model, defaults, history: sales?.history, spec });
}

/** Throws where no row can be planned, since the sheet would then hold nothing but errors. */
export function* trialJob(review: Review, assumptions: readonly Assumption[]): Job<Trial> {
  const { model } = review.draft;
  const defaults = [['Input', 'Value'], ...assumptions.map(({ label, value }) => [label, value ?? ''])];
  const dataset = (yield* datasetFor(review, readInputs(defaults, model))).validated();
  if (dataset.size === 0) throw invalid('no-rows');
  const list = yield* planList(dataset, { kind: model !== 'R' && dataset.size <= TRIED_ROWS ? 'network' : 'items' });
  let first: PlanningError | undefined;
  for (let index = 0; index < dataset.size; index++) {
    const { plan } = list.row(index);
    if (!failed(plan)) return { dataset, defaults };
    if (!first || first.has('other-retailer-fails')) first = plan;
    yield;
  }
  throw new InputError([fault('no-row-planned'), ...first!.issues]);
}

/** The rows under the header of the sheet's copy of the list. */
export function rowsUnderHeader({ table }: Dataset): number {
  return table.range.length - table.headerRow - 1;
}

/** Where a column of the list stands in that copy. */
export function placeInCopy({ table }: Review, column: number): number {
  return table ? table.used.columns.findIndex(({ index }) => index === column) : column;
}
