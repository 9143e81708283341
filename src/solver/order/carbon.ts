import { clamp, type Interval } from '../../model/numbers';
import { Recycling } from '../../model/choices/recycling';
import type { Scenario } from '../../model/scenario';
import { type Curve, ordersWithin, priced, slopeAt } from '../curve';
import { cheaper, type OrderProblem, type Point } from './problem';
import type { OrderSearch } from './search';

export function hasCarbonRules({ inputs }: Scenario): boolean {
  return Boolean(inputs.max_emissions || inputs.emission_penalty);
}

/**
 * The cap and the penalty, with recycling as a way to meet them. What they add to the cost is a convex function of the
 * tonnes before recycling. It is smooth on each side of where the penalty starts, so each side is searched apart.
 */
export class CarbonRules {
  /** The most tonnes before recycling that can keep the cap. */
  readonly limit: number;
  private readonly cap: number;
  private readonly allowance: number;
  private readonly penalty: number;
  private readonly recycling: Recycling;

  constructor(
    scenario: Scenario,
    private readonly search: OrderSearch,
  ) {
    const { emission_allowance: allowance, emission_penalty: penalty } = scenario.given;
    this.recycling = new Recycling(scenario);
    this.cap = scenario.inputs.max_emissions || Infinity;
    this.limit = this.cap + this.recycling.most * this.recycling.tonnes;
    this.allowance = allowance;
    this.penalty = allowance < this.cap ? penalty : 0;
  }

  /** The cheapest order that keeps the cap, if there is one. */
  cheapest(problem: OrderProblem, tonnes: Curve): Point | undefined {
    const { allowance, cap, penalty, recycling } = this;
    const allowed = ordersWithin(tonnes, this.limit, problem.orders);
    if (!allowed) return undefined;
    if (penalty === 0) return this.within(problem, tonnes, allowed, 0, cap);
    const free = ordersWithin(tonnes, allowance + recycling.shareAt(penalty) * recycling.tonnes, allowed);
    if (!free) return this.within(problem, tonnes, allowed, penalty, cap);

    const under = this.within(problem, tonnes, free, 0, allowance);
    const smaller = allowed.low < free.low ? this.paying(problem, tonnes, allowed.low, free.low) : under;
    const larger = free.high < allowed.high ? this.paying(problem, tonnes, free.high, allowed.high) : under;
    return cheaper(cheaper(under, smaller), larger);
  }

  /** The cost with `price` on every tonne in place of the rules, less a refund that keeps it from ever exceeding theirs. */
  relaxed(cost: Curve, tonnes: Curve, price: number): Curve {
    const { allowance, cap, penalty, recycling } = this;
    const refund = price <= penalty ? price * allowance : penalty * allowance + (price - penalty) * cap;
    const gain = recycling.tonnes > 0 ? recycling.gainAt(price) - recycling.gainAt(0) : 0;
    return priced(cost, tonnes, price, -gain - refund);
  }

  private paying(problem: OrderProblem, tonnes: Curve, low: number, high: number): Point {
    return this.within(problem, tonnes, { low, high }, this.penalty, this.cap);
  }

  /** Over these orders each tonne costs `price`, and those above `limit` must be recycled away. */
  private within(problem: OrderProblem, tonnes: Curve, orders: Interval, price: number, limit: number): Point {
    const { recycling } = this;
    const share = recycling.shareAt(price);
    const flexible = recycling.tonnes > 0 && share < recycling.most && limit < Infinity;
    const found = this.search.cheapest({
      cost: this.relaxed(problem.cost, tonnes, price),
      orders,
      rate: problem.rate,
      fillBindsBelow: problem.fillBindsBelow,
      surcharge: flexible
        ? { tonnes, knee: limit + share * recycling.tonnes, stiffness: recycling.stiffness() }
        : undefined,
      tooHigh: problem.tooHigh,
    });
    const { rate, quantity, cost, slope, shortages } = found;
    const atAnEnd = quantity === orders.low || quantity === orders.high;
    const heldByCarbon = atAnEnd && quantity !== problem.orders.low && quantity !== problem.orders.high;
    const shadow = price + found.carbonPrice - (heldByCarbon ? slope / slopeAt(tonnes, quantity) : 0);
    const carbonPrice = clamp(
      Number.isFinite(shadow) ? shadow : price,
      0,
      this.cap < Infinity ? Infinity : this.penalty,
    );
    return { rate, quantity, cost, carbonPrice, slope, shortages };
  }
}
