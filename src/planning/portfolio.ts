import { validateModel } from '../model/checks/validation';
import { attempt, failed, invalid, type PlanningError, unsolvable } from '../model/errors';
import type { DraftInputs } from '../model/inputs';
import { note, type WithIssues } from '../model/issues';
import { type Job, mapInSteps } from '../model/job';
import type { AnyModel, Model } from '../model/models';
import type { AnyPlan, PlanOf } from '../model/outputs';
import { planWithoutDemand, recosted } from '../model/plan';
import { type Measure, MEASURES, withShadowPrice } from '../model/scenario';
import { optimumOf } from '../solver/optimum';
import { explained, type Problem, problemOf } from '../solver/solve';
import { type Choice, shareLimit } from './shared-limit';

export type PortfolioPlan<Of extends AnyModel = Model> = PlanOf<Of> & {
  /** What the last tonne, or the last of the budget, is worth in a year. It is no cost, and is the same in every row. */
  readonly shadow_price: number;
  /** No plan that keeps the limit can save more than this, over all items. */
  readonly gap: number;
};

interface Candidate extends Choice {
  readonly plan: AnyPlan;
}

function validateLimit(measure: Measure, limit: number): void {
  if (!MEASURES.includes(measure)) throw invalid('unknown-measure', String(measure));
  if (!(limit > 0 && limit < Infinity)) throw invalid('bad-limit', limit);
}

/** The item's own optimum when each unit of the measure costs `price` more. */
function candidateAt({ ordinary, region }: Problem, measure: Measure, price: number): Candidate {
  const plan = region
    ? optimumOf(withShadowPrice(ordinary, measure, price), region)
    : planWithoutDemand(ordinary.inputs);
  return { plan, amount: plan[measure], cost: plan.total_cost - price * plan[measure] };
}

function validatedItem(inputs: DraftInputs, model: AnyModel, measure: Measure): { problem: Problem; free: Candidate } {
  const problem = problemOf(inputs, model);
  if (measure === 'stock_value' && !inputs.unit_price) throw invalid('budget-needs-price').about('unit_price');
  const free = candidateAt(problem, measure, 0);
  // Throws where the plan has overflowed, so that it cannot spoil the sum.
  explained(problem, free.plan, false);
  return { problem, free };
}

/** The cheapest plans of a list of items under one limit on their sum. An item that fails is left out of it. */
export function* portfolioJob(
  items: readonly (DraftInputs | PlanningError)[],
  model: AnyModel,
  measure: Measure,
  limit: number,
): Job<(WithIssues<PortfolioPlan<AnyModel>> | PlanningError)[]> {
  validateModel(model);
  validateLimit(measure, limit);
  const entries = yield* mapInSteps(items, (item) =>
    failed(item) ? item : attempt(() => validatedItem(item, model, measure)),
  );
  const sound = entries.flatMap((entry) => (failed(entry) ? [] : entry));
  const shared = yield* shareLimit(
    sound.map(({ problem, free }) => ({ free, at: (price: number) => candidateAt(problem, measure, price) })),
    limit,
  );
  if (!shared.kept) throw unsolvable('limit-unreachable', measure, limit, shared.least, shared.price);

  const left = entries.length - sound.length;
  const notes = left > 0 ? [note('left-out-of-limit', left)] : [];
  let place = 0;
  return yield* mapInSteps(entries, (entry) => {
    if (failed(entry)) return entry;
    const { problem } = entry;
    const { inputs } = problem.ordinary;
    const { result, issues } = explained(
      problem,
      recosted(inputs, model, shared.choices[place++]!.plan),
      shared.price === 0,
    );
    return {
      result: Object.assign(result, { shadow_price: shared.price, gap: shared.gap }),
      issues: [...issues, ...notes],
    };
  });
}
