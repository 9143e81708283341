import { INPUTS_BY_PAYER } from './cost/generated';
import type { Payer } from './cost/terms';
import { type AnyInputName, type DraftInputs, draftOf, INPUT, type InputName } from './inputs';

/** The inputs that describe the manufacturer and its line. What a delivery or its storage emits is not among them. */
export const MANUFACTURER_INPUTS: readonly InputName[] = [
  ...INPUTS_BY_PAYER.manufacturer.filter((name) => name !== 'delivery_emissions' && name !== 'storage_emissions'),
  'failure_b1',
  'failure_b2',
  'failure_c2',
  'min_production_rate',
  'max_production_rate',
];

/** A copy with the named inputs off. */
export function without(inputs: DraftInputs, names: readonly AnyInputName[]): DraftInputs {
  const copy = draftOf(inputs);
  for (const name of names) copy[name as InputName] = 0;
  return copy;
}

/** The sums of money behind one party's terms. With them off, it pays nothing but for shortages. */
export function moneyOf(payer: Payer): InputName[] {
  return INPUTS_BY_PAYER[payer].filter((name) => INPUT[name].unit.startsWith('$'));
}

/** With these off, there are no shortages. */
export const UNCERTAINTY: readonly InputName[] = ['demand_std_dev', 'lead_time_std_dev'];
