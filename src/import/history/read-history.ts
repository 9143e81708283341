// Range → layout → records → timeline → a series for each item.
import { type Period, PERIODS } from '../../demand/series';
import { invalid } from '../../model/errors';
import type { Job } from '../../model/job';
import { singleCell } from '../arguments';
import { type Locate, rangeOf } from '../cell';
import { Grid } from '../table/grid';
import type { ColumnSpec, TableSpec } from '../table/spec';
import { folded, PERIOD_BY_WORD } from '../vocabulary/calendar';
import { type Timeline, timelineOf } from './dates/timeline';
import { type Layout, SalesHistory } from './history';
import { bareCells, readBare } from './layouts/bare';
import type { Choices } from './layouts/columns';
import { readDatedRows } from './layouts/dated-rows';
import { type DatesDown, findDatesDown } from './layouts/dates-down';
import { findPeriodsAcross, type PeriodsAcross } from './layouts/periods-across';
import { otherColumns, readWide, yearColumnBeside } from './layouts/wide';
import { Ledger } from './ledger';

/** Headings that the user has named, where several columns could be the date, the item or the quantity. */
export interface ColumnChoices {
  readonly date?: string;
  readonly item?: string;
  readonly quantity?: string;
}

export interface HistoryOptions {
  /** day, week, month, quarter or year, as a user would type it. Left out, it is the coarsest that the dates fit. */
  readonly period?: unknown;
  readonly columns?: ColumnChoices;
  /** Corrections to how the table is read. */
  readonly spec?: TableSpec;
  /** Names a cell for a message; by its row and column in the range, if left out. */
  readonly locate?: Locate;
}

function readPeriod(argument: unknown): Period | undefined {
  const cell = singleCell(argument, 'The period');
  const period = typeof cell === 'string' ? PERIOD_BY_WORD.get(folded(cell)) : undefined;
  if (cell !== 0 && !period) throw invalid('unknown-period', cell, PERIODS);
  return period;
}

/** Several columns for one role, such as a year and a month, are left to be found again. */
function choicesIn({ columns = {}, spec }: HistoryOptions): Choices {
  const chosen = (role: keyof Choices): ColumnSpec | undefined => {
    const [only, ...more] = spec?.columns?.filter((column) => column.role === role) ?? [];
    return columns[role] === undefined ? (more.length > 0 ? undefined : only) : { heading: columns[role], role };
  };
  return { date: chosen('date'), item: chosen('item'), quantity: chosen('quantity') };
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

function* readLayout(grid: Grid, choices: Choices, ledger: Ledger): Job<{ layout: Layout; named: boolean }> {
  const bare = bareCells(grid);
  const across = grid.columns.length > 1 ? findPeriodsAcross(grid) : undefined;
  yield;
  const down = bare ? undefined : findDatesDown(grid, choices);
  if (across && runsAcross(grid, across, down))
    return { layout: 'wide', named: yield* readWide(grid, across, choices, ledger) };
  if (down) return yield* readDatedRows(grid, down, choices, ledger);
  if (bare) return { layout: 'bare', named: yield* readBare(grid, bare, ledger) };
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

/** Reads a sales history in any layout: long, wide, tall or bare. Its time is linear in the cells. */
export function* readHistoryJob(range: unknown, options: HistoryOptions = {}): Job<SalesHistory> {
  const period = readPeriod(options.period);
  const ignored = options.spec?.columns?.flatMap(({ role, column }) => (role === 'ignored' ? (column ?? []) : []));
  const grid = new Grid(rangeOf(range), options.locate, ignored);
  const ledger = new Ledger(grid);
  const { layout, named } = yield* readLayout(grid, choicesIn(options), ledger);
  if (ledger.marks.length === 0 || ledger.items.size === 0) throw invalid('no-sales-figures');
  yield* ledger.close();
  const timeline = timelineOf(ledger.marks, period);
  if (layout === 'wide') refuseRepeatedPeriods(ledger, timeline);
  return new SalesHistory(layout, named, ledger, timeline);
}
