import { invalid } from './errors';
import type { PaperInputs } from './inputs';

const FIRST: PaperInputs = {
  demand: 400,
  demand_spread_below: 100,
  demand_spread_above: 70,
  demand_std_dev: 10,
  ordering_cost: 350,
  retailer_holding_cost: 34,
  fixed_delay: 0.01,
  lost_sale_cost: 150,
  max_backorder_share: 0.2,
  shortage_cost: 50,
  initial_lost_share: 1,
  cost_of_capital: 0.1,
  investment_scale: 125,
  fixed_transport_cost: 30,
  unit_transport_cost: 4,
  setup_cost: 4000,
  manufacturer_holding_cost: 10,
  production_fixed_cost: 35000,
  production_wear_cost: 0.1,
  failure_b1: 0.0001,
  failure_b2: 0.0001,
  failure_c2: 1e-6,
  defect_share: 0.1,
  rework_cost: 75,
  warranty_cost: 24,
  inspection_cost: 12,
  rework_speed: 1.2,
  production_idle_energy: 100,
  production_unit_energy: 10,
  rework_idle_energy: 80,
  rework_unit_energy: 8,
  emission_price: 20,
  emission_factor: 0.0003,
};

const SECOND: PaperInputs = {
  ...FIRST,
  demand: 500,
  demand_spread_below: 120,
  demand_spread_above: 90,
  demand_std_dev: 11,
  ordering_cost: 250,
  retailer_holding_cost: 30,
  lost_sale_cost: 170,
  max_backorder_share: 0.95,
  shortage_cost: 60,
  investment_scale: 140,
};

const EXAMPLE_IDS = ['6.1', '6.2', '7.1', '7.2'] as const;

/** The inputs of one of the paper's examples. Its sections 6 (B) and 7 (L) share two data sets. */
export function example(id: string | number = '6.1'): PaperInputs {
  const known = EXAMPLE_IDS.find((candidate) => candidate === String(id));
  if (!known) throw invalid('unknown-example', id, EXAMPLE_IDS);
  return { ...(known.endsWith('1') ? FIRST : SECOND) };
}
