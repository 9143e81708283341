import {
  argumentsFor,
  badValue,
  byName,
  CellError,
  implementations,
  loadFunctions,
  nameOf,
  notAvailable,
  records,
  SSCM,
} from '../support/add-in';
import { bruteForce } from '../support/brute-force';
import { loadCases, PAPER } from '../support/cases';
import { expectClose, expectPlan } from '../support/expect';

const INPUTS = Object.entries(PAPER);
const [{ expected: B1 }] = loadCases('paper');
const solved = async (...changes) => byName(await SSCM.SOLVE_B1(INPUTS, 'all', ...changes));
const count = (length, first = 1) => Array.from({ length }, (_, index) => [first + index]);

describe('SWEEP and GRID', () => {
  test('each point is what SOLVE gives, and a bad one spoils only itself', async () => {
    const rows = records(await SSCM.SWEEP(INPUTS, 'B1', 'Hb', [[20], [-1], ['tbd'], ['$50']]));
    expect(rows.map((row) => row.retailer_holding_cost)).toEqual([20, -1, notAvailable(/tbd/), 50]);
    for (const { retailer_holding_cost, ...row } of [rows[0], rows[3]])
      expect(await solved('Hb', retailer_holding_cost)).toMatchObject(row);
    expect(rows[1]).toMatchObject({ total_cost: notAvailable(/is -1/), notes: expect.stringContaining('is -1') });
    expect(rows[2].total_cost).toEqual(notAvailable(/tbd/));
  });

  test('over Q and P, a grid fixes both', async () => {
    const [orders, rates] = [
      [80, 120],
      [300, 500, 700],
    ];
    const body = await SSCM.GRID(INPUTS, 'B1', 'Q', [orders], 'P', [rates]);
    expect(body.map((row) => row[0])).toEqual(Array(2).fill(notAvailable(/Fix production rate/)));
    for (const [row, column] of [
      [0, 1],
      [1, 2],
    ]) {
      const fixed = { ...PAPER, fix_order_quantity: orders[row], fix_production_rate: rates[column] };
      expectClose(body[row][column], bruteForce(fixed, 'B1'), 1e-9);
    }
  });

  test('a fault that every point shares refuses the call', async () => {
    expect(await SSCM.SWEEP(INPUTS.slice(1), 'B1', 'Hb', 20)).toEqual(badValue(/needs a row for Demand/));
    expect(await SSCM.GRID(INPUTS, 'B1', 'Hb', 20, 'retailer_holding_cost', 30)).toEqual(badValue(/both vary/));
  });
});

test("SENSITIVITY is the paper's Table 8", async () => {
  const rows = records(await SSCM.SENSITIVITY(INPUTS, 'B1'));
  expect(rows).toHaveLength(28);
  for (const { input, step, value, cost_change, ...outputs } of rows) {
    expectClose(value, PAPER[nameOf(input)] * (1 + step), 1e-15);
    expect(await solved(input, value)).toMatchObject(outputs);
    expect(cost_change).toBeCloseTo(outputs.total_cost / B1.total_cost - 1, 10);
  }
});

test('TORNADO moves each non-zero input of the model, within its range, largest swing first', async () => {
  const inputs = Object.entries({ ...PAPER, inspection_cost: 0 });
  const rows = records(await SSCM.TORNADO(inputs, 'L1'));
  const unused = ['inspection_cost', 'max_backorder_share', 'failure_b2', 'failure_c2'];
  expect(rows.map(({ input }) => nameOf(input)).sort()).toEqual(
    Object.keys(PAPER)
      .filter((name) => !unused.includes(name))
      .sort(),
  );
  expect(rows.map(({ swing }) => swing)).toEqual(
    rows.map(({ low, high }) => Math.abs(high - low)).sort((a, b) => b - a),
  );
  expectClose(rows.find(({ input }) => input === 'Warranty cost').swing, 2 * 2.4 * 392.5, 1e-9);
  expect([[rows.find(({ input }) => input === 'Initial lost share').high]]).toEqual(
    await SSCM.SOLVE_L1(inputs, 'total_cost'),
  );
});

