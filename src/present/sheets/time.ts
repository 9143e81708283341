// The model counts in years, and people count lead times in days.
import type { DraftInputs } from '../../model/inputs';

export const TIME_UNITS = ['days', 'weeks', 'months', 'years'] as const;

export function isDuration({ unit }: { readonly unit: string }): boolean {
  return unit === 'years';
}

export function inDays(years: number, { days_per_year: days }: DraftInputs): number {
  return Number((years * (days || 365)).toPrecision(12));
}
