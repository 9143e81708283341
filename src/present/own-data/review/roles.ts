// What a column can be corrected to, and the heading that tells a formula so.
import type { Period } from '../../../demand/series';
import { isInput } from '../../../import/items/fields';
import type { ColumnSpec, Role } from '../../../import/table/spec';
import { PARTS } from '../../../import/vocabulary/parts';
import { ALL_INPUTS, INPUT } from '../../../model/inputs';
import type { AnyModel } from '../../../model/models';
import { labelOf } from '../../../model/text';
import { isDuration } from '../../sheets/time';

const OWN_WORDS: Partial<Record<Role, string>> = {
  ignored: 'Not used',
  item: 'Item',
  text: 'Name',
  order_quantity: 'Current order quantity',
  reorder_point: 'Current reorder point',
  fixed_delay: 'Lead time',
  retailer_holding_cost: 'Holding cost',
  // A "Price unit" may be a price.
  price_unit: 'Pricing unit',
};

const COMMON: readonly Role[] = [
  'ignored',
  'item',
  'text',
  'demand',
  'demand_std_dev',
  'fixed_delay',
  'ordering_cost',
  'retailer_holding_cost',
  'unit_price',
  'holding_rate',
  'min_service_level',
  'min_fill_rate',
  'on_hand',
  'on_order',
];

const FOR_BOUGHT_ITEMS = [
  ...ALL_INPUTS.filter(({ limitsOrder }) => limitsOrder).map(({ name }) => name),
  ...(Object.keys(PARTS) as Role[]),
];

export function roleLabel(role: Role): string {
  return OWN_WORDS[role] ?? labelOf(role);
}

/** The usual ones first. */
export function rolesFor(model: AnyModel): Role[] {
  const inputs = ALL_INPUTS.filter(({ usedBy }) => usedBy.includes(model)).map(({ name }) => name);
  return [
    ...new Set([
      ...COMMON,
      ...(model === 'R' ? (['order_quantity', 'reorder_point'] as const) : []),
      ...inputs,
      ...(model === 'R' ? FOR_BOUGHT_ITEMS : []),
    ]),
  ];
}

const isTime = (role: Role): boolean => role === 'extra_lead_time' || (isInput(role) && isDuration(INPUT[role]));

/** How a role's unit is worded, where it has a period to choose. */
export function unitWording(role: Role): ((period: Period) => string) | undefined {
  if (isTime(role)) return (period) => `${period}s`;
  if (role === 'demand_cv') return (period) => `per ${period}`;
  if (!isInput(role)) return undefined;
  const isRate = INPUT[role].unit === 'units/year' || role === 'demand_std_dev' || role === 'retailer_holding_cost';
  return isRate ? (period) => `per ${period}` : undefined;
}

/** Days for a duration, and a year for a rate. */
export function usualUnit(role: Role): string | undefined {
  return unitWording(role)?.(isTime(role) ? 'day' : 'year');
}

export function headingFor({ role, unit = usualUnit(role) }: ColumnSpec): string {
  return unit ? `${roleLabel(role)} (${unit})` : roleLabel(role);
}
