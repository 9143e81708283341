// Single dates, such as an order's due date.
import { isoDate, SERIAL_OF_DAY_ZERO } from '../../demand/calendar';
import { invalid } from '../../model/errors';
import type { Subject } from '../figures';
import { parseDate } from '../history/dates/parse';
import { datedCell } from '../table/grid';

export type DayOrder = 'dayFirst' | 'monthFirst';

/** The order of day and month that a column's dates show, if they agree on one. */
export function dayOrderOf(column: readonly unknown[]): DayOrder | undefined {
  const orders = new Set<DayOrder>();
  for (const raw of column) {
    const date = parseDate(datedCell(raw));
    if (date?.kind !== 'ambiguous' || Number.isNaN(date.dayFirst) === Number.isNaN(date.monthFirst)) continue;
    orders.add(Number.isNaN(date.dayFirst) ? 'monthFirst' : 'dayFirst');
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

/** A day, counted from 1970. A week or a month stands for its first day. */
export function readDay(raw: unknown, subject: Subject, order?: DayOrder): number {
  const cell = datedCell(raw);
  const date = parseDate(cell);
  const days = date?.kind === 'ambiguous' ? [date.dayFirst, date.monthFirst] : date?.kind === 'date' ? [date.day] : [];
  const [day, other = day] = days.filter((each) => !Number.isNaN(each));
  if (day === undefined || date?.grain === 'year') throw invalid('not-a-day', subject, cell);
  if (date?.kind !== 'ambiguous' || day === other || date.dotted) return day;
  if (order) return date[order];
  throw invalid('day-either-way', subject, cell, isoDate(day), isoDate(other!));
}

/** The same as Excel's serial number, in which inputs hold a date. */
export function readSerial(raw: unknown, subject: Subject, order?: DayOrder): number {
  return readDay(raw, subject, order) + SERIAL_OF_DAY_ZERO;
}
