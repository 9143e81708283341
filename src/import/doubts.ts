// What is allowed, but unlikely to be meant.
import { type DraftInputs, INPUT, type InputName } from '../model/inputs';
import type { Plan } from '../model/outputs';
import { figure } from '../model/text';
import type { Problem } from './range/read-inputs';

const LONGEST_LIKELY_YEARS = 2;
const LARGEST_LIKELY_SAFETY_FACTOR = 6;
const MOST_LIKELY_YEARS_OF_DEMAND = 3;
const DURATIONS = ['fixed_delay', 'lead_time_std_dev', 'review_period'] as const;
const SPREADS = ['demand_spread_below', 'demand_spread_above', 'demand_std_dev'] as const;

export function inputDoubts(values: DraftInputs): Problem[] {
  const doubts: Problem[] = [];
  for (const input of DURATIONS) {
    const years = values[input] ?? 0;
    const { label } = INPUT[input];
    if (years > LONGEST_LIKELY_YEARS)
      doubts.push({
        input,
        message: `${label} is ${figure(years)} years; is that days? If so, write "${label} (days)".`,
      });
  }
  const { min_safety_factor: floor = 0 } = values;
  if (floor > LARGEST_LIKELY_SAFETY_FACTOR) {
    const message = `Min safety factor is ${figure(floor)} standard deviations, which is very high; for a percentage, use min_service_level.`;
    doubts.push({ input: 'min_safety_factor', message });
  }
  return doubts;
}

/** An item's doubts about the spreads that it takes from the defaults. */
export function defaultDoubts(values: DraftInputs, isDefault: (name: InputName) => boolean): string[] {
  const { demand = 0 } = values;
  if (demand <= 0 || isDefault('demand')) return [];
  return SPREADS.filter((name) => (values[name] ?? 0) > demand / 2 && isDefault(name)).map(
    (name) =>
      `The default ${INPUT[name].label} (${figure(values[name]!)}) is more than half of this item's demand (${figure(demand)}); give the item its own.`,
  );
}

export function orderDoubts({ order_quantity: order, planning_demand: demand }: Partial<Plan>): string[] {
  if (!order || !demand) return [];
  if (order < 1)
    return [`The order is less than one unit (${figure(order)}); set order_multiple to 1 for whole units.`];
  if (order <= MOST_LIKELY_YEARS_OF_DEMAND * demand) return [];
  return [
    `One order lasts ${Number((order / demand).toPrecision(3))} years; check the demand's period, the costs and any minimum order.`,
  ];
}
