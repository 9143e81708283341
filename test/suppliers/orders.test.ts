// ORDERS and SCHEDULE fill whole orders. Each item sells 10 a week, and the supplier's best cycle is four weeks.
import { orders, schedule } from '../../src';
import { records, SSCM } from '../support/add-in';
import { tableOf } from '../support/text';
import { dateOf, randomSource, range, serialOf } from '../support/sales';

const TODAY = dateOf('week', 10);
const DEFAULTS = {
  demand: 520,
  'Lead time (weeks)': 1,
  'Review period (weeks)': 1,
  retailer_holding_cost: 52,
  unit_price: 2,
  unit_weight: 0.01,
  today: TODAY,
};

const itemsWith = (stocks, more = []) =>
  tableOf(stocks.map((on_hand, index) => ({ Item: `P${index}`, Supplier: 'Acme', on_hand, ...more[index] })));
const termsOf = (count, supplier) => tableOf([{ Supplier: 'Acme', supplier_order_cost: 80 * count, ...supplier }]);
const ordered = (stocks, supplier = {}, more = []) =>
  orders(itemsWith(stocks, more), { defaults: DEFAULTS, suppliers: termsOf(stocks.length, supplier) }).map(
    ({ order }) => order,
  );
const quantities = (...given) => ordered(...given).map(({ order_now }) => order_now);
const weeksAgo = (weeks) => ({ last_order: dateOf('week', 10 - weeks) });

