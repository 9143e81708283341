import { failed, invalid, type PlanningError } from '../model/errors';
import type { DraftInputs } from '../model/inputs';
import { type Job, mapInSteps } from '../model/job';
import type { AnyModel, Model } from '../model/models';
import type { PlanOf } from '../model/outputs';
import { solve } from '../solver/solve';
import { varying } from './varying';

export const DEFAULT_CUTS: readonly number[] = Array.from({ length: 11 }, (_, index) => index / 20);

export type FrontierPlan<Of extends AnyModel = Model> = PlanOf<Of> & {
  readonly extra_cost: number;
  /** Extra cost over tonnes avoided, and 0 where none are. */
  readonly cost_per_tonne: number;
};

export function frontierJob(
  inputs: DraftInputs,
  model: AnyModel,
  cuts: readonly number[] = DEFAULT_CUTS,
): Job<(FrontierPlan<AnyModel> | PlanningError)[]> {
  const uncut = solve(inputs, model);
  const solveUnder = varying(inputs, model, ['max_emissions']);
  return mapInSteps(cuts, (cut) => {
    if (!(cut >= 0 && cut < 1)) return invalid('bad-cut', cut);
    const outcome = cut * uncut.emissions > 0 ? solveUnder([uncut.emissions * (1 - cut)]) : uncut;
    if (failed(outcome)) return outcome;
    const extra = Math.max(0, outcome.total_cost - uncut.total_cost);
    const avoided = uncut.emissions - outcome.emissions;
    return { ...outcome, extra_cost: extra, cost_per_tonne: avoided > 0 ? extra / avoided : 0 };
  });
}
