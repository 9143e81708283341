// The dates and periods of a history.
import { isoDate, SERIAL_OF_DAY_ZERO } from '../../demand/calendar';
import type { Period } from '../../demand/series';
import type { Headed, PlacedCell } from '../../import/figures';
import { counted, listOf } from '../../model/text';
import { choice, headings, placed, quote, rowChoice } from './parts';

const CHOOSE_ORDER = `Settle it with ${choice('dates', 'dmy')}, "mdy" or "ymd"`;
const USE_ISO = 'Write the dates as year-month-day, such as 2025-03-01';
const MONTHS = 'January February March April May June July August September October November December'.split(' ');

/** Excel's serial number as "1 March 2027". */
export function dateInWords(serial: number | undefined): string | undefined {
  if (serial === undefined) return undefined;
  const [year, month, day] = isoDate(serial - SERIAL_OF_DAY_ZERO)
    .split('-')
    .map(Number);
  return `${day} ${MONTHS[month! - 1]} ${year}`;
}

const liesApart = (date: PlacedCell, years: number): string =>
  `${placed(date)} lies ${counted(years, 'year')} from the other dates`;

/** What a date would be, and the period that the column would have, in one order of day and month. */
type Reading = readonly [date: string, period: Period];

function ambiguousOrder(date: PlacedCell, [dayFirst, one]: Reading, [monthFirst, other]: Reading): string {
  const byPeriod = one === other ? '' : `, or give the period: ${one} if the day is first, ${other} if the month is`;
  return `The order of day and month is ambiguous: ${placed(date)} may be ${dayFirst} or ${monthFirst}, and no other date settles it. ${CHOOSE_ORDER}${byPeriod}.`;
}

export const DATES = {
  'not-a-date': ([cell, place]: PlacedCell, column: Headed) =>
    `${cell === 0 ? `The date at ${place} is blank, but its row has sales` : `${placed([cell, place])} is not a date`}. Correct it, or leave such rows out with ${rowChoice('drop', column, cell === 0 ? '' : quote(cell).replace(/^"|"$/g, ''))}.`,
  'placeholder-dates': (count: number, column: Headed) =>
    `Left out ${counted(count, 'row')} whose ${headings([column])} only stands for "no date yet".`,
  'not-a-year': (cell: PlacedCell) => `${placed(cell)} is not a year.`,
  'impossible-date': (date: PlacedCell) => `${placed(date)} is no date in the calendar.`,
  'month-or-day': (date: PlacedCell) => `${placed(date)} may be a month of a year, or a day with no year. ${USE_ISO}.`,
  'year-first-or-last': (date: PlacedCell) => `${placed(date)} may start or end with its year. ${CHOOSE_ORDER}.`,
  'half-converted-dates': (date: PlacedCell) =>
    `${placed(date)} is text among real dates, whose day and month may have been swapped on import. Say in which order the file had them, with ${choice('dates', 'dmy')} or "mdy".`,
  'mixed-date-orders': (dayFirst: PlacedCell, monthFirst: PlacedCell) =>
    `${placed(dayFirst)} has the day first, but ${placed(monthFirst)} has the month first. ${USE_ISO}.`,
  'ambiguous-date-order': ambiguousOrder,
  'date-order-taken': (first: 'day' | 'month') => `The dates were read with the ${first} first.`,
  'mixed-date-kinds': (one: PlacedCell, other: PlacedCell) =>
    `${placed(one)} is another kind of date or period than ${placed(other)}. Write them all the same way.`,
  'counts-either-way': (period: PlacedCell) =>
    `${placed(period)} may count forward, or back from today. Number the periods from the oldest with no dash, or use dates.`,
  'stray-date': (date: PlacedCell, count: number) =>
    `${placed(date)} lies far from the other dates, so it is left out${count > 1 ? `, with ${count - 1} more beyond it` : ''}. Is its year mistyped?`,
  'months-assumed': (date: PlacedCell, first: 'day' | 'month') =>
    `Dates such as ${placed(date)} are taken as the first days of months, with the ${first} first. ${CHOOSE_ORDER}.`,
  'fiscal-weeks': () =>
    'Fiscal periods of four and five weeks were spread evenly over their weeks, so sales look steadier than they are. Sales by week would give a safer stock.',
  'fiscal-year': (start: number) =>
    `The fiscal year starts in ${MONTHS[start - 1]}, and is taken to be named for the year in which it ends.`,
  'fiscal-year-unclear': (column: Headed) =>
    `The months are taken in the calendar's order, as the rows do not show where the fiscal year of ${headings([column])} starts.`,
  'periods-to-come': (count: number, period: Period, first: string | number) =>
    `Left out ${counted(count, period)} from ${first} on, in which nothing sold, as still to come. To count ${count > 1 ? 'them' : 'it'} as 0, use ${choice('last', 'keep')}.`,
  'last-period-collapses': (period: Period, label: string | number) =>
    `In the last ${period}, ${label}, all items fall together, so it is left out as incomplete. If it is whole, use ${choice('last', 'keep')}.`,
  'long-gap': (date: PlacedCell, years: number) => `${liesApart(date, years)}; the time between counts as no sales.`,
  'period-twice': (one: PlacedCell, other: PlacedCell) =>
    `${placed(one)} and ${placed(other)} head the same period. Say which column holds the units with ${choice('quantity', 'its heading')}, or give each period its year.`,
  'heading-not-a-period': (heading: PlacedCell) =>
    `The heading ${placed(heading)} stands among the periods, but is no date or period.`,

  'period-needed': (periods: readonly Period[]) =>
    `The history has no dates, so give its period: ${listOf(periods, 'or')}.`,
  'cannot-split-period': (held: Period, wanted: Period, allowed: readonly Period[]) =>
    `The history is by ${held}, and cannot be split into ${wanted}s. The period can be ${listOf(allowed, 'or')}.`,
  'no-whole-period': (period: Period) => `The history holds no whole ${period}. Choose a shorter period.`,
  'single-period': (period: Period, label: string | number) =>
    `The history covers one ${period} (${label}); a fit needs at least two periods.`,
  'partial-periods': (period: Period, labels: readonly string[]) =>
    `Dropped ${counted(labels.length, `partial ${period}`)}: ${listOf(labels)}.`,
  'uneven-months': () =>
    'Weeks were summed into months of four or five, which makes sales look less even than they are.',
  'months-without-year': () => 'The months have no year, so all rows of one month were summed.',
};
