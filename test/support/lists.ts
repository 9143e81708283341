// The reference cases as lists, and what an independent model says that a typed policy comes to.
import { finish } from '../../src/model/job';
import type { listHandoff } from '../../src/present/handoff/lists';
import { planList, readList, rowsOf } from '../../src/planning/list';
import { columnLetters } from '../../src/present/sheets/address';
import { loadCases } from './cases';
import { extendedModel } from './extended-model';
import { tableOf, words } from './text';

// The independent normal tail is tabled for k ≥ 0, and is symmetric.
jest.mock('./distributions', () => {
  const actual = jest.requireActual('./distributions');
  return { ...actual, tail: (k) => (k < 0 ? 1 - actual.tail(-k) : actual.tail(k)) };
});

export { tableOf };

const named = (rows) => rows.map((row, index) => ({ Name: `No. ${index + 1}`, ...row }));

/** A request for each list. `cases` has each row's inputs, and in an item list its expected figures. */
export function referenceLists() {
  const items = ['reorder', 'reorder-carbon', 'lumpy', 'lumpy-service', 'service', 'carbon', 'limits'].flatMap(
    (file) => {
      const all = loadCases(file).filter(({ expected }) => expected.total_cost);
      return [...new Set(all.map(({ model }) => model))].map((model) => {
        const cases = all.filter((each) => each.model === model);
        return {
          file,
          cases,
          request: { kind: 'items', model, items: tableOf(named(cases.map(({ inputs }) => inputs))) },
        };
      });
    },
  );
  const together = ['network', 'portfolio'].flatMap((kind) =>
    loadCases(kind).map(({ rows, defaults, expected, ...rest }) => ({
      file: kind,
      expected,
      cases: rows.map((row) => ({ inputs: { ...defaults, ...row } })),
      request: { kind, ...rest, items: tableOf(named(rows)), defaults: Object.entries(defaults) },
    })),
  );
  return [...items, ...together];
}

/** Finds a column of the rows' sheet by the start of its heading; the first of that name. */
export function columnsOf(workbook: ReturnType<typeof listHandoff>) {
  const { sheet, firstRow, rows } = workbook.rows;
  const [headings] = sheet.blocks.find(({ at }) => at === `B${firstRow}`).rows;
  const indexOf = (start) => 1 + headings.findIndex((heading) => String(heading).startsWith(start));
  const cell = (start, row) => `${columnLetters(indexOf(start))}${firstRow + row + 1}`;
  return {
    indexOf,
    cell: (start, row) => `${sheet.name}!${cell(start, row)}`,
    range: (start) => `${sheet.name}!${cell(start, 0)}:${cell(start, rows.length - 1)}`,
  };
}

/** The mean and the deviation of demand until delivery. In a network, the plan's rate must be the retailer's own. */
export function exposure(inputs, model, plan, order) {
  const { demand_std_dev: σ = 0, lead_time_std_dev: σL = 0, inspection_rate: x = 0 } = inputs;
  const review = inputs.review_period || (model === 'R' && inputs.demand_distribution === 'gamma' ? 1 / 365 : 0);
  const delay = inputs[plan.delivery_option ? `express_${plan.delivery_option}_delay` : 'fixed_delay'] ?? 0;
  const time = delay + review + (model === 'R' ? 0 : order / plan.production_rate + order / (x || Infinity));
  return { mean: plan.planning_demand * time, deviation: Math.sqrt(σ * σ * time + (plan.planning_demand * σL) ** 2) };
}

/** `plan` gives the other decisions. Undefined where demand is certain, as no safety factor then gives the point. */
export function typedFigures(inputs, model, plan, order, point) {
  const { mean, deviation } = exposure(inputs, model, plan, order);
  if (deviation === 0) return undefined;
  const typed = { ...plan, order_quantity: order, safety_factor: (point - mean) / deviation };
  return extendedModel(inputs, model).figuresOf(typed);
}

export const atOwnRate = (plan) => ({
  ...plan,
  production_rate: (plan.production_rate * plan.shipments * plan.order_quantity) / plan.batch_size,
});

/** The same for a retailer. The manufacturer keeps its batch, and so the terms that follow from it. */
export function typedInNetwork(inputs, model, plan, order, point) {
  const making = words(`setup_cost production_fixed_cost production_wear_cost defect_share production_idle_energy
    emission_factor emission_rate_linear emission_rate_quadratic`);
  const own = { ...inputs, ...Object.fromEntries(making.map((name) => [name, 0])) };
  const shipments = Math.max(1, Math.round((plan.shipments * plan.order_quantity) / order));
  const typed = typedFigures(own, model, { ...atOwnRate(plan), shipments }, order, point);
  const before = typedFigures(own, model, atOwnRate(plan), plan.order_quantity, plan.reorder_point);
  return { ...typed, total_cost: plan.total_cost + typed.total_cost - before.total_cost };
}

export function plansOf(request) {
  return rowsOf(finish(planList(finish(readList(request)), request))).map(({ plan }) => plan);
}

/** A larger or a smaller order. In odd rows, the reorder point is below the mean demand. */
export function typedFor({ inputs }, { kind, model }, plan, row) {
  const order = plan.order_quantity * [1.37, 0.61, 2][row % 3];
  const { mean, deviation } = exposure(inputs, model, kind === 'network' ? atOwnRate(plan) : plan, order);
  return [order, row % 2 ? mean - Math.min(mean / 10, deviation || mean) : mean + 1.5 * deviation];
}
