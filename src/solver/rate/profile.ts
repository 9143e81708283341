import type { Interval } from '../../model/numbers';
import type { Scenario } from '../../model/scenario';
import type { Curve } from '../curve';
import { CarbonRules, hasCarbonRules } from '../order/carbon';
import type { Point } from '../order/problem';
import { OrderSearch } from '../order/search';
import type { ReducedCost } from '../reduced-cost';
import { shortagesOf } from '../shortages';
import { KEPT, type Response, type Shortages } from '../shortages/response';

/** A part of the search: a number of shipments, the ordering cost to charge, and a range of orders. */
export interface Branch {
  readonly shipments: number;
  readonly ordering: number;
  readonly orders: Interval;
}

/** The least cost as a function of the production rate, with the carbon rules and the targets kept. */
export class RateProfile {
  /** The most tonnes before recycling that can keep the cap. */
  readonly mostTonnes: number;
  /** Whether the rate moves what the cap, the allowance or the fill rate permit. Floors then need `relaxedAt`. */
  readonly coupled: boolean;
  private readonly shortages: Shortages;
  private readonly search: OrderSearch;
  private readonly carbon: CarbonRules | undefined;

  /** Every cost includes `offset`, so that costs under different scenarios can be compared. */
  constructor(
    scenario: Scenario,
    readonly terms: ReducedCost,
    readonly offset: number,
  ) {
    this.shortages = shortagesOf(scenario);
    this.search = new OrderSearch(this.shortages);
    this.carbon = hasCarbonRules(scenario) ? new CarbonRules(scenario, this.search) : undefined;
    this.mostTonnes = this.carbon?.limit ?? Infinity;
    this.coupled = this.shortages.shortShare > 0 || (this.carbon !== undefined && terms.emissions.dependOnRate);
  }

  /**
   * The cheapest order of a branch at one rate. Where no order keeps the cap, its cost is infinite.
   * Above `tooHigh`, it may hold a close floor under its cost in place of the cost itself.
   */
  at(branch: Branch, rate: number, tooHigh: number): Point {
    const problem = { cost: this.costAt(branch, rate, 0), orders: branch.orders, rate, surcharge: undefined, tooHigh };
    if (!this.carbon) return this.search.cheapest(problem);
    const point = this.carbon.cheapest(problem, this.terms.emissions.at(branch.shipments, rate));
    return point ?? { rate, quantity: NaN, cost: Infinity, carbonPrice: 0, fillPrice: 0 };
  }

  /** A floor under the cost at this rate: the carbon rules and the fill rate give way to these prices. */
  relaxedAt(branch: Branch, rate: number, { carbonPrice, fillPrice }: Point, tooHigh: number): number {
    const plain = this.costAt(branch, rate, fillPrice * this.shortages.shortShare);
    const cost = this.carbon?.relaxed(plain, this.terms.emissions.at(branch.shipments, rate), carbonPrice) ?? plain;
    return this.search.cheapestUnder({ cost, orders: branch.orders, rate, surcharge: undefined, tooHigh }, fillPrice)
      .cost;
  }

  /** The safety factor and the lever that go with a point. */
  responseAt({ quantity, rate }: Point): Readonly<Response> {
    return this.shortages.respond(quantity, rate, KEPT);
  }

  private costAt({ shipments, ordering }: Branch, rate: number, refund: number): Curve {
    const { terms } = this;
    return { ordering, holding: terms.holding(shipments, rate), constant: terms.byRate(rate) + this.offset - refund };
  }
}
