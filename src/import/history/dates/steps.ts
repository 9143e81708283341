// What dated and numbered periods share. A step is a period's number, which rises by 1 from each period to the next.
import { type Period, PERIODS } from '../../../demand/series';
import { InputError, invalid } from '../../../model/errors';
import { type Issue, note } from '../../../model/issues';
import type { PlacedCell } from '../../figures';
import type { TableSpec } from '../../table/spec';
import type { ParsedDate } from './parse';

/** A mark: one of a history's dates, or the heading of a period. Sums refer to it by its index in `Ledger.marks`. */
export interface DateCell<Kind extends ParsedDate = ParsedDate> {
  readonly date: Kind;
  /** The cell with its place, for a message. */
  readonly placed: () => PlacedCell;
}

/** Marks placed on numbered periods. */
export interface Placement {
  readonly period: Period;
  /** For each mark, its own day or count. */
  readonly moments: readonly number[];
  /** For each mark, the periods that it is spread over: mostly one, and none if it is left out. */
  readonly steps: readonly (readonly number[])[];
  /** The period that each date stands for. */
  readonly held: Period;
  readonly label: (step: number) => string | number;
  /** The first day of a period, where the history has dates. */
  readonly start?: (step: number) => number;
  /** Whether the marks cover only a part of the first and of the last period. */
  readonly partial: readonly [boolean, boolean];
  readonly issues: readonly Issue[];
}

export interface DateOptions {
  readonly period?: Period;
  readonly dateOrder?: TableSpec['dateOrder'];
}

export function isFiner(period: Period, than: Period): boolean {
  return PERIODS.indexOf(period) < PERIODS.indexOf(than);
}

export function cannotSplit(held: Period, wanted: Period): InputError {
  const allowed = PERIODS.filter((period) => !isFiner(period, held));
  return invalid('cannot-split-period', held, wanted, allowed);
}

export function extent(values: readonly number[]): [number, number] {
  return values.reduce<[number, number]>(
    ([least, most], value) => [Math.min(least, value), Math.max(most, value)],
    [Infinity, -Infinity],
  );
}

export function unevenSumNotes(held: Period, period: Period): Issue[] {
  return held === 'week' && period === 'month' ? [note('uneven-months')] : [];
}
