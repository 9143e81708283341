import type { Interval } from '../../model/numbers';
import { awayFromEnds, type Curve, interpolant, lowestPoint, ordersWithin, priced, sumOf, valueAt } from '../curve';
import { COST_TOLERANCE } from '../tolerances';
import { cheaper, type OrderProblem, type Point } from './problem';

/** A stretch of orders this narrow is not split. */
const NARROW = 1 + 1e-3;
/** Nor is one this narrow, where the cost is smooth and its slopes at both ends show no valley between them. */
const NARROW_IF_SMOOTH = 1.05;

export interface Terrain {
  readonly orders: Interval;
  readonly smooth: boolean;
  probe(quantity: number): Point;
  /** The bottom of the valley that `start` lies in. */
  descend(orders: Interval, start: number): Point;
}

/** A floor under all but the shortages, which touches at this probe. */
function tangentAt({ cost, surcharge }: OrderProblem, probe: Point): Curve {
  if (!surcharge || probe.carbonPrice === 0) return cost;
  const line = priced(cost, surcharge.tonnes, probe.carbonPrice, 0);
  return { ...line, constant: line.constant + probe.cost - probe.shortages - valueAt(line, probe.quantity) };
}

function floorBetween(problem: OrderProblem, left: Point, right: Point): Curve {
  const shortages = interpolant(left.quantity, left.shortages, right.quantity, right.shortages);
  return sumOf(tangentAt(problem, cheaper(left, right)), shortages);
}

/** Branch and bound over the order: the deepest of all valleys, given the bottom of one (docs/method.md). */
export function deepestValley(problem: OrderProblem, terrain: Terrain, found: Point): Point {
  let best = found;
  const target = (): number => best.cost - COST_TOLERANCE * Math.abs(best.cost);

  const visit = (quantity: number, low: number, high: number): Point => {
    const probe = terrain.probe(quantity);
    if (probe.cost < target()) {
      const bottom = terrain.descend({ low, high }, quantity);
      best = bottom.cost < probe.cost ? bottom : probe;
    }
    return probe;
  };

  const refine = (left: Point, right: Point): void => {
    const [low, high] = [left.quantity, right.quantity];
    const dips = left !== found && right !== found && left.slope < 0 && right.slope > 0;
    if (!(high > low * (terrain.smooth && !dips ? NARROW_IF_SMOOTH : NARROW))) return;
    const floor = floorBetween(problem, left, right);
    const lowest = lowestPoint(floor, { low, high });
    if (!(valueAt(floor, lowest) < target())) return;
    const middle = visit(
      lowest === low || lowest === high ? Math.sqrt(low * high) : awayFromEnds(lowest, { low, high }),
      low,
      high,
    );
    refine(left, middle);
    refine(middle, right);
  };

  // Shortages never cost less than nothing, so only these orders could do better.
  const { low, high } = ordersWithin(tangentAt(problem, found), found.cost, terrain.orders) ?? {
    low: Infinity,
    high: 0,
  };
  if (low < found.quantity) refine(visit(low, low, found.quantity), found);
  if (high > found.quantity) refine(found, visit(high, found.quantity, high));
  return best;
}
