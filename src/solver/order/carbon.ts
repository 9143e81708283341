import { clamp, type Interval } from '../../model/numbers';
import { Recycling } from '../../model/recycling';
import type { Scenario } from '../../model/scenario';
import { type Curve, ordersWithin, priced, slopeAt } from '../curve';
import type { OrderProblem, Point } from './problem';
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

    let best = this.within(problem, tonnes, free, 0, allowance);
    for (const [low, high] of [
      [allowed.low, free.low],
      [free.high, allowed.high],
    ] as const) {
      const paying = low < high ? this.within(problem, tonnes, { low, high }, penalty, cap) : best;
      if (paying.cost < best.cost && (paying.quantity < free.low || paying.quantity > free.high)) best = paying;
    }
    return best;
  }

  /** The cost with `price` on every tonne in place of the rules, less a refund that keeps it from ever exceeding theirs. */
  relaxed(cost: Curve, tonnes: Curve, price: number): Curve {
    const { allowance, cap, penalty, recycling } = this;
    const refund = price <= penalty ? price * allowance : penalty * allowance + (price - penalty) * cap;
    return priced(cost, tonnes, price, recycling.gainAt(0) - recycling.gainAt(price) - refund);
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
      surcharge: flexible
        ? { tonnes, knee: limit + share * recycling.tonnes, stiffness: recycling.stiffness() }
        : undefined,
      tooHigh: problem.tooHigh,
    });
    const { quantity } = found;
    const atAnEnd = quantity === orders.low || quantity === orders.high;
    const heldByCarbon = atAnEnd && quantity !== problem.orders.low && quantity !== problem.orders.high;
    const shadow = price + found.carbonPrice - (heldByCarbon ? found.slope / slopeAt(tonnes, quantity) : 0);
    const carbonPrice = clamp(
      Number.isFinite(shadow) ? shadow : price,
      0,
      this.cap < Infinity ? Infinity : this.penalty,
    );
    return carbonPrice === found.carbonPrice ? found : { ...found, carbonPrice };
  }
}
