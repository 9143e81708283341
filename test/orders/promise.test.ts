// The promised service, by a simulation that shares nothing with the product's own backtest.
import { backtest, orders } from '../../src';
import { verdictOf } from '../../src/present/wording/verdict';
import { named, randomSource, range, wide } from '../support/sales';

const [PLANNED, MONTHS, ITEMS] = [36, 52, 60];
const INPUTS = { fixed_delay: 1 / 12, review_period: 1 / 12, retailer_holding_cost: 12, ordering_cost: 1e-6 };

/** Each month: order on the sales so far, receive last month's order, and sell. */
function simulate(series, defaults) {
  const stock = series.map(() => 0);
  let [coming, sold, short, deliveries, late] = [stock.slice(), 0, 0, 0, 0];
  for (let month = PLANNED; month < MONTHS; month++) {
    const items = [['Item', 'On hand', 'On order'], ...series.map((_, at) => [`P${at}`, stock[at], coming[at]])];
    const history = wide('month', named(series.map((units) => units.slice(0, month))));
    const placed = orders(items, { history, defaults }).map(({ order }) => order.order_now);
    const arriving = month === PLANNED ? placed : coming;
    series.forEach((units, at) => {
      if (month > PLANNED) {
        deliveries += Number(arriving[at] > 0);
        late += Number(arriving[at] > 0 && stock[at] < 0);
        sold += units[month];
        short += Math.max(0, units[month] - Math.max(0, stock[at] + arriving[at]));
      }
      stock[at] += arriving[at] - units[month];
    });
    coming = month === PLANNED ? placed.map(() => 0) : placed;
  }
  return { fill_rate: 1 - short / sold, service_level: 1 - late / deliveries };
}

const { uniform, normal, poisson } = randomSource(24);
const DEMANDS = {
  steady: () => poisson(20),
  rising: (month) => poisson(10 + 2 * month),
  seasonal: (month) => poisson(month % 12 === 11 ? 80 : 20),
  slow: () => poisson(0.5),
  erratic: () => Math.round(50 * Math.exp(0.6 * normal())),
  lumpy: () => (uniform() < 0.3 ? 1 + poisson(-15 * Math.log(uniform())) : 0),
};
const FILL = { min_fill_rate: 0.95 };

test.each([
  ...Object.keys(DEMANDS).map((kind) => [kind, FILL, 'fill_rate', 0.985]),
  ['erratic', { ...FILL, ordering_cost: 400 }, 'fill_rate', 0.985],
  ['erratic', { ...FILL, order_multiple: 200 }, 'fill_rate', 0.985],
  ['erratic', { ...FILL, min_order_quantity: 200 }, 'fill_rate', 0.985],
  ['steady', { min_service_level: 0.95 }, 'service_level', 0.985],
  ['erratic', { min_service_level: 0.95, ordering_cost: 400 }, 'service_level', 0.985],
])('%s demand under %j gets its 95%, as the backtest says', (kind, terms, measure, most) => {
  const series = range(ITEMS, () => range(MONTHS, DEMANDS[kind]));
  const inputs = { ...INPUTS, ...terms };
  const delivered = simulate(series, inputs)[measure];
  expect(delivered).toBeGreaterThan(0.94);
  expect(delivered).toBeLessThan(most);
  const items = series.map((units, at) => ({ name: `P${at}`, series: units, inputs }));
  const { replanned } = backtest(items, 'month', { holdOut: MONTHS - PLANNED });
  expect(replanned).toMatchObject({
    measure,
    promised: 0.95,
    verdict: 'kept',
    plan: { [measure]: expect.closeTo(delivered, 9) },
  });
});

describe('a missed promise', () => {
  const inputs = { ...INPUTS, ...FILL };
  const calm = (month) => 18 + ((month * 7) % 5);
  const trial = (demands, more = {}) => {
    const items = Object.entries(demands).map(([name, demand]) => ({
      name,
      series: range(30, demand),
      inputs: { ...inputs, ...more },
    }));
    return backtest(items, 'month', { holdOut: 10 }).replanned;
  };

  test('names the items and the causes', () => {
    const result = trial({
      Calm: calm,
      Freak: (month) => (month === 29 ? 900 : calm(month)),
      New: (month) => (month < 28 ? 0 : 100),
    });
    expect(result.items.map(({ item, cause }) => [item, cause])).toEqual([
      ['Freak', 'record sale'],
      ['New', 'had not sold'],
      ['Calm', undefined],
    ]);
    expect(verdictOf(result)).toEqual([
      expect.stringMatching(/^Missed: .* promised 95% of demand from stock, and delivered \d\d/),
      expect.stringMatching(
        /^2 of 3 items fell short: "Freak" \(8\d\d short: it sold more in one period than ever before\) and "New"/,
      ),
      expect.stringMatching(/^No target up to 99.9% would have delivered/),
    ]);
  });

  test('gives a target that would have delivered', () => {
    const demands = { A: (month) => (month < 20 ? 20 + 8 * Math.sin(month * month) : 24 + 14 * (month % 3)) };
    const { verdict, target_needed } = trial(demands);
    expect([verdict, target_needed > 0.95]).toEqual(['missed', true]);
    expect(trial(demands, { min_fill_rate: target_needed }).plan.fill_rate).toBeGreaterThanOrEqual(0.95);
  });
});
