// Exports as systems write them: read rightly, or questioned.
import { readHistory, readItems, sales } from '../../src';
import { records, SSCM } from '../support/add-in';
import { loadCases } from '../support/cases';

const CASES = loadCases('exports');
const HISTORIES = CASES.filter(({ kind }) => kind === 'history');
const named = (cases) => cases.map((each) => [each.name, each]);
const seriesIn = ([, ...rows]) =>
  Object.fromEntries(
    rows.map(([item, ...cells]) => [item, cells.slice(0, -1).map((cell) => (cell === 'NA' ? null : cell))]),
  );

describe.each([
  ['in a sheet', (rows) => rows],
  ['in a file', (rows) => rows.map((row) => row.map(String))],
  ['with blanks as 0', (rows) => rows.map((row) => row.map((cell) => cell || 0))],
])('the reference exports %s', (_, saved) => {
  test.each(named(HISTORIES.filter((each) => each.sales)))('%s', async (_, { rows, period, sales: expected }) => {
    const table = await SSCM.SALES(saved(rows));
    expect(seriesIn(table)).toMatchObject(expected);
    // Read again, the result is the same history.
    const again = readHistory(table);
    expect([again.period, seriesIn(sales(table))]).toEqual([period, seriesIn(table)]);
  });

  test.each(named(HISTORIES.filter(({ yearly }) => yearly)))('%s', async (_, { rows, yearly }) => {
    const [[item, demand]] = Object.entries(yearly);
    const fit = records(await SSCM.FIT(saved(rows))).find((row) => row.item === item);
    expect(Math.abs(fit.demand / demand - 1)).toBeLessThan(0.03);
  });

  test.each(named(HISTORIES.filter(({ items }) => items)))('%s', (_, { rows, items }) =>
    expect(readHistory(saved(rows)).items).toHaveLength(items),
  );
});

test('kinds that are not understood are refused, with the choice that settles them', async () => {
  const { rows } = CASES.find(({ name }) => name === 'unsigned moves of every kind');
  expect((await SSCM.SALES(rows)).message).toMatch(
    /"TransactionType" mixes kinds of rows: "S" and "P".*"keep", "TransactionType=S"/,
  );
  expect(seriesIn(await SSCM.SALES(rows, null, 'keep', 'TransactionType=S'))).toEqual({ 612: [4, 7, 3, 6, 5] });
  expect(await SSCM.CHECK(rows)).toEqual([
    expect.anything(),
    ['Error', '', expect.stringContaining('TransactionType')],
  ]);
});

test.each(named(CASES.filter(({ kind }) => kind === 'items')))(
  '%s',
  (_, { rows, history, defaults, inputs, items, mentions }) => {
    const read = readItems(rows, 'R', { defaults, history }).items;
    const firstRows = Object.fromEntries([...read].reverse().map((item) => [item.name, item.inputs]));
    if (inputs) expect(firstRows).toMatchObject(inputs);
    else if (items) expect(read).toHaveLength(items);
    else expect(read.map(({ doubts }) => doubts.join())).toEqual(read.map(() => expect.stringContaining(mentions)));
  },
);

/** Rows apart by " / ", and cells by "|". J, F, M and A are the first days of the months of 2025. */
const DAYS = { J: '2025-01-01', F: '2025-02-01', M: '2025-03-01', A: '2025-04-01' };
const cells = (text) =>
  text
    .split(' / ')
    .map((row) =>
      row.split('|').map((cell) => DAYS[cell] ?? (/^-?(0|[1-9]\d*)(\.\d+)?$/.test(cell) ? Number(cell) : cell)),
    );
const read = (text, choices?) =>
  Object.entries(seriesIn(sales(cells(text), { choices })))
    .map(([item, series]) => `${item} ${series.map((units) => units ?? '?')}`)
    .join('; ');
const doubtsOn = async (text) =>
  records(await SSCM.CHECK(cells(text))).flatMap(({ severity, message }) => (severity === 'OK' ? [] : message));

