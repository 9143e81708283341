// SUPPLIERS against reference cases, a brute force that shares nothing with it, and a simulation.
import { suppliers } from '../../src';
import { records, SSCM } from '../support/add-in';
import { loadCases } from '../support/cases';
import { density, tail } from '../support/distributions';
import { expectClose } from '../support/expect';
import { tableOf } from '../support/text';
import { randomSource, range } from '../support/sales';
import { SAFETY_FACTORS, supplierDraws } from '../support/supplier-lists';

const planned = (items, defaults) => suppliers(tableOf(items), { defaults })[0].plan;
const sum = (values) => values.reduce((total, value) => total + value, 0);

test.each(loadCases('suppliers'))('reference case %#', async ({ items, supplier, expected }) => {
  const [plan] = records(await SSCM.SUPPLIERS(tableOf(items), Object.entries(supplier)));
  for (const name of ['total_cost', 'emissions']) expectClose(plan[name], expected[name], 1e-8, name);
  expectClose(plan.cycle_days, expected.cycle_days, 1e-5);
  expect(plan.vehicles).toBe(expected.vehicles);
  expect(planned(items, supplier).items.map(({ multiple }) => multiple)).toEqual(expected.multiples);
});

test.each(loadCases('textbook-orders').filter(({ kind }) => kind === 'suppliers'))(
  '$source',
  ({ items, supplier, optimum }) => expectClose(planned(items, supplier).total_cost, optimum, 1e-9),
);

function safetyStock(item, gap) {
  const deviation = Math.sqrt(
    item.demand_std_dev ** 2 * (item.fixed_delay + gap) + (item.demand * (item.lead_time_std_dev ?? 0)) ** 2,
  );
  if (!item.min_fill_rate) return SAFETY_FACTORS[item.min_service_level] * deviation;
  let [low, high] = [0, 8];
  for (let round = 0; round < 32; round++) {
    const k = (low + high) / 2;
    if (deviation * (density(k) - k * tail(k)) > (1 - item.min_fill_rate) * item.demand * gap) low = k;
    else high = k;
  }
  return low * deviation;
}

/** The cost without the purchases at one cycle, with the given multiples or else the best of the first `most`. */
function costAt(items, supplier, cycle, multiples, most = 120) {
  const { supplier_order_cost, vehicle_cost = 0, vehicle_capacity = Infinity, vehicle_volume = Infinity } = supplier;
  const yearly = (name) => sum(items.map((item) => item.demand * (item[name] ?? 0)));
  if (cycle * yearly('unit_price') < (supplier.min_order_value ?? 0) * (1 - 1e-9)) return Infinity;
  const loads = Math.max(yearly('unit_weight') / vehicle_capacity, yearly('unit_volume') / vehicle_volume);
  const lines = items.map((item, index) => {
    let least = Infinity;
    for (let k = multiples?.[index] ?? 1; k <= (multiples?.[index] ?? most); k++) {
      const order = item.demand * k * cycle;
      if (
        order < (item.min_order_quantity ?? 0) * (1 - 1e-9) ||
        order > (item.max_order_quantity ?? Infinity) * (1 + 1e-9)
      )
        continue;
      if ((item.retailer_holding_cost * order) / 2 > least) break;
      least = Math.min(
        least,
        item.ordering_cost / (k * cycle) + item.retailer_holding_cost * (order / 2 + safetyStock(item, k * cycle)),
      );
    }
    return least;
  });
  return (supplier_order_cost + vehicle_cost * Math.max(1, Math.ceil(loads * cycle - 1e-8))) / cycle + sum(lines);
}

function bruteForce(items, supplier, points) {
  const { review_period: step } = supplier;
  const cycles = step
    ? range(200, (count) => (count + 1) * step)
    : range(points, (place) => 0.004 * 1500 ** (place / points));
  return Math.min(...cycles.map((cycle) => costAt(items, supplier, cycle)));
}

function randomCase(seed, change) {
  const { between, oneOf, items } = supplierDraws(seed);
  const list = items(oneOf(1, 2, 3, 6)).map((item) => ({
    ...item,
    unit_volume: between(1e-3, 0.1),
    ...change(item, { between, oneOf }),
  }));
  const vehicle = {
    vehicle_cost: between(50, 900),
    vehicle_capacity: between(0.5, 20),
    ...oneOf({}, { vehicle_volume: between(2, 60) }),
  };
  const supplier = {
    supplier_order_cost: between(2, 1500),
    ...oneOf({}, vehicle),
    ...oneOf({}, {}, { review_period: 1 / 52 }),
    ...(list.some((item) => item.max_order_quantity) ? {} : oneOf({}, {}, { min_order_value: between(300, 3e4) })),
  };
  return { list, supplier };
}