describe('SEEK', () => {
  test('it meets a target that a hand calculation gives', async () => {
    expectClose(await SSCM.SEEK(INPUTS, 'B1', 'total_cost', B1.total_cost + 392.5 * 6, 'Wc', 0, 100), 30, 1e-8);
  });

  test('it finds the lower of two crossings, where both ends are on one side', async () => {
    const { total_cost } = await solved('P', 560);
    expectClose(await SSCM.SEEK(INPUTS, 'B1', 'total_cost', total_cost, 'P', 400, 50_000), 560, 1e-7);
  });

  test('it finds where a whole number first changes', async () => {
    const price = await SSCM.SEEK(INPUTS, 'B1', 'shipments', 4, 'Ec', 0, 500);
    expect([(await solved('Ec', price * (1 - 1e-6))).shipments, (await solved('Ec', price)).shipments]).toEqual([5, 4]);
  });

  test('it tells a jump from a crossing', async () => {
    const price = await SSCM.SEEK(INPUTS, 'B1', 'shipments', 4, 'Ec', 0, 500);
    const [before, after] = [await solved('Ec', price - 1e-3), await solved('Ec', price + 1e-3)];
    const inGap = (name) => SSCM.SEEK(INPUTS, 'B1', name, (before[name] + after[name]) / 2, 'Ec', 0, 500);
    expect(await inGap('emissions')).toEqual(notAvailable(/jumps over.*shipments change from 5 to 4/));
    // The order jumps up over this target, and later falls through it.
    const target = after.order_quantity - 1;
    const later = await SSCM.SEEK(INPUTS, 'B1', 'order_quantity', target, 'Ec', price - 1, 500);
    expect(later).toBeGreaterThan(price + 1e-3);
    expectClose((await solved('Ec', later)).order_quantity, target, 1e-6);
  });

  test.each([
    [['total_cost', 10, 'Ec', 0, 100], notAvailable(/out of reach.*stays between/)],
    [['total_cost', 10, 'Ec', 100, 0], badValue(/low must not be above high/)],
    [['notes', 10, 'Ec', 0, 100], badValue(/must be a number/)],
  ])('%j is refused', async (rest, error) => expect(await SSCM.SEEK(INPUTS, 'B1', ...rest)).toEqual(error));
});

test('BREAKEVEN finds where the strategies cost the same, or names the winner', async () => {
  const shortage_cost = await SSCM.BREAKEVEN(INPUTS, 2, 'π', 0, 1000);
  expectClose(bruteForce({ ...PAPER, shortage_cost }, 'L2'), bruteForce(PAPER, 'B2'), 1e-9);
  expect(await SSCM.BREAKEVEN(INPUTS, 1, 'Ec', 0, 100)).toEqual(notAvailable(/L1 \(investing\) is cheaper throughout/));
  expect(await SSCM.BREAKEVEN(INPUTS, 3, 'Ec', 0, 100)).toEqual(badValue(/1 or 2/));
});

test('FRONTIER is the cheapest plan under each cut', async () => {
  const rows = records(await SSCM.FRONTIER(INPUTS, 'B1'));
  expect(rows).toHaveLength(11);
  expect(rows[0]).toMatchObject({ cut: 0, extra_cost: 0, cost_per_tonne: 0 });
  const cost = bruteForce({ ...PAPER, max_emissions: 0.7 * B1.emissions }, 'B1');
  const extra = cost - B1.total_cost;
  expectPlan(
    rows[6],
    { cut: 0.3, total_cost: cost, extra_cost: extra, cost_per_tonne: extra / (0.3 * B1.emissions) },
    1e-8,
  );
  expect(records(await SSCM.FRONTIER(INPUTS, 'B1', 1))[0].total_cost).toEqual(notAvailable(/below 1/));
});

