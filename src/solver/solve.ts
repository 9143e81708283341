import { planOf } from '../model/cost';
import type { Inputs } from '../model/inputs';
import type { Model } from '../model/models';
import { finishPlan } from '../model/notes';
import type { Plan } from '../model/outputs';
import { validateInputs } from '../model/validation';
import { bindingLimits } from './binding-limits';
import { type Region, regionOf } from './region';
import { ShipmentSearch } from './shipment-search';

function optimum(inputs: Inputs, model: Model, region: Region): Plan {
  return planOf(inputs, model, new ShipmentSearch(inputs, model, region).run());
}

/**
 * The cheapest policy under the limits and carbon rules, with every output. It needs no starting guess.
 *
 * @throws InputError when an input is missing or not allowed, or the cost has no minimum.
 * @throws NoSolutionError when the limits contradict each other.
 * @example solve(example('6.1'), 'B1').total_cost // 75699.77
 */
export function solve(inputs: Inputs, model: Model): Plan {
  const { zeros } = validateInputs(inputs, model);
  const region = regionOf(inputs);
  const plan = optimum(inputs, model, region);
  const uncappedCost = (): number => optimum({ ...inputs, max_emissions: 0 }, model, region).total_cost;
  return finishPlan(inputs, model, plan, bindingLimits(inputs, plan, region, uncappedCost), zeros);
}
