import type { Period } from '../../../demand/series';
import { dayOfMonth, monthOf, startOfMonth, weekdayOf } from '../../../demand/calendar';

/** A month's first or last working day lies no further from its edge. */
const EDGE_DAYS = 4;
const ENOUGH_WORKING_DAYS = 4;

const daysLeftInMonth = (day: number): number => startOfMonth(monthOf(day) + 1) - day - 1;

/** The same day of each month, its last day, or its first or last working day. */
function isMonthly(days: readonly number[]): boolean {
  if (new Set(days.map(monthOf)).size < days.length) return false;
  const usual = days.reduce((latest, day) => Math.max(latest, dayOfMonth(day)), 0);
  if (days.every((day) => dayOfMonth(day) === usual || daysLeftInMonth(day) === 0)) return true;
  return (
    days.length >= ENOUGH_WORKING_DAYS &&
    days.every((day) => weekdayOf(day) < 5) &&
    (usual <= EDGE_DAYS || days.every((day) => daysLeftInMonth(day) < EDGE_DAYS))
  );
}

/** The coarsest period that these distinct days fit, gaps or not. `grain` is the period that they were written as. */
export function spacingOf(days: readonly number[], grain: Period): Period {
  const first = days[0]!;
  if (days.length === 1 || grain === 'week') return grain;
  if (!isMonthly(days)) return days.every((day) => (day - first) % 7 === 0) ? 'week' : 'day';
  const fits = (months: number): boolean => days.every((day) => (monthOf(day) - monthOf(first)) % months === 0);
  return fits(12) ? 'year' : fits(3) ? 'quarter' : 'month';
}
