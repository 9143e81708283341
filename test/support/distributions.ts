// The normal and the gamma distribution by schoolbook methods, sharing nothing with the product.

export const density = (k) => Math.exp((-k * k) / 2) / Math.sqrt(2 * Math.PI);

function slowTail(k) {
  let sum = 0;
  if (k > 2) {
    for (let depth = 200; depth > 0; depth--) sum = depth / (k + sum);
    return density(k) / (k + sum);
  }
  for (let term = k, odd = 3; odd < 200; term *= (k * k) / odd, odd += 2) sum += term;
  return 0.5 - density(k) * sum;
}

const STEPS = 512;
const KNOTS = Array.from({ length: 38 * STEPS }, (_, i) => [slowTail(i / STEPS), density(i / STEPS)]);

/** 1 − Φ(k) for k ≥ 0, by Taylor's series from the nearest knot. */
export function tail(k) {
  const knot = Math.round(k * STEPS);
  if (!(knot < KNOTS.length)) return 0;
  const [x, [above, height]] = [knot / STEPS, KNOTS[knot]];
  const h = k - x;
  const higher = (x * x - 1) / 6 - h * ((x * x * x - 3 * x) / 24 - (h * (x ** 4 - 6 * x * x + 3)) / 120);
  return above - height * h * (1 - h * (x / 2 - h * higher));
}

function logGamma(a) {
  if (a < 20) return logGamma(a + 1) - Math.log(a);
  const series = 1 / (12 * a) - 1 / (360 * a ** 3) + 1 / (1260 * a ** 5) - 1 / (1680 * a ** 7);
  return (a - 0.5) * Math.log(a) - a + Math.log(2 * Math.PI) / 2 + series;
}

/** The chance that a gamma of shape a and scale 1 exceeds z. */
export function gammaTail(a, z) {
  const front = Math.exp(a * Math.log(z) - z - logGamma(a));
  let sum = 0;
  if (z > a + 2) {
    for (let depth = 80; depth > 0; depth--) sum = (depth * (a - depth)) / (z + 2 * depth + 1 - a + sum);
    return front / (z + 1 - a + sum);
  }
  for (let term = 1 / a, i = 1; term > 1e-18 * sum; term *= z / (a + i++)) sum += term;
  return 1 - front * sum;
}

/** ½·E[max(0, X − z)²], from the moments of the tail. */
export function halfSquaredExcess(a, z) {
  return a && (a * (a + 1) * gammaTail(a + 2, z) - 2 * z * a * gammaTail(a + 1, z) + z * z * gammaTail(a, z)) / 2;
}

const meanExcess = (a, z) => a && a * gammaTail(a + 1, z) - z * gammaTail(a, z);

/** By the tanh-sinh rule, which bears a singularity at either end. */
function integral(f, low, high) {
  let sum = 0;
  for (let t = -3; t <= 3 && high > low; t += 1 / 8) {
    const u = (Math.PI / 2) * Math.sinh(t);
    sum += (f(low + (high - low) / (1 + Math.exp(-2 * u))) * Math.cosh(t)) / Math.cosh(u) ** 2;
  }
  return (sum * (high - low) * Math.PI) / 32;
}

/** The share of deliveries that find a customer waiting, for the shapes of a lead time and a review, at a scale of 1. */
export function gammaStockouts(lead, review, r, Q) {
  const spread = (a) => meanExcess(a, r) - meanExcess(a, r + Q);
  const both = (v) => gammaTail(review, v) * gammaTail(lead, r + Q - v);
  const root = Math.sqrt(review);
  const ends = [0, review - 7 * root, review, review + 8 * root + 25].map((v) => Math.max(0, Math.min(Q, v)));
  const matters = lead > 0 && Q * gammaTail(lead + review, r + Q) > 1e-14 * review;
  const overlap = matters ? ends.slice(1).reduce((sum, high, i) => sum + integral(both, ends[i], high), 0) : 0;
  return (spread(lead + review) - spread(lead) + overlap) / (review - meanExcess(review, Q));
}
