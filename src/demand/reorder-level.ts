// The lowest reorder point that keeps a service target, for stock that is reviewed at intervals.
import { GammaDemand } from '../model/demand/gamma';
import { UnitGamma } from '../model/demand/incomplete-gamma';
import { NORMAL, WORST_CASE } from '../model/demand/standard';
import type { Distribution } from '../model/inputs';
import { type Tangent, whereFallsTo } from '../model/numbers';

/** Demand from an order until the delivery after its own. Lead time and review are in any one unit. */
export interface Risk {
  readonly mean: number;
  readonly variance: number;
  readonly lead: number;
  readonly review: number;
}

/**
 * Where stock and orders stand after a review: spread evenly over a `width` above the reorder point, and at the top
 * of it for the sale of `atTop` units in each order cycle.
 */
export interface Positions {
  readonly width: number;
  readonly atTop: number;
}

/** Shares; 0 is no target. */
export interface Targets {
  readonly fillRate: number;
  readonly serviceLevel: number;
}

function gammaOf({ mean, variance, lead, review }: Risk): GammaDemand {
  return new GammaDemand(mean / (lead + review), lead, review, Math.sqrt(variance));
}

/** The level, from the mean up, at which a falling share comes down to `allowed`. */
function levelFor({ mean, variance }: Risk, allowed: number, share: (level: number) => Tangent): number {
  if (share(mean).value <= allowed) return mean;
  const deviation = Math.sqrt(variance);
  return whereFallsTo(allowed, share, mean, mean + deviation, deviation);
}

export function gammaLevel(risk: Risk, { width, atTop }: Positions, fillRate: number): number {
  const demand = gammaOf(risk);
  return levelFor(risk, 1 - fillRate, (level) => {
    if (width === 0) {
      const { short, slope } = demand.exposure(level);
      return { value: short, slope };
    }
    const { bottom, top, shortage } = demand.cycle(level, width);
    return {
      value: (shortage + atTop * top.short) / (width + atTop),
      slope: (top.short - bottom.short + atTop * top.slope) / (width + atTop),
    };
  });
}

function gammaQuantile(risk: Risk, chance: number): number {
  const scale = risk.variance / risk.mean;
  const gamma = new UnitGamma(risk.mean / scale);
  return levelFor(risk, 1 - chance, (level) => {
    const mass = gamma.mass(level / scale);
    return { value: gamma.tail(level / scale, mass), slope: -mass / level };
  });
}

/** Safety stock is never below 0, so a large order of a steady item gives more service than was asked. */
export function reorderLevel(risk: Risk, positions: Positions, targets: Targets, distribution: Distribution): number {
  const { mean, variance, lead, review } = risk;
  const { fillRate, serviceLevel } = targets;
  if (!(variance > 0 && mean > 0)) return mean;
  if (distribution === 'gamma') {
    const forFill = fillRate && gammaLevel(risk, positions, fillRate);
    if (!serviceLevel) return Math.max(mean, forFill);
    // An order follows a sale that falls past the reorder point. Its delivery then finds a shortage as often as a unit
    // would, had the stock been ordered up to that point. Where every review orders, the plain chance counts too.
    const afterSale = gammaLevel(risk, { width: 0, atTop: 1 }, serviceLevel);
    const isEveryReview = positions.width < (mean * review) / (lead + review);
    return Math.max(forFill, afterSale, isEveryReview ? gammaQuantile(risk, serviceLevel) : 0);
  }
  const shape = distribution === 'normal' ? NORMAL : WORST_CASE;
  const deviation = Math.sqrt(variance);
  const order = Math.max(positions.width + positions.atTop, (mean * review) / (lead + review));
  const shortage = ((1 - fillRate) * order) / deviation;
  const forFill = fillRate && shortage < shape.shortage(0) ? shape.factorForShortage(shortage) : 0;
  return mean + deviation * Math.max(0, forFill, serviceLevel && shape.factorForService(serviceLevel));
}
