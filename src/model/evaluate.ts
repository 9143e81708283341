import { planOf, type Policy, speedEmissions } from './cost';
import { InputError } from './errors';
import { planningDemand } from './fuzzy';
import { INPUT, type Inputs } from './inputs';
import { honours, LIMITS, ROUNDING } from './limits';
import { type Model, offersDiscount } from './models';
import { finishPlan } from './notes';
import { OUTPUT, type Plan } from './outputs';
import { validateInputs } from './validation';
import { figure } from './wording';

/** A policy copied from a result at fewer digits should not be reported as breaking a limit. */
const TYPED_PRECISION = 1e-9;

function validatePolicy(inputs: Inputs, model: Model, policy: Policy): void {
  const { order_quantity, safety_factor, discount_or_lost_share: lever, production_rate, shipments } = policy;
  const { lost_sale_cost: margin, initial_lost_share = 1 } = inputs;
  const demand = planningDemand(inputs);
  const rules: [label: string, value: number, allowed: boolean, range: string][] = [
    ['Order quantity', order_quantity, order_quantity > 0, 'more than 0'],
    ['Safety factor', safety_factor, safety_factor >= 0, '0 or more'],
    offersDiscount(model)
      ? ['Backorder discount', lever, lever >= 0 && lever <= margin, `from 0 to Lost sale cost, ${margin}`]
      : [
          'Lost share',
          lever,
          lever > 0 && lever <= initial_lost_share,
          `more than 0 and at most Initial lost share, ${initial_lost_share}`,
        ],
    [
      'Production rate',
      production_rate,
      honours('min', demand, production_rate),
      `at least the planning demand, ${figure(demand)}`,
    ],
    ['Shipments', shipments, Number.isInteger(shipments) && shipments >= 1, 'a whole number, 1 or more'],
  ];
  const messages = rules
    .filter(([, value, allowed]) => !allowed || !Number.isFinite(value))
    .map(([label, value, , range]) => `${label} is ${value === 0 ? '0 or blank' : value}; it must be ${range}.`);
  if (messages.length > 0) throw new InputError(messages.join(' '));
}

/** Refuses speed-dependent emissions that are negative at this rate. An infinite rate means that they fall without end. */
export function validateSpeedEmissions(inputs: Inputs, rate: number): void {
  if (speedEmissions(inputs, rate) >= -ROUNDING * (inputs.emission_base ?? 0)) return;
  const where = Number.isFinite(rate) ? `at a production rate of ${figure(rate)}` : 'at high production rates';
  throw new InputError(
    `Emission base, Emission rate linear and Emission rate quadratic give negative emissions ${where}. Change them, or limit the rate with Min production rate or Max production rate.`,
    ['emission_base', 'emission_rate_linear', 'emission_rate_quadratic'],
  );
}

/** The outputs of a given policy. An optional limit that it breaks is a note, not an error. */
export function cost(inputs: Inputs, model: Model, policy: Policy): Plan {
  const { zeros } = validateInputs(inputs, model);
  validatePolicy(inputs, model, policy);
  validateSpeedEmissions(inputs, policy.production_rate);
  const plan = planOf(inputs, model, policy);
  const broken = LIMITS.flatMap(({ input, output, kind }) => {
    const bound = inputs[input];
    if (!bound || honours(kind, bound, plan[output], TYPED_PRECISION)) return [];
    return `${OUTPUT[output].label} (${figure(plan[output])}) breaks ${INPUT[input].label} (${figure(bound)}).`;
  });
  return finishPlan(inputs, model, plan, broken, zeros);
}
