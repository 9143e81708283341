// What is allowed, but unlikely to be meant.
import type { DraftInputs, InputName } from '../model/inputs';
import { doubt, type Issue, stated } from '../model/issues';

export const LONGEST_LIKELY_YEARS = 2;
export const LARGEST_LIKELY_SAFETY_FACTOR = 6;
export const DURATIONS = ['fixed_delay', 'lead_time_std_dev', 'review_period'] as const;
const SPREADS = ['demand_spread_below', 'demand_spread_above', 'demand_std_dev'] as const;

export function inputDoubts(values: DraftInputs): Issue[] {
  const doubts: Issue[] = [];
  for (const input of DURATIONS) {
    const years = values[input] ?? 0;
    if (years > LONGEST_LIKELY_YEARS) doubts.push({ ...doubt('duration-in-days', input, years), input });
  }
  const { min_safety_factor: floor = 0 } = values;
  if (floor > LARGEST_LIKELY_SAFETY_FACTOR)
    doubts.push({ ...doubt('high-safety-factor', floor), input: 'min_safety_factor' });
  return doubts;
}

/** An item's doubts about the spreads that it takes from the defaults. */
export function defaultDoubts(values: DraftInputs, isDefault: (name: InputName) => boolean): Issue[] {
  const { demand = 0 } = values;
  if (demand <= 0 || isDefault('demand')) return [];
  return SPREADS.filter((name) => (values[name] ?? 0) > demand / 2 && isDefault(name)).map((name) =>
    doubt('default-spread-large', stated(values, name), demand),
  );
}