describe('SOLVE_TABLE', () => {
  test('every item of a full table is solved', async () => {
    const cases = loadCases('near').filter(({ model }) => model === 'L2');
    const names = Object.keys(PAPER);
    const rows = records(
      await SSCM.SOLVE_TABLE(
        [['SKU', ...names], ...cases.map(({ inputs }, row) => [`A${row}`, ...names.map((name) => inputs[name])])],
        'L2',
      ),
    );
    expect(rows).toHaveLength(cases.length);
    cases.forEach(({ expected }, row) => expectPlan(rows[row], expected));
  });

  test.each([0, null, ''])('rows stay aligned, with blanks as %j', async (blank) => {
    const items = [
      ['SKU', 'Demand', 'max_shipments'],
      ['a', 400, 2],
      [blank, blank, blank],
      ['b', new CellError('#DIV/0!'), blank],
      ['c', 50, blank],
      ['d', '400', blank],
    ];
    expect(await SSCM.SOLVE_TABLE(items, 'B1', INPUTS, [['shipments', 'notes']])).toEqual([
      ['Shipments', 'Notes'],
      [2, 'Max shipments (2) binds.'],
      ['', ''],
      [notAvailable(/Demand holds the error #DIV\/0!/), expect.stringContaining('#DIV/0!')],
      [notAvailable(/at most Demand/), expect.stringContaining('at most Demand')],
      [5, 'OK'],
    ]);
  });

  test.each([
    [[['Demand'], [400]], null, /a column or a default for Demand spread below/],
    [
      [
        ['Demand', 'max shipmnts'],
        [400, 2],
      ],
      INPUTS,
      /did you mean Max shipments/,
    ],
    [
      [
        [1, 2],
        [3, 4],
      ],
      INPUTS,
      /header row/,
    ],
  ])('%j is refused as a whole', async (items, defaults, message) =>
    expect(await SSCM.SOLVE_TABLE(items, 'B1', defaults)).toEqual(badValue(message)),
  );
});

describe('long calls', () => {
  const bigGrid = () => argumentsFor('GRID', [INPUTS, 'B1', 'Hb', count(400), 'Ec', count(400)]);

  test('calls past the limits are refused', async () => {
    expect(await SSCM.GRID(INPUTS, 'B1', 'Hb', count(501), 'Ec', count(400))).toEqual(badValue(/limit is 200,000/));
    expect(await SSCM.SOLVE_TABLE([['Demand'], ...count(20_000, 400)], 'B1', INPUTS)).toEqual(
      badValue(/limit is 200,000/),
    );
    expect(await SSCM.SOLVE_B1(Array(1_000_001).fill([0, 0]))).toEqual(badValue(/limit is 2,000,000/));
  });

  test('they pause before 100 ms pass, without timers, even when many run at once', async () => {
    // A clock that moves a millisecond each time that it is read makes this the same on every machine.
    let now = 0;
    const pauses = [now];
    const sweep = loadFunctions({
      performance: { now: () => ++now },
      setTimeout: undefined,
      MessageChannel: function () {
        pauses.push(now);
        return new MessageChannel();
      },
    }).get('SWEEP');
    await Promise.all(count(20).map(() => sweep(...argumentsFor('SWEEP', [INPUTS, 'B1', 'Hb', count(50)]), {})));
    pauses.push(now);
    expect(now).toBeGreaterThan(1000);
    expect(Math.max(...pauses.slice(1).map((time, index) => time - pauses[index]))).toBeLessThan(100);
  });

  test('they stop when Excel cancels them', async () => {
    const invocation = {};
    const call = implementations.get('GRID')(...bigGrid(), invocation);
    setImmediate(() => invocation.onCanceled());
    await expect(call).rejects.toEqual(notAvailable(/cancelled/));
  });
});

test('the length of the year is not varied where it converts another input', async () => {
  const inputs = Object.entries({ 'Daily demand': 4, ordering_cost: 50, holding_cost: 1, days_per_year: 250 });
  const refused = badValue(/^Days per year cannot be varied, since it converts Demand/);
  expect(await SSCM.SWEEP(inputs, 'R', 'days_per_year', [[200]])).toEqual(refused);
  expect(await SSCM.SENSITIVITY(inputs, 'R', [['days_per_year']])).toEqual(refused);
  const yearly = [['demand', 1000], ...inputs.slice(1)];
  const [, row] = await SSCM.SWEEP(yearly, 'R', 'days_per_year', [[200]], [['days_of_supply']]);
  expect(row).toEqual([200, expect.closeTo((200 * Math.sqrt(100_000)) / 1000)]);
});
