import { chainPlan, reorderPlan } from './cost/generated';
import { deliveriesOf } from './choices/deliveries';
import { GammaDemand } from './demand/gamma';
import { NORMAL, type StandardDemand, WORST_CASE } from './demand/standard';
import type { DraftInputs } from './inputs';
import { ROUNDING } from './limits';
import { type AnyModel, type Model, offersDiscount } from './models';
import { type AnyPlan, outputsOf, type PlanOf, type ReorderPlan } from './outputs';
import { tierAt } from './choices/prices';
import { Recycling } from './choices/recycling';
import { leadTimePerUnit, type Scenario, scenarioOf, varianceOver } from './scenario';
import { Strategy } from './choices/strategy';

/** The two decisions of model R. */
export interface ReorderPolicy {
  readonly order_quantity: number;
  readonly safety_factor: number;
}

/** The five decisions of the paper. */
export interface Policy extends ReorderPolicy {
  /** The backorder discount πx in the B models, the lost share ρ in the L models. */
  readonly discount_or_lost_share: number;
  readonly production_rate: number;
  readonly shipments: number;
}

export type AnyPolicy = ReorderPolicy & Partial<Policy>;
export type PolicyOf<Of extends AnyModel> = [Of] extends [Model] ? Policy : AnyPolicy;

export function standardDemandOf({ distribution }: Scenario): StandardDemand {
  return distribution === 'worst case' ? WORST_CASE : NORMAL;
}

/** S and the service level. */
function serviceOf(scenario: Scenario, policy: ReorderPolicy, deviation: number): { S: number; service: number } {
  const { order_quantity: quantity, safety_factor: factor } = policy;
  const { D, delay, Rv } = scenario.given;
  if (deviation === 0 || (D === 0 && scenario.distribution === 'gamma')) return { S: 0, service: 1 };
  if (scenario.distribution === 'gamma') {
    const gamma = new GammaDemand(D, delay, Rv, deviation);
    const level = gamma.mean + factor * deviation;
    return { S: gamma.cycle(level, quantity).shortage, service: 1 - gamma.stockouts(quantity)(level).value };
  }
  const standard = standardDemandOf(scenario);
  return { S: deviation * standard.shortage(factor), service: standard.serviceLevel(factor) };
}

/** The units in the fewest whole orders that lift stock on hand and on order above the reorder point. */
function orderNow({ on_hand: onHand, on_order: onOrder = 0 }: DraftInputs, plan: AnyPlan): number | '' {
  if (onHand === undefined) return '';
  const lacking = plan.reorder_point * (1 + ROUNDING) - (onHand + onOrder);
  return lacking < 0 || plan.order_quantity === 0
    ? 0
    : plan.order_quantity * (Math.floor(lacking / plan.order_quantity) + 1);
}

/** Every output of a policy. Nothing is checked, and the notes are left empty. */
export function planOf(scenario: Scenario, policy: AnyPolicy, recycledShare: number = 0): AnyPlan {
  const { inputs, model, given } = scenario;
  const { order_quantity: Q, safety_factor: k, production_rate: P = Infinity, shipments: n = 1 } = policy;
  const strategy = new Strategy(inputs, model);
  const discountOrShare = model === 'R' ? strategy.initialLostShare : policy.discount_or_lost_share!;
  const ρ = strategy.lostShare(discountOrShare);
  const L = given.delay + Q * leadTimePerUnit(scenario, P);
  const s = Math.sqrt(varianceOver(scenario, L));
  const { S, service } = serviceOf(scenario, policy, s);
  const πx = strategy.discounts ? discountOrShare : 0;
  const c = strategy.unitCost(discountOrShare, ρ);
  const symbols = { Q, n, P, k, L, s, S, service, πx, ρ, c, invested: strategy.invested(ρ), θ: recycledShare };
  const plan = model === 'R' ? reorderPlan(given, symbols) : chainPlan(given, symbols);
  plan.order_now = orderNow(inputs, plan);
  return plan;
}

/** The same, with the best recycled share that keeps emissions under `cap`, or comes nearest to it. */
export function planWithRecycling(scenario: Scenario, policy: AnyPolicy, cap: number): AnyPlan {
  const plain = planOf(scenario, policy);
  if (scenario.model === 'R' || !scenario.inputs.max_recycled_share) return plain;
  return planOf(scenario, policy, new Recycling(scenario).bestShare(plain.emissions, cap));
}

/** R's plan where there is no demand. The notes are left empty. */
export function planWithoutDemand(inputs: DraftInputs): ReorderPlan {
  const zeros = Object.fromEntries(outputsOf('R').map((name) => [name, 0])) as unknown as ReorderPlan;
  return { ...zeros, service_level: 1, fill_rate: 1, order_now: orderNow(inputs, zeros), notes: '' };
}

/** The decisions that a plan was made of. */
export function policyOf<Of extends AnyModel>(plan: PlanOf<Of>, model: Of): PolicyOf<Of>;
export function policyOf(plan: AnyPlan, model: AnyModel): AnyPolicy {
  const { order_quantity, safety_factor, production_rate, shipments } = plan;
  if (model === 'R') return { order_quantity, safety_factor };
  const discount_or_lost_share = offersDiscount(model) ? plan.backorder_discount : plan.lost_share;
  return { order_quantity, safety_factor, discount_or_lost_share, production_rate, shipments };
}

/** The scenario that a plan chose. */
export function scenarioOfPlan(inputs: DraftInputs, model: AnyModel, plan: AnyPlan, demand?: number): Scenario {
  const delivery = deliveriesOf(inputs).find(({ option }) => option === plan.delivery_option);
  return scenarioOf(inputs, model, delivery, model === 'R' ? tierAt(inputs, plan.order_quantity) : undefined, demand);
}

/** What a plan's decisions come to under these inputs, and perhaps at another demand than D̂. */
export function recosted(inputs: DraftInputs, model: AnyModel, plan: AnyPlan, demand?: number): AnyPlan {
  if (plan.order_quantity === 0) return plan;
  return planOf(scenarioOfPlan(inputs, model, plan, demand), policyOf(plan, model), plan.recycled_share);
}
