import { policyOf } from '../model/plan';
import type { Model } from '../model/models';
import { COST_TERMS, type Plan } from '../model/outputs';
import type { Content, ValidationRule } from '../sheets/description';
import { amountFormula } from '../sheets/recommendation';
import { formula, offset, Sheet } from '../sheets/sheet';
import { expand, forChosen } from './notation';
import {
  type Decision,
  DECISIONS,
  type Figure,
  HELPER_ROWS,
  LIMITS_HONOURED,
  OUTPUT_ROWS,
  policyFormulas,
} from './policy';
import { result } from './results';

const VALID = 'C14';
const ROWS = [...OUTPUT_ROWS, ...HELPER_ROWS];
const COSTS: readonly Figure[] = [...COST_TERMS, 'total_cost'];
const OTHERS = ROWS.map(({ name }) => name).filter(
  (name) => !COSTS.includes(name) && !DECISIONS.includes(name as Decision),
);
const SECTIONS: readonly { title: string; at: string; figures: readonly Figure[] }[] = [
  { title: 'Decision', at: 'B8', figures: DECISIONS },
  { title: 'Cost', at: 'B16', figures: COSTS },
  { title: 'Other results', at: 'B34', figures: OTHERS },
];

const RULES: Record<Decision, ValidationRule> = {
  order_quantity: { kind: 'above', min: 0 },
  shipments: { kind: 'whole', min: 1, max: 1e6 },
  production_rate: { kind: 'above', min: 0 },
  safety_factor: { kind: 'atLeast', min: 0 },
  lever: { kind: 'atLeast', min: 0 },
};

const IS_VALID = `IFERROR(AND(${forChosen('check_inputs_B', 'check_inputs_L')},COUNT({order_quantity}:{lever})=${DECISIONS.length},{order_quantity}>0,{shipments}>=1,{shipments}=INT({shipments}),{production_rate}>=calc_demand,{safety_factor}>=0,${forChosen('AND({lever}>=0,{lever}<=[π0])', 'AND({lever}>0,{lever}<=[ρ0])')}),FALSE)`;
const INVALID =
  'This policy is not allowed. The rate must be at least the planning demand; a discount at most the lost sale cost; a lost share above 0 and at most the initial one.';

function cellOf(name: string): string {
  const { at, figures } = SECTIONS.find((section) => section.figures.includes(name as Figure))!;
  return offset(at, figures.indexOf(name as Figure) + 1, 1);
}

/** A policy of round numbers near the optimum, for the reader to type over. */
function roundPolicy(plan: Plan, model: Model): Record<Decision, number> {
  const policy = policyOf(plan, model);
  const rounded = (value: number, round: (digits: number) => number): number => {
    const unit = 10 ** (Math.floor(Math.log10(value)) - 1);
    return value && Number((round(value / unit) * unit).toPrecision(2));
  };
  return {
    order_quantity: rounded(policy.order_quantity, Math.ceil),
    shipments: policy.shipments,
    production_rate: rounded(policy.production_rate, (digits) => Math.floor(digits) + 1),
    safety_factor: rounded(policy.safety_factor, Math.ceil),
    lever: rounded(policy.discount_or_lost_share, Math.floor),
  };
}

export function tryPolicySheet(plan: Plan, model: Model): Sheet {
  const sheet = new Sheet(
    'Try a policy',
    'Try a policy',
    "Type today's policy over these round numbers, and see each cost beside the optimum's.",
    [28, 14, 14, 14, 24],
  );
  const typed = roundPolicy(plan, model);
  const formulas: Partial<Record<Figure, string>> = policyFormulas(forChosen);
  const yours = (name: Figure): Content =>
    name in typed ? typed[name as Decision] : formula(`IF(${VALID},${expand(formulas[name]!, cellOf)},"")`);

  for (const { title, at, figures } of SECTIONS) {
    const rows = figures.map((name) => ROWS.find((row) => row.name === name)!);
    const difference = (name: Figure): Content =>
      formula(`IF(${VALID},${cellOf(name)}-${offset(cellOf(name), 0, 1)},"")`);
    sheet.write(at, [
      [title, 'Your policy', 'Optimum', 'Difference', 'Unit'],
      ...rows.map(({ name, label, unit }) => [
        label,
        yours(name),
        formula(result('chosen', name)),
        difference(name),
        unit,
      ]),
    ]);
    sheet.table(at, rows.length, [undefined, 'General', 'General', 'General', undefined]);
    sheet.style(offset(at, 1, 4, rows.length), 'note');
    for (const { name, format } of rows) {
      sheet.format(offset(cellOf(name), 0, 0, 1, 2), format);
      sheet.format(offset(cellOf(name), 0, 2), `+${format};-${format};${format}`);
    }
  }
  for (const decision of DECISIONS) {
    sheet.style(cellOf(decision), 'input');
    sheet.validations.push({
      range: cellOf(decision),
      rule: RULES[decision],
      message: 'Enter a positive number, and a whole one for shipments.',
    });
  }
  sheet.style(offset(cellOf('total_cost'), 0, -1, 1, 5), 'total');
  sheet.write(offset(VALID, 0, -1), [['The policy is allowed', formula(expand(IS_VALID, cellOf))]], 'note');
  sheet.style(VALID, 'right');
  sheet.key('B6');

  const excess = offset(cellOf('total_cost'), 0, 2);
  const verdict = `"Your policy costs $"&${amountFormula(`ABS(${excess})`)}&" a year "&IF(${excess}<0,"less","more")&" than the optimum."`;
  const caveats = `IF(${expand(LIMITS_HONOURED, cellOf)},""," It breaks a limit on the Inputs sheet.")&IF(sscm_checks_pass,""," The optimum is in doubt: see the Summary.")`;
  sheet.paragraph(
    'B4:F4',
    formula(
      `IFERROR(IF(${VALID},${verdict}&${caveats},"${INVALID}"),"There is no optimum to compare with: see the Summary.")`,
    ),
    40,
    'headline',
  );
  sheet.highlights.push({ range: 'B4:F4', when: `NOT(AND($C$14,sscm_checks_pass))`, style: 'bad' });
  sheet.rowHeights[3] = sheet.rowHeights[5] = sheet.rowHeights[7] = 6;
  sheet.freeze = { rows: 4, columns: 0 };
  sheet.onePage = 'portrait';
  return sheet;
}
