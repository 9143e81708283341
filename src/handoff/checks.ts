import { compare } from '../analysis/compare';
import { failed } from '../model/errors';
import { type InputDefinition, INPUTS, type Inputs } from '../model/inputs';
import { type Model, MODELS } from '../model/models';
import { absolute, qualified } from '../sheets/address';
import type { Content } from '../sheets/description';
import { MONEY } from '../sheets/number-formats';
import { formula, offset, quoted, Sheet } from '../sheets/sheet';
import { LOGICAL } from './formulas/notation';
import { definedName, expand, forChosen, STRATEGIES, type Strategy, STRATEGY_LABELS } from './notation';
import { type Figure, LIMITS_HONOURED } from './policy';
import { result } from './results';
import type { Workings } from './workings';

const NAME = 'Checks';
const TESTS = 'B5';
const ANSWERS = 'B17';
const INPUT_TABLE = 'B25';

/** How close the formulas must come to the add-in's cost, and how much an unsettled row may still gain. */
const AGREEMENT = '1E-6';
const UNSETTLED = '5E-7';

export const CHECKS = [
  {
    key: 'inputs',
    label: 'The inputs are valid',
    remedy: 'An input is out of range, or limits conflict. See the Checks sheet.',
  },
  {
    key: 'settled',
    label: 'The search has converged',
    remedy: 'The rounds have not settled, so a cheaper plan may exist.',
  },
  {
    key: 'covered',
    label: 'No other number of shipments can be cheaper',
    remedy: 'A number of shipments without a row of its own may be cheaper.',
  },
  {
    key: 'reach',
    label: 'These formulas can optimise such inputs',
    remedy: 'Emissions depend on speed, or demand is too erratic, for these formulas.',
  },
  {
    key: 'limits',
    label: 'Every limit and carbon rule is honoured',
    remedy: 'No plan was found that keeps every limit.',
  },
  {
    key: 'agrees',
    label: "The cost agrees with the add-in's",
    remedy: "The formulas miss the add-in's optimum. Use a values-only copy.",
  },
] as const;

type CheckKey = (typeof CHECKS)[number]['key'];

function cellOf(row: number, column: Strategy | 'chosen'): string {
  return offset(TESTS, row + 1, { chosen: 1, B: 2, L: 3 }[column]);
}

/** Whether a check passes for the chosen model, as another sheet refers to it. */
export function checkCell(key: CheckKey): string {
  return qualified({
    sheet: NAME,
    range: cellOf(
      CHECKS.findIndex((check) => check.key === key),
      'chosen',
    ),
  });
}

function isValid({ name, range, models, optional }: InputDefinition, strategy: Strategy): Content {
  const users = models.filter((model) => model.startsWith(strategy));
  if (users.length === 0) return true;
  const value = definedName(name);
  const refusesZero = range.refusesZero === 'always' || (range.refusesZero === 'inB' && strategy === 'B');
  const tests = [
    ...(range.min > -Infinity ? [`${value}${refusesZero ? '>' : '>='}${range.min}`] : []),
    ...(range.max < Infinity ? [`${value}<=${range.max}`] : []),
    ...(range.whole ? [`${value}=INT(${value})`] : []),
    ...(name === 'demand_spread_below' ? [expand(`${value}<=[D]`)] : []),
  ];
  const valid = `IF(ISNUMBER(${value}),${tests.length > 0 ? `AND(${tests.join(',')})` : 'TRUE'},${refusesZero && !optional ? 'FALSE' : `ISBLANK(${value})`})`;
  return formula(users.length === 1 ? `OR(calc_case<>${users[0]!.slice(1)},${valid})` : valid);
}

function writeInputTests(sheet: Sheet, inputs: Inputs): void {
  const rows = INPUTS.map((input, row) => [
    input.label,
    formula(`IFERROR(${definedName(input.name)}+0=${offset(INPUT_TABLE, row + 1, 4)},FALSE)`),
    ...STRATEGIES.map((strategy) => isValid(input, strategy)),
    inputs[input.name] ?? 0,
  ]);
  sheet.put(offset(INPUT_TABLE, -1, 0), 'Each input', 'section');
  sheet.write(INPUT_TABLE, [['Input', 'As exported?', 'Valid for B?', 'Valid for L?', 'Exported value'], ...rows]);
  sheet.table(INPUT_TABLE, rows.length, [undefined, LOGICAL, LOGICAL, LOGICAL, 'General']);
  const verdicts = offset(INPUT_TABLE, 1, 2, rows.length, 2);
  sheet.highlights.push({ range: verdicts, when: `NOT(${offset(verdicts, 0, 0)})`, style: 'bad' });
}

function writeAnswers(sheet: Sheet, inputs: Inputs): void {
  const comparison = compare(inputs);
  const rows = MODELS.map((model) => {
    const { outcome } = comparison[model];
    return [model, failed(outcome) ? 'none' : outcome.total_cost];
  });
  sheet.put(offset(ANSWERS, -1, 0), "The add-in's answers for the exported inputs", 'section');
  sheet.write(ANSWERS, [['Model', 'Total cost'], ...rows]);
  sheet.table(ANSWERS, rows.length, [undefined, MONEY]);
}

