import { outOfScale } from '../../model/notes';
import { clamp } from '../../model/numbers';
import { valueAt } from '../curve';
import { type FillRule, KEPT, type Shortages } from '../shortages/response';
import { notConverged } from '../tolerances';
import type { OrderProblem, Probe } from './problem';
import { deepestValley } from './valleys';

/** The cost is flat at its minimum, so this error in Q leaves about its square in the cost. */
const ORDER_TOLERANCE = 5e-8;
const NO_ROOM = 1 + 1e-14;
/** A cost that is plainly too high need only be known to this share of its excess. */
const ROUGHNESS = 0.05;
/** For a whole solve, so that absurd inputs cannot hold Excel up. Ordinary ones need about 40. */
const MAX_EVALUATIONS = 4_000_000;
const MAX_STEPS = 300;
const SECANT_STEPS = 12;
const MAX_STRIDE = 8;

/** The least of (t + 1/t)/max(1, √t): how far s can gain on the plain terms, away from their own minimum. */
const PLAIN_CONVEXITY = 1.75;

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** The cheapest order at one rate. It keeps state between calls for speed, and none of it shows outside. */
export class OrderSearch {
  /** The latest optimum over its plain EOQ. It barely moves between calls, so it makes a close start. */
  private stretch = 1;
  private evaluations = 0;
  private readonly latest: Mutable<Omit<Probe, 'rate' | 'quantity'>> = {
    cost: NaN,
    slope: NaN,
    shortages: NaN,
    fillPrice: NaN,
    carbonPrice: NaN,
  };

  constructor(private readonly shortages: Shortages) {}

  /** The cost has a corner where the fill rate starts to set k, so each side of it is searched apart. */
  cheapest(problem: OrderProblem): Probe {
    const { low, high } = problem.orders;
    const corner = this.shortages.fillBindsBelow(problem.rate);
    if (corner <= low) return this.cheapestUnder(problem, 0);
    if (corner >= high) return this.cheapestUnder(problem, KEPT);
    if (!(corner < high)) throw outOfScale();
    const above = this.cheapestUnder({ ...problem, orders: { low: corner, high } }, 0);
    const below = this.cheapestUnder({ ...problem, orders: { low, high: corner } }, KEPT);
    return below.cost < above.cost ? below : above;
  }

  /** The same over a range in which the cost has no corner that could be a minimum. */
  cheapestUnder(problem: OrderProblem, fill: FillRule): Probe {
    const { ordering, holding } = problem.cost;
    const { low, high } = problem.orders;
    const plain = Math.sqrt(ordering / holding);
    const convexity = Math.max(0, PLAIN_CONVEXITY * holding * plain - this.shortages.bend(plain, problem.rate));
    const found = this.descend(problem, fill, low, high, clamp(plain * this.stretch, low, high), convexity);
    if (found.quantity > low && found.quantity < high && plain > 0) this.stretch = found.quantity / plain;
    return convexity > 0 || low === high ? found : this.deepest(problem, fill, found);
  }

  private deepest(problem: OrderProblem, fill: FillRule, found: Probe): Probe {
    const probe = (quantity: number): Probe => {
      this.evaluate(problem, fill, quantity);
      return this.kept(problem, quantity, 0);
    };
    const descend = (low: number, high: number, start: number): Probe =>
      this.descend(problem, fill, low, high, start, 0);
    return deepestValley(problem, { smooth: this.shortages.smooth, probe, descend }, found);
  }

  /** Fills `latest` in, and returns how far the first-order condition would move Q. */
  private evaluate({ cost, rate, surcharge }: OrderProblem, fill: FillRule, quantity: number): number {
    if (++this.evaluations > MAX_EVALUATIONS) throw notConverged();
    const { latest } = this;
    const response = this.shortages.respond(quantity, rate, fill);
    let falling = cost.ordering + response.falling;
    let rising = cost.holding + response.rising;
    latest.cost = cost.ordering / quantity + cost.holding * quantity + cost.constant + response.cost;
    latest.shortages = response.cost;
    latest.fillPrice = response.fillPrice;
    latest.carbonPrice = 0;
    if (surcharge) {
      const excess = Math.max(0, valueAt(surcharge.tonnes, quantity) - surcharge.knee);
      latest.carbonPrice = 2 * surcharge.stiffness * excess;
      latest.cost += surcharge.stiffness * excess * excess;
      falling += latest.carbonPrice * surcharge.tonnes.ordering;
      rising += latest.carbonPrice * surcharge.tonnes.holding;
    }
    latest.slope = rising - falling / (quantity * quantity);
    const pull = Math.sqrt(falling / rising) - quantity;
    if (!Number.isFinite(latest.cost + pull)) throw outOfScale();
    return pull;
  }

  private kept({ rate }: OrderProblem, quantity: number, mayFall: number): Probe {
    const { cost, slope, shortages, fillPrice, carbonPrice } = this.latest;
    return { rate, quantity, cost: cost - mayFall, carbonPrice, fillPrice, slope, shortages };
  }

  /**
   * Follows the slope from `start` to the bottom of its valley, by secant steps inside a shrinking bracket.
   * `convexity` is a floor under the cost's second derivative in ln Q, or 0 where none is known.
   */
  private descend(
    problem: OrderProblem,
    fill: FillRule,
    low: number,
    high: number,
    start: number,
    convexity: number,
  ): Probe {
    const { latest } = this;
    let below = 0;
    let above = Infinity;
    let quantity = start;
    let lastQuantity = 0;
    let lastPull = 0;
    for (let step = 0; step < MAX_STEPS; step++) {
      const pull = this.evaluate(problem, fill, quantity);
      if (quantity === (pull > 0 ? high : low) || above < below * NO_ROOM) return this.kept(problem, quantity, 0);
      if (Math.abs(pull) <= ORDER_TOLERANCE * quantity)
        return this.kept(
          problem,
          convexity > 0 && !problem.surcharge ? clamp(quantity + pull, low, high) : quantity,
          0,
        );
      const mayFall = (quantity * latest.slope * (quantity * latest.slope)) / (2 * convexity);
      if (mayFall < ROUGHNESS * (latest.cost - problem.tooHigh)) return this.kept(problem, quantity, mayFall);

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
}
