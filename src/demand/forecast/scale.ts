import { type Period, PERIODS_PER_YEAR } from '../series';

const DAYS_IN_YEAR = 365.25;

/** The lengths that a forecast works with, in periods. */
export interface Scale {
  readonly period: Period;
  readonly perYear: number;
  /** From one year's date to the next year's. It is not a whole number of weeks or days. */
  readonly year: number;
  /** A year, in whole weeks where the periods are days. */
  readonly window: number;
  /** How far to either side an item's own season is averaged, since a single week or day says little. */
  readonly reach: number;
  /** Stretches a memory that is stated in months. Finer periods are noisier, but bring news sooner: hence the root. */
  readonly stretch: number;
}

export function scaleOf(period: Period): Scale {
  const perYear = PERIODS_PER_YEAR[period];
  const common = { period, perYear, stretch: Math.sqrt(perYear / 12) };
  if (period === 'day') return { ...common, year: DAYS_IN_YEAR, window: 364, reach: 10 };
  if (period === 'week') return { ...common, year: DAYS_IN_YEAR / 7, window: 52, reach: 1 };
  return { ...common, year: perYear, window: perYear, reach: 0 };
}

/** The share of its weight that a period keeps as it grows one period older, under a memory of so many months. */
export function decayOf(months: number, { stretch }: Scale): number {
  return 1 - 1 / (1 + (months - 1) * stretch);
}
