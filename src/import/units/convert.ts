import { figure } from '../../model/text';
import type { Dimensions } from './dimensions';
import { PERIODS_PER_YEAR } from '../vocabulary/units';
import type { Period } from './terms';
import { isYear, type Unit } from './unit';

export const USUAL_DAYS_PER_YEAR = 365;

/** A figure for another length of year, where `time` is its power of time. */
export function overPeriods(value: number, periods: number, time: number): number {
  return time === 1 ? value / periods : time === -1 ? value * periods : value * periods ** -time;
}

/** A value in the model's own unit. Percentages are left to the caller, as they depend on the whole column. */
export function converted(value: number, unit: Unit, { time, mass }: Dimensions, daysPerYear: number): number {
  const { period, scale = 1, tonnes = 1 } = unit;
  const scaled = mass < 0 ? (value * scale) / tonnes : value * scale * tonnes;
  if (!period) return scaled;
  return overPeriods(
    scaled,
    (period.name === 'day' ? daysPerYear : PERIODS_PER_YEAR[period.name]) / period.count,
    time,
  );
}

/** "in days" or "per month". */
export function periodText({ name, count }: Period, { time }: Dimensions): string {
  return time === 1 ? `in ${name}s` : `per ${count === 1 ? name : `${count} ${name}s`}`;
}

/** How a unit is converted, such as "in days (÷ 365)"; empty where it is the model's own. */
export function conversionText(unit: Unit, dimensions: Dimensions, daysPerYear: number): string {
  const { period, scale, tonnes = 1 } = unit;
  const timing = period && !isYear(period) ? periodText(period, dimensions) : '';
  if (!timing && !scale && tonnes === 1) return '';
  const factor = converted(1, unit, dimensions, daysPerYear);
  const sum = factor < 1 ? `÷ ${figure(1 / factor)}` : `× ${figure(factor)}`;
  return `${scale || tonnes !== 1 ? `in "${unit.text}"` : timing} (${sum})`;
}
