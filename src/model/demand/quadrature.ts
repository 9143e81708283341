const POINTS = 32;
const NEWTON_STEPS = 6;

export interface QuadraturePoint {
  /** From 0 to 1. */
  readonly node: number;
  readonly weight: number;
}

/** Legendre's polynomial of degree POINTS, and its derivative. */
function legendre(x: number): [value: number, slope: number] {
  let [previous, value] = [1, x];
  for (let n = 2; n <= POINTS; n++) [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
  return [value, (POINTS * (x * value - previous)) / (x * x - 1)];
}

/**
 * A rule for integrals from 0 to 1: Gauss and Legendre's, with its nodes drawn towards both ends, where the tail of a
 * lumpy gamma is steepest. The hand-off uses the same points, so that it agrees with the solver.
 */
export const QUADRATURE: readonly QuadraturePoint[] = Array.from({ length: POINTS }, (_, index) => {
  let root = Math.cos((Math.PI * (index + 0.75)) / (POINTS + 0.5));
  for (let step = 0; step < NEWTON_STEPS; step++) root -= legendre(root)[0] / legendre(root)[1];
  const t = (1 - root) / 2;
  const weight = 1 / ((1 - root * root) * legendre(root)[1] ** 2);
  return { node: t ** 3 * (10 - 15 * t + 6 * t * t), weight: weight * 30 * (t * (1 - t)) ** 2 };
});