test.each([
  [
    'Buchungsdatum|Material|Bewegungsart|Menge / J|x|101|90 / J|x|601|-5 / F|x|601|-9 / F|x|602|2 / F|x|311|-40',
    'x 5,7',
  ],
  ['Fecha|Producto|Estado|Cantidad / J|x|Entregado|5 / F|x|Anulado|9 / F|x|Entregado|7', 'x 5,7'],
  ['Datum|Artikel|Belegart|Verkaufsmenge / J|x|Rechnung|5 / F|x|Rechnung|9 / F|x|Gutschrift|2', 'x 5,7'],
  ['Name|Date|Cancelled at|SKU|Qty / #1|J||x|5 / #2|F|2025-02-03|x|9 / #2|F||y|4 / #3|F||x|7', 'x 5,7; y 0,0'],
  ['Date|SKU|Flag|Qty / J|x|ok|5 / F|x|VOID|9 / F|x|ok|7', 'x 5,7'],
  ['Month|SKU|Version|Qty / J|x|Actual|5 / F|x|Actual|7 / F|x|Budget|9 / M|x|Budget|9', 'x 5,7'],
  ['SKU|Measure|Jan-25|Feb-25 / x|Sales|50|70 / |Units|5|7 / y|Sales|10|20 / |Units|1|2', 'x 5,7; y 1,2'],
  [
    'Month|SKU|Site|Qty / J|x|N|1 / J|x|S|4 / J|x|Company|5 / F|x|N|7 / F|x|Company|7 / M|x|S|2 / M|x|Company|2',
    'x 5,7,2',
  ],
  ['Date|SKU|Bottles|Price|Sales / J|x|5|3|15 / F|x|7|3|21', 'x 5,7'],
  ['Date|SKU|Sales|Quantity / J|x|15.2|5 / F|x|21.4|7', 'x 5,7'],
  ['||Sales| / Date|SKU|Value|Qty / J|x|15|5 / F|x|21|7', 'x 5,7'],
  ['Date|SKU|Sales| / ||Qty|Value / J|x|5|15 / F|x|7|21', 'x 5,7'],
  ['|Revenue|||Units|| / SKU|Jan-25|Feb-25|Mar-25|Jan-25|Feb-25|Mar-25 / x|15|21|3|5|7|1', 'x 5,7,1'],
  ['SKU|Jan-25 Sales|Jan-25 Qty|Feb-25 Sales|Feb-25 Qty / x|15|5|21|7', 'x 5,7'],
  ['Row Labels|Sum of Qty / x|12 / J|5 / F|7 / y|3 / J|1 / F|2 / Grand Total|15', 'x 5,7; y 1,2'],
  ['SKU|Month|Qty / x|J|5 / |F|7 / x Total||12 / y|J|1 / |F|2', 'x 5,7; y 1,2'],
  ['FY|Jul|Aug|Sep|Oct|Nov|Dec|Jan|Feb|Mar|Apr|May|Jun / 2024/25|1|2|3|4|5|6|7|8|9|||', 'Sales 1,2,3,4,5,6,7,8,9'],
  ['Date|SKU|Qty / J|x|5 / 9999-12-31|x|9 / F|x|7', 'x 5,7'],
  ['Date|SKU|Qty|Stockout flag / J|x|5|0 / F|x|1|1 / M|x|7|0', 'x 5,?,7'],
  ['Date|SKU|Qty|Unit|Case size / J|x|5|EA|6 / F|x|2|CS|6', 'x 5,12'],
  ['Date|SKU|Qty / J|x|5 / F|x|3 / M|x|-6 / A|x|4', 'x 2,0,0,4'],
])('%s', (text, expected) => expect(read(text)).toBe(expected));

const MONTHS = Array.from({ length: 16 }, (_, month) => `${2024 + Math.floor(month / 12)}-${(month % 12) + 1}`).join(
  '|',
);

test('the time before a first sale is unknown for a new item, and 0 for a slow or a seasonal one', () => {
  const rows = [
    'new|0|0|0|0|0|0|0|0|0|0|9|8|9|7|9|8',
    'slow|0|0|0|0|0|0|1|0|0|0|2|0|0|0|1|0',
    'season|0|0|0|0|9|9|9|0|0|0|0|0|0|0|0|1',
  ];
  const unknown = Object.values(seriesIn(sales(cells([`SKU|${MONTHS}`, ...rows].join(' / '))))).map(
    (series) => series.filter((units) => units === null).length,
  );
  expect(unknown).toEqual([10, 0, 0]);
});

