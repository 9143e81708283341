import { attempt, failed } from '../../model/errors';
import { type AnyModel, MODELS } from '../../model/models';
import { absolute, qualified } from '../sheets/address';
import { type Content, ONE_PAGE } from '../sheets/description';
import { inputGroups } from '../sheets/input-groups';
import { MONEY } from '../sheets/number-formats';
import { formula, offset, quoted, Sheet } from '../sheets/sheet';
import { solve } from '../../solver/solve';
import { writeDoubts } from './doubts';
import { limitsHonoured } from './figures';
import { definedName, expand, LOGICAL } from './formulas/notation';
import { forChosen, type Optimiser, type Side, SIDE_LABELS, sidesOf, type Subject } from './optimiser';
import type { Results } from './results';
import { COMMON_RULES, isValid } from './validity';

const NAME = 'Checks';
const TESTS = 'B5';
const DOUBTS = 'B16';
const ANSWERS = 'B21';

/** How close the formulas must come to the add-in's cost. */
const AGREEMENT = '1E-6';

export const CHECKS = [
  {
    key: 'inputs',
    label: 'The inputs are valid',
    remedy: 'An input is out of range, or some conflict. See the Checks sheet.',
  },
  {
    key: 'settled',
    label: 'The search has converged',
    remedy: 'The rounds have not settled, so a cheaper plan may exist.',
  },
  {
    key: 'covered',
    label: 'No choice that was not tried can be cheaper',
    remedy: 'Other shipments, or a new express option, may pay. Export again.',
  },
  {
    key: 'reach',
    label: 'These formulas can optimise such inputs',
    remedy: 'Demand is too erratic for these formulas. Export again.',
  },
  {
    key: 'limits',
    label: 'Every limit, target and carbon rule is kept',
    remedy: 'No plan was found that keeps them all.',
  },
  {
    key: 'agrees',
    label: "The cost agrees with the add-in's",
    remedy: "The formulas miss the add-in's optimum. Use a values-only copy.",
  },
] as const;

type CheckKey = (typeof CHECKS)[number]['key'];

/** Whether a check passes for the chosen model, as another sheet refers to it. */
export function checkCell(key: CheckKey): string {
  return qualified({ sheet: NAME, range: offset(TESTS, 1 + CHECKS.findIndex((check) => check.key === key), 1) });
}

function modelsLike(model: AnyModel): readonly AnyModel[] {
  return model === 'R' ? ['R'] : MODELS;
}

/** Returns a function for the range of each column of verdicts. */
function writeInputTests(sheet: Sheet, at: string, { inputs, model }: Subject): (column: number) => string {
  const sides = sidesOf(model);
  const rows = inputGroups(model)
    .flatMap((group) => group.inputs)
    .map((input, row) => {
      const [now, then] = [definedName(input.name), offset(at, row + 1, 2 + sides.length)];
      const valid = (side: Side): Content => formula(expand(isValid(input, side) ?? 'TRUE'));
      const same = input.choices ? `${now}&""=${then}&""` : `${now}+0=${then}`;
      return [
        input.label,
        formula(`IFERROR(${same},FALSE)`),
        ...sides.map(valid),
        inputs[input.name] || (input.choices ? null : 0),
      ];
    });
  const headings = sides.map((side) => (side === 'R' ? 'Valid?' : `Valid for ${side}?`));
  sheet.put(offset(at, -1, 0), 'Each input', 'section');
  sheet.write(at, [['Input', 'As exported?', ...headings, 'Exported value'], ...rows]);
  sheet.table(at, rows.length, [undefined, LOGICAL, ...sides.map(() => LOGICAL), 'General']);
  const verdicts = offset(at, 1, 2, rows.length, sides.length);
  sheet.highlights.push({ range: verdicts, when: `NOT(${offset(verdicts, 0, 0)})`, style: 'bad' });
  return (column) => absolute(offset(at, 1, column, rows.length));
}

/** Returns the range of the models and their costs. */
function writeAnswers(sheet: Sheet, { inputs, model }: Subject): string {
  const rows = modelsLike(model).map((each) => {
    const outcome = attempt(() => solve(inputs, each));
    return [each, failed(outcome) ? 'none' : outcome.total_cost];
  });
  sheet.put(offset(ANSWERS, -1, 0), "The add-in's answers for the exported inputs", 'section');
  sheet.write(ANSWERS, [['Model', 'Total cost'], ...rows]);
  sheet.table(ANSWERS, rows.length, [undefined, MONEY]);
  return absolute(offset(ANSWERS, 1, 0, rows.length, 2));
}

