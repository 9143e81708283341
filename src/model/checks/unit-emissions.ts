// The tonnes of making one unit, e0 + e1·P + e2·P², which must not be negative, with or without recycling.
import { invalid } from '../errors';
import type { DraftInputs } from '../inputs';
import { stated } from '../issues';
import { ROUNDING } from '../limits';
import { clamp, type Interval } from '../numbers';

/** The allowed rate that emits least per unit. It is infinite where they fall without end. */
export function cleanestRate(inputs: DraftInputs, rates: Interval): number {
  const { emission_rate_linear: linear = 0, emission_rate_quadratic: quadratic = 0 } = inputs;
  return linear < 0 ? clamp(-linear / (2 * Math.abs(quadratic)), rates.low, rates.high) : rates.low;
}

export function validateUnitEmissions(inputs: DraftInputs, rate: number): void {
  const { emission_base: base = 0, emission_rate_linear: linear = 0, emission_rate_quadratic: quadratic = 0 } = inputs;
  const { max_recycled_share: share = 0, recycling_emission_saving: saving = 0 } = inputs;
  const tonnes = base + (linear + quadratic * rate) * rate;
  if (!(tonnes >= -ROUNDING * base))
    throw invalid('negative-emissions', rate).about('emission_base', 'emission_rate_linear', 'emission_rate_quadratic');
  if (share * saving <= tonnes + ROUNDING * (base + share * saving)) return;
  const names = ['recycling_emission_saving', 'max_recycled_share'] as const;
  throw invalid(
    'recycling-saves-too-much',
    stated(inputs, names[0]),
    stated(inputs, names[1]),
    Math.max(0, tonnes),
  ).about(...names, 'emission_base');
}