function tests(strategy: Strategy, { columnOf }: Workings): Record<CheckKey, string> {
  const figures = (template: string): string => expand(template, (key) => result(strategy, key as Figure));
  const verdicts = absolute(offset(INPUT_TABLE, 1, strategy === 'B' ? 2 : 3, INPUTS.length));
  const answer = `VLOOKUP("${strategy}"&calc_case,${absolute(offset(ANSWERS, 1, 0, MODELS.length, 2))},2,FALSE)`;
  const agrees = figures(`ABS({total_cost}/${answer}-1)<=${AGREEMENT}`);
  // While the add-in vouches for the answer, the workbook need not prove it alone. OR, unlike IF, calculates
  // both parts; LibreOffice leaves a Data Table's trial values in cells that an IF passes over.
  const unlessVouchedFor = (test: string): string =>
    `OR(AND(check_unchanged,IFERROR(${agrees},FALSE)),IFERROR(${figures(test)},FALSE))`;
  const bounds = columnOf(strategy, 'bound');
  return {
    inputs: expand(
      `AND(AND(${verdicts}),OR(${MODELS.map((model) => `sscm_model="${model}"`).join(',')}),calc_least_shipments<=calc_most_shipments,calc_least_rate<=calc_most_rate*(1+1E-12),` +
        'calc_least_order<=calc_most_order*(1+1E-12),[a2]+[max_production_rate]+[fix_production_rate]>0,[Ab]+[Av]+[T]+calc_least_order>0)',
    ),
    settled: unlessVouchedFor(`MIN(${columnOf(strategy, 'least')})>={total_cost}*(1-${UNSETTLED})`),
    covered: unlessVouchedFor(`OR(COUNT(${bounds})=0,MIN(${bounds})>={total_cost}*(1-${UNSETTLED}))`),
    reach: unlessVouchedFor(
      'AND(OR(AND([e1]=0,[e2]=0),calc_least_rate>=calc_most_rate),calc_speed_tonnes>=0,{deviation}<={order_quantity}/2)',
    ),
    limits: figures(LIMITS_HONOURED),
    agrees: `IF(check_unchanged,${agrees},TRUE)`,
  };
}

export function checksSheet(inputs: Inputs, model: Model, workings: Workings): Sheet {
  const sheet = new Sheet(
    NAME,
    'Checks',
    'What must hold before the Summary calls its answer the optimum.',
    [44, 14, 14, 14, 16],
  );
  const byStrategy = { B: tests('B', workings), L: tests('L', workings) };
  const chosen = (row: number): Content =>
    formula(`AND(IFERROR(${forChosen(cellOf(row, 'B'), cellOf(row, 'L'))},FALSE))`);
  const rows = CHECKS.map(({ key, label }, row) => [
    label,
    chosen(row),
    ...STRATEGIES.map((strategy) => formula(`IFERROR(${byStrategy[strategy][key]},FALSE)`)),
  ]);
  const all = CHECKS.length;
  rows.push([
    'All of these',
    chosen(all),
    ...STRATEGIES.map((strategy) => formula(`AND(${offset(cellOf(0, strategy), 0, 0, all)})`)),
  ]);
  sheet.put(offset(TESTS, -1, 0), 'The answer', 'section');
  sheet.write(TESTS, [['Check', 'Chosen model', ...STRATEGIES.map((strategy) => STRATEGY_LABELS[strategy])], ...rows]);
  sheet.table(TESTS, rows.length, [undefined, LOGICAL, LOGICAL, LOGICAL]);
  sheet.style(offset(TESTS, rows.length, 0, 1, 4), 'total');
  sheet.highlights.push({
    range: offset(TESTS, 1, 1, rows.length, 3),
    when: `NOT(${cellOf(0, 'chosen')})`,
    style: 'bad',
  });

  const unchanged = offset(TESTS, rows.length + 1, 1);
  sheet.write(offset(unchanged, 0, -1), [
    ['The inputs are as exported', formula(`AND(${offset(INPUT_TABLE, 1, 1, INPUTS.length)})`)],
    ['The model is as exported, too', formula(`AND(${unchanged},sscm_model=${quoted(model)})`)],
  ]);
  sheet.style(offset(unchanged, 0, 0, 2), 'right');
  sheet.names.push(
    { name: definedName('checks_pass'), range: cellOf(all, 'chosen') },
    { name: 'check_unchanged', range: unchanged },
    { name: 'check_snapshot_current', range: offset(unchanged, 1, 0) },
    ...STRATEGIES.flatMap((strategy) => [
      { name: `check_inputs_${strategy}`, range: cellOf(0, strategy) },
      { name: `check_all_${strategy}`, range: cellOf(all, strategy) },
    ]),
  );
  sheet.onePage = 'portrait';
  writeAnswers(sheet, inputs);
  writeInputTests(sheet, inputs);
  return sheet;
}
