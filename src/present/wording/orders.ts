// Forecasts, the week's orders, and the trial of them on past sales.
import type { Findings } from '../../demand/forecast/findings';
import type { Period } from '../../demand/series';
import type { Cell } from '../../import/cell';
import type { Subject } from '../../import/figures';
import { counted, labelOf, listOf } from '../../model/text';
import type { Adjustment } from '../../planning/orders/policy';
import { labels, named, quote, someOf } from './parts';

/** Units for a buyer: to one decimal, or to two significant digits below 1. */
export function units(value: number): string {
  const rounded = Math.abs(value) < 1 ? Number(value.toPrecision(2)) : Math.round(value * 10) / 10;
  return String(Math.abs(rounded) < 0.001 ? 0 : rounded);
}

export interface Outcome {
  readonly quantity: number;
  readonly adjustment: Adjustment;
  readonly pack: number;
}

function ordered({ quantity, adjustment, pack }: Outcome): string {
  const why: Record<Adjustment, string> = {
    none: '',
    pack: `, in packs of ${pack}`,
    minimum: ', the smallest order allowed',
    lot: ', the cheapest lot',
    'price break': ', to reach a price break',
    maximum: ', the largest order allowed',
    'shelf life': ', as no more would sell within its shelf life',
    'top-up': ", a top-up while the supplier's order goes out",
    'minimum value': ", with a top-up to reach the supplier's minimum value",
    vehicle: ', as the rest can wait, and would open another vehicle',
    waiting: " until the supplier's next order",
  };
  return `order ${quantity || 'nothing'}${why[adjustment]}`;
}

