// One item on its supplier's orders. Times are in periods from today.
import { type Levels, levelsAt } from '../orders/levels';
import type { Decision, Policy } from '../orders/policy';
import { MOMENT } from '../orders/supply';
import { expectedExcess } from './risk';

/** What waiting would cost an item, as it stands at one review. */
export interface CostOfWaiting {
  /** The units short by the delivery of an order that is placed after so long a wait. */
  readonly shortAfter: (wait: number) => number;
  /** Whether, by the forecast, it runs out before the next review's order would arrive. */
  readonly runsOut: boolean;
  /** The units that its target lets go short in a cycle, and in a year. */
  readonly allowed: number;
  readonly allowedInYear: number;
  /** Whether it must be ordered now, whatever the others need. */
  readonly cannotWait: boolean;
}

/** Beyond this many deviations, and as many lumps, no shortage is left to count. */
const FAR = 8;

export class JointLine {
  /** On all the orders so far. */
  ordered = 0;
  readonly today: Levels;
  /** The share of its demand that may go short. */
  private readonly shortShare: number;

  /** `single` looks one review ahead, and `cycle` as far as the supplier's next order. */
  constructor(
    readonly single: Policy,
    readonly cycle: Policy,
  ) {
    const { terms, demand } = cycle;
    this.today = cycle.isUnstocked ? cycle.today().levels : levelsAt(terms, demand, 0);
    const { cover, reorderPoint } = this.today;
    const variance = demand.spread(cover).variance + ((cover / terms.exposure) * terms.leadDeviation) ** 2;
    const short = expectedExcess(cover, variance, reorderPoint, demand.distribution);
    const { fillRate, serviceLevel } = terms.targets;
    const atLevel = cover && short / ((cover * terms.review) / terms.exposure);
    this.shortShare = fillRate ? Math.min(1 - fillRate, serviceLevel ? atLevel : 1) : atLevel;
  }

  /** What it would order if an order went out at this time. */
  decideAt(time: number): Decision {
    const { cycle, ordered } = this;
    if (!cycle.isUnstocked)
      return cycle.decideAt(time, ordered, time === 0 ? this.today : levelsAt(cycle.terms, cycle.demand, time));
    const owed = cycle.today();
    return ordered > 0 ? { ...owed, time, quantity: 0, shortfall: 0, adjustment: 'none' } : { ...owed, time };
  }

  /** Whether it would be ordered at this time even by itself. */
  isNeededAt(time: number): boolean {
    const { single } = this;
    return (
      single.isUnstocked ||
      single.positionAt(time, this.ordered) < levelsAt(single.terms, single.demand, time).reorderPoint - MOMENT
    );
  }

  /** The order that keeps a decision's safety stock, and lasts until an order placed `span` later arrives. */
  lasting({ time, levels }: Decision, span: number): number {
    const { cycle } = this;
    const { terms, demand } = cycle;
    const position = cycle.positionAt(time, this.ordered);
    const sold = demand.outlook.between(time, time + terms.lead + span);
    const wanted = terms.roundUp(levels.reorderPoint - levels.cover + sold - position);
    return wanted && Math.min(Math.max(wanted, terms.minimum), cycle.largestAt(time, position, levels));
  }

  costOfWaitingAt(time: number): CostOfWaiting {
    const { single, shortShare } = this;
    const { terms, demand } = single;
    const { outlook } = demand;
    if (single.isUnstocked) {
      const owed = this.ordered > 0 ? 0 : single.today().shortfall;
      return { shortAfter: () => owed, runsOut: false, allowed: 0, allowedInYear: 0, cannotWait: owed > 0 };
    }
    const position = single.positionAt(time, this.ordered);
    const soldBy = (wait: number): number => outlook.between(time, time + terms.lead + wait);
    const cover = soldBy(terms.review);
    const perPeriod = demand.spread(cover).variance / terms.exposure;
    const ofLead = ((cover / terms.exposure) * terms.leadDeviation) ** 2;
    // Open orders that fall due during a longer wait count too.
    const positionAfter = (wait: number): number =>
      wait > terms.review ? single.positionAt(time, this.ordered, wait) : position;
    const shortAfter = (wait: number): number => {
      const [mean, variance, level] = [soldBy(wait), perPeriod * (terms.lead + wait) + ofLead, positionAfter(wait)];
      const isFar =
        level - mean > FAR * (Math.sqrt(variance) + variance / mean) && demand.distribution !== 'worst case';
      return isFar ? 0 : expectedExcess(mean, variance, level, demand.distribution);
    };
    const floor = terms.inputs.min_safety_stock ?? 0;
    const rate = (soldBy(this.cycle.terms.review) - soldBy(0)) / this.cycle.terms.review;
    return {
      shortAfter,
      runsOut: position < cover - MOMENT && this.today.reorderPoint > 0,
      allowed: shortShare * rate * this.cycle.terms.review,
      allowedInYear: shortShare * rate * terms.perYear,
      cannotWait: perPeriod + ofLead === 0 && position < cover + floor - 1e-7 * Math.max(1, cover),
    };
  }
}
