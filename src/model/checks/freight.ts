// Freight that is given only in part.
import { EXPRESS_OPTIONS } from '../choices/deliveries';
import { FREIGHT_FACTORS, type FreightMode } from '../freight';
import type { AnyInputName, DraftInputs } from '../inputs';
import { doubt, type Issue } from '../issues';

/** The inputs that a journey lacks, before its emissions can be counted. */
export function freightLacking(
  inputs: DraftInputs,
  mode: FreightMode | undefined = inputs.freight_mode,
  distance: number | undefined = inputs.freight_distance,
): AnyInputName[] {
  if (!mode) return distance ? ['freight_mode'] : [];
  const lacking: AnyInputName[] = distance ? [] : ['freight_distance'];
  if (!inputs.unit_weight && FREIGHT_FACTORS[mode].perTonneKm > 0) lacking.push('unit_weight');
  return lacking;
}

/** These are doubts, not errors, so that a list with a mode and no distance can still be planned. */
export function freightDoubts(inputs: DraftInputs): Issue[] {
  const lacking = freightLacking(inputs);
  const doubts: Issue[] = [];
  for (const { option, delay, mode, distance, emissions } of EXPRESS_OPTIONS) {
    if (!inputs[delay] || !(inputs[mode] || inputs[distance])) continue;
    lacking.push(...freightLacking(inputs, inputs[mode] || undefined, inputs[distance] || undefined));
    if (inputs[emissions]) doubts.push(doubt('express-counted-twice', option, emissions));
    if (!inputs.freight_mode) doubts.push(doubt('only-express-has-freight', option));
  }
  return lacking.length > 0 ? [doubt('freight-not-counted', [...new Set(lacking)]), ...doubts] : doubts;
}
