// One item's yearly cost and tonnes in its supplier's cycle, as a function of the years between its orders.
import type { Delivery } from '../../model/choices/deliveries';
import type { DraftInputs } from '../../model/inputs';
import { clamp, type Interval } from '../../model/numbers';
import type { CycleLine } from '../../solver/joint-cycle';
import type { Policy } from '../orders/policy';
import { Risk, type YearlyDemand } from './risk';

/** No order follows another within an hour. */
export const SHORTEST_CYCLE = 1 / (365 * 24);
const LONGEST_GAP = 1000;
const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** The cost is flat at its best gap, so that this leaves it exact. */
const GAP_TOLERANCE = 1e-6;

/** The coming year of an item's forecast, as if it were steady. */
export function yearlyDemand({ terms, demand, isUnstocked }: Policy): YearlyDemand {
  const { perYear, exposure } = terms;
  const units = isUnstocked ? 0 : demand.outlook.until(perYear);
  const variance = (demand.spread((units * exposure) / perYear).variance * perYear) / exposure;
  return { units, variance, distribution: demand.distribution };
}

export function holdingCostOf({ retailer_holding_cost, holding_rate = 0, unit_price = 0 }: DraftInputs): number {
  return retailer_holding_cost || holding_rate * unit_price;
}

/** An item by one way to deliver. Nothing in it depends on the price of carbon. */
export class DeliveredItem {
  readonly risk: Risk;
  readonly gaps: Interval;

  constructor(
    readonly policy: Policy,
    readonly demand: YearlyDemand,
    readonly delivery: Delivery,
  ) {
    const { inputs, minimum, maximum, shelfLife, perYear } = policy.terms;
    this.risk = new Risk(inputs, demand, delivery.delay, holdingCostOf(inputs));
    const high = Math.min(maximum / demand.units, shelfLife / perYear);
    // An order between the two limits may not fit the cycle. It is then placed when it is needed, a little off it.
    this.gaps = { low: Math.min(minimum > 1 ? minimum / demand.units : 0, high / 2), high };
  }
}

/** The bottom of a function's one valley, found by doubling from a start, and then by golden sections. */
function valleyOf(cost: (gap: number) => number, start: number): number {
  let best = clamp(start, SHORTEST_CYCLE, LONGEST_GAP);
  while (best > SHORTEST_CYCLE && cost(best / 2) <= cost(best)) best /= 2;
  while (best < LONGEST_GAP && cost(best * 2) < cost(best)) best *= 2;
  let [low, high, least] = [best / 2, best * 2, cost(best)];
  while (best > SHORTEST_CYCLE && high - low > GAP_TOLERANCE * best) {
    const trial = best + GOLDEN * ((high - best > best - low ? high : low) - best);
    const value = cost(trial);
    const dropped = value < least ? best : trial;
    if (value < least) [best, least] = [trial, value];
    if (dropped < best) low = dropped;
    else high = dropped;
  }
  return best;
}

export class LineCost implements CycleLine {
  readonly holding: number;
  readonly gaps: Interval;
  readonly bestGap: number;
  private readonly lineCost: number;
  private readonly risk: Risk;

  constructor(
    readonly item: DeliveredItem,
    private readonly carbonPrice: number,
  ) {
    const { inputs } = item.policy.terms;
    this.risk = item.risk;
    this.gaps = item.gaps;
    this.lineCost = inputs.ordering_cost ?? 0;
    this.holding = ((holdingCostOf(inputs) + carbonPrice * (inputs.storage_emissions ?? 0)) * item.demand.units) / 2;
    this.bestGap = valleyOf((gap) => this.cost(gap), Math.sqrt(this.lineCost / this.holding) || 1 / 52);
  }

  cost(gap: number): number {
    return this.lineCost / gap + this.holding * gap + this.risk.quickCost(gap);
  }

  /** All that the item costs but its part of the order and the vehicles, with no interpolation. */
  fullCost(gap: number): number {
    const { policy, demand, delivery } = this.item;
    const { unit_price = 0, unit_transport_cost = 0 } = policy.terms.inputs;
    const perUnit = unit_price + unit_transport_cost + delivery.unitCost + this.carbonPrice * this.unitTonnes();
    return this.lineCost / gap + this.holding * gap + this.risk.cost(gap) + perUnit * demand.units;
  }

  tonnes(gap: number): number {
    const { policy, demand } = this.item;
    return demand.units * (this.unitTonnes() + ((policy.terms.inputs.storage_emissions ?? 0) * gap) / 2);
  }

  private unitTonnes(): number {
    const { policy, delivery } = this.item;
    return (policy.terms.inputs.emission_base ?? 0) + delivery.emissions + delivery.freight.perUnit;
  }
}
