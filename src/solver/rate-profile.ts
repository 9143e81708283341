import type { Inputs } from '../model/inputs';
import type { Model } from '../model/models';
import { outOfScale } from '../model/notes';
import { CarbonRules } from './carbon';
import { OrderSearch } from './order-search';
import { ReducedCost } from './reduced-cost';
import { clamp } from './region';
import { ShortageResponse } from './shortage';

/** A part of the search: a number of shipments, the ordering cost to charge, and a range of orders. */
export interface Branch {
  readonly shipments: number;
  readonly ordering: number;
  readonly low: number;
  readonly high: number;
}

/** The cheapest order of a branch at one rate. */
export interface Point {
  readonly rate: number;
  readonly quantity: number;
  readonly cost: number;
  /** The extra price per tonne at which this order would be chosen with no cap or allowance. */
  readonly shadowPrice: number;
}

/** The least cost as a function of the production rate, with the carbon rules applied. */
export class RateProfile {
  readonly terms: ReducedCost;
  readonly carbon: CarbonRules;
  readonly shortages: ShortageResponse;
  /** Above this cost, a point may hold a close floor under its cost in place of the cost itself. */
  tooHigh = Infinity;
  private readonly orders: OrderSearch;

  constructor(inputs: Inputs, model: Model) {
    this.terms = new ReducedCost(inputs, model);
    this.carbon = new CarbonRules(inputs, this.terms.demand);
    this.shortages = new ShortageResponse(inputs, model, this.terms.demand);
    this.orders = new OrderSearch(this.shortages);
  }

  /** The rate must be one at which the branch's least order keeps under the cap. */
  at(branch: Branch, rate: number): Point {
    const { carbon } = this;
    const { shipments, low } = branch;
    const bySpeed = carbon.bySpeed(rate);
    const capped = carbon.cap < Infinity && carbon.perBatchUnit > 0;
    const high = capped ? clamp(carbon.orderWithin(carbon.cap, shipments, bySpeed), low, branch.high) : branch.high;
    if (high === 0) return { rate, quantity: 0, cost: Infinity, shadowPrice: 0 };

    const free = carbon.penalty > 0 ? carbon.orderWithin(carbon.allowance, shipments, bySpeed) : Infinity;
    if (free >= high) return this.priced(branch, rate, 0, low, high, Infinity);
    const over = this.priced(branch, rate, carbon.penalty, Math.max(low, free), high, Infinity);
    if (free <= low) return over;
    const under = this.priced(branch, rate, 0, low, free, carbon.penalty);
    return over.cost < under.cost && over.quantity > free ? over : under;
  }

  /** A floor under the cost at this rate: the cap and the allowance give way to one price on every tonne. */
  relaxedAt(branch: Branch, rate: number, price: number): number {
    return this.priced(branch, rate, price, branch.low, branch.high, price).cost;
  }

  private priced(branch: Branch, rate: number, price: number, low: number, high: number, topPrice: number): Point {
    const { terms, carbon, orders } = this;
    const tonnesPerUnit = carbon.perBatchUnit * branch.shipments;
    const byRate = terms.production(rate) + ((carbon.price + price) * carbon.bySpeed(rate) - carbon.refund(price));
    orders.ordering = branch.ordering;
    orders.holding = terms.holding(branch.shipments, rate) + price * tonnesPerUnit;
    orders.rate = rate;
    orders.tooHigh = this.tooHigh - byRate;
    orders.minimise(low, high);
    const cost = orders.cost + byRate;
    if (!Number.isFinite(cost)) throw outOfScale();
    const heldByCarbon = orders.quantity === high && high < branch.high;
    const shadowPrice = heldByCarbon ? clamp(price - orders.slope / tonnesPerUnit, price, topPrice) : price;
    return { rate, quantity: orders.quantity, cost, shadowPrice };
  }
}
