// The cost of a policy in plain formulas. `{name}` is that figure's cell in the same column.
import { LIMITS } from '../model/limits';
import { COST_TERMS, OUTPUT, OUTPUTS, type PaperOutputName } from '../model/outputs';
import { outputFormat } from '../sheets/number-formats';
import { speedTonnes } from './constants';

export const DECISIONS = ['order_quantity', 'shipments', 'production_rate', 'safety_factor', 'lever'] as const;
export type Decision = (typeof DECISIONS)[number];
type Helper = 'lever' | 'deviation' | 'shortage';
export type Figure = Exclude<PaperOutputName, 'notes'> | Helper;

export interface FigureRow {
  readonly name: Figure;
  readonly label: string;
  readonly unit: string;
  readonly format: string;
}

export const OUTPUT_ROWS: readonly FigureRow[] = OUTPUTS.flatMap(({ name, label, unit }) =>
  name === 'notes' ? [] : { name, label, unit, format: outputFormat(name) ?? 'General' },
);

export const HELPER_ROWS: readonly FigureRow[] = [
  { name: 'lever', label: 'Discount or lost share', unit: '$/unit in B, a share in L', format: '0.0000' },
  { name: 'deviation', label: 'Lead-time deviation', unit: 'units', format: '#,##0.000' },
  { name: 'shortage', label: 'Shortage per delivery', unit: 'units', format: '#,##0.000' },
];

function paidBy(payer: 'retailer' | 'manufacturer'): string {
  return COST_TERMS.filter((term) => OUTPUT[term].payer === payer)
    .map((term) => `{${term}}`)
    .join('+');
}

/** `byStrategy` picks between the formula for discounting and that for investing. */
export function policyFormulas(
  byStrategy: (ifDiscounting: string, ifInvesting: string) => string,
): Record<Exclude<Figure, Decision>, string> {
  const deliveries = 'calc_demand/{order_quantity}';
  const utilisation = 'calc_demand/{production_rate}';
  const reworked = '{defect_rate}*calc_demand';
  return {
    total_cost: '{retailer_cost}+{manufacturer_cost}',
    batch_size: '{shipments}*{order_quantity}',
    lead_time: '[ν]+{order_quantity}/{production_rate}',
    deviation: '[σ]*SQRT({lead_time})',
    shortage: '{deviation}/2/(SQRT(1+{safety_factor}^2)+{safety_factor})',
    safety_stock: '{safety_factor}*{deviation}',
    reorder_point: 'calc_demand*{lead_time}+{safety_stock}',
    backorder_discount: byStrategy('{lever}', '0'),
    lost_share: byStrategy('1-[τ0]*{lever}/[π0]', '{lever}'),
    investment: byStrategy('0', '[N]*LN([ρ0]/{lever})'),
    fill_rate: 'MAX(0,1-{shortage}/{order_quantity})',
    defect_rate: '[α]*(calc_failure_linear+calc_failure_quadratic*{production_rate})*{batch_size}/2',
    energy: '{annual_production_energy}+{annual_rework_energy}',
    emissions: `calc_demand*[η]*{batch_size}+${speedTonnes('{production_rate}')}`,
    retailer_cost: paidBy('retailer'),
    manufacturer_cost: paidBy('manufacturer'),
    planning_demand: 'calc_demand',
    annual_ordering: `[Ab]*${deliveries}`,
    annual_retailer_holding: '[Hb]*({order_quantity}/2+{safety_stock}+{lost_share}*{shortage})',
    annual_shortage: `${deliveries}*{shortage}*({lost_share}*[π0]+${byStrategy('(1-{lost_share})*{lever}', '[π]')})`,
    annual_transport: `{shipments}*[T]*${deliveries}+[V]*calc_demand`,
    annual_investment: byStrategy('0', '[ξ]*{investment}'),
    annual_setup: '[Av]*calc_demand/{batch_size}',
    annual_manufacturer_holding: `[Hv]*{order_quantity}/2*(({shipments}-1)*(1-${utilisation})+${utilisation})`,
    annual_rework: `[R]*${reworked}`,
    annual_inspection: '[Ic]*calc_demand',
    annual_production: `[a1]*${utilisation}+[a2]*{production_rate}*calc_demand`,
    annual_warranty: '[Wc]*calc_demand',
    annual_production_energy: `[wp]*${utilisation}+[vp]*calc_demand`,
    annual_rework_energy: `([wr]/[γ]/{production_rate}+[vr])*${reworked}`,
    annual_emission: '[Ec]*{emissions}',
    annual_penalty: '[emission_penalty]*MAX(0,{emissions}-[emission_allowance])',
  };
}

/** True where the policy keeps every limit that is set. */
export const LIMITS_HONOURED = `AND(${LIMITS.map(({ input, output, kind }) => {
  const [limit, value] = [`[${input}]`, `{${output}}`];
  const test = {
    min: `${value}>=${limit}*(1-1E-9)`,
    max: `${value}<=${limit}*(1+1E-9)`,
    fix: `ABS(${value}/${limit}-1)<1E-9`,
    multiple: `ABS(ROUND(${value}/${limit},0)*${limit}/${value}-1)<1E-9`,
  }[kind];
  return `IF(${limit}>0,${test},TRUE)`;
}).join(',')})`;

/** The add-in's warnings on the model's validity, or "". */
export const WARNINGS = `TRIM(${[
  ['{production_rate}<=calc_demand', 'The line has no slack.'],
  ['{production_rate}*(1-{defect_rate})<=calc_demand', 'Good output does not exceed demand.'],
  [
    '(calc_failure_linear+calc_failure_quadratic*{production_rate})*{batch_size}>1',
    'More than one failure is expected per batch, so defects are overstated.',
  ],
  ['{fill_rate}<0.5', 'The worst-case fill rate is under 50%, where the model is unreliable.'],
]
  .map(([test, sentence]) => `IF(${test},"${sentence} ","")`)
  .join('&')})`;
