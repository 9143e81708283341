// Single dates, and answers of yes or no.
import { isoDate, SERIAL_OF_DAY_ZERO } from '../../demand/calendar';
import { invalid } from '../../model/errors';
import { type Cell, cellOf } from '../cell';
import type { Subject } from '../figures';
import { parseDate, textOfDate } from '../history/dates/parse';
import { answerIn, cellText, stateIn } from './answers';

export type DayOrder = 'dayFirst' | 'monthFirst';

const dateCell = (raw: unknown): Cell => (raw instanceof Date ? textOfDate(raw) : cellOf(raw));

/** The order of day and month that a column's dates show, if they agree on one. */
export function dayOrderOf(column: readonly unknown[]): DayOrder | undefined {
  const orders = new Set<DayOrder>();
  for (const raw of column) {
    const date = parseDate(dateCell(raw));
    if (date?.kind !== 'open' || Number.isNaN(date.dayFirst) === Number.isNaN(date.monthFirst)) continue;
    orders.add(Number.isNaN(date.dayFirst) ? 'monthFirst' : 'dayFirst');
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

/** A day, counted from 1970. A week or a month stands for its first day. */
export function readDay(raw: unknown, subject: Subject, order?: DayOrder): number {
  const cell = dateCell(raw);
  const date = parseDate(cell);
  const days = date?.kind === 'open' ? [date.dayFirst, date.monthFirst] : date?.kind === 'date' ? [date.day] : [];
  const [day, other = day] = days.filter((each) => !Number.isNaN(each));
  if (day === undefined || date?.grain === 'year') throw invalid('not-a-day', subject, cell);
  if (date?.kind !== 'open' || day === other || date.dotted) return day;
  if (order) return date[order];
  throw invalid('day-either-way', subject, cell, isoDate(day), isoDate(other!));
}

/** The same as Excel's serial number, in which inputs hold a date. */
export function readSerial(raw: unknown, subject: Subject, order?: DayOrder): number {
  return readDay(raw, subject, order) + SERIAL_OF_DAY_ZERO;
}

export function readYesOrNo(cell: Cell, subject: Subject): number {
  const answer = answerIn(cell) ?? { stopped: true, current: false, unknown: undefined }[stateIn(cellText(cell))];
  if (answer === undefined) throw invalid('not-a-choice', subject, cell, ['yes', 'no']);
  return Number(answer);
}
