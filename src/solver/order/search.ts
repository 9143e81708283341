import { outOfScale } from '../../model/notes';
import { clamp, type Interval } from '../../model/numbers';
import { valueAt } from '../curve';
import type { Shortages } from '../shortages/response';
import { notConverged, ROUGHNESS } from '../tolerances';
import { cheaper, type OrderProblem, type Point } from './problem';
import { deepestValley } from './valleys';

/** The cost is flat at its minimum, so this error in Q leaves about its square in the cost. */
const ORDER_TOLERANCE = 5e-8;
const NO_ROOM = 1 + 1e-14;
/** For a whole solve, so that absurd inputs cannot hold Excel up. Ordinary ones need about 40. */
const MAX_EVALUATIONS = 4_000_000;
const MAX_STEPS = 300;
const SECANT_STEPS = 12;
const MAX_STRIDE = 8;

/** The least of (t + 1/t)/max(1, √t): how far s can gain on the plain terms, away from their own minimum. */
const PLAIN_CONVEXITY = 1.75;

/** The order being looked at. One object is reused, since allocating them would take a third of a solve. */
class Cursor implements Point {
  rate = NaN;
  quantity = NaN;
  cost = NaN;
  carbonPrice = NaN;
  slope = NaN;
  shortages = NaN;
  /** How far the first-order condition would move Q. */
  pull = NaN;
  /** A floor under the cost's second derivative in ln Q, or 0 where none is known. */
  convexity = NaN;

  copy(): Point {
    const { rate, quantity, cost, carbonPrice, slope, shortages } = this;
    return { rate, quantity, cost, carbonPrice, slope, shortages };
  }
}

/** The cheapest order at one rate. It keeps state between calls for speed, and none of it shows outside. */
export class OrderSearch {
  /** The latest optimum over its plain EOQ. It barely moves between calls, so it makes a close start. */
  private eoqRatio = 1;
  private evaluations = 0;
  private readonly cursor = new Cursor();

  constructor(private readonly shortages: Shortages) {}

  /** The cost has a corner where the fill rate starts to set k, so each side of it is searched apart. */
  cheapest(problem: OrderProblem): Point {
    const { low, high } = problem.orders;
    const corner = problem.fillBindsBelow;
    if (corner <= low) return this.cheapestIn(problem, false, problem.orders);
    if (corner >= high) return this.cheapestIn(problem, true, problem.orders);
    if (!(corner < high)) throw outOfScale();
    const above = this.cheapestIn(problem, false, { low: corner, high });
    const below = this.cheapestIn(problem, true, { low, high: corner });
    return cheaper(above, below);
  }

  /** The same over a range in which the cost has no corner that could be a minimum. */
  private cheapestIn(problem: OrderProblem, fillKept: boolean, orders: Interval): Point {
    const { cursor } = this;
    const { ordering, holding } = problem.cost;
    const { low, high } = orders;
    const plain = Math.sqrt(ordering / holding);
    cursor.rate = problem.rate;
    cursor.quantity = plain;
    cursor.convexity = Math.max(0, PLAIN_CONVEXITY * holding * plain - this.shortages.maxConcavity(cursor));
    cursor.quantity = clamp(plain * this.eoqRatio, low, high);
    this.descend(problem, fillKept, orders);
    if (cursor.quantity > low && cursor.quantity < high && plain > 0) this.eoqRatio = cursor.quantity / plain;
    return cursor.convexity > 0 || low === high ? cursor.copy() : this.deepest(problem, fillKept, orders);
  }

  private deepest(problem: OrderProblem, fillKept: boolean, orders: Interval): Point {
    const { cursor } = this;
    const probe = (quantity: number): Point => {
      cursor.quantity = quantity;
      this.evaluate(problem, fillKept);
      return cursor.copy();
    };
    const descend = (valley: Interval, start: number): Point => {
      cursor.quantity = start;
      this.descend(problem, fillKept, valley);
      return cursor.copy();
    };
    return deepestValley(problem, { orders, smooth: this.shortages.smooth, probe, descend }, cursor.copy());
  }

  /** Fills the cursor in for its order and rate. */
  private evaluate({ cost, surcharge }: OrderProblem, fillKept: boolean): void {
    if (++this.evaluations > MAX_EVALUATIONS) throw notConverged();
    const { cursor } = this;
    const { quantity } = cursor;
    const response = this.shortages.respond(cursor, fillKept);
    const excess = surcharge ? Math.max(0, valueAt(surcharge.tonnes, quantity) - surcharge.knee) : 0;
    const price = surcharge ? 2 * surcharge.stiffness * excess : 0;
    const falling = cost.ordering + response.falling + (surcharge ? price * surcharge.tonnes.ordering : 0);
    const rising = cost.holding + response.rising + (surcharge ? price * surcharge.tonnes.holding : 0);
    cursor.cost =
      cost.ordering / quantity + cost.holding * quantity + cost.constant + response.cost + (price * excess) / 2;
    cursor.shortages = response.cost;
    cursor.carbonPrice = price;
    cursor.slope = rising - falling / (quantity * quantity);
    cursor.pull = Math.sqrt(falling / rising) - quantity;
    if (!Number.isFinite(cursor.cost + cursor.pull)) throw outOfScale();
  }

  /** Moves the cursor down the slope to the bottom of its valley, by secant steps inside a shrinking bracket. */
  private descend(problem: OrderProblem, fillKept: boolean, { low, high }: Interval): void {
    const { cursor } = this;
    let below = 0;
    let above = Infinity;
    let lastQuantity = 0;
    let lastPull = 0;
    for (let step = 0; step < MAX_STEPS; step++) {
      this.evaluate(problem, fillKept);
      const { quantity, pull, slope, convexity } = cursor;
      if (quantity === (pull > 0 ? high : low) || above < below * NO_ROOM) return;
      if (Math.abs(pull) <= ORDER_TOLERANCE * quantity) {
        if (convexity > 0 && !problem.surcharge) cursor.quantity = clamp(quantity + pull, low, high);
        return;
      }
      const mayFall = (quantity * slope * (quantity * slope)) / (2 * convexity);
      if (mayFall < ROUGHNESS * (cursor.cost - problem.tooHigh)) {
        cursor.cost -= mayFall;
        cursor.quantity = clamp(quantity + pull, low, high);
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
      cursor.quantity = clamp(next, low, high);
    }
    throw notConverged();
  }
}
