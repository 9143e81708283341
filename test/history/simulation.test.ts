// The model against something other than its own formulas: demand is drawn at random, and the plan is replayed on it.
import { stockPath } from '../../src/demand/replay';
import { cost, solve } from '../../src';
import { loadCases } from '../support/cases';

const BATCHES = 40;
const WEEKS_PER_BATCH = 2500;
const STANDARD_ERRORS = 4;

function draws(seed) {
  const uniform = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  // The method of Marsaglia and Tsang (2000).
  const gamma = (shape) => {
    if (shape < 1) return gamma(shape + 1) * uniform() ** (1 / shape);
    const d = shape - 1 / 3;
    for (;;) {
      const z = normal();
      const v = (1 + z / Math.sqrt(9 * d)) ** 3;
      if (v > 0 && Math.log(uniform()) < z ** 2 / 2 + d - d * v + d * Math.log(v)) return d * v;
    }
  };
  return {
    normal: (mean, deviation) => Math.max(0, mean + deviation * normal()),
    gamma: (mean, deviation) => (gamma((mean / deviation) ** 2) * deviation ** 2) / mean,
  };
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Long batches are as good as independent, so their scatter gives the sampling error. */
function estimate(steps, figure) {
  const batches = Array.from({ length: BATCHES }, (_, batch) =>
    figure(steps.slice(batch * WEEKS_PER_BATCH, (batch + 1) * WEEKS_PER_BATCH)),
  );
  const mean = sum(batches) / BATCHES;
  return { mean, error: Math.sqrt(sum(batches.map((value) => (value - mean) ** 2)) / (BATCHES - 1) / BATCHES) };
}

function simulate({ drawn, planned = drawn, mean, deviation, lead, review, target, orderingCost }) {
  const timing = { fixed_delay: lead / 52, review_period: review / 52 };
  const demand = { demand: 52 * mean, demand_std_dev: deviation * Math.sqrt(52), demand_distribution: planned };
  const plan = solve(
    { ...demand, ...timing, ordering_cost: orderingCost, retailer_holding_cost: 2, min_fill_rate: target },
    'R',
  );
  const draw = draws(20_250_301)[drawn];
  const series = Array.from({ length: BATCHES * WEEKS_PER_BATCH }, () => draw(mean, deviation));
  const { order_quantity, reorder_point, lead_time } = plan;
  const steps = stockPath(series, 'week', { order_quantity, reorder_point, lead_time, review_period: review / 52 });
  const fill = estimate(
    steps,
    (some) => 1 - sum(some.map((step) => step.units_short)) / sum(some.map((step) => step.demand)),
  );
  // The model's average stock is net of backorders. Deliveries that wait for a review come as a week starts.
  const stock = estimate(
    steps,
    (some) => sum(some.map((step) => step.stock + (review > 0 ? step.demand / 2 : 0))) / some.length,
  );
  const misses = ({ mean, error }, promised) => Math.abs(mean - promised) / error;
  return { plan, fill, stock, fillMiss: misses(fill, plan.fill_rate), stockMiss: misses(stock, plan.average_stock) };
}

const LUMPY = { drawn: 'gamma', mean: 2, deviation: 5, lead: 4, review: 1, target: 0.95, orderingCost: 5 };

// The gamma formula is exact under review, and the normal one for steady demand that is watched all the time.
test.each([
  LUMPY,
  { drawn: 'gamma', mean: 40, deviation: 30, lead: 2, review: 4, target: 0.9, orderingCost: 1 },
  { drawn: 'gamma', mean: 100, deviation: 15, lead: 0, review: 2, target: 0.997, orderingCost: 3 },
  { drawn: 'normal', mean: 100, deviation: 20, lead: 25, review: 0, target: 0.98, orderingCost: 80 },
  { drawn: 'normal', mean: 50, deviation: 8, lead: 16, review: 0, target: 0.99, orderingCost: 10 },
])('$drawn demand of $mean ± $deviation a week delivers the promised $target', (setting) => {
  const { plan, fill, stock, fillMiss, stockMiss } = simulate(setting);
  expect(plan.fill_rate).toBeCloseTo(setting.target, 6);
  expect(Math.max(fillMiss, stockMiss)).toBeLessThan(STANDARD_ERRORS);
  expect(Math.max(fill.error / (1 - setting.target), stock.error / plan.average_stock)).toBeLessThan(0.05);
});

test('the normal formula misses its promise on lumpy demand', () => {
  const { fill, fillMiss } = simulate({ ...LUMPY, planned: 'normal' });
  expect(fill.mean).toBeLessThan(0.9);
  expect(fillMiss).toBeGreaterThan(STANDARD_ERRORS);
});

const inDays = ({ lead_days, review_days, ...rest }) => ({
  ...rest,
  fixed_delay: lead_days / 365,
  review_period: review_days / 365,
  demand_distribution: 'gamma',
  retailer_holding_cost: 2,
});

/** The share of deliveries that find no customer waiting. An order meets the demand of its own lead time. */
function simulatedService({ demand, demand_std_dev, fixed_delay, review_period }, plan, deliveries) {
  const draw = draws(20_261_224).gamma;
  const over = (years) => years && draw(demand * years, demand_std_dev * Math.sqrt(years));
  let [position, served] = [plan.reorder_point + plan.order_quantity, 0];
  for (let delivery = 0; delivery < deliveries; delivery++) {
    while (position > plan.reorder_point) position -= over(review_period);
    if (position >= over(fixed_delay)) served++;
    while (position <= plan.reorder_point) position += plan.order_quantity;
  }
  return served / deliveries;
}

test.each([
  { demand: 600, demand_std_dev: 130, lead_days: 2, review_days: 1, ordering_cost: 50, min_service_level: 0.95 },
  { demand: 1300, demand_std_dev: 53, lead_days: 14, review_days: 28, ordering_cost: 100, min_service_level: 0.98 },
  { demand: 40, demand_std_dev: 30, lead_days: 0, review_days: 7, ordering_cost: 0.2, min_service_level: 0.8 },
])('gamma demand of $demand ± $demand_std_dev delivers the service level of $min_service_level', (setting) => {
  const [inputs, target, deliveries] = [inDays(setting), setting.min_service_level, 10_000];
  const plan = solve(inputs, 'R');
  expect(plan.service_level).toBeCloseTo(target, 8);
  const miss = Math.abs(simulatedService(inputs, plan, deliveries) - target);
  expect(miss).toBeLessThan(STANDARD_ERRORS * Math.sqrt((target * (1 - target)) / deliveries));
});

test.each(loadCases('cycles'))('a gamma policy has its simulated service level of $service_level', (each) => {
  const { order_quantity, reorder_point, service_level, ...setting } = each;
  const inputs = { ...inDays(setting), ordering_cost: 1, shortage_cost: 1 };
  const years = inputs.fixed_delay + inputs.review_period;
  const safety_factor = (reorder_point - inputs.demand * years) / (inputs.demand_std_dev * Math.sqrt(years));
  expect(Math.abs(cost(inputs, 'R', { order_quantity, safety_factor }).service_level - service_level)).toBeLessThan(
    0.002,
  );
});
