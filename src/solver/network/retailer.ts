import { ROUNDING } from '../../model/limits';
import { clamp, type Interval } from '../../model/numbers';
import type { Scenario } from '../../model/scenario';
import { type Curve, interpolant, leastValue, lowestPoint, valueAt } from '../curve';
import { ReducedCost } from '../reduced-cost';
import { shortagesOf } from '../shortages';
import type { Response, Shortages } from '../shortages/response';

/**
 * What a retailer may choose from. Over a stretch of cycles it is every number of deliveries that suits some cycle
 * inside, with the fill rate kept only where it binds throughout. That understates the cost, and keeps it concave.
 */
export interface Scope {
  readonly cycles: Interval;
  /** The fastest production rate in question, at which it is judged where the fill rate binds. */
  readonly fastest: number;
}

export interface Deliveries {
  readonly shipments: number;
  readonly cost: number;
}

interface Probe extends Deliveries {
  readonly quantity: number;
  readonly shortages: number;
}

const NONE: Deliveries = { shipments: NaN, cost: Infinity };

/** One retailer of a network: its own terms, and what the manufacturer holds for it. */
export class Retailer {
  readonly demand: number;
  /** Whether its scope can differ from one cycle or rate to the next. */
  readonly constrained: boolean;
  readonly hasFillTarget: boolean;
  private readonly terms: ReducedCost;
  private readonly shortages: Shortages;
  /** The latest best order, which makes a close start. */
  private usualOrder: number;

  constructor(
    readonly scenario: Scenario,
    /** Its part of the demand, and so of the line's output. */
    readonly share: number,
    readonly orders: Interval,
    readonly shipments: Interval,
  ) {
    this.demand = scenario.given.D;
    this.terms = new ReducedCost(scenario);
    this.shortages = shortagesOf(scenario);
    this.hasFillTarget = this.shortages.shortShare > 0;
    this.constrained = this.hasFillTarget || orders.low > 0 || orders.high < Infinity;
    this.usualOrder = Math.sqrt(this.terms.ordering(1) / this.terms.holding(1, this.demand));
  }

  /** The cycles outside which no number of deliveries keeps its limits. */
  cycles(): Interval {
    const { orders, shipments, demand } = this;
    return { low: (orders.low * shipments.low) / demand, high: (orders.high * shipments.high) / demand };
  }

  /** A floor under its cost, as a curve in the cycle. */
  floorAt(rate: number): Curve {
    const { terms, demand } = this;
    const { low, high } = this.shipments;
    const perUnit = Math.min(
      terms.holding(low, rate * this.share) / low,
      terms.holding(high, rate * this.share) / high,
    );
    return { ordering: (terms.ordering(low) * low) / demand, holding: perUnit * demand, constant: 0 };
  }

  /** A floor under its cost at every cycle and every rate of a range. */
  leastCost({ low, high }: Interval): number {
    const { terms, share, shipments } = this;
    const holding = terms.leastHolding(shipments.low, low * share, high * share);
    return leastValue({ ordering: terms.ordering(shipments.low), holding, constant: 0 }, this.orders);
  }

  /** The cost has a corner where the fill rate starts to set k, so each side of it is searched apart. */
  cheapest(cycle: number, rate: number, { cycles, fastest }: Scope): Deliveries {
    const { orders, shipments, demand } = this;
    // A single cycle includes its limits. A stretch leaves out what suits only an end of it.
    const slack = cycles.low === cycles.high ? 1 + ROUNDING : 1 - ROUNDING;
    const first = Math.max(shipments.low, Math.ceil((demand * cycles.low) / (orders.high * slack)));
    const last = Math.min(shipments.high, Math.floor((demand * cycles.high * slack) / orders.low));
    const firstKept = Math.ceil((demand * cycles.high * (1 - ROUNDING)) / this.corner(fastest));
    const free = this.among(first, Math.min(last, firstKept - 1), cycle, rate, false, NONE);
    const best = this.among(Math.max(first, firstKept), last, cycle, rate, true, free);
    if (best !== NONE) this.usualOrder = (demand * cycle) / best.shipments;
    return best;
  }

  /** The cycles at which this many deliveries meet a limit on the order, or the fill rate's corner. */
  breakpoints(shipments: number, fastest: number): number[] {
    return [this.orders.low, this.orders.high, this.corner(fastest)].map((order) => (order * shipments) / this.demand);
  }

  responseAt(quantity: number, rate: number): Readonly<Response> {
    return this.shortages.respond({ quantity, rate: rate * this.share }, true);
  }

  private corner(rate: number): number {
    return this.shortages.fillBindsBelow(rate * this.share);
  }

  /** Branch and bound over whole deliveries. Q·G is concave in Q², which gives a floor between any two probes. */
  private among(
    first: number,
    last: number,
    cycle: number,
    itemRate: number,
    fillKept: boolean,
    best: Deliveries,
  ): Deliveries {
    if (first > last) return best;
    const { terms } = this;
    const [batch, rate] = [this.demand * cycle, itemRate * this.share];
    const perShipment = terms.holding(2, rate) - terms.holding(1, rate);
    const holding = terms.holding(1, rate) - perShipment;

    const probe = (shipments: number): Probe => {
      const quantity = batch / shipments;
      const shortages = this.shortages.respond({ quantity, rate }, fillKept).cost;
      const cost = terms.ordering(shipments) / quantity + terms.holding(shipments, rate) * quantity + shortages;
      const found = { shipments, cost, quantity, shortages };
      if (cost < best.cost) best = found;
      return found;
    };

    const refine = (fewer: Probe | undefined, more: Probe | undefined): void => {
      const counts = { low: fewer ? fewer.shipments + 1 : first, high: more ? more.shipments - 1 : last };
      if (counts.low > counts.high) return;
      const shortages = shortagesBetween(fewer, more, fillKept);
      // Transport grows with n², and stands here as its tangent at a probe.
      const touch = (fewer && !(more && more.cost < fewer.cost) ? fewer : more)!.shipments;
      const floor = {
        ordering: (holding + shortages.holding) * batch,
        holding: (terms.perDelivery + 2 * terms.perShipment * touch + shortages.ordering) / batch,
        constant: perShipment * batch - (terms.perShipment * touch * touch) / batch,
      };
      const lowest = lowestPoint(floor, counts);
      if (!(valueAt(floor, lowest) < best.cost)) return;
      const middle = probe(Math.round(lowest));
      refine(fewer, middle);
      refine(middle, more);
    };

    const start = probe(Math.round(clamp(batch / this.usualOrder, first, last)));
    refine(undefined, start);
    refine(start, undefined);
    return best;
  }
}

/** A floor under G beyond one probe, or between two. Q·G is 0 or more, and rises with Q unless the fill rate holds k. */
function shortagesBetween(fewer: Probe | undefined, more: Probe | undefined, fillKept: boolean): Curve {
  if (fewer) return interpolant(more?.quantity ?? 0, more?.shortages ?? 0, fewer.quantity, fewer.shortages);
  return { ordering: fillKept ? 0 : more!.shortages * more!.quantity, holding: 0, constant: 0 };
}
