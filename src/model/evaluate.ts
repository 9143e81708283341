import { validateUnitEmissions } from './checks/unit-emissions';
import { validateInputs } from './checks/validation';
import { deliveriesOf } from './choices/deliveries';
import { tierAt } from './choices/prices';
import { planningDemand } from './demand/fuzzy';
import { InputError } from './errors';
import type { DraftInputs, InputsOf } from './inputs';
import { fault, type Figures, type Issue, note, stated, type WithIssues, withNotes } from './issues';
import { honours, limitsOn, TYPED_PRECISION } from './limits';
import { type AnyModel, type Model, offersDiscount } from './models';
import { finishPlan } from './notes';
import type { AnyPlan, PlanOf } from './outputs';
import { type AnyPolicy, planWithoutDemand, planWithRecycling, type PolicyOf } from './plan';
import { scenarioOf } from './scenario';

/** `bound` is the figure that the decision is held to, where there is one. */
type Requirement = readonly [
  decision: Figures<'decision-not-allowed'>[0],
  value: number,
  allowed: boolean,
  bound?: number,
];

function chainRequirements(inputs: DraftInputs, model: Model, policy: AnyPolicy): Requirement[] {
  const { discount_or_lost_share: chosen = NaN, production_rate: rate = NaN, shipments = NaN } = policy;
  const { lost_sale_cost: margin = 0, initial_lost_share: initial = 1 } = inputs;
  const demand = planningDemand(inputs);
  return [
    offersDiscount(model)
      ? ['backorder_discount', chosen, chosen >= 0 && chosen <= margin, margin]
      : ['lost_share', chosen, chosen > 0 && chosen <= initial, initial],
    ['production_rate', rate, honours('min', demand, rate), demand],
    ['shipments', shipments, Number.isInteger(shipments) && shipments >= 1],
  ];
}

function validatePolicy(inputs: DraftInputs, model: AnyModel, policy: AnyPolicy): void {
  const { order_quantity: quantity, safety_factor: factor } = policy;
  const requirements: Requirement[] = [
    ['order_quantity', quantity, quantity > 0],
    ['safety_factor', factor, factor >= 0],
    ...(model === 'R' ? [] : chainRequirements(inputs, model, policy)),
  ];
  const faults = requirements
    .filter(([, value, allowed]) => !allowed || !Number.isFinite(value))
    .map(([decision, value, , bound = 0]) => fault('decision-not-allowed', decision, value, bound));
  if (faults.length > 0) throw new InputError(faults);
}

function brokenLimits(inputs: DraftInputs, model: AnyModel, plan: AnyPlan): Issue[] {
  return limitsOn(inputs, model)
    .filter(({ input, output, kind }) => !honours(kind, inputs[input]!, plan[output]!, TYPED_PRECISION))
    .map(({ input, output }) => note('limit-broken', [output, plan[output]!], stated(inputs, input)));
}

/**
 * The outputs of a given policy. An optional limit that it breaks is a note, not an error.
 * The way to deliver and the recycled share are the cheapest that keep the limits, or the cheapest of all where none do.
 */
export function cost<Of extends AnyModel>(inputs: InputsOf<Of>, model: Of, policy: PolicyOf<Of>): PlanOf<Of>;
export function cost(inputs: DraftInputs, model: AnyModel, policy: AnyPolicy): AnyPlan {
  return withNotes(costWithIssues(inputs, model, policy));
}

/** The same, with its notes still as records. */
export function costWithIssues(inputs: DraftInputs, model: AnyModel, policy: AnyPolicy): WithIssues<AnyPlan> {
  const checked = validateInputs(inputs, model);
  if (planningDemand(inputs) === 0) return { result: planWithoutDemand(inputs), issues: [note('no-demand')] };
  validatePolicy(inputs, model, policy);
  if (model !== 'R') validateUnitEmissions(inputs, policy.production_rate!);
  const tier = model === 'R' ? tierAt(inputs, policy.order_quantity) : undefined;
  const caps = inputs.max_emissions ? [Infinity, inputs.max_emissions] : [Infinity];
  const choices = deliveriesOf(inputs).flatMap((delivery) => {
    const scenario = scenarioOf(inputs, model, delivery, tier);
    const plans = caps.map((cap) => planWithRecycling(scenario, policy, cap));
    return plans.map((plan) => ({ scenario, plan, broken: brokenLimits(inputs, model, plan) }));
  });
  const keeping = choices.filter(({ broken }) => broken.length === 0);
  const { scenario, plan, broken } = (keeping.length > 0 ? keeping : choices).reduce((best, choice) =>
    choice.plan.total_cost < best.plan.total_cost ? choice : best,
  );
  return finishPlan(scenario, plan, broken, checked);
}