function tests(
  model: AnyModel,
  side: Side,
  optimiser: Optimiser,
  verdicts: string,
  answers: string,
): Record<CheckKey, string> {
  const answer = `VLOOKUP(${side === 'R' ? '"R"' : `"${side}"&{case}`},${answers},2,FALSE)`;
  const agrees = `ABS({total_cost}-${answer})<=${AGREEMENT}*ABS(${answer})`;
  // OR, unlike IF, calculates all of its parts; LibreOffice leaves a Data Table's trial values in cells that an IF passes over.
  const either = (...parts: string[]): string => `OR(${parts.map((part) => `IFERROR(${part},FALSE)`).join(',')})`;
  const idle = side === 'R' ? ['{demand}=0'] : [];
  // While the add-in vouches for the answer, the workbook need not prove it alone.
  const unlessVouchedFor = (test: string): string => either(`AND(check_unchanged,${agrees})`, ...idle, test);
  const named = `OR(${modelsLike(model)
    .map((each) => `sscm_model="${each}"`)
    .join(',')})`;
  const { settled, covered, reach } = optimiser.proof(side);
  return {
    inputs: `AND(${[`AND(${verdicts})`, named, ...COMMON_RULES, ...optimiser.rules].join(',')})`,
    settled: unlessVouchedFor(settled),
    covered: unlessVouchedFor(covered),
    reach: unlessVouchedFor(reach),
    limits: either(...idle, limitsHonoured(model)),
    agrees: `IF(check_unchanged,${agrees},TRUE)`,
  };
}

export function checksSheet(subject: Subject, optimiser: Optimiser, results: Results): Sheet {
  const { model } = subject;
  const sides = sidesOf(model);
  const sheet = new Sheet(
    NAME,
    'Checks',
    'What must hold before the Summary calls its answer the optimum.',
    [44, 14, 14, 14, 16],
  );
  writeDoubts(sheet, DOUBTS, subject, optimiser, results);
  const answers = writeAnswers(sheet, subject);
  const verdicts = writeInputTests(sheet, offset(ANSWERS, modelsLike(model).length + 4, 0), subject);

  const cellOf = (row: number, side?: Side): string => offset(TESTS, row + 1, side ? 2 + sides.indexOf(side) : 1);
  const chosen = (row: number): Content =>
    formula(`AND(IFERROR(${forChosen(model, (side) => cellOf(row, side))},FALSE))`);
  const bySide = sides.map((side, index) => tests(model, side, optimiser, verdicts(2 + index), answers));
  const all = CHECKS.length;
  const rows = [
    ...CHECKS.map(({ key, label }, row) => [
      label,
      chosen(row),
      ...sides.map((side, index) => formula(`IFERROR(${results.expand(side, bySide[index]![key])},FALSE)`)),
    ]),
    ['All of these', chosen(all), ...sides.map((side) => formula(`AND(${offset(cellOf(0, side), 0, 0, all)})`))],
  ];
  sheet.put(offset(TESTS, -1, 0), 'The answer', 'section');
  sheet.write(TESTS, [['Check', 'Chosen model', ...sides.map((side) => SIDE_LABELS[side])], ...rows]);
  sheet.table(TESTS, rows.length, [undefined, LOGICAL, ...sides.map(() => LOGICAL)]);
  sheet.style(offset(TESTS, rows.length, 0, 1, 2 + sides.length), 'total');
  sheet.highlights.push({
    range: offset(TESTS, 1, 1, rows.length, 1 + sides.length),
    when: `NOT(${cellOf(0)})`,
    style: 'bad',
  });

  const unchanged = cellOf(all + 1);
  sheet.write(offset(unchanged, 0, -1), [
    ['The inputs are as exported', formula(`AND(${verdicts(1)})`)],
    ['The model is as exported, too', formula(`AND(${unchanged},sscm_model=${quoted(model)})`)],
  ]);
  sheet.formats.push({ range: offset(unchanged, 0, 0, 2), style: 'right', numberFormat: LOGICAL });
  sheet.names.push(
    { name: definedName('checks_pass'), range: cellOf(all) },
    { name: 'check_unchanged', range: unchanged },
    { name: 'check_snapshot_current', range: offset(unchanged, 1, 0) },
    ...sides.flatMap((side) => [
      { name: `check_inputs_${side}`, range: cellOf(0, side) },
      { name: `check_all_${side}`, range: cellOf(all, side) },
    ]),
  );
  sheet.print = { ...ONE_PAGE, areas: [`B1:${offset(ANSWERS, modelsLike(model).length, 4)}`] };
  return sheet;
}
