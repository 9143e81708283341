import type { Model } from './models';
import type { RangeName } from './ranges';

export interface InputRow {
  /** The heading that it stands under on a sheet. */
  readonly group: string;
  /** The first is the one shown. */
  readonly symbols?: readonly string[];
  readonly unit: string;
  readonly meaning: string;
  /** 0 or more, unless stated. */
  readonly range?: RangeName;
  /** All four, unless stated. */
  readonly models?: readonly Model[];
}

/** The paper's inputs. A model needs each one that it uses. */
export const PAPER_ROWS = {
  demand: {
    group: 'Demand',
    symbols: ['D'],
    unit: 'units/year',
    meaning: 'Most likely demand. Time is in years throughout.',
    range: 'positive',
  },
  demand_spread_below: {
    group: 'Demand',
    symbols: ['Δ1'],
    unit: 'units/year',
    meaning: 'How far demand may fall below its most likely value; at most the demand itself.',
  },
  demand_spread_above: {
    group: 'Demand',
    symbols: ['Δ2'],
    unit: 'units/year',
    meaning: 'How far demand may rise above its most likely value.',
  },
  demand_std_dev: {
    group: 'Demand',
    symbols: ['σ'],
    unit: 'units/year',
    meaning: "Standard deviation of one year's demand: a weekly figure × √52.",
  },
  ordering_cost: {
    group: 'Retailer',
    symbols: ['Ab'],
    unit: '$/delivery',
    meaning: 'Cost of each delivery. Ordinary freight per delivery belongs here.',
  },
  retailer_holding_cost: {
    group: 'Retailer',
    symbols: ['Hb'],
    unit: '$/unit/year',
    meaning: "Cost of keeping one unit in the retailer's stock for a year.",
    range: 'positive',
  },
  fixed_delay: {
    group: 'Retailer',
    symbols: ['ν'],
    unit: 'years',
    meaning: 'Set-up and transit time. One week is 0.019 years.',
  },
  lost_sale_cost: {
    group: 'Shortages',
    symbols: ['π0'],
    unit: '$/unit',
    meaning: 'Margin lost when a customer will not wait.',
    range: 'positiveInB',
  },
  max_backorder_share: {
    group: 'Shortages',
    symbols: ['τ0'],
    unit: 'share',
    meaning: 'Share of short customers who wait when offered the whole margin as a discount.',
    range: 'share',
    models: ['B1', 'B2'],
  },
  shortage_cost: {
    group: 'Shortages',
    symbols: ['π'],
    unit: '$/unit',
    meaning: 'Cost of each unit short. Only the L models pay it, so it sways the comparison with B.',
    models: ['L1', 'L2'],
  },
  initial_lost_share: {
    group: 'Shortages',
    symbols: ['ρ0'],
    unit: 'share',
    meaning: 'Share of short customers who are lost before any investment.',
    range: 'positiveShare',
    models: ['L1', 'L2'],
  },
  cost_of_capital: {
    group: 'Shortages',
    symbols: ['ξ'],
    unit: 'per year',
    meaning: 'Yearly cost of each dollar invested: 0.1 is 10% a year.',
    range: 'positive',
    models: ['L1', 'L2'],
  },
  investment_scale: {
    group: 'Shortages',
    symbols: ['N'],
    unit: '$',
    meaning: 'Investment that cuts the lost share by a factor of e, about 63%.',
    range: 'positive',
    models: ['L1', 'L2'],
  },
  fixed_transport_cost: {
    group: 'Transport',
    symbols: ['T'],
    unit: '$',
    meaning:
      'Charged n times per delivery, as in the paper. For ordinary freight, add it to the ordering cost and enter 0 here.',
  },
  unit_transport_cost: { group: 'Transport', symbols: ['V'], unit: '$/unit', meaning: 'Cost of carrying one unit.' },
  setup_cost: {
    group: 'Production',
    symbols: ['Av'],
    unit: '$/batch',
    meaning: 'Cost of setting the line up for one batch.',
  },
  manufacturer_holding_cost: {
    group: 'Production',
    symbols: ['Hv'],
    unit: '$/unit/year',
    meaning: "Cost of keeping one unit in the manufacturer's stock for a year.",
  },
  production_fixed_cost: {
    group: 'Production',
    symbols: ['a1'],
    unit: '$/year',
    meaning: 'Cost of a year of running the line, at any speed.',
  },
  production_wear_cost: {
    group: 'Production',
    symbols: ['a2'],
    unit: '$/unit per unit of rate',
    meaning: 'Wear: what each unit costs more for every unit/year of production rate.',
  },
  failure_b1: {
    group: 'Quality',
    symbols: ['b1'],
    unit: 'per unit',
    meaning: 'Failure rate of the line in case 1: b1·P.',
    models: ['B1', 'L1'],
  },
  failure_b2: {
    group: 'Quality',
    symbols: ['b2'],
    unit: 'per unit',
    meaning: 'Linear part of the failure rate in case 2: b2·P + c2·P².',
    models: ['B2', 'L2'],
  },
  failure_c2: {
    group: 'Quality',
    symbols: ['c2'],
    unit: 'per unit per unit of rate',
    meaning: 'Quadratic part of the failure rate in case 2: b2·P + c2·P².',
    models: ['B2', 'L2'],
  },
  defect_share: {
    group: 'Quality',
    symbols: ['α'],
    unit: 'share',
    meaning: 'Share of units that are defective once the line is out of control.',
    range: 'share',
  },
  rework_cost: { group: 'Quality', symbols: ['R'], unit: '$/unit', meaning: 'Cost of reworking one defective unit.' },
  warranty_cost: {
    group: 'Quality',
    symbols: ['Wc', 'w'],
    unit: '$/unit',
    meaning: 'Charged on every unit sold, not only on defective ones.',
  },
  inspection_cost: { group: 'Quality', symbols: ['Ic'], unit: '$/unit', meaning: 'Cost of inspecting one unit.' },
  rework_speed: {
    group: 'Quality',
    symbols: ['γ'],
    unit: 'ratio',
    meaning: 'Rework rate divided by the production rate.',
    range: 'positive',
  },
  production_idle_energy: {
    group: 'Energy and carbon',
    symbols: ['wp'],
    unit: '$/year',
    meaning: 'Energy for a year of running the line, in money.',
  },
  production_unit_energy: {
    group: 'Energy and carbon',
    symbols: ['vp'],
    unit: '$/unit',
    meaning: 'Energy to make one unit, in money.',
  },
  rework_idle_energy: {
    group: 'Energy and carbon',
    symbols: ['wr'],
    unit: '$/year',
    meaning: 'Energy for a year of reworking, in money.',
  },
  rework_unit_energy: {
    group: 'Energy and carbon',
    symbols: ['vr'],
    unit: '$/unit',
    meaning: 'Energy to rework one unit, in money.',
  },
  emission_price: {
    group: 'Energy and carbon',
    symbols: ['Ec'],
    unit: '$/tonne',
    meaning: 'Price of each tonne emitted.',
  },
  emission_factor: {
    group: 'Energy and carbon',
    symbols: ['η'],
    unit: 'tonnes/unit per unit of batch',
    meaning: 'Emissions per unit made, for each unit of batch size.',
  },
} as const satisfies Record<string, InputRow>;

