import type { TonnesForm } from '../model/cost/form';
import { chainTonnes, reorderTonnes } from '../model/cost/generated';
import { honours } from '../model/limits';
import { clamp, type Interval } from '../model/numbers';
import type { Scenario } from '../model/scenario';
import { cleanestRate } from '../model/checks/unit-emissions';
import { bestOrder, type Curve, leastValue } from './curve';
import { floorBetween, type Sample } from './rate/floor';
import { COST_TOLERANCE } from './tolerances';

/** Storage may emit less and less as the line speeds up. The search for the least ends at this multiple of its slowest. */
const FASTEST = 1e6;

/** An order and a rate, with the tonnes that they emit as its cost. */
export interface Cleanest extends Sample {
  readonly quantity: number;
}

/** Tonnes a year before recycling: deliveries/Q + perUnit(n, P)·Q + bySpeed(P). They never fall as n rises. */
export class Emissions {
  readonly form: TonnesForm;
  readonly dependOnRate: boolean;

  constructor(private readonly scenario: Scenario) {
    const form = (this.form = (scenario.model === 'R' ? reorderTonnes : chainTonnes)(scenario.given));
    this.dependOnRate =
      form.wear !== 0 || form.wearSquared !== 0 || form.holdingSlow !== 0 || form.batchHoldingSlow !== 0;
  }

  at(shipments: number, rate: number): Curve {
    return { ordering: this.form.perDelivery, holding: this.perUnit(shipments, rate), constant: this.bySpeed(rate) };
  }

  bySpeed(rate: number): number {
    const { constant, wear, wearSquared } = this.form;
    return Math.max(0, constant + (wear + wearSquared * rate) * rate);
  }

  /** The most that they add to the weight of 1/x in a curvature, for P = 1/x up to `rate`. */
  sag(rate: number): number {
    return this.form.wear + 3 * this.form.wearSquared * rate;
  }

  /** A floor under the emissions of every order at every rate between two. */
  floorBetween(shipments: number, orders: Interval, slow: number, fast: number): Sample {
    return floorBetween(
      this.cleanestAt(shipments, orders, slow),
      this.cleanestAt(shipments, orders, fast),
      this.sag(fast),
    );
  }

  /** The order and the rate that emit least. */
  cleanest(shipments: number, orders: Interval, rates: Interval): Cleanest {
    if (this.slowness(shipments) === 0) return this.cleanestAt(shipments, orders, this.cleanestRate(rates));
    const slowest = this.cleanestAt(shipments, orders, rates.low);
    const fastest = this.cleanestAt(shipments, orders, Math.min(rates.high, FASTEST * rates.low));
    let best = slowest.cost <= fastest.cost ? slowest : fastest;
    const refine = (slow: Cleanest, fast: Cleanest): void => {
      if (fast.rate < slow.rate * (1 + Math.sqrt(COST_TOLERANCE))) return;
      if (!(floorBetween(slow, fast, this.sag(fast.rate)).cost < best.cost * (1 - COST_TOLERANCE))) return;
      const middle = this.cleanestAt(shipments, orders, Math.sqrt(slow.rate * fast.rate));
      if (middle.cost < best.cost) best = middle;
      refine(slow, middle);
      refine(middle, fast);
    };
    refine(slowest, fastest);
    return best;
  }

  /** An interval that holds every rate at which some order keeps within `limit`. Without storage, it holds no others. */
  ratesWithin(limit: number, shipments: number, orders: Interval, rates: Interval): Interval | undefined {
    if (limit === Infinity) return rates;
    const { perDelivery, constant, wear: linear, wearSquared: quadratic } = this.form;
    const holding = this.perUnit(shipments, this.slowness(shipments) > 0 ? rates.high : rates.low);
    const byOrder = leastValue({ ordering: perDelivery, holding, constant: 0 }, orders);
    const cleanest = this.cleanestRate(rates);
    if (!honours('max', limit, byOrder + this.bySpeed(cleanest))) return undefined;
    if (linear === 0 && quadratic === 0) return rates;
    const room = limit - byOrder - constant;
    // The roots of quadratic·P² + linear·P = room, in the form that also holds when quadratic is 0.
    const spread = Math.abs(linear) + Math.sqrt(Math.max(0, linear * linear + 4 * quadratic * room));
    const low = linear < 0 ? (-2 * room) / spread : 0;
    const high = linear < 0 ? spread / (2 * Math.abs(quadratic)) : (2 * room) / spread;
    return { low: clamp(low, rates.low, cleanest), high: clamp(high, cleanest, rates.high) };
  }

  private cleanestRate(rates: Interval): number {
    return this.dependOnRate ? cleanestRate(this.scenario.inputs, rates) : rates.low;
  }

  private cleanestAt(shipments: number, orders: Interval, rate: number): Cleanest {
    const curve = this.at(shipments, rate);
    return { rate, quantity: bestOrder(curve, orders), cost: leastValue(curve, orders) };
  }

  private slowness(shipments: number): number {
    return this.form.holdingSlow + shipments * this.form.batchHoldingSlow;
  }

  private perUnit(shipments: number, rate: number): number {
    return this.form.holding + shipments * this.form.batchHolding + this.slowness(shipments) / rate;
  }
}
