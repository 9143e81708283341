// How the planner's sales history is read, with their corrections in force.
import type { Period, Series } from '../../../demand/series';
import type { Headed } from '../../../import/figures';
import { chosenFor, readChoices } from '../../../import/history/choices';
import type { SalesHistory } from '../../../import/history/history';
import { textIn } from '../../../import/history/records/tags';
import { datedCell, Grid } from '../../../import/table/grid';
import { likelyHeaderRow } from '../../../import/table/header';
import { findColumn, type TableSpec } from '../../../import/table/spec';
import { attempt, attemptJob, failed } from '../../../model/errors';
import { type Figures, type Issue, issueKey, ofSeverity } from '../../../model/issues';
import type { Job } from '../../../model/job';
import { historyToFit } from '../../../planning/fits';
import { salesLookups } from '../../../planning/sales';
import { isByLocation } from '../../tables/history-tables';
import { textOf } from '../../wording';
import { describeHistory } from '../../wording/history';
import type { Draft, Picked } from '../draft';
import { briefly } from './columns';
import { questionOn, type SalesQuestion } from './sales-questions';

export const SALES_ROLES = ['date', 'item', 'quantity', 'location'] as const;
export type SalesRole = (typeof SALES_ROLES)[number];

/** The sales as they are read, in brief. */
export interface Preview {
  /** A long run of days is shown in weeks, counted back from the last. */
  readonly period: Period;
  /** Of the latest periods. */
  readonly labels: readonly (string | number)[];
  /** Of all items, in each period. */
  readonly totals: readonly number[];
  /** The items that sold most, with their sales in the latest periods. */
  readonly top: readonly {
    readonly name: string;
    readonly latest: Series;
    readonly total: number;
  }[];
}

export interface SalesReading {
  readonly from: Picked;
  /** The size of SALES' result, with its header. */
  readonly size?: readonly [rows: number, columns: number];
  /** Absent where it cannot be read. A question, or else the warning, then says why. */
  readonly history?: SalesHistory;
  readonly preview?: Preview;
  /** What was read, and what was done to read it. */
  readonly message: string;
  readonly questions: readonly SalesQuestion[];
  /** The doubts and errors that no answer settles. */
  readonly warning: string;
  readonly headerRow: number;
  /** The columns to choose among. */
  readonly headings: readonly Headed[];
  /** The place of each role, from 0, where it has one column. */
  readonly columns: Readonly<Partial<Record<SalesRole, number>>>;
}

const [PREVIEWED_ITEMS, LATEST_PERIODS, MOST_DAYS] = [4, 2, 60];
/** A column with more values than these holds no kinds of rows. */
const MOST_VALUES = 60;

/** Also gives the errors of single items, which show only when their sales are laid out. */
function* previewOf(history: SalesHistory): Job<{ preview: Preview; faults: Issue[] }> {
  const size = history.period === 'day' && history.labels.length > MOST_DAYS ? 7 : 1;
  const starts = history.labels.flatMap((_, first, { length }) => ((length - first) % size === 0 ? first : []));
  const sumFrom = (first: number, series: Series): number | null =>
    series.slice(first, first + size).reduce((sum, units) => (sum === null || units === null ? null : sum + units));
  const totals = starts.map(() => 0);
  const faults = new Map<string, Issue>();
  let top: Preview['top'] = [];
  for (const name of history.items) {
    yield;
    const sales = attempt(() => history.salesOf(name));
    if (failed(sales)) {
      for (const issue of sales.issues) faults.set(issueKey(issue), issue);
      continue;
    }
    starts.forEach((first, at) => (totals[at]! += size > 1 ? sumFrom(first, sales.known)! : sales.known[first]!));
    const total = sales.known.reduce((sum, units) => sum + units, 0);
    const latest = starts.slice(-LATEST_PERIODS).map((first) => sumFrom(first, sales.series));
    top = [...top, { name: briefly(name), latest, total }].sort((a, b) => b.total - a.total).slice(0, PREVIEWED_ITEMS);
  }
  const labels = starts.slice(-LATEST_PERIODS).map((first) => history.labels[first]!);
  return { preview: { period: size > 1 ? 'week' : history.period, labels, totals, top }, faults: [...faults.values()] };
}

