// Range → layout → sums by item, kind and date → timeline → a series for each item.
import { type Period, PERIODS } from '../../demand/series';
import { InputError, invalid } from '../../model/errors';
import { fault } from '../../model/issues';
import type { Job } from '../../model/job';
import { singleCell } from '../arguments';
import { type Cell, rangeOf } from '../cell';
import { Grid, type GridOptions } from '../table/grid';
import type { Role, TableSpec } from '../table/spec';
import { folded, PERIOD_BY_WORD } from '../vocabulary/calendar';
import { chosenFor } from './choices';
import { type Timeline, timelineOf } from './dates/timeline';
import { wholePeriods } from './ends';
import { type Layout, SalesHistory } from './history';
import { bareCells, readBare } from './layouts/bare';
import type { HistoryColumn } from './layouts/columns';
import { readDatedRows } from './layouts/dated-rows';
import { type DatesDown, findDatesDown } from './layouts/dates-down';
import { findPeriodsAcross, type PeriodsAcross } from './layouts/periods-across';
import { otherColumns, readWide, yearColumnBeside } from './layouts/wide';
import { settleKinds } from './records/kinds';
import { counts, Ledger } from './records/ledger';
import { QuantityReader } from './records/quantities';
import { suspicionsOf, undoRunningTotals } from './suspicions';

export interface HistoryOptions extends Pick<GridOptions, 'locate' | 'rest'> {
  /** day, week, month, quarter or year, as a user would type it. Left out, it is the coarsest that the dates fit. */
  readonly period?: unknown;
  /** Corrections to how the table is read. */
  readonly spec?: TableSpec;
  /** For a table that is no record of sales, such as a forecast: its zeros and its last periods stand as they are. */
  readonly asWritten?: boolean;
}

/** What a layout's reader has found out. */
export interface LayoutRead {
  readonly layout: Layout;
  readonly named: boolean;
  readonly item?: HistoryColumn;
  /** In a long history. */
  readonly quantity?: HistoryColumn;
  /** Whether it is laid out as SALES lays out its result. */
  readonly isOurs?: boolean;
  /** Some of the quantities, and some of the other figures, to settle the decimal mark by. */
  readonly figures: readonly [own: readonly Cell[], others: readonly Cell[]];
}

function readPeriod(argument: unknown): Period | undefined {
  const cell = singleCell(argument, 'The period');
  const period = typeof cell === 'string' ? PERIOD_BY_WORD.get(folded(cell)) : undefined;
  if (cell !== 0 && !period) throw invalid('unknown-period', cell, PERIODS);
  return period;
}

/** Items may be called M1 and M2, a title may hold two dates, and a wide table may have a column of launch dates. */
function runsAcross(grid: Grid, across: PeriodsAcross, down: DatesDown | undefined): boolean {
  if (!down || yearColumnBeside(across, otherColumns(grid, across))) return true;
  const surest = down.columns.reduce((best, column) => (column.certainty > best.certainty ? column : best));
  if (down.header !== across.header && across.periods.length < 4)
    return down.header < across.header && surest.certainty < 3;
  const leads = surest.index === grid.columns[0] || (across.certainty < 2 && surest.time === 'only');
  return !(leads && surest.certainty > across.certainty);
}

function* readLayout(grid: Grid, spec: TableSpec, ledger: Ledger): Job<LayoutRead> {
  const bare = bareCells(grid);
  const across = grid.columns.length > 1 ? findPeriodsAcross(grid) : undefined;
  yield;
  const down = bare ? undefined : findDatesDown(grid, spec);
  if (across && runsAcross(grid, across, down)) return yield* readWide(grid, across, spec, ledger);
  if (down) return yield* readDatedRows(grid, down, spec, ledger);
  if (bare) return yield* readBare(grid, bare, ledger);
  throw invalid(grid.sample.length === 0 ? 'history-empty' : 'no-dates');
}

/** Two columns of a wide history for one date are more likely two measures, such as units and money, than two sales. */
function refuseRepeatedPeriods({ marks }: Ledger, { moments }: Timeline): void {
  const seen = new Map<number, number>();
  moments.forEach((moment, mark) => {
    if (seen.has(moment)) throw invalid('period-twice', marks[seen.get(moment)!]!.placed(), marks[mark]!.placed());
    seen.set(moment, mark);
  });
}

/** In a long history, a date with only receipts or forecasts must not lengthen the timeline. */
function marksInUse(ledger: Ledger, layout: Layout): boolean[] {
  const { sums, marks } = ledger;
  if (layout !== 'long' || ledger.tags.groups.every(counts)) return ledger.recorded;
  const inUse = marks.map(() => false);
  for (const item of ledger.items.values())
    for (const { id } of ledger.accountsOf(item))
      for (const entry of sums.entriesOf(id)) inUse[sums.mark[entry]!] = true;
  return inUse;
}

/** Reads a sales history in any layout: long, wide, tall or bare. It goes through the rows once. */
export function* readHistoryJob(range: unknown, options: HistoryOptions = {}): Job<SalesHistory> {
  const { spec = {} } = options;
  const period = readPeriod(options.period);
  const ignored = spec.columns?.flatMap(({ role, column }) => (role === 'ignored' ? (column ?? []) : []));
  const grid = new Grid(rangeOf(range), { ...options, ignored });
  const ledger = new Ledger(grid, new QuantityReader(spec.decimalMark));
  const { layout, named, item, quantity, isOurs, figures } = yield* readLayout(grid, spec, ledger);
  if (ledger.marks.length === 0 || ledger.items.size === 0)
    throw new InputError([fault('no-sales-figures'), ...ledger.issues]);
  ledger.sums.close();
  ledger.quantities.settleDecimalMark(...figures);
  settleKinds(ledger, quantity, spec.sign);

  const inUse = marksInUse(ledger, layout);
  if (!inUse.includes(true)) throw new InputError([fault('no-sales-figures'), ...ledger.issues]);
  const whole = timelineOf(ledger.marks, inUse, { period, dateOrder: spec.dateOrder });
  if (layout === 'wide') refuseRepeatedPeriods(ledger, whole);
  if (quantity?.derived === 'running') undoRunningTotals(ledger, whole);

  const asWritten = Boolean(options.asWritten || isOurs);
  const lastPeriod = spec.lastPeriod ?? (asWritten || layout === 'bare' ? 'keep' : undefined);
  const { result: count, issues } = yield* wholePeriods(ledger, whole, lastPeriod);
  const timeline = { ...whole, labels: whole.labels.slice(0, count), issues: [...whole.issues, ...issues] };
  const guessed = (role: Role, column?: HistoryColumn): HistoryColumn | undefined =>
    chosenFor(spec, role) ? undefined : column;
  if (!asWritten)
    ledger.issues.push(...suspicionsOf(ledger, timeline, guessed('item', item), guessed('quantity', quantity)));
  return new SalesHistory({ layout, named, asWritten, factors: spec.factors }, ledger, timeline);
}
