// Lists: their defaults, networks, shared limits, and the policies in use today.
import type { Period } from '../../demand/series';
import type { Cell } from '../../import/cell';
import type { AnyModel } from '../../model/models';
import type { Measure } from '../../model/scenario';
import { counted, figure, labelOf, listOf } from '../../model/text';
import { labels, orBlank, quote, type Stated, withValue } from './parts';

const POLICY_HEADINGS = {
  order_quantity: '"Order quantity"',
  reorder_point: '"Reorder point"',
  fixed_delay: '"Lead time (days)"',
};

const belowMean = (units: number): string =>
  `Today's reorder point is ${figure(units)} below the mean demand until delivery`;

function inRows(rows: readonly (readonly [row: number, name: string])[], count: number): string {
  const places = rows.map(([row, name]) => `${row + 1}${name && ` (${quote(name)})`}`);
  return `Row${count > 1 ? 's' : ''} ${listOf(count > rows.length ? [...places, `${count - rows.length} more`] : places)}:`;
}

export const LISTS = {
  'months-need-history': () => 'To fit the demand to sales by month, give the table as the history too.',
  'in-defaults': () => 'In the defaults,',
  'no-default': (names: readonly string[]) => `There is no default for ${labels(names)}.`,
  'default-switched-off': (name: string, usual: number) =>
    `${labelOf(name)} is 0 or blank, which switches off the default of ${figure(usual)}.`,
  'holding-rate-ignored': () => 'Holding rate is ignored, as there is no Unit price.',
  'default-spread-large': (spread: Stated, demand: number) =>
    `The default ${withValue(spread)} is more than half of this item's demand (${figure(demand)}); give the item its own.`,
  'lacks-columns': (model: AnyModel, names: readonly string[]) =>
    `Model ${model} needs a column or a default for ${labels(names)}.`,
  'row-of-totals': (row: number) => `Row ${row + 1} holds totals, and is no item.`,
  'in-rows': inRows,
  'findings-cut': (count: number) => `Only the first ${count} problems of the items are listed.`,
  'solved-in-part': (count: number) => `Every item was read, and the first ${count} were solved too.`,
  'short-before-delivery': (onHand: number, onOrder: number, demand: number) =>
    `It has ${figure(onHand)} in stock${onOrder ? ` and ${figure(onOrder)} on order` : ''}, and ${figure(Number(demand.toPrecision(3)))} will sell within the lead time.`,
  'no-rows': () => 'The table has headings, but no rows under them.',
  'no-row-planned': () => 'No row can be planned.',
  'nothing-to-hand-over': (name?: string) =>
    `There is no plan to hand over. ${name === undefined ? 'There is no row under the header.' : `${name}:`}`,

  'not-in-network': (names: readonly string[]) =>
    `A network cannot take ${labels(names, 'or')}.${names.includes('order_multiple') ? ' Packs cannot fit a common cycle.' : ''} Clear ${names.length > 1 ? 'them' : 'it'}, or plan this retailer alone.`,
  'manufacturer-differs': (name: string, one: number, other: number) =>
    `${labelOf(name)} is ${figure(one)} for one retailer and ${figure(other)} for another, but they share one manufacturer. Make them agree.`,
  'no-common-cycle': () =>
    "No common cycle keeps every retailer's Min order quantity, Max order quantity, Min shipments and Max shipments. Widen one of them.",
  'retailer-without-item': (heading: Cell) => `${quote(heading)} is blank; name the item in every row.`,
  'other-retailer-fails': (row: number) =>
    `The retailer in row ${row + 1} of the table shares this cycle, and has an error:`,

  'unknown-measure': (measure: Cell) => `The measure is ${quote(measure)}; it must be "emissions" or "stock_value".`,
  'limit-unreadable': (limit: Cell, measure: Measure) =>
    `The limit is ${quote(limit)}; it must be ${measure === 'emissions' ? 'tonnes a year' : 'a sum of money'}, such as 5000.`,
  'bad-limit': (limit: number) => `The limit is ${orBlank(limit || 0)}; it must be more than 0.`,
  'budget-needs-price': () => 'Unit price is 0 or blank; a budget for stock needs it.',
  'limit-unreachable': (measure: Measure, limit: number, least: number, price: number) =>
    `The limit of ${figure(limit)} on ${labelOf(measure)} cannot be met: the least reached is ${figure(least)}${measure === 'emissions' ? ' tonnes/year' : ''}, at a shadow price of ${figure(price)}.`,
  'left-out-of-limit': (count: number) =>
    `${count} ${count > 1 ? 'items have errors, and are' : 'item has an error, and is'} left out of the limit.`,

  'policies-lack-headings': (lacking: readonly (keyof typeof POLICY_HEADINGS)[]) =>
    `The policies need a header row with ${listOf(lacking.map((name) => POLICY_HEADINGS[name]))}.`,
  'policies-lack-lead-time': () => 'The policies need a column of lead times, such as "Lead time (days)".',
  'policies-lack-items': (count: number) =>
    `The history has ${count} items, so the policies need a column "Item" that names theirs.`,
  'one-policy-needed': (count: number) =>
    `STOCK_PATH takes one policy, a header and one row, but there are ${count} rows.`,
  'policy-in-other-unit': (heading: string, unit: string) =>
    `${quote(heading)} is in ${quote(unit)}; it must be in the history's own units, with none named.`,
  'lead-time-in-years': () => 'Lead time is read in years, as SSCM gives it.',
  'fill-rate-ignored': () => '"Fill rate" is ignored; a target is headed "Min fill rate".',

  'no-policy-columns': () => 'The items need the columns "Current order quantity" and "Current reorder point".',
  'no-order-today': () => 'It has no order quantity today.',
  'blank-reorder-point': () => "Today's reorder point is blank.",
  'bad-order-today': (quantity: number) => `Today's order quantity is ${quantity}; it must be more than 0.`,
  'today-below-zero': () => "Today's reorder point is below 0, so it is not costed.",
  'today-without-demand': () => "There is no demand, so today's policy is not costed.",
  'today-too-low': (units: number) => `${belowMean(units)}, too far for the model to cost it.`,
  'today-rough': (units: number) =>
    `${belowMean(units)}, so the model understates today's stock, and its cost is rough.`,
  'today-misses': (limit: Stated) => `Today misses ${withValue(limit)}.`,
  'measured-by-backtest': (planned: number, replayed: number, period: Period) =>
    `For the service delivered, each item was planned again on the first ${counted(planned, period)} of sales alone, and replayed on the last ${replayed}.`,
  'measured-by-replay': (count: number, period: Period, isFitted: boolean) =>
    `For the service delivered, each recommended policy was replayed on all ${counted(count, period)} of sales.${isFitted ? ' The plan was fitted to the same sales, which flatters it.' : ''}`,
  'not-compared': () => 'Not compared with today:',
};
