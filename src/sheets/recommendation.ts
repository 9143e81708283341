// The recommendation in words, once: as text for the pane, and as a live formula for sheets.
import { type Model, MODELS, offersDiscount } from '../model/models';
import type { NumericOutputName, Plan } from '../model/outputs';
import { quoted } from './sheet';

/** `{name}` is a figure, `{name $}` one to the cent, and `{name %}` a percentage. */
const ORDER = 'Order {order_quantity} units whenever stock falls to {reorder_point}. ';
const PRODUCE =
  'Produce at {production_rate} units a year, in batches of {batch_size} (shipments per batch: {shipments n}). ';
const DISCOUNT = 'Offer ${backorder_discount $} a unit to customers who wait. ';
const INVEST = 'Invest ${investment} so that only {lost_share %} of short customers are lost. ';
const HOLD_BACK = 'Investing to lose fewer sales does not pay. ';
const TOTAL = 'This costs ${total_cost} a year and emits {emissions} tonnes.';

const FIGURE = /\{(\w+) ?([$%n]?)\}/;

function render(
  template: string,
  text: (words: string) => string,
  figure: (name: NumericOutputName, kind: string) => string,
): string[] {
  const pieces = template.split(FIGURE);
  return pieces.flatMap((piece, index) => {
    if (index % 3 === 0) return piece ? text(piece) : [];
    return index % 3 === 1 ? figure(piece as NumericOutputName, pieces[index + 1] ?? '') : [];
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

/** What to do, a sentence a step. */
export function recommendationSentences(plan: Plan, model: Model): string[] {
  const strategy = offersDiscount(model) ? DISCOUNT : plan.investment > 0 ? INVEST : HOLD_BACK;
  const figure = (name: NumericOutputName, kind: string): string =>
    ({ $: fixed(plan[name], 2), '%': `${fixed(100 * plan[name], 1)}%`, n: String(plan[name]) })[kind] ??
    amount(plan[name]);
  return [ORDER, PRODUCE, strategy].map((template) => render(template, String, figure).join('').trim());
}

export function recommendationFormula(cellOf: (name: NumericOutputName) => string): string {
  const figure = (name: NumericOutputName, kind: string): string => {
    const cell = cellOf(name);
    return { $: `FIXED(${cell},2)`, '%': `FIXED(100*${cell},1)&"%"`, n: cell }[kind] ?? amountFormula(cell);
  };
  const [order, produce, discount, invest, holdBack, total] = [ORDER, PRODUCE, DISCOUNT, INVEST, HOLD_BACK, TOTAL].map(
    (template) => render(template, quoted, figure).join('&'),
  );
  return `${order}&${produce}&IF(${cellOf('backorder_discount')}>0,${discount},IF(${cellOf('investment')}>0,${invest},${holdBack}))&${total}`;
}

export function describeModel(model: Model): string {
  const strategy = offersDiscount(model) ? 'Discount for customers who wait' : 'Invest to lose fewer sales';
  return `${strategy}; failures grow ${model.endsWith('1') ? 'in step with' : 'faster than'} speed`;
}

export function describeModelFormula(modelCell: string): string {
  return MODELS.map(
    (model) => `IF(${modelCell}="${model}",${quoted(`Model ${model}: ${describeModel(model)}.`)},"")`,
  ).join('&');
}
