import fc from 'fast-check';
import { failed, forecast, orders, schedule } from '../../src';
import { dateOf, named, range, wide } from '../support/sales';

const sale = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: 0, max: 30 }) },
  { weight: 4, arbitrary: fc.constant(0) },
  fc.constantFrom('NA', 0.001, 5000, 1e9),
);
const lists = fc
  .record({ period: fc.constantFrom('month', 'week', 'day'), length: fc.constantFrom(4, 7, 13, 30, 60, 110) })
  .chain(({ period, length }) =>
    fc.record({
      period: fc.constant(period),
      series: fc.array(fc.array(sale, { minLength: length, maxLength: length }), { minLength: 1, maxLength: 3 }),
      stock: fc.integer({ min: 0, max: 60 }),
      lead: fc.constantFrom(0, 0.4, 1, 3),
      terms: fc.constantFrom(
        { min_fill_rate: 0.95 },
        { min_fill_rate: 0.999, order_multiple: 0.5 },
        { min_service_level: 0.9, order_multiple: 6 },
        { min_fill_rate: 0.98, ordering_cost: 30, retailer_holding_cost: 5 },
        { shortage_cost: 20, retailer_holding_cost: 5, demand_distribution: 'normal' },
      ),
    }),
  );

function givenBy({ period, series, stock, lead, terms }, more = {}) {
  const items = [['Item', 'On hand'], ...Object.keys(named(series)).map((name) => [name, stock])];
  return [
    items,
    {
      history: wide(period, { ...named(series), Other: series[0].map(() => 1) }),
      defaults: { [`Lead time (${period}s)`]: lead, ...terms, ...more },
    },
  ];
}

const RUNS = 60;

test('no result depends on a period after today', () => {
  fc.assert(
    fc.property(lists, fc.nat(), (list, place) => {
      const now = 3 + (place % (list.series[0].length - 3));
      const today = { today: dateOf(list.period, now) };
      const figures = (series) =>
        orders(...givenBy({ ...list, series }, today)).map(({ order }) =>
          failed(order) ? order.message : { ...order, notes: '', doubts: '' },
        );
      expect(figures(list.series)).toEqual(figures(list.series.map((units) => units.slice(0, now))));
    }),
    { seed: 1, numRuns: RUNS },
  );
});

test('no figure is negative, infinite, or wildly above what the item ever sold', () => {
  fc.assert(
    fc.property(lists, (list) => {
      const [items, options] = givenBy(list);
      const [lines, steps] = [orders(items, options), schedule(items, { ...options, periods: 6 })];
      forecast(options.history, { periods: 60 })
        .items.slice(0, -1)
        .forEach((item, at) => {
          const known = list.series[at].filter((units) => units !== 'NA');
          expect([failed(item.forecast), failed(lines[at].order)]).toEqual(range(2, () => known.length < 2));
          if (known.length < 2) return;
          const [largest, line] = [Math.max(...known), lines[at].order];
          const isWithin = (most) => (units) => units >= 0 && units <= most;
          expect(item.forecast.units.every(isWithin(3 * largest))).toBe(true);
          expect(
            [line.reorder_point, line.safety_stock].every(isWithin(6 * largest * Math.ceil(list.lead + 1) + 1)),
          ).toBe(true);
          expect([line.order_now, line.order_up_to - line.reorder_point].every(isWithin(Number.MAX_VALUE))).toBe(true);
          expect(line.order_now).toBeLessThanOrEqual(Math.max(0, line.order_up_to - list.stock) + 6);
          expect(steps[at].schedule[0].order).toBe(line.order_now);
          expect(
            steps[at].schedule.every(({ order, stock_at_end }) => order >= 0 && Number.isFinite(stock_at_end)),
          ).toBe(true);
        });
    }),
    { seed: 2, numRuns: RUNS },
  );
});

test('the order of the rows changes no forecast', () => {
  fc.assert(
    fc.property(lists, ({ period, series }) => {
      const [header, ...rows] = wide(period, named(series));
      const next = (table) =>
        forecast([header, ...table], { periods: 1 }).items.map((item) => item.forecast.units?.[0] ?? 0);
      const [plain, reversed] = [next(rows), next([...rows].reverse()).reverse()];
      plain.forEach((units, at) => expect(Math.abs(units - reversed[at])).toBeLessThanOrEqual(1e-6 * units + 1e-9));
    }),
    { seed: 3, numRuns: RUNS },
  );
});
