import type { Interval } from '../../model/numbers';
import type { Curve } from '../curve';

/** Recycling more to keep a limit costs stiffness·x² for the x tonnes above the knee. */
export interface Surcharge {
  readonly tonnes: Curve;
  readonly knee: number;
  readonly stiffness: number;
}

/** Find the order in a range that minimises a curve, plus shortages at some rate, plus any surcharge. */
export interface OrderProblem {
  readonly cost: Curve;
  readonly orders: Interval;
  readonly rate: number;
  /** The fill rate is kept below this order, and ignored above it. */
  readonly fillBindsBelow: number;
  readonly surcharge: Surcharge | undefined;
  /** Above this cost, a close floor under the minimum may stand in for it. */
  readonly tooHigh: number;
}

/** One order of such a problem. */
export interface Point {
  readonly rate: number;
  readonly quantity: number;
  readonly cost: number;
  /** The extra price per tonne at which it would be chosen if there were no cap or allowance. */
  readonly carbonPrice: number;
  /** The cost's derivative in Q. */
  readonly slope: number;
  /** G, the part of the cost that is shortages. */
  readonly shortages: number;
}

export function cheaper(first: Point, second: Point): Point {
  return second.cost < first.cost ? second : first;
}
