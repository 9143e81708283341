// What one cell says about time. What it leaves open, such as the order of day and month, the timeline settles.
import { DAY_MILLISECONDS, dayOf, isYear, monthOf, SERIAL_OF_DAY_ZERO, startOfWeek } from '../../../demand/calendar';
import type { Period } from '../../../demand/series';
import { type Cell, nameIn } from '../../cell';
import { ANY_PERIOD, folded, MONTH_BY_WORD, PERIOD_BY_WORD } from '../../vocabulary/calendar';

/** A day, or the first day of a longer period. `day` is NaN where the calendar has no such date. */
export interface FullDate {
  readonly kind: 'date';
  readonly grain: Period;
  readonly day: number;
  /** "Mar-25", whose number may have been meant as a day. */
  readonly shortYear?: boolean;
}

/** Such as 3/1/2025. An order that gives no date holds NaN. */
export interface AmbiguousDate {
  readonly kind: 'ambiguous';
  readonly grain: 'day';
  readonly dayFirst: number;
  readonly monthFirst: number;
  readonly yearFirst: number;
  readonly dotted: boolean;
}

/** A period with no year: "Week 1", "M1", "jan", or a plain 1. */
export interface PeriodNumber {
  readonly kind: 'count';
  readonly grain?: Period;
  readonly count: number;
  readonly form: 'name' | 'word' | 'letter' | 'minus' | 'number';
}

export type ParsedDate = FullDate | AmbiguousDate | PeriodNumber;

const MAX_LENGTH = 60;
/** The serial numbers of 1950 to 2099. Smaller and larger numbers are something else. */
const SERIALS = { from: 18_264, to: 73_051 };
const MAX_COUNT = 1899;
const TIME =
  /(?:t|,? +|_)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]\.?m\.?)? ?(?:z|utc|gmt|[ce][a-z]{1,2}t)? ?(?:[+-]\d\d:?(?:\d\d)?)?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const FILLERS: ReadonlySet<string> = new Set(['st', 'nd', 'rd', 'th', 'er', 'of', 'de', 'del']);

const on = (day: number, grain: Period = 'day'): FullDate => ({ kind: 'date', grain, day });

function yearOf(digits: string): number {
  if (digits.length !== 2) return Number(digits);
  return Number(digits) + (Number(digits) < 50 ? 2000 : 1900);
}

export const yearOfDay = (day: number): number => Math.floor(monthOf(day) / 12);

/** The nth week, month or quarter of a year. */
export function inYear(year: number, grain: Period | undefined, count: number): FullDate | undefined {
  if (grain === 'week') return on(startOfWeek(year, count), grain);
  if (grain === 'month') return on(dayOf(year, count, 1), grain);
  return grain === 'quarter' ? on(dayOf(year, 3 * count - 2, 1), grain) : undefined;
}

function ofNumber(value: number, hint: Period | undefined): ParsedDate | undefined {
  if (value >= SERIALS.from && value < SERIALS.to) return on(Math.floor(value + 1e-8) - SERIAL_OF_DAY_ZERO);
  if (!Number.isInteger(value) || value < 0) return undefined;
  if (value <= MAX_COUNT) return { kind: 'count', grain: hint, count: value, form: 'number' };
  if (isYear(value)) return on(dayOf(value, 1, 1), 'year');
  const [hundreds, rest] = [Math.floor(value / 100), value % 100];
  if (isYear(hundreds)) return inYear(hundreds, hint === 'week' ? hint : 'month', rest);
  return isYear(Math.floor(hundreds / 100)) ? on(dayOf(Math.floor(hundreds / 100), hundreds % 100, rest)) : undefined;
}

function ofDigits(parts: readonly string[], text: string, hint: Period | undefined): ParsedDate | undefined {
  const [a = '', b = '', c = ''] = parts;
  const shape = parts.map(({ length }) => (length <= 2 ? 'n' : length === 4 ? 'Y' : '?')).join('');
  // "2024/25" is named for the year in which it ends.
  if (hint === 'year' && /^Y[nY]$/.test(shape) && +b % 100 === (+a + 1) % 100) return on(dayOf(+a + 1, 1, 1), hint);
  const part = hint === 'week' || hint === 'quarter' ? hint : 'month';
  if (shape === 'Yn' && isYear(+a)) return inYear(+a, part, +b);
  if (shape === 'nY' && isYear(+b)) return inYear(+b, part, +a);
  if (shape === 'Ynn' && isYear(+a)) return on(dayOf(+a, +b, +c));
  if (!(shape === 'nnY' || (shape === 'nnn' && c.length === 2))) return undefined;
  return {
    kind: 'ambiguous',
    grain: 'day',
    dayFirst: dayOf(yearOf(c), +b, +a),
    monthFirst: dayOf(yearOf(c), +a, +b),
    yearFirst: shape === 'nnn' ? dayOf(yearOf(a), +b, +c) : NaN,
    dotted: text.includes('.'),
  };
}

