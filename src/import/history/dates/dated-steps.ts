// Periods that lie in the calendar.
import { isoDate, isoWeek, monthLabel, monthOf, MONTHS_IN, startOfMonth, weekdayOf } from '../../../demand/calendar';
import type { Period } from '../../../demand/series';
import { invalid } from '../../../model/errors';
import { type Issue, note } from '../../../model/issues';
import { daysOf } from './day-order';
import { spacingOf } from './spacing';
import { cannotSplit, type DateCell, isFiner, type Placement, unevenSumNotes } from './steps';

/** Fewer dates than these may fall on one weekday, or miss every weekend, by chance. */
const ENOUGH_FOR_A_RHYTHM = 4;
const ENOUGH_FOR_A_WORKING_WEEK = 15;
const STRAY_DAYS = 3653;
const LONG_GAP_DAYS = 366;

/** A mistyped year would fill the history with periods that sold nothing. */
function strayDateNotes(marks: readonly DateCell[], days: readonly number[], sorted: readonly number[]): Issue[] {
  const gaps = sorted.slice(1).map((day, index) => day - sorted[index]!);
  const widest = gaps.reduce((best, gap, index) => (gap > gaps[best]! ? index : best), 0);
  const gap = gaps[widest] ?? 0;
  const rest = sorted[sorted.length - 1]! - sorted[0]! - gap;
  if (gap <= Math.max(LONG_GAP_DAYS, rest / 2)) return [];
  const stray = marks[days.indexOf(sorted[widest < gaps.length / 2 ? widest : widest + 1]!)]!;
  const years = Math.round(gap / 365);
  if (gap > STRAY_DAYS) throw invalid('stray-date', stray.placed(), years);
  return [note('long-gap', stray.placed(), years)];
}

/** The period that the data is kept by. A finer one than the dates fit is allowed only where they may fit by chance. */
function heldPeriod(sorted: readonly number[], grain: Period, wanted: Period | undefined): Period {
  const spacing = spacingOf(sorted, grain);
  if (!wanted || !isFiner(wanted, spacing)) return spacing;
  const byChance = MONTHS_IN[wanted] !== undefined || sorted.length < ENOUGH_FOR_A_RHYTHM;
  if (isFiner(wanted, grain) || !byChance) throw cannotSplit(isFiner(wanted, grain) ? grain : spacing, wanted);
  return MONTHS_IN[wanted] ? wanted : 'day';
}

/** The date that the data would have next, before (−1) or after (1) a day. */
function neighbour(day: number, direction: number, held: Period, sorted: readonly number[]): number {
  const months = MONTHS_IN[held];
  if (months) return startOfMonth(monthOf(day) + direction * months);
  if (held === 'week') return day + 7 * direction;
  const open = new Set(sorted.map(weekdayOf));
  const isClosed = (other: number): boolean =>
    sorted.length >= ENOUGH_FOR_A_WORKING_WEEK && weekdayOf(other) >= 5 && !open.has(weekdayOf(other));
  let next = day + direction;
  while (isClosed(next)) next += direction;
  return next;
}

export function datedSteps(marks: readonly DateCell[], wanted: Period | undefined): Placement {
  const grain = marks[0]!.date.grain!;
  const settled = daysOf(marks, wanted);
  // A week belongs to the month of its Thursday.
  const days = grain === 'week' ? settled.days.map((monday) => monday + 3) : settled.days;
  const sorted = [...new Set(days)].sort((a, b) => a - b);
  const [first, last] = [sorted[0]!, sorted[sorted.length - 1]!];
  const held = heldPeriod(sorted, grain, wanted);
  const period = wanted ?? held;

  const months = MONTHS_IN[period];
  const length = period === 'week' ? 7 : 1;
  const origin = held === 'day' ? first - weekdayOf(first) : first;
  const stepOf = (day: number): number => Math.floor(months ? monthOf(day) / months : (day - origin) / length);
  const dayLabel = grain === 'week' ? isoWeek : isoDate;
  const isPartial = (day: number, direction: number): boolean =>
    period !== held && stepOf(neighbour(day, direction, held, sorted)) === stepOf(day);
  return {
    period,
    moments: days,
    steps: days.map(stepOf),
    label: (step) => (months ? monthLabel(step * months, period) : dayLabel(origin + step * length)),
    start: (step) => (months ? startOfMonth(step * months) : origin + step * length - (grain === 'week' ? 3 : 0)),
    partial: [isPartial(first, -1), isPartial(last, 1)],
    issues: [...settled.issues, ...strayDateNotes(marks, days, sorted), ...unevenSumNotes(held, period)],
  };
}
