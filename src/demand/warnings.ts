// Where one level and one deviation describe a series badly. Each test is strict, so that noise seldom earns a note.
import { doubt, type Issue } from '../model/issues';
import { type Period, PERIODS_PER_YEAR } from './series';

/** The periods with known sales. */
export interface Observations {
  readonly times: readonly number[];
  readonly sold: readonly number[];
  readonly weights: readonly number[];
}

const ENOUGH_PERIODS: Readonly<Record<Period, number>> = { day: 28, week: 12, month: 12, quarter: 8, year: 5 };
/** The parts of a year that are compared in the search for a season. */
const SEASONS: Readonly<Record<Period, number>> = { day: 12, week: 13, month: 12, quarter: 4, year: 1 };
/** A trend or a season matters once it moves sales by this share of their mean. */
const MATERIAL_SHARE = 0.2;
const UNLIKELY = 0.01;
const OUTLIER_RATIO = 3;

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

interface Regression {
  readonly slope: number;
  /** The slope in standard errors. */
  readonly strength: number;
  readonly residual: number;
  readonly freedom: number;
  /** From the lowest season to the highest. */
  readonly swing: number;
}

/** Least squares, with one slope and a level for each part of the year. */
function regress({ times, sold }: Observations, perYear: number, parts: number): Regression {
  const seasons = new Array(parts).fill(0).map(() => ({ count: 0, time: 0, units: 0 }));
  const seasonAt = (time: number): (typeof seasons)[number] => seasons[Math.floor((time * parts) / perYear) % parts]!;
  times.forEach((time, index) => {
    const season = seasonAt(time);
    season.count++;
    season.time += time;
    season.units += sold[index]!;
  });
  let [xx, xy, yy] = [0, 0, 0];
  times.forEach((time, index) => {
    const season = seasonAt(time);
    const x = time - season.time / season.count;
    const y = sold[index]! - season.units / season.count;
    xx += x * x;
    xy += x * y;
    yy += y * y;
  });
  const slope = xy / xx;
  const levels = seasons
    .filter(({ count }) => count > 0)
    .map(({ count, time, units }) => (units - slope * time) / count);
  const residual = Math.max(0, yy - slope * xy);
  const freedom = times.length - levels.length - 1;
  const strength = Math.abs(slope) * Math.sqrt((xx * freedom) / residual);
  return { slope, strength, residual, freedom, swing: Math.max(...levels) - Math.min(...levels) };
}

function trendAndSeason(observed: Observations, period: Period): Issue[] {
  const { times, sold } = observed;
  const perYear = PERIODS_PER_YEAR[period];
  const material = (MATERIAL_SHARE * sumOf(sold)) / sold.length;
  const line = regress(observed, perYear, 1);
  const seasonal = sold.length >= 1.9 * perYear ? regress(observed, perYear, SEASONS[period]) : line;
  const explained = (line.residual - seasonal.residual) / (line.freedom - seasonal.freedom);
  // Both thresholds follow the F and t tests at a few chances in a thousand.
  const hasSeason =
    seasonal.swing > material && explained > ((3 + 30 / seasonal.freedom) * seasonal.residual) / seasonal.freedom;
  const { slope, strength, freedom } = hasSeason ? seasonal : line;
  const span = times[times.length - 1]! - times[0]!;
  const warnings: Issue[] = [];
  if (freedom > 1 && strength > 3 + 12 / freedom && Math.abs(slope) * span > material)
    warnings.push(doubt(slope > 0 ? 'rising-trend' : 'falling-trend'));
  if (hasSeason) warnings.push(doubt('season'));
  return warnings;
}

/** A run of periods with no sale, at either end, that the item's usual pace would hardly give. */
function newOrDead(sold: readonly number[], period: Period): Issue[] {
  const sales = sold.filter((units) => units > 0).length;
  const before = sold.findIndex((units) => units > 0);
  let after = 0;
  while (sold[sold.length - 1 - after] === 0) after++;
  const isTelling = (run: number): boolean =>
    run >= Math.max(3, PERIODS_PER_YEAR[period] / 12) && (1 - sales / (sold.length - run + 1)) ** run < UNLIKELY;
  const warnings: Issue[] = [];
  if (isTelling(before)) warnings.push(doubt('looks-new', before, period));
  if (isTelling(after)) warnings.push(doubt('looks-dead', after, period));
  return warnings;
}

/** One period that is far above the other sales, and makes most of the variance with or without the weights. */
function outlier({ sold, weights }: Observations, period: Period): Issue[] {
  const peak = sold.reduce((best, units, index) => (units >= sold[best]! ? index : best), 0);
  const highest = sold[peak]!;
  const total = sumOf(sold);
  const otherSales = sold.filter((units) => units > 0).length - 1;
  if (otherSales < 2 || highest <= (OUTLIER_RATIO * (total - highest)) / otherSales) return [];
  const squares = sold.map((units) => (units - total / sold.length) ** 2);
  const dominates = (parts: readonly number[]): boolean => parts[peak]! > sumOf(parts) / 2;
  return dominates(squares) || dominates(squares.map((square, index) => square * weights[index]!))
    ? [doubt('outlier', highest, period)]
    : [];
}

export function levelWarnings(observed: Observations, period: Period): Issue[] {
  const { sold } = observed;
  if (sold.every((units) => units === 0)) return [doubt('never-sold')];
  const short = sold.length < ENOUGH_PERIODS[period] ? [doubt('short-history', sold.length, period)] : [];
  const ends = newOrDead(sold, period);
  // An item that starts or stops would pass for a trend too.
  return [...short, ...(ends.length > 0 ? ends : trendAndSeason(observed, period)), ...outlier(observed, period)];
}
