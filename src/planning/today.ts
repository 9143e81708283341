// What the order quantity and reorder point in use today come to, by the same cost as the plan's.
import { InputError } from '../model/errors';
import type { DraftInputs } from '../model/inputs';
import { honours, limitsOn, TYPED_PRECISION } from '../model/limits';
import type { AnyModel, Model } from '../model/models';
import type { AnyPlan } from '../model/outputs';
import { type AnyPolicy, planOf, policyOf } from '../model/plan';
import { tierAt } from '../model/choices/prices';
import { stated } from '../model/checks/rules';
import { type Scenario, scenarioOf, varianceOver } from '../model/scenario';
import { figure } from '../model/text';
import { Network } from '../solver/network/network';

export interface TodayPolicy {
  readonly order_quantity: number;
  readonly reorder_point: number;
}

export interface Today extends TodayPolicy {
  readonly total_cost: number;
  readonly average_stock: number;
  readonly stock_value: number;
  readonly emissions: number;
  readonly fill_rate: number;
  readonly service_level: number;
  /** The targets and limits that it misses, a sentence each. It may cost less than the plan by missing them. */
  readonly misses: readonly string[];
  /** Why its figures are rough, a sentence each. */
  readonly doubts: readonly string[];
}

/** Certain demand is the limit of a tiny deviation, which lets a safety factor stand for any reorder point. */
const VANISHING = 1e-12;

/** The outputs of a policy that is given by its reorder point, whose safety factor may be negative. */
function planAt(given: Scenario, others: Partial<AnyPolicy>, today: TodayPolicy, recycled?: number): AnyPlan {
  const { order_quantity, reorder_point } = today;
  if (!(order_quantity > 0 && Number.isFinite(order_quantity + reorder_point)))
    throw new InputError(`Today's order quantity is ${order_quantity}; it must be more than 0.`);
  const at = (scenario: Scenario, safety_factor: number): AnyPlan =>
    planOf(scenario, { ...others, order_quantity, safety_factor }, recycled);
  const { lead_time: leadTime, reorder_point: mean } = at(given, 0);
  const safetyStock = reorder_point - mean;
  if (varianceOver(given, leadTime) > 0) {
    const deviation = Math.sqrt(varianceOver(given, leadTime));
    if (reorder_point <= 0 && given.distribution === 'gamma') return atOrBelowZero(given, at, mean, deviation, today);
    return at(given, safetyStock / deviation);
  }
  const deviation = VANISHING * (Math.abs(safetyStock) || 1);
  const inputs = { ...given.inputs, demand_std_dev: 0, lead_time_std_dev: deviation / given.given.D };
  const plan = at({ ...given, inputs, distribution: 'normal' }, safetyStock / deviation);
  const isCovered = safetyStock >= -TYPED_PRECISION * mean;
  return { ...plan, service_level: Number(isCovered), safety_factor: isCovered ? Infinity : -Infinity };
}

/** The gamma formulas need a level above 0, and are continuous there. */
function atOrBelowZero(
  scenario: Scenario,
  at: (scenario: Scenario, factor: number) => AnyPlan,
  mean: number,
  deviation: number,
  { reorder_point }: TodayPolicy,
): AnyPlan {
  if (reorder_point < 0) throw new InputError("Today's reorder point is below 0, so it is not costed.");
  return { ...at(scenario, (-mean * (1 - VANISHING)) / deviation), service_level: 0 };
}

function judged(inputs: DraftInputs, model: AnyModel, plan: AnyPlan, today: TodayPolicy): Today {
  const { total_cost, average_stock, stock_value, emissions, fill_rate, service_level, safety_stock } = plan;
  const below = `Today's reorder point is ${figure(-safety_stock)} below the mean demand until delivery`;
  // The model's stock is net of waiting customers, so it would earn a holding cost here, not pay one.
  if (!(average_stock > 0 && Number.isFinite(total_cost)))
    throw new InputError(`${below}, too far for the model to cost it.`);
  const misses = limitsOn(inputs, model)
    .filter(
      ({ input, output, kind }) => !honours(kind, inputs[input]!, Math.min(plan[output]!, 1e300), TYPED_PRECISION),
    )
    .map(({ input }) => `Today misses ${stated(inputs, input)}.`);
  const isBelow = safety_stock < -TYPED_PRECISION * Math.abs(today.reorder_point);
  const doubts = isBelow ? [`${below}, so the model understates today's stock, and its cost is rough.`] : [];
  return { ...today, total_cost, average_stock, stock_value, emissions, fill_rate, service_level, misses, doubts };
}

/**
 * Costs today's policy for an item whose `plan` has been found. Deliveries come the ordinary way. In B and L, the
 * other decisions are the plan's, since a list does not say what they are today. Throws where it cannot be costed.
 */
export function costToday(inputs: DraftInputs, model: AnyModel, plan: AnyPlan, today: TodayPolicy): Today {
  if (plan.planning_demand === 0) throw new InputError("There is no demand, so today's policy is not costed.");
  const tier = model === 'R' ? tierAt(inputs, today.order_quantity) : undefined;
  const scenario = scenarioOf(inputs, model, undefined, tier);
  return judged(inputs, model, planAt(scenario, policyOf(plan, model), today, plan.recycled_share), today);
}

/** The share of a network's demand, and so of its batch and its line, that one retailer's plan stands for. */
export function shareOfNetwork({ shipments, order_quantity, batch_size }: AnyPlan): number {
  return (shipments! * order_quantity) / batch_size!;
}

/** The same for a retailer of a network. The manufacturer keeps the plan's cycle, in the nearest number of deliveries. */
export function costTodayInNetwork(inputs: DraftInputs, model: Model, plan: AnyPlan, today: TodayPolicy): Today {
  const { scenario } = new Network([inputs], model).retailers[0]!;
  const share = shareOfNetwork(plan);
  const planned = { ...policyOf(plan, model as AnyModel), production_rate: share * plan.production_rate! };
  const shipments = Math.max(1, Math.round((share * plan.batch_size!) / today.order_quantity));
  const [before, own] = [planOf(scenario, planned), planAt(scenario, { ...planned, shipments }, today)];
  const whole = {
    ...own,
    production_rate: plan.production_rate,
    total_cost: plan.total_cost + own.total_cost - before.total_cost,
    emissions: plan.emissions + own.emissions - before.emissions,
  };
  return judged(inputs, model, whole, today);
}
