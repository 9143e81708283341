import type { DraftInputs, InputsOf } from '../model/inputs';
import type { AnyModel } from '../model/models';
import { finishPlan } from '../model/notes';
import type { AnyPlan, PlanOf } from '../model/outputs';
import { planWithoutDemand } from '../model/plan';
import { scenarioOf } from '../model/scenario';
import { validateInputs } from '../model/validation';
import { bindingLimits, searchLimits } from './binding-limits';
import { optimumOf } from './optimum';
import { regionOf } from './region';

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
  const checked = validateInputs(inputs, model);
  const ordinary = scenarioOf(inputs, model);
  if (model === 'R' && ordinary.given.D === 0) return planWithoutDemand(inputs);
  const region = regionOf(ordinary);
  const { scenario, plan } = optimumOf(ordinary, region);
  const uncappedCost = (): number =>
    optimumOf(scenarioOf({ ...inputs, max_emissions: 0 }, model), region).plan.total_cost;
  const notes = checked.extended ? bindingLimits(scenario, plan, region, uncappedCost) : [];
  return finishPlan(scenario, plan, searchLimits(inputs, plan, notes), checked);
}
