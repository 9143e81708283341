// Made-up data to try each route on, the same every time.
import type { Reference } from '../sheets/address';
import type { Content } from '../sheets/description';
import { offset, Sheet } from '../sheets/sheet';
import type { Route } from './draft';

const GOODS = ['Hinge', 'Bracket', 'Castor', 'Gasket', 'Bearing', 'Valve', 'Filter', 'Drive belt', 'Sensor', 'Pump'];
const TOWNS = ['Harbour', 'Old town', 'Airport', 'Riverside', 'Hilltop'];
const MONTHS = 24;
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

function history(random: () => number): Content[][] {
  const months = Array.from(
    { length: MONTHS },
    (_, month) => `${2024 + Math.floor(month / 12)}-${String(1 + (month % 12)).padStart(2, '0')}`,
  );
  const sold = (index: number): number =>
    random() < index / 16 ? 0 : Math.round((240 / (index + 1)) * (0.2 + random() + random() ** 4 * 2));
  return [['Item', ...months], ...GOODS.slice(0, 8).map((name, index) => [name, ...months.map(() => sold(index))])];
}

function retailers(random: () => number): Content[][] {
  const rows = TOWNS.map((name) => {
    const demand = 10 * Math.round(3 + 10 * random());
    return [name, demand, Math.round(demand / 30), 10 * Math.round(8 + 25 * random()), Math.round(26 + 12 * random())];
  });
  return [['Retailer', 'Annual demand', 'Demand SD per year', 'Order cost', 'Holding cost'], ...rows];
}

const SAMPLES = {
  items: { title: 'Sample items', rows: items },
  history: { title: 'Sample sales', rows: history },
  retailers: { title: 'Sample retailers', rows: retailers },
};

export function sampleSheet(route: Route, freeName: (wanted: string) => string): { sheet: Sheet; table: Reference } {
  const { title, rows: make } = SAMPLES[route];
  const rows = make(generator(20_250_301));
  const figures = rows[0]!.slice(1);
  const sheet = new Sheet(freeName(title), title, 'A sample: every figure here is made up.', [
    14,
    ...figures.map(() => (route === 'history' ? 8 : 12)),
  ]);
  const range = sheet.write(TABLE, rows);
  sheet.table(TABLE, rows.length - 1, [undefined, ...figures.map(() => 'General')]);
  sheet.rowHeights[4] = route === 'history' ? 20 : 46;
  return { sheet, table: { sheet: sheet.name, range: offset(range, 0, 0, rows.length, figures.length + 1) } };
}