export const ORDERS = {
  'too-short-to-forecast': (count: number, period: Period) =>
    `The history has ${counted(count, period)} of known sales before today; a forecast needs at least two. Add earlier sales, or give your own forecast.`,
  'bad-periods-ahead': (count: number, most: number) =>
    `The number of periods is ${count}; it must be a whole number from 1 to ${most}.`,
  'unknown-basis': (cell: Cell) => `The basis is ${quote(cell)}; it must be "level" or "forecast".`,
  'stopped-selling': (count: number, period: Period) =>
    `The item has stopped selling: nothing in the last ${counted(count, period)}. If it will sell again, give your own forecast.`,
  'few-periods-sold': (count: number, period: Period) =>
    `A short history: ${counted(count, period)} on sale make a rough forecast.`,
  'blanks-at-end': () => 'Its last periods are blank, and count as no sales. Write NA where they are unknown.',
  'oldest-left-out': (count: number, period: Period) =>
    `The history is so large that its first ${counted(count, period)} were left out.`,
  'after-today-left-out': (count: number, period: Period) =>
    `Left out ${counted(count, period)} that had not ended by today.`,
  'history-is-stale': (count: number, period: Period) =>
    `The history ends ${counted(count, period)} before today. Add the sales since then.`,
  found: ({ level, trend, season, hasWeekdays }: Findings, period: Period, peak: string) => {
    const growth = trend
      ? `${trend > 0 ? 'rising' : 'falling'} ${Math.round(100 * Math.abs(trend))}% in a year`
      : 'with no trend';
    const seasonal = season
      ? `${season.whose === 'own' ? 'Its own' : "The list's"} season peaks at ${season.height.toFixed(1)} times that, ${period === 'day' ? 'around' : /^\d/.test(peak) ? `in the ${period} from` : 'in'} ${peak}.`
      : 'No season.';
    const size = level >= 100 ? Math.round(level) : units(level);
    return `About ${size} a ${period}, ${growth}. ${seasonal}${hasWeekdays ? ' Some weekdays sell more.' : ''}`;
  },
  'found-nothing': () => 'Not selling.',

  'not-a-day': (subject: Subject, cell: Cell) =>
    `${named(subject)} is ${quote(cell)}; it must be a date, such as 2027-03-01.`,
  'day-either-way': (subject: Subject, cell: Cell, one: string, other: string) =>
    `${named(subject)} is ${quote(cell)}, which may be ${one} or ${other}. Write it as one of those.`,
  'another-today': (own: string, usual: string) =>
    `Today is ${own} in this row, and ${usual} in others. Give the whole list one date.`,
  'open-orders-lack-column': (role: string) =>
    `No column gives the ${role}. Head the columns Item, Quantity and Due date.`,
  'open-orders-either-column': (role: string, headings: readonly Cell[]) =>
    `${listOf(headings.map(quote), 'or')} could give the ${role}. Keep only one of them.`,
  'negative-open-order': (subject: Subject, quantity: number) =>
    `${named(subject)} is ${quantity}; it must be 0 or more.`,
  'open-orders-need-today': () =>
    'Open orders have due dates, but nothing says what day it is. Give Today in the defaults.',
  'order-overdue': (quantity: number, due: string) =>
    `An order of ${quantity} was due on ${due}. It is counted as coming after the lead time: chase it, or remove it.`,
  'order-without-date': (quantity: number) =>
    `${units(quantity)} on order have no date, and count as coming within the lead time.`,
  'orders-of-no-item': (names: readonly string[]) =>
    `Open orders for ${someOf(names.map(quote))} match no item of the list, and are not counted.`,
  'forecast-of-no-item': (names: readonly string[]) =>
    `The forecasts for ${someOf(names.map(quote))} match no item of the list, and are not used.`,
  'item-listed-twice': () => 'The item has several rows, and each is planned on all of its demand and open orders.',
  'no-supplier-column': (table: 'items' | 'suppliers') =>
    `The ${table} have no column headed Supplier. Add one that names each row's supplier.`,
  'no-such-supplier': (name: string) =>
    `The suppliers have no row for ${quote(name)}, so the item takes the list's defaults.`,
  'supplier-twice': (name: string) => `The supplier ${quote(name)} has two rows. Keep one.`,
  'of-supplier': (name: string) => `Supplier ${quote(name)}:`,
  'supplier-columns-unread': (headings: readonly string[]) =>
    `Not used from the suppliers: ${someOf(headings.map(quote))}.`,

  'no-demand-to-order-for': () => 'There is no demand to order for. Give a history, a forecast, or a Demand.',
  'no-forecast-for-item': (name: Cell) =>
    `The forecast has no figure for ${quote(name)}. Add its row, or give it a Demand.`,
  'own-forecast-used': () => 'Your own forecast is used.',
  'own-forecast-unread': (count: number, period: Period) =>
    `Your own forecast is no number for ${counted(count, period)}, and is taken as not given there.`,
  'own-forecast-negative': () => 'Your own forecast is below 0 in some period, where it counts as 0.',
  'own-forecast-past': () => 'Your own forecast ends before today. Renew it.',
  'forecast-without-sales': () =>
    'With no sales to show its errors, your forecast has only the deviation that the item gives.',
  'steady-without-sales': () => 'With no sales or forecast of its own, the item is planned on its steady Demand.',
  'sales-outrank-demand': () => 'The forecast from its sales is used, and not its Demand or deviation.',
  'no-stock-figure': () => 'There is no On hand figure, so the stock is taken as 0.',
  'no-order-allowed': (least: number, most: number) =>
    `The smallest order in whole packs is ${least}, above the Max order quantity (${most}). Change one of them.`,
  'not-used-in-orders': (names: readonly string[]) => `Orders do not use ${labels(names)}.`,
  'order-cut-short': (limit: Adjustment) =>
    `The ${limit === 'maximum' ? 'Max order quantity' : 'shelf life'} keeps the order below what the target needs. Order more often.`,
  'smallest-order-spoils': (least: number, fresh: number) =>
    `The smallest order is ${least}, but only ${units(fresh)} will sell within the shelf life.`,

  'order-reason': (
    need: { days: number; cover: number; safety: number },
    stock: { onHand: number; counted: number; late: number },
    shortfall: number,
    outcome: Outcome,
  ) => {
    const held =
      stock.onHand < 0 ? `plus ${units(-stock.onHand)} owed, less` : `less ${units(stock.onHand)} in stock and`;
    const late = stock.late > 1e-9 ? ` (${units(stock.late)} more come too late)` : '';
    const days = counted(Math.round(need.days), 'day');
    const left = shortfall > 1e-9 ? `${units(shortfall)} short` : 'nothing short';
    return `${units(need.cover)} will sell in the ${days} until the next delivery but one; plus ${units(need.safety)} safety stock, ${held} ${units(stock.counted)} on order${late}, that leaves ${left}: ${ordered(outcome)}.`;
  },
  'unstocked-reason': (isDiscontinued: boolean, owed: number, outcome: Outcome) =>
    `${labelOf(isDiscontinued ? 'discontinued' : 'not selling')}, so it is not stocked${owed > 0 ? `, but customers are owed ${units(owed)}` : ''}: ${ordered(outcome)}.`,
};
