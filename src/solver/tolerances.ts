import { NoSolutionError, unsolvable } from '../model/errors';

/** A part of the search is dropped once it cannot save this share of the cost that decisions can move. */
export const COST_TOLERANCE = 1e-13;

/** A stretch of rates this narrow is split further only beside the cheapest point, or where the cap cuts it. */
export const NARROW_RATES = 1 + 1e-3;

/** A cost that is plainly too high need only be known to this share of its excess. */
export const ROUGHNESS = 0.05;

export function notConverged(): NoSolutionError {
  return unsolvable('not-converged');
}