test.each([
  ['Date|SKU|Status|Qty / J|x|Z1|5 / F|x|Z7|9 / F|x|Z1|7', /"Status" is "Z1" or "Z7"/, { drop: 'Status=Z7' }, 'x 5,7'],
  [
    'Date|SKU|Sales / J|x|5.25 / F|x|7.99 / M|x|1.1',
    /"Sales" is read as units, but looks like money/,
    { quantity: 'Sales' },
    'x 5.25,7.99,1.1',
  ],
  [
    'Date|SKU|Qty / J|x|-5 / J|x|-1 / J|x|20 / F|x|-7 / F|x|-1',
    /left out as receipts/,
    { sign: 'negative only' },
    'x 6,8',
  ],
  [
    'Date|SKU|Qty / 01/02/2025|x|5 / 02/03/2025|x|7 / 01/02/2025|x|0',
    /choice "dates", "dmy"/,
    { dates: 'mdy', keep: 'Date=01/02/2025' },
    'x 5',
  ],
  ['Date|SKU|Qty / J|x|1,200 / F|x|3,400', /choice "decimal"/, { decimal: 'comma' }, 'x 1.2,3.4'],
  [
    'Date|SKU|Qty|UoM / J|x|5|pcs / F|x|2|Box',
    /"pieces" and "box".*"factor", "box=12"/,
    { factor: 'Box=24' },
    'x 5,48',
  ],
  ['Date|SKU|Qty / J|x|5 / soon|x|9 / F|x|7', /"drop", "Date=soon"/, { drop: 'Date=soon' }, 'x 5,7'],
  [
    'SKU|Jan|Feb|Mar / x|1|2|3 / y|4|1|1 / z|2|2|2 / Yhteensä|7|5|6',
    /"Yhteensä" is the sum/,
    { drop: 'SKU=Yhteensä' },
    'x 1,2,3; y 4,1,1; z 2,2,2',
  ],
  [
    'SKU|Jan|Feb|Mar|Apr|May / x|50|52|51|49|9 / y|20|22|21|23|4',
    /last month, May/,
    { last: 'keep' },
    'x 50,52,51,49,9; y 20,22,21,23,4',
  ],
])('a question and its choice: %s', async (text, question, choices, expected) => {
  expect(await doubtsOn(text)).toEqual([expect.stringMatching(question)]);
  expect(read(text, choices)).toBe(expected);
  expect(readHistory(cells(text), { choices }).notes.join()).not.toMatch(question);
  // The choices are part of the reading, which can be stored.
  const spec = JSON.parse(JSON.stringify(readHistory(cells(text), { choices }).spec));
  expect(sales(cells(text), { spec })).toEqual(sales(cells(text), { choices }));
});

test.each([
  'Date|SKU|Customer|Region|Product type|Payment method|Status|Qty|Price / J|x|Ann|N|Food|Transfer|Shipped|5|2.5 / F|x|Bo|S|Food|Credit|Paid|7|2.5',
  'Date|Store|Type|SKU|Qty / J|1|big|x|5 / J|2|small|x|1 / F|1|big|x|7',
  'SKU|Category|Jan-25|Feb-25|Mar-25 / x|Returns desk|10|10|10 / y|Stock cubes|20|20|20 / z|Other|30|30|30',
])('a clean table earns no doubt: %s', async (text) => expect(await doubtsOn(text)).toEqual([]));

test.each([
  [['colour', 'red'], /name is "colour"; it must be "item"/],
  [['keep', 'Sale'], /a heading and a value/],
  [['sign', 'up'], /"positive", "negative"/],
  [['quantity'], /"quantity" has no value/],
  [['drop', 'State=x'], /no column "State"/],
])('the choice %j is refused', async (choice, message) =>
  expect((await SSCM.SALES(cells('Date|Qty / J|1 / F|2'), null, ...choice)).message).toMatch(message),
);

describe('a list beside its history', () => {
  const HISTORY = cells(
    'Month|SKU|Warehouse|Qty / J|ab1|N|9 / J|ab1|S|1 / F|AB1|N|9 / F|ab1|S|1 / J|[77] Hinge|N|3 / F|[77] Hinge|N|3',
  );
  const defaults = { ordering_cost: 40, holding_cost: 2 };
  const itemsOf = (text, history = HISTORY) => readItems(cells(text), 'R', { defaults, history, halfLife: 0 }).items;
  const demands = (text, history?) => itemsOf(text, history).map(({ inputs }) => inputs.demand);

  test('joins on another spelling, unless the list tells the spellings apart', () => {
    expect(demands('SKU / Ab1 / 0077')).toEqual([120, 36]);
    expect(demands('SKU / ab1 / AB1')).toEqual([66, 54]);
  });

  test('joins on the location where an item repeats, in a plan and in the orders', async () => {
    const list = 'SKU|Depot|On hand / ab1|S|0 / ab1|N|0';
    expect([demands(list), demands(list, sales(HISTORY, { choices: { location: 'Warehouse' } }))]).toEqual([
      [12, 108],
      [12, 108],
    ]);
    const long = [
      HISTORY[0],
      ...MONTHS.split('|').flatMap((month) => [
        [month, 'ab1', 'N', 90],
        [month, 'ab1', 'S', 10],
      ]),
    ];
    const [, [south], [north]] = await SSCM.ORDERS(
      cells(list),
      [
        ['Lead time (days)', 30],
        ['min_fill_rate', 0.95],
      ],
      long,
      'order_now',
    );
    expect(north / south).toBeCloseTo(9, -0.5);
  });

  test('doubts each repeated row that it cannot tell apart', () => {
    const doubts = itemsOf('SKU|Depot / ab1|East / ab1|West').map((item) => item.doubts.join());
    expect(doubts).toEqual(Array(2).fill(expect.stringMatching(/"ab1" stands in several rows.*"Depot"/)));
    expect(itemsOf('SKU|Depot / ab1|N')[0].doubts.join()).toMatch(/those of 2 places in "Warehouse"/);
  });
});
