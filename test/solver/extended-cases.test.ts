import { ALL_INPUTS, cost, InputError, iterate, NoSolutionError, solve } from '../../src';
import { loadCases, PAPER } from '../support/cases';
import { expectClose, expectPlan, thrownBy } from '../support/expect';
import { isSound } from '../support/extended-model';

const numbered = (file) => loadCases(file).map((each, index) => ({ ...each, index }));

describe.each(['reorder', 'reorder-carbon', 'lumpy', 'service', 'circular'])('%s cases', (file) => {
  test.each(numbered(file))('$index, $model', ({ inputs, model, expected }) => {
    const plan = solve(inputs, model);
    expectPlan(plan, { delivery_option: 0, emissions: 0, ...expected });
    const lever = model[0] === 'B' ? plan.backorder_discount : plan.lost_share;
    expectClose(cost(inputs, model, { ...plan, discount_or_lost_share: lever }).total_cost, plan.total_cost, 1e-11);
  });
});

// The costs are those of the brute force in support/extended-model.ts.
test.each(numbered('lumpy-service'))('gamma demand with a service level, $index', ({ inputs, expected }) => {
  const plan = solve(inputs, 'R');
  expectClose(plan.total_cost, expected.total_cost, 1e-8);
  expect(isSound(inputs, 'R', plan)).toBe(true);
});

test.each(loadCases('published'))('$source', ({ inputs, expected, within }) => {
  const plan = solve(inputs, 'R');
  const missed = Object.entries(expected).filter(([name, value]) => !(Math.abs(plan[name] - value) <= within));
  expect(missed.map(([name]) => [name, plan[name]])).toEqual([]);
});

const ITEM = { demand: 1000, ordering_cost: 10, retailer_holding_cost: 0.5 };
const UNCERTAIN = { ...ITEM, demand_std_dev: 100, fixed_delay: 0.04, min_service_level: 0.95 };

describe('a bought item', () => {
  test('needs three inputs, and ignores a manufacturer', () => {
    expect(solve({ ...PAPER, ...ITEM, demand_spread_below: 0, demand_spread_above: 0 }, 'R')).not.toHaveProperty(
      'shipments',
    );
    expect(solve({ ...ITEM, setup_cost: -1, fix_shipments: 7 }, 'R')).toMatchObject({
      order_quantity: 200,
      total_cost: 100,
    });
  });

  test('with no demand orders nothing', () => {
    const { service_level, fill_rate, notes, ...rest } = solve(
      { ...UNCERTAIN, demand: 0, on_hand: -3, unit_price: 2 },
      'R',
    );
    expect([service_level, fill_rate, new Set(Object.values(rest))]).toEqual([1, 1, new Set([0])]);
    expect(notes).toMatch(/nothing to order/);
  });

  test.each([
    [{}, ''],
    [{ on_hand: 101 }, 0],
    [{ on_hand: 100 }, 200],
    [{ on_hand: 60, on_order: 41 }, 0],
    [{ on_hand: 0 }, 200],
    [{ on_hand: -100 }, 400],
  ])('with a reorder point of 100 and %j, orders %j now', (stock, units) => {
    expect(solve({ ...ITEM, fixed_delay: 0.1, ...stock }, 'R').order_now).toBe(units);
  });

  test('never adds a holding rate to a holding cost', () => {
    expect(solve({ ...ITEM, holding_rate: 0.3, unit_price: 9 }, 'R').order_quantity).toBe(200);
  });

  test('gets the price of a break that whole packs reach but for rounding', () => {
    const breaks = {
      unit_price: 9,
      break_1_quantity: 2.1,
      break_1_price: 5,
      order_multiple: 0.7,
      max_order_quantity: 2.2,
    };
    expect(solve({ ...ITEM, ...breaks }, 'R').unit_price).toBe(5);
  });

  test('counts days in the year that it is given', () => {
    expect(solve({ ...UNCERTAIN, days_per_year: 250 }, 'R')).toMatchObject({ days_of_supply: 50, lead_time_days: 10 });
  });
});

test.each([
  ['R', { ...UNCERTAIN, fixed_delay: 0 }, /lead time is 0 or absent, so there is no safety stock/],
  ['R', { ...ITEM, fixed_delay: 0.1 }, /Demand std dev is 0 or absent/],
  ['R', UNCERTAIN, /^Min service level \(0.95\) binds\.$/],
  ['R', { ...UNCERTAIN, demand_std_dev: 101 }, /lumpy.*gamma/],
  ['R', { ...UNCERTAIN, review_period: 0.25 }, /Orders outnumber reviews/],
  ['R', { ...UNCERTAIN, express_2_cost: 5 }, /Express option 2 is off/],
  ['B1', { ...PAPER, demand_distribution: 'gamma' }, /worst case stands in/],
  ['B1', { ...PAPER, max_recycled_share: 0.4, recycling_saving: 1 }, /Recycle 40%/],
])('notes in %s: %#', (model, inputs, note) => {
  expect(solve(inputs, model).notes).toMatch(note);
});

