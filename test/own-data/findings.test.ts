// What the pane shows under a week's orders: doubts by cause, the verdict, and one item's chart.
import { finish } from '../../src/model/job';
import { causesOf, withCorrection } from '../../src/present/own-data/findings/causes';
import { isOvertyped, itemViewOf, withOwnForecast } from '../../src/present/own-data/findings/item-view';
import { reviewJob } from '../../src/present/own-data/review';
import { targetAnswer, trialOf, withHigherAim } from '../../src/present/own-data/verdict';
import { linesOf } from '../../src/present/week/week';
import { ordersFrom, reviewOf, sampleDraft, weeklySales } from '../support/steps';

const causesIn = (week) => finish(causesOf(linesOf(week), ({ doubts }) => doubts));

function generator(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

describe('doubts by cause', () => {
  const names = ['A', 'B', 'C', 'D'];
  const sales = weeklySales(Object.fromEntries(names.map((name) => [name, () => 10])));

  test('those of one code are one cause, whatever their words, and errors come first', () => {
    const review = reviewOf({
      sales,
      table: [['Item', 'Stock'], ...[...names, 'New'].map((name) => [name, 100])],
      openOrders: [
        ['Item', 'Quantity', 'Due date'],
        ['A', 5, '2025-12-01'],
        ['A', 6, '2025-12-02'],
        ['B', 7, '2025-12-08'],
        ['Z', 1, '2026-02-01'],
      ],
    });
    expect(
      causesIn(ordersFrom(review).week).map(({ example, isError, rows }) => [
        example.code,
        isError,
        rows.map(({ row }) => row.item).sort(),
      ]),
    ).toEqual([
      ['no-such-item', true, ['New']],
      ['order-overdue', false, ['A', 'B']],
      ['orders-of-no-item', false, []],
    ]);
  });

  test('a doubt about a column is settled for all of its items by one correction', () => {
    const review = reviewOf({
      sales,
      table: [['Item', 'Stock', 'Cooling days', 'Curing days'], ...names.map((name, at) => [name, 0, 7, at])],
    });
    const { week, setup } = ordersFrom(review);
    const [cooling, curing] = causesIn(week);
    expect([cooling.rows.length, curing.rows.length]).toEqual([4, 3]);
    const settled = withCorrection(withCorrection(setup, cooling.corrections[0]), curing.corrections.at(-1));
    const after = ordersFrom(review, settled).week;
    // A week more of lead time is 10 more units.
    expect([causesIn(after), linesOf(week)[0].quantity, linesOf(after)[0].quantity]).toEqual([[], 30, 40]);
  });
});

describe('the verdict', () => {
  test("the sample's is kept", () => {
    const { trial } = finish(trialOf(ordersFrom(finish(reviewJob(sampleDraft()))).plan));
    expect([trial.verdict, trial.promised, trial.items.length]).toEqual(['kept', 0.95, 12]);
  });

  test('after a miss, the higher aim delivers what was wanted', () => {
    const random = generator(7);
    const sold = (week) => Math.round(50 + (week < 42 ? 30 : 75) * (random() - 0.4));
    const names = ['A', 'B', 'C', 'D', 'E', 'F'];
    const review = reviewOf({
      sales: weeklySales(Object.fromEntries(names.map((name) => [name, sold])), 60),
      table: [['Item', 'Stock'], ...names.map((name) => [name, 0])],
    });
    const { plan, setup } = ordersFrom(review);
    const { trial } = finish(trialOf(plan));
    expect(trial.verdict).toBe('missed');
    const raised = ordersFrom(review, withHigherAim(setup, targetAnswer(setup, plan, trial), trial.target_needed));
    const again = finish(trialOf(raised.plan)).trial;
    expect(targetAnswer(raised.setup, raised.plan, again)).toMatchObject({ value: trial.target_needed, wanted: 0.95 });
    expect(again.plan.fill_rate).toBeGreaterThanOrEqual(0.95);
  });
});

describe("an item's chart", () => {
  const viewOf = ({ plan, week }, index = 0) =>
    finish(
      itemViewOf(
        plan,
        linesOf(week).find((line) => line.index === index),
      ),
    );
  const steady = () =>
    reviewOf({
      sales: weeklySales({ A: () => 10 }),
      table: [
        ['Item', 'Stock'],
        ['A', 4],
      ],
      openOrders: [
        ['Item', 'Quantity', 'Due date'],
        ['A', 8, '2026-01-12'],
      ],
    });

  test('the stock falls by the forecast, and rises by each delivery', () => {
    const { past, coming, stock, deliveries } = viewOf(ordersFrom(steady()));
    expect([past.length, past.at(-1), coming[0].label, coming[0].units]).toEqual([
      30,
      { time: -1, units: 10 },
      '2026-01-05',
      expect.closeTo(10),
    ]);
    expect(deliveries.slice(0, 3).map(({ kind, label, units }) => [kind, label, units])).toEqual([
      ['open', '2026-01-12', 8],
      ['today', '2026-01-19', 18],
      ['later', '2026-01-26', 10],
    ]);
    const at = (time) => [
      ...new Set(stock.filter((point) => point.time === time).map(({ units }) => Math.round(units))),
    ];
    expect([at(0), at(1), at(2)]).toEqual([[4], [-6, 2], [-8, 10]]);
  });

  test('about eight in ten of the sales that follow fall within the range', () => {
    const random = generator(11);
    const sold = () => Math.round(100 + 40 * (random() + random() + random() - 1.5));
    const names = Array.from({ length: 20 }, (_, index) => `P${index}`);
    const orders = ordersFrom(
      reviewOf({
        sales: weeklySales(Object.fromEntries(names.map((name) => [name, sold])), 50),
        table: [['Item', 'Stock'], ...names.map((name) => [name, 0])],
      }),
    );
    const within = names.flatMap((_, index) =>
      viewOf(orders, index).coming.map(({ low, high }) => Math.abs(sold() - (low + high) / 2) < (high - low) / 2),
    );
    expect(Math.abs(within.filter(Boolean).length / within.length - 0.8)).toBeLessThan(0.07);
  });

  test.each([50, 0])('a week overtyped with %i changes the order by as much, and can be given back', (figure) => {
    const review = steady();
    const before = ordersFrom(review);
    const week = viewOf(before).coming[2];
    const after = ordersFrom(review, withOwnForecast(before.setup, 'A', new Map([[week, figure]])));
    expect(linesOf(after.week)[0].quantity).toBe(18 - 10 + figure);
    const { coming } = viewOf(after);
    expect(coming.slice(0, 4).map((each) => [Math.round(each.units), isOvertyped(after.setup, 'A', each)])).toEqual([
      [10, false],
      [10, false],
      [figure, true],
      [10, false],
    ]);
    expect(withOwnForecast(after.setup, 'A', new Map([[week, undefined]]))).toEqual(before.setup);
  });

  test('a new item gets a plan from a forecast that is typed for it', () => {
    const review = reviewOf({
      sales: weeklySales({ A: () => 10 }),
      table: [
        ['Item', 'Stock'],
        ['A', 100],
        ['New', 0],
      ],
    });
    const before = ordersFrom(review);
    const { coming, stock } = viewOf(before, 1);
    const after = ordersFrom(review, withOwnForecast(before.setup, 'New', new Map([[coming[2], 25]])));
    expect([stock, linesOf(after.week).map(({ item, quantity }) => [item, quantity])]).toEqual([
      [],
      [
        ['New', 25],
        ['A', 0],
      ],
    ]);
  });

  test('daily sales are shown, and overtyped, by the week', () => {
    const days = Array.from({ length: 70 }, (_, day) => [
      new Date(Date.UTC(2026, 0, 5 + day - 70)).toISOString().slice(0, 10),
      'A',
      2,
    ]);
    const review = reviewOf({
      sales: [['Date', 'Item', 'Quantity'], ...days],
      table: [
        ['Item', 'Stock'],
        ['A', 0],
      ],
    });
    const before = ordersFrom(review);
    const { past, coming, period } = viewOf(before);
    expect([period, past.map(({ units }) => units)]).toEqual(['week', Array(10).fill(14)]);
    const after = ordersFrom(review, withOwnForecast(before.setup, 'A', new Map([[coming[1], 70]])));
    expect([linesOf(before.week)[0].quantity, linesOf(after.week)[0].quantity]).toEqual([42, 98]);
  });
});