type Choices = Pick<Draft, 'choices' | 'period'>;

function* readAnew({ choices = [], period }: Choices, from: Picked): Job<SalesReading> {
  const spec = attempt(() => readChoices(choices.flat()));
  const history = failed(spec) ? spec : yield* attemptJob(historyToFit(from.cells, { period, spec }));
  const headerRow = (failed(history) ? undefined : history.spec.headerRow) ?? likelyHeaderRow(new Grid(from.cells));
  const headings = Array.from(from.cells[Math.max(0, headerRow)]!, (cell, index) => ({
    cell: headerRow < 0 ? 0 : datedCell(cell),
    index,
  }));
  const inForce = failed(history) ? (failed(spec) ? {} : spec) : history.spec;
  const placeOf = (role: SalesRole): number | undefined => {
    const chosen = chosenFor(inForce, role);
    return chosen && findColumn(headings, chosen)?.index;
  };
  const { preview, faults = [] } = failed(history) ? {} : yield* previewOf(history);
  const issues = [...history.issues, ...faults];
  const told = issues.filter((issue) => !questionOn(issue));
  const reading = {
    from,
    headerRow,
    headings,
    columns: Object.fromEntries(SALES_ROLES.map((role) => [role, placeOf(role)])),
    questions: issues.flatMap((issue) => questionOn(issue) ?? []),
    warning: textOf(ofSeverity(told, 'error', 'warning', 'doubt')),
  };
  if (failed(history)) return { ...reading, message: '' };
  const byLocation = isByLocation(spec as TableSpec) && history.location !== undefined;
  return {
    ...reading,
    history,
    preview,
    size: [1 + salesLookups(history, byLocation).length, history.labels.length + (byLocation ? 3 : 2)],
    message: `${describeHistory(history)} ${textOf(ofSeverity(told, 'note'))}`.trim(),
  };
}

/** The last reading of each range, so that a correction to the items need not wait for a long history again. */
const LAST_READING = new WeakMap<Picked, { readonly key: string; readonly reading: SalesReading }>();

export function* readSales({ choices = [], period }: Choices, from: Picked): Job<SalesReading> {
  const key = JSON.stringify([choices, period]);
  if (LAST_READING.get(from)?.key !== key)
    LAST_READING.set(from, { key, reading: yield* readAnew({ choices, period }, from) });
  return LAST_READING.get(from)!.reading;
}

export interface RowKind {
  /** "" is a blank. */
  readonly value: string;
  readonly rows: number;
  /** Whether such rows count now. */
  readonly counts: boolean;
}

/** The values of a column, the commonest first. Undefined where it has too many. */
export function kindsIn({ from, headerRow, history, columns }: SalesReading, column: Headed): RowKind[] | undefined {
  const kinds = new Map<string, { value: string; rows: number }>();
  for (let row = headerRow + 1; row < from.cells.length; row++) {
    // A grouped report's headings and totals have no date.
    if (columns.date !== undefined && datedCell(from.cells[row]![columns.date]) === 0) continue;
    const value = textIn(datedCell(from.cells[row]![column.index]));
    const kind = kinds.get(value.toLowerCase()) ?? { value, rows: 0 };
    kind.rows++;
    if (kinds.set(value.toLowerCase(), kind).size > MOST_VALUES) return undefined;
  }
  const { keep, drop = [] } =
    history?.spec.columns?.find((each) => each.column === column.index && (each.keep ?? each.drop)) ?? {};
  const leftOut = (history?.issues ?? []).flatMap(({ code, figures }) => {
    const [, where, values] = figures as Figures<'rows-left-out'>;
    return code === 'rows-left-out' && where.index === column.index ? values : [];
  });
  const has = (values: readonly string[], key: string): boolean => values.some((value) => value.toLowerCase() === key);
  return [...kinds]
    .map(([key, kind]) => ({
      ...kind,
      counts: Boolean(history) && !has([...drop, ...leftOut], key) && (!keep || has(keep, key)),
    }))
    .sort((a, b) => b.rows - a.rows);
}
