import { outOfScale } from '../model/notes';
import { clamp } from './region';
import type { ShortageResponse } from './shortage';
import { notConverged } from './tolerances';

/** The cost is flat at its minimum, so this error in Q leaves about its square in the cost. */
const ORDER_TOLERANCE = 5e-8;
/** A cost that is plainly too high need only be known to this share of its excess. */
const ROUGHNESS = 0.05;
/** For a whole solve, so that absurd inputs cannot hold Excel up. Ordinary ones need about 40. */
const MAX_EVALUATIONS = 4_000_000;
const MAX_STEPS = 300;
const SECANT_STEPS = 12;
const MAX_STRIDE = 8;

/** The least of (t + 1/t)/max(1, √t): how far s can gain on the plain terms, away from their own minimum. */
const PLAIN_CONVEXITY = 1.75;
const SCAN_RATIO = 1.2;
const MAX_SCAN_STEPS = 400;
const RIDGE_STEPS = 14;

/** The Q that minimises ordering/Q + holding·Q + shortages at one rate. Set the problem's fields, then `minimise`. */
export class OrderSearch {
  ordering = NaN;
  holding = NaN;
  rate = NaN;
  /** Above this cost, a close floor under the minimum may stand in for it. */
  tooHigh = Infinity;

  quantity = NaN;
  cost = NaN;
  /** The cost's derivative in Q: 0, unless Q is at an end of its range. */
  slope = NaN;

  /** The latest optimum over its plain EOQ. It barely moves between calls, so it makes a close start. */
  private stretch = 1;
  /** A floor under the cost's second derivative in ln Q, or 0 where none is known. */
  private convexity = NaN;
  private evaluations = 0;

  constructor(private readonly shortages: ShortageResponse) {}

  minimise(low: number, high: number): void {
    const plain = Math.sqrt(this.ordering / this.holding);
    const bend = this.shortages.bend(plain, this.rate);
    this.convexity = Math.max(0, PLAIN_CONVEXITY * this.holding * plain - bend);
    if (this.convexity > 0 || low === high) {
      this.descend(low, high, clamp(plain * this.stretch, low, high));
      if (this.quantity > low && this.quantity < high) this.stretch = this.quantity / plain;
    } else {
      this.scan(low, high, bend > 0 ? this.ordering / bend : 0);
    }
  }

  /** Sets `slope`, and returns how far the first-order condition would move Q. */
  private pull(quantity: number): number {
    if (++this.evaluations > MAX_EVALUATIONS) throw notConverged();
    const { shortages } = this;
    shortages.respond(quantity, this.rate);
    const falling = this.ordering + shortages.unitsShort;
    const rising = this.holding + shortages.perYear / (2 * (shortages.delay * this.rate + quantity));
    this.slope = rising - falling / (quantity * quantity);
    return Math.sqrt(falling / rising) - quantity;
  }

  /** Follows the slope from `start` to the bottom of its valley, by secant steps inside a shrinking bracket. */
  private descend(low: number, high: number, start: number): void {
    let below = 0;
    let above = Infinity;
    let quantity = start;
    let lastQuantity = 0;
    let lastPull = 0;
    for (let step = 0; step < MAX_STEPS; step++) {
      const pull = this.pull(quantity);
      const cost = this.ordering / quantity + this.holding * quantity + this.shortages.cost();
      if (!Number.isFinite(cost + pull)) throw outOfScale();
      const settled = Math.abs(pull) <= ORDER_TOLERANCE * quantity || quantity === (pull > 0 ? high : low);
      const mayFall = settled ? 0 : (quantity * this.slope * (quantity * this.slope)) / (2 * this.convexity);
      if (settled || mayFall < ROUGHNESS * (cost - this.tooHigh)) {
        this.quantity = clamp(quantity + pull, low, high);
        this.cost = cost - mayFall;
        return;
      }
      if (pull > 0) below = quantity;
      else above = quantity;
      const gain = step === 0 ? 1 : (quantity - lastQuantity) / (lastPull - pull);
      let next = clamp(quantity + pull * (gain > 0 ? gain : Infinity), quantity / MAX_STRIDE, quantity * MAX_STRIDE);
      const stalled = step > SECANT_STEPS && step % 2 === 0;
      if (below > 0 && above < Infinity && (stalled || next <= below || next >= above)) next = Math.sqrt(below * above);
      lastQuantity = quantity;
      lastPull = pull;
      quantity = clamp(next, low, high);
    }
    throw notConverged();
  }

  /** Walks up from `convexBelow` until the cost can only rise, and descends into every valley on the way. */
  private scan(low: number, high: number, convexBelow: number): void {
    let best = { quantity: NaN, cost: Infinity, slope: NaN };
    const visit = (from: number, to: number, start: number): void => {
      this.descend(from, to, start);
      if (this.cost < best.cost) best = { quantity: this.quantity, cost: this.cost, slope: this.slope };
    };
    let previous = low;
    let wasFalling = true;
    let wasAtFloor = true;
    let quantity = clamp(convexBelow, low, high);
    for (let step = 0; step < MAX_SCAN_STEPS; step++) {
      const pull = this.pull(quantity);
      const atFloor = this.shortages.atFloor();
      const falling = this.ordering + this.shortages.unitsShort;
      const bend = this.shortages.bend(quantity, this.rate);
      // Two valleys can lie close together, one on each side of the order at which k reaches its floor.
      if (atFloor && !wasAtFloor && Math.abs(this.slope * quantity) < bend) {
        const ridge = this.floorReached(previous, quantity);
        const before = Math.max(low, previous / SCAN_RATIO ** 2);
        visit(before, ridge, before);
        visit(ridge, quantity, quantity);
      } else if (wasFalling && !(pull > 0)) {
        visit(previous, quantity, quantity);
      }
      wasFalling = pull > 0;
      wasAtFloor = atFloor;
      // Once holding alone outweighs all that falls with Q, it does so for good.
      if (quantity === high || this.holding * quantity * quantity > falling) {
        if (wasFalling) visit(quantity, quantity, quantity);
        ({ quantity: this.quantity, cost: this.cost, slope: this.slope } = best);
        return;
      }
      previous = quantity;
      quantity = Math.min(high, Math.max(quantity * SCAN_RATIO, quantity + pull));
    }
    throw notConverged();
  }

  private floorReached(above: number, atFloor: number): number {
    for (let step = 0; step < RIDGE_STEPS; step++) {
      const middle = Math.sqrt(above * atFloor);
      this.shortages.respond(middle, this.rate);
      if (this.shortages.atFloor()) atFloor = middle;
      else above = middle;
    }
    return atFloor;
  }
}
