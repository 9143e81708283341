import fc from 'fast-check';
import { replay, stockPath } from '../../src/demand/replay';
import { loadCases } from '../support/cases';
import { expectClose } from '../support/expect';

const monthly = (order_quantity, reorder_point, lead, review = 0) => ({
  order_quantity,
  reorder_point,
  lead_time: lead / 12,
  review_period: review / 12,
});

test.each(loadCases('history'))('reference replay %#', ({ series, period, policy, expected }) => {
  const perYear = { month: 12, week: 52 }[period];
  const times = { lead_time: policy.lead_periods / perYear, review_period: policy.review_periods / perYear };
  const result = replay(series, period, { ...policy, ...times });
  expect(result.orders).toBe(expected.replay.orders);
  expectClose(result.fill_rate, expected.replay.fill_rate, 1e-3);
  expectClose(result.average_stock, expected.replay.average_stock, 1e-3);
  expectClose(result.units_short + 1, expected.replay.units_short + 1, 1e-3);
});

/** Follows the rules to the letter, in ticks so short that every event of these whole-number cases falls on one. */
function byTicks(series, quantity, reorderPoint, lead, review) {
  const TICKS = 120;
  const [lot, point] = [quantity * TICKS, reorderPoint * TICKS];
  const steps = series.map((demand) => ({ demand, ordered: 0, received: 0, stock: 0, units_short: 0 }));
  const arriving = new Map();
  let [stock, position, held, orders] = [point + lot, point + lot, 0, 0];
  for (let tick = 0; tick < series.length * TICKS; tick++) {
    const step = steps[Math.floor(tick / TICKS)];
    if (lot > 0 && position <= point && (review === 0 || tick % (review * TICKS) === 0)) {
      const units = lot * (Math.floor((point - position) / lot) + 1);
      arriving.set(tick + lead * TICKS, units);
      position += units;
      step.ordered += units / TICKS;
      orders++;
    }
    stock += arriving.get(tick) ?? 0;
    step.received += (arriving.get(tick) ?? 0) / TICKS;
    const served = Math.min(step.demand, Math.max(0, stock));
    held += stock >= step.demand ? stock - step.demand / 2 : served && served ** 2 / (2 * step.demand);
    step.units_short += (step.demand - served) / TICKS;
    stock -= step.demand;
    position -= step.demand;
    step.stock = stock / TICKS;
  }
  return { steps, orders, average_stock: held / TICKS ** 2 / series.length };
}

test('agrees with a replay tick by tick, also where events fall on a boundary', () => {
  const sales = fc.array(fc.constantFrom(0, 0, 1, 2, 3, 4, 6, 10, 15, 30, 60), { minLength: 1, maxLength: 10 });
  const time = fc.constantFrom(0, 0, 0.25, 0.5, 1, 1.75, 2, 3, 20);
  const scale = fc.constantFrom(1, 0.1, 1e6 / 3);
  fc.assert(
    fc.property(sales, fc.nat(12), fc.integer({ min: -3, max: 40 }), time, time, scale, (series, Q, r, L, Rv, unit) => {
      const expected = byTicks(series, Q, r, L, Rv);
      const given = [series.map((units) => units * unit), 'month', monthly(Q * unit, r * unit, L, Rv)];
      const result = replay(...given);
      expect(result.orders).toBe(expected.orders);
      expect(result.average_stock / unit).toBeCloseTo(expected.average_stock, 8);
      expect(result.units_short / unit).toBeCloseTo(
        expected.steps.reduce((sum, step) => sum + step.units_short, 0),
        8,
      );
      const errors = stockPath(...given).flatMap((step, index) =>
        Object.keys(step).map((name) => Math.abs(step[name] / unit - expected.steps[index][name])),
      );
      expect(Math.max(...errors)).toBeLessThan(1e-8);
    }),
    { seed: 14, numRuns: 1500 },
  );
});

test.each([1e-6, 1e-12, 1e-200])('a lot of %d gives what a base stock would', (quantity) => {
  // Stock falls from 6 to 0 in 0.6 months, and then stays 4 short.
  const watched = replay([10, 10, 10], 'month', monthly(quantity, 6, 1));
  expectClose(watched.units_short, 24, 1e-6);
  expectClose(watched.average_stock, 1.8 / 3, 1e-6);
  expectClose(watched.orders, 30 / quantity, 1e-6);
  // Each review restores 6 at once.
  expect(replay([10, 10, 10], 'month', monthly(quantity, 6, 0, 1))).toMatchObject({
    units_short: expect.closeTo(12, 4),
    orders: 2,
  });
});

test('the reorder point needed is the lowest that meets the target', () => {
  // Each of the three cycles is short by 10 − r.
  const needed = (min_fill_rate) =>
    replay([...Array(7).fill(10), 0], 'month', { ...monthly(20, 0, 1), min_fill_rate }).reorder_point_needed;
  expect([needed(1), needed(1 - 6 / 70), needed(0.5), needed(0)]).toEqual([10, 8, 0, '']);
  for (const { series } of loadCases('history')) {
    const policy = monthly(7, 0, 1.5, 0.5);
    const point = replay(series, 'month', { ...policy, min_fill_rate: 0.95 }).reorder_point_needed;
    expectClose(replay(series, 'month', { ...policy, reorder_point: point }).fill_rate, 0.95, 1e-10);
  }
});

test('notes count unknown periods, and warn where an even flow flatters', () => {
  expect(replay([0, 0], 'month', monthly(5, 2, 1))).toMatchObject({ fill_rate: 1, average_stock: 7, notes: 'OK' });
  expect(replay([4, null], 'month', monthly(5, 2, 1)).notes).toMatch(/1 month were taken as 0/);
  expect(replay([4, 4], 'month', monthly(5, 2, 0.25, 0.5)).notes).toMatch(/shorter than one period/);
});

test.each([
  [monthly(-1, 2, 1), /Order quantity is -1/],
  [monthly(1, NaN, 1), /Reorder point is NaN/],
  [{ order_quantity: 1, reorder_point: 1 }, /Lead time is undefined/],
  [{ ...monthly(1, 1, 1), min_fill_rate: 95 }, /Min fill rate is 95/],
  [monthly(1e-9, 1, 1, 1e-9), /review period is too short/],
])('%j is refused', (policy, message) => {
  expect(() => replay([5, 5], 'month', policy)).toThrow(message);
});
