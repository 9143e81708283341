// What is allowed, but unlikely to be meant.
import type { DraftInputs, InputName } from '../model/inputs';
import { doubt, type Issue, stated } from '../model/issues';

export const LONGEST_LIKELY_YEARS = 2;
export const LARGEST_LIKELY_SAFETY_FACTOR = 6;
export const DURATIONS = ['fixed_delay', 'lead_time_std_dev', 'review_period'] as const;
const SPREADS = ['demand_spread_below', 'demand_spread_above', 'demand_std_dev'] as const;

/** Excel passes 25% as 0.25. A figure in this range that is under so small a share of another was likely meant as a share of it. */
export const LIKE_A_SHARE = { least: 0.01, below: 1 } as const;
export const LEAST_LIKELY_SHARES = [
  ['retailer_holding_cost', 'unit_price', 0.03],
  ['lost_sale_cost', 'unit_price', 0.01],
  ...SPREADS.map((name) => [name, 'demand', 0.001] as const),
] as const;

export function inputDoubts(values: DraftInputs): Issue[] {
  const doubts: Issue[] = [];
  for (const input of DURATIONS) {
    const years = values[input] ?? 0;
    if (years > LONGEST_LIKELY_YEARS) doubts.push({ ...doubt('duration-in-days', input, years), input });
  }
  for (const [input, whole, share] of LEAST_LIKELY_SHARES) {
    const value = values[input] ?? 0;
    if (value >= LIKE_A_SHARE.least && value < LIKE_A_SHARE.below && value < share * (values[whole] ?? 0))
      doubts.push({ ...doubt('may-be-percent', stated(values, input), stated(values, whole)), input });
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
