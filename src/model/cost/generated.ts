// Written by `npm run generate` from terms.ts. Change that file, not this one.
import type { DraftInputs } from '../inputs';
import type { Plan, ReorderPlan } from '../outputs';
import type { CostForm, TonnesForm } from './form';
import type { PolicySymbols } from './symbols';

export type Given = Record<
  | 'tier_price'
  | 'Hb'
  | 'stock_rate'
  | 'D'
  | 'Rv'
  | 'α'
  | 'f1'
  | 'f2'
  | 'inspection_miss_share'
  | 'false_reject_share'
  | 'η'
  | 'e0'
  | 'e1'
  | 'e2'
  | 'express_emissions'
  | 'delivery_emissions'
  | 'unit_freight'
  | 'vehicle_freight'
  | 'storage_emissions'
  | 'recycling_emission_saving'
  | 'Ab'
  | 'T'
  | 'V'
  | 'ξ'
  | 'Av'
  | 'Hv'
  | 'R'
  | 'Ic'
  | 'a1'
  | 'a2'
  | 'Wc'
  | 'wp'
  | 'vp'
  | 'wr'
  | 'γ'
  | 'vr'
  | 'express_cost'
  | 'express_unit_cost'
  | 'Ec'
  | 'emission_penalty'
  | 'emission_allowance'
  | 'escape_cost'
  | 'recycling_cost'
  | 'recycling_saving'
  | 'days'
  | 'option'
  | 'tier_premium'
  | 'delay',
  number
>;

/** The table's inputs by their symbols. The settings are left for `givenOf`. */
export function givenInputs(inputs: DraftInputs): Given {
  return {
    tier_price: NaN,
    Hb: inputs.retailer_holding_cost ?? 0,
    stock_rate: NaN,
    D: NaN,
    Rv: NaN,
    α: inputs.defect_share ?? 0,
    f1: NaN,
    f2: NaN,
    inspection_miss_share: inputs.inspection_miss_share ?? 0,
    false_reject_share: inputs.false_reject_share ?? 0,
    η: inputs.emission_factor ?? 0,
    e0: inputs.emission_base ?? 0,
    e1: inputs.emission_rate_linear ?? 0,
    e2: inputs.emission_rate_quadratic ?? 0,
    express_emissions: NaN,
    delivery_emissions: inputs.delivery_emissions ?? 0,
    unit_freight: NaN,
    vehicle_freight: NaN,
    storage_emissions: inputs.storage_emissions ?? 0,
    recycling_emission_saving: inputs.recycling_emission_saving ?? 0,
    Ab: inputs.ordering_cost ?? 0,
    T: inputs.fixed_transport_cost ?? 0,
    V: inputs.unit_transport_cost ?? 0,
    ξ: inputs.cost_of_capital ?? 0,
    Av: inputs.setup_cost ?? 0,
    Hv: inputs.manufacturer_holding_cost ?? 0,
    R: inputs.rework_cost ?? 0,
    Ic: inputs.inspection_cost ?? 0,
    a1: inputs.production_fixed_cost ?? 0,
    a2: inputs.production_wear_cost ?? 0,
    Wc: inputs.warranty_cost ?? 0,
    wp: inputs.production_idle_energy ?? 0,
    vp: inputs.production_unit_energy ?? 0,
    wr: inputs.rework_idle_energy ?? 0,
    γ: inputs.rework_speed ?? 0,
    vr: inputs.rework_unit_energy ?? 0,
    express_cost: NaN,
    express_unit_cost: NaN,
    Ec: inputs.emission_price ?? 0,
    emission_penalty: inputs.emission_penalty ?? 0,
    emission_allowance: inputs.emission_allowance ?? 0,
    escape_cost: inputs.escape_cost ?? 0,
    recycling_cost: inputs.recycling_cost ?? 0,
    recycling_saving: inputs.recycling_saving ?? 0,
    days: NaN,
    option: NaN,
    tier_premium: NaN,
    delay: NaN,
  };
}

/** The inputs in each party's terms. */
export const INPUTS_BY_PAYER = {
  retailer: [
    'ordering_cost',
    'retailer_holding_cost',
    'fixed_transport_cost',
    'unit_transport_cost',
    'cost_of_capital',
  ],
  manufacturer: [
    'setup_cost',
    'manufacturer_holding_cost',
    'rework_cost',
    'defect_share',
    'inspection_miss_share',
    'false_reject_share',
    'inspection_cost',
    'production_fixed_cost',
    'production_wear_cost',
    'warranty_cost',
    'production_idle_energy',
    'production_unit_energy',
    'rework_idle_energy',
    'rework_speed',
    'rework_unit_energy',
    'emission_price',
    'emission_factor',
    'emission_base',
    'emission_rate_linear',
    'emission_rate_quadratic',
    'delivery_emissions',
    'storage_emissions',
    'recycling_emission_saving',
    'emission_penalty',
    'emission_allowance',
    'escape_cost',
    'recycling_cost',
    'recycling_saving',
  ],
} as const;

