// The tonnes of making one unit, e0 + e1·P + e2·P², which must not be negative, with or without recycling.
import { InputError } from '../errors';
import type { DraftInputs } from '../inputs';
import { ROUNDING } from '../limits';
import { clamp, type Interval } from '../numbers';
import { stated } from './rules';
import { figure } from '../text';

/** The allowed rate that emits least per unit. It is infinite where they fall without end. */
export function cleanestRate(inputs: DraftInputs, rates: Interval): number {
  const { emission_rate_linear: linear = 0, emission_rate_quadratic: quadratic = 0 } = inputs;
  return linear < 0 ? clamp(-linear / (2 * Math.abs(quadratic)), rates.low, rates.high) : rates.low;
}

export function validateUnitEmissions(inputs: DraftInputs, rate: number): void {
  const { emission_base: base = 0, emission_rate_linear: linear = 0, emission_rate_quadratic: quadratic = 0 } = inputs;
  const { max_recycled_share: share = 0, recycling_emission_saving: saving = 0 } = inputs;
  const tonnes = base + (linear + quadratic * rate) * rate;
  if (!(tonnes >= -ROUNDING * base)) {
    const where = Number.isFinite(rate) ? `at a production rate of ${figure(rate)}` : 'at high production rates';
    throw new InputError(
      `Emission base, Emission rate linear and Emission rate quadratic give negative emissions ${where}. Change them, or limit the rate with Min production rate or Max production rate.`,
      ['emission_base', 'emission_rate_linear', 'emission_rate_quadratic'],
    );
  }
  if (share * saving <= tonnes + ROUNDING * (base + share * saving)) return;
  throw new InputError(
    `${stated(inputs, 'recycling_emission_saving')} at ${stated(inputs, 'max_recycled_share')} would save more than the ${figure(Math.max(0, tonnes))} tonnes that a unit emits. Lower one of them, or raise Emission base.`,
    ['recycling_emission_saving', 'max_recycled_share', 'emission_base'],
  );
}
