import type { Tangent } from '../numbers';
import { UnitGamma } from './incomplete-gamma';

/** A shorter review than this share of the lead time would leave no digits in the differences, and changes nothing. */
const SHORTEST_REVIEW = 1e-7;
/** Over an order this small, against the spread of demand, Simpson's rule keeps more digits than a difference. */
const SMALL_ORDER = 1e-2;

/** What becomes of a review that finds, or leaves, stock and orders at some level. */
export interface Exposure {
  /** The integral of `short` from that level up. */
  readonly area: number;
  /** The share of demand that it leaves short. */
  readonly short: number;
  /** The derivative of `short` in the level. */
  readonly slope: number;
}

/** The exposure of one reorder point and order: at each end of the order, and summed over it. */
export interface Cycle {
  readonly bottom: Exposure;
  readonly top: Exposure;
  /** S, the units short in one delivery. */
  readonly shortage: number;
}

/** Half the mean squared excess over z, the mean excess, and minus the chance of one. */
function excess(gamma: UnitGamma | undefined, z: number): Exposure {
  const mass = gamma?.mass(z) ?? 0;
  if (!gamma || mass === 0) return { area: 0, short: 0, slope: 0 };
  const tail = gamma.tail(z, mass);
  const above = z - gamma.shape;
  return {
    area: ((gamma.shape + above * above) * tail + (1 - above) * mass) / 2,
    short: mass - above * tail,
    slope: -tail,
  };
}

/** Demand that comes in lumps, under a reviewed (r, Q) policy. Levels are at least the mean demand until delivery. */
export class GammaDemand {
  readonly mean: number;
  private readonly scale: number;
  private readonly untilReview: UnitGamma;
  private readonly untilDelivery: UnitGamma | undefined;
  private readonly gap: number;

  constructor(
    demand: number,
    leadTime: number,
    review: number,
    private readonly deviation: number,
  ) {
    this.mean = demand * (leadTime + review);
    this.scale = (deviation * deviation) / this.mean;
    const shape = this.mean / this.scale;
    const earlier = shape * Math.min(1 - SHORTEST_REVIEW, leadTime / (leadTime + review));
    this.untilReview = new UnitGamma(shape);
    this.untilDelivery = earlier > 0 ? new UnitGamma(earlier) : undefined;
    this.gap = shape - earlier;
  }

  /** The chance that demand exceeds this level: one less the service level. */
  chanceAbove(level: number): Tangent {
    const z = level / this.scale;
    const mass = this.untilReview.mass(z);
    return { value: this.untilReview.tail(z, mass), slope: -mass / level };
  }

  exposure(level: number): Exposure {
    const { scale, gap } = this;
    const late = excess(this.untilReview, level / scale);
    const early = excess(this.untilDelivery, level / scale);
    return {
      area: (scale * (late.area - early.area)) / gap,
      short: (late.short - early.short) / gap,
      slope: (late.slope - early.slope) / (gap * scale),
    };
  }

  cycle(reorderPoint: number, quantity: number): Cycle {
    const bottom = this.exposure(reorderPoint);
    const top = this.exposure(reorderPoint + quantity);
    const small = quantity < SMALL_ORDER * Math.min(this.deviation, reorderPoint);
    const shortage = small
      ? (quantity * (bottom.short + 4 * this.exposure(reorderPoint + quantity / 2).short + top.short)) / 6
      : bottom.area - top.area;
    return { bottom, top, shortage: Math.max(0, shortage) };
  }
}
