// Range → layout → records → timeline → a series for each item.
import type { Job } from '../../model/job';
import { type Period, PERIODS } from '../../demand/series';
import { InputError } from '../../model/errors';
import { listOf } from '../../model/text';
import { singleCell } from '../arguments';
import { rangeOf, shown } from '../cell';
import { type Timeline, timelineOf } from './dates/timeline';
import { folded, PERIOD_BY_WORD } from '../vocabulary/calendar';
import { History, type Layout } from './history';
import { bareCells, readBare } from './layouts/bare';
import type { ColumnChoices } from './layouts/columns';
import { readDatedRows } from './layouts/dated-rows';
import { type DatesDown, findDatesDown } from './layouts/dates-down';
import { findPeriodsAcross, type PeriodsAcross } from './layouts/periods-across';
import { otherColumns, readWide, yearColumnBeside } from './layouts/wide';
import { Ledger } from './ledger';
import { byRowAndColumn, type Locate, Sheet } from '../table/grid';

export interface HistoryOptions {
  /** day, week, month, quarter or year, as a user would type it. Left out, it is the coarsest that the dates fit. */
  readonly period?: unknown;
  /** The headings to read, where several columns could be the date, the item or the quantity. */
  readonly columns?: ColumnChoices;
  /** Names a cell for a message; by its row and column in the range, if left out. */
  readonly locate?: Locate;
}

function readPeriod(argument: unknown): Period | undefined {
  const cell = singleCell(argument, 'The period');
  const period = typeof cell === 'string' ? PERIOD_BY_WORD.get(folded(cell)) : undefined;
  if (cell !== 0 && !period) throw new InputError(`The period is ${shown(cell)}; it must be ${listOf(PERIODS, 'or')}.`);
  return period;
}

/** Items may be called M1 and M2, a title may hold two dates, and a wide table may have a column of launch dates. */
function runsAcross(sheet: Sheet, across: PeriodsAcross, down: DatesDown | undefined): boolean {
  if (!down || yearColumnBeside(across, otherColumns(sheet, across))) return true;
  const surest = down.columns.reduce((best, column) => (column.certainty > best.certainty ? column : best));
  if (down.header !== across.header && across.periods.length < 4)
    return down.header < across.header && surest.certainty < 3;
  const leads = surest.index === sheet.columns[0] || (across.certainty < 2 && surest.time === 'only');
  return !(leads && surest.certainty > across.certainty);
}

function* readLayout(sheet: Sheet, choices: ColumnChoices, ledger: Ledger): Job<{ layout: Layout; named: boolean }> {
  const bare = bareCells(sheet);
  const across = sheet.columns.length > 1 ? findPeriodsAcross(sheet) : undefined;
  yield;
  const down = bare ? undefined : findDatesDown(sheet, choices);
  if (across && runsAcross(sheet, across, down))
    return { layout: 'wide', named: yield* readWide(sheet, across, choices, ledger) };
  if (down) return yield* readDatedRows(sheet, down, choices, ledger);
  if (bare) return { layout: 'bare', named: yield* readBare(sheet, bare, ledger) };
  throw new InputError(
    sheet.sample.length === 0
      ? 'The history is empty.'
      : 'The history has no dates or periods. It needs a column of dates, or a header row of periods, such as 2025-03 or Week 1; or it can be one row or column of numbers.',
  );
}

/** Two columns of a wide history for one date are more likely two measures, such as units and money, than two sales. */
function refuseRepeatedPeriods({ marks }: Ledger, { moments }: Timeline): void {
  const seen = new Map<number, number>();
  moments.forEach((moment, mark) => {
    if (seen.has(moment))
      throw new InputError(
        `${marks[seen.get(moment)!]!.describe()} and ${marks[mark]!.describe()} head the same period. Keep one column for each, with its year.`,
      );
    seen.set(moment, mark);
  });
}

/** Reads a sales history in any layout: long, wide, tall or bare. Its time is linear in the cells. */
export function* readHistoryJob(range: unknown, options: HistoryOptions = {}): Job<History> {
  const period = readPeriod(options.period);
  const sheet = new Sheet(rangeOf(range), options.locate ?? byRowAndColumn);
  const ledger = new Ledger(sheet);
  const { layout, named } = yield* readLayout(sheet, options.columns ?? {}, ledger);
  if (ledger.marks.length === 0 || ledger.items.size === 0) throw new InputError('The history has no sales figures.');
  yield* ledger.close();
  const timeline = timelineOf(ledger.marks, period);
  if (layout === 'wide') refuseRepeatedPeriods(ledger, timeline);
  return new History(layout, named, ledger, timeline);
}
