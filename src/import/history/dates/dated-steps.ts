// Periods that lie in the calendar.
import { isoDate, isoWeek, monthLabel, monthOf, MONTHS_IN, startOfMonth, weekdayOf } from '../../../demand/calendar';
import type { Period } from '../../../demand/series';
import { doubt } from '../../../model/issues';
import { daysOf } from './day-order';
import { spacingOf } from './spacing';
import { cannotSplit, type DateCell, type DateOptions, isFiner, type Placement, unevenSumNotes } from './steps';
import { withoutStrays } from './strays';

/** Fewer dates than these may fall on one weekday, or miss every weekend, by chance. */
const ENOUGH_FOR_A_RHYTHM = 4;
const ENOUGH_FOR_A_WORKING_WEEK = 15;

/** The weeks in each period of a 4-4-5 or a 13-period calendar, by its first day. Undefined for any other dates. */
function fiscalWeeks(sorted: readonly number[]): Map<number, number> | undefined {
  const weeks = sorted.slice(1).map((day, index) => (day - sorted[index]!) / 7);
  if (sorted.length < ENOUGH_FOR_A_RHYTHM || !weeks.every((count) => count === 4 || count === 5)) return undefined;
  // The last period is as long as the one a quarter before it.
  return new Map(sorted.map((day, index) => [day, weeks[index] ?? weeks[index - 3]!]));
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

export function datedSteps(marks: readonly DateCell[], options: DateOptions): Placement {
  const wanted = options.period;
  const grain = marks[0]!.date.grain!;
  const settled = daysOf(marks, options);
  // A week belongs to the month of its Thursday.
  const days = grain === 'week' ? settled.days.map((monday) => monday + 3) : settled.days;
  const { result: dates, issues: strays } = withoutStrays(
    marks,
    days,
    [...new Set(days)].sort((a, b) => a - b),
  );
  const weeks = grain === 'day' ? fiscalWeeks(dates) : undefined;
  const covered = (day: number): number[] => Array.from({ length: weeks?.get(day) ?? 1 }, (_, week) => day + 7 * week);
  const sorted = dates.flatMap(covered);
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
    held,
    steps: days.map((day) => (day < first || day > last ? [] : covered(day).map(stepOf))),
    label: (step) => (months ? monthLabel(step * months, period) : dayLabel(origin + step * length)),
    start: (step) => (months ? startOfMonth(step * months) : origin + step * length - (grain === 'week' ? 3 : 0)),
    partial: [isPartial(first, -1), isPartial(last, 1)],
    issues: [...settled.issues, ...strays, ...(weeks ? [doubt('fiscal-weeks')] : []), ...unevenSumNotes(held, period)],
  };
}
