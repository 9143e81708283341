import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import { type Tangent, whereFallsTo } from '../numbers';

/** Demand in one lead time, in standard deviations. Everything is a function of the safety factor k ≥ 0. */
export interface StandardDemand {
  /** The expected shortage in one delivery: S/s. */
  shortage(safetyFactor: number): number;
  /** How fast that falls as k rises. */
  tail(safetyFactor: number): number;
  serviceLevel(safetyFactor: number): number;
  factorForShortage(shortage: number): number;
  factorForTail(tail: number): number;
  factorForService(level: number): number;
  /** `shortage`, at less work, for the factor that has this tail. */
  shortageForTail(tail: number, safetyFactor: number): number;
}

/** The worst of all distributions with the given mean and variance (equation 7). */
export const WORST_CASE: StandardDemand = {
  // (√(1 + k²) − k)/2, in a form that keeps its digits for a large k.
  shortage: (k) => 0.5 / (Math.sqrt(1 + k * k) + k),
  tail: (k) => 0.5 / (1 + k * (k + Math.sqrt(1 + k * k))),
  serviceLevel: (k) => 1 / (1 + 1 / (k * k)),
  factorForShortage: (shortage) => 0.25 / shortage - shortage,
  factorForTail: (tail) => (0.5 - tail) / Math.sqrt(tail * (1 - tail)),
  factorForService: (level) => Math.sqrt(level / (1 - level)),
  shortageForTail: (tail) => (0.5 * tail) / Math.sqrt(tail * (1 - tail)),
};

const PEAK = 1 / Math.sqrt(2 * Math.PI);

export function normalDensity(k: number): number {
  return PEAK * Math.exp((-k * k) / 2);
}

function normalTail(k: number): number {
  return erfc(k * Math.SQRT1_2) / 2;
}

/** The shortage, whose slope is minus the tail. */
export function normalLoss(k: number): Tangent {
  const tail = normalTail(k);
  return { value: Math.max(0, normalDensity(k) - k * tail), slope: -tail };
}

export const NORMAL: StandardDemand = {
  shortage: (k) => normalLoss(k).value,
  tail: normalTail,
  serviceLevel: (k) => 1 - normalTail(k),
  factorForShortage: (shortage) => {
    // The loss is close to PEAK·exp(−1.25·k − 0.39·k²).
    const start = Math.sqrt(2.57 + Math.log(PEAK / shortage) / 0.39) - 1.6;
    return whereFallsTo(shortage, normalLoss, 0, start, 1);
  },
  factorForTail: (tail) => Math.SQRT2 * erfcinv(2 * tail),
  factorForService: (level) => Math.SQRT2 * erfcinv(2 * (1 - level)),
  shortageForTail: (tail, k) => Math.max(0, normalDensity(k) - k * tail),
};
