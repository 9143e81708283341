// The same tables through a formula, the library, the command, the pane and a hand-off.
import { join } from 'node:path';
import { example, portfolio, readItems, solveItems, solveTable } from '../src';
import { records, SSCM } from './support/add-in';
import { solved, sscm } from './support/cli';
import { csvIn, ordersByFront, settings } from './support/fronts';
import { scratchFolder } from './support/scratch';

const { folder } = scratchFolder();
const DEFAULTS = { ordering_cost: 40, holding_cost: 2, min_fill_rate: 0.95 };
const MONTHS = Array.from({ length: 12 }, (_, month) => `2025-${String(month + 1).padStart(2, '0')}`);
/** Level sales of 1,440 and 360 a year. */
const HISTORY = [
  ['SKU', ...MONTHS],
  ['A', ...MONTHS.map(() => 120)],
  ['B', ...MONTHS.map(() => 30)],
];

/** `orders` are economic order quantities, worked out by hand. */
async function expectOrders(list, orders) {
  const expected = orders.map((order) => expect.closeTo(order, 6));
  expect(await ordersByFront(folder, { defaults: DEFAULTS, ...list })).toEqual({
    formula: expected,
    library: expected,
    command: expected,
    pane: expected,
    handoff: expected,
  });
}

test('a title, everyday headings and a row of totals', () =>
  expectOrders(
    {
      items: [
        ['Stock list', ''],
        ['SKU', 'Monthly usage'],
        ['A', 120],
        ['B', 30],
        ['Total', 150],
      ],
    },
    [240, 120],
  ));

test('demand from a history', () =>
  expectOrders(
    {
      items: [
        ['SKU', 'Lead time (days)'],
        ['B', 7],
        ['A', 7],
      ],
      history: HISTORY,
    },
    [120, 240],
  ));

test('a reading is a value that can be stored, corrected, and applied to moved columns', () => {
  const table = [
    ['Ref', 'Qty', 'Lead time (days)', 'Colour'],
    ['A', 30, 73, 'red'],
  ];
  const correction = { heading: 'Qty', role: 'demand', unit: 'per quarter' };
  const first = readItems(table, 'R', { defaults: DEFAULTS, spec: { columns: [correction] } });
  expect(first.spec.columns.map(({ role }) => role)).toEqual(['item', 'demand', 'fixed_delay', 'text']);

  const spec = JSON.parse(JSON.stringify(first.spec));
  const moved = table.map((row) => [...row].reverse());
  expect(readItems(moved, 'R', { defaults: DEFAULTS, spec }).items).toMatchObject([
    { name: 'A', inputs: { demand: 120, fixed_delay: 0.2 }, notes: [] },
  ]);
  expect(() =>
    readItems(
      table.map((row) => row.slice(2)),
      'R',
      { spec },
    ),
  ).toThrow('The table has no column "Ref"');
});

const TODAY = [
  ['SKU', 'Lead time (days)', 'Current order quantity', 'Current reorder point'],
  ['A', 30, 100, 150],
  ['B', 30, 100, ''],
];

test("a blank reorder point is unknown, and today's policy is not tested as if it were 0", async () => {
  const files = [csvIn(folder, 'today.csv', TODAY), '--history', csvIn(folder, 'sales.csv', HISTORY)];
  const { today, items } = JSON.parse(sscm('backtest', ...files, ...settings(DEFAULTS), '--json').stdout);
  const [, blank] = records(await SSCM.SAVINGS(TODAY, Object.entries(DEFAULTS), HISTORY));
  expect([today.items, items[1].today, blank.notes]).toEqual([1, undefined, "Today's reorder point is blank."]);
  expect(items[1].plan.notes).toContain(blank.notes);
});

