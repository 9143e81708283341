// The cost, stated once. A plan's figures, the solver's coefficients, the hand-off's formulas and the equations in
// docs/model.md all follow from this file. After a change, run `npm run generate` and `npm run docs`.
//
// A formula may use an input's symbol or name, the symbols of symbols.ts, and the quantities, terms and figures here.

export type Payer = 'retailer' | 'manufacturer';

export interface Formula {
  readonly formula: string;
  readonly meaning: string;
  /** The paper's equations that hold it. Without any, it is ours. */
  readonly equations?: readonly number[];
  /** Whether it holds E or a response, such as k or θ. The solver then needs a method for it; it finds the others. */
  readonly ownMethod?: true;
}

export interface Term extends Formula {
  readonly payer: Payer;
  /** B and L have every term but those of R only. R has those that say so. */
  readonly inR?: true | 'only';
  /** For an optional term: "costs" lists it only where an input whose name starts with one of these is on. */
  readonly listedWith?: readonly string[];
}

export const QUANTITIES = {
  price: { formula: 'tier_price + tier_premium / Q', meaning: 'The average price of a unit.' },
  H: { formula: 'Hb + stock_rate * price', meaning: 'What the retailer pays to hold a unit for a year.' },
  stock: { formula: 'Q / 2 + k * s + ρ * S + D * Rv / 2', meaning: "The retailer's average stock.", equations: [9] },
  Iv: {
    formula: 'Q / 2 * (n * (1 - D / P) - 1 + 2 * D / P)',
    meaning: "The manufacturer's average stock.",
    equations: [10],
  },
  d: { formula: 'α * (f1 + f2 * P) * n * Q / 2', meaning: 'The share of a batch that is defective.', equations: [10] },
  W: {
    formula: 'D * (d * (1 - inspection_miss_share) + (1 - d) * false_reject_share)',
    meaning: 'Units reworked in a year.',
  },
} as const satisfies Record<string, Formula>;

/** Tonnes a year. Their sum is E. */
export const EMISSION_SOURCES = {
  tonnes_of_batches: { formula: 'η * n * Q * D', meaning: 'Making batches.', equations: [10] },
  tonnes_of_units: { formula: '(e0 + (e1 + e2 * P) * P) * D', meaning: 'Each unit, by the speed of the line.' },
  tonnes_of_express: { formula: 'express_emissions * D', meaning: 'Faster delivery.' },
  tonnes_of_deliveries: { formula: 'delivery_emissions * D / Q', meaning: 'Each delivery.' },
  tonnes_of_freight: { formula: 'unit_freight * D + vehicle_freight * D / Q', meaning: 'Freight, by its mode.' },
  tonnes_of_storage: { formula: 'storage_emissions * (Q / 2 + Iv)', meaning: 'Storing all but the safety stock.' },
  tonnes_recycled: {
    ownMethod: true,
    formula: '0 - recycling_emission_saving * θ * D',
    meaning: 'What recycling saves.',
  },
} as const satisfies Record<string, Formula>;

