// A mistyped year would fill the history with periods that sold nothing.
import { doubt, type WithIssues } from '../../../model/issues';
import type { DateCell } from './steps';

const [SEASON, YEAR, DECADE] = [90, 366, 3653];
/** A gap stands out once it is this many times the next widest. */
const STANDS_OUT = 6;
const ENOUGH_DATES = 8;

/** The days that belong to the history. `sorted` are the distinct `days`. */
export function withoutStrays(
  marks: readonly DateCell[],
  days: readonly number[],
  sorted: readonly number[],
): WithIssues<readonly number[]> {
  const gaps = sorted.slice(1).map((day, index) => ({ index, days: day - sorted[index]! }));
  const [widest, ...others] = gaps.sort((a, b) => b.days - a.days);
  if (!widest || widest.days <= SEASON) return { result: sorted, issues: [] };
  const [before, after] = [sorted.slice(0, widest.index + 1), sorted.slice(widest.index + 1)];
  const [near, far] = before.length < after.length ? [after, before] : [before, after];
  const span = near[near.length - 1]! - near[0]!;
  const stray = marks[days.indexOf(far === before ? far[far.length - 1]! : far[0]!)]!.placed();

  const usual = others[Math.min(others.length - 1, near.length >= ENOUGH_DATES ? 2 : 0)];
  const isLone = far.length <= Math.max(2, sorted.length / 50) && usual && widest.days >= STANDS_OUT * usual.days;
  const isFar = widest.days > Math.max(YEAR, span / 2);
  const isOut = isFar || (near.length >= ENOUGH_DATES && widest.days > span);
  if ((isLone && isOut && near.length > 3) || widest.days > DECADE) {
    const rest = withoutStrays(marks, days, near);
    return { result: rest.result, issues: [doubt('stray-date', stray, far.length), ...rest.issues] };
  }
  return { result: sorted, issues: isFar ? [doubt('long-gap', stray, Math.round(widest.days / 365))] : [] };
}
