import { attempt, failed, InputError, NoSolutionError, type PlanningError } from '../model/errors';
import type { DraftInputs } from '../model/inputs';
import type { AnyModel, Model } from '../model/models';
import { withNotes } from '../model/notes';
import { type AnyPlan, OUTPUT, type PlanOf } from '../model/outputs';
import { planWithoutDemand, replanned } from '../model/plan';
import { type Measure, MEASURES, withShadowPrice } from '../model/scenario';
import { validateModel } from '../model/checks/validation';
import { figure } from '../model/text';
import { optimumOf } from '../solver/optimum';
import { noted, type Problem, problemOf } from '../solver/solve';
import { type Job, mapInSteps } from '../model/job';
import { type Choice, shareLimit } from './shared-limit';

export type PortfolioPlan<Of extends AnyModel = Model> = PlanOf<Of> & {
  /** What the last tonne, or the last of the budget, is worth in a year. It is no cost, and is the same in every row. */
  readonly shadow_price: number;
  /** No plan that keeps the limit can save more than this, over all items. */
  readonly gap: number;
};

interface Pick extends Choice {
  readonly plan: AnyPlan;
}

function validateLimit(measure: Measure, limit: number): void {
  if (!MEASURES.includes(measure))
    throw new InputError(`The measure is "${measure}"; it must be "emissions" or "stock_value".`);
  if (!(limit > 0 && limit < Infinity))
    throw new InputError(`The limit is ${limit || '0 or blank'}; it must be more than 0.`);
}

/** The item's own optimum when each unit of the measure costs `price` more. */
function pickAt({ ordinary, region }: Problem, measure: Measure, price: number): Pick {
  const plan = region
    ? optimumOf(withShadowPrice(ordinary, measure, price), region)
    : planWithoutDemand(ordinary.inputs);
  return { plan, amount: plan[measure], cost: plan.total_cost - price * plan[measure] };
}

function admitted(inputs: DraftInputs, model: AnyModel, measure: Measure): { problem: Problem; free: Pick } {
  const problem = problemOf(inputs, model);
  if (measure === 'stock_value' && !inputs.unit_price)
    throw new InputError('Unit price is 0 or blank; a budget for stock needs it.', ['unit_price']);
  const free = pickAt(problem, measure, 0);
  noted(problem, free.plan, false);
  return { problem, free };
}

/** The cheapest plans of a list of items under one limit on their sum. An item that fails is left out of it. */
export function* portfolioJob(
  items: readonly (DraftInputs | PlanningError)[],
  model: AnyModel,
  measure: Measure,
  limit: number,
): Job<(PortfolioPlan<AnyModel> | PlanningError)[]> {
  validateModel(model);
  validateLimit(measure, limit);
  const entries = yield* mapInSteps(items, (item) =>
    failed(item) ? item : attempt(() => admitted(item, model, measure)),
  );
  const sound = entries.flatMap((entry) => (failed(entry) ? [] : entry));
  const shared = yield* shareLimit(
    sound.map(({ problem, free }) => ({ free, at: (price: number) => pickAt(problem, measure, price) })),
    limit,
  );
  const { label, unit } = OUTPUT[measure];
  if (!shared.kept) {
    throw new NoSolutionError(
      `The limit of ${figure(limit)} on ${label} cannot be met: the least reached is ${figure(shared.least)}${unit === '$' ? '' : ` ${unit}`}, at a shadow price of ${figure(shared.price)}.`,
    );
  }

  const left = entries.length - sound.length;
  const notes =
    left > 0
      ? [`${left} ${left > 1 ? 'items have errors, and are' : 'item has an error, and is'} left out of the limit.`]
      : [];
  let place = 0;
  return yield* mapInSteps(entries, (entry) => {
    if (failed(entry)) return entry;
    const { problem } = entry;
    const { inputs } = problem.ordinary;
    const plan = noted(problem, replanned(inputs, model, shared.choices[place++]!.plan), shared.price === 0);
    return Object.assign(plan, { notes: withNotes(plan.notes, notes), shadow_price: shared.price, gap: shared.gap });
  });
}
