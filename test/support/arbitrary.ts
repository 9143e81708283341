import fc from 'fast-check';
import { PAPER } from './cases';

export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((i) => low + ((high - low) * i) / 1e6);
export const within = (factor) => between(-1, 1).map((power) => factor ** power);
export const sometimes = (chance, value) => fc.tuple(between(0, 1), value).map(([draw, x]) => (draw < chance ? x : 0));

const SHARES = ['max_backorder_share', 'initial_lost_share', 'defect_share'];
const NEVER_ZERO = [
  'demand',
  'retailer_holding_cost',
  'lost_sale_cost',
  'initial_lost_share',
  'cost_of_capital',
  'investment_scale',
  'rework_speed',
];

export const anyModel = fc.noBias(fc.constantFrom('B1', 'B2', 'L1', 'L2'));

/** The paper's inputs, each scaled by up to `factor` either way, and 0 with the given chance. */
export function paperInputs(factor, zeroChance = 0) {
  const fields = Object.entries(PAPER).map(([name, value]) => {
    const isShare = SHARES.includes(name) || name.startsWith('demand_spread');
    const drawn = isShare ? between(0.001, 1) : within(factor).map((scale) => scale * value);
    return [name, NEVER_ZERO.includes(name) ? drawn : sometimes(1 - zeroChance, drawn)];
  });
  return fc.record(Object.fromEntries(fields), { noNullPrototype: true }).map((inputs) => ({
    ...inputs,
    demand_spread_below: inputs.demand * inputs.demand_spread_below,
    demand_spread_above: inputs.demand * inputs.demand_spread_above,
  }));
}

const limitDraws = fc.record({
  minOrder: sometimes(0.2, within(3)),
  maxOrder: sometimes(0.2, within(4)),
  fixOrder: sometimes(0.04, within(3)),
  pack: sometimes(0.3, within(8)),
  minRate: sometimes(0.2, between(1, 3)),
  maxRate: sometimes(0.25, between(1.3, 5)),
  fixRate: sometimes(0.04, between(1.3, 3)),
  minShipments: sometimes(0.15, fc.integer({ min: 1, max: 8 })),
  maxShipments: sometimes(0.15, fc.integer({ min: 3, max: 40 })),
  fixShipments: sometimes(0.04, fc.integer({ min: 1, max: 12 })),
  minSafety: sometimes(0.2, between(0, 4)),
  cleanest: sometimes(0.45, between(0.8, 4)),
  steepness: within(10),
  base: between(0, 1),
  cap: sometimes(0.35, within(5)),
  allowance: sometimes(0.8, within(5)),
  penalty: sometimes(0.4, within(30)),
});

/** Adds limits and carbon rules, sized from a rough lot so that they often bind. */
export function withLimits(arbitraryInputs) {
  return fc.tuple(arbitraryInputs, limitDraws).map(([inputs, draw]) => {
    const { demand } = inputs;
    const lot = Math.sqrt((demand * (inputs.ordering_cost + inputs.setup_cost / 4 + 1)) / inputs.retailer_holding_cost);
    const perUnit = (inputs.emission_factor || 3e-4) * 2 * lot;
    const cleanest = draw.cleanest * demand;
    const curve = cleanest ? (perUnit * draw.steepness) / cleanest ** 2 : 0;
    return {
      ...inputs,
      fix_order_quantity: draw.fixOrder * lot,
      fix_production_rate: draw.fixRate * demand,
      fix_shipments: draw.fixShipments,
      min_order_quantity: draw.minOrder * lot,
      max_order_quantity: draw.maxOrder * lot,
      order_multiple: (draw.pack * lot) / 6,
      min_production_rate: draw.minRate * demand,
      max_production_rate: draw.maxRate * demand,
      min_shipments: draw.minShipments,
      max_shipments: draw.maxShipments,
      min_safety_factor: draw.minSafety,
      emission_base: cleanest ? curve * cleanest ** 2 + perUnit * draw.base : 0,
      emission_rate_linear: -2 * curve * cleanest,
      emission_rate_quadratic: curve,
      emission_allowance: draw.allowance * perUnit * demand,
      emission_penalty: draw.penalty * 50,
      max_emissions: draw.cap * perUnit * demand,
    };
  });
}

/** From near the paper's data to six orders of magnitude with many zeros, with and without limits. */
export const anyInputs = fc.noBias(
  fc.oneof(
    paperInputs(30),
    paperInputs(1000, 0.2),
    withLimits(paperInputs(3)),
    withLimits(paperInputs(30, 0.1)),
    withLimits(paperInputs(1000, 0.3)),
  ),
);
