// The tables of results on a model sheet. Each asks for its outputs by the labels beside them, so its size never changes.
import { type AnyModel, MODELS } from '../../../model/models';
import {
  COST_TERMS,
  costTerms,
  OUTPUT,
  type OutputName,
  SUMMARY_OUTPUTS,
  summaryOutputs,
} from '../../../model/outputs';
import { absolute } from '../address';
import type { Formula } from '../description';
import type { InputBlock } from '../input-block';
import { type Currency, currencyLabel } from '../money';
import { MONEY, MONEY_CHANGE, outputFormat, PERCENT } from '../number-formats';
import { formula, offset, type Sheet } from '../sheet';

export const RESULT_COLUMN_WIDTHS = [25, 11, 10, 11, 10];

const BOUGHT_EXTRAS = ['lead_time_days', 'delivery_option'] as const;
const CHAIN_EXTRAS = ['service_level', 'delivery_option', 'recycled_share'] as const;
const EXTENSION_TERMS = ['annual_express', 'annual_escapes', 'annual_recycling'] as const;

export interface ModelLayout {
  readonly sheet: Sheet;
  readonly model: AnyModel;
  readonly block: InputBlock;
  readonly money: Currency;
  /** Makes a formula of a call. */
  readonly live: (call: string) => Formula;
}

function policyOutputs(model: AnyModel): OutputName[] {
  const figures = summaryOutputs(model)
    .filter((name) => name !== 'notes' && name !== 'order_now')
    .map((name) => (name === 'lead_time' ? 'lead_time_days' : name));
  return [...figures, ...(model === 'R' ? BOUGHT_EXTRAS : CHAIN_EXTRAS)];
}

export function callOf({ range, modelCell }: InputBlock): string {
  return `${absolute(range)},${modelCell}`;
}

/** Labels down from `at`, and one formula that spills their values beside them. */
function writeOutputs({ sheet, block, live }: ModelLayout, at: string, outputs: readonly OutputName[]): void {
  const labels = sheet.write(
    at,
    outputs.map((name) => [OUTPUT[name].label]),
  );
  sheet.put(offset(at, 0, 1), live(`SSCM.SOLVE(${callOf(block)},${absolute(labels)})`));
}

/** Returns the outputs in the order of their rows, which start below the header at `at`. */
export function writePolicy(layout: ModelLayout, at: string): readonly OutputName[] {
  const { sheet, model, block, money, live } = layout;
  const spilled = policyOutputs(model);
  const outputs = [...spilled, 'order_now'] as const;
  sheet.write(at, [['Result', 'Value', 'Unit']]);
  sheet.table(at, outputs.length, [undefined, MONEY, undefined, undefined, undefined]);
  writeOutputs(layout, offset(at, 1, 0), spilled);
  // Excel may pass a blank as 0, which would read as an empty shelf.
  const orderNow = `IF(${block.cells.on_hand}="","",SSCM.SOLVE(${callOf(block)},"order_now"))`;
  sheet.write(offset(at, outputs.length, 0), [[OUTPUT.order_now.label, live(orderNow)]]);
  const hints: Partial<Record<OutputName, string>> = {
    delivery_option: '0 is the ordinary delivery',
    order_now: 'units, once On hand is filled in',
  };
  sheet.write(
    offset(at, 1, 2),
    outputs.map((name) => [hints[name] ?? currencyLabel(OUTPUT[name].unit, money)]),
    'note',
  );
  outputs.forEach((name, row) => sheet.format(offset(at, row + 1, 1), outputFormat(name)!));
  sheet.style(offset(at, 1, 0, 1, 5), 'total');
  return outputs;
}

export function writeCosts(layout: ModelLayout, at: string): void {
  const { sheet, model, money } = layout;
  const terms = model === 'R' ? costTerms(model, {}) : [...COST_TERMS, ...EXTENSION_TERMS];
  const outputs = [...terms, 'total_cost'] as const;
  const header = offset(at, 1, 0);
  const total = absolute(offset(header, outputs.length, 1));
  sheet.put(at, 'Where the money goes', 'section');
  sheet.write(header, [['Cost', currencyLabel('$/year', money), 'Share', model === 'R' ? null : 'Paid by']]);
  sheet.table(header, outputs.length, [undefined, MONEY, PERCENT, undefined, undefined]);
  writeOutputs(layout, offset(header, 1, 0), outputs);
  sheet.write(
    offset(header, 1, 2),
    outputs.map((name, row) => [
      formula(`IF(ISNUMBER(${total}),IF(${total}=0,0,${offset(header, row + 1, 1)}/${total}),"")`),
      model === 'R' ? null : (OUTPUT[name].payer ?? null),
    ]),
  );
  sheet.style(offset(header, 1, 3, terms.length), 'note');
  sheet.style(offset(header, outputs.length, 0, 1, 5), 'total');
}

export function writeComparison({ sheet, block, live }: ModelLayout, at: string): void {
  const header = offset(at, 1, 0);
  const saving = offset(header, SUMMARY_OUTPUTS.length + 1, 0);
  sheet.put(at, 'Discount (B) or invest (L)?', 'section');
  sheet.table(header, SUMMARY_OUTPUTS.length + 1, [undefined, ...MODELS.map(() => MONEY)]);
  sheet.put(header, live(`SSCM.COMPARE(${absolute(block.range)})`));
  SUMMARY_OUTPUTS.forEach((name, row) =>
    sheet.format(offset(header, row + 1, 1, 1, MODELS.length), outputFormat(name) ?? 'General'),
  );
  sheet.style(offset(saving, 0, 0, 1, 5), 'total');
  sheet.format(offset(saving, 0, 1, 1, 4), MONEY_CHANGE);
  sheet.put(offset(saving, 1, 0), 'Compare B1 with L1, and B2 with L2: the digit is a fact about your line.', 'note');
  sheet.put(offset(saving, 2, 0), 'In this table, the lead time is in years.', 'note');
}
