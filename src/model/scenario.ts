import { withLifeCycle } from './buying-rules';
import { type Given, givenInputs } from './cost/generated';
import { type Delivery, ordinaryDelivery } from './choices/deliveries';
import { planningDemand } from './demand/fuzzy';
import type { Distribution, DraftInputs } from './inputs';
import { type AnyModel, failureCaseOf, offersDiscount } from './models';
import { listPrice, type Tier } from './choices/prices';

const DAYS_IN_A_YEAR = 365;

/** Valid inputs under one model, with the way to deliver and the price tier chosen. */
export interface Scenario {
  readonly inputs: DraftInputs;
  readonly model: AnyModel;
  readonly distribution: Distribution;
  /** The value of each symbol in the cost table that is no decision. */
  readonly given: Readonly<Given>;
  /** A price on what a limit across items counts. It steers the search as a cost would. */
  readonly shadow: { readonly measure: Measure; readonly price: number } | undefined;
}

export const MEASURES = ['emissions', 'stock_value'] as const;
export type Measure = (typeof MEASURES)[number];

function distributionOf({ demand_distribution: chosen }: DraftInputs, model: AnyModel): Distribution {
  if (model === 'R') return chosen || 'normal';
  return chosen === 'normal' ? chosen : 'worst case';
}

export function scenarioOf(
  stated: DraftInputs,
  model: AnyModel,
  delivery: Delivery = ordinaryDelivery(stated),
  tier: Tier = listPrice(stated),
  demand?: number,
): Scenario {
  const inputs = model === 'R' ? withLifeCycle(stated) : stated;
  const distribution = distributionOf(inputs, model);
  const linear = model === 'R' || failureCaseOf(model) === 1;
  const given = givenInputs(inputs);
  given.D = demand ?? planningDemand(inputs);
  given.stock_rate = given.Hb > 0 ? 0 : (inputs.holding_rate ?? 0);
  given.tier_price = tier.price;
  given.tier_premium = tier.premium;
  given.Rv = inputs.review_period || (distribution === 'gamma' ? 1 / DAYS_IN_A_YEAR : 0);
  given.f1 = (linear ? inputs.failure_b1 : inputs.failure_b2) ?? 0;
  given.f2 = linear ? 0 : (inputs.failure_c2 ?? 0);
  given.option = delivery.option;
  given.delay = delivery.delay;
  given.express_cost = delivery.cost;
  given.express_unit_cost = delivery.unitCost;
  given.express_emissions = delivery.emissions;
  given.unit_freight = delivery.freight.perUnit;
  given.vehicle_freight = delivery.freight.perVehicle;
  given.days = inputs.days_per_year || DAYS_IN_A_YEAR;
  // B does not use it, so it has not been checked.
  if (offersDiscount(model)) given.ξ = 0;
  return { inputs, model, distribution, given, shadow: undefined };
}

export function withShadowPrice(scenario: Scenario, measure: Measure, price: number): Scenario {
  const given = { ...scenario.given };
  given[measure === 'emissions' ? 'Ec' : 'stock_rate'] += price;
  return { ...scenario, given, shadow: { measure, price } };
}

/** The same scenario with another way to deliver, or another price tier. */
export function variantOf({ inputs, model, shadow }: Scenario, delivery: Delivery, tier?: Tier): Scenario {
  const variant = scenarioOf(inputs, model, delivery, tier);
  return shadow ? withShadowPrice(variant, shadow.measure, shadow.price) : variant;
}

/** The years that each unit of an order adds to the lead time, by being made and inspected. */
export function leadTimePerUnit({ inputs, model }: Scenario, rate: number): number {
  return model === 'R' ? 0 : 1 / rate + (inputs.inspection_rate ? 1 / inputs.inspection_rate : 0);
}

/** s², the variance of demand over a lead time and a review period. */
export function varianceOver({ inputs, given }: Scenario, leadTime: number): number {
  const { demand_std_dev: deviation = 0, lead_time_std_dev: lateness = 0 } = inputs;
  return deviation * deviation * (leadTime + given.Rv) + given.D * lateness * (given.D * lateness);
}
