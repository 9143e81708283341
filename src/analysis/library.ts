// The analyses as plain calls, for programs that have no spreadsheet to keep responsive.
import { attempt, type PlanningError } from '../model/errors';
import { type DraftInputs, draftOf, type InputName, type Inputs } from '../model/inputs';
import type { FailureCase, Model } from '../model/models';
import type { NumericOutputName, OutputName, Plan } from '../model/outputs';
import { validateModel } from '../model/validation';
import { solve } from '../solver/solve';
import { type CostInterval, costRangeJob } from './cost-range';
import { frontierJob, type FrontierPlan } from './frontier';
import { finish } from './job';
import { breakevenJob, type SearchRange, seekJob } from './seek';
import { sensitivityJob, type SensitivityPoint, type TornadoBar, tornadoJob } from './sensitivity';
import { type Axis, byShipmentsJob, gridJob, sweepJob } from './sweeps';
import type { Outcome } from './varying';

/** The optimum for each number of shipments from 1 to `count` (10). */
export function byShipments(inputs: Inputs, model: Model, count?: number): Outcome[] {
  return finish(byShipmentsJob(inputs, model, count));
}

/** What the optimal policy costs at the two ends of each α-cut of demand. */
export function costRange(inputs: Inputs, model: Model, alphas?: readonly number[]): (CostInterval | PlanningError)[] {
  return finish(costRangeJob(inputs, model, alphas));
}

/** The optimum at each value of one input. */
export function sweep(inputs: Inputs, model: Model, axis: Axis): Outcome[] {
  return finish(sweepJob(inputs, model, axis));
}

/** One output (the total cost) of the optimum, at each pair of values of two inputs. */
export function grid<Output extends OutputName = 'total_cost'>(
  inputs: Inputs,
  model: Model,
  rows: Axis,
  columns: Axis,
  output: Output = 'total_cost' as Output,
): (Plan[Output] | PlanningError)[][] {
  return finish(gridJob(inputs, model, rows, columns, output));
}

/** The optimum with each input changed by each step, a fraction. The defaults are those of the paper's Table 8. */
export function sensitivity(
  inputs: Inputs,
  model: Model,
  names?: readonly InputName[],
  steps?: readonly number[],
): SensitivityPoint[] {
  return finish(sensitivityJob(inputs, model, names, steps));
}

/** How far an output (the total cost) swings as each input moves by `step` (0.1) either way, largest first. */
export function tornado(inputs: Inputs, model: Model, step?: number, output?: NumericOutputName): TornadoBar[] {
  return finish(tornadoJob(inputs, model, step, output));
}

/** The lowest value of an input at which an output of the optimum meets a target, or a NoSolutionError that says why none does. */
export function seek(
  inputs: Inputs,
  model: Model,
  output: NumericOutputName,
  target: number,
  range: SearchRange,
): number {
  return finish(seekJob(inputs, model, output, target, range));
}

/** The lowest value of an input at which discounting and investing cost the same, or a NoSolutionError that names the winner. */
export function breakeven(inputs: Inputs, failureCase: FailureCase, range: SearchRange): number {
  return finish(breakevenJob(inputs, failureCase, range));
}

/** The cheapest plan that cuts emissions by at least each fraction (0, 0.05, … 0.5). */
export function frontier(inputs: Inputs, model: Model, cuts?: readonly number[]): (FrontierPlan | PlanningError)[] {
  return finish(frontierJob(inputs, model, cuts));
}

/** The optimum of each item. `defaults` gives the inputs that an item lacks. */
export function solveTable(items: readonly DraftInputs[], model: Model, defaults: DraftInputs = {}): Outcome[] {
  validateModel(model);
  return items.map((item) => {
    const own = Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined));
    return attempt(() => solve(Object.assign(draftOf(defaults), own) as Inputs, model));
  });
}
