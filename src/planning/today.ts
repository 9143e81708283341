// What the order quantity and reorder point in use today come to, by the same cost as the plan's.
import type { TodayPolicy } from '../import/items/policy';
import { tierAt } from '../model/choices/prices';
import { attempt, failed, invalid, PlanningError } from '../model/errors';
import type { DraftInputs } from '../model/inputs';
import { doubt, type Issue, note, stated } from '../model/issues';
import { honours, limitsOn, TYPED_PRECISION } from '../model/limits';
import type { AnyModel, Model } from '../model/models';
import type { AnyPlan } from '../model/outputs';
import { type AnyPolicy, planOf, policyOf } from '../model/plan';
import { type Scenario, scenarioOf, varianceOver } from '../model/scenario';
import { Network } from '../solver/network/network';
import type { ListPlan, PlanRow } from './list';

export interface Today extends TodayPolicy {
  readonly total_cost: number;
  readonly average_stock: number;
  readonly stock_value: number;
  readonly emissions: number;
  readonly fill_rate: number;
  readonly service_level: number;
  /** The targets and limits that it misses. It may cost less than the plan by missing them. */
  readonly misses: readonly Issue[];
  /** Why its figures are rough. */
  readonly doubts: readonly Issue[];
}

/** Certain demand is the limit of a tiny deviation, which lets a safety factor stand for any reorder point. */
const VANISHING = 1e-12;

/** The outputs of a policy that is given by its reorder point, whose safety factor may be negative. */
function planAt(base: Scenario, others: Partial<AnyPolicy>, today: TodayPolicy, recycled?: number): AnyPlan {
  const { order_quantity, reorder_point } = today;
  if (!(order_quantity > 0 && Number.isFinite(order_quantity + reorder_point)))
    throw invalid('bad-order-today', order_quantity);
  const at = (scenario: Scenario, safety_factor: number): AnyPlan =>
    planOf(scenario, { ...others, order_quantity, safety_factor }, recycled);
  const { lead_time: leadTime, reorder_point: mean } = at(base, 0);
  const safetyStock = reorder_point - mean;
  if (varianceOver(base, leadTime) > 0) {
    const deviation = Math.sqrt(varianceOver(base, leadTime));
    if (reorder_point <= 0 && base.distribution === 'gamma') return atOrBelowZero(base, at, mean, deviation, today);
    return at(base, safetyStock / deviation);
  }
  const deviation = VANISHING * (Math.abs(safetyStock) || 1);
  const inputs = { ...base.inputs, demand_std_dev: 0, lead_time_std_dev: deviation / base.given.D };
  const plan = at({ ...base, inputs, distribution: 'normal' }, safetyStock / deviation);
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
  if (reorder_point < 0) throw invalid('today-below-zero');
  return { ...at(scenario, (-mean * (1 - VANISHING)) / deviation), service_level: 0 };
}

function judged(inputs: DraftInputs, model: AnyModel, plan: AnyPlan, today: TodayPolicy): Today {
  const { total_cost, average_stock, stock_value, emissions, fill_rate, service_level, safety_stock } = plan;
  // The model's stock is net of waiting customers, so it would earn a holding cost here, not pay one.
  if (!(average_stock > 0 && Number.isFinite(total_cost))) throw invalid('today-too-low', -safety_stock);
  const misses = limitsOn(inputs, model)
    .filter(
      ({ input, output, kind }) => !honours(kind, inputs[input]!, Math.min(plan[output]!, 1e300), TYPED_PRECISION),
    )
    .map(({ input }) => note('today-misses', stated(inputs, input)));
  const isBelow = safety_stock < -TYPED_PRECISION * Math.abs(today.reorder_point);
  const doubts = isBelow ? [doubt('today-rough', -safety_stock)] : [];
  return { ...today, total_cost, average_stock, stock_value, emissions, fill_rate, service_level, misses, doubts };
}

/**
 * Costs today's policy for an item whose `plan` has been found. Deliveries come the ordinary way. In B and L, the
 * other decisions are the plan's, since a list does not say what they are today. Throws where it cannot be costed.
 */
export function costToday(inputs: DraftInputs, model: AnyModel, plan: AnyPlan, today: TodayPolicy): Today {
  if (plan.planning_demand === 0) throw invalid('today-without-demand');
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

/** What the policy that a planned row has today comes to, or why it cannot be costed. Undefined where it has none. */
export function todayOf(
  { dataset, kind }: ListPlan,
  index: number,
  { item, plan }: PlanRow,
): Today | PlanningError | undefined {
  const policy = failed(plan) ? plan : dataset.today(index);
  if (!policy || failed(policy)) return policy;
  const cost = kind.kind === 'network' ? costTodayInNetwork : costToday;
  return attempt(() => cost(item.inputs as DraftInputs, dataset.model as Model, plan as AnyPlan, policy));
}
