import { combine } from '../model/cost/expression';
import { MAX_SHIPMENTS } from '../model/inputs/ranges';
import { formula, offset, type Sheet } from '../sheets/sheet';
import { expand } from './notation';
import { cellFormula, COST_FORM, TONNES_FORM } from './table-formulas';

export const NO_LIMIT = '1E+30';

function upper(decision: string, otherwise: string): string {
  return `MIN(IF([max_${decision}]>0,[max_${decision}],${otherwise}),IF([fix_${decision}]>0,[fix_${decision}],${otherwise}))`;
}

/** Rounds an order down to whole packs. */
export function packsWithin(order: string): string {
  return `IF([order_multiple]>0,[order_multiple]*INT(${order}/[order_multiple]*(1+1E-12)),${order})`;
}

export function speedTonnes(rate: string): string {
  return `(calc_tonnes_flat+(calc_tonnes_linear+calc_tonnes_quadratic*${rate})*${rate})`;
}

/** A coefficient of the cost, with the price of the tonnes that have the same powers. */
function priced(field: keyof typeof COST_FORM & keyof typeof TONNES_FORM): string {
  return cellFormula(combine('+', COST_FORM[field], combine('*', 'Ec', TONNES_FORM[field])));
}

const LEAST_ORDER = 'MAX(0,[min_order_quantity],[fix_order_quantity])';

const CONSTANTS: readonly (readonly [name: string, meaning: string, formula: string])[] = [
  ['discounts', 'Whether the chosen model discounts backorders', 'UPPER(LEFT(sscm_model,1))="B"'],
  ['case', 'Failure case', 'IF(RIGHT(sscm_model,1)="2",2,1)'],
  ['demand', 'Planning demand D', '[D]+([Δ2]-[Δ1])/4'],
  ['failure_linear', 'Failure rate: coefficient of P', 'IF(calc_case=1,[b1],[b2])+0'],
  ['failure_quadratic', 'Failure rate: coefficient of P²', 'IF(calc_case=1,0,[c2])+0'],
  ['per_delivery', 'Ordering cost times Q: its part that n does not move', priced('perDelivery')],
  ['per_batch', 'The same: its coefficient of 1/n', cellFormula(COST_FORM.perBatch)],
  ['per_shipment', 'The same: its coefficient of n', cellFormula(COST_FORM.perShipment)],
  ['running', 'Cost of running the line, times P', cellFormula(COST_FORM.running)],
  ['wear', 'Cost of wear, divided by P', cellFormula(COST_FORM.wear)],
  ['per_unit', 'Costs that no decision moves', cellFormula(COST_FORM.constant)],
  ['holding', 'h0 before any shipment', priced('holding')],
  ['holding_slow', 'h1 before any shipment', priced('holdingSlow')],
  ['flat', 'What a shipment adds to h0', priced('batchHolding')],
  ['slow', 'What a shipment adds to h1', priced('batchHoldingSlow')],
  ['fast', 'What a shipment adds to h2', cellFormula(COST_FORM.batchHoldingFast)],
  ['tonnes_batch', 'Tonnes a year for each unit of a batch', cellFormula(TONNES_FORM.batchHolding)],
  ['tonnes_flat', 'Tonnes a year that depend on speed: the constant', cellFormula(TONNES_FORM.constant)],
  ['tonnes_linear', 'The same: its coefficient of P', cellFormula(TONNES_FORM.wear)],
  ['tonnes_quadratic', 'The same: its coefficient of P²', cellFormula(TONNES_FORM.wearSquared)],
  [
    'cheapest_split',
    'The n at which set-up and transport cost least',
    `IF(calc_per_shipment>0,SQRT(calc_per_batch/calc_per_shipment),${MAX_SHIPMENTS})`,
  ],
  ['capital', 'Yearly cost of cutting the lost share by a factor of e', '[ξ]*[N]'],
  ['floor_factor', '√(1 + k²) − k at the least safety factor', '1/(SQRT(1+[min_safety_factor]^2)+[min_safety_factor])'],
  ['least_shipments', 'Fewest shipments allowed', 'MAX(1,[min_shipments],[fix_shipments])'],
  ['most_shipments', 'Most shipments allowed', upper('shipments', String(MAX_SHIPMENTS))],
  [
    'least_order',
    'Smallest order allowed',
    `IF([order_multiple]>0,[order_multiple]*MAX(1,-INT(-${LEAST_ORDER}/[order_multiple]*(1-1E-12))),${LEAST_ORDER})`,
  ],
  ['most_order', 'Largest order allowed, before packs and the cap', upper('order_quantity', NO_LIMIT)],
  ['least_rate', 'Slowest rate allowed', 'MAX(calc_demand,[min_production_rate],[fix_production_rate])'],
  ['most_rate', 'Fastest rate allowed', upper('production_rate', NO_LIMIT)],
  [
    'inner_rate',
    'The allowed rate at which the line is cheapest to run',
    'MEDIAN(calc_least_rate,calc_most_rate,SQRT(calc_running/MAX(calc_wear,1E-100)))',
  ],
  ['speed_tonnes', 'Emissions that depend on speed, at that rate', speedTonnes('calc_inner_rate')],
];

/** Figures that every row of the workings shares. Each gets the defined name shown beside it. */
export function writeConstants(sheet: Sheet, at: string): void {
  sheet.put(at, 'Shared figures', 'section');
  const rows = CONSTANTS.map(([name, meaning, text]) => [`calc_${name}`, null, formula(expand(text)), meaning]);
  sheet.write(offset(at, 1, 0), rows);
  sheet.style(offset(at, 1, 0, rows.length, 8), 'body');
  sheet.style(offset(at, 1, 2, rows.length), 'right');
  sheet.style(offset(at, 1, 3, rows.length), 'note', 'indented');
  CONSTANTS.forEach(([name], row) => sheet.names.push({ name: `calc_${name}`, range: offset(at, row + 1, 2) }));
}
