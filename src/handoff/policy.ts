// The cost of a policy in plain formulas. `{name}` is that figure's cell in the same column.
import { FIGURES } from '../model/cost/terms';
import { INPUT } from '../model/inputs';
import { LIMITS } from '../model/limits';
import { type NumericOutputName, OUTPUTS } from '../model/outputs';
import { outputFormat } from '../sheets/number-formats';
import { cellFormula, equationOf } from './table-formulas';

export const DECISIONS = ['order_quantity', 'shipments', 'production_rate', 'safety_factor', 'lever'] as const;
export type Decision = (typeof DECISIONS)[number];
type Helper = 'lever' | 'deviation' | 'shortage';
export type Figure = NumericOutputName | Helper;

export interface FigureRow {
  readonly name: Figure;
  readonly label: string;
  readonly unit: string;
  readonly format: string;
}

export const OUTPUT_ROWS: readonly FigureRow[] = OUTPUTS.flatMap(({ name, label, unit }) =>
  name === 'notes' || name === 'order_now' ? [] : { name, label, unit, format: outputFormat(name) ?? 'General' },
);

export const HELPER_ROWS: readonly FigureRow[] = [
  { name: 'lever', label: 'Discount or lost share', unit: '$/unit in B, a share in L', format: '0.0000' },
  { name: 'deviation', label: 'Lead-time deviation', unit: 'units', format: '#,##0.000' },
  { name: 'shortage', label: 'Shortage per delivery', unit: 'units', format: '#,##0.000' },
];

/** The row that shows a symbol of the cost table, if one does. */
function rowOf(symbol: string): string | undefined {
  const row = OUTPUT_ROWS.find(({ name }) => name === symbol || FIGURES[name as keyof typeof FIGURES] === symbol);
  return row && symbol !== 'D' ? `{${row.name}}` : undefined;
}

/** `byStrategy` picks between the formula for discounting and that for investing. */
export function policyFormulas(
  byStrategy: (ifDiscounting: string, ifInvesting: string) => string,
): Partial<Record<Figure, string>> {
  const responses: Record<string, string> = {
    s: '{deviation}',
    S: '{shortage}',
    c: `({lost_share}*[π0]+${byStrategy('(1-{lost_share})*{lever}', '[π]')})`,
  };
  const cellOf = (symbol: string): string | undefined => responses[symbol] ?? rowOf(symbol);
  return {
    ...Object.fromEntries(OUTPUT_ROWS.map(({ name }) => [name, cellFormula(equationOf(name), cellOf)])),
    lead_time: '[ν]+{order_quantity}/{production_rate}',
    deviation: '[σ]*SQRT({lead_time})',
    shortage: '{deviation}/2/(SQRT(1+{safety_factor}^2)+{safety_factor})',
    backorder_discount: byStrategy('{lever}', '0'),
    lost_share: byStrategy('1-[τ0]*{lever}/[π0]', '{lever}'),
    investment: byStrategy('0', '[N]*LN([ρ0]/{lever})'),
  };
}

/** True where the policy keeps every limit that is set. */
export const LIMITS_HONOURED = `AND(${LIMITS.filter(({ input }) => INPUT[input].released)
  .map(({ input, output, kind }) => {
    const [limit, value] = [`[${input}]`, `{${output}}`];
    const test = {
      min: `${value}>=${limit}*(1-1E-9)`,
      max: `${value}<=${limit}*(1+1E-9)`,
      fix: `ABS(${value}/${limit}-1)<1E-9`,
      multiple: `ABS(ROUND(${value}/${limit},0)*${limit}/${value}-1)<1E-9`,
    }[kind];
    return `IF(${limit}>0,${test},TRUE)`;
  })
  .join(',')})`;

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
