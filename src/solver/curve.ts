import { honours } from '../model/limits';
import { clamp, type Interval } from '../model/numbers';

/** ordering/Q + holding·Q + constant: money or tonnes in a year, as a function of the order Q. */
export interface Curve {
  readonly ordering: number;
  readonly holding: number;
  readonly constant: number;
}

/** At an order of 0 or without end, it is the limit there. */
export function valueAt({ ordering, holding, constant }: Curve, quantity: number): number {
  return (ordering && ordering / quantity) + (holding && holding * quantity) + constant;
}

export function slopeAt({ ordering, holding }: Curve, quantity: number): number {
  return holding - ordering / (quantity * quantity);
}

export function bestOrder({ ordering, holding }: Curve, { low, high }: Interval): number {
  return clamp(Math.sqrt(ordering / holding), low, high);
}

export function leastValue(curve: Curve, orders: Interval): number {
  return valueAt(curve, bestOrder(curve, orders));
}

/** `bestOrder` for a curve whose coefficients may be negative, over a finite range. */
export function lowestPoint(curve: Curve, orders: Interval): number {
  if (curve.ordering > 0 && curve.holding > 0) return bestOrder(curve, orders);
  return valueAt(curve, orders.low) <= valueAt(curve, orders.high) ? orders.low : orders.high;
}

/** About this share of a stretch, by its logarithm, lies between a split and either end. */
const SPLIT_MARGIN = 0.02;

/** The nearest place to split a stretch that still shortens it. */
export function awayFromEnds(wanted: number, { low, high }: Interval): number {
  const margin = 1 + SPLIT_MARGIN * Math.log(high / low);
  return clamp(wanted, low * margin, high / margin);
}

/** The curve α/Q + β·Q through two points. It is a floor between them for any G whose Q·G is concave in Q². */
export function interpolant(low: number, atLow: number, high: number, atHigh: number): Curve {
  const β = (high * atHigh - low * atLow) / ((high - low) * (high + low));
  return { ordering: low * (atLow - β * low), holding: β, constant: 0 };
}

export function sumOf(one: Curve, other: Curve): Curve {
  return priced(one, other, 1, 0);
}

/** cost + price·tonnes + extra. */
export function priced(cost: Curve, tonnes: Curve, price: number, extra: number): Curve {
  return {
    ordering: cost.ordering + price * tonnes.ordering,
    holding: cost.holding + price * tonnes.holding,
    constant: cost.constant + price * tonnes.constant + extra,
  };
}

/** a·x at the larger x with a·x + b/x = sum. */
export function largerRoot(a: number, sum: number, b: number): number {
  return (sum + Math.sqrt(Math.max(0, sum * sum - 4 * a * b))) / 2;
}

/** The orders at which the curve keeps within a limit, if there are any. */
export function ordersWithin(curve: Curve, limit: number, orders: Interval): Interval | undefined {
  if (limit === Infinity) return orders;
  const best = bestOrder(curve, orders);
  if (!honours('max', limit, valueAt(curve, best))) return undefined;
  const root = Math.max(0, largerRoot(curve.holding, limit - curve.constant, curve.ordering));
  const low = clamp(curve.ordering / root, orders.low, best);
  const high = curve.holding > 0 ? clamp(root / curve.holding, best, orders.high) : orders.high;
  return high > 0 && low < Infinity ? { low, high } : undefined;
}
