import { example } from '../../model/examples';
import type { DraftInputs } from '../../model/inputs';
import { MODELS } from '../../model/models';
import { COST_TERMS, OUTPUT, type OutputName, SUMMARY_OUTPUTS, summaryOutputs } from '../../model/outputs';
import { absolute } from '../address';
import type { SheetDescription } from '../description';
import { INPUT_COLUMN_WIDTHS, writeInputBlock } from '../input-block';
import { MONEY, MONEY_CHANGE, outputFormat, PERCENT } from '../number-formats';
import { describeModelFormula, recommendationFormula } from '../recommendation';
import { formula, offset, Sheet } from '../sheet';

/** One of the paper's two data sets, or an empty sheet for the planner's own. */
export type ModelContent = '6.1' | '6.2' | 'new';

/** The neutral values of the two ratios that may not be 0. */
const NEW_MODEL: DraftInputs = { rework_speed: 1, initial_lost_share: 1 };

const POLICY = 'B10';
const COSTS = 'B33';
const COMPARISON = 'B51';

function formatSummaryRows(sheet: Sheet, firstValue: string, columns: number): void {
  SUMMARY_OUTPUTS.forEach((name, row) =>
    sheet.format(offset(firstValue, row, 0, 1, columns), outputFormat(name) ?? 'General'),
  );
}

export function modelSheet(name: string, nameSuffix: string, content: ModelContent): SheetDescription {
  const subtitle =
    content === 'new'
      ? 'Fill in the yellow cells. Time is in years throughout.'
      : `Example data, from the paper's example ${content}. Type your own over the yellow cells. Time is in years throughout.`;
  const sheet = new Sheet(name, 'Supply-chain plan', subtitle, [27, 12, 11, 11, 11, 3, ...INPUT_COLUMN_WIDTHS]);
  const block = writeInputBlock(sheet, 'H7', 'B1', content === 'new' ? NEW_MODEL : example(content), { nameSuffix });
  const inputs = absolute(block.range);
  const call = `${inputs},${block.modelCell}`;
  // An empty model should look unfinished, not broken. The headline says what is missing.
  const live = (text: string): ReturnType<typeof formula> =>
    formula(content === 'new' ? `IFERROR(${text},"Waiting for inputs")` : text);
  const result = (output: OutputName): string => offset(POLICY, summaryOutputs('B1').indexOf(output), 1);
  const solved = `ISNUMBER(${result('total_cost')})`;

  const problem = `"No recommendation yet. "&INDEX(SSCM.CHECK(${call}),2,3)`;
  sheet.paragraph('B4:J4', formula(`IF(${solved},${recommendationFormula(result)},${problem})`), 44, 'headline');
  sheet.paragraph(
    'B5:J5',
    formula(
      `IF(${solved},IF(${result('notes')}="OK","No limit binds, and no warning applies.",${result('notes')}),"")`,
    ),
    28,
    'note',
  );
  sheet.rowHeights[3] = sheet.rowHeights[6] = 6;

  sheet.put('B7', 'Cheapest policy', 'section');
  sheet.put('B8', formula(describeModelFormula(block.modelCell)), 'note');
  sheet.write(offset(POLICY, -1, 0), [['Result', 'Value', 'Unit']]);
  sheet.table(offset(POLICY, -1, 0), SUMMARY_OUTPUTS.length, [undefined, MONEY, undefined, undefined, undefined]);
  sheet.put(POLICY, live(`SSCM.SOLVE(${call})`));
  sheet.write(
    offset(POLICY, 0, 2),
    SUMMARY_OUTPUTS.map((output) => [OUTPUT[output].unit || null]),
    'note',
  );
  formatSummaryRows(sheet, result('total_cost'), 1);
  sheet.style(offset(POLICY, 0, 0, 1, 5), 'total');
  sheet.style(result('notes'), 'left');

  const total = offset(COSTS, COST_TERMS.length, 1);
  sheet.put(offset(COSTS, -2, 0), 'Where the money goes', 'section');
  sheet.write(offset(COSTS, -1, 0), [['Cost', '$/year', 'Share', 'Paid by']]);
  sheet.table(offset(COSTS, -1, 0), COST_TERMS.length + 1, [undefined, MONEY, PERCENT, undefined, undefined]);
  sheet.put(COSTS, live(`SSCM.SOLVE(${call},"costs")`));
  const shareOf = (row: number): string =>
    `IF(ISNUMBER(${absolute(total)}),${offset(COSTS, row, 1)}/${absolute(total)},"")`;
  sheet.write(
    offset(COSTS, 0, 2),
    [...COST_TERMS, 'total'].map((_, row) => [formula(shareOf(row))]),
  );
  sheet.write(
    offset(COSTS, 0, 3),
    COST_TERMS.map((term) => [OUTPUT[term].payer ?? null]),
    'note',
  );
  sheet.style(offset(total, 0, -1, 1, 5), 'total');

  const saving = offset(COMPARISON, SUMMARY_OUTPUTS.length + 1, 0);
  sheet.put(offset(COMPARISON, -1, 0), 'Discount (B) or invest (L)?', 'section');
  sheet.table(COMPARISON, SUMMARY_OUTPUTS.length + 1, [undefined, ...MODELS.map(() => MONEY)]);
  sheet.put(COMPARISON, live(`SSCM.COMPARE(${inputs})`));
  formatSummaryRows(sheet, offset(COMPARISON, 1, 1), MODELS.length);
  sheet.style(offset(saving, 0, 0, 1, 5), 'total');
  sheet.format(offset(saving, 0, 1, 1, 4), MONEY_CHANGE);
  sheet.put(offset(saving, 1, 0), 'Compare B1 with L1, and B2 with L2: the digit is a fact about your line.', 'note');

  sheet.freeze = { rows: 5, columns: 0 };
  return sheet;
}
