import { deliveriesOf } from './choices/deliveries';
import { InputError } from './errors';
import { planningDemand } from './demand/fuzzy';
import type { DraftInputs, InputsOf } from './inputs';
import { honours, limitsOn, TYPED_PRECISION } from './limits';
import { type AnyModel, type Model, offersDiscount } from './models';
import { finishPlan } from './notes';
import { type AnyPlan, OUTPUT, type PlanOf } from './outputs';
import { type AnyPolicy, planWithoutDemand, planWithRecycling, type PolicyOf } from './plan';
import { tierAt } from './choices/prices';
import { stated } from './checks/rules';
import { scenarioOf } from './scenario';
import { validateUnitEmissions } from './checks/unit-emissions';
import { validateInputs } from './checks/validation';
import { figure } from './text';

type Requirement = readonly [label: string, value: number, allowed: boolean, range: string];

function chainRequirements(inputs: DraftInputs, model: Model, policy: AnyPolicy): Requirement[] {
  const { discount_or_lost_share: lever = NaN, production_rate: rate = NaN, shipments = NaN } = policy;
  const { lost_sale_cost: margin = 0, initial_lost_share: initial = 1 } = inputs;
  const demand = planningDemand(inputs);
  return [
    offersDiscount(model)
      ? ['Backorder discount', lever, lever >= 0 && lever <= margin, `from 0 to Lost sale cost, ${margin}`]
      : ['Lost share', lever, lever > 0 && lever <= initial, `more than 0 and at most Initial lost share, ${initial}`],
    ['Production rate', rate, honours('min', demand, rate), `at least the planning demand, ${figure(demand)}`],
    ['Shipments', shipments, Number.isInteger(shipments) && shipments >= 1, 'a whole number, 1 or more'],
  ];
}

function validatePolicy(inputs: DraftInputs, model: AnyModel, policy: AnyPolicy): void {
  const { order_quantity: quantity, safety_factor: factor } = policy;
  const requirements: Requirement[] = [
    ['Order quantity', quantity, quantity > 0, 'more than 0'],
    ['Safety factor', factor, factor >= 0, '0 or more'],
    ...(model === 'R' ? [] : chainRequirements(inputs, model, policy)),
  ];
  const messages = requirements
    .filter(([, value, allowed]) => !allowed || !Number.isFinite(value))
    .map(([label, value, , range]) => `${label} is ${value === 0 ? '0 or blank' : value}; it must be ${range}.`);
  if (messages.length > 0) throw new InputError(messages.join(' '));
}

function brokenLimits(inputs: DraftInputs, model: AnyModel, plan: AnyPlan): string[] {
  return limitsOn(inputs, model)
    .filter(({ input, output, kind }) => !honours(kind, inputs[input]!, plan[output]!, TYPED_PRECISION))
    .map(({ input, output }) => `${OUTPUT[output].label} (${figure(plan[output]!)}) breaks ${stated(inputs, input)}.`);
}

/**
 * The outputs of a given policy. An optional limit that it breaks is a note, not an error.
 * The way to deliver and the recycled share are the cheapest that keep the limits, or the cheapest of all where none do.
 */
export function cost<Of extends AnyModel>(inputs: InputsOf<Of>, model: Of, policy: PolicyOf<Of>): PlanOf<Of>;
export function cost(inputs: DraftInputs, model: AnyModel, policy: AnyPolicy): AnyPlan {
  const checked = validateInputs(inputs, model);
  if (planningDemand(inputs) === 0) return planWithoutDemand(inputs);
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
