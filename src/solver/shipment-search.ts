import { clamp, type Interval } from '../model/numbers';
import { cheapestPacked } from './packs';
import type { Point } from './order/problem';
import type { RateProfile } from './rate/profile';
import { searchRates } from './rate/search';
import type { Region } from './region';

export interface Choice {
  readonly point: Point;
  readonly shipments: number;
}

/** Branch and bound over the shipments per batch. */
class ShipmentSearch {
  best: Choice | undefined;

  constructor(
    private readonly profile: RateProfile,
    private readonly region: Region,
    private cutoff: number,
  ) {}

  run(): void {
    const { low, high } = this.region.shipments;
    const start = this.likelyShipments();
    this.tryShipments(start);
    // The cap may rule the start out. If it rules out the fewest shipments too, it rules out all.
    if (this.cutoff === Infinity && !this.tryShipments(low)) return;
    this.walk(start, low, -1);
    this.walk(start, high, 1);
  }

  /** The best n with no shortages or limits on Q, at the cheapest rate to run. It affects speed, not the answer. */
  private likelyShipments(): number {
    const { terms } = this.profile;
    const { rate, shipments } = this.region;
    const { perDelivery, perBatch, perShipment } = terms;
    const easiest = terms.easiestRate(rate);
    const added = terms.holding(2, easiest) - terms.holding(1, easiest);
    const base = terms.holding(1, easiest) - added;
    let guess = 1;
    for (let round = 0; round < 3; round++) {
      const squared = (perBatch * base) / (perDelivery * added + perShipment * (base + 2 * added * guess));
      guess = clamp(base > 0 ? Math.sqrt(squared) : 1, shipments.low, shipments.high);
    }
    return Math.round(guess);
  }

  /** Covers every n beyond `start` up to `end`, in blocks that grow while they can be ruled out whole. */
  private walk(start: number, end: number, direction: 1 | -1): void {
    let size = 1;
    for (let done = start; done !== end;) {
      size = Math.min(size, Math.abs(end - done));
      const near = done + direction;
      const far = done + direction * size;
      if (size === 1) {
        if (this.tryShipments(near)) this.leap(near, end, direction);
        else if (direction > 0 || near < start - 1) size = 2;
      } else if (this.mayImprove(Math.min(near, far), Math.max(near, far))) {
        size = Math.ceil(size / 4);
        continue;
      } else {
        size *= 4;
      }
      done = far;
    }
  }

  /** Going downhill, looks ahead for a cheaper plan, which lets the walk drop the slope without solving it. */
  private leap(from: number, end: number, direction: 1 | -1): void {
    for (let stride = 2; stride <= Math.abs(end - from) && this.tryShipments(from + direction * stride);) stride *= 2;
  }

  /** No n of the block orders more cheaply than its least ordering cost, or holds or emits less than its first. */
  private mayImprove(first: number, last: number): boolean {
    return this.search(first, this.profile.terms.leastOrdering(first, last), true) !== undefined;
  }

  /** Whether this n gave a new best. */
  private tryShipments(shipments: number): boolean {
    const point = this.search(shipments, this.profile.terms.ordering(shipments), false);
    if (!point) return false;
    this.best = { point, shipments };
    this.cutoff = point.cost;
    return true;
  }

  private search(shipments: number, ordering: number, stopAtFirst: boolean): Point | undefined {
    const { profile, region } = this;
    const { pack, quantity, rate } = region;
    if (!pack) return searchRates(profile, { shipments, ordering, orders: quantity }, rate, this.cutoff, stopAtFirst);
    return cheapestPacked(pack, quantity, this.cutoff, (orders: Interval, cutoff: number) =>
      searchRates(profile, { shipments, ordering, orders }, rate, cutoff, false),
    );
  }
}

/** The cheapest shipments, rate and order of the region, if they cost less than `cutoff`. */
export function searchShipments(profile: RateProfile, region: Region, cutoff: number): Choice | undefined {
  const search = new ShipmentSearch(profile, region, cutoff);
  search.run();
  return search.best;
}
