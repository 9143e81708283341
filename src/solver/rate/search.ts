import { honours } from '../../model/limits';
import { outOfScale } from '../../model/notes';
import type { Interval } from '../../model/numbers';
import { largerRoot, leastValue } from '../curve';
import { cheaper, type Point } from '../order/problem';
import { COST_TOLERANCE, NARROW_RATES, notConverged } from '../tolerances';
import { floorBetween, type Sample } from './floor';
import type { Branch, RateProfile } from './profile';

const TOO_NARROW_TO_SPLIT = 1 + 1e-14;
const MAX_VISITS = 200_000;

/**
 * Branch and bound over the production rate, for one branch. As a function of x = 1/P the cost is concave but for a
 * known multiple of 1/x, so two points give a floor under all that lies between them (docs/method.md).
 */
class RateSearch {
  /** The cheapest point that beats the cutoff. */
  found: Point | undefined;
  private cheapest: Point | undefined;
  /** No point that matters spends more than this on ordering, holding and shortages, or has a larger order. */
  private budget = Infinity;
  private largestOrder = Infinity;
  private visits = 0;

  constructor(
    private readonly profile: RateProfile,
    private readonly branch: Branch,
    private cutoff: number,
    private readonly stopAtFirst: boolean,
  ) {}

  run(allowed: Interval): void {
    const { terms } = this.profile;
    const easiest = terms.easiestRate(allowed);
    // Some cost to beat is needed, to leave a finite range of rates.
    let first = this.cutoff < Infinity ? undefined : this.visit(easiest);
    if (first?.cost === Infinity)
      first = this.visit(terms.emissions.cleanest(this.branch.shipments, this.branch.orders, allowed).rate);
    const rates = this.cutoff < Infinity ? this.affordable(allowed, easiest) : undefined;
    if (!rates) return;
    const slowest = first?.rate === rates.low ? first : this.visit(rates.low);
    if (rates.high === rates.low) return;
    const fastest = this.visit(rates.high);
    if (first && first.rate > rates.low && first.rate < rates.high) {
      this.refine(slowest, first, false);
      this.refine(first, fastest, false);
    } else {
      this.refine(slowest, fastest, false);
    }
  }

  /** A point must cost less than this to matter. */
  private target(): number {
    return this.cutoff * (1 - COST_TOLERANCE);
  }

  /** The rates that could still reach the target if shortages, the carbon rules and emissions by speed cost nothing. */
  private affordable(allowed: Interval, easiest: number): Interval | undefined {
    const { terms, offset } = this.profile;
    const { shipments, ordering, orders } = this.branch;
    const holding = terms.leastHolding(shipments, allowed.low, allowed.high);
    const forProduction = this.target() - leastValue({ ordering, holding, constant: offset }, orders);
    if (forProduction < terms.production(easiest)) return undefined;
    this.budget = this.target() - offset - terms.production(easiest);
    this.largestOrder = Math.min(orders.high, largerRoot(holding, this.budget, ordering) / holding);
    return terms.ratesWithin(forProduction, allowed);
  }

  private visit(rate: number): Point {
    if (!(rate < Infinity)) throw outOfScale();
    if (++this.visits > MAX_VISITS) throw notConverged();
    const point = this.profile.at(this.branch, rate, this.cutoff);
    if (point.cost < (this.cheapest?.cost ?? Infinity)) this.cheapest = point;
    if (point.cost < this.target()) {
      this.found = point;
      this.cutoff = point.cost;
    }
    return point;
  }

  /** A relaxed floor can point to the wrong place time after time, so every other split of it is a halving. */
  private refine(slow: Point, fast: Point, halve: boolean): void {
    if (this.found && this.stopAtFirst) return;
    const closely = slow === this.cheapest || fast === this.cheapest || slow.cost + fast.cost === Infinity;
    if (fast.rate < slow.rate * (closely ? TOO_NARROW_TO_SPLIT : NARROW_RATES)) return;
    if (slow.cost === Infinity && fast.cost === Infinity && !this.mayKeepCap(slow, fast)) return;
    const floor = this.floor(slow, fast);
    if (floor.cost >= this.target()) return;
    const inside = !halve && floor.rate > slow.rate && floor.rate < fast.rate;
    const middle = this.visit(inside ? floor.rate : Math.sqrt(slow.rate * fast.rate));
    const halveNext = inside && this.profile.coupled;
    const slowFirst = slow.cost <= fast.cost;
    this.refine(slowFirst ? slow : middle, slowFirst ? middle : fast, halveNext);
    this.refine(slowFirst ? middle : slow, slowFirst ? fast : middle, halveNext);
  }

  private mayKeepCap(slow: Point, fast: Point): boolean {
    const { terms, mostTonnes } = this.profile;
    const { cost: tonnes } = terms.emissions.floorBetween(
      this.branch.shipments,
      this.branch.orders,
      slow.rate,
      fast.rate,
    );
    return tonnes < mostTonnes && !honours('fix', mostTonnes, tonnes);
  }

  private floor(slow: Point, fast: Point): Sample {
    const { profile, branch } = this;
    const { terms } = profile;
    const price = cheaper(slow, fast).carbonPrice;
    const rework = Math.min(branch.shipments * terms.batchFast * this.largestOrder, this.budget / slow.rate);
    const sag = terms.wear + rework + (terms.carbonPrice + price) * terms.emissions.sag(fast.rate);
    if (!profile.coupled) return floorBetween(slow, fast, sag);
    const atFast = profile.carbonMoves ? this.relaxed(fast, fast, price) : fast;
    return floorBetween(this.relaxed(slow, fast, price), atFast, sag);
  }

  private relaxed({ rate }: Point, fast: Point, price: number): Sample {
    return { rate, cost: this.profile.relaxedAt(this.branch, rate, fast.rate, price, this.cutoff) };
  }
}

/** The branch's cheapest point, or with `stopAtFirst` any point, that costs less than `cutoff`. */
export function searchRates(
  profile: RateProfile,
  branch: Branch,
  rates: Interval,
  cutoff: number,
  stopAtFirst: boolean,
): Point | undefined {
  const allowed = profile.terms.emissions.ratesWithin(profile.mostTonnes, branch.shipments, branch.orders, rates);
  if (!allowed) return undefined;
  const search = new RateSearch(profile, branch, cutoff, stopAtFirst);
  search.run(allowed);
  return search.found;
}
