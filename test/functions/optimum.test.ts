import { badValue, byName, nameOf, notAvailable, records, SSCM } from '../support/add-in';
import { referenceModel } from '../support/brute-force';
import { loadCases, PAPER } from '../support/cases';
import { expectClose, expectPlan } from '../support/expect';

const INPUTS = Object.entries(PAPER);
const CASES = loadCases('paper');
const [{ expected: B1, by_shipments: B1_BY_SHIPMENTS }] = CASES;

describe('SOLVE', () => {
  test.each(CASES)('example $example, $model', async ({ example, model, expected }) => {
    const inputs = await SSCM.EXAMPLE(example);
    const all = await SSCM[`SOLVE_${model}`](inputs, 'all');
    expectPlan(byName(all), expected);
    expect(all.map(([label]) => nameOf(label)).filter((name) => name !== 'notes')).toEqual(Object.keys(expected));
    expect(await SSCM.SOLVE(inputs, model.toLowerCase())).toEqual(all.slice(0, 20));
    expect(await SSCM.SOLVE(inputs, model, 'Costs')).toEqual([...all.slice(20), all[0]]);
  });

  test('names give values in their own shape, by name, label or symbol', async () => {
    const [[cost, shipments], [notes, blank]] = await SSCM.SOLVE_B1(INPUTS, [
      ['Total cost', 'n'],
      ['notes', null],
    ]);
    expectClose(cost, B1.total_cost, 1e-9);
    expect([shipments, notes, blank]).toEqual([5, 'OK', '']);
    expect(await SSCM.SOLVE_B1(INPUTS, 'shipments')).toEqual([[5]]);
  });

  test('changes override the range, and a decision means its fix', async () => {
    const [{ inputs, model, expected }] = loadCases('near');
    expectPlan(byName(await SSCM.SOLVE(INPUTS, model, 'all', ...Object.entries(inputs).flat())), expected);
    expectPlan(byName(await SSCM.SOLVE_B1(INPUTS, null, 'shipments', 2)), B1_BY_SHIPMENTS[1]);
    expect(await SSCM.SOLVE_B1(INPUTS, [['Q', 'P']], 'Q', 90, 'production_rate', '700')).toEqual([[90, 700]]);
  });

  test('a change stands in for a missing or broken row', async () => {
    for (const rows of [INPUTS.slice(1), [['demand', 'tbd'], ...INPUTS.slice(1)]]) {
      expectClose((await SSCM.SOLVE_B1(rows, 'J', 'D', 400))[0][0], B1.total_cost, 1e-9);
    }
  });

  test.each([
    [['B3'], badValue(/"B3"; it must be B1, B2, L1 or L2/)],
    [['B1', 'totl cost'], badValue(/did you mean Total cost/)],
    [['B1', null, 'Hb'], badValue(/pairs.*Retailer holding cost has no value/)],
    [['B1', null, 'tolls', 2], badValue(/"tolls" is not an input/)],
    [['B1', null, 'n', 2], badValue(/investment_scale.*fix_shipments/)],
    [['B1', null, 'Hb', -1], badValue(/Retailer holding cost is -1; it must be more than 0/)],
    [['B1', null, 'Hb', 30, 'Hb', 40], badValue(/given twice/)],
    [['B1', null, 'max_production_rate', 100], notAvailable(/Max production rate \(100\)/)],
  ])('%j is refused', async (rest, error) => expect(await SSCM.SOLVE(INPUTS, ...rest)).toEqual(error));
});

describe('COST', () => {
  test.each(CASES)(
    'at the optimum of example $example, $model, it gives every output',
    async ({ inputs, model, expected }) => {
      const lever = model[0] === 'B' ? expected.backorder_discount : expected.lost_share;
      const policy = [
        expected.order_quantity,
        expected.safety_factor,
        lever,
        expected.production_rate,
        expected.shipments,
      ];
      expectPlan(byName(await SSCM.COST(Object.entries(inputs), model, ...policy, 'all')), expected, 1e-10, 1e-10);
    },
  );

  test.each([
    ['B1', [0, 1, 80, 600, 5], /Order quantity is 0 or blank/],
    ['B1', [100, -1, 151, 600, 5], /Safety factor is -1.*Backorder discount is 151/],
    ['L1', [100, 1, 80, 300, 2.5], /Lost share is 80.*Production rate is 300.*Shipments is 2.5/],
  ])('%s at %j is refused', async (model, policy, message) =>
    expect(await SSCM.COST(INPUTS, model, ...policy)).toEqual(badValue(message)),
  );
});

