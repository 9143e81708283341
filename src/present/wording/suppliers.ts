// Suppliers' cycles, their whole orders, and the price of their carbon.
import { counted, figure, labelOf, listOf } from '../../model/text';
import type { Choice } from '../../planning/suppliers/abatement';
import type { Totals } from '../../planning/suppliers/totals';
import { labels, quote, someOf } from './parts';

type Said = readonly [value: number | string, item: string];
type Size = 'unit_weight' | 'unit_volume';

const MOST_CHANGES = 8;

const said = ([value, item]: Said): string => `${typeof value === 'number' ? figure(value) : quote(value)} for ${item}`;
const way = ({ option, mode }: Choice): string =>
  mode ?? (option > 0 ? `express option ${option}` : 'the ordinary delivery');

function change({ name, from, to }: { name: string; from: Choice; to: Choice }): string {
  const [before, after] =
    from.mode === to.mode ? [from, to].map((each) => way({ ...each, mode: undefined })) : [way(from), way(to)];
  const parts = [
    ...(from.option === to.option ? [] : [`by ${after}, not ${before}`]),
    ...(from.days === to.days ? [] : [`every ${counted(to.days, 'day')}, not ${from.days}`]),
  ];
  return `${name || 'The supplier'}: ${parts.join(', and ')}.`;
}

const rough = (value: number): string => figure(Number(value.toPrecision(3)));

export function describeTotals(totals: Totals): string {
  const {
    supplier_value: value,
    supplier_weight: weight,
    supplier_vehicles: vehicles,
    supplier_emissions: tonnes,
  } = totals;
  return listOf([
    ...(value > 0 ? [`is worth ${value.toFixed(2)}`] : []),
    ...(weight > 0 ? [`weighs ${rough(weight)} tonnes`] : []),
    ...(vehicles ? [`takes ${counted(vehicles, 'vehicle')}`] : []),
    ...(tonnes > 0 ? [`emits ${rough(tonnes)} tonnes of CO2e`] : []),
  ]);
}

export const SUPPLIERS = {
  'supplier-differs': (name: string, first: Said, second: Said) =>
    `${labelOf(name)} is ${said(first)}, but ${said(second)}. A supplier has one: make its rows agree, or give it once in the table of suppliers.`,
  'mode-lacks-distance': (mode: string) =>
    `Freight goes by ${mode}, but has no distance. Give Freight distance (km), or clear the mode.`,
  'items-lack-size': (name: Size, items: readonly string[]) =>
    `Its freight needs the ${name === 'unit_weight' ? 'weight' : 'volume'} of ${someOf(items)}. Give ${labelOf(name)} (${name === 'unit_weight' ? 'kg' : 'm3'}).`,
  'unit-over-vehicle': (name: Size, item: string, size: number, limit: number) =>
    name === 'unit_weight'
      ? `One unit of ${item} weighs ${figure(size)} tonnes, and a vehicle takes ${figure(limit)}. If the weight is in kg, head it Unit weight (kg); otherwise give a larger Vehicle capacity.`
      : `One unit of ${item} takes ${figure(size)} m³, and a vehicle holds ${figure(limit)}. Check Unit volume, or give a larger Vehicle volume.`,
  'items-lack-holding-cost': (items: readonly string[]) =>
    `A cycle needs the cost of holding ${someOf(items)}. Give Holding rate and Unit price, or Retailer holding cost.`,
  'minimum-without-prices': () => 'Min order value needs prices. Give Unit price.',
  'unpriced-items': (items: readonly string[]) =>
    `With no Unit price, ${someOf(items)} cannot count toward Min order value.`,
  'items-left-out': (names: readonly string[]) =>
    `Left out: ${someOf(names)}.${names.length > 1 ? ` For ${names[0]}:` : ''}`,
  'items-in-doubt': (names: readonly string[]) =>
    `In doubt: ${someOf(names)}.${names.length > 1 ? ` For ${names[0]}:` : ''}`,
  'largest-per-vehicle': (name: string, value: number) =>
    `${labelOf(name)} differs between the items. The largest, ${figure(value)}, is counted for each vehicle.`,
  'express-for-some': (option: number) =>
    `Express option ${option} is not tried, as only some of the items have a delay for it.`,
  'not-used-in-cycles': (names: readonly string[]) =>
    `Cycles are planned at the list price and one price of carbon, and do not use ${labels(names)}.`,

  'nothing-shared': () =>
    "Its orders share no cost, so ordering together saves nothing. Ordering cost is that of one item's line: give Supplier order cost for the order as a whole.",
  'nothing-sells': () => 'None of the items has any demand, so there is nothing to order.',
  'minimum-value-binds': () => 'Min order value allows no shorter cycle.',
  'cycle-lasts-years': (years: number) => `An order lasts ${rough(years)} years. Check Min order value and the costs.`,
  'cycle-over-limit': (items: readonly string[]) =>
    `The shortest cycle allowed is too long for the shelf life or Max order quantity of ${someOf(items)}.`,
  'not-on-every-order': (items: readonly (readonly [string, number])[]) =>
    `Not on every order: ${someOf(items.map(([item, multiple]) => `${item} (1 in ${multiple})`))}.`,
  'alone-is-cheaper': () =>
    'Ordering each item by itself is cheaper: sharing orders saves less than keeping to one cycle costs.',
  'alone-is-hoarded': (items: readonly string[]) =>
    `Ordered alone, Min order value would buy years of ${someOf(items)}, which swells the saving.`,

  'supplier-cycle': (name: string, days: number) =>
    `${name ? `Orders from ${quote(name)}` : 'Orders'} go out about every ${counted(days, 'day')}.`,
  'supplier-order': (totals: Totals, isEarly: boolean) =>
    `Today's order${isEarly ? ' is early, to keep the promise. It' : ''} ${describeTotals(totals)}.`,
  'supplier-waits': (days: number) => `The next is expected in ${counted(days, 'day')}.`,
  'runs-out-while-waiting': () =>
    "The item is expected to run out before the supplier's next order arrives. That is too little to bring a whole order forward: order it by itself if it cannot wait.",
  'minimum-out-of-reach': () =>
    'The order is below Min order value, which no order within the limits and ten years of demand can reach.',
  'no-supplier-named': () => 'The item names no supplier, and is ordered together with the others that name none.',
  'last-order-needs-today': () => 'Last order is not used, as nothing says what day it is. Give Today in the defaults.',
  'last-order-after-today': (last: string, today: string) =>
    `Last order is ${last}, after today (${today}). Correct one of them.`,

  'bad-carbon-prices': (price: number | undefined, most: number) =>
    price === undefined ? `Give at most ${most} prices.` : `A price is ${price}; it must be 0 or more.`,
  'cycles-change': (changes: readonly Parameters<typeof change>[0][]) =>
    changes.slice(0, MOST_CHANGES).map(change).join(' ') +
    (changes.length > MOST_CHANGES ? ` And ${changes.length - MOST_CHANGES} more.` : ''),
  'no-emissions-given': () => 'The list emits nothing. Give Freight mode, Freight distance and Unit weight.',
  'nothing-to-abate': () =>
    'None of these prices changes the tonnes. A shared load emits the same however often it comes: only a whole vehicle that has room, or another mode as an express option, can cut them.',
};
