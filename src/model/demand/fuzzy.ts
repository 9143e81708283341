import { invalid } from '../errors';
import { type DraftInputs, hasDemandPoints } from '../inputs';
import { POINT_NUMBERS } from '../inputs/extension-rows';

/** The membership at each point, by the number of points. Straight lines join them. */
const HEIGHTS: Readonly<Record<number, readonly number[]>> = {
  3: [0, 1, 0],
  4: [0, 1, 1, 0],
  5: [0, 0.5, 1, 0.5, 0],
  6: [0, 0.5, 1, 1, 0.5, 0],
};

interface Edge {
  readonly from: number;
  readonly to: number;
  readonly fromHeight: number;
  readonly toHeight: number;
}

function edgesOf(points: readonly number[]): Edge[] {
  const heights = HEIGHTS[points.length];
  if (!heights) throw invalid('point-count', points.length);
  if (!points.every(Number.isFinite)) throw invalid('points-not-finite');
  const edges = points
    .slice(1)
    .map((to, index) => ({ from: points[index]!, to, fromHeight: heights[index]!, toHeight: heights[index + 1]! }));
  if (edges.some(({ from, to }) => to < from)) {
    throw invalid('points-fall', points);
  }
  return edges;
}

/** The one number that stands for a fuzzy one: the mean midpoint of its α-cuts (the paper's equation 4). */
export function signedDistance(points: readonly number[]): number {
  return edgesOf(points).reduce(
    (sum, { from, to, fromHeight, toHeight }) => sum + (Math.abs(toHeight - fromHeight) * (from / 2 + to / 2)) / 2,
    0,
  );
}

/** The lowest and highest values whose membership is at least `alpha`. */
export function alphaCut(points: readonly number[], alpha: number): [low: number, high: number] {
  const edges = edgesOf(points);
  if (!(alpha >= 0 && alpha <= 1)) throw invalid('bad-alpha', alpha);
  const crossing = ({ from, to, fromHeight, toHeight }: Edge): number =>
    from + ((to - from) * (alpha - fromHeight)) / (toHeight - fromHeight);
  const rising = edges.find((edge) => edge.toHeight >= alpha)!;
  const falling = edges.reverse().find((edge) => edge.fromHeight >= alpha)!;
  return [crossing(rising), crossing(falling)];
}

/** How far `x` belongs to the fuzzy number, from 0 to 1. Where points tie, the highest counts. */
export function membership(points: readonly number[], x: number): number {
  if (!Number.isFinite(x)) throw invalid('not-finite', 'x', x);
  const heights = edgesOf(points)
    .filter(({ from, to }) => from <= x && x <= to)
    .map(({ from, to, fromHeight, toHeight }) =>
      from === to ? Math.max(fromHeight, toHeight) : fromHeight + ((toHeight - fromHeight) * (x - from)) / (to - from),
    );
  return Math.max(0, ...heights);
}

/** The demand points as far as the last that is not 0, or else the triangle (D − Δ1, D, D + Δ2). */
export function demandPoints(inputs: DraftInputs): number[] {
  const { demand = 0, demand_spread_below: below = 0, demand_spread_above: above = 0 } = inputs;
  if (!hasDemandPoints(inputs)) return demand === 0 ? [0, 0, 0] : [demand - below, demand, demand + above];
  const points = POINT_NUMBERS.map((index) => inputs[`demand_point_${index}`] ?? 0);
  while (points[points.length - 1] === 0) points.pop();
  return points;
}

/** D̂, the signed distance of the fuzzy demand. For the triangle it is equation 16. */
export function planningDemand(inputs: DraftInputs): number {
  const { demand, demand_spread_below: below = 0, demand_spread_above: above = 0 } = inputs;
  return demand ? demand + (above - below) / 4 : signedDistance(demandPoints(inputs));
}
