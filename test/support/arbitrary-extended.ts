// Inputs that draw the targets, the prices and all the extensions at once, sized so that they often matter.
import fc from 'fast-check';
import { anyModel, between, paperInputs, sometimes, within, withLimits } from './arbitrary';

const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const target = between(0.3, 3.5).map((nines) => 1 - 10 ** -nines);
const express = record({
  delay: sometimes(0.3, between(0.01, 1)),
  cost: within(10),
  unitCost: within(10),
  tonnes: within(5),
});

const draws = record({
  delay: sometimes(0.9, within(10)),
  lateness: sometimes(0.3, within(5)),
  review: sometimes(0.3, within(5)),
  level: sometimes(0.3, target),
  fill: sometimes(0.5, target),
  points: fc.option(fc.array(between(0, 1), { minLength: 3, maxLength: 6 }), { freq: 2 }),
  express: fc.tuple(express, express, express),
  deliveries: sometimes(0.5, within(30)),
  storage: sometimes(0.5, within(30)),
  inspection: sometimes(0.4, between(1, 20)),
  missed: sometimes(0.5, between(0, 0.5)),
  rejected: sometimes(0.5, between(0, 0.5)),
  recycled: sometimes(0.6, between(0.05, 1)),
  collecting: sometimes(0.9, within(30)),
  material: sometimes(0.7, within(10)),
  cleaner: sometimes(0.9, within(5)),
});

const lotOf = ({ demand, ordering_cost, setup_cost, retailer_holding_cost }) =>
  Math.sqrt((demand * (ordering_cost + setup_cost / 4 + 1)) / retailer_holding_cost);

function extended(inputs, draw) {
  const { demand, ordering_cost: ordering } = inputs;
  const lot = lotOf(inputs);
  const perUnit = (inputs.emission_factor || 3e-4) * lot;
  const delay = draw.delay * 0.08;
  const saved = draw.cleaner * perUnit;
  let point = 0;
  const points = draw.points?.map((step, i) => [`demand_point_${i + 1}`, (point += (0.01 + step) * demand * 0.4)]);
  const options = draw.express.flatMap((option, i) => [
    [`express_${i + 1}_delay`, option.delay * delay],
    [`express_${i + 1}_cost`, (option.cost * ordering) / 100],
    [`express_${i + 1}_unit_cost`, (option.unitCost * ordering) / lot / 100],
    [`express_${i + 1}_emissions`, (option.tonnes * perUnit) / 10],
  ]);
  return {
    ...inputs,
    ...(points && { demand: 0, demand_spread_below: 0, demand_spread_above: 0, ...Object.fromEntries(points) }),
    ...Object.fromEntries(options),
    fixed_delay: delay,
    lead_time_std_dev: draw.lateness * 0.01,
    review_period: draw.review * 0.03,
    min_service_level: draw.level,
    min_fill_rate: draw.fill,
    delivery_emissions: (draw.deliveries * perUnit * lot) / 10,
    storage_emissions: (draw.storage * perUnit * demand) / lot / 5,
    inspection_rate: draw.inspection * demand * 2,
    inspection_miss_share: draw.missed,
    false_reject_share: draw.rejected,
    escape_cost: 150,
    max_recycled_share: draw.recycled,
    recycling_cost: draw.collecting * demand * 3,
    recycling_saving: draw.material,
    recycling_emission_saving: saved,
    emission_base: (inputs.emission_base ?? 0) + draw.recycled * saved,
  };
}

const bases = fc.noBias(fc.oneof(paperInputs(10), withLimits(paperInputs(3)), withLimits(paperInputs(30, 0.1))));

/** B or L, with few enough shipments for a brute force to try each. */
export const chainCase = fc
  .tuple(bases, draws, anyModel, oneOf('normal', 'worst case'), within(5))
  .map(([inputs, draw, model, distribution, noise]) => ({
    model,
    inputs: {
      ...extended(inputs, draw),
      demand_distribution: distribution,
      demand_std_dev: inputs.demand_std_dev * 3 * noise,
      max_shipments: Math.max(6, inputs.min_shipments ?? 0, inputs.fix_shipments ?? 0),
    },
  }));

const purchases = record({
  distribution: oneOf('normal', 'normal', 'worst case', 'gamma'),
  noise: within(6),
  byRate: fc.boolean(),
  kind: oneOf('all units', 'incremental'),
  breaks: fc.array(fc.tuple(between(0.1, 2), within(10)), { maxLength: 5 }),
  lost: sometimes(0.4, between(0.01, 1)),
  margin: sometimes(0.4, within(30)),
  short: sometimes(0.4, within(30)),
});

export const reorderCase = fc.tuple(bases, draws, purchases).map(([inputs, draw, buy]) => {
  const lot = lotOf(inputs);
  let [from, price] = [0, inputs.retailer_holding_cost * 4];
  const breaks = buy.breaks.flatMap(([step, cut], i) => [
    [`break_${i + 1}_quantity`, (from += step * lot)],
    [`break_${i + 1}_price`, (price /= 1 + cut / 40)],
  ]);
  const holding = buy.byRate ? { retailer_holding_cost: 0, holding_rate: 0.25 } : {};
  return {
    model: 'R',
    inputs: {
      ...extended(inputs, draw),
      ...holding,
      ...Object.fromEntries(breaks),
      unit_price: inputs.retailer_holding_cost * 4,
      price_breaks: buy.kind,
      demand_distribution: buy.distribution,
      demand_std_dev: buy.noise * 0.3 * inputs.demand,
      initial_lost_share: buy.lost,
      lost_sale_cost: buy.margin * 30,
      shortage_cost: buy.short * 30,
    },
  };
});

const retailer = record({
  size: within(8),
  ordering: within(8),
  holding: within(3),
  noise: within(10),
  least: sometimes(0.25, within(3)),
  most: sometimes(0.25, between(1, 4)),
  distribution: oneOf('normal', 'worst case'),
  draw: draws,
});

/** The inputs of two or three retailers of one item, with few enough deliveries for a brute force to try each. */
export const networkCase = fc
  .tuple(paperInputs(5), fc.array(retailer, { minLength: 2, maxLength: 3 }), anyModel, sometimes(0.4, between(0.8, 3)))
  .map(([shared, retailers, model, cleanest]) => {
    const rate = cleanest * shared.demand * retailers.length;
    const curve = rate && 0.2 / rate ** 2;
    const inputs = retailers.map(({ size, ordering, holding, noise, least, most, distribution, draw }) => {
      const own = { ...shared, demand: shared.demand * size, demand_spread_below: 0, demand_spread_above: 0 };
      own.ordering_cost *= ordering;
      own.retailer_holding_cost *= holding;
      const all = extended(own, draw);
      const service = /^(min_|lead_time|review|delivery_em|storage_em|fixed_delay)/;
      return {
        ...own,
        ...Object.fromEntries(Object.entries(all).filter(([name]) => service.test(name))),
        demand_distribution: distribution,
        demand_std_dev: own.demand * noise * 0.05,
        min_order_quantity: (least * lotOf(own)) / 2,
        max_order_quantity: (most * (least || 0.5) * lotOf(own)) / 2,
        max_shipments: 6,
        emission_base: rate && 0.3,
        emission_rate_linear: -2 * curve * rate,
        emission_rate_quadratic: curve,
      };
    });
    return { model, inputs };
  });
