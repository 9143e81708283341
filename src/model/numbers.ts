export interface Interval {
  readonly low: number;
  readonly high: number;
}

/** NaN gives `low`. */
export function clamp(value: number, low: number, high: number): number {
  return value > low ? (value < high ? value : high) : low;
}

/** A function's value at some point, and its derivative there. */
export interface Tangent {
  readonly value: number;
  readonly slope: number;
}

const MAX_STEPS = 200;
/** Newton's steps square their error, so one this short leaves none. */
const LAST_STEP = 1e-8;

/**
 * Where a falling, positive function comes down to `target`, which it exceeds at `low`. It takes Newton's steps on the
 * function's logarithm, which suits the tails of distributions, inside a shrinking bracket.
 */
export function whereFallsTo(
  target: number,
  at: (x: number) => Tangent,
  low: number,
  start: number,
  scale: number,
): number {
  let high = Infinity;
  let x = start;
  for (let step = 0; step < MAX_STEPS; step++) {
    const { value, slope } = at(x);
    if (value > target) low = x;
    else high = x;
    const next = x - (Math.log(value / target) * value) / slope;
    if (Math.abs(next - x) <= LAST_STEP * Math.min(scale, -value / slope) || next === x) return next;
    if (high - low <= Number.EPSILON * 4 * Math.abs(x)) return high;
    x = next > low && next < high ? next : high < Infinity ? (low + high) / 2 : 2 * low + scale;
  }
  return NaN;
}
