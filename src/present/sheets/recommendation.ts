// The recommendation in words, once: as text for the pane, and as a live formula for sheets.
import { deliveriesOf } from '../../model/choices/deliveries';
import type { DraftInputs } from '../../model/inputs';
import { ALL_MODELS, type AnyModel, offersDiscount } from '../../model/models';
import type { AnyPlan, NumericOutputName } from '../../model/outputs';
import { type Currency, moneyPrefix, moneyPrefixFormula } from './money';
import { quoted } from './sheet';

/** What the inputs leave to be decided: a faster delivery, recycling, and an order from the stock on hand. */
const CHOICES = ['express', 'recycling', 'stock'] as const;
type Choice = (typeof CHOICES)[number];
type Figure = NumericOutputName | 'order_now';

/**
 * The wordings of one sentence. The first whose figure is above 0, or whose choice is open, is used.
 * `{name}` is a figure, `{name .}` one to the cent, `{name %}` a percentage, `{name n}` a count,
 * `{name d}` days, and `{$}` the currency.
 */
type Sentence = readonly (readonly [wording: string, when?: Figure | Choice])[];

const DELIVERY: Sentence = [
  ['Use express option {delivery_option n}: an order then takes {lead_time_days d} days. ', 'delivery_option'],
  ['Keep the ordinary delivery: an order takes {lead_time_days d} days. ', 'express'],
  ['An order takes {lead_time_days d} days to arrive. ', 'lead_time_days'],
];
const RECYCLING: Sentence = [
  ['Make {recycled_share %} of the units from recycled material. ', 'recycled_share'],
  ['Recycling does not pay. ', 'recycling'],
];
const ORDER_NOW: Sentence = [
  ['Order {order_now} units now. ', 'order_now'],
  ['No order is due now. ', 'stock'],
];
const CHAIN: readonly Sentence[] = [
  [['Order {order_quantity} units whenever stock falls to {reorder_point}. ']],
  [['Produce at {production_rate} units a year, in batches of {batch_size} (shipments per batch: {shipments n}). ']],
  [
    ['Offer {$}{backorder_discount .} a unit to customers who wait. ', 'backorder_discount'],
    ['Invest {$}{investment} so that only {lost_share %} of short customers are lost. ', 'investment'],
    ['Investing to lose fewer sales does not pay. '],
  ],
];
const BOUGHT: readonly Sentence[] = [
  [
    [
      'Order {order_quantity} units whenever stock on hand and on order falls to {reorder_point}: about every {days_of_supply d} days. ',
      'order_quantity',
    ],
    ['Order nothing. '],
  ],
  [['That serves {fill_rate %} of demand from stock, with {safety_stock} units of safety stock. ', 'safety_stock']],
];
const TOTAL: Sentence = [['This costs {$}{total_cost} a year and emits {emissions} tonnes.']];
const BOUGHT_TOTAL: Sentence = [[TOTAL[0]![0], 'emissions'], ['This costs {$}{total_cost} a year.']];

const FIGURE = /\{(\w+|\$) ?([.%nd]?)\}/;

const isChoice = (name: string): name is Choice => (CHOICES as readonly string[]).includes(name);

function sentencesOf(bought: boolean, withChoices: boolean): Sentence[] {
  const decided = bought ? [DELIVERY, ORDER_NOW] : [DELIVERY, RECYCLING, ORDER_NOW];
  return [...(bought ? BOUGHT : CHAIN), ...(withChoices ? decided : [])];
}

function render(
  template: string,
  text: (words: string) => string,
  currency: string,
  figure: (name: Figure, kind: string) => string,
): string[] {
  const pieces = template.split(FIGURE);
  return pieces.flatMap((piece, index) => {
    if (index % 3 === 0) return piece ? text(piece) : [];
    if (index % 3 === 2) return [];
    return piece === '$' ? currency : figure(piece as Figure, pieces[index + 1] ?? '');
  });
}

function fixed(value: number, digits: number): string {
  return value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

/** Whole units, but two decimals for a small figure. */
export function amount(value: number): string {
  return fixed(value, Math.abs(value) < 10 ? 2 : 0);
}

/** FIXED, unlike TEXT, needs no format code, which would differ by language. */
export function amountFormula(cell: string): string {
  return `FIXED(${cell},IF(ABS(${cell})<10,2,0))`;
}

/** What to do, in sentences. Given the inputs, it also names the options that are not worth taking. */
export function recommendationSentences(
  plan: AnyPlan,
  model: AnyModel,
  { inputs = {}, currency }: { readonly inputs?: DraftInputs; readonly currency?: string } = {},
): string[] {
  const open = {
    express: deliveriesOf(inputs).length > 1,
    recycling: Boolean(inputs.max_recycled_share),
    stock: plan.order_now !== '',
  };
  const figure = (name: Figure, kind: string): string => {
    const value = Number(plan[name]);
    const kinds = {
      '.': fixed(value, 2),
      '%': `${fixed(100 * value, 1)}%`,
      n: String(value),
      d: String(Number(value.toFixed(1))),
    };
    return kinds[kind as keyof typeof kinds] ?? amount(value);
  };
  return sentencesOf(model === 'R', plan.order_quantity > 0).flatMap((sentence) => {
    const chosen = sentence.find(([, when]) => !when || (isChoice(when) ? open[when] : Number(plan[when]) > 0));
    return chosen ? render(chosen[0], String, moneyPrefix(currency), figure).join('').trim() : [];
  });
}

export interface FormulaOptions extends Currency {
  /** For model R. */
  readonly bought?: boolean;
  /**
   * For each choice, a condition that is true where it is open. With these the formula also speaks of the delivery,
   * recycling and what to order now, and so asks for lead_time_days, delivery_option, recycled_share and order_now.
   */
  readonly open?: Readonly<Record<Choice, string>>;
}

export function recommendationFormula(cellOf: (name: Figure) => string, options: FormulaOptions = {}): string {
  const { bought = false, open } = options;
  const figure = (name: Figure, kind: string): string => {
    const cell = cellOf(name);
    return (
      { '.': `FIXED(${cell},2)`, '%': `FIXED(100*${cell},1)&"%"`, n: cell, d: `ROUND(${cell},1)` }[kind] ??
      amountFormula(cell)
    );
  };
  // order_now may be "", which Excel holds to be more than any number.
  const condition = (when: Figure | Choice): string =>
    isChoice(when) ? open![when] : when === 'order_now' ? `SUM(${cellOf(when)})>0` : `${cellOf(when)}>0`;
  const formulaOf = (sentence: Sentence): string =>
    sentence.reduceRight((otherwise, [wording, when]) => {
      const words = render(wording, quoted, moneyPrefixFormula(options), figure).join('&');
      return when ? `IF(${condition(when)},${words},${otherwise})` : words;
    }, '""');
  return [...sentencesOf(bought, Boolean(open)), bought ? BOUGHT_TOTAL : TOTAL].map(formulaOf).join('&');
}

export function describeModel(model: AnyModel): string {
  if (model === 'R') return 'A bought item';
  const strategy = offersDiscount(model) ? 'Discount for customers who wait' : 'Invest to lose fewer sales';
  return `${strategy}; failures grow ${model.endsWith('1') ? 'in step with' : 'faster than'} speed`;
}

export function describeModelFormula(modelCell: string): string {
  return ALL_MODELS.map(
    (model) =>
      `IF(${modelCell}="${model}",${quoted(`${model === 'R' ? '' : `Model ${model}: `}${describeModel(model)}.`)},"")`,
  ).join('&');
}
