// What one row costs in B or L at a given order quantity and reorder point. Its other decisions stay as planned.
import { type Term, TERMS } from '../../../model/cost/terms';
import { EXPRESS_OPTIONS } from '../../../model/choices/deliveries';
import { failureCaseOf, type Model, offersDiscount } from '../../../model/models';
import type { NumericOutputName } from '../../../model/outputs';
import { FINE, type HasInput, LOGICAL, type Step, step } from '../formulas/notation';
import { deliverySteps, deviationOver, ORDER_NOW, settingSteps } from '../formulas/settings';
import { serviceAt, shortageAt } from '../formulas/standard-demand';
import { CostTable, outputStep, type Symbols } from '../formulas/table';

const TERM_NAMES = Object.keys(TERMS) as (keyof typeof TERMS)[];
const OF_RETAILER: readonly NumericOutputName[] = [
  ...TERM_NAMES.filter((name) => (TERMS[name] as Term).payer === 'retailer'),
  'average_stock',
  'stock_value',
  'fill_rate',
];
const OUTPUTS: readonly NumericOutputName[] = [
  ...new Set([...OF_RETAILER, ...TERM_NAMES]),
  'total_cost',
  'emissions',
  'defect_rate',
  'planning_demand',
  'orders_per_year',
];

/** A retailer takes its part of each batch in a whole number of deliveries, from its part of the line. */
const NETWORK_STEPS: readonly Step[] = [
  step('cycle_demand', 'Its part of a batch', '{share}*{batch_size}', '#,##0.000'),
  outputStep('shipments', 'MAX(1,ROUND({cycle_demand}/{order_quantity},0))'),
  step('own_rate', 'Its part of the production rate', '{share}*{production_rate}'),
];

function serviceSteps(model: Model, has: HasInput, rate: string): Step[] {
  const inspecting = has('inspection_rate') ? '+IF([inspection_rate]>0,{order_quantity}/[inspection_rate],0)' : '';
  const unlessCertain = (certain: string, uncertain: string): string => `IF({deviation}=0,${certain},${uncertain})`;
  const waiting = offersDiscount(model) ? '(1-{lost_share})*{backorder_discount}' : '[π]';
  const shortage = unlessCertain('MAX(0,-{safety_stock})', `{deviation}*${shortageAt('{safety_factor}')}`);
  return [
    step('normal', 'Normal demand?', '[demand_distribution]="normal"', LOGICAL),
    outputStep('lead_time', `{delay}+{order_quantity}/${rate}${inspecting}`),
    step('mean', 'Mean demand until delivery', '{demand}*({lead_time}+{review})', '#,##0.000'),
    step('deviation', 'Its deviation', deviationOver('{lead_time}'), '#,##0.000'),
    outputStep('safety_stock', '{reorder_point}-{mean}'),
    outputStep('safety_factor', unlessCertain('[min_safety_factor]+0', '{safety_stock}/{deviation}')),
    step('shortage', 'Shortage per delivery', shortage, '#,##0.000'),
    outputStep('service_level', unlessCertain('IF({safety_stock}<-1E-9*{mean},0,1)', serviceAt('{safety_factor}'))),
    step('unit_shortage', 'Cost of a unit short', `${waiting}+{lost_share}*[π0]`),
  ];
}

/** Besides the order quantity and the reorder point, the steps read the plan's other decisions by their names. */
export function chainSteps(model: Model, has: HasInput, inNetwork: boolean): Step[] {
  const zeros = [
    ...(EXPRESS_OPTIONS.some(({ delay }) => has(delay))
      ? []
      : ['express_cost', 'express_unit_cost', 'express_emissions']),
    ...(has('max_recycled_share') ? [] : ['θ']),
    ...(failureCaseOf(model) === 1 ? ['f2'] : []),
    ...(offersDiscount(model) ? ['invested'] : []),
  ];
  const table = new CostTable('chain', has, zeros);
  const f1 = failureCaseOf(model) === 1 ? '[failure_b1]' : '[failure_b2]';
  const own: Symbols = { k: '{safety_stock}', s: 1, tier_price: '[unit_price]', f1, f2: '[failure_c2]' };
  // All the manufacturer's terms but its stock know only the whole batch, and are in proportion to demand.
  const making = inNetwork ? { ...own, n: '({batch_size}/{order_quantity})', Iv: '{maker_stock}' } : own;
  const [retailers, makers] = [table.steps(OUTPUTS, own), table.steps(OUTPUTS, making)];
  const failureRate = failureCaseOf(model) === 1 ? f1 : `${f1}+[failure_c2]*{production_rate}`;
  const makerStock = table.formula('Iv', { P: '{own_rate}' });
  return [
    ...settingSteps(has, '0'),
    ...deliverySteps(has),
    ...(inNetwork
      ? [...NETWORK_STEPS, step('maker_stock', "The manufacturer's stock for it", makerStock)]
      : [outputStep('batch_size', table.formula('batch_size'))]),
    ...serviceSteps(model, has, inNetwork ? '{own_rate}' : '{production_rate}'),
    ...OUTPUTS.map((name, index) => (OF_RETAILER.includes(name) ? retailers : makers)[index]!),
    step('failures', 'Failures expected in a batch', `(${failureRate})*{batch_size}`, FINE),
    ORDER_NOW,
  ];
}
