import { clamp, type Tangent } from '../numbers';
import { UnitGamma } from './incomplete-gamma';
import { QUADRATURE } from './quadrature';

/** A shorter review than this share of the lead time would leave no digits in the differences, and changes nothing. */
const SHORTEST_REVIEW = 1e-7;
/** Over an order this small, against the spread of demand, Simpson's rule keeps more digits than a difference. */
const SMALL_ORDER = 1e-2;
/** A gamma of shape a and scale 1 lies from a − deviations·√a to a + deviations·√a + margin, but for one part in 10⁹. */
export const GAMMA_RANGE = { deviations: 6, margin: 20 } as const;
/** A term this small beside the others changes no digit. */
const NEGLIGIBLE = 1e-15;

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

/** The share of deliveries that find a customer waiting, with its derivatives in the reorder point and in the order. */
export interface Stockouts extends Tangent {
  readonly orderSlope: number;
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

const NONE: Tangent = { value: 0, slope: 0 };

/** The mean excess over z, and its derivative. Unlike `excess`, it holds far below the mean too. */
function meanExcess(gamma: UnitGamma | undefined, z: number): Tangent {
  if (!gamma) return NONE;
  const mass = gamma.mass(z);
  const tail = gamma.tail(z, mass);
  return { value: mass - (z - gamma.shape) * tail, slope: -tail };
}

/** Demand that comes in lumps, under a reviewed (r, Q) policy. Levels are at least the mean demand until delivery. */
export class GammaDemand {
  readonly mean: number;
  private readonly scale: number;
  private readonly untilReview: UnitGamma;
  private readonly untilDelivery: UnitGamma | undefined;
  private readonly betweenReviews: UnitGamma;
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
    this.betweenReviews = new UnitGamma(this.gap);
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

  /**
   * One less the service level of this order, as a function of the reorder point. A review finds stock anywhere from r
   * to r + Q, so the demand that sets off an order has already fallen past r (docs/model.md has the formula).
   */
  stockouts(quantity: number): (reorderPoint: number) => Stockouts {
    const { scale, gap, betweenReviews, untilReview, untilDelivery } = this;
    const order = quantity / scale;
    const beyondOrder = meanExcess(betweenReviews, order);
    // The mean of one review's demand, as far as one order covers it. Over Q, it is the chance that a review orders.
    const covered = gap - beyondOrder.value;
    const reach = GAMMA_RANGE.deviations * Math.sqrt(gap);
    const from = clamp(gap - reach, 0, order);
    const width = Math.min(order, gap + reach + GAMMA_RANGE.margin) - from;
    let weights: number[] | undefined;

    /** The integral over v, from 0 to the order, of P(a review's demand > v)·P(the lead time's demand > top − v). */
    const overlap = (gamma: UnitGamma, top: number): Tangent => {
      // Below `from` the first chance is 1, and the integral has a closed form.
      const [near, far] = from > 0 ? [meanExcess(gamma, top - from), meanExcess(gamma, top)] : [NONE, NONE];
      let [value, slope] = [near.value - far.value, near.slope - far.slope];
      if (width === 0) return { value, slope };
      weights ??= QUADRATURE.map(({ node, weight }) => width * weight * betweenReviews.tail(from + width * node));
      for (let index = 0; index < weights.length; index++) {
        const z = top - from - width * QUADRATURE[index]!.node;
        const mass = gamma.mass(z);
        value += weights[index]! * gamma.tail(z, mass);
        slope -= (weights[index]! * mass) / z;
      }
      return { value, slope };
    };

    return (reorderPoint) => {
      const [bottom, top] = [reorderPoint / scale, reorderPoint / scale + order];
      const [lateBottom, lateTop] = [meanExcess(untilReview, bottom), meanExcess(untilReview, top)];
      const [earlyBottom, earlyTop] = [meanExcess(untilDelivery, bottom), meanExcess(untilDelivery, top)];
      const plain = lateBottom.value - lateTop.value - (earlyBottom.value - earlyTop.value);
      const matters = untilDelivery && -lateTop.slope * order > NEGLIGIBLE * plain;
      const shared = matters ? overlap(untilDelivery, top) : NONE;
      const value = (plain + shared.value) / covered;
      const inBoth = earlyTop.slope - lateTop.slope + shared.slope;
      return {
        value: clamp(value, 0, 1),
        slope: (inBoth + lateBottom.slope - earlyBottom.slope) / (covered * scale),
        orderSlope: (inBoth + beyondOrder.slope * (earlyBottom.slope + value)) / (covered * scale),
      };
    };
  }
}
