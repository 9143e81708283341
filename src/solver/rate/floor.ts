import { clamp } from '../../model/numbers';

export interface Sample {
  readonly rate: number;
  readonly cost: number;
}

/** The lowest that a cost can lie between two rates, if as a function of x = 1/P it is concave but for sag/x. */
export function floorBetween(slow: Sample, fast: Sample, sag: number): Sample {
  const weight = Math.max(0, sag);
  const secant = (fast.cost - slow.cost) / (fast.rate - slow.rate);
  const rate = clamp(Math.sqrt(slow.rate * fast.rate * (1 - secant / weight)), slow.rate, fast.rate);
  return { rate, cost: slow.cost + ((rate - slow.rate) / rate) * (secant * fast.rate - weight * (fast.rate - rate)) };
}
