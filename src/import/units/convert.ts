import { PERIODS_PER_YEAR } from '../vocabulary/units';
import type { Dimensions } from './dimensions';
import type { Span } from './terms';
import { isYear, type Unit } from './unit';

export const USUAL_DAYS_PER_YEAR = 365;

/** Makes a figure yearly, from a period of which a year has `periods`. `time` is its power of time. */
export function annualised(value: number, periods: number, time: number): number {
  return time === 1 ? value / periods : time === -1 ? value * periods : value * periods ** -time;
}

/** A value in the model's own unit. Percentages are left to the caller, as they depend on the whole column. */
export function converted(value: number, unit: Unit, { time, mass }: Dimensions, daysPerYear: number): number {
  const { period, scale = 1, tonnes = 1 } = unit;
  const scaled = mass < 0 ? (value * scale) / tonnes : value * scale * tonnes;
  if (!period) return scaled;
  return annualised(scaled, periodsPerYear(period, daysPerYear), time);
}

export function periodsPerYear({ name, count, calendar }: Span, daysPerYear: number): number {
  return (name !== 'day' ? PERIODS_PER_YEAR[name] : calendar ? USUAL_DAYS_PER_YEAR : daysPerYear) / count;
}

/** How figures are brought into the model's unit: from a period alone, or else from the unit as it is written. */
export interface Conversion {
  readonly from: { readonly span: Span; readonly time: number } | string;
  readonly factor: number;
}

/** Undefined where the unit is the model's own. */
export function conversionOf(unit: Unit, dimensions: Dimensions, daysPerYear: number): Conversion | undefined {
  const { period, scale, tonnes = 1 } = unit;
  const from = scale || tonnes !== 1 ? unit.text : period && !isYear(period) && { span: period, time: dimensions.time };
  return from ? { from, factor: converted(1, unit, dimensions, daysPerYear || USUAL_DAYS_PER_YEAR) } : undefined;
}
