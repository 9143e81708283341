// Settles by the whole column what single dates leave open, and refuses what it cannot settle.
import type { Period } from '../../../demand/series';
import { InputError } from '../../../model/errors';
import { dayOfMonth, isoDate } from '../../../demand/calendar';
import { spacingOf } from './spacing';
import { extent, type Mark } from './steps';

const YEAR = 365.25;
const USE_ISO = 'Write the dates as year-month-day, such as 2025-03-01';

function daysBy(marks: readonly Mark[], order: 'dayFirst' | 'monthFirst' | 'yearFirst'): number[] {
  return marks.map(({ stamp }) => (stamp.kind === 'open' ? stamp[order] : stamp.kind === 'date' ? stamp.day : NaN));
}

function spanOf(days: readonly number[]): number {
  const [first, last] = extent(days);
  return last - first;
}

/** "Mar 03, Mar 10, Mar 17" would pass for months of 2003, 2010 and 2017, and "25-03-01" for a day of 2001. */
function refuseDoubtfulYears(marks: readonly Mark[], days: readonly number[]): void {
  const years = spanOf(days) / YEAR;
  const months = marks.filter(({ stamp }) => stamp.kind === 'date' && stamp.shortYear);
  if (months.length > 0 && years > 5 && months.length < 3 * years)
    throw new InputError(`${months[0]!.describe()} may be a month of a year, or a day with no year. ${USE_ISO}.`);
  if (years > 5 && spanOf(daysBy(marks, 'yearFirst')) < spanOf(days) / 2)
    throw new InputError(`${marks[0]!.describe()} may start or end with its year. ${USE_ISO}.`);
}

/** Opening a file in the other order, a spreadsheet swaps day and month where it can, and leaves the rest as text. */
function refuseHalfConverted(marks: readonly Mark[]): void {
  const text = marks.filter(({ stamp }) => stamp.kind === 'open');
  const converted = marks.flatMap(({ stamp }) => (stamp.kind === 'date' ? dayOfMonth(stamp.day) : []));
  const couldNotSwap = ({ stamp }: Mark): boolean =>
    stamp.kind === 'open' && Number.isNaN(stamp.dayFirst + stamp.monthFirst);
  if (text.length > 0 && converted.length > 1 && text.every(couldNotSwap) && converted.every((day) => day <= 12))
    throw new InputError(
      `${text[0]!.describe()} is text among real dates, whose day and month may have been swapped on import. Import the dates again in their own order.`,
    );
}

function settleOrder(marks: readonly Mark[], wanted: Period | undefined): { days: number[]; notes: string[] } {
  const dayFirst = daysBy(marks, 'dayFirst');
  const monthFirst = daysBy(marks, 'monthFirst');
  const impossible = marks.find((_, index) => Number.isNaN(dayFirst[index]) && Number.isNaN(monthFirst[index]));
  if (impossible) throw new InputError(`${impossible.describe()} is no date in the calendar.`);
  const notDayFirst = marks[dayFirst.findIndex(Number.isNaN)];
  const notMonthFirst = marks[monthFirst.findIndex(Number.isNaN)];
  if (notDayFirst && notMonthFirst)
    throw new InputError(
      `${notMonthFirst.describe()} has the day first, but ${notDayFirst.describe()} has the month first. ${USE_ISO}.`,
    );
  if (notDayFirst) return { days: monthFirst, notes: [] };
  const differing = dayFirst.findIndex((day, index) => day !== monthFirst[index]);
  if (notMonthFirst || differing < 0) return { days: dayFirst, notes: [] };

  const dayFirstNote = 'The dates were read with the day first.';
  // No country puts the month first between dots.
  if (marks.every(({ stamp }) => stamp.kind !== 'open' || stamp.dotted))
    return { days: dayFirst, notes: [dayFirstNote] };
  const [one, other] = [dayFirst, monthFirst].map((days) => spacingOf([...new Set(days)], 'day'));
  if (one !== other && wanted === one) return { days: dayFirst, notes: [dayFirstNote] };
  if (one !== other && wanted === other)
    return { days: monthFirst, notes: ['The dates were read with the month first.'] };
  const byPeriod = one === other ? '' : `, or give the period: ${one} if the day is first, ${other} if the month is`;
  throw new InputError(
    `The order of day and month is ambiguous: ${marks[differing]!.describe()} may be ${isoDate(dayFirst[differing]!)} or ${isoDate(monthFirst[differing]!)}, and no other date settles it. ${USE_ISO}${byPeriod}.`,
  );
}

/** The day of each mark. */
export function daysOf(marks: readonly Mark[], wanted: Period | undefined): { days: number[]; notes: string[] } {
  const settled = settleOrder(marks, wanted);
  refuseHalfConverted(marks);
  refuseDoubtfulYears(marks, settled.days);
  return settled;
}