test.each([
  [
    'a service level',
    60,
    1500,
    1e-10,
    (_, { between, oneOf }) => oneOf({}, { lead_time_std_dev: between(0.002, 0.03) }, { ordering_cost: 0 }),
  ],
  [
    'limits on orders',
    40,
    1500,
    1e-10,
    ({ demand }, { between, oneOf }) =>
      oneOf(
        {},
        { min_order_quantity: 1 + demand * between(0.05, 0.6) },
        { max_order_quantity: Math.ceil(demand * between(0.04, 0.3)) },
      ),
  ],
  [
    'a fill rate',
    12,
    200,
    1e-4,
    (_, { between }) => ({ min_service_level: 0, min_fill_rate: 1 - between(0.002, 0.1) }),
  ],
])(
  'with %s, no cycle of a dense search is cheaper, and the plan costs what it says',
  (_, count, points, tolerance, change) => {
    for (let seed = 1; seed <= count; seed++) {
      const { list, supplier } = randomCase(seed, change);
      for (const item of list) item.min_order_quantity &&= Math.ceil(item.min_order_quantity);
      const plan = planned(list, supplier);
      const cost = costAt(
        list,
        supplier,
        plan.cycle_days / 365,
        plan.items.map(({ multiple }) => multiple),
      );
      expectClose(plan.total_cost, cost + sum(list.map((item) => item.demand * item.unit_price)), 1e-9, `seed ${seed}`);
      expect([seed, cost <= bruteForce(list, supplier, points) * (1 + tolerance)]).toEqual([seed, true]);
    }
  },
);

test('ordering each item by itself costs what a supplier of that item alone does', () => {
  const { items, supplier } = loadCases('suppliers')[7];
  const [plan, alone] = [planned(items, supplier), items.map((item) => planned([item], supplier))];
  expectClose(plan.cost_alone, sum(alone.map(({ total_cost }) => total_cost)), 1e-8);
  expectClose(plan.emissions_alone, sum(alone.map(({ emissions }) => emissions)), 1e-3);
  expect([plan.saving, plan.emissions_saved]).toEqual([
    plan.cost_alone - plan.total_cost,
    plan.emissions_alone - plan.emissions,
  ]);
  expect(alone.map(({ saving }) => saving)).toEqual(items.map(() => 0));
});

test('day by day, the plan gives its service at its cost', () => {
  const [years, lead] = [1500, 10];
  const common = { fixed_delay: lead / 365, retailer_holding_cost: 2 };
  const items = [
    { demand: 36_500, demand_std_dev: 600, ordering_cost: 5, min_service_level: 0.9 },
    { demand: 3650, demand_std_dev: 60, ordering_cost: 120, min_service_level: 0.95 },
    // Poisson demand, for which gamma stands in.
    {
      demand: 1460,
      demand_std_dev: Math.sqrt(1460),
      ordering_cost: 2,
      min_fill_rate: 0.99,
      demand_distribution: 'gamma',
    },
  ].map((item) => ({ ...item, ...common }));
  const plan = planned(items, { supplier_order_cost: 100, review_period: 1 / 365 });
  const cycle = Math.round(plan.cycle_days);
  const { normal, poisson } = randomSource(11);
  let cost = (100 * 365) / cycle;
  expect(plan.items[1].multiple).toBeGreaterThan(1);
  items.forEach((item, index) => {
    const { multiple, order_up_to } = plan.items[index];
    const due = new Map();
    let [stock, position, held, short, late, orders] = [order_up_to, order_up_to, 0, 0, 0, 0];
    for (let day = 0; day < 365 * years; day++) {
      if (day % (cycle * multiple) === 0) {
        due.set(day + lead, order_up_to - position);
        [position, orders] = [order_up_to, orders + 1];
      }
      if (due.has(day)) [late, stock] = [late + Number(stock < 0), stock + due.get(day)];
      const sold = item.min_fill_rate
        ? poisson(4)
        : item.demand / 365 + (item.demand_std_dev / Math.sqrt(365)) * normal();
      short += Math.max(0, sold - Math.max(0, stock));
      held += Math.max(0, stock - sold / 2);
      [stock, position] = [stock - sold, position - sold];
    }
    cost += (item.ordering_cost * orders + (item.retailer_holding_cost * held) / 365) / years;
    if (item.min_fill_rate) expect(Math.abs(1 - short / item.demand / years - item.min_fill_rate)).toBeLessThan(0.002);
    else expect(Math.abs(1 - late / orders - item.min_service_level)).toBeLessThan(0.01);
  });
  expectClose(plan.total_cost, cost, 0.003);
});