test("an item's holding rate beats the default holding cost", async () => {
  await expectOrders(
    {
      items: [
        ['SKU', 'Demand', 'Holding rate', 'Unit price'],
        ['A', 1000, 0.25, 32],
      ],
    },
    [100],
  );
  const [items, defaults] = [
    [{ demand: 1000, holding_rate: 0.25, unit_price: 32 }],
    { ordering_cost: 40, retailer_holding_cost: 2 },
  ];
  const plans = [...solveTable(items, 'R', defaults), ...portfolio(items, 'R', 'stock_value', 1e6, defaults)];
  expect(plans.map((plan) => plan.order_quantity)).toEqual([expect.closeTo(100), expect.closeTo(100)]);
});

test('a list whose distributions are all gamma is a list, and so is the file that fit writes', async () => {
  await expectOrders(
    {
      items: [
        ['SKU', 'Demand', 'Demand distribution'],
        ['A', 1440, 'gamma'],
        ['B', 360, 'gamma'],
      ],
    },
    [240, 120],
  );
  const fits = join(folder, 'fits.csv');
  sscm('fit', csvIn(folder, 'sales.csv', HISTORY), '-o', fits);
  expect(solved(fits, ...settings(DEFAULTS)).map((plan) => plan.order_quantity)).toEqual([
    expect.closeTo(240),
    expect.closeTo(120),
  ]);
});

test("no front calls today's policy ignored, and the command says how it read the history", async () => {
  await expectOrders({ items: TODAY, history: HISTORY }, [240, 120]);
  const { stdout, stderr } = sscm(
    'solve',
    csvIn(folder, 'today.csv', TODAY),
    '--history',
    csvIn(folder, 'sales.csv', HISTORY),
    ...settings(DEFAULTS),
  );
  const table = await SSCM.SOLVE_TABLE(TODAY, 'R', Object.entries(DEFAULTS), 'notes', HISTORY);
  expect([stdout, stderr, table].join()).not.toMatch(/ignored/i);
  expect(stderr).toMatch(/is today's order quantity[^]*2 items over 12 months.*items in "SKU"/);
});

test("a program can choose a history's columns, and only the command names its flags", () => {
  const history = [['Month', 'SKU', 'Qty ordered', 'Qty shipped'], ...MONTHS.map((month) => [month, 'A', 120, 30])];
  const plan = (columns?) => solveItems([['SKU'], ['A']], 'R', { defaults: DEFAULTS, history, columns }).items[0].plan;
  expect(plan({ quantity: 'Qty shipped' }).order_quantity).toBeCloseTo(120);
  expect(plan).toThrow(/^[^-]*"Qty ordered" and "Qty shipped"[^-]*$/);
  expect(sscm('fit', csvIn(folder, 'two.csv', history)).stderr).toMatch(/--choice/);
});

test('the commands on a list take the same flags', () => {
  const rows = [
    ['SKU', 'Demand', 'Current order quantity', 'Current reorder point'],
    ['A', 1440, 120, 0],
    ['B', 'soon', 100, 0],
  ];
  const given = [csvIn(folder, 'bad.csv', rows), ...settings(DEFAULTS)];
  // Orders of 120 cost 600 a year, against 480.
  const [saved] = JSON.parse(sscm('savings', ...given, '--outputs', 'saving', '--json').stdout);
  expect(saved).toEqual({ item: 'A', saving: expect.closeTo(120) });

  const limit = ['--measure', 'emissions', '--limit', '5'];
  for (const command of [
    ['solve'],
    ['savings'],
    ['portfolio', ...limit],
    ['report', '--force', '-o', join(folder, 'list.xlsx')],
  ])
    expect([command, sscm(...command, ...given).status, sscm(...command, ...given, '--strict').status]).toEqual([
      command,
      0,
      1,
    ]);
  expect(sscm('solve', csvIn(folder, 'good.csv', rows.slice(0, 2)), ...settings(DEFAULTS), '--strict').status).toBe(0);

  expect(sscm('network', '--help').stdout).toMatch(/<model> +B1, B2/);
  const none = sscm(
    'network',
    csvIn(folder, 'none.csv', [['Retailer', 'Demand']]),
    '--defaults',
    csvIn(folder, 'chain.csv', Object.entries(example())),
  );
  expect(none).toMatchObject({ status: 1, stderr: expect.stringMatching(/no rows/) });
});