const POINTS = { demand_point_1: 300, demand_point_2: 400, demand_point_3: 470 };
const BREAK = { ...ITEM, unit_price: 5, break_1_quantity: 100, break_1_price: 4 };

test.each([
  ['R', { ...UNCERTAIN, min_service_level: 0 }, /Min service level.*Min fill rate.*Shortage cost/],
  ['R', { ...UNCERTAIN, min_service_level: 1 }, /Min service level is 1; it must be .*below 1/],
  ['R', { ...ITEM, ordering_cost: 0 }, /Ordering cost is 0 or blank/],
  ['R', { ...ITEM, retailer_holding_cost: 0 }, /Retailer holding cost is 0 or blank/],
  ['R', { demand: 5, ordering_cost: 1, holding_rate: 0.2 }, /Holding rate.*Unit price/],
  ['R', { ...BREAK, unit_price: 0 }, /Unit price is 0 or blank/],
  ['R', { ...BREAK, break_1_price: 6 }, /Break 1 price \(6\) is above Unit price \(5\)/],
  ['R', { ...BREAK, break_2_quantity: 100, break_2_price: 3 }, /Break 2 quantity.*Break 1 quantity/],
  ['R', { ...BREAK, break_3_price: 3 }, /Break 3 quantity is 0 or blank/],
  ['R', { ...ITEM, demand_distribution: 'poisson' }, /"normal", "worst case" or "gamma"/],
  ['B1', { ...PAPER, ...POINTS }, /Demand \(400\) and the demand points/],
  ['B1', { ...PAPER, ...POINTS, demand: 0, demand_point_3: 0 }, /3 to 6 points/],
  ['B1', { ...PAPER, ...POINTS, demand: 0, demand_point_2: 0 }, /Demand point 2 \(0\) is below Demand point 1/],
  ['L1', { ...PAPER, inspection_rate: 390 }, /Inspection rate is 390.*392.5/],
  ['L1', { ...PAPER, inspection_miss_share: 0.6, false_reject_share: 0.5 }, /miss share.*False reject share/],
  [
    'B2',
    { ...PAPER, max_recycled_share: 0.5, recycling_emission_saving: 0.3, emission_base: 0.1 },
    /Recycling emission saving.*0.1 tonnes/,
  ],
])('refusal in %s: %#', (model, inputs, message) => {
  const error = thrownBy(() => solve(inputs, model));
  expect([error instanceof InputError, error.message]).toEqual([true, expect.stringMatching(message)]);
});

describe('a cap on the emissions of deliveries and storage', () => {
  // They are 1000/Q + Q/10, which is 20 at Q = 100 and 25 at 50 and 200.
  const inputs = { ...ITEM, ordering_cost: 40, delivery_emissions: 1, storage_emissions: 0.2 };

  test.each([
    [40, 200],
    [0.1, 50],
  ])('holds the order from either side', (ordering_cost, order) => {
    expectClose(solve({ ...inputs, ordering_cost, max_emissions: 25 }, 'R').order_quantity, order, 1e-12);
  });

  test.each([
    [{ max_emissions: 19 }, /at least 20 tonnes/],
    [{ max_emissions: 24, order_multiple: 200 }, /Order multiple \(200\).*at least 25 tonnes/],
  ])('says what can be reached', (limits, message) => {
    const error = thrownBy(() => solve({ ...inputs, ...limits }, 'R'));
    expect([error instanceof NoSolutionError, error.message]).toEqual([true, expect.stringMatching(message)]);
  });
});

test('a given policy takes the cheapest delivery that keeps the limits', () => {
  const inputs = { ...UNCERTAIN, min_service_level: 0, express_1_delay: 0.0001, express_1_cost: 100 };
  const option = (min_fill_rate) =>
    cost({ ...inputs, min_fill_rate }, 'R', { order_quantity: 200, safety_factor: 0 }).delivery_option;
  expect([0.9, 0.99, 0.99999].map(option)).toEqual([0, 1, 0]);
});

test('the new inputs at 0 change nothing', () => {
  const off = Object.fromEntries(
    ALL_INPUTS.filter(({ released, choices }) => !released && !choices).map(({ name }) => [name, 0]),
  );
  expect(solve({ ...PAPER, ...off }, 'L2')).toEqual({ ...solve(PAPER, 'L2'), order_now: expect.any(Number) });
});

test("the paper's algorithm refuses what would move the plan, and only that", () => {
  expect(() => iterate({ ...PAPER, express_1_delay: 0.001, min_fill_rate: 0.9 }, 'B1', 5)).toThrow(
    /Min fill rate and Express 1 delay/,
  );
  expect(() => iterate(ITEM, 'R', 1)).toThrow(/needs a manufacturer/);
  expect(iterate({ ...PAPER, unit_price: 12 }, 'B1', 5).at(-1).total_cost).toBeCloseTo(75699.77, 2);
});
