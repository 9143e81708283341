import { withRuleNotes } from '../model/buying-rules';
import { type Checked, validateInputs } from '../model/checks/validation';
import type { DraftInputs, InputsOf } from '../model/inputs';
import { note, type WithIssues, withNotes } from '../model/issues';
import type { AnyModel } from '../model/models';
import { finishPlan, outOfScale } from '../model/notes';
import type { AnyPlan, PlanOf } from '../model/outputs';
import { planWithoutDemand, scenarioOfPlan } from '../model/plan';
import { type Scenario, scenarioOf } from '../model/scenario';
import { bindingLimits, capLimit, searchLimits } from './binding-limits';
import { optimumOf } from './optimum';
import { type Region, regionOf } from './region';

const TARGET_TOLERANCE = 1e-7;

/** Inputs that have passed every check, and so have an optimum. With no demand, there is no region to search. */
export interface Problem {
  readonly ordinary: Scenario;
  readonly region: Region | undefined;
  readonly checked: Checked;
}

export function problemOf(inputs: DraftInputs, model: AnyModel): Problem {
  const checked = validateInputs(inputs, model);
  const ordinary = scenarioOf(inputs, model);
  return { ordinary, region: model === 'R' && ordinary.given.D === 0 ? undefined : regionOf(ordinary), checked };
}

/** Rounding can swallow a safety stock that is tiny beside the demand. */
function keepsTargets({ min_service_level = 0, min_fill_rate = 0 }: DraftInputs, plan: AnyPlan): boolean {
  return (
    plan.service_level >= min_service_level - TARGET_TOLERANCE && plan.fill_rate >= min_fill_rate - TARGET_TOLERANCE
  );
}

/** A plan of this problem with its issues. Only of the optimum can they say that the cap rules a cheaper plan out. */
export function explained(
  { ordinary, region, checked }: Problem,
  plan: AnyPlan,
  isOptimum: boolean = true,
): WithIssues<AnyPlan> {
  if (!region) return { result: plan, issues: [note(ordinary.inputs.discontinued ? 'discontinued' : 'no-demand')] };
  const { inputs, model } = ordinary;
  const scenario = plan.delivery_option === 0 ? ordinary : scenarioOfPlan(inputs, model, plan);
  if (checked.extended && !keepsTargets(inputs, plan)) throw outOfScale();
  const limits = checked.extended ? bindingLimits(scenario, plan, region.quantity) : [];
  const issues = model === 'R' ? withRuleNotes(inputs, plan.order_quantity, limits) : limits;
  if (checked.extended && isOptimum) issues.push(...capLimit(ordinary, plan, region));
  return finishPlan(scenario, plan, searchLimits(inputs, plan, issues), checked);
}

/** The optimum, with its notes still as records. */
export function optimise(inputs: DraftInputs, model: AnyModel): WithIssues<AnyPlan> {
  const problem = problemOf(inputs, model);
  return explained(problem, problem.region ? optimumOf(problem.ordinary, problem.region) : planWithoutDemand(inputs));
}

/**
 * The cheapest policy under the limits, the targets and the carbon rules, with every output. It needs no starting guess.
 *
 * @throws InputError when an input is missing or not allowed, or the cost has no minimum.
 * @throws NoSolutionError when the limits contradict each other.
 * @example solve(example('6.1'), 'B1').total_cost // 75699.77
 * @example solve({ demand: 1000, ordering_cost: 10, retailer_holding_cost: 0.5 }, 'R').order_quantity // 200
 */
export function solve<Of extends AnyModel>(inputs: InputsOf<Of>, model: Of): PlanOf<Of>;
export function solve(inputs: DraftInputs, model: AnyModel): AnyPlan {
  return withNotes(optimise(inputs, model));
}
