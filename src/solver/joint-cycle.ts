// The cheapest cycle for items that share their orders, by branch and bound. docs/method.md says why it is the optimum.
import { vehiclesFor } from '../model/freight';
import type { Job } from '../model/job';
import { clamp, type Interval } from '../model/numbers';

/** An item, as the search sees it. Times are in years. */
export interface CycleLine {
  /** A year's ordering and holding, if it is ordered every `gap`. It has one valley, at `bestGap`. */
  cost(gap: number): number;
  readonly bestGap: number;
  /** The cost is at least this times the gap. */
  readonly holding: number;
  /** The gaps allowed. The longest is at least twice the shortest, so that every cycle up to it has a multiple inside. */
  readonly gaps: Interval;
}

export interface CycleProblem {
  readonly lines: readonly CycleLine[];
  readonly orderCost: number;
  /** With the price of its emissions. */
  readonly vehicleCost: number;
  /** The vehicles that a year's demand would fill. */
  readonly yearlyLoads: number;
  /** No cycle is shorter. Where that is longer than a line allows, the line's limit gives way. */
  readonly shortest: number;
  /** Cycles are whole numbers of this, as `shortest` is, unless it is 0. */
  readonly step: number;
  /** The share of the cost by which the answer may miss the optimum. */
  readonly tolerance: number;
}

const ROUNDING = 1e-12;
/** Whole numbers of steps, and of vehicles, are found to within this. */
const SLACK = 1e-9;

/** The cheapest multiple at `cycle`, among those that some cycle from `low` to `high` allows. */
export function bestMultiple(line: CycleLine, cycle: number, low: number = cycle, high: number = cycle): number {
  const most = Math.max(1, Math.floor(line.gaps.high / low + ROUNDING));
  const least = clamp(Math.ceil(line.gaps.low / high - ROUNDING), 1, most);
  const below = clamp(Math.floor(line.bestGap / cycle), least, most);
  const mayRise = below < most && below * cycle < line.bestGap;
  return mayRise && line.cost((below + 1) * cycle) < line.cost(below * cycle) ? below + 1 : below;
}

/** The least value, between two cycles, of the curve α/T² + β·T² that has these costs at them. */
function floorBetween(low: number, high: number, atLow: number, atHigh: number): number {
  const ratio = (high / low) ** 2;
  const [rising, falling] = [atHigh * ratio - atLow, atLow * ratio - atHigh];
  if (rising >= falling * ratio || falling >= rising * ratio) return Math.min(atLow, atHigh);
  return (2 * Math.sqrt(ratio * rising * falling)) / ((ratio - 1) * (ratio + 1));
}

interface Branch extends Interval {
  readonly floor: number;
}

class CycleSearch {
  cycle = NaN;
  private cost = Infinity;

  constructor(private readonly problem: CycleProblem) {}

  *run(): Job<void> {
    const { low, high } = this.range();
    this.attempt(low);
    this.attempt(high);
    const open = [this.branch(low, high)];
    for (let branch = open.pop(); branch; branch = open.pop()) {
      if (!(branch.floor < this.cost * (1 - this.problem.tolerance))) continue;
      const middle = this.middleOf(branch);
      if (middle === undefined) continue;
      this.attempt(middle);
      const [left, right] = [this.branch(branch.low, middle), this.branch(middle, branch.high)];
      if (left.floor < right.floor) open.push(right, left);
      else open.push(left, right);
      yield;
    }
  }

  /** The cycles that could beat a first guess: a shorter one costs more in orders, and a longer one in stock. */
  private range(): Interval {
    const { lines, orderCost, vehicleCost, shortest, step } = this.problem;
    let [holding, least, longest, lineCosts] = [0, 0, Infinity, 0];
    for (const line of lines) {
      holding += line.holding;
      least += line.cost(line.bestGap);
      lineCosts += line.holding * line.bestGap ** 2;
      longest = Math.min(longest, line.gaps.high);
    }
    const onStep = (cycle: number, round: (steps: number) => number): number =>
      step ? step * round(cycle / step) : cycle;
    longest = Math.max(shortest, onStep(longest * (1 + ROUNDING), Math.floor));
    const shared = orderCost + vehicleCost;
    const guess = Math.sqrt((shared + (lines.length > 1 ? 0 : lineCosts)) / holding);
    this.attempt(clamp(onStep(guess, Math.round), shortest, longest));
    return {
      low: clamp(onStep(shared / (this.cost - least), Math.floor), shortest, this.cycle),
      high: clamp(onStep(this.cost / holding, Math.ceil), this.cycle, longest),
    };
  }

  private attempt(cycle: number): void {
    const { orderCost, vehicleCost, yearlyLoads } = this.problem;
    const shared = orderCost + vehicleCost * vehiclesFor(yearlyLoads * cycle);
    const cost = shared / cycle + this.linesAt(cycle, cycle, cycle);
    if (!(cost < this.cost)) return;
    this.cost = cost;
    this.cycle = cycle;
  }

  private linesAt(cycle: number, low: number, high: number): number {
    let sum = 0;
    for (const line of this.problem.lines) sum += line.cost(cycle * bestMultiple(line, cycle, low, high));
    return sum;
  }

  /** Above `low`, an order takes at least the vehicles of the next cycle, and a year at least those that it fills. */
  private branch(low: number, high: number): Branch {
    const { orderCost, vehicleCost, yearlyLoads } = this.problem;
    const atLow = orderCost / low + this.linesAt(low, low, high);
    const atHigh = orderCost / high + this.linesAt(high, low, high);
    const fleet = vehicleCost * (Math.floor(yearlyLoads * low + SLACK) + 1);
    const floor = Math.max(
      floorBetween(low, high, atLow + fleet / low, atHigh + fleet / high),
      floorBetween(low, high, atLow, atHigh) + vehicleCost * yearlyLoads,
    );
    return { low, high, floor };
  }

  /** A whole number of steps, or else a cycle that just fills its vehicles, where the branch holds one. */
  private middleOf({ low, high }: Interval): number | undefined {
    const { step, yearlyLoads } = this.problem;
    const middle = Math.sqrt(low * high);
    const nearest = (unit: number): number | undefined => {
      const [first, last] = [Math.floor(low / unit + SLACK) + 1, Math.ceil(high / unit - SLACK) - 1];
      return first <= last ? unit * clamp(Math.round(middle / unit), first, last) : undefined;
    };
    if (high < low * (1 + SLACK)) return undefined;
    return step ? nearest(step) : ((yearlyLoads ? nearest(1 / yearlyLoads) : undefined) ?? middle);
  }
}

/** NaN where the costs overflow. */
export function* cheapestJointCycle(problem: CycleProblem): Job<number> {
  const search = new CycleSearch(problem);
  yield* search.run();
  return search.cycle;
}
