import { outOfScale } from '../model/notes';
import type { Branch, Point, RateProfile } from './rate-profile';
import { clamp, type Interval } from './region';
import { COST_TOLERANCE } from './tolerances';

/** A stretch of rates this narrow is split further only beside the branch's cheapest point. */
const NARROW = 1 + 1e-3;
const TOO_NARROW_TO_SPLIT = 1 + 1e-14;

/**
 * Branch and bound over the production rate. As a function of x = 1/P the cost is concave but for a known
 * multiple of 1/x, so two points give a floor under all that lies between them (docs/method.md).
 */
export class RateSearch {
  private branch!: Branch;
  private cheapest: Point | undefined;
  /** A point must cost less than this to matter. */
  private target = Infinity;
  private stopAtFirst = false;
  private found = false;
  /** No point that matters spends more than this on ordering, holding and shortages, or has a larger order. */
  private budget = Infinity;
  private largestOrder = Infinity;

  constructor(
    private readonly profile: RateProfile,
    private readonly rates: Interval,
  ) {}

  /** The branch's cheapest point, if it costs less than `cutoff`. */
  cheapestBelow(branch: Branch, cutoff: number): Point | undefined {
    return this.search(branch, cutoff, false) ? this.cheapest : undefined;
  }

  /** Whether any point of the branch costs less than `cutoff`. */
  anyBelow(branch: Branch, cutoff: number): boolean {
    return this.search(branch, cutoff, true);
  }

  private search(branch: Branch, cutoff: number, stopAtFirst: boolean): boolean {
    const { terms, carbon } = this.profile;
    const allowed = carbon.ratesUnderCap(branch.shipments * branch.low, this.rates);
    if (!allowed) return false;
    this.branch = branch;
    this.cheapest = undefined;
    this.aimBelow(cutoff);
    this.stopAtFirst = stopAtFirst;
    this.found = false;

    const easiest = terms.easiestRate(allowed);
    const first =
      cutoff < Infinity ? undefined : this.visit(carbon.couplesRate ? carbon.cleanestRate(allowed) : easiest);
    const rates = this.affordable(allowed, easiest);
    if (!rates) return this.found;
    const slowest = first?.rate === rates.low ? first : this.visit(rates.low);
    if (rates.high === rates.low) return this.found;
    const fastest = this.visit(rates.high);
    if (first && first.rate > rates.low && first.rate < rates.high) {
      this.refine(slowest, first);
      this.refine(first, fastest);
    } else {
      this.refine(slowest, fastest);
    }
    return this.found;
  }

  /** The rates that could still reach the target if shortages and speed-dependent emissions cost nothing. */
  private affordable(allowed: Interval, easiest: number): Interval | undefined {
    const { terms } = this.profile;
    const { shipments, ordering, low, high } = this.branch;
    const holding = terms.leastHolding(shipments, allowed.low, allowed.high);
    const order = clamp(Math.sqrt(ordering / holding), low, high);
    const forProduction = this.target - ordering / order - holding * order;
    if (forProduction < terms.production(easiest)) return undefined;
    this.budget = this.target - terms.production(easiest);
    this.largestOrder = Math.min(high, largerRoot(holding, this.budget, ordering) / holding);
    const root = largerRoot(terms.wear, forProduction, terms.running);
    return {
      low: clamp(terms.running / root, allowed.low, easiest),
      high: terms.wear > 0 ? clamp(root / terms.wear, easiest, allowed.high) : allowed.high,
    };
  }

  private aimBelow(cost: number): void {
    this.target = cost * (1 - COST_TOLERANCE);
    this.profile.tooHigh = cost;
  }

  private visit(rate: number): Point {
    const point = this.profile.at(this.branch, rate);
    if (this.cheapest === undefined || point.cost < this.cheapest.cost) this.cheapest = point;
    if (point.cost < this.target) {
      this.found = true;
      this.aimBelow(point.cost);
    }
    return point;
  }

  private refine(slow: Point, fast: Point): void {
    if (this.found && this.stopAtFirst) return;
    const besideCheapest = slow === this.cheapest || fast === this.cheapest;
    if (fast.rate < slow.rate * (besideCheapest ? TOO_NARROW_TO_SPLIT : NARROW)) return;
    const rate = this.promisingRate(slow, fast);
    if (rate === 0) return;
    if (!(rate < Infinity)) throw outOfScale();
    const middle = this.visit(rate);
    const slowFirst = slow.cost <= fast.cost;
    this.refine(slowFirst ? slow : middle, slowFirst ? middle : fast);
    this.refine(slowFirst ? middle : slow, slowFirst ? fast : middle);
  }

  /** Where to look between two points, or 0 if the floor between them does not reach the target. */
  private promisingRate(slow: Point, fast: Point): number {
    const { profile, branch } = this;
    const { terms, carbon } = profile;
    const price = carbon.couplesRate ? (slow.cost <= fast.cost ? slow : fast).shadowPrice : 0;
    const slowCost = carbon.couplesRate ? profile.relaxedAt(branch, slow.rate, price) : slow.cost;
    const fastCost = carbon.couplesRate ? profile.relaxedAt(branch, fast.rate, price) : fast.cost;

    const rework = Math.min(branch.shipments * terms.fast * this.largestOrder, this.budget / slow.rate);
    const emission = (carbon.price + price) * carbon.curvature(fast.rate);
    const sag = Math.max(0, terms.wear + rework + emission);
    const width = fast.rate - slow.rate;
    const secant = (fastCost - slowCost) / width;
    const lowest = clamp(Math.sqrt(slow.rate * fast.rate * (1 - secant / sag)), slow.rate, fast.rate);
    const floor = slowCost + ((lowest - slow.rate) / lowest) * (secant * fast.rate - sag * (fast.rate - lowest));
    if (floor >= this.target) return 0;
    const inside = !carbon.couplesRate && lowest > slow.rate && lowest < fast.rate;
    return inside ? lowest : Math.sqrt(slow.rate * fast.rate);
  }
}

/** a·x at the larger x with a·x + b/x = sum. */
function largerRoot(a: number, sum: number, b: number): number {
  return (sum + Math.sqrt(Math.max(0, sum * sum - 4 * a * b))) / 2;
}
