import { argumentsFor, badValue, implementations, notAvailable, records, SSCM } from '../support/add-in';
import { loadCases } from '../support/cases';
import { expectClose } from '../support/expect';

const SALES = [
  ['SKU', 'Jan-25', 'Feb-25', 'Mar-25', 'Apr-25'],
  ['Bolt', 10, 10, 10, 10],
  ['00123', 0, 20, 'NA', 4],
];
const POLICY = ['Item', 'Order quantity', 'Reorder point', 'Lead time (months)'];
// Stock falls from 25 to −5 in three months, and the order placed after two arrives then.
const BOLT = { fill_rate: 0.875, units_short: 5, average_stock: (25 ** 2 / 20 + 10) / 4, orders: 1 };
const near = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, expect.closeTo(value, 9)]));

test.each(loadCases('history'))('reference case %# in formulas', async ({ series, period, policy, expected }) => {
  const column = series.map((units) => [units]);
  const [fitted] = records(await SSCM.FIT(column, period));
  expectClose(fitted.demand_std_dev, expected.fit.demand_std_dev, 1e-9);
  const policies = [
    ['order_quantity', 'reorder_point', `Lead time (${period}s)`, `Review period (${period}s)`],
    Object.values(policy),
  ];
  const [replayed] = records(await SSCM.REPLAY(column, policies, period));
  expectClose(replayed.fill_rate, expected.replay.fill_rate, 1e-3);
  expect(replayed.orders).toBe(expected.replay.orders);
});

test('FIT gives a row for each item, which SOLVE_TABLE reads as it stands', async () => {
  const table = await SSCM.FIT(SALES, null, 0);
  expect(table[0].join()).toBe(
    'Item,Demand,Demand std dev,Demand spread below,Demand spread above,Demand distribution,Periods,Pattern,Notes',
  );
  expect(records(table)).toMatchObject([
    { item: 'Bolt', demand: 120, demand_std_dev: 0, periods: 4, pattern: 'smooth' },
    { item: '00123', demand: 96, periods: 3, pattern: 'lumpy', notes: expect.stringMatching(/1 month with unknown/) },
  ]);
  const costs = Object.entries({ ordering_cost: 30, holding_cost: 2, 'Lead time (days)': 20, min_fill_rate: 0.95 });
  const [bolt, other] = records(await SSCM.SOLVE_TABLE(table, 'R', costs));
  expect([bolt.order_quantity, other.fill_rate]).toEqual([expect.closeTo(60, 4), expect.closeTo(0.95, 6)]);
});

test('REPLAY is aligned with its policies, and a bad row fails alone', async () => {
  const policies = [
    ['Policies', '', '', ''],
    POLICY,
    ['bolt', 20, 5, 1],
    ['', '', '', ''],
    ['Nut', 20, 5, 1],
    ['Bolt', 'many', 5, 1],
    ['Bolt', -1, 5, 1],
    ['00123', 0, 30, 1],
  ];
  const failure = (message) => [notAvailable(message), expect.stringMatching(message)];
  expect(await SSCM.REPLAY(SALES, policies, null, [['Fill rate', 'notes']])).toEqual([
    ['', ''],
    ['Fill rate', 'Notes'],
    [0.875, 'OK'],
    ['', ''],
    failure(/no item "Nut"/),
    failure(/Order quantity is "many"/),
    failure(/Order quantity is -1/),
    [1, expect.stringMatching(/nothing is ever ordered.*Unknown sales in 1 month/)],
  ]);
});

test.each([
  [POLICY, ['Bolt', 20, 5, 1]],
  [
    ['Part no.', 'EOQ', 'ROP', 'Lead time'],
    ['Bolt', '20 pcs', '5', '1 month'],
  ],
  [
    ['Name', 'Lot size (units)', 'Reorder level', 'leadTimeWeeks'],
    ['Bolt', 20, 5, 52 / 12],
  ],
  [
    ['SKU', 'Q', 'r', 'fixed_delay'],
    ['Bolt', 20, 5, 1 / 12],
  ],
  [
    ['SKU', 'Order qty (thousands)', 'Reorder point', 'Lead time', 'Lead time unit'],
    ['Bolt', 0.02, 5, 1, 'months'],
  ],
  [
    ['SKU', 'order_quantity', 'reorder_point', 'lead_time'],
    ['Bolt', 20, 5, 1 / 12],
  ],
  [
    ['SKU', 'Current reorder point', 'Lead time (months)', 'Order quantity', 'Reorder point', 'Fill rate'],
    ['Bolt', 99, 1, 20, 5, 0.9],
  ],
])('a policy headed %j', async (header, row) => {
  expect(records(await SSCM.REPLAY(SALES, [header, row]))).toMatchObject([{ ...near(BOLT), reorder_point_needed: '' }]);
});

