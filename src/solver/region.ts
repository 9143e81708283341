import { deliveriesOf } from '../model/choices/deliveries';
import { RULES } from '../model/checks/rules';
import { cleanestRate, validateUnitEmissions } from '../model/checks/unit-emissions';
import { attempt, failed, InputError, invalid, NoSolutionError, type PlanningError, unsolvable } from '../model/errors';
import type { DraftInputs, InputName } from '../model/inputs';
import { MAX_SHIPMENTS } from '../model/inputs/ranges';
import { stated } from '../model/issues';
import { honours } from '../model/limits';
import type { AnyModel } from '../model/models';
import type { Interval } from '../model/numbers';
import type { OutputName } from '../model/outputs';
import { type Scenario, scenarioOf } from '../model/scenario';
import { validateCap } from './cap';
import { wholePacks } from './packs';
import { validateShortagesMatter } from './shortages';

/** What the limits leave of each decision. With packs, both ends of `quantity` are whole numbers of them. */
export interface Region {
  readonly quantity: Interval;
  readonly pack: number;
  readonly rate: Interval;
  readonly shipments: Interval;
}

/** R's one shipment, and a rate that nothing in R depends on. */
const ONE: Interval = { low: 1, high: 1 };

function narrowed(low: number, high: number, min: number = 0, max: number = 0, fix: number = 0): Interval {
  return { low: Math.max(low, min, fix), high: Math.min(high, max || Infinity, fix || Infinity) };
}

/** `demand` is given where the need to keep up with it is part of the conflict. */
function conflict(
  inputs: DraftInputs,
  decision: OutputName,
  candidates: readonly InputName[],
  demand?: number,
): NoSolutionError {
  const names = candidates.filter((name) => inputs[name]);
  return unsolvable(
    'limits-conflict',
    decision,
    names.map((name) => stated(inputs, name)),
    demand,
  ).about(...names);
}

function shrinking(model: AnyModel): InputError {
  const others = model === 'R' ? [] : (['setup_cost', 'fixed_transport_cost'] as const);
  return invalid('orders-shrink', model).about('ordering_cost', ...others, 'min_order_quantity');
}

export function quantities({ inputs, model, given }: Scenario): Interval {
  const { low, high } = narrowed(
    0,
    Infinity,
    inputs.min_order_quantity,
    inputs.max_order_quantity,
    inputs.fix_order_quantity,
  );
  const orders = wholePacks(inputs.order_multiple ?? 0, low, high);
  if (!orders)
    throw conflict(inputs, 'order_quantity', [
      'fix_order_quantity',
      'min_order_quantity',
      'max_order_quantity',
      'order_multiple',
    ]);
  if (orders.low > 0 || inputs.ordering_cost !== 0) return orders;
  const perOrder = given.T + (model === 'R' ? 0 : given.Av) + given.Ec * given.delivery_emissions;
  if (deliveriesOf(inputs).some(({ cost, freight }) => perOrder + cost + given.Ec * freight.perVehicle === 0))
    throw shrinking(model);
  return orders;
}

export function rates({ inputs, model, given: { D: demand } }: Scenario): Interval {
  if (model === 'R') return ONE;
  const { low, high } = narrowed(
    demand,
    Infinity,
    inputs.min_production_rate,
    inputs.max_production_rate,
    inputs.fix_production_rate,
  );
  if (!honours('min', low, high)) {
    const limits = ['fix_production_rate', 'min_production_rate', 'max_production_rate'] as const;
    throw conflict(inputs, 'production_rate', limits, high < demand ? demand : undefined);
  }
  if (high === Infinity && inputs.production_wear_cost === 0)
    throw invalid('line-speeds-up').about('production_wear_cost', 'max_production_rate');
  return { low, high: Math.max(low, high) };
}

export function shipmentCounts({ inputs, model }: Scenario): Interval {
  if (model === 'R') return ONE;
  const shipments = narrowed(1, MAX_SHIPMENTS, inputs.min_shipments, inputs.max_shipments, inputs.fix_shipments);
  if (shipments.low > shipments.high) {
    throw conflict(inputs, 'shipments', ['fix_shipments', 'min_shipments', 'max_shipments']);
  }
  return shipments;
}

/** The decisions that the limits allow. Refuses limits that contradict each other, and a cost with no minimum. */
export function regionOf(scenario: Scenario): Region {
  const { inputs, model } = scenario;
  const pack = inputs.order_multiple ?? 0;
  const region = { quantity: quantities(scenario), pack, rate: rates(scenario), shipments: shipmentCounts(scenario) };
  if (model === 'R') validateShortagesMatter(scenario);
  else if (inputs.emission_rate_linear || inputs.recycling_emission_saving)
    validateUnitEmissions(inputs, cleanestRate(inputs, region.rate));
  if (inputs.max_emissions) validateCap(scenario, inputs.max_emissions, region);
  return region;
}

/** Every refusal of inputs that are each allowed, where a solve would stop at the first. */
export function limitProblems(inputs: DraftInputs, model: AnyModel): PlanningError[] {
  const refusals = (checks: (() => unknown)[]): PlanningError[] => checks.map((check) => attempt(check)).filter(failed);
  const [demand, ...others] = RULES.map((rule) => () => rule(inputs, model));
  const unreadable = refusals([demand!]);
  if (unreadable.length > 0) return unreadable;
  const scenario = scenarioOf(inputs, model);
  if (scenario.given.D === 0) return refusals(others);
  const problems = refusals([...others, ...[quantities, rates, shipmentCounts].map((part) => () => part(scenario))]);
  return problems.length > 0 ? problems : refusals([() => regionOf(scenario)]);
}
