import type { Policy } from '../model/cost';
import type { Inputs } from '../model/inputs';
import { honours } from '../model/limits';
import type { Model } from '../model/models';
import { outOfScale } from '../model/notes';
import { type Branch, type Point, RateProfile } from './rate-profile';
import { RateSearch } from './rate-search';
import { clamp, type Region } from './region';

/** Branch and bound over the whole numbers: shipments per batch, and packs per order. */
export class ShipmentSearch {
  private readonly profile: RateProfile;
  private readonly rates: RateSearch;
  private readonly pack: number;
  private best: Point | undefined;
  private bestShipments = 0;
  private cutoff = Infinity;

  constructor(
    private readonly inputs: Inputs,
    model: Model,
    private readonly region: Region,
  ) {
    this.pack = inputs.order_multiple ?? 0;
    this.profile = new RateProfile(inputs, model);
    this.rates = new RateSearch(this.profile, region.rate);
  }

  run(): Policy {
    const { low, high } = this.region.shipments;
    const start = this.likelyShipments();
    this.tryShipments(start);
    // The cap may rule the start out, but never the fewest shipments.
    if (!this.best) this.tryShipments(low);
    if (!this.best) throw outOfScale();
    this.walk(start, low, -1);
    this.walk(start, high, 1);
    const { quantity, rate } = this.best;
    const { shortages } = this.profile;
    shortages.respond(quantity, rate);
    return {
      order_quantity: quantity,
      safety_factor: Math.max(shortages.safetyFactor, this.inputs.min_safety_factor ?? 0),
      discount_or_lost_share: shortages.lever,
      production_rate: rate,
      shipments: this.bestShipments,
    };
  }

  /** The best n with no shortages or limits on Q, at the cheapest rate to run. It affects speed, not the answer. */
  private likelyShipments(): number {
    const { terms } = this.profile;
    const { rate, shipments } = this.region;
    const { perDelivery, perBatch, transport } = terms;
    const easiest = terms.easiestRate(rate);
    const added = terms.holding(2, easiest) - terms.holding(1, easiest);
    const base = terms.holding(1, easiest) - added;
    let guess = 1;
    for (let round = 0; round < 3; round++) {
      const squared = (perBatch * base) / (perDelivery * added + transport * (base + 2 * added * guess));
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
        else size = 2;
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
    const branch = this.branch(first, this.profile.terms.leastOrdering(first, last));
    return this.pack
      ? this.cheapestPacked(branch, this.cutoff) !== undefined
      : this.rates.anyBelow(branch, this.cutoff);
  }

  /** Whether this n gave a new best. */
  private tryShipments(shipments: number): boolean {
    const point = this.cheapestPacked(this.branch(shipments, this.profile.terms.ordering(shipments)), this.cutoff);
    if (!point) return false;
    this.best = point;
    this.bestShipments = shipments;
    this.cutoff = point.cost;
    return true;
  }

  private branch(shipments: number, ordering: number): Branch {
    return { shipments, ordering, low: this.region.quantity.low, high: this.region.quantity.high };
  }

  /** Where the cheapest order is no whole number of packs, the orders below it and above it are searched apart. */
  private cheapestPacked(branch: Branch, cutoff: number): Point | undefined {
    const { pack } = this;
    const point = this.rates.cheapestBelow(branch, cutoff);
    if (!point || !pack) return point;
    const atAnEnd = point.quantity === branch.low || point.quantity === branch.high;
    const packs = Math.floor(point.quantity / pack);
    if (atAnEnd || packs === Infinity || honours('multiple', pack, point.quantity)) return point;
    const smaller = this.cheapestPacked({ ...branch, high: Math.max(branch.low, packs * pack) }, cutoff);
    const larger = this.cheapestPacked(
      { ...branch, low: Math.min(branch.high, (packs + 1) * pack) },
      smaller?.cost ?? cutoff,
    );
    return larger ?? smaller;
  }
}
