import { type Period, PERIODS } from '../../../demand/series';
import { InputError } from '../../../model/errors';
import { listOf } from '../../../model/text';
import type { Stamp } from './parse';

/** One date or heading of a history. */
export interface Mark<Kind extends Stamp = Stamp> {
  readonly stamp: Kind;
  /** The cell as a message shows it, with its place. */
  readonly describe: () => string;
}

/** Marks placed on numbered periods. */
export interface Steps {
  readonly period: Period;
  /** For each mark, its own day or count, and the period that it falls in. */
  readonly moments: readonly number[];
  readonly steps: readonly number[];
  readonly label: (step: number) => string | number;
  /** Whether the marks cover only a part of the first and of the last period. */
  readonly partial: readonly [boolean, boolean];
  readonly notes: readonly string[];
}

export function isFiner(period: Period, than: Period): boolean {
  return PERIODS.indexOf(period) < PERIODS.indexOf(than);
}

export function cannotSplit(held: Period, wanted: Period): InputError {
  const allowed = PERIODS.filter((period) => !isFiner(period, held));
  return new InputError(
    `The history is by ${held}, and cannot be split into ${wanted}s. The period can be ${listOf(allowed, 'or')}.`,
  );
}

export function extent(values: readonly number[]): [number, number] {
  return values.reduce<[number, number]>(
    ([least, most], value) => [Math.min(least, value), Math.max(most, value)],
    [Infinity, -Infinity],
  );
}

export function unevenSumNotes(held: Period, period: Period): string[] {
  return held === 'week' && period === 'month'
    ? ['Weeks were summed into months of four or five, which makes sales look less even than they are.']
    : [];
}
