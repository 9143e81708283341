// What every model knows before any decision.
import { EXPRESS_OPTIONS } from '../../../model/choices/deliveries';
import { signedDistance } from '../../../model/demand/fuzzy';
import { POINT_NUMBERS } from '../../../model/inputs/extension-rows';
import { chosenFreightSteps, freightSteps } from './freight';
import { FINE, firstOf, type HasInput, NO_LIMIT, type Step, step } from './notation';

/** The signed distance is linear in the points, so raising those from one onward shows what each weighs. */
function weighedPoints(count: number): string {
  const numbers = POINT_NUMBERS.slice(0, count);
  const weightFrom = (first: number): number => signedDistance(numbers.map((each) => Number(each >= first)));
  return numbers.map((each) => `${weightFrom(each) - weightFrom(each + 1)}*[demand_point_${each}]`).join('+');
}

function planningDemand(has: HasInput): string {
  const counts = [6, 5, 4, 3] as const;
  const shapes = counts
    .filter((count) => has(`demand_point_${count}`))
    .map((count) => [`[demand_point_${count}]>0`, weighedPoints(count)] as const);
  return firstOf([['[D]>0', '[D]+([Δ2]-[Δ1])/4'], ...shapes], '0');
}

/** `review` is the review period where none is given. */
export function settingSteps(has: HasInput, review: string): Step[] {
  return [
    step('demand', 'Planning demand D', planningDemand(has)),
    step('stock_rate', 'Holding rate, where there is no holding cost', 'IF([Hb]>0,0,[holding_rate]+0)', FINE),
    step('review', 'Review period', `IF([review_period]>0,[review_period],${review})`, FINE),
    step('days', 'Days in a year', 'IF([days_per_year]>0,[days_per_year],365)', '0'),
    ...freightSteps(has),
  ];
}

/** The time and the extras of `{delivery_option}`. */
export function deliverySteps(has: HasInput): Step[] {
  const options = EXPRESS_OPTIONS.filter(({ delay }) => has(delay));
  const byOption = (part: 'delay' | 'cost' | 'unitCost' | 'emissions', ordinary: string = '0'): string =>
    `${firstOf(
      options.map((names) => [`{delivery_option}=${names.option}`, `[${names[part]}]`]),
      ordinary,
    )}+0`;
  return [
    step('delay', 'Delay of the delivery', byOption('delay', '[ν]'), FINE),
    step('express_cost', 'Its extra cost', byOption('cost')),
    step('express_unit_cost', 'Its extra cost per unit', byOption('unitCost')),
    step('express_emissions', 'Its extra tonnes per unit', byOption('emissions'), FINE),
    ...chosenFreightSteps(has),
  ];
}

/** Whether `{delivery_option}` names the ordinary delivery, or an option that is on. */
export const DELIVERY_IS_ON = `OR({delivery_option}=0,${EXPRESS_OPTIONS.map(
  ({ option, delay }) => `AND({delivery_option}=${option},[${delay}]>0)`,
).join(',')})`;

/** s, the deviation of demand over a lead time and a review period. */
export function deviationOver(leadTime: string): string {
  return `SQRT([σ]^2*(${leadTime}+{review})+({demand}*[lead_time_std_dev])^2)`;
}

export function upperLimit(decision: string, otherwise: string = NO_LIMIT): string {
  return `MIN(IF([max_${decision}]>0,[max_${decision}],${otherwise}),IF([fix_${decision}]>0,[fix_${decision}],${otherwise}))`;
}

export function packsDown(order: string): string {
  return `IF([order_multiple]>0,[order_multiple]*INT(${order}/[order_multiple]*(1+1E-12)),${order})`;
}

export function packsUp(order: string): string {
  return `IF([order_multiple]>0,[order_multiple]*MAX(1,-INT(-${order}/[order_multiple]*(1-1E-12))),${order})`;
}

export const ORDER_LIMITS: readonly Step[] = [
  step('least_order', 'Smallest order allowed', packsUp('MAX(0,[min_order_quantity],[fix_order_quantity])')),
  step('most_order', 'Largest order allowed', packsDown(upperLimit('order_quantity')), 'General'),
];

export const ORDER_NOW = step(
  'order_now',
  'Order now',
  'IF(ISNUMBER([on_hand]),{order_quantity}*MAX(0,INT(({reorder_point}*(1+1E-12)-[on_hand]-[on_order])/{order_quantity})+1),"")',
  '#,##0.0',
);
