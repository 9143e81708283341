import { InputError } from '../model/errors';
import { listOf } from '../model/text';

/** From the finest to the coarsest. */
export const PERIODS = ['day', 'week', 'month', 'quarter', 'year'] as const;
export type Period = (typeof PERIODS)[number];

export const PERIODS_PER_YEAR: Readonly<Record<Period, number>> = {
  day: 365,
  week: 52,
  month: 12,
  quarter: 4,
  year: 1,
};

/** Units sold in each period, oldest first. null stands for a period whose sales are unknown. */
export type Series = readonly (number | null)[];

/** "1 month", "3 months". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function validatePeriod(period: string): asserts period is Period {
  if (!(PERIODS as readonly string[]).includes(period))
    throw new InputError(`The period is "${period}"; it must be ${listOf(PERIODS, 'or')}.`);
}

export function validateSeries(series: Series, period: Period): void {
  validatePeriod(period);
  if (!(series?.length > 0)) throw new InputError('The history has no periods.');
  const bad = series.findIndex((sold) => sold !== null && !(Number.isFinite(sold) && sold >= 0));
  if (bad >= 0)
    throw new InputError(
      `Sales in ${period} ${bad + 1} are ${series[bad]}; they must be a number, at least 0, or null if unknown.`,
    );
}
