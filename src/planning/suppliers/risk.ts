// What an item's uncertain demand costs when it is ordered up to a level at fixed intervals. Times are in years.
import { reorderLevel } from '../../demand/reorder-level';
import { UnitGamma } from '../../model/demand/incomplete-gamma';
import { NORMAL, WORST_CASE } from '../../model/demand/standard';
import type { Distribution, DraftInputs } from '../../model/inputs';

/** The mean of demand beyond a level. */
export function expectedExcess(mean: number, variance: number, level: number, distribution: Distribution): number {
  if (!(variance > 0 && mean > 0)) return Math.max(0, mean - level);
  if (distribution === 'gamma') {
    if (level <= 0) return mean - level;
    const scale = variance / mean;
    const gamma = new UnitGamma(mean / scale);
    const mass = gamma.mass(level / scale);
    return Math.max(0, mean - level, scale * mass - (level - mean) * gamma.tail(level / scale, mass));
  }
  const deviation = Math.sqrt(variance);
  const shape = distribution === 'normal' ? NORMAL : WORST_CASE;
  return deviation * shape.shortage(Math.abs(level - mean) / deviation) + Math.max(0, mean - level);
}

export interface YearlyDemand {
  readonly units: number;
  readonly variance: number;
  readonly distribution: Distribution;
}

const ORDERED_UP = { width: 0, atTop: 0 };
/** Where the cost has no closed form, the search reads it off a curve through so many gaps in each doubling. */
const NODES_IN_A_DOUBLING = 6;

export class Risk {
  /** The safety factor, where it is the same for every gap. */
  private readonly factor: number | undefined;
  private readonly leadVariance: number;
  private readonly penalty: number;
  private readonly nodes = new Map<number, number>();

  constructor(
    private readonly inputs: DraftInputs,
    private readonly demand: YearlyDemand,
    private readonly lead: number,
    private readonly holding: number,
  ) {
    const { min_service_level = 0, min_safety_factor = 0, min_fill_rate, min_safety_stock } = inputs;
    const { shortage_cost = 0, lost_sale_cost = 0, initial_lost_share, lead_time_std_dev = 0 } = inputs;
    this.leadVariance = demand.variance * lead + (demand.units * lead_time_std_dev) ** 2;
    this.penalty = shortage_cost + (initial_lost_share || 1) * lost_sale_cost;
    const isCertain = demand.variance + this.leadVariance === 0;
    const isSimple = isCertain || (demand.distribution !== 'gamma' && !min_fill_rate && !this.penalty);
    const shape = demand.distribution === 'normal' ? NORMAL : WORST_CASE;
    if (isSimple && !min_safety_stock)
      this.factor = Math.max(min_safety_factor, min_service_level && shape.factorForService(min_service_level));
  }

  safetyStock(gap: number): number {
    const { inputs, demand, lead, penalty } = this;
    const variance = this.leadVariance + demand.variance * gap;
    if (this.factor !== undefined) return this.factor * Math.sqrt(variance);
    const mean = demand.units * (lead + gap);
    // A cost of shortage sets the chance of one in a cycle, as it does in ORDERS.
    const paying = penalty && 1 - Math.max(1e-6, (this.holding * gap) / penalty);
    const targets = {
      fillRate: inputs.min_fill_rate ?? 0,
      serviceLevel: Math.max(inputs.min_service_level ?? 0, paying),
    };
    const level = reorderLevel({ mean, variance, lead, review: gap }, ORDERED_UP, targets, demand.distribution);
    return Math.max(level - mean, inputs.min_safety_stock ?? 0, (inputs.min_safety_factor ?? 0) * Math.sqrt(variance));
  }

  /** A year's cost of the safety stock, and of the shortages that remain. */
  cost(gap: number): number {
    const { units, variance, distribution } = this.demand;
    const safety = this.safetyStock(gap);
    if (!this.penalty) return this.holding * safety;
    const level = units * (this.lead + gap) + safety;
    const short =
      expectedExcess(level - safety, this.leadVariance + variance * gap, level, distribution) -
      expectedExcess(units * this.lead, this.leadVariance, level, distribution);
    return this.holding * safety + (this.penalty * Math.max(0, short)) / gap;
  }

  /** The same, quickly: exact with a closed form, and otherwise the cubic through the four nearest nodes. */
  quickCost(gap: number): number {
    if (this.factor !== undefined)
      return this.holding * this.factor * Math.sqrt(this.leadVariance + this.demand.variance * gap);
    const place = Math.log2(gap) * NODES_IN_A_DOUBLING;
    const first = Math.floor(place);
    const [past, left] = [place - first, 1 - place + first];
    const inner = (left * this.node(first) + past * this.node(first + 1)) * (1 + past) * (1 + left);
    const outer = past * left * ((1 + left) * this.node(first - 1) + (1 + past) * this.node(first + 2));
    return Math.max(0, inner / 2 - outer / 6);
  }

  private node(place: number): number {
    let cost = this.nodes.get(place);
    if (cost === undefined) this.nodes.set(place, (cost = this.cost(2 ** (place / NODES_IN_A_DOUBLING))));
    return cost;
  }
}