function withMonthName(month: number, [a, b, ...more]: readonly string[]): ParsedDate | undefined {
  if (a === undefined) return { kind: 'count', grain: 'month', count: month, form: 'name' };
  const isYearText = (digits: string): boolean => digits.length > 1 && isYear(yearOf(digits));
  if (b === undefined)
    return isYearText(a) ? { ...on(dayOf(yearOf(a), month, 1), 'month'), shortYear: a.length === 2 } : undefined;
  const [year, day] = a.length === 4 ? [a, b] : [b, a];
  return more.length === 0 && isYearText(year) ? on(dayOf(yearOf(year), month, +day)) : undefined;
}

/** "Week 9", "2025-W09", "Q1 2025", "1Q25", "FY2025". */
function withPeriodWord(word: string, tokens: readonly string[], text: string): ParsedDate | undefined {
  const grain = PERIOD_BY_WORD.get(word);
  const at = tokens.indexOf(word);
  const [a, b, ...more] = tokens.filter((token) => token !== word);
  if (a === undefined || more.length > 0) return undefined;
  if (b === undefined) {
    if (grain === 'year' && (a.length === 4 || word === 'fy')) return on(dayOf(yearOf(a), 1, 1), grain);
    if (a.length === 6 && at === 0) return inYear(+a.slice(0, 4), grain, +a.slice(4));
    const form = /^[a-z] ?- ?[1-9]/.test(text) ? 'minus' : word.length > 1 ? 'word' : 'letter';
    return at === 0 && +a <= 9999 ? { kind: 'count', grain, count: +a, form } : undefined;
  }
  const yearLeads = a.length === 4 || (at === 1 && a.length === 2 && b.length <= 2);
  const [year, count] = yearLeads ? [a, b] : [b, a];
  return isYear(yearOf(year)) ? inYear(yearOf(year), grain, +count) : undefined;
}

function ofText(raw: string, hint: Period | undefined): ParsedDate | undefined {
  const text = folded(raw).replace(/^'/, '').replace(/\s+/g, ' ').replace(TIME, '').replace(WEEKDAY, '');
  if (/^(\d+|\d{5}[.,]\d+)$/.test(text)) return ofNumber(Number(text.replace(',', '.')), hint);
  if (/[^a-z\d ,./'’_#\p{Pd}]/u.test(text)) return undefined;
  const all = (text.match(/[a-z]+|\d+/g) ?? []).filter((token) => !FILLERS.has(token));
  const tokens = all.length > 2 && all[0] === 'fy' ? all.slice(1) : all;
  const digits = tokens.filter((token) => token < 'a');
  const [word, ...moreWords] = tokens.filter((token) => token >= 'a');
  if (word === undefined) return ofDigits(digits, text, hint);
  if (moreWords.length > 0) return undefined;
  const month = MONTH_BY_WORD.get(word);
  if (month) return withMonthName(month, digits);
  return PERIOD_BY_WORD.has(word) || ANY_PERIOD.has(word) ? withPeriodWord(word, tokens, text) : undefined;
}

/** A date's cell without its time of day, so that all rows of one day share one date. */
export function withoutTime(cell: number | string): number | string {
  if (typeof cell === 'number') return cell >= SERIALS.from ? Math.floor(cell + 1e-8) : cell;
  if (cell[4] === '-' && cell[13] === ':' && cell.length <= MAX_LENGTH) return cell.slice(0, 10);
  return cell.length <= MAX_LENGTH && cell.includes(':') ? cell.replace(TIME, '') : cell;
}

/** `hint` is the period that the cell's heading names, which tells week 2025-09 from September. */
export function parseDate(cell: unknown, hint?: Period): ParsedDate | undefined {
  if (typeof cell === 'number') return ofNumber(cell, hint);
  return typeof cell === 'string' && cell.length <= MAX_LENGTH ? ofText(cell, hint) : undefined;
}

/** A Date, as a workbook's reader gives it, in the form that people would type. */
export function textOfDate(date: Date): string {
  const day = Math.floor((date.getTime() + 500) / DAY_MILLISECONDS);
  return Number.isFinite(day) ? new Date(day * DAY_MILLISECONDS).toISOString().slice(0, 10) : 'Invalid Date';
}

/** What systems write for "no date yet": zeros, or a day in 2999 or 9999, whose last has the serial number 2958465. */
export function isPlaceholder(cell: Cell): boolean {
  return /^(?:0{2,4}[-./]?00[-./]?0{2,4}|[29]999[-./]?\d\d[-./]?\d\d\b.*|\d\d?[-./]\d\d?[-./][29]999\b.*|2958465)$/.test(
    nameIn(cell),
  );
}

/** A plain number may be a date, but a quantity or a part number far more often. */
export function isPlainNumber(cell: unknown): boolean {
  return typeof cell === 'number' || (typeof cell === 'string' && /^(\d+|\d{5}[.,]\d+)$/.test(cell));
}

/** How surely a cell is meant as a period: 3 for a date, 2 for "Jan" or "Week 1", 1 for "M1", and 0 for a plain number. */
export function certaintyOf(cell: unknown, date: ParsedDate): number {
  if (isPlainNumber(cell)) return 0;
  if (date.kind !== 'count') return 3;
  return date.form === 'name' || date.form === 'word' ? 2 : 1;
}
