// The columns of an exported list that change an input, and the choices that settle what they mean.
import type { Cell } from '../../import/cell';
import type { Choice } from '../../import/items/parts/part';
import type { Span } from '../../import/units/terms';
import type { PartName } from '../../import/vocabulary/parts';
import type { AnyInputName } from '../../model/inputs';
import { figure, labelOf, listOf } from '../../model/text';
import { quote, type Stated, withValue } from './parts';
import { spanText } from './values';

const USES: Readonly<Record<PartName, string>> = {
  reserved_stock: 'is taken off the stock',
  backorders: 'is taken off the stock, as owed to customers',
  open_sales_orders: 'is taken off the stock, as owed to customers',
  unusable_stock: 'is taken off the stock',
  available_stock: 'is read as On hand, with nothing reserved in it',
  extra_on_order: 'is added to On order',
  extra_lead_time: 'is added to the lead time',
  demand_cv: "is demand's deviation, as a share of demand",
  lead_time_cv: "is the lead time's deviation, as a share of it",
  price_unit: 'says how many units the price is for',
  purchase_unit: 'is the unit that the item is bought in',
  stock_unit: 'is the unit that the item is stocked in',
  purchase_factor: 'says how many units of stock are bought as one',
  discontinued: 'marks the items that are discontinued',
  still_bought: 'marks the items that are still bought',
  status: 'says which items are discontinued',
};

const inputInWords = (name: AnyInputName): string => (name === 'fixed_delay' ? 'the lead time' : labelOf(name));
const all = (headings: readonly string[]): string => listOf(headings.map(quote));
const isOrAre = (headings: readonly string[]): string => `${all(headings)} ${headings.length > 1 ? 'are' : 'is'}`;

function choiceText(heading: string, choice: Choice): string {
  const meaning = typeof choice === 'string' ? choice : `${choice[0]} (${choice[1]})`;
  return `"${`${heading}=${meaning}`.replace(/\p{Cc}/gu, ' ')}"`;
}

export const EXPORTS = {
  'settled-by': (heading: string, choices: readonly Choice[]) =>
    `To settle it, give ${listOf(
      choices.map((choice) => choiceText(heading, choice)),
      'or',
    )} as a "column" among the defaults.`,
  'bad-column-choice': (text: string) =>
    `The column choice ${quote(text)} must be a heading and a role, as in "Lead time=fixed_delay (days)".`,
  'no-such-role': (text: string, parts: readonly string[]) =>
    `${quote(text)} is no role for a column. Use an input's name, item, text, supplier, ignored, ${listOf(parts, 'or')}.`,

  'read-as-part': (heading: string, role: PartName) => `${quote(heading)} ${USES[role]}.`,
  'counted-in': (heading: string, whole: string) =>
    `${quote(heading)} is not used, as ${quote(whole)} allows for it already.`,
  'part-lacks-whole': (heading: string, name: AnyInputName) =>
    `${quote(heading)} is not used, as no column gives ${labelOf(name)}.`,
  'part-added': (heading: string, name: AnyInputName) => `${quote(heading)} is added to ${inputInWords(name)}.`,
  'part-may-overlap': (heading: string, name: AnyInputName, whole?: string) =>
    `${quote(heading)} is added to ${inputInWords(name)}, but ${whole ? quote(whole) : 'the default'} may include it already.`,
  'part-taken-off': (heading: string, value: number, whole: string) =>
    `${quote(heading)} (${figure(value)}) is taken off ${quote(whole)}.`,
  'part-may-be-off': (heading: string, value: number, whole: string) =>
    `${quote(heading)} (${figure(value)}) is taken off ${quote(whole)}, but may be allowed for already.`,
  'column-not-applied': (heading: string, name: AnyInputName, cell?: Cell) =>
    `${quote(heading)}${cell === undefined ? '' : ` is ${quote(cell)}, and`} is not applied, although it may bear on ${inputInWords(name)}.`,
  'days-assumed': (heading: string) => `${quote(heading)} has no unit, and is taken in calendar days, as SAP gives it.`,
  'demand-lacks-period': (heading: string, stays: boolean) =>
    `${quote(heading)} has no period, ${stays ? "and is taken as a year's demand in place of the history's" : 'so the demand comes from the history'}.`,

  'share-of-demand': (heading: string, span: Span) =>
    `${quote(heading)} is taken as the deviation's share of demand ${spanText(span, -1)}.`,
  'share-lacks-period': (heading: string, share: number) =>
    `${quote(heading)} (${figure(share)}) is taken as the deviation's share of a year's demand; a month's share would need less safety stock.`,

  'price-divided': (heading: string, count: number) => `The price is for ${figure(count)} units, by ${quote(heading)}.`,
  'bad-price-unit': (heading: string, cell: Cell) =>
    `${quote(heading)} is ${quote(cell)}; it must be the number of units that the price is for.`,
  'pack-lacks-size': (heading: string, size: string) =>
    `${quote(heading)} is by the pack, but ${quote(size)} does not say how many units a pack holds.`,
  'packs-converted': (headings: readonly string[], size: number) =>
    `${isOrAre(headings)} converted at ${figure(size)} units to the pack.`,
  'purchase-unit-lacks-factor': (heading: string, bought: string, stocked: string) =>
    `${quote(heading)} is ${quote(bought)}, but stock is counted in ${quote(stocked)}, and no column gives the factor. Name one as purchase_factor, or ignore this one if every figure is in the unit of stock.`,
  'purchase-unit-converted': (
    heading: string,
    bought: string,
    factor: number,
    stocked: string,
    converted: readonly string[],
    kept: readonly string[],
  ) =>
    [
      `${quote(heading)} is ${quote(bought)}, which is ${figure(factor)} of ${quote(stocked)}`,
      ...(converted.length > 0 ? [`${isOrAre(converted)} taken by the ${quote(bought)}`] : []),
      ...(kept.length > 0 ? [`${isOrAre(kept)} taken by the ${quote(stocked)}`] : []),
      `results are in ${quote(stocked)}.`,
    ].join('; '),

  'marked-discontinued': (heading: string, value: string) => `${quote(heading)} is ${quote(value)}.`,
  'status-unknown': (heading: string, value: string) =>
    `${quote(heading)} is ${quote(value)}, which is not understood; the item is planned as still bought.`,
  discontinued: () => 'The item is discontinued, so there is nothing to order.',
  'life-sets-maximum': (sold: number) => `Shelf life allows orders of at most ${figure(sold)}.`,
  'order-outlasts-life': (order: number, sold: number) =>
    `The smallest order allowed is ${figure(order)}, but only ${figure(sold)} will sell within the shelf life.`,
  'order-value-sets-minimum': (value: Stated, least: number) =>
    `${withValue(value)} needs orders of at least ${figure(least)}.`,
  'order-value-lacks-price': () => 'Min order value is not applied, as there is no Unit price.',
  'order-value-shared': (heading: string) =>
    `${quote(heading)} is applied to this item alone. If its supplier's items may reach it together, use SUPPLIERS and ORDERS.`,
};
