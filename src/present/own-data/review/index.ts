// All that the pane shows before it plans: how the data is read, what is missing, and what stands in the way.
import type { Job } from '../../../model/job';
import { failed, InputError, type PlanningError } from '../../../model/errors';
import { hasDemandPoints } from '../../../model/inputs';
import { cellOf, type Range } from '../../../import/cell';
import { solveItem } from '../../../planning/solve-item';
import { type ItemTable, itemTableJob } from '../../../planning/item-table';
import { solveNetworks } from '../../../planning/networks';
import { readInputs } from '../../../import/range/read-inputs';
import { fitTable } from '../../tables/history-tables';
import { cellsIn, type Draft, type Picked, type Route } from '../draft';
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

/** What a formula on the plan's sheet will be given, read as it will read it. */
export interface Trial {
  readonly items: ItemTable;
  /** The defaults, with their header. */
  readonly defaults: Range;
}

export const STEADY_DEMAND = 'No column says how much demand varies, so there is no safety stock.';
const TRIED_ROWS = 50;

function coverageOf(table: TableReading | undefined): Coverage {
  return (input) => {
    const column = table?.columns.find(({ role }) => role === input);
    if (!table || !column) return 'none';
    const rows = table.used.from.cells.slice(table.used.headerRow + 1);
    const hasBlank = rows.some((row) => row[column.index] === '' && row.some((cell) => cellOf(cell) !== 0));
    return hasBlank ? 'some' : 'all';
  };
}

function hasDemand({ columns }: TableReading): boolean {
  return columns.some(({ role }) => role === 'demand' || hasDemandPoints({ [role]: 1 }));
}

function obstacleIn({ model }: Draft, table?: TableReading, sales?: SalesReading): string | undefined {
  if (sales && !sales.fitted) return 'The sales history cannot be read yet.';
  const refused = table?.columns.find((column) => column.refused);
  if (refused) return `Say what "${refused.title}" is, and its unit, or choose "Not used".`;
  if (!table || sales || hasDemand(table)) return undefined;
  return `Say which column is the demand${model === 'R' ? ', or add your sales' : ''}.`;
}

export function* reviewJob(wanted: Draft): Job<Review> {
  const sales = wanted.sales && (yield* readSales(wanted, wanted.sales));
  const table = wanted.table && (yield* readColumns(wanted, wanted.table, sales?.fitted));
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

/** One table may hold both the sales by month and each item's figures, whichever route it came by. */
export function* firstDraft(route: Route, picked: Picked, start: Omit<Draft, 'route' | 'corrections'>): Job<Draft> {
  const blank: Draft = { ...start, route, corrections: {} };
  if (route === 'retailers') return { ...blank, table: picked };
  const alone = route === 'items' ? { ...blank, table: picked } : { ...blank, sales: picked };
  if (route === 'items' && hasDemand(yield* readColumns(blank, picked))) return alone;
  const { fitted } = yield* readSales(blank, picked);
  if (!fitted) return alone;
  const { columns } = yield* readColumns(blank, picked, fitted);
  const hasFigures = columns.some(({ role }) => !['ignored', 'item', 'text'].includes(role));
  if (fitted.history.layout === 'wide' && hasFigures) return { ...blank, table: picked, sales: picked };
  return fitted.history.layout === 'wide' ? { ...blank, sales: picked } : alone;
}

function* fittedItems({ sales, draft }: Review): Job<Range> {
  const cells = sales!.extract ? cellsIn(sales!.extract) : sales!.from.cells;
  const fits = yield* fitTable(cells, draft.period, undefined);
  return fits.map((row) => row.map((cell) => (failed(cell) ? '#N/A' : cell)));
}

/** Throws where no row can be planned, since the sheet would then hold nothing but errors. */
export function* trialJob(review: Review, assumptions: readonly Assumption[]): Job<Trial> {
  const { table, sales, draft } = review;
  const { model } = draft;
  const defaults = [['Input', 'Value'], ...assumptions.map(({ label, value }) => [label, value ?? ''])];
  const range = table ? cellsIn({ ...table.used, columns: [...table.used.columns, ...table.today] }) : undefined;
  const items = yield* itemTableJob(range ?? (yield* fittedItems(review)), model, {
    defaults: readInputs(defaults, model),
    history: table && sales?.fitted,
  });
  const rows = items.survey.itemRows;
  if (rows.length === 0) throw new InputError('The table has headings, but no rows under them.');
  let first: PlanningError | undefined;
  if (model !== 'R' && rows.length <= TRIED_ROWS) {
    const plans = yield* solveNetworks(items);
    if (!plans.every(failed)) return { items, defaults };
    first = plans.find(({ message }) => !message.includes('shares this cycle')) ?? plans[0];
  } else {
    for (const row of rows) {
      const plan = solveItem(items.item(row), model);
      if (!failed(plan)) return { items, defaults };
      first ??= plan;
      yield;
    }
  }
  throw new InputError(`No row can be planned. ${first!.message}`);
}