test('with no date, the stock decides, and what would not last is topped up', () => {
  expect(quantities([20, 35, 60])).toEqual([0, 0, 0]);
  expect(ordered([20, 35, 60])[1]).toMatchObject({
    next_order_date: serialOf(TODAY) + 7,
    reason: expect.stringMatching(/until the supplier's next order/),
  });
  const lines = ordered([19, 35, 60], { freight_mode: 'whole small truck', freight_distance: 1000 });
  expect(lines.map(({ order_now, reason }) => [order_now, /top-up/.test(reason)])).toEqual([
    [31, false],
    [15, true],
    [0, false],
  ]);
  const tonnes = expect.closeTo(0.5768 + 0.0441 * 0.46, 12);
  expect(lines[2]).toMatchObject({
    supplier: 'Acme',
    supplier_value: 92,
    supplier_weight: expect.closeTo(0.46, 12),
    supplier_vehicles: 1,
    supplier_emissions: tonnes,
  });
  expect(lines[0].emissions + lines[1].emissions).toEqual(tonnes);
});

test('the cycle is followed from the last order, and left only where the stock would run out', () => {
  expect(quantities([30, 45], weeksAgo(4))).toEqual([20, 5]);
  expect(quantities([30, 45], weeksAgo(2))).toEqual([0, 0]);
  expect(ordered([15, 45], weeksAgo(2))[0]).toMatchObject({ order_now: 35, notes: expect.stringMatching(/is early/) });
  expect(ordered([30], weeksAgo(-1))[0].message).toMatch(/^Supplier "Acme": Last order is .* after today/);
});

test('with uncertain demand, a small risk waits for its day, and an empty shelf does not', () => {
  const risky = { ...weeksAgo(1), demand_std_dev: 20, min_fill_rate: 0.95 };
  expect(quantities([34, 42, 42, 42], risky)).toEqual([0, 0, 0, 0]);
  expect(quantities([0, 42, 42, 42], risky).every((units) => units > 0)).toBe(true);
});

test('the minimum value is reached with what will be needed soonest, and by no more than a unit', () => {
  const lines = ordered([10, 55, 200], { min_order_value: 130, supplier_order_cost: 240 });
  expect(lines.map(({ order_now }) => order_now)).toEqual([55, 10, 0]);
  expect(lines[1].reason).toMatch(/top-up to reach the supplier's minimum value/);
  expect(quantities([49, 200, 200], { min_order_value: 130, ...weeksAgo(4) })).toEqual([0, 0, 0]);
  const capped = ordered(
    [10, 10],
    { min_order_value: 150 },
    range(2, () => ({ max_order_quantity: 30 })),
  );
  expect(capped[0].doubts).toMatch(/below Min order value/);
});

test('no vehicle is opened for a sliver that can wait', () => {
  const truck = { supplier_order_cost: 20, vehicle_cost: 140, vehicle_capacity: 0.8 };
  const lines = ordered([5, 10], truck);
  expect([lines[0].order_now + lines[1].order_now, lines[0].supplier_vehicles]).toEqual([80, 1]);
  expect(lines[0].reason).toMatch(/the rest can wait/);
  expect(ordered([-30, 10], truck)[0].supplier_vehicles).toBe(2);
  expect(ordered([-70, 50], truck)[0]).toMatchObject({
    order_now: 120,
    supplier_vehicles: 2,
  });
});

test('a schedule keeps every order whole, never runs short, and starts with the order of today', async () => {
  const given = [
    itemsWith([10, 25, 70], [{}, { order_multiple: 12 }, { ordering_cost: 400 }]),
    Object.entries(DEFAULTS),
    null,
  ];
  const terms = termsOf(3, { min_order_value: 150, vehicle_capacity: 2 });
  const steps = records(await SSCM.SCHEDULE(...given, 26, terms));
  const [, ...today] = await SSCM.ORDERS(...given, [['order_now']], terms);
  expect(steps.filter(({ period }) => period === TODAY).map(({ order }) => [order])).toEqual(today);
  expect(steps.filter(({ stock_at_end }) => stock_at_end < 0)).toEqual([]);
  const values = range(26, (week) => 2 * (steps[week].order + steps[26 + week].order + steps[52 + week].order));
  expect(steps.slice(0, 26).map(({ supplier_value }) => supplier_value)).toEqual(values);
  // The third item is ordered rarely, so the others set the cycle: √(2·240/20), or five weeks.
  expect(values.flatMap((value, week) => (value > 0 ? [[week, value >= 150]] : []))).toEqual(
    range(6, (order) => [5 * order, true]),
  );
  expect(
    schedule(given[0], { defaults: DEFAULTS, suppliers: terms, periods: 1 })[0].schedule[0].supplier_vehicles,
  ).toBe(1);
});

test('a supplier with no shared cost leaves each item to itself, and only adds the orders up', () => {
  const items = itemsWith([5, 15]);
  const [alone, added] = [
    undefined,
    [
      ['Supplier', 'unit_price'],
      ['Acme', 2],
    ],
  ].map((suppliers) => orders(items, { defaults: DEFAULTS, suppliers }));
  expect(added).toMatchObject(alone);
  expect(added[0].order).toMatchObject({ supplier_value: 40, supplier_vehicles: '' });
});

test.each([false, true])(
  'week by week on random demand, the promise is kept on about the cycle (dated: %s)',
  (isDated) => {
    const [weeks, count] = [200, 8];
    const { poisson } = randomSource(5);
    const defaults = { ...DEFAULTS, demand_std_dev: Math.sqrt(520), demand_distribution: 'gamma', min_fill_rate: 0.95 };
    const stocks = range(count, () => 45);
    let [short, sold, placed, last] = [0, 0, 0, {}];
    for (let week = 0; week < weeks; week++) {
      const today = dateOf('week', week);
      const lines = orders(itemsWith(stocks), {
        defaults: { ...defaults, today },
        suppliers: termsOf(count, isDated ? last : {}),
      });
      if (lines[0].order.supplier_value > 0) [placed, last] = [placed + 1, { last_order: today }];
      lines.forEach(({ order }, index) => {
        const units = poisson(10);
        [short, sold] = [short + Math.max(0, units - Math.max(0, stocks[index])), sold + units];
        stocks[index] += order.order_now - units;
      });
    }
    expect(Math.abs(1 - short / sold - 0.95)).toBeLessThan(0.01);
    expect(Math.abs(weeks / placed - 4)).toBeLessThan(0.25);
  },
);

test("in a list that names no supplier, one minimum value is the whole order's, and several are each item's own", () => {
  const placed = (...minimums) =>
    orders(tableOf(minimums.map((min_order_value) => ({ on_hand: 10, min_order_value }))), { defaults: DEFAULTS }).map(
      ({ order }) => order.order_now,
    );
  expect([placed(120, 120), placed(120, 80)]).toEqual([
    [30, 30],
    [60, 40],
  ]);
});
