import { alphaCut, demandPoints } from '../model/demand/fuzzy';
import { attempt, type PlanningError } from '../model/errors';
import type { DraftInputs } from '../model/inputs';
import { doubt, notesOf } from '../model/issues';
import { type Job, mapInSteps } from '../model/job';
import type { AnyModel } from '../model/models';
import { recosted } from '../model/plan';
import { solve } from '../solver/solve';

export const DEFAULT_ALPHAS: readonly number[] = [0, 0.25, 0.5, 0.75, 1];

export interface CostInterval {
  readonly demand_low: number;
  readonly demand_high: number;
  readonly cost_low: number;
  readonly cost_high: number;
  readonly notes: string;
}

/** What the optimum would cost at each end of the demand's α-cuts (equations 44 to 47). */
export function costRangeJob(
  inputs: DraftInputs,
  model: AnyModel,
  alphas: readonly number[] = DEFAULT_ALPHAS,
): Job<(CostInterval | PlanningError)[]> {
  const plan = solve(inputs, model);
  const costAt = (demand: number): number => recosted(inputs, model, plan, demand).total_cost;
  return mapInSteps(alphas, (alpha) =>
    attempt(() => {
      const [low, high] = alphaCut(demandPoints(inputs), alpha);
      const rate = plan.production_rate ?? Infinity;
      const notes = notesOf(high > rate ? [doubt('demand-exceeds-rate', high, rate)] : []);
      return { demand_low: low, demand_high: high, cost_low: costAt(low), cost_high: costAt(high), notes };
    }),
  );
}
