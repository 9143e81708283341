// A second opinion on networks, which imports nothing from the product: grids over the cycle and the rate.
import { gridMinimum } from './brute-force';
import { extendedModel } from './extended-model';
import { words } from './text';

const off = (inputs, names) => ({ ...inputs, ...Object.fromEntries(words(names).map((name) => [name, 0])) });

/** Each retailer's terms with what is held for it, and the manufacturer's other terms at the whole demand. */
function partsOf(rows, model) {
  const demands = rows.map((row) => row.demand + (row.demand_spread_above - row.demand_spread_below) / 4);
  const demand = demands.reduce((sum, each) => sum + each);
  const making = `setup_cost production_fixed_cost production_wear_cost defect_share warranty_cost inspection_cost
    production_idle_energy production_unit_energy emission_factor emission_base emission_rate_linear emission_rate_quadratic`;
  const selling = `ordering_cost retailer_holding_cost fixed_transport_cost unit_transport_cost manufacturer_holding_cost
    demand_std_dev lead_time_std_dev delivery_emissions storage_emissions demand_spread_below demand_spread_above`;
  const item = extendedModel({ ...off(rows[0], selling), demand }, model);
  return {
    demand,
    rates: item.rates,
    itemCost: (t, P) => item.leastCost(item.ways[0], 1, demand * t, P),
    retailers: rows.map((row, i) => ({ own: demands[i], ...extendedModel(off(row, making), model) })),
  };
}

const keeps = (value, [low, high]) => value >= low * (1 - 1e-11) && value <= high * (1 + 1e-11);
const countsOf = ({ shipments: [first, last] }) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

export function networkBruteForce(rows, model) {
  const { demand, rates, itemCost, retailers } = partsOf(rows, model);
  const cheapest = (retailer, t, P) => {
    const allowed = countsOf(retailer).filter((n) => keeps((retailer.own * t) / n, retailer.orders));
    return Math.min(
      ...allowed.map((n) =>
        retailer.leastCost(retailer.ways[0], n, (retailer.own * t) / n, (P * retailer.own) / demand),
      ),
    );
  };
  const costAt = (t, P) => retailers.reduce((sum, retailer) => sum + cheapest(retailer, t, P), itemCost(t, P));
  const corners = retailers.flatMap((each) =>
    countsOf(each).flatMap((n) => each.orders.map((Q) => (Q * n) / each.own)),
  );
  const overCycles = (P) => gridMinimum((t) => costAt(t, P), 0.01, 30, 100, corners).value;
  return gridMinimum(overCycles, rates[0], Math.min(rates[1], 100 * demand), 8, [rates[0] * 1.05]).value;
}

/** Whether the plans share a cycle, keep their limits and targets, and together cost what the model says. */
export function networkIsSound(rows, model, plans) {
  const { demand, itemCost, retailers } = partsOf(rows, model);
  const { batch_size: batch, production_rate: P } = plans[0];
  let unexplained = -itemCost(batch / demand, P);
  const kept = plans.every((plan, i) => {
    const { own, figuresOf, orders, shipments } = retailers[i];
    const figures = figuresOf({ ...plan, production_rate: (P * own) / demand });
    unexplained += plan.total_cost - figures.total_cost;
    return (
      Math.abs((plan.shipments * plan.order_quantity * demand) / (own * batch) - 1) < 1e-10 &&
      keeps(plan.order_quantity, orders) &&
      keeps(plan.shipments, shipments) &&
      figures.fill_rate >= (rows[i].min_fill_rate ?? 0) - 1e-8 &&
      figures.service_level >= (rows[i].min_service_level ?? 0) - 1e-8
    );
  });
  return kept && Math.abs(unexplained) < 1e-9 * itemCost(batch / demand, P);
}
