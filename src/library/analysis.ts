// The analyses as plain calls, for programs that have no spreadsheet to keep responsive.
import { type CostInterval, costRangeJob } from '../analysis/cost-range';
import { frontierJob, type FrontierPlan } from '../analysis/frontier';
import { breakevenJob, type SearchRange, seekJob } from '../analysis/seek';
import { sensitivityJob, type SensitivityPoint, type TornadoBar, tornadoJob } from '../analysis/sensitivity';
import { type Axis, byShipmentsJob, gridJob, sweepJob } from '../analysis/sweeps';
import type { Outcome } from '../analysis/varying';
import { withDefaults } from '../import/items/defaults';
import { validateModel } from '../model/checks/validation';
import { attempt, failed, type PlanningError } from '../model/errors';
import type { DraftInputs, InputName, InputsOf } from '../model/inputs';
import { withNotes } from '../model/issues';
import { finish } from '../model/job';
import type { AnyModel, FailureCase, Model } from '../model/models';
import type { NumericOutputName, OutputName, Plan } from '../model/outputs';
import type { Measure } from '../model/scenario';
import { portfolioJob, type PortfolioPlan } from '../planning/portfolio';
import { networkPlans } from '../solver/network';
import { solve } from '../solver/solve';

/** The optimum for each number of shipments from 1 to `count` (10). */
export function byShipments(inputs: InputsOf<Model>, model: Model, count?: number): Outcome[] {
  return finish(byShipmentsJob(inputs, model, count)) as Outcome[];
}

/** What the optimal policy costs at the two ends of each α-cut of demand. */
export function costRange<Of extends AnyModel>(
  inputs: InputsOf<Of>,
  model: Of,
  alphas?: readonly number[],
): (CostInterval | PlanningError)[] {
  return finish(costRangeJob(inputs, model, alphas));
}

/** The optimum at each value of one input. */
export function sweep<Of extends AnyModel>(inputs: InputsOf<Of>, model: Of, axis: Axis): Outcome<Of>[] {
  return finish(sweepJob(inputs, model, axis)) as Outcome<Of>[];
}

/** One output (the total cost) of the optimum, at each pair of values of two inputs. */
export function grid<Output extends OutputName = 'total_cost', Of extends AnyModel = AnyModel>(
  inputs: InputsOf<Of>,
  model: Of,
  rows: Axis,
  columns: Axis,
  output: Output = 'total_cost' as Output,
): (Plan[Output] | PlanningError)[][] {
  return finish(gridJob(inputs, model, rows, columns, output));
}

/** The optimum with each input changed by each step, a fraction. The defaults are those of the paper's Table 8, and in R the inputs that are on. */
export function sensitivity<Of extends AnyModel>(
  inputs: InputsOf<Of>,
  model: Of,
  names?: readonly InputName[],
  steps?: readonly number[],
): SensitivityPoint<Of>[] {
  return finish(sensitivityJob(inputs, model, names, steps));
}

/** How far an output (the total cost) swings as each input moves by `step` (0.1) either way, largest first. */
export function tornado<Of extends AnyModel>(
  inputs: InputsOf<Of>,
  model: Of,
  step?: number,
  output?: NumericOutputName,
): TornadoBar[] {
  return finish(tornadoJob(inputs, model, step, output));
}

/** The lowest value of an input at which an output of the optimum meets a target, or a NoSolutionError that says why none does. */
export function seek<Of extends AnyModel>(
  inputs: InputsOf<Of>,
  model: Of,
  output: NumericOutputName,
  target: number,
  range: SearchRange,
): number {
  return finish(seekJob(inputs, model, output, target, range));
}

/** The lowest value of an input at which discounting and investing cost the same, or a NoSolutionError that names the winner. */
export function breakeven(inputs: InputsOf<Model>, failureCase: FailureCase, range: SearchRange): number {
  return finish(breakevenJob(inputs, failureCase, range));
}

/** The cheapest plan that cuts emissions by at least each fraction (0, 0.05, … 0.5). */
export function frontier<Of extends AnyModel>(
  inputs: InputsOf<Of>,
  model: Of,
  cuts?: readonly number[],
): (FrontierPlan<Of> | PlanningError)[] {
  return finish(frontierJob(inputs, model, cuts)) as (FrontierPlan<Of> | PlanningError)[];
}

/** The optimum of each item. `defaults` gives the inputs that an item lacks. */
export function solveTable<Of extends AnyModel>(
  items: readonly DraftInputs[],
  model: Of,
  defaults: DraftInputs = {},
): Outcome<Of>[] {
  validateModel(model);
  return items.map((item) => attempt(() => solve(withDefaults(item, defaults, model) as InputsOf<Of>, model)));
}

/**
 * One manufacturer and one item: the cheapest common cycle, as a plan for each retailer. `defaults` gives the inputs that
 * a retailer lacks, such as the manufacturer's. Money and tonnes add up over the plans.
 */
export function network(retailers: readonly DraftInputs[], model: Model, defaults: DraftInputs = {}): Plan[] {
  const rows = retailers.map((retailer) => withDefaults(retailer, defaults, model));
  return finish(networkPlans(rows, model)).map(withNotes) as Plan[];
}

/** The cheapest plan for each item under one limit on their summed emissions or stock value. An item that fails is left out. */
export function portfolio<Of extends AnyModel>(
  items: readonly DraftInputs[],
  model: Of,
  measure: Measure,
  limit: number,
  defaults: DraftInputs = {},
): (PortfolioPlan<Of> | PlanningError)[] {
  const job = portfolioJob(
    items.map((item) => withDefaults(item, defaults, model)),
    model,
    measure,
    limit,
  );
  return finish(job).map((each) => (failed(each) ? each : withNotes(each))) as (PortfolioPlan<Of> | PlanningError)[];
}
