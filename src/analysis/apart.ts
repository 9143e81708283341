import { EXPRESS_OPTIONS } from '../model/choices/deliveries';
import { attempt, failed, invalid, NoSolutionError } from '../model/errors';
import type { DraftInputs, InputsOf } from '../model/inputs';
import { because, fault, note, notesOf, withNotes } from '../model/issues';
import type { AnyModel, Model } from '../model/models';
import { clamp, type Interval } from '../model/numbers';
import type { Plan } from '../model/outputs';
import { moneyOf, UNCERTAINTY, without } from '../model/parties';
import { scenarioOf } from '../model/scenario';
import { validateCap } from '../solver/cap';
import { optimumOf } from '../solver/optimum';
import { ReducedCost } from '../solver/reduced-cost';
import type { Region } from '../solver/region';
import { explained, problemOf, solve } from '../solver/solve';

/** What planning together is worth. Rebates are per unit, from the manufacturer to the retailer. */
export interface Cooperation {
  readonly apart: Plan;
  readonly together: Plan;
  /** The total cost apart, less that together. */
  readonly gain: number;
  /** At this the retailer breaks even. */
  readonly least_rebate: number;
  /** At this the manufacturer breaks even. */
  readonly greatest_rebate: number;
  /** At this each gets half of the gain. */
  readonly even_rebate: number;
  /** "OK", or what to know about the gain and the rebates. */
  readonly notes: string;
}

const EXPRESS = EXPRESS_OPTIONS.flatMap(({ delay, cost, unitCost, emissions, mode, distance }) => [
  delay,
  cost,
  unitCost,
  emissions,
  mode,
  distance,
]);
const NOT_THE_RETAILERS = [...moneyOf('manufacturer'), 'max_emissions' as const];
/** The holding cost stays, as a search needs one. At a given order it is a constant. */
const NOT_THE_MANUFACTURERS = [
  ...moneyOf('retailer').filter((name) => name !== 'retailer_holding_cost'),
  ...UNCERTAINTY,
];

function only(value: number): Interval {
  return { low: value, high: value };
}

/** The retailer expects one shipment to a batch, at the rate that is cheapest to run. */
function retailersOrder(inputs: DraftInputs, model: Model, region: Region): number {
  const scenario = scenarioOf(without(inputs, NOT_THE_RETAILERS), model);
  if (region.quantity.low === 0 && new ReducedCost(scenario).ordering(1) === 0)
    throw invalid('lone-orders-shrink').about('ordering_cost', 'fixed_transport_cost', 'min_order_quantity');
  const { a1, wp, a2 } = scenarioOf(inputs, model).given;
  const rate = clamp(Math.sqrt((a1 + wp) / a2), region.rate.low, region.rate.high);
  return optimumOf(scenario, { ...region, rate: only(rate), shipments: only(1) }).order_quantity;
}

function plannedApart(given: DraftInputs, model: Model): Plan {
  const problem = problemOf(without(given, EXPRESS), model);
  const { inputs } = problem.ordinary;
  const order = retailersOrder(inputs, model, problem.region!);
  const region = { ...problem.region!, quantity: only(order), pack: 0 };
  const overCap = inputs.max_emissions && attempt(() => validateCap(problem.ordinary, inputs.max_emissions!, region));
  if (failed(overCap))
    throw new NoSolutionError([because(fault('lone-order-over-cap', order), overCap.issues)], overCap.inputs);
  const line = optimumOf(scenarioOf(without(inputs, NOT_THE_MANUFACTURERS), model), region) as Plan;
  const settled = { ...region, rate: only(line.production_rate), shipments: only(line.shipments) };
  return withNotes(explained(problem, optimumOf(problem.ordinary, settled), false)) as Plan;
}

/** What each side pays when it plans alone and when they plan together, and the rebates that share the gain. */
export function apart(inputs: InputsOf<Model>, model: Model): Cooperation;
export function apart(inputs: DraftInputs, model: AnyModel): Cooperation;
export function apart(inputs: DraftInputs, model: AnyModel): Cooperation {
  if (model === 'R') throw invalid('needs-manufacturer', 'apart');
  const together = solve(inputs as InputsOf<Model>, model);
  const alone = plannedApart(inputs, model);
  // Planning apart is one of the plans that planning together chooses from, so less than 0 is rounding.
  const gain = Math.max(0, alone.total_cost - together.total_cost);
  const least = (together.retailer_cost - alone.retailer_cost) / together.planning_demand;
  const greatest = least + gain / together.planning_demand;
  const issues = [
    least < 0 ? note('negative-rebate') : [],
    inputs.fixed_transport_cost ? note('gain-from-transport') : [],
  ].flat();
  return {
    apart: alone,
    together,
    gain,
    least_rebate: least,
    greatest_rebate: greatest,
    even_rebate: (least + greatest) / 2,
    notes: notesOf(issues),
  };
}
