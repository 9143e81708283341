import { failureCoefficients } from '../model/cost';
import { planningDemand } from '../model/fuzzy';
import type { Inputs } from '../model/inputs';
import type { Model } from '../model/models';
import { clamp, type Interval } from './region';

/**
 * The cost, grouped by how it depends on the order Q (docs/method.md):
 *
 *     ordering(n)/Q + holding(n, P)·Q + production(P) + shortages(Q, P) + penalty
 *
 * Terms that no decision moves are left out, so that they cannot drown a small difference.
 */
export class ReducedCost {
  readonly demand: number;
  /** production(P) is running/P + wear·P, and the price of speed-dependent emissions. */
  readonly running: number;
  readonly wear: number;
  /** Each shipment adds flat + slow/P + fast·P to holding(n, P), besides the manufacturer's stock. */
  private readonly flat: number;
  private readonly slow: number;
  readonly fast: number;

  /** K is perDelivery + perBatch/n + transport·n. */
  readonly perDelivery: number;
  readonly perBatch: number;
  readonly transport: number;
  private readonly retailerHolding: number;
  private readonly manufacturerHolding: number;

  constructor(inputs: Inputs, model: Model) {
    const demand = planningDemand(inputs);
    const { linear, quadratic } = failureCoefficients(inputs, model);
    const defects = (demand * inputs.defect_share) / 2;
    const perDefect = inputs.rework_cost + inputs.rework_unit_energy;
    const perReworkYear = inputs.rework_idle_energy / inputs.rework_speed;
    this.demand = demand;
    this.perDelivery = inputs.ordering_cost;
    this.perBatch = inputs.setup_cost;
    this.transport = inputs.fixed_transport_cost;
    this.retailerHolding = inputs.retailer_holding_cost;
    this.manufacturerHolding = inputs.manufacturer_holding_cost;
    this.running = demand * (inputs.production_fixed_cost + inputs.production_idle_energy);
    this.wear = demand * inputs.production_wear_cost;
    this.flat =
      demand * inputs.emission_factor * inputs.emission_price +
      defects * (linear * perDefect + quadratic * perReworkYear);
    this.slow = defects * linear * perReworkYear;
    this.fast = defects * quadratic * perDefect;
  }

  /** K·D̂. */
  ordering(shipments: number): number {
    return this.demand * (this.perDelivery + this.perBatch / shipments + this.transport * shipments);
  }

  /** The least of ordering(n) from `first` to `last` shipments. */
  leastOrdering(first: number, last: number): number {
    if (this.perBatch <= this.transport * first * first) return this.ordering(first);
    return this.ordering(Math.min(last, Math.sqrt(this.perBatch / this.transport)));
  }

  /** h. It never falls as n rises, because P ≥ D̂. */
  holding(shipments: number, rate: number): number {
    return this.leastHolding(shipments, rate, rate);
  }

  /** A floor under holding(n, P) for every P from `slowest` to `fastest`. */
  leastHolding(shipments: number, slowest: number, fastest: number): number {
    const stock = 1 + (shipments - 2) * (1 - this.demand / (shipments > 2 ? slowest : fastest));
    const perShipment = this.flat + this.slow / fastest + this.fast * slowest;
    return (this.retailerHolding + this.manufacturerHolding * stock) / 2 + shipments * perShipment;
  }

  /** The coefficient of 1/P in holding(n, P). It is negative for large n, which is what makes a second valley. */
  holdingBySlowness(shipments: number): number {
    return shipments * this.slow - (this.manufacturerHolding * this.demand * (shipments - 2)) / 2;
  }

  /** The rate in a range at which production(P) is least. */
  easiestRate({ low, high }: Interval): number {
    return clamp(Math.sqrt(this.running / this.wear), low, high);
  }

  production(rate: number): number {
    return this.running / rate + this.wear * rate;
  }
}
