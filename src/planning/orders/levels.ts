// An item's minimum and maximum at one review.
import { type Positions, reorderLevel, type Targets } from '../../demand/reorder-level';
import { economicLot } from './lots';
import type { ItemDemand } from './outlook';
import type { Terms } from './terms';

export interface Levels {
  /** What will sell until the delivery of the next review's order. */
  readonly cover: number;
  readonly safety: number;
  /** An order is placed when stock and open orders are below this. */
  readonly reorderPoint: number;
  readonly orderUpTo: number;
  /** The smallest order that is worth placing: the minimum, or a price break. */
  readonly leastOrder: number;
}

/** A cost of shortage sets the chance of one in a cycle, as it does for a newsvendor. */
function targetsOf(terms: Terms, order: number, rate: number): Targets {
  const { shortage_cost = 0, lost_sale_cost = 0, initial_lost_share, unit_price = 0 } = terms.inputs;
  const penalty = shortage_cost + (initial_lost_share || 1) * lost_sale_cost;
  if (!penalty) return terms.targets;
  const chance = Math.max(1e-6, (terms.holding(unit_price) * order) / (penalty * rate));
  return { ...terms.targets, serviceLevel: Math.max(terms.targets.serviceLevel, 1 - chance) };
}

export function levelsAt(terms: Terms, demand: ItemDemand, time: number): Levels {
  const { lead, review, exposure, pack, inputs } = terms;
  const cover = demand.outlook.between(time, time + exposure);
  const rate = cover / exposure;
  const spread = demand.spread(cover);
  const variance = spread.variance + (rate * terms.leadDeviation) ** 2;
  const deviation = Math.sqrt(variance);
  const economic = economicLot(terms, demand.outlook, time + lead);
  const leastOrder = Math.max(terms.minimum, terms.roundUp(economic.from));

  // How far below the reorder point a review finds the stock, on average, when it orders.
  const undershoot = cover > 0 ? (rate * review + variance / cover) / 2 : 0;
  const lot = pack > 1 ? terms.roundUp(economic.units - pack / 2) : economic.units;
  const inPacks = pack > Math.max(1, undershoot);
  const gap = lot > leastOrder ? Math.max(0, lot - (inPacks ? pack : undershoot)) : 0;
  const positions: Positions =
    gap > 0 && !inPacks
      ? { width: gap, atTop: undershoot }
      : { width: Math.max(pack > 1 ? gap + pack : 0, leastOrder > 1 ? leastOrder - undershoot : 0), atTop: 0 };

  const targets = targetsOf(terms, Math.max(lot, leastOrder, rate * review), rate);
  const level = reorderLevel({ mean: cover, variance, lead, review }, positions, targets, demand.distribution);
  const floor = Math.max(inputs.min_safety_stock ?? 0, (inputs.min_safety_factor ?? 0) * deviation);
  const ceiling = spread.ceiling + 4 * rate * terms.leadDeviation;
  // Gamma demand stands in for whole units, whose level is the nearest. Any other level is a least.
  const grain = Math.min(1, pack);
  const whole = (units: number, slack: number): number => grain * Math.max(0, Math.ceil(units / grain - slack));
  const isNearest = demand.distribution === 'gamma' && variance > 0;
  const reorderPoint = Math.max(
    whole(Math.min(level, ceiling), isNearest ? 0.5 : 1e-7),
    floor > 0 ? whole(cover + floor, 1e-7) : 0,
  );
  const safety = variance > 0 ? Math.max(0, reorderPoint - cover) : floor;
  return { cover, safety, reorderPoint, orderUpTo: reorderPoint + whole(gap, 0.5), leastOrder };
}
