import { EXPRESS_OPTIONS } from '../../../model/choices/deliveries';
import { example } from '../../../model/examples';
import type { DraftInputs } from '../../../model/inputs';
import type { AnyModel } from '../../../model/models';
import type { OutputName } from '../../../model/outputs';
import type { Formula, SheetDescription } from '../description';
import { CURRENCY_NAME, WRAPPED_COLUMN_WIDTHS, writeInputBlock } from '../input-block';
import { CURRENCIES, type Currency, DEFAULT_CURRENCY } from '../money';
import { describeModelFormula, recommendationFormula } from '../recommendation';
import { formula, offset, Sheet } from '../sheet';
import { callOf, RESULT_COLUMN_WIDTHS, writeComparison, writeCosts, writePolicy } from './model-results';

/** One of the paper's two data sets, an empty sheet for the planner's own, or an item that they buy. */
export type ModelContent = '6.1' | '6.2' | 'new' | 'bought';

/** The neutral values of the two ratios that may not be 0. */
const NEW_MODEL: DraftInputs = { rework_speed: 1, initial_lost_share: 1 };

const BOUGHT_EXAMPLE: DraftInputs = {
  demand: 5200,
  demand_std_dev: 180,
  fixed_delay: 14 / 365,
  ordering_cost: 60,
  unit_price: 12.5,
  holding_rate: 0.2,
  min_service_level: 0.95,
  order_multiple: 1,
  emission_base: 0.0005,
  delivery_emissions: 0.4,
};

const IN_DOUBT = 'In doubt: ';
const INPUTS = 'B6';
const CURRENCY = 'D7';
const POLICY = 'H9';
/** Under the policy, these would reach into the rows that are folded away. */
const [COSTS, COMPARISON] = ['N8', 'T8'];

function startOf(content: ModelContent): { model: AnyModel; values: DraftInputs; subtitle: string } {
  const typeOver = 'Type your own over the yellow cells.';
  if (content === 'new') return { model: 'B1', values: NEW_MODEL, subtitle: 'Fill in the yellow cells.' };
  if (content === 'bought')
    return { model: 'R', values: BOUGHT_EXAMPLE, subtitle: `Example data, made up for this sheet. ${typeOver}` };
  const subtitle = `Example data, from the paper's example ${content}. ${typeOver}`;
  return { model: 'B1', values: example(content), subtitle };
}

function writeCurrency(sheet: Sheet, currency: string, nameSuffix: string): Currency {
  sheet.write(offset(CURRENCY, 0, -2), [['Currency', null, null, null, null]], 'body');
  sheet.put(
    offset(CURRENCY, 0, 1),
    'It only labels amounts; none is converted. ¤ is for any other.',
    'note',
    'indented',
  );
  const currencyReference = sheet.put(CURRENCY, currency, 'input');
  sheet.validations.push({
    range: CURRENCY,
    rule: { kind: 'list', options: CURRENCIES },
    message: 'Choose a currency from the list.',
  });
  sheet.names.push({ name: CURRENCY_NAME + nameSuffix, range: currencyReference });
  return { currency, currencyReference };
}

/** The inputs are on the left with their notes, so that a narrow window cuts off none of them. */
export function modelSheet(
  name: string,
  nameSuffix: string,
  content: ModelContent,
  currency: string = DEFAULT_CURRENCY,
): SheetDescription {
  const { model, values, subtitle } = startOf(content);
  const bought = model === 'R';
  const sheet = new Sheet(
    name,
    bought ? 'Plan for a bought item' : 'Supply-chain plan',
    `${subtitle} Those under a grey heading are optional.`,
    [...WRAPPED_COLUMN_WIDTHS, ...Array.from({ length: bought ? 2 : 3 }, () => [1, ...RESULT_COLUMN_WIDTHS]).flat()],
  );
  const money = writeCurrency(sheet, currency, nameSuffix);
  const options = { ...money, nameSuffix, wrapped: true, days: true, spareRows: 1 };
  const block = writeInputBlock(sheet, INPUTS, model, values, options);
  // An empty model should look unfinished, not broken. The headline says what is missing.
  const live = (call: string): Formula => formula(content === 'new' ? `IFERROR(${call},"Waiting")` : call);
  const layout = { sheet, model, block, money, live };

  sheet.put(offset(POLICY, -3, 0), 'Cheapest policy', 'section');
  if (!bought) sheet.put(offset(POLICY, -1, 0), formula(describeModelFormula(block.modelCell)), 'note');
  const outputs = writePolicy(layout, POLICY);
  writeCosts(layout, COSTS);
  if (!bought) writeComparison(layout, COMPARISON);
  const beside = bought ? 'The costs are to the right.' : 'The costs, and the four models compared, are to the right.';
  sheet.put(offset(POLICY, outputs.length + 1, 0), beside, 'note');

  const result = (output: OutputName): string => offset(POLICY, outputs.indexOf(output) + 1, 1);
  const solved = `ISNUMBER(${result('total_cost')})`;
  const open = {
    express: `SUM(${EXPRESS_OPTIONS.map(({ delay }) => block.cells[delay]).join(',')})>0`,
    recycling: `SUM(${block.cells.max_recycled_share})>0`,
    stock: `ISNUMBER(${result('order_now')})`,
  };
  const words = recommendationFormula(result, { ...money, bought, open });
  const problem = `"No recommendation yet. "&INDEX(SSCM.CHECK(${callOf(block)}),2,3)`;
  const output = (name: string): string => `SSCM.SOLVE(${callOf(block)},"${name}")`;
  const label = `IF(IFERROR(${output('doubts')},"")="","Notes: ","${IN_DOUBT}")`;
  const inDoubt = `LEFT($B$5,${IN_DOUBT.length})="${IN_DOUBT}"`;
  const caveat = `IF(IFERROR(${inDoubt},FALSE),"IN DOUBT: see the line below. ","")`;
  sheet.paragraph('B4:H4', formula(`IF(${solved},${caveat}&${words},${problem})`), 64, 'headline');
  sheet.paragraph('B5:H5', formula(`IF(${solved},${label}&${output('notes')},"")`), 28, 'note');
  sheet.highlights.push({ range: 'B4:H5', when: inDoubt, style: 'bad' });
  sheet.rowHeights[3] = 4;
  sheet.freeze = { rows: 5, columns: 0 };
  return sheet;
}
