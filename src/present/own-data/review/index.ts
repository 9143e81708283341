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
import type { Draft, Goal, Picked, Route } from '../draft';
import { type ColumnReview, readColumns, type TableReading } from './columns';
import { mismatchIn } from './mismatch';
import { type Assumption, type Coverage, isSteady, type Question, questionsFor } from './questions';
import { readSales, type SalesReading } from './sales';
import { readSupply, type SupplyReading } from './supply';

export interface Review {
  readonly draft: Draft;
  /** The draft's own, where its tables allow that. */
  readonly goal: Goal;
  readonly table?: TableReading;
  readonly sales?: SalesReading;
  /** Only for orders. */
  readonly supply?: SupplyReading;
  /** Which items have no sales, and which sales no item. */
  readonly mismatch?: string;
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
  if (sales && !sales.history)
    return `The sales cannot be read yet. ${sales.questions.length > 0 ? 'Answer the question about them.' : 'The note above them says why.'}`;
  const refused = table?.columns.find((column) => column.refused);
  if (refused) return `Say what "${refused.title}" is, and its unit, or choose "Not used".`;
  if (!table || sales || hasDemand(table)) return undefined;
  return `Say which column is the demand${model === 'R' ? ', or add your sales' : ''}.`;
}

export function stockColumn({ columns }: TableReading): ColumnReview | undefined {
  return columns.find(({ role }) => role === 'available_stock') ?? columns.find(({ role }) => role === 'on_hand');
}

function* reviewFor(wanted: Draft, goal: Goal): Job<Review> {
  const settled = { ...wanted, goal };
  // Beside a table of items, the formula of a steady plan takes the history's own period.
  const period = wanted.table && goal === 'policy' ? undefined : wanted.period;
  const sales = wanted.sales && (yield* readSales({ ...wanted, period }, wanted.sales));
  const table = wanted.table && (yield* readColumns(settled, wanted.table, sales?.history));
  const supply = table && goal === 'orders' ? yield* readSupply(wanted, table.dataset) : undefined;
  const draft = { ...wanted, currency: table?.currency ?? wanted.currency };
  const given = coverageOf(table);
  // Next week's new item may have no lead time, and must not be taken to arrive at once.
  const covered: Coverage = (input) =>
    supply && input === 'fixed_delay' && (wanted.suppliers ?? given(input) === 'all') ? 'some' : given(input);
  return {
    draft,
    goal,
    table,
    sales,
    supply,
    mismatch: table && (yield* mismatchIn(table.dataset)),
    questions: questionsFor(settled, covered, Boolean(sales)),
    obstacle: obstacleIn(draft, table, sales) ?? supply?.obstacle,
    warning: isSteady(given) && !sales ? `${STEADY_DEMAND} Name a column as "Demand std dev" to get one.` : undefined,
  };
}

/** Reviews the draft for orders where they are wanted and the table has the stock, and else for a steady plan. */
export function* reviewJob(draft: Draft): Job<Review> {
  const wantsOrders = draft.model === 'R' && draft.table && (draft.goal ? draft.goal === 'orders' : draft.sales);
  const orders = wantsOrders ? yield* reviewFor(draft, 'orders') : undefined;
  return orders && stockColumn(orders.table!) ? orders : yield* reviewFor(draft, 'policy');
}

function* firstTables(blank: Draft, picked: Picked): Job<Pick<Draft, 'table' | 'sales'>> {
  const { route } = blank;
  const items = route === 'history' ? undefined : yield* readColumns(blank, picked);
  if (items && (route === 'retailers' || hasDemand(items))) return { table: picked };
  const { history } = yield* readSales(blank, picked);
  if (history?.layout !== 'wide') return items ? { table: picked } : { sales: picked };
  const { columns } = yield* readColumns(blank, picked, history);
  const hasFigures = columns.some(({ role }) => !['ignored', 'item', 'text'].includes(role));
  return hasFigures ? { table: picked, sales: picked } : { sales: picked };
}

/** One table may hold both the sales by month and each item's figures, whichever route it came by. */
export function* firstReview(route: Route, picked: Picked, start: Omit<Draft, 'route'>): Job<Review> {
  const blank: Draft = { ...start, route };
  return yield* reviewJob({ ...blank, ...(yield* firstTables({ ...blank, goal: 'policy' }, picked)) });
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
