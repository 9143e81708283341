// The incomplete gamma function. It must keep its digits at shapes in the thousands, where common libraries do not.
import { NORMAL } from './standard';

const MAX_TERMS = 100_000;
/** From here up, the first term of Temme's expansion is good to twelve digits, and the other methods are slow. */
const HUGE_SHAPE = 1e6;
const STIRLING_FROM = 15;

/** ln Γ(a), less Stirling's formula for it. */
function stirlingError(shape: number): number {
  if (shape < STIRLING_FROM) return stirlingError(shape + 1) + (shape + 0.5) * Math.log1p(1 / shape) - 1;
  const y = 1 / (shape * shape);
  return (1 / 12 - y * (1 / 360 - y * (1 / 1260 - y * (1 / 1680 - y / 1188)))) / shape;
}

/** μ − ln(1 + μ), with its digits near 0. */
function logGap(μ: number): number {
  if (Math.abs(μ) > 0.01) return μ - Math.log1p(μ);
  let sum = 0;
  for (let power = 10; power >= 2; power--) sum = 1 / power - μ * sum;
  return μ * μ * sum;
}

/** The gamma distribution of one shape a > 0, with a scale of 1. */
export class UnitGamma {
  private readonly peak: number;

  constructor(readonly shape: number) {
    this.peak = Math.sqrt(shape / (2 * Math.PI)) * Math.exp(-stirlingError(shape));
  }

  /** z^a·e^(−z)/Γ(a): z times the density. */
  mass(z: number): number {
    return this.peak * Math.exp(-this.shape * logGap((z - this.shape) / this.shape));
  }

  /** Γ(a, z)/Γ(a): the chance of more than z. */
  tail(z: number, mass: number = this.mass(z)): number {
    const { shape } = this;
    if (mass === 0) return z > shape ? 0 : 1;
    if (shape >= HUGE_SHAPE) return this.temme(z, mass);
    return z < Math.max(shape, 1) ? 1 - mass * this.series(z) : mass * this.fraction(z);
  }

  private series(z: number): number {
    let term = 1 / this.shape;
    let sum = term;
    for (let index = 1; index < MAX_TERMS; index++) {
      term *= z / (this.shape + index);
      if (sum === (sum += term)) return sum;
    }
    return NaN;
  }

  /** Legendre's continued fraction, summed by Steed's method. */
  private fraction(z: number): number {
    let denominator = z + 1 - this.shape;
    let ratio = 1 / denominator;
    let term = ratio;
    let sum = term;
    for (let index = 1; index < MAX_TERMS; index++) {
      const numerator = index * (this.shape - index);
      denominator += 2;
      const next = 1 / (denominator + numerator * ratio);
      term *= -numerator * ratio * next;
      ratio = next;
      if (sum === (sum += term)) return sum;
    }
    return NaN;
  }

  private temme(z: number, mass: number): number {
    const μ = (z - this.shape) / this.shape;
    const η = Math.sign(μ) * Math.sqrt(2 * logGap(μ));
    const correction = Math.abs(η) < 1e-3 ? η * (1 / 12 - (2 * η) / 135) - 1 / 3 : 1 / μ - 1 / η;
    return NORMAL.tail(η * Math.sqrt(this.shape)) + (mass / this.shape) * correction;
  }
}