/** Limits and carbon rules, which the paper lacks. For each, absent and 0 both mean "off". */
export const OPTIONAL_ROWS = {
  fix_order_quantity: {
    group: 'Fixed decisions',
    unit: 'units',
    meaning: 'Use this order quantity and optimise the rest.',
  },
  fix_production_rate: {
    group: 'Fixed decisions',
    unit: 'units/year',
    meaning: 'Use this production rate and optimise the rest.',
  },
  fix_shipments: {
    group: 'Fixed decisions',
    unit: 'per batch',
    meaning: 'Use this many shipments per batch and optimise the rest.',
    range: 'shipments',
  },
  min_order_quantity: { group: 'Limits', unit: 'units', meaning: 'Smallest order allowed.' },
  max_order_quantity: { group: 'Limits', unit: 'units', meaning: 'Largest order allowed, such as a truck or a shelf.' },
  order_multiple: { group: 'Limits', unit: 'units', meaning: 'Pack size: the order is a whole number of these.' },
  min_production_rate: { group: 'Limits', unit: 'units/year', meaning: 'Slowest that the line can run.' },
  max_production_rate: { group: 'Limits', unit: 'units/year', meaning: 'Fastest that the line can run.' },
  min_shipments: { group: 'Limits', unit: 'per batch', meaning: 'Fewest shipments per batch.', range: 'shipments' },
  max_shipments: { group: 'Limits', unit: 'per batch', meaning: 'Most shipments per batch.', range: 'shipments' },
  min_safety_factor: {
    group: 'Limits',
    unit: 'std devs',
    meaning: 'Least safety stock, in standard deviations of lead-time demand.',
  },
  emission_base: {
    group: 'Carbon rules',
    symbols: ['e0'],
    unit: 'tonnes/unit',
    meaning: 'Emissions per unit that depend on speed are e0 + e1·P + e2·P². This is e0.',
  },
  emission_rate_linear: {
    group: 'Carbon rules',
    symbols: ['e1'],
    unit: 'tonnes/unit per unit of rate',
    meaning: 'e1 in e0 + e1·P + e2·P². It may be negative, if that sum never is.',
    range: 'any',
  },
  emission_rate_quadratic: {
    group: 'Carbon rules',
    symbols: ['e2'],
    unit: 'tonnes/unit per unit of rate²',
    meaning: 'e2 in e0 + e1·P + e2·P².',
  },
  emission_allowance: {
    group: 'Carbon rules',
    unit: 'tonnes/year',
    meaning: 'Emissions that are free of the penalty. At 0 the penalty is on every tonne.',
  },
  emission_penalty: {
    group: 'Carbon rules',
    unit: '$/tonne',
    meaning: 'Charged on top of the price, on each tonne above the allowance.',
  },
  max_emissions: { group: 'Carbon rules', unit: 'tonnes/year', meaning: 'A hard cap on emissions.' },
} as const satisfies Record<string, InputRow>;