test('a target in percent gives the reorder point needed', async () => {
  const policies = [
    [...POLICY, 'Target fill rate'],
    ['Bolt', 20, 5, 1, 95],
  ];
  expect(await SSCM.REPLAY(SALES, policies, null, 'reorder_point_needed')).toEqual([['Reorder point needed'], [8]]);
});

test("REPLAY takes SOLVE_TABLE's result beside its items", async () => {
  const items = [
    ['SKU', 'Annual demand', 'Order cost', 'Holding cost', 'Lead time (weeks)', 'Service level'],
    ['Bolt', 120, 5, 3, 13, 0.95],
  ];
  for (const outputs of [null, [['order_quantity', 'reorder_point', 'lead_time', 'lead_time_days']]]) {
    const plans = await SSCM.SOLVE_TABLE(items, 'R', null, outputs);
    const joined = items.map((row, index) => [...row, ...plans[index]]);
    // Q = 20 and r = 30: stock falls from 50 to 10, and nothing arrives in time.
    expect(records(await SSCM.REPLAY(SALES, joined))).toMatchObject([
      { fill_rate: 1, average_stock: expect.closeTo(30, 4) },
    ]);
  }
});

test('STOCK_PATH gives a row for each period', async () => {
  expect(await SSCM.STOCK_PATH(SALES, [POLICY, ['Bolt', 20, 5, 1]])).toEqual([
    ['Period', 'Demand', 'Ordered', 'Received', 'Stock', 'Units short'],
    ['2025-01', 10, 0, 0, 15, 0],
    ['2025-02', 10, 0, 0, 5, 0],
    ['2025-03', 10, 20, 0, -5, 5],
    ['2025-04', 10, 0, 20, 5, 0],
  ]);
});

test.each([
  ['FIT', [SALES, null, -1], /half-life is -1/],
  ['FIT', [[[5]], 'month'], /at least two periods/],
  ['REPLAY', [SALES, [POLICY.slice(0, 3), ['Bolt', 1, 1]]], /header row with "Lead time \(days\)"/],
  ['REPLAY', [SALES, [POLICY.slice(1), [1, 1, 1]]], /2 items, so the policies need a column "Item"/],
  ['REPLAY', [SALES, [POLICY, ['Bolt', 1, 1, 1]], null, 'total_cost'], /not an output of REPLAY/],
  ['STOCK_PATH', [SALES, [POLICY, ['Bolt', 1, 1, 1], ['Bolt', 2, 1, 1]]], /one policy/],
  [
    'STOCK_PATH',
    [
      SALES,
      [
        [...POLICY.slice(0, 3), 'Lead time'],
        ['Bolt', 1, 1, 14],
      ],
    ],
    /Lead time.*unit/,
  ],
  [
    'STOCK_PATH',
    [
      SALES,
      [
        [...POLICY, 'Reorder point'],
        ['Bolt', 1, 1, 1, 2],
      ],
    ],
    /Reorder point is given twice/,
  ],
])('%s refuses case %#', async (id, given, message) => {
  expect(await SSCM[id](...given)).toEqual(badValue(message));
});

test('a long FIT can be cancelled', async () => {
  const sales = [
    ['Date', 'SKU', 'Qty'],
    ...Array.from({ length: 200_000 }, (_, row) => [45_000 + (row % 700), `S${row % 9001}`, 1]),
  ];
  const invocation = {};
  const result = implementations.get('FIT')(...argumentsFor('FIT', [sales]), invocation);
  setTimeout(() => invocation.onCanceled(), 0);
  await expect(result).rejects.toEqual(notAvailable(/cancelled/));
});
