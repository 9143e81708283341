import type { Interval } from '../../model/numbers';
import type { Scenario } from '../../model/scenario';
import { CarbonRules, hasCarbonRules } from '../order/carbon';
import type { OrderProblem, Point } from '../order/problem';
import { OrderSearch } from '../order/search';
import type { ReducedCost } from '../reduced-cost';
import { shortagesOf } from '../shortages';
import type { Response, Shortages } from '../shortages/response';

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
  /** Whether the rate moves what the cap or the allowance permit. */
  readonly carbonMoves: boolean;
  /** Whether it moves that, or what the fill rate permits. Floors then need `relaxedAt`. */
  readonly coupled: boolean;
  /** Posed anew for each rate, as allocating it would slow a solve by a tenth. */
  private readonly problem = {
    cost: { ordering: NaN, holding: NaN, constant: NaN },
    orders: { low: NaN, high: NaN },
    rate: NaN,
    fillBindsBelow: NaN,
    surcharge: undefined,
    tooHigh: NaN,
  };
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
    this.carbonMoves = this.carbon !== undefined && terms.emissions.dependOnRate;
    this.coupled = this.carbonMoves || this.shortages.shortShare > 0;
  }

  /**
   * The cheapest order of a branch at one rate. Where no order keeps the cap, its cost is infinite.
   * Above `tooHigh`, it may hold a close floor under its cost in place of the cost itself.
   */
  at(branch: Branch, rate: number, tooHigh: number): Point {
    return this.cheapest(branch, this.pose(branch, rate, rate, tooHigh));
  }

  /**
   * A floor under the cost at this rate, by rules that are the same for all rates up to `fastest`. The fill rate is kept
   * only for the orders at which it binds even there, and carbon rules that move give way to one price on every tonne.
   */
  relaxedAt(branch: Branch, rate: number, fastest: number, carbonPrice: number, tooHigh: number): number {
    const problem = this.pose(branch, rate, fastest, tooHigh);
    if (!this.carbonMoves) return this.cheapest(branch, problem).cost;
    const { orders, fillBindsBelow } = problem;
    const cost = this.carbon!.relaxed(problem.cost, this.terms.emissions.at(branch.shipments, rate), carbonPrice);
    return this.search.cheapest({ cost, orders, rate, fillBindsBelow, surcharge: undefined, tooHigh }).cost;
  }

  /** The safety factor and the discount or lost share that go with a point. */
  responseAt(point: Point): Readonly<Response> {
    return this.shortages.respond(point, true);
  }

  private cheapest({ shipments }: Branch, problem: OrderProblem): Point {
    if (!this.carbon) return this.search.cheapest(problem);
    const { rate } = problem;
    const point = this.carbon.cheapest(problem, this.terms.emissions.at(shipments, rate));
    return point ?? { rate, quantity: NaN, cost: Infinity, carbonPrice: 0, slope: NaN, shortages: NaN };
  }

  private pose({ shipments, ordering, orders }: Branch, rate: number, fastest: number, tooHigh: number): OrderProblem {
    const { terms, problem } = this;
    problem.cost.ordering = ordering;
    problem.cost.holding = terms.holding(shipments, rate);
    problem.cost.constant = terms.byRate(rate) + this.offset;
    problem.orders = orders;
    problem.rate = rate;
    problem.fillBindsBelow = this.shortages.fillBindsBelow(fastest);
    problem.tooHigh = tooHigh;
    return problem;
  }
}
