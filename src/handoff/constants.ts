import { MAX_SHIPMENTS } from '../model/inputs/ranges';
import { formula, offset, type Sheet } from '../sheets/sheet';
import { expand } from './notation';

export const NO_LIMIT = '1E+30';

function upper(decision: string, otherwise: string): string {
  return `MIN(IF([max_${decision}]>0,[max_${decision}],${otherwise}),IF([fix_${decision}]>0,[fix_${decision}],${otherwise}))`;
}

/** Rounds an order down to whole packs. */
export function packsWithin(order: string): string {
  return `IF([order_multiple]>0,[order_multiple]*INT(${order}/[order_multiple]*(1+1E-12)),${order})`;
}

export function speedTonnes(rate: string): string {
  return `calc_demand*([e0]+([e1]+[e2]*${rate})*${rate})`;
}

const LEAST_ORDER = 'MAX(0,[min_order_quantity],[fix_order_quantity])';

const CONSTANTS: readonly (readonly [name: string, meaning: string, formula: string])[] = [
  ['discounts', 'Whether the chosen model discounts backorders', 'UPPER(LEFT(sscm_model,1))="B"'],
  ['case', 'Failure case', 'IF(RIGHT(sscm_model,1)="2",2,1)'],
  ['demand', 'Planning demand D', '[D]+([Δ2]-[Δ1])/4'],
  ['failure_linear', 'Failure rate: coefficient of P', 'IF(calc_case=1,[b1],[b2])+0'],
  ['failure_quadratic', 'Failure rate: coefficient of P²', 'IF(calc_case=1,0,[c2])+0'],
  ['running', 'Cost of running the line, times P', 'calc_demand*([a1]+[wp])'],
  ['wear', 'Cost of wear, divided by P', 'calc_demand*[a2]'],
  ['per_unit', 'Costs that no decision moves', 'calc_demand*([V]+[Ic]+[Wc]+[vp])'],
  [
    'flat',
    'What a shipment adds to h0: carbon and rework',
    'calc_demand*([η]*[Ec]+[α]/2*(calc_failure_linear*([R]+[vr])+calc_failure_quadratic*[wr]/[γ]))',
  ],
  ['slow', 'What a shipment adds to h1: rework time', 'calc_demand*[α]/2*calc_failure_linear*[wr]/[γ]'],
  ['fast', 'What a shipment adds to h2: failures at speed', 'calc_demand*[α]/2*calc_failure_quadratic*([R]+[vr])'],
  ['cheapest_split', 'The n at which set-up and transport cost least', `IF([T]>0,SQRT([Av]/[T]),${MAX_SHIPMENTS})`],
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