export function chainCost(given: Readonly<Given>): CostForm {
  const {
    Ab,
    D,
    express_cost,
    Hb,
    stock_rate,
    tier_price,
    Hv,
    R,
    α,
    f1,
    inspection_miss_share,
    false_reject_share,
    wr,
    γ,
    f2,
    vr,
    escape_cost,
    Rv,
    V,
    Ic,
    Wc,
    vp,
    express_unit_cost,
    a2,
    Av,
    T,
    a1,
    wp,
  } = given;
  return {
    perDelivery: Ab * D + express_cost * D,
    holding: (Hb + stock_rate * tier_price) / 2 - Hv / 2,
    holdingSlow: ((Hv * 1) / 2) * 2 * D,
    batchHolding:
      Hv / 2 +
      ((R * D * α * f1) / 2) * (1 - inspection_miss_share) -
      ((R * D * α * f1) / 2) * false_reject_share +
      (((wr / γ) * D * α * f2) / 2) * (1 - inspection_miss_share) -
      (((wr / γ) * D * α * f2) / 2) * false_reject_share +
      ((vr * D * α * f1) / 2) * (1 - inspection_miss_share) -
      ((vr * D * α * f1) / 2) * false_reject_share +
      ((escape_cost * inspection_miss_share * α * f1) / 2) * D,
    batchHoldingSlow:
      0 -
      ((Hv * 1) / 2) * D +
      (((wr / γ) * D * α * f1) / 2) * (1 - inspection_miss_share) -
      (((wr / γ) * D * α * f1) / 2) * false_reject_share,
    constant:
      ((Hb + stock_rate * tier_price) * D * Rv) / 2 +
      D * V +
      R * D * false_reject_share +
      Ic * D +
      Wc * D +
      vp * D +
      vr * D * false_reject_share +
      express_unit_cost * D,
    wear: D * a2,
    perBatch: Av * D,
    perShipment: D * T,
    batchHoldingFast:
      ((R * D * α * f2) / 2) * (1 - inspection_miss_share) -
      ((R * D * α * f2) / 2) * false_reject_share +
      ((vr * D * α * f2) / 2) * (1 - inspection_miss_share) -
      ((vr * D * α * f2) / 2) * false_reject_share +
      ((escape_cost * inspection_miss_share * α * f2) / 2) * D,
    running: D * a1 + wp * D + (wr / γ) * D * false_reject_share,
  };
}

export function chainTonnes(given: Readonly<Given>): TonnesForm {
  const { delivery_emissions, D, vehicle_freight, storage_emissions, η, e0, express_emissions, unit_freight, e1, e2 } =
    given;
  return {
    perDelivery: delivery_emissions * D + vehicle_freight * D,
    holding: storage_emissions / 2 - storage_emissions / 2,
    holdingSlow: ((storage_emissions * 1) / 2) * 2 * D,
    batchHolding: η * D + storage_emissions / 2,
    batchHoldingSlow: 0 - ((storage_emissions * 1) / 2) * D,
    constant: e0 * D + express_emissions * D + unit_freight * D,
    wear: e1 * D,
    wearSquared: e2 * D,
  };
}

