import type { Job } from '../../model/job';
import { outOfScale } from '../../model/notes';
import type { Interval } from '../../model/numbers';
import { awayFromEnds, bestOrder, type Curve, interpolant, lowestPoint, ordersWithin, sumOf, valueAt } from '../curve';
import { COST_TOLERANCE, notConverged, ROUGHNESS } from '../tolerances';
import type { Network } from './network';
import type { Retailer, Scope } from './retailer';

const TOO_NARROW_TO_SPLIT = 1 + 1e-11;
const MAX_SPLITS = 20_000;

/** The cheapest cycle at one rate. Where none keeps the limits, its cost is infinite. */
export interface Cycle {
  readonly rate: number;
  readonly cycle: number;
  readonly cost: number;
  /** No cycle costs less than this. */
  readonly floor: number;
}

interface Probe {
  readonly cycle: number;
  readonly cost: number;
  /** What the retailers cost whose scope is the same everywhere. */
  readonly unconstrained: number;
}

interface Stretch {
  readonly left: Probe;
  readonly right: Probe;
  readonly floor: number;
  /** Where to split it, and whether that is anywhere but its middle. */
  readonly split: number;
  readonly aimed: boolean;
}

/**
 * Branch and bound over the cycle t, at one rate. For given deliveries, t times a retailer's cost is concave in t², and so
 * is the least of those over its deliveries. Two probes therefore give a floor under all the valleys between them.
 */
export class CycleSearch {
  private readonly item: Curve;

  constructor(
    private readonly network: Network,
    private readonly rate: number,
    private readonly fastest: number,
  ) {
    this.item = network.itemCostAt(rate);
  }

  *run(start: number | undefined, cutoff: number): Job<Cycle> {
    const { network, rate } = this;
    const plain = network.retailers.reduce((sum, retailer) => sumOf(sum, retailer.floorAt(rate)), this.item);
    let best = this.probe(start ?? bestOrder(plain, network.cycles));
    const first = best;
    const stretches: Stretch[] = [];
    const visit = (cycle: number): Probe => {
      const probe = this.probe(cycle);
      if (probe.cost < best.cost) best = probe;
      return probe;
    };
    const enqueue = (left: Probe, right: Probe, aim: boolean): void => {
      if (right.cycle > left.cycle * TOO_NARROW_TO_SPLIT) stretches.push(this.stretch(left, right, aim));
    };

    const { low, high } = ordersWithin(plain, first.cost, network.cycles) ?? { low: first.cycle, high: first.cycle };
    if (low < first.cycle) enqueue(visit(low), first, true);
    if (high > first.cycle) enqueue(first, visit(high), true);
    for (let splits = 0; splits < MAX_SPLITS; splits++) {
      yield;
      const next = stretches.sort((one, other) => other.floor - one.floor || 0).pop();
      const slack = best.cost < Infinity ? Math.max(COST_TOLERANCE * best.cost, ROUGHNESS * (best.cost - cutoff)) : 0;
      if (!next || next.floor >= best.cost - slack)
        return { rate, cycle: best.cycle, cost: best.cost, floor: Math.min(best.cost, next?.floor ?? Infinity) };
      const middle = visit(next.split);
      enqueue(next.left, middle, !next.aimed);
      enqueue(middle, next.right, !next.aimed);
    }
    throw notConverged();
  }

  private costOf(retailers: readonly Retailer[], cycle: number): number {
    const scope = { cycles: { low: cycle, high: cycle }, fastest: this.fastest };
    return retailers.reduce((sum, retailer) => sum + retailer.cheapest(cycle, this.rate, scope).cost, 0);
  }

  private probe(cycle: number): Probe {
    const unconstrained = this.costOf(this.network.unconstrained, cycle);
    const known = valueAt(this.item, cycle) + unconstrained;
    if (!(cycle > 0 && Number.isFinite(known))) throw outOfScale();
    return { cycle, cost: known + this.costOf(this.network.constrained, cycle), unconstrained };
  }

  /** What the retailers cost at one end of a stretch, within its scope. Adds the breakpoints of what they chose. */
  private relaxed({ cycle, unconstrained }: Probe, scope: Scope, breakpoints: number[]): number {
    return this.network.constrained.reduce((sum, retailer) => {
      const { shipments, cost } = retailer.cheapest(cycle, this.rate, scope);
      breakpoints.push(...retailer.breakpoints(shipments, this.fastest).filter((each) => isInside(each, scope.cycles)));
      return sum + cost;
    }, unconstrained);
  }

  /** An aimed split can be poor time after time, so every other one is a halving. */
  private stretch(left: Probe, right: Probe, aim: boolean): Stretch {
    const cycles = { low: left.cycle, high: right.cycle };
    const scope = { cycles, fastest: this.fastest };
    const breakpoints: number[] = [];
    const [atLeft, atRight] = [this.relaxed(left, scope, breakpoints), this.relaxed(right, scope, breakpoints)];
    const middle = Math.sqrt(cycles.low * cycles.high);
    if (atLeft + atRight === Infinity) return { left, right, floor: Infinity, split: middle, aimed: false };

    const curve = sumOf(this.item, interpolant(cycles.low, atLeft, cycles.high, atRight));
    const lowest = lowestPoint(curve, cycles);
    const wanted = aim && isInside(lowest, cycles) ? awayFromEnds(lowest, cycles) : middle;
    // An optimum that a limit holds lies on a breakpoint, which only a split right there can find.
    const nearest = breakpoints.reduce(
      (one, other) => (Math.abs(other - wanted) < Math.abs(one - wanted) ? other : one),
      Infinity,
    );
    const split = aim && nearest < Infinity ? nearest : wanted;
    return { left, right, floor: valueAt(curve, lowest), split, aimed: split !== middle };
  }
}

function isInside(cycle: number, { low, high }: Interval): boolean {
  return cycle > low * TOO_NARROW_TO_SPLIT && cycle * TOO_NARROW_TO_SPLIT < high;
}
