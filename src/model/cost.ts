import { planningDemand } from './fuzzy';
import type { Inputs } from './inputs';
import { failureCaseOf, type Model, offersDiscount } from './models';
import type { Plan } from './outputs';

/** The five decisions. */
export interface Policy {
  readonly order_quantity: number;
  readonly safety_factor: number;
  /** The backorder discount πx in the B models, the lost share ρ in the L models. */
  readonly discount_or_lost_share: number;
  readonly production_rate: number;
  readonly shipments: number;
}

interface StrategyEffect {
  readonly discount: number;
  readonly lostShare: number;
  readonly costPerUnitShort: number;
  readonly investment: number;
}

/** Equation 11: a larger discount makes more customers wait. */
function discounting({ lost_sale_cost: margin, max_backorder_share = 0 }: Inputs, discount: number): StrategyEffect {
  const waiting = (max_backorder_share * discount) / margin;
  return {
    discount,
    lostShare: 1 - waiting,
    costPerUnitShort: waiting * discount + (1 - waiting) * margin,
    investment: 0,
  };
}

/** Equation 28: each investment_scale spent cuts the lost share by a factor of e. */
function investing(inputs: Inputs, lostShare: number): StrategyEffect {
  const { shortage_cost = 0, initial_lost_share = 1, investment_scale = 0 } = inputs;
  return {
    discount: 0,
    lostShare,
    costPerUnitShort: shortage_cost + lostShare * inputs.lost_sale_cost,
    investment: investment_scale * Math.log(initial_lost_share / lostShare),
  };
}

export function strategyEffect(inputs: Inputs, discounts: boolean, lever: number): StrategyEffect {
  return discounts ? discounting(inputs, lever) : investing(inputs, lever);
}

/** The failure rate is f(P) = linear·P + quadratic·P². */
export function failureCoefficients(inputs: Inputs, model: Model): { linear: number; quadratic: number } {
  const { failure_b1 = 0, failure_b2 = 0, failure_c2 = 0 } = inputs;
  return failureCaseOf(model) === 1
    ? { linear: failure_b1, quadratic: 0 }
    : { linear: failure_b2, quadratic: failure_c2 };
}

/** The tonnes per unit that depend on speed. */
export function speedEmissions(inputs: Inputs, rate: number): number {
  const { emission_base = 0, emission_rate_linear = 0, emission_rate_quadratic = 0 } = inputs;
  return emission_base + (emission_rate_linear + emission_rate_quadratic * rate) * rate;
}

/** √(1 + k²) − k, in a form that keeps its digits for a large k. */
export function shortageFactor(safetyFactor: number): number {
  return 1 / (Math.sqrt(1 + safetyFactor * safetyFactor) + safetyFactor);
}

/**
 * Every output of a policy (equations 17, 23, 31 and 37). Nothing is checked, and the notes are left empty.
 * Pass `demand` to cost the same policy at another demand than D̂.
 */
export function planOf(inputs: Inputs, model: Model, policy: Policy, demand: number = planningDemand(inputs)): Plan {
  const { order_quantity: quantity, safety_factor: safetyFactor, production_rate: rate, shipments } = policy;
  const { emission_allowance = 0, emission_penalty = 0, cost_of_capital = 0 } = inputs;
  const discounts = offersDiscount(model);
  const strategy = strategyEffect(inputs, discounts, policy.discount_or_lost_share);
  const failure = failureCoefficients(inputs, model);

  const batch = shipments * quantity;
  const deliveries = demand / quantity;
  const utilisation = demand / rate;
  const leadTime = inputs.fixed_delay + quantity / rate;
  const deviation = inputs.demand_std_dev * Math.sqrt(leadTime);
  const safetyStock = safetyFactor * deviation;
  const shortage = (deviation / 2) * shortageFactor(safetyFactor);
  const defectRate = (inputs.defect_share * (failure.linear + failure.quadratic * rate) * batch) / 2;
  const reworked = defectRate * demand;
  const emissions = demand * (inputs.emission_factor * batch + Math.max(0, speedEmissions(inputs, rate)));

  const ordering = inputs.ordering_cost * deliveries;
  const retailerHolding = inputs.retailer_holding_cost * (quantity / 2 + safetyStock + strategy.lostShare * shortage);
  const shortages = deliveries * shortage * strategy.costPerUnitShort;
  const transport = shipments * deliveries * inputs.fixed_transport_cost + demand * inputs.unit_transport_cost;
  const capital = discounts ? 0 : cost_of_capital * strategy.investment;
  const retailer = ordering + retailerHolding + shortages + transport + capital;

  const setup = (inputs.setup_cost * demand) / batch;
  const stock = (quantity / 2) * ((shipments - 1) * (1 - utilisation) + utilisation);
  const holding = inputs.manufacturer_holding_cost * stock;
  const rework = inputs.rework_cost * reworked;
  const inspection = inputs.inspection_cost * demand;
  const production = inputs.production_fixed_cost * utilisation + inputs.production_wear_cost * rate * demand;
  const warranty = inputs.warranty_cost * demand;
  const productionEnergy = inputs.production_idle_energy * utilisation + inputs.production_unit_energy * demand;
  const reworkEnergy =
    (inputs.rework_idle_energy / (inputs.rework_speed * rate) + inputs.rework_unit_energy) * reworked;
  const emission = inputs.emission_price * emissions;
  const penalty = emission_penalty * Math.max(0, emissions - emission_allowance);
  const energy = productionEnergy + reworkEnergy;
  const manufacturer = setup + holding + rework + inspection + production + warranty + energy + emission + penalty;

  return {
    total_cost: retailer + manufacturer,
    order_quantity: quantity,
    shipments,
    batch_size: batch,
    production_rate: rate,
    safety_factor: safetyFactor,
    safety_stock: safetyStock,
    reorder_point: demand * leadTime + safetyStock,
    lead_time: leadTime,
    backorder_discount: strategy.discount,
    lost_share: strategy.lostShare,
    investment: strategy.investment,
    fill_rate: Math.max(0, 1 - shortage / quantity),
    defect_rate: defectRate,
    energy,
    emissions,
    retailer_cost: retailer,
    manufacturer_cost: manufacturer,
    planning_demand: demand,
    notes: '',
    annual_ordering: ordering,
    annual_retailer_holding: retailerHolding,
    annual_shortage: shortages,
    annual_transport: transport,
    annual_investment: capital,
    annual_setup: setup,
    annual_manufacturer_holding: holding,
    annual_rework: rework,
    annual_inspection: inspection,
    annual_production: production,
    annual_warranty: warranty,
    annual_production_energy: productionEnergy,
    annual_rework_energy: reworkEnergy,
    annual_emission: emission,
    annual_penalty: penalty,
  } as Plan;
}

/** The decisions that a plan was made of. */
export function policyOf(plan: Plan, model: Model): Policy {
  const { order_quantity, safety_factor, production_rate, shipments } = plan;
  const discount_or_lost_share = offersDiscount(model) ? plan.backorder_discount : plan.lost_share;
  return { order_quantity, safety_factor, discount_or_lost_share, production_rate, shipments };
}
