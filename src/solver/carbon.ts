import type { Inputs } from '../model/inputs';
import { honours } from '../model/limits';
import { clamp, cleanestRate, type Interval } from './region';

/** The carbon rules, as the search needs them. Emissions are perBatchUnit·n·Q + bySpeed(P) tonnes a year. */
export class CarbonRules {
  readonly perBatchUnit: number;
  readonly cap: number;
  readonly allowance: number;
  readonly penalty: number;
  /** Whether the rate moves the order at which the cap or the penalty begins. */
  readonly couplesRate: boolean;
  readonly price: number;
  /** bySpeed(P) is base + linear·P + quadratic·P². */
  private readonly base: number;
  private readonly linear: number;
  private readonly quadratic: number;

  constructor(
    private readonly inputs: Inputs,
    demand: number,
  ) {
    const { max_emissions = 0, emission_allowance = 0, emission_penalty = 0 } = inputs;
    this.price = inputs.emission_price;
    this.base = demand * (inputs.emission_base ?? 0);
    this.linear = demand * (inputs.emission_rate_linear ?? 0);
    this.quadratic = demand * (inputs.emission_rate_quadratic ?? 0);
    this.perBatchUnit = demand * inputs.emission_factor;
    this.cap = max_emissions || Infinity;
    this.allowance = emission_allowance;
    this.penalty = emission_allowance < this.cap ? emission_penalty : 0;
    const dependsOnSpeed = this.linear !== 0 || this.quadratic !== 0;
    this.couplesRate = dependsOnSpeed && (max_emissions > 0 || this.penalty > 0);
  }

  bySpeed(rate: number): number {
    return Math.max(0, this.base + (this.linear + this.quadratic * rate) * rate);
  }

  cleanestRate(rates: Interval): number {
    return cleanestRate(this.inputs, rates);
  }

  /** The largest order that emits no more than `tonnes`. It is negative where none does. */
  orderWithin(tonnes: number, shipments: number, bySpeed: number): number {
    if (this.perBatchUnit === 0) return bySpeed <= tonnes ? Infinity : -1;
    return (tonnes - bySpeed) / (this.perBatchUnit * shipments);
  }

  /** The rates at which this batch keeps under the cap, if there are any. */
  ratesUnderCap(batch: number, rates: Interval): Interval | undefined {
    if (this.cap === Infinity) return rates;
    const { linear, quadratic } = this;
    const cleanest = this.cleanestRate(rates);
    if (!honours('max', this.cap, this.perBatchUnit * batch + this.bySpeed(cleanest))) return undefined;
    if (!this.couplesRate) return rates;
    const room = this.cap - this.perBatchUnit * batch - this.base;
    // The roots of quadratic·P² + linear·P = room, in the form that also holds when quadratic is 0.
    const spread = Math.abs(linear) + Math.sqrt(Math.max(0, linear * linear + 4 * quadratic * room));
    const low = linear < 0 ? (-2 * room) / spread : 0;
    const high = linear < 0 ? spread / (2 * Math.abs(quadratic)) : (2 * room) / spread;
    return { low: clamp(low, rates.low, cleanest), high: clamp(high, cleanest, rates.high) };
  }

  /** Charging `price` on every tonne and refunding this sum never costs more than the penalty and the cap do. */
  refund(price: number): number {
    return price <= this.penalty
      ? price * this.allowance
      : this.penalty * this.allowance + (price - this.penalty) * this.cap;
  }

  /** The most that one dollar a tonne adds to the weight of 1/x in the cost's curvature, for P = 1/x up to `rate`. */
  curvature(rate: number): number {
    return this.linear + 3 * this.quadratic * rate;
  }
}
