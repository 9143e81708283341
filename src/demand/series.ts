import { invalid } from '../model/errors';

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

function validatePeriod(period: string): asserts period is Period {
  if (!(PERIODS as readonly string[]).includes(period)) throw invalid('unknown-period', String(period), PERIODS);
}

export function validateSeries(series: Series, period: Period): void {
  validatePeriod(period);
  if (!(series?.length > 0)) throw invalid('no-periods');
  const bad = series.findIndex((sold) => sold !== null && !(Number.isFinite(sold) && sold >= 0));
  if (bad >= 0) throw invalid('bad-sales', period, bad + 1, series[bad]);
}