describe('COMPARE', () => {
  test('it has the summary of each model, and the saving over the other strategy', async () => {
    const [header, ...rows] = await SSCM.COMPARE(INPUTS);
    const cost = (model) =>
      CASES.find((each) => each.model === model && each.example.endsWith('1')).expected.total_cost;
    expect(header).toEqual(['Label', 'B1', 'B2', 'L1', 'L2']);
    for (const [index, rival] of ['L1', 'L2', 'B1', 'B2'].entries()) {
      const model = header[index + 1];
      expect(rows.slice(0, -1).map((row) => [row[0], row[index + 1]])).toEqual(await SSCM.SOLVE(INPUTS, model));
      expectClose(rows.at(-1)[index + 1], cost(rival) - cost(model), 1e-7);
    }
    expect(rows.at(-1)[0]).toBe('Saving');
  });

  test('a model that cannot be solved spoils its own column alone', async () => {
    const [, costs] = await SSCM.COMPARE(INPUTS, 'cost_of_capital', 0);
    expect(costs).toEqual([
      'Total cost',
      expect.any(Number),
      expect.any(Number),
      ...Array(2).fill(notAvailable(/Cost of capital/)),
    ]);
    expect(await SSCM.COMPARE(INPUTS, 'Hb', 0)).toEqual(badValue(/Retailer holding cost/));
  });
});

test('BY_SHIPMENTS has a row for each n, and #N/A where a limit forbids it', async () => {
  const rows = records(await SSCM.BY_SHIPMENTS([...INPUTS, ['max_shipments', 8]], 'B1'));
  expect(rows).toHaveLength(10);
  B1_BY_SHIPMENTS.forEach((expected, index) => expectPlan(rows[index], expected));
  expect(rows[8]).toMatchObject({
    shipments: 9,
    total_cost: notAvailable(/Max shipments/),
    notes: expect.stringContaining('Max shipments'),
  });
  expect(await SSCM.BY_SHIPMENTS(INPUTS, 'B1', 1001)).toEqual(badValue(/1 to 1000/));
});

test('ITERATE counts its rounds, and ends at the optimum', async () => {
  const rounds = records(await SSCM.ITERATE(INPUTS, 'B1', 5));
  expect(rounds.map(({ round }) => round)).toEqual(rounds.map((_, index) => index + 1));
  const { round, ...last } = rounds.at(-1);
  expect(round).toBeGreaterThan(1);
  expectPlan(B1, last);
});

describe('fuzzy numbers', () => {
  test('points come as numbers or ranges', async () => {
    expect([await SSCM.DEFUZZ(300, 400, 470), await SSCM.DEFUZZ([[300], [400]], '470')]).toEqual([392.5, 392.5]);
    expect(await SSCM.DEFUZZ(400, 100, 70)).toEqual(badValue(/D−Δ1, D, D\+Δ2/));
    expect(await SSCM.ALPHA_CUT([[300, 400, 470]], 0.5)).toEqual([[350, 435]]);
    expect(await SSCM.MEMBERSHIP([[300], [400], [470]], 350)).toBe(0.5);
  });

  test('COST_RANGE costs the optimal policy at the ends of each cut', async () => {
    const rows = records(await SSCM.COST_RANGE(INPUTS, 'B1'));
    const costAt = (demand) =>
      referenceModel({ ...PAPER, demand, demand_spread_below: 0, demand_spread_above: 0 }, 'B1').cost(
        5,
        B1.order_quantity,
        B1.production_rate,
        B1.safety_factor,
        B1.backorder_discount,
      );
    expect(rows.map(({ alpha }) => alpha)).toEqual([0, 0.25, 0.5, 0.75, 1]);
    for (const { alpha, ...row } of rows) {
      const [low, high] = [300 + 100 * alpha, 470 - 70 * alpha];
      expectPlan(row, { demand_low: low, demand_high: high, cost_low: costAt(low), cost_high: costAt(high) }, 0, 1e-7);
    }
    const [tight, bad] = records(await SSCM.COST_RANGE([...INPUTS, ['max_production_rate', 450]], 'B1', [[0, 2]]));
    expect(tight.notes).toMatch(/High demand \(470\) exceeds the production rate \(450\)/);
    expect(bad.cost_low).toEqual(notAvailable(/Alpha is 2/));
  });
});

test('EXAMPLE takes its id as text or number', async () => {
  expect(Object.fromEntries(await SSCM.EXAMPLE())).toEqual(PAPER);
  expect(Object.fromEntries(await SSCM.EXAMPLE(7.2))).toEqual(CASES.at(-1).inputs);
  expect(await SSCM.EXAMPLE(8)).toEqual(badValue(/6.1, 6.2, 7.1 or 7.2/));
});

test('PARAMETERS describes every input', async () => {
  const rows = records(await SSCM.PARAMETERS());
  expect(rows).toHaveLength(50);
  expect(rows.find(({ symbol }) => symbol === 'τ0')).toMatchObject({
    name: 'max_backorder_share',
    range: 'from 0 to 1',
    models: 'B1, B2',
  });
});
