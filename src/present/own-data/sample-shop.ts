// A made-up garden shop at the start of its season: its weekly sales, its stock, its suppliers and its open orders.
import { dayOf, isoDate } from '../../demand/calendar';
import type { Content } from '../sheets/description';
import type { DraftTable } from './draft';

export interface SampleTable {
  readonly as: DraftTable;
  readonly title: string;
  readonly rows: Content[][];
}

/** The Monday after the last week of sales. */
const TODAY = dayOf(2026, 3, 2);
const WEEKS = 156;
/** Sales peak so many weeks from today, in late May. */
const PEAK = 12;

const SUPPLIERS: Content[][] = [
  [
    'Supplier',
    'Lead time (days)',
    'Supplier order cost',
    'Min order value',
    'Freight mode',
    'Freight distance (km)',
    'Vehicle cost',
  ],
  ['Fenland Soils', 7, 20, null, 'whole articulated truck', 140, 260],
  ['Northern Tools', 14, 25, 1500, 'truck', 620, null],
  ['Coastal Pottery', 42, 60, 2500, 'sea', 9500, null],
];

/** Its supplier's row, its average sales in a week, its price, kg and pack, and its stock in weeks of today's sales. */
const GOODS = [
  ['Compost, 40 l', 0, 340, 3.1, 14, 10, 0.7],
  ['Bark mulch, 60 l', 0, 160, 3.8, 12, 10, 1.4],
  ['Lawn feed, 5 kg', 0, 90, 7.4, 5.2, 4, 1.6],
  ['Grass seed, 1 kg', 0, 70, 5.9, 1.1, 12, 9],
  ['Spade', 1, 45, 14.5, 2.1, 6, 2.3],
  ['Pruning shears', 1, 80, 9.2, 0.3, 12, 1.2],
  ['Garden hose, 20 m', 1, 60, 17.8, 3.4, 4, 2.4],
  ['Gloves', 1, 210, 1.9, 0.1, 24, 2.3],
  ['Leaf rake', 1, 5, 8.6, 0.9, 6, 60],
  ['Clay pot, 20 cm', 2, 270, 1.6, 1.3, 48, 2.6],
  ['Clay pot, 35 cm', 2, 100, 5.2, 4.8, 12, 3],
  ['Glazed planter', 2, 40, 16.4, 7.5, 4, 6.8],
] as const;

/** The place of each item that is on order, its units, and the days until they are due. */
const ON_ORDER = [
  [5, 96, 4],
  [9, 960, 16],
  [10, 384, 16],
] as const;

/** The tables that the shop exports every week. */
export const SHOP_EXPORTS = {
  sales: { as: 'sales', title: 'Sample sales', headings: ['Week', 'Item', 'Quantity'] },
  items: {
    as: 'table',
    title: 'Sample stock',
    headings: ['Item', 'Description', 'Supplier', 'In stock', 'Unit cost', 'Pack size', 'Weight (kg)'],
  },
  openOrders: { as: 'openOrders', title: 'Sample open orders', headings: ['Item', 'Quantity', 'Due date'] },
} as const;

export function exported(name: keyof typeof SHOP_EXPORTS, rows: Content[][]): SampleTable {
  const { as, title, headings } = SHOP_EXPORTS[name];
  return { as, title, rows: [[...headings], ...rows] };
}

const codeOf = (index: number): string => `G-${101 + index}`;
const season = (week: number): number => 1 + 0.6 * Math.cos((2 * Math.PI * (week - PEAK)) / 52);

export function gardenShop(random: () => number): SampleTable[] {
  const weeks = Array.from({ length: WEEKS }, (_, index) => index - WEEKS);
  const sold = (mean: number): number =>
    Math.max(0, Math.round(mean + 4 * Math.sqrt(mean) * (random() + random() + random() - 1.5)));
  const sales = weeks.flatMap((week) =>
    GOODS.map(([, , weekly], index) => [isoDate(TODAY + 7 * week), codeOf(index), sold(weekly * season(week))]),
  );
  const stock = GOODS.map(([name, supplier, weekly, price, kg, pack, cover], index) => [
    codeOf(index),
    name,
    SUPPLIERS[supplier + 1]![0]!,
    Math.round(cover * weekly * season(0)),
    price,
    pack,
    kg,
  ]);
  const orders = ON_ORDER.map(([index, units, days]) => [codeOf(index), units, isoDate(TODAY + days)]);
  return [
    exported('sales', sales),
    exported('items', stock),
    { as: 'suppliers', title: 'Sample suppliers', rows: SUPPLIERS },
    exported('openOrders', orders),
  ];
}
