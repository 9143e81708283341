// A small shop's exports, week after week. Sales never vary, so each order can be worked out by hand.

/** Each item's description, supplier, weekly sales, price and kg. */
const GOODS = {
  '007': ['Nail', 'Acme', 10, 2, 50],
  B: ['=Bolt', 'Acme', 20, 5, 10],
  C: ['Clamp', 'B*', 30, 1, 1],
  D: ['Dowel', 'B*', 40, 4, 1],
  E: ['Eyelet', 'Acme', 50, 3, 1],
};

/** Week 0 starts on Monday 5 January 2026. */
export const monday = (week) => new Date(Date.UTC(2026, 0, 5 + 7 * week)).toISOString().slice(0, 10);

export const moved = (rows, order) => rows.map((row) => order.map((column) => row[column]));

/** Up to the Sunday before a week. */
export function salesBefore(week) {
  const mondays = Array.from({ length: 20 + week }, (_, index) => monday(index - 20));
  const rows = mondays.flatMap((day) => Object.entries(GOODS).map(([item, [, , sold]]) => [day, item, sold]));
  return [['Date', 'SKU', 'Quantity'], ...rows];
}

/** `stock` is a list of items and their units. "Bin qty" is no heading that the reader knows. */
export function stockList(stock) {
  const rows = stock.map(([item, units]) => [item, GOODS[item][0], GOODS[item][1], units, ...GOODS[item].slice(3)]);
  return [['SKU', 'Description', 'Supplier', 'Bin qty', 'Unit cost', 'Weight (kg)'], ...rows];
}

/** A lead time of two weeks and a weekly review: an order fills up to three weeks of sales. */
export const STOCKS = [
  [
    ['007', 25],
    ['B', 45],
    ['C', 10],
    ['D', 500],
  ],
  [
    ['007', 22],
    ['B', 60],
    ['C', 80],
    ['D', 100],
    ['E', 0],
  ],
  [
    ['E', 140],
    ['D', 90],
    ['C', 70],
    ['007', 40],
  ],
];

export const ANSWERS = [
  { label: 'Lead time (days)', value: 14, own: true },
  { label: 'Review period (days)', value: 7, own: true },
  { label: 'Min fill rate', value: 0.999, own: true },
];
