import fc from 'fast-check';
import { schedule } from '../../src';
import { records, SSCM } from '../support/add-in';
import { loadCases } from '../support/cases';
import { dateOf, range, wide } from '../support/sales';

const CASES = loadCases('textbook-orders');
const itemOf = (inputs) => [
  ['Item', ...Object.keys(inputs)],
  ['A', ...Object.values(inputs)],
];

test.each(CASES.filter(({ kind }) => kind === 'lots'))('$source: the cheapest lots', async (given) => {
  const { demand, order_cost, holding_cost, optimum } = given;
  const items = itemOf({ on_hand: 0, ordering_cost: order_cost, retailer_holding_cost: 12 * holding_cost });
  const rows = records(await SSCM.SCHEDULE(items, null, null, null, null, null, wide('month', { A: demand })));
  const cost = rows.reduce((sum, row) => sum + (row.order > 0) * order_cost + row.stock_at_end * holding_cost, 0);
  expect([rows.map((row) => row.forecast), cost]).toEqual([demand, expect.closeTo(optimum, 9)]);
  expect(Math.min(...rows.map((row) => row.stock_at_end))).toBe(0);
});

test.each(CASES.filter(({ kind }) => kind === 'calendar'))('$source: the order calendar', async (given) => {
  const items = itemOf({
    on_hand: given.on_hand,
    min_safety_stock: given.safety_stock,
    order_multiple: given.lot_multiple,
    'Lead time (weeks)': given.lead_time,
  });
  const open = [
    ['Item', 'Quantity', 'Due date'],
    ...given.scheduled_receipts.map((units, week) => ['A', units, dateOf('week', week)]),
  ];
  const rows = records(
    await SSCM.SCHEDULE(items, null, null, null, null, open, wide('week', { A: given.requirements })),
  );
  expect([rows.map((row) => row.stock_at_end), rows.map((row) => row.order)]).toEqual([
    given.projected,
    given.releases,
  ]);
});

/** Every order of every period, with no knowledge of which are worth trying. */
function cheapestByTrial(demand, { pack, least, most, orderCost, holding, valueOf }) {
  let costs = new Map([[0, 0]]);
  for (const units of demand) {
    const next = new Map();
    for (const [stock, cost] of costs)
      for (let order = 0; order <= most; order += pack) {
        const left = stock + order - units;
        if (left < 0 || (order > 0 && order < least)) continue;
        const total = cost + (order > 0 ? orderCost + valueOf(order) : 0) + holding * left;
        if (!(next.get(left) <= total)) next.set(left, total);
      }
    costs = next;
  }
  return Math.min(...costs.values());
}

test('with packs, a minimum, a maximum and a price break, no orders are cheaper', () => {
  const upTo = (max, min = 0) => fc.integer({ min, max });
  const terms = fc.record({
    demand: fc.array(upTo(12), { minLength: 2, maxLength: 7 }),
    pack: upTo(3, 1),
    least: upTo(15),
    max: fc.constantFrom(0, 0, 18, 24),
    orderCost: upTo(40),
    holding: upTo(4, 1),
    from: fc.constantFrom(0, 8, 14, 20),
    kind: fc.constantFrom('all units', 'incremental'),
    price: upTo(9, 5),
  });
  fc.assert(
    fc.property(terms, ({ demand, pack, least, max, orderCost, holding, from, kind, price }) => {
      const valueOf = (units) =>
        !from || units < from ? 10 * units : price * units + (kind === 'incremental' ? (10 - price) * from : 0);
      const items = itemOf({
        on_hand: 0,
        order_multiple: pack,
        min_order_quantity: least,
        max_order_quantity: max,
        ordering_cost: orderCost,
        retailer_holding_cost: 52 * holding,
        unit_price: 10,
        ...(from && { break_1_quantity: from, break_1_price: price, price_breaks: kind }),
      });
      const [{ schedule: steps }] = schedule(items, { forecast: wide('week', { A: demand }) });
      const cost = steps.reduce(
        (sum, { order, stock_at_end }) => sum + (order && orderCost + valueOf(order)) + holding * stock_at_end,
        0,
      );
      expect(steps.filter(({ stock_at_end }) => stock_at_end < 0)).toEqual([]);
      expect(cost).toBeCloseTo(
        cheapestByTrial(demand, { pack, least, most: max || 90, orderCost, holding, valueOf }),
        6,
      );
    }),
    { seed: 24, numRuns: 300 },
  );
});

test('reviews inside a period order there, and each row adds up', () => {
  const history = wide('month', { A: range(12, (month) => 90 + 7 * (month % 4)) });
  const defaults = { 'Lead time (days)': 10, 'Review period (days)': 7, min_fill_rate: 0.95 };
  const [{ schedule: steps }] = schedule(itemOf({ on_hand: 60 }), { history, defaults, periods: 3 });
  expect(steps.map(({ period }) => period)).toEqual(['2021-01-01', '2021-02-01', '2021-03-01']);
  steps.forEach(({ forecast, due_in, stock_at_end, later_orders }, month) => {
    expect(stock_at_end).toBeCloseTo((steps[month - 1]?.stock_at_end ?? 60) + due_in - forecast, 6);
    expect([stock_at_end > 0, later_orders > 0]).toEqual([true, true]);
  });
});