/** Money a year. Their sum is the paper's equations 17, 23, 31 and 37. */
export const TERMS = {
  annual_ordering: { payer: 'retailer', inR: true, equations: [9], formula: 'Ab * D / Q', meaning: 'Placing orders.' },
  annual_retailer_holding: {
    payer: 'retailer',
    inR: true,
    equations: [9],
    ownMethod: true,
    formula: 'H * stock',
    meaning: "Keeping the retailer's stock.",
  },
  annual_shortage: {
    payer: 'retailer',
    inR: true,
    equations: [11, 28],
    ownMethod: true,
    formula: 'D / Q * S * c',
    meaning: 'Discounts, shortage costs and lost margin.',
  },
  annual_transport: {
    payer: 'retailer',
    inR: true,
    equations: [9],
    formula: 'n * D / Q * (T + Q * V / n)',
    meaning: 'Carrying the goods.',
  },
  annual_investment: {
    payer: 'retailer',
    equations: [28],
    ownMethod: true,
    formula: 'ξ * invested',
    meaning: 'Capital tied up in losing fewer sales.',
  },
  annual_setup: {
    payer: 'manufacturer',
    equations: [10],
    formula: 'Av * D / (n * Q)',
    meaning: 'Setting the line up.',
  },
  annual_manufacturer_holding: {
    payer: 'manufacturer',
    equations: [10],
    formula: 'Hv * Iv',
    meaning: "Keeping the manufacturer's stock.",
  },
  annual_rework: { payer: 'manufacturer', equations: [10], formula: 'R * W', meaning: 'Reworking defective units.' },
  annual_inspection: { payer: 'manufacturer', equations: [10], formula: 'Ic * D', meaning: 'Inspecting every unit.' },
  annual_production: {
    payer: 'manufacturer',
    equations: [10],
    formula: 'D * (a1 / P + a2 * P)',
    meaning: 'Running the line, and its wear.',
  },
  annual_warranty: {
    payer: 'manufacturer',
    equations: [10],
    formula: 'Wc * D',
    meaning: 'Warranty on every unit sold.',
  },
  annual_production_energy: {
    payer: 'manufacturer',
    equations: [10],
    formula: '(wp / P + vp) * D',
    meaning: 'Energy for production.',
  },
  annual_rework_energy: {
    payer: 'manufacturer',
    equations: [10],
    formula: '(wr / (γ * P) + vr) * W',
    meaning: 'Energy for rework.',
  },
  annual_purchases: { payer: 'retailer', inR: 'only', formula: 'price * D', meaning: 'Buying the goods, in R.' },
  annual_express: {
    payer: 'retailer',
    inR: true,
    listedWith: ['express_'],
    formula: 'express_cost * D / Q + express_unit_cost * D',
    meaning: 'Faster delivery.',
  },
  annual_emission: {
    payer: 'manufacturer',
    inR: true,
    equations: [10],
    ownMethod: true,
    formula: 'Ec * E',
    meaning: 'The price of all emissions.',
  },
  annual_penalty: {
    payer: 'manufacturer',
    inR: true,
    ownMethod: true,
    formula: 'emission_penalty * max(0, E - emission_allowance)',
    meaning: 'The penalty on emissions above the allowance.',
  },
  annual_escapes: {
    payer: 'manufacturer',
    listedWith: ['escape_cost', 'inspection_miss_share'],
    formula: 'escape_cost * inspection_miss_share * d * D',
    meaning: 'Defective units that pass inspection.',
  },
  annual_recycling: {
    payer: 'manufacturer',
    listedWith: ['max_recycled_share', 'recycling_'],
    ownMethod: true,
    formula: 'recycling_cost * θ * θ - recycling_saving * θ * D',
    meaning: 'Collecting, less the material saved.',
  },
} as const satisfies Record<string, Term>;

/** The other outputs, but for the sums of the terms. */
export const FIGURES = {
  order_quantity: 'Q',
  shipments: 'n',
  batch_size: 'n * Q',
  production_rate: 'P',
  safety_factor: 'k',
  safety_stock: 'k * s',
  reorder_point: 'D * (L + Rv) + k * s',
  lead_time: 'L',
  backorder_discount: 'πx',
  lost_share: 'ρ',
  investment: 'invested',
  fill_rate: 'max(0, 1 - S / Q)',
  defect_rate: 'd',
  energy: 'annual_production_energy + annual_rework_energy',
  emissions: 'E',
  planning_demand: 'D',
  service_level: 'service',
  average_stock: 'stock',
  unit_price: 'price',
  stock_value: 'stock * price',
  orders_per_year: 'D / Q',
  days_of_supply: 'Q / D * days',
  lead_time_days: 'L * days',
  delivery_option: 'option',
  recycled_share: 'θ',
} as const;
