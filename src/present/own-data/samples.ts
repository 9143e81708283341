// Made-up data to try each route on, the same every time.
import type { Reference } from '../sheets/address';
import type { Content } from '../sheets/description';
import { Sheet } from '../sheets/sheet';
import type { DraftTable, Route } from './draft';
import { gardenShop, type SampleTable } from './sample-shop';

const GOODS = ['Hinge', 'Bracket', 'Castor', 'Gasket', 'Bearing', 'Valve', 'Filter', 'Drive belt', 'Sensor', 'Pump'];
const TOWNS = ['Harbour', 'Old town', 'Airport', 'Riverside', 'Hilltop'];
const TABLE = 'B4';

/** Park and Miller's generator. */
function generator(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function items(random: () => number): Content[][] {
  const rows = GOODS.map((name, index) => {
    const monthly = Math.round((900 * (0.6 + random())) / (index + 1));
    const days = 7 * (1 + Math.floor(4 * random()));
    return [
      name,
      monthly,
      Math.round(monthly * (0.1 + 0.1 * random())),
      Math.round(150 * 1.55 ** index * (1 + random())) / 100,
      days,
      Math.round(monthly * 1.6 * random()),
      Math.round(1 + 2 * random()) * 10 + 10 * index,
      10 * Math.ceil((monthly * (2 + 3 * random())) / 10),
      10 * Math.ceil((monthly * (days / 30 + 0.6)) / 10),
    ];
  });
  // A cheap item that hardly moves, to show how a row in doubt looks.
  rows[3] = [GOODS[3]!, 2, 0.2, 0.4, 14, 40, 10, 50, 5];
  return [
    [
      'Item',
      'Monthly usage',
      'Monthly usage SD',
      'Unit cost',
      'Lead time (days)',
      'In stock',
      'Delivery emissions (kg)',
      'Current order quantity',
      'Current reorder point',
    ],
    ...rows,
  ];
}

function retailers(random: () => number): Content[][] {
  const rows = TOWNS.map((name) => {
    const demand = 10 * Math.round(3 + 10 * random());
    return [name, demand, Math.round(demand / 30), 10 * Math.round(8 + 25 * random()), Math.round(26 + 12 * random())];
  });
  return [['Retailer', 'Annual demand', 'Demand SD per year', 'Order cost', 'Holding cost'], ...rows];
}

const SAMPLES: Readonly<Record<Route, (random: () => number) => SampleTable[]>> = {
  items: (random) => [{ as: 'table', title: 'Sample items', rows: items(random) }],
  history: gardenShop,
  retailers: (random) => [{ as: 'table', title: 'Sample retailers', rows: retailers(random) }],
};

export interface SampleSheet {
  readonly as: DraftTable;
  readonly sheet: Sheet;
  readonly table: Reference;
}

const lengthOf = (cell?: Content): number => (typeof cell === 'string' ? cell.length : 0);

export function sampleSheet({ as, title, rows }: SampleTable, freeName: (wanted: string) => string): SampleSheet {
  const [header = [], first = []] = rows;
  const texts = header.map((_, column) => typeof first[column] === 'string');
  const longest = (column: number): number => Math.max(...rows.slice(1).map((row) => lengthOf(row[column])));
  const widths = texts.map((isText, column) => Math.max(12, isText ? longest(column) + 4 : 0));
  const sheet = new Sheet(freeName(title), title, 'A sample: every figure here is made up.', widths);
  const range = sheet.write(TABLE, rows);
  sheet.table(
    TABLE,
    rows.length - 1,
    texts.map((isText) => (isText ? undefined : 'General')),
  );
  sheet.rowHeights[4] = header.some((heading) => lengthOf(heading) > 12) ? 46 : 20;
  return { as, sheet, table: { sheet: sheet.name, range } };
}

export function sampleSheets(route: Route, freeName: (wanted: string) => string): SampleSheet[] {
  return SAMPLES[route](generator(20_250_301)).map((table) => sampleSheet(table, freeName));
}
