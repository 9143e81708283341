import type { Scenario } from '../../model/scenario';

export interface Order {
  readonly quantity: number;
  readonly rate: number;
}

/** The best safety factor and discount or lost share for one order and rate, with what they cost. */
export interface Response {
  safetyFactor: number;
  /** The discount πx, or the lost share ρ. */
  discountOrShare: number;
  /** G: what safety stock, shortages and investment cost in a year. */
  cost: number;
  /** G's slope in Q is rising − falling/Q². */
  rising: number;
  falling: number;
}

export interface Shortages {
  /** The greatest S/Q that the fill rate allows; 0 with no target. */
  readonly shortShare: number;
  /** Whether G has no ridge, at which the best discount or lost share jumps. */
  readonly smooth: boolean;
  /**
   * With `fillKept`, the fill rate is a floor on k; without, it is ignored.
   * The result is overwritten by the next call, which spares the inner loop an allocation.
   */
  respond(order: Order, fillKept: boolean): Readonly<Response>;
  /** The order below which the fill rate sets the floor on k. */
  fillBindsBelow(rate: number): number;
  /** How far G can bend the cost downwards against ln Q near this order: 0 with one valley, Infinity if not known. */
  maxConcavity(order: Order): number;
}

export function emptyResponse(): Response {
  return { safetyFactor: NaN, discountOrShare: NaN, cost: NaN, rising: NaN, falling: NaN };
}

/** The retailer holds a unit for a year at flat + premium/Q. There is a premium past an incremental break. */
export function unitHolding({ given }: Scenario): { flat: number; premium: number } {
  return { flat: given.Hb + given.stock_rate * given.tier_price, premium: given.stock_rate * given.tier_premium };
}

/** M: the yearly cost of one unit short in every delivery. */
export function shortageWeight(holding: number, lostShare: number, deliveries: number, unitCost: number): number {
  return holding * lostShare + deliveries * unitCost;
}
