import { invalid } from '../model/errors';
import { doubt, note, type WithIssues, withNotes } from '../model/issues';
import { outOfScale } from '../model/notes';
import { type Period, PERIODS_PER_YEAR, type Series, validateSeries } from './series';
import { levelWarnings, type Observations } from './warnings';

export type Pattern = 'none' | 'smooth' | 'erratic' | 'intermittent' | 'lumpy';

/** The inputs that a history settles. */
export interface FittedInputs {
  readonly demand: number;
  readonly demand_std_dev: number;
  readonly demand_spread_below: number;
  readonly demand_spread_above: number;
  readonly demand_distribution: 'gamma';
}

export interface Fit extends FittedInputs {
  /** How many periods have known sales. */
  readonly periods: number;
  readonly pattern: Pattern;
  readonly notes: string;
}

export const DEFAULT_HALF_LIFE = 6;

// The cut-offs of Syntetos, Boylan and Croston (2005).
const SPARSE_INTERVAL = 1.32;
const UNEVEN_VARIATION = 0.49;

export function validateHalfLife(halfLife: number): void {
  if (!(Number.isFinite(halfLife) && halfLife >= 0)) throw invalid('bad-half-life', halfLife);
}

export function fittedInputs(fitted: Fit): FittedInputs {
  const { demand, demand_std_dev, demand_spread_below, demand_spread_above, demand_distribution } = fitted;
  return { demand, demand_std_dev, demand_spread_below, demand_spread_above, demand_distribution };
}

function patternOf(sold: readonly number[]): Pattern {
  const sales = sold.filter((units) => units > 0);
  if (sales.length === 0) return 'none';
  const mean = sales.reduce((sum, units) => sum + units, 0) / sales.length;
  const variation = sales.reduce((sum, units) => sum + (units / mean - 1) ** 2, 0) / Math.max(1, sales.length - 1);
  // Whole numbers can land on the cut-off exactly, where rounding must not decide.
  const uneven = variation >= UNEVEN_VARIATION - 1e-12;
  if (sold.length / sales.length >= SPARSE_INTERVAL) return uneven ? 'lumpy' : 'intermittent';
  return uneven ? 'erratic' : 'smooth';
}

/** The known periods, each weighted against the latest of them. */
function observe(series: Series, halvingsPerPeriod: number): Observations {
  const times: number[] = [];
  const sold: number[] = [];
  series.forEach((units, time) => {
    if (units === null) return;
    times.push(time);
    sold.push(units);
  });
  const latest = times[times.length - 1]!;
  const decay = Math.LN2 * halvingsPerPeriod;
  return { times, sold, weights: times.map((time) => Math.exp((time - latest) * decay)) };
}

/** The weighted mean and sample deviation, and the number of equal periods that would say as much. */
function moments({ sold, weights }: Observations): { mean: number; deviation: number; effectiveCount: number } {
  // Measured from the latest figure, level sales have a deviation of exactly 0.
  const origin = sold[sold.length - 1]!;
  let [total, squares, pairs, shift] = [0, 0, 0, 0];
  weights.forEach((weight, index) => {
    // (Σw)² − Σw², summed so that it keeps its digits when one weight dwarfs the rest.
    pairs += 2 * weight * total;
    total += weight;
    squares += weight * weight;
    shift += weight * (sold[index]! - origin);
  });
  if (!(pairs > 0)) throw invalid('half-life-too-short');
  shift /= total;
  const scatter = weights.reduce((sum, weight, index) => sum + weight * (sold[index]! - origin - shift) ** 2, 0);
  return {
    mean: Math.max(0, origin + shift),
    deviation: Math.sqrt((scatter * total) / pairs),
    effectiveCount: (total * total) / squares,
  };
}

/** The fit, with its notes still as records. */
export function fitWithIssues(series: Series, period: Period, halfLife: number = DEFAULT_HALF_LIFE): WithIssues<Fit> {
  validateSeries(series, period);
  validateHalfLife(halfLife);
  const perYear = PERIODS_PER_YEAR[period];
  const observed = observe(series, halfLife === 0 ? 0 : 12 / (perYear * halfLife));
  const periods = observed.sold.length;
  if (periods < 2) throw invalid('too-short-to-fit', periods, period);

  const { mean, deviation, effectiveCount } = moments(observed);
  const demand = mean * perYear;
  if (!Number.isFinite(demand + deviation)) throw outOfScale();
  const spread = Math.min(demand, (2 * deviation * perYear) / Math.sqrt(effectiveCount));
  const unknown = series.length - periods;
  // The periods before an item's first are no gap in its record.
  const gaps = unknown > 0 ? [(unknown > observed.times[0]! ? doubt : note)('unknown-left-out', unknown, period)] : [];
  const result: Fit = {
    demand,
    demand_std_dev: deviation * Math.sqrt(perYear),
    demand_spread_below: spread,
    demand_spread_above: spread,
    demand_distribution: 'gamma',
    periods,
    pattern: patternOf(observed.sold),
    notes: '',
  };
  return { result, issues: [...gaps, ...levelWarnings(observed, period)] };
}

/**
 * Yearly demand and its uncertainty, from sales in each period. A period's weight halves with every `halfLife`
 * months of age (6); 0 gives equal weights. Unknown periods are left out.
 */
export function fit(series: Series, period: Period, halfLife?: number): Fit {
  return withNotes(fitWithIssues(series, period, halfLife));
}
