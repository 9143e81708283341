// Settles by the whole column what single dates leave open, and refuses what it cannot settle.
import { dayOf, dayOfMonth, isoDate, monthOf } from '../../../demand/calendar';
import type { Period } from '../../../demand/series';
import { invalid } from '../../../model/errors';
import { doubt, type Issue, note } from '../../../model/issues';
import { yearOfDay } from './parse';
import { spacingOf } from './spacing';
import { type DateCell, type DateOptions, extent } from './steps';

const YEAR = 365.25;
const ORDERS = { dmy: 'dayFirst', mdy: 'monthFirst', ymd: 'yearFirst' } as const;

function daysBy(marks: readonly DateCell[], order: 'dayFirst' | 'monthFirst' | 'yearFirst'): number[] {
  return marks.map(({ date }) => (date.kind === 'ambiguous' ? date[order] : date.kind === 'date' ? date.day : NaN));
}

function spanOf(days: readonly number[]): number {
  const [first, last] = extent(days);
  return last - first;
}

/** "Mar 03, Mar 10, Mar 17" would pass for months of 2003, 2010 and 2017, and "25-03-01" for a day of 2001. */
function refuseDoubtfulYears(marks: readonly DateCell[], days: readonly number[]): void {
  const years = spanOf(days) / YEAR;
  const months = marks.filter(({ date }) => date.kind === 'date' && date.shortYear);
  if (months.length > 0 && years > 5 && months.length < 3 * years) throw invalid('month-or-day', months[0]!.placed());
  if (years > 5 && spanOf(daysBy(marks, 'yearFirst')) < spanOf(days) / 2)
    throw invalid('year-first-or-last', marks[0]!.placed());
}

/** Opening a file in the other order, a spreadsheet swaps day and month where it can, and leaves the rest as text. */
function halfConverted(marks: readonly DateCell[]): DateCell | undefined {
  const text = marks.filter(({ date }) => date.kind === 'ambiguous');
  const converted = marks.flatMap(({ date }) => (date.kind === 'date' ? dayOfMonth(date.day) : []));
  const couldNotSwap = ({ date }: DateCell): boolean =>
    date.kind === 'ambiguous' && Number.isNaN(date.dayFirst + date.monthFirst);
  return converted.length > 1 && text.every(couldNotSwap) && converted.every((day) => day <= 12) ? text[0] : undefined;
}

function inChosenOrder(marks: readonly DateCell[], order: keyof typeof ORDERS): number[] {
  const swapped = (day: number): number => dayOf(yearOfDay(day), dayOfMonth(day), (monthOf(day) % 12) + 1);
  const swaps = halfConverted(marks);
  const days = daysBy(marks, ORDERS[order]).map((day, at) =>
    swaps && marks[at]!.date.kind === 'date' ? swapped(day) : day,
  );
  const impossible = marks[days.findIndex(Number.isNaN)];
  if (impossible) throw invalid('impossible-date', impossible.placed());
  return days;
}

function settleOrder(marks: readonly DateCell[], wanted: Period | undefined): { days: number[]; issues: Issue[] } {
  const dayFirst = daysBy(marks, 'dayFirst');
  const monthFirst = daysBy(marks, 'monthFirst');
  const impossible = marks.find((_, index) => Number.isNaN(dayFirst[index]) && Number.isNaN(monthFirst[index]));
  if (impossible) throw invalid('impossible-date', impossible.placed());
  const notDayFirst = marks[dayFirst.findIndex(Number.isNaN)];
  const notMonthFirst = marks[monthFirst.findIndex(Number.isNaN)];
  if (notDayFirst && notMonthFirst) throw invalid('mixed-date-orders', notMonthFirst.placed(), notDayFirst.placed());
  if (notDayFirst) return { days: monthFirst, issues: [] };
  const differing = dayFirst.findIndex((day, index) => day !== monthFirst[index]);
  if (notMonthFirst || differing < 0) return { days: dayFirst, issues: [] };

  const dayFirstNote = note('date-order-taken', 'day');
  // No country puts the month first between dots.
  if (marks.every(({ date }) => date.kind !== 'ambiguous' || date.dotted))
    return { days: dayFirst, issues: [dayFirstNote] };
  const [one, other] = [dayFirst, monthFirst].map((days) => spacingOf([...new Set(days)], 'day'));
  if (one !== other && wanted === one) return { days: dayFirst, issues: [dayFirstNote] };
  if (one !== other && wanted === other) return { days: monthFirst, issues: [note('date-order-taken', 'month')] };
  for (const [first, days] of [
    ['day', dayFirst],
    ['month', monthFirst],
  ] as const) {
    if (!days.every((day) => dayOfMonth(day) === 1)) continue;
    // Within one year, they could still be the first days of January.
    const years = new Set(days.map(yearOfDay));
    return {
      days,
      issues: [
        years.size > 1 ? note('date-order-taken', first) : doubt('months-assumed', marks[differing]!.placed(), first),
      ],
    };
  }
  const [byDay, byMonth] = [isoDate(dayFirst[differing]!), isoDate(monthFirst[differing]!)];
  throw invalid('ambiguous-date-order', marks[differing]!.placed(), [byDay, one!], [byMonth, other!]);
}

/** The day of each mark. */
export function daysOf(
  marks: readonly DateCell[],
  { period, dateOrder }: DateOptions,
): { days: number[]; issues: Issue[] } {
  if (dateOrder) return { days: inChosenOrder(marks, dateOrder), issues: [] };
  const settled = settleOrder(marks, period);
  const text = halfConverted(marks);
  if (text) throw invalid('half-converted-dates', text.placed());
  refuseDoubtfulYears(marks, settled.days);
  return settled;
}