export function chainPlan(given: Readonly<Given>, policy: PolicySymbols): Plan {
  const {
    D,
    Rv,
    Ab,
    T,
    V,
    ξ,
    Av,
    Hv,
    R,
    Ic,
    a1,
    a2,
    Wc,
    wp,
    vp,
    wr,
    γ,
    vr,
    Ec,
    emission_penalty,
    emission_allowance,
    days,
    option,
    express_cost,
    express_unit_cost,
    escape_cost,
    inspection_miss_share,
    recycling_cost,
    recycling_saving,
    α,
    f1,
    f2,
    Hb,
    stock_rate,
    false_reject_share,
    tier_price,
    η,
    e0,
    e1,
    e2,
    express_emissions,
    delivery_emissions,
    unit_freight,
    vehicle_freight,
    storage_emissions,
    recycling_emission_saving,
  } = given;
  const { Q, n, P, k, s, L, πx, ρ, invested, S, c, service, θ } = policy;
  const price = tier_price;
  const H = Hb + stock_rate * price;
  const stock = Q / 2 + k * s + ρ * S + (D * Rv) / 2;
  const Iv = (Q / 2) * (n * (1 - D / P) - 1 + (2 * D) / P);
  const d = (α * (f1 + f2 * P) * n * Q) / 2;
  const W = D * (d * (1 - inspection_miss_share) + (1 - d) * false_reject_share);
  const tonnes_of_batches = η * n * Q * D;
  const tonnes_of_units = (e0 + (e1 + e2 * P) * P) * D;
  const tonnes_of_express = express_emissions * D;
  const tonnes_of_deliveries = (delivery_emissions * D) / Q;
  const tonnes_of_freight = unit_freight * D + (vehicle_freight * D) / Q;
  const tonnes_of_storage = storage_emissions * (Q / 2 + Iv);
  const tonnes_recycled = 0 - recycling_emission_saving * θ * D;
  const E = Math.max(
    0,
    tonnes_of_batches +
      tonnes_of_units +
      tonnes_of_express +
      tonnes_of_deliveries +
      tonnes_of_freight +
      tonnes_of_storage +
      tonnes_recycled,
  );
  const annual_ordering = (Ab * D) / Q;
  const annual_retailer_holding = H * stock;
  const annual_shortage = (D / Q) * S * c;
  const annual_transport = ((n * D) / Q) * (T + (Q * V) / n);
  const annual_investment = ξ * invested;
  const annual_setup = (Av * D) / (n * Q);
  const annual_manufacturer_holding = Hv * Iv;
  const annual_rework = R * W;
  const annual_inspection = Ic * D;
  const annual_production = D * (a1 / P + a2 * P);
  const annual_warranty = Wc * D;
  const annual_production_energy = (wp / P + vp) * D;
  const annual_rework_energy = (wr / (γ * P) + vr) * W;
  const annual_purchases = 0;
  const annual_express = (express_cost * D) / Q + express_unit_cost * D;
  const annual_emission = Ec * E;
  const annual_penalty = emission_penalty * Math.max(0, E - emission_allowance);
  const annual_escapes = escape_cost * inspection_miss_share * d * D;
  const annual_recycling = recycling_cost * θ * θ - recycling_saving * θ * D;
  const retailer_cost =
    annual_ordering + annual_retailer_holding + annual_shortage + annual_transport + annual_investment + annual_express;
  const manufacturer_cost =
    annual_setup +
    annual_manufacturer_holding +
    annual_rework +
    annual_inspection +
    annual_production +
    annual_warranty +
    annual_production_energy +
    annual_rework_energy +
    annual_emission +
    annual_penalty +
    annual_escapes +
    annual_recycling;
  const total_cost = retailer_cost + manufacturer_cost;
  const order_quantity = Q;
  const shipments = n;
  const batch_size = n * Q;
  const production_rate = P;
  const safety_factor = k;
  const safety_stock = k * s;
  const reorder_point = D * (L + Rv) + k * s;
  const lead_time = L;
  const backorder_discount = πx;
  const lost_share = ρ;
  const investment = invested;
  const fill_rate = Math.max(0, 1 - S / Q);
  const defect_rate = d;
  const energy = annual_production_energy + annual_rework_energy;
  const emissions = E;
  const planning_demand = D;
  const service_level = service;
  const average_stock = stock;
  const unit_price = price;
  const stock_value = stock * price;
  const orders_per_year = D / Q;
  const days_of_supply = (Q / D) * days;
  const lead_time_days = L * days;
  const delivery_option = option;
  const recycled_share = θ;
  return {
    total_cost,
    order_quantity,
    shipments,
    batch_size,
    production_rate,
    safety_factor,
    safety_stock,
    reorder_point,
    lead_time,
    backorder_discount,
    lost_share,
    investment,
    fill_rate,
    defect_rate,
    energy,
    emissions,
    retailer_cost,
    manufacturer_cost,
    planning_demand,
    notes: '',
    annual_ordering,
    annual_retailer_holding,
    annual_shortage,
    annual_transport,
    annual_investment,
    annual_setup,
    annual_manufacturer_holding,
    annual_rework,
    annual_inspection,
    annual_production,
    annual_warranty,
    annual_production_energy,
    annual_rework_energy,
    annual_emission,
    annual_penalty,
    service_level,
    average_stock,
    unit_price,
    stock_value,
    orders_per_year,
    days_of_supply,
    lead_time_days,
    delivery_option,
    recycled_share,
    order_now: '',
    annual_purchases,
    annual_express,
    annual_escapes,
    annual_recycling,
  };
}

