// Days are counted from 1 January 1970, and months from January of the year 0.
import type { Period } from './series';

export const DAY_MILLISECONDS = 86_400_000;
/** Excel's serial number for day 0. */
export const SERIAL_OF_DAY_ZERO = 25_569;
export const MONTHS_IN: Readonly<Partial<Record<Period, number>>> = { month: 1, quarter: 3, year: 12 };

const FIRST_YEAR = 1900;
const LAST_YEAR = 2199;

const dateOf = (day: number): Date => new Date(day * DAY_MILLISECONDS);

export function isYear(year: number): boolean {
  return Number.isInteger(year) && year >= FIRST_YEAR && year <= LAST_YEAR;
}

/** NaN where the calendar has no such date. */
export function dayOf(year: number, month: number, dayInMonth: number): number {
  const day = Date.UTC(year, month - 1, dayInMonth) / DAY_MILLISECONDS;
  return isYear(year) && month >= 1 && month <= 12 && dayOfMonth(day) === dayInMonth ? day : NaN;
}

export function dayOfMonth(day: number): number {
  return dateOf(day).getUTCDate();
}

export function monthOf(day: number): number {
  const date = dateOf(day);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

export function startOfMonth(month: number): number {
  return Date.UTC(Math.floor(month / 12), month % 12) / DAY_MILLISECONDS;
}

/** Monday is 0. */
export function weekdayOf(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** The Monday of an ISO week. Weeks 0 and 53 of other numberings run on from it. */
export function startOfWeek(year: number, week: number): number {
  const inFirstWeek = dayOf(year, 1, 4);
  return week <= 53 ? inFirstWeek - weekdayOf(inFirstWeek) + 7 * (week - 1) : NaN;
}

export function isoDate(day: number): string {
  return dateOf(day).toISOString().slice(0, 10);
}

export function isoWeek(day: number): string {
  const monday = day - weekdayOf(day);
  const year = Math.floor(monthOf(monday + 3) / 12);
  return `${year}-W${String((monday - startOfWeek(year, 1)) / 7 + 1).padStart(2, '0')}`;
}

/** "2025-03", "2025 Q1" or "2025". */
export function monthLabel(month: number, period: Period): string {
  const year = String(Math.floor(month / 12));
  if (period === 'year') return year;
  return period === 'quarter'
    ? `${year} Q${Math.floor((month % 12) / 3) + 1}`
    : isoDate(startOfMonth(month)).slice(0, 7);
}
