import { attempt, failed, type PlanningError } from '../model/errors';
import type { InputsOf } from '../model/inputs';
import { type Model, MODELS, rivalOf } from '../model/models';
import { solve } from '../solver/solve';
import type { Outcome } from './varying';

export interface Comparison {
  readonly outcome: Outcome;
  /** The other strategy's cost in the same failure case, less this one's. */
  readonly saving: number | PlanningError;
}

/** Compares the four models, however each is solved. Throws where none can be. */
export function compareBy(solveModel: (model: Model) => Outcome): Record<Model, Comparison> {
  const outcomes = Object.fromEntries(MODELS.map((model) => [model, solveModel(model)])) as Record<Model, Outcome>;
  if (failed(outcomes.B1) && Object.values(outcomes).every(failed)) throw outcomes.B1;
  const entries = MODELS.map((model) => {
    const outcome = outcomes[model];
    const rival = outcomes[rivalOf(model)];
    const saving = failed(outcome) ? outcome : failed(rival) ? rival : rival.total_cost - outcome.total_cost;
    return [model, { outcome, saving }];
  });
  return Object.fromEntries(entries) as Record<Model, Comparison>;
}

/** The optimum of all four models, and what each strategy saves over the other on the same line. */
export function compare(inputs: InputsOf<Model>): Record<Model, Comparison> {
  return compareBy((model) => attempt(() => solve(inputs, model)));
}