export function reorderCost(given: Readonly<Given>): CostForm {
  const { Ab, D, stock_rate, tier_premium, Rv, T, express_cost, Hb, tier_price, V, express_unit_cost } = given;
  return {
    perDelivery: Ab * D + (stock_rate * tier_premium * D * Rv) / 2 + D * T + tier_premium * D + express_cost * D,
    holding: Hb / 2 + (stock_rate * tier_price) / 2,
    holdingSlow: 0,
    batchHolding: 0,
    batchHoldingSlow: 0,
    constant:
      (Hb * D * Rv) / 2 +
      (stock_rate * tier_price * D * Rv) / 2 +
      (stock_rate * tier_premium) / 2 +
      D * V +
      tier_price * D +
      express_unit_cost * D,
    wear: 0,
    perBatch: 0,
    perShipment: 0,
    batchHoldingFast: 0,
    running: 0,
  };
}

export function reorderTonnes(given: Readonly<Given>): TonnesForm {
  const { delivery_emissions, D, vehicle_freight, storage_emissions, e0, express_emissions, unit_freight } = given;
  return {
    perDelivery: delivery_emissions * D + vehicle_freight * D,
    holding: storage_emissions / 2,
    holdingSlow: 0,
    batchHolding: 0,
    batchHoldingSlow: 0,
    constant: e0 * D + express_emissions * D + unit_freight * D,
    wear: 0,
    wearSquared: 0,
  };
}

export function reorderPlan(given: Readonly<Given>, policy: PolicySymbols): ReorderPlan {
  const {
    D,
    Rv,
    days,
    Ab,
    T,
    V,
    Ec,
    emission_penalty,
    emission_allowance,
    option,
    express_cost,
    express_unit_cost,
    tier_price,
    tier_premium,
    Hb,
    stock_rate,
    e0,
    express_emissions,
    delivery_emissions,
    unit_freight,
    vehicle_freight,
    storage_emissions,
  } = given;
  const { Q, L, k, s, service, S, ρ, c } = policy;
  const price = tier_price + tier_premium / Q;
  const H = Hb + stock_rate * price;
  const stock = Q / 2 + k * s + ρ * S + (D * Rv) / 2;
  const tonnes_of_units = e0 * D;
  const tonnes_of_express = express_emissions * D;
  const tonnes_of_deliveries = (delivery_emissions * D) / Q;
  const tonnes_of_freight = unit_freight * D + (vehicle_freight * D) / Q;
  const tonnes_of_storage = (storage_emissions * Q) / 2;
  const E = Math.max(
    0,
    tonnes_of_units + tonnes_of_express + tonnes_of_deliveries + tonnes_of_freight + tonnes_of_storage,
  );
  const annual_ordering = (Ab * D) / Q;
  const annual_retailer_holding = H * stock;
  const annual_shortage = (D / Q) * S * c;
  const annual_transport = (D / Q) * (T + Q * V);
  const annual_purchases = price * D;
  const annual_express = (express_cost * D) / Q + express_unit_cost * D;
  const annual_emission = Ec * E;
  const annual_penalty = emission_penalty * Math.max(0, E - emission_allowance);
  const retailer_cost =
    annual_ordering +
    annual_retailer_holding +
    annual_shortage +
    annual_transport +
    annual_purchases +
    annual_express +
    annual_emission +
    annual_penalty;
  const total_cost = retailer_cost;
  const order_quantity = Q;
  const safety_factor = k;
  const safety_stock = k * s;
  const reorder_point = D * (L + Rv) + k * s;
  const lead_time = L;
  const lost_share = ρ;
  const fill_rate = Math.max(0, 1 - S / Q);
  const emissions = E;
  const planning_demand = D;
  const service_level = service;
  const average_stock = stock;
  const unit_price = price;
  const stock_value = stock * price;
  const orders_per_year = D / Q;
  const days_of_supply = (Q / D) * days;
  const lead_time_days = L * days;
  const delivery_option = option;
  return {
    total_cost,
    order_quantity,
    reorder_point,
    safety_stock,
    safety_factor,
    orders_per_year,
    days_of_supply,
    service_level,
    fill_rate,
    unit_price,
    average_stock,
    stock_value,
    emissions,
    order_now: '',
    planning_demand,
    notes: '',
    lead_time,
    lost_share,
    retailer_cost,
    annual_ordering,
    annual_retailer_holding,
    annual_shortage,
    annual_transport,
    annual_emission,
    annual_penalty,
    lead_time_days,
    delivery_option,
    annual_purchases,
    annual_express,
  };
}
