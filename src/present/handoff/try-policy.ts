import { absolute } from '../sheets/address';
import { type Content, ONE_PAGE } from '../sheets/description';
import { moneyPrefixFormula } from '../sheets/money';
import { amountFormula } from '../sheets/recommendation';
import { formula, offset, quoted, Sheet } from '../sheets/sheet';
import { IS_SOUND } from './doubts';
import { type FigureRow, limitsHonoured, outputRows, termsOf, workingRows } from './figures';
import { expand, LOGICAL, sharedName } from './formulas/notation';
import { forChosen, type Optimiser, type Subject } from './optimiser';
import type { Results } from './results';

interface Section {
  readonly title: string;
  readonly at: string;
  readonly rows: readonly FigureRow[];
}

function sectionsOf(subject: Subject, optimiser: Optimiser): Section[] {
  const [outputs, working] = [outputRows(subject), workingRows(optimiser)];
  const rowOf = (key: string): FigureRow => [...outputs, ...working].find((row) => row.key === key)!;
  const decisions = optimiser.decisions.map(({ key }) => rowOf(key));
  const costs = [...termsOf(subject.model), 'total_cost'].map(rowOf);
  const isOther = (row: FigureRow): boolean => !decisions.includes(row) && !costs.includes(row);
  const parts = {
    Decision: decisions,
    Cost: costs,
    'Other results': outputs.filter(isOther),
    'Steps towards them': working.filter(isOther),
  };
  let at = 'B8';
  return Object.entries(parts).map(([title, rows]) => {
    const section = { title, at, rows };
    at = offset(at, rows.length + (rows === decisions ? 3 : 2), 0);
    return section;
  });
}

export function tryPolicySheet(subject: Subject, optimiser: Optimiser, results: Results): Sheet {
  const subtitle = "Type today's policy over these round numbers, and see each cost beside the optimum's.";
  const sheet = new Sheet('Try a policy', 'Try a policy', subtitle, [42, 15, 15, 15, 14]);
  const { decisions, allowed } = optimiser;
  const sections = sectionsOf(subject, optimiser);
  const cells = new Map(
    sections.flatMap(({ at, rows }) => rows.map(({ key }, row) => [key, offset(at, row + 1, 1)] as const)),
  );
  const cellOf = (key: string): string => cells.get(key) ?? sharedName(key);
  const typed = offset(cellOf(decisions[0]!.key), 0, 0, decisions.length);
  const valid = offset(typed, decisions.length, 0);
  const steps = optimiser.steps('chosen');
  const yours = (key: string): Content =>
    decisions.find((decision) => decision.key === key)?.sample ??
    formula(`IF(${valid},${expand(steps.find((step) => step.key === key)!.formula, cellOf)},"")`);
  const difference = (key: string, { format }: FigureRow): Content => {
    const both = offset(cellOf(key), 0, 0, 1, 2);
    return format === LOGICAL
      ? null
      : formula(`IF(AND(${valid},COUNT(${both})=2),${cellOf(key)}-${offset(both, 0, 1)},"")`);
  };

  for (const { title, at, rows } of sections) {
    sheet.write(at, [
      [title, 'Your policy', 'Optimum', 'Difference', 'Unit'],
      ...rows.map((row) => [
        row.label,
        yours(row.key),
        formula(results.cell('chosen', row.key)),
        difference(row.key, row),
        row.unit || null,
      ]),
    ]);
    sheet.table(at, rows.length, [undefined, 'General', 'General', 'General', undefined]);
    sheet.style(offset(at, 1, 4, rows.length), 'note');
    for (const { key, format } of rows) {
      sheet.format(offset(cellOf(key), 0, 0, 1, 2), format);
      if (format !== LOGICAL) sheet.format(offset(cellOf(key), 0, 2), `+${format};-${format};${format}`);
    }
  }
  for (const { key, rule } of decisions) {
    sheet.style(cellOf(key), 'input');
    sheet.validations.push({
      range: cellOf(key),
      rule,
      message: 'Enter a number that is not negative, and a whole one for a count or an option.',
    });
  }
  sheet.style(offset(cellOf('total_cost'), 0, -1, 1, 5), 'total');
  const inputsAreValid = forChosen(subject.model, (side) => `check_inputs_${side}`);
  const isValid = `IFERROR(AND(${inputsAreValid},COUNT(${typed})=${decisions.length},${expand(allowed.when, cellOf)}),FALSE)`;
  sheet.write(offset(valid, 0, -1), [['The policy is allowed', formula(isValid)]], 'note');
  sheet.formats.push({ range: valid, style: 'right', numberFormat: LOGICAL });
  sheet.key('B6');

  const excess = offset(cellOf('total_cost'), 0, 2);
  const verdict = `"Your policy costs "&${moneyPrefixFormula(subject)}&${amountFormula(`ABS(${excess})`)}&" a year "&IF(${excess}<0,"less","more")&" than the optimum."`;
  const caveats = `IF(${expand(`AND({safety_factor}>=-1E-9,${limitsHonoured(subject.model)})`, cellOf)},""," It breaks a limit or a target, or plans for less than the mean demand.")&IF(${IS_SOUND},""," The optimum is in doubt: see the Summary.")`;
  const refusal = quoted(`This policy is not allowed. ${allowed.otherwise}`);
  sheet.paragraph(
    'B4:F4',
    formula(
      `IFERROR(IF(${valid},${verdict}&${caveats},${refusal}),"There is no optimum to compare with: see the Summary.")`,
    ),
    48,
    'headline',
  );
  sheet.highlights.push({ range: 'B4:F4', when: `NOT(AND(${absolute(valid)},${IS_SOUND}))`, style: 'bad' });
  sheet.rowHeights[3] = sheet.rowHeights[5] = sheet.rowHeights[7] = 6;
  sheet.freeze = { rows: 4, columns: 0 };
  // The last section holds only workings.
  sheet.print = { ...ONE_PAGE, areas: [`B1:${offset(sections[sections.length - 1]!.at, -2, 4)}`] };
  return sheet;
}
