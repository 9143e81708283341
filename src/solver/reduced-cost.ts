import { chainCost, reorderCost } from '../model/cost/generated';
import { clamp, type Interval } from '../model/numbers';
import type { Scenario } from '../model/scenario';
import { largerRoot } from './curve';
import { Emissions } from './emissions';

/**
 * The cost with the price of emissions, grouped by how it depends on the order Q (docs/method.md):
 *
 *     ordering(n)/Q + holding(n, P)·Q + byRate(P)
 *
 * Shortages, recycling and the penalty come on top.
 */
export class ReducedCost {
  readonly emissions: Emissions;
  /** What no decision moves. It is left out, so that it cannot drown a small difference. */
  readonly fixed: number;
  /** ordering(n) is perDelivery + perBatch/n + perShipment·n. */
  readonly perDelivery: number;
  readonly perBatch: number;
  readonly perShipment: number;
  /** production(P) is running/P + wear·P. */
  readonly running: number;
  readonly wear: number;
  /** holding(n, P) is flat + slow/P + n·(batchFlat + batchSlow/P + batchFast·P). */
  private readonly flat: number;
  private readonly slow: number;
  private readonly batchFlat: number;
  private readonly batchSlow: number;
  readonly batchFast: number;
  readonly carbonPrice: number;

  constructor(scenario: Scenario) {
    const cost = (scenario.model === 'R' ? reorderCost : chainCost)(scenario.given);
    const price = (this.carbonPrice = scenario.given.Ec);
    const { form: tonnes } = (this.emissions = new Emissions(scenario));
    this.fixed = cost.constant;
    this.perDelivery = cost.perDelivery + price * tonnes.perDelivery;
    this.perBatch = cost.perBatch;
    this.perShipment = cost.perShipment;
    this.running = cost.running;
    this.wear = cost.wear;
    this.flat = cost.holding + price * tonnes.holding;
    this.slow = cost.holdingSlow + price * tonnes.holdingSlow;
    this.batchFlat = cost.batchHolding + price * tonnes.batchHolding;
    this.batchSlow = cost.batchHoldingSlow + price * tonnes.batchHoldingSlow;
    this.batchFast = cost.batchHoldingFast;
  }

  /** K·D̂. */
  ordering(shipments: number): number {
    return this.perDelivery + this.perBatch / shipments + this.perShipment * shipments;
  }

  /** The least of ordering(n) from `first` to `last` shipments. */
  leastOrdering(first: number, last: number): number {
    if (this.perBatch <= this.perShipment * first * first) return this.ordering(first);
    return this.ordering(Math.min(last, Math.sqrt(this.perBatch / this.perShipment)));
  }

  /** h. It never falls as n rises, because P ≥ D̂. */
  holding(shipments: number, rate: number): number {
    return this.leastHolding(shipments, rate, rate);
  }

  /** A floor under holding(n, P) for every P from `slowest` to `fastest`. */
  leastHolding(shipments: number, slowest: number, fastest: number): number {
    const slowness = this.holdingBySlowness(shipments);
    return (
      this.flat +
      shipments * (this.batchFlat + this.batchFast * slowest) +
      slowness / (slowness < 0 ? slowest : fastest)
    );
  }

  /** The coefficient of 1/P in holding(n, P). It is negative for large n, which is what makes a second valley. */
  holdingBySlowness(shipments: number): number {
    return this.slow + shipments * this.batchSlow;
  }

  /** The rate in a range at which production(P) is least. */
  easiestRate({ low, high }: Interval): number {
    return clamp(Math.sqrt(this.running / this.wear), low, high);
  }

  /** The rates in a range at which production(P) is within a budget, or else the easiest. */
  ratesWithin(budget: number, rates: Interval): Interval {
    const easiest = this.easiestRate(rates);
    const root = largerRoot(this.wear, budget, this.running);
    return {
      low: clamp(this.running / root, rates.low, easiest),
      high: this.wear > 0 ? clamp(root / this.wear, easiest, rates.high) : rates.high,
    };
  }

  production(rate: number): number {
    return this.running / rate + this.wear * rate;
  }

  byRate(rate: number): number {
    return this.production(rate) + this.carbonPrice * this.emissions.bySpeed(rate);
  }
}
