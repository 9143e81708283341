import { failed, invalid, type PlanningError } from '../model/errors';
import { type DraftInputs, INPUT, type InputName, inputsNeededBy, NUMERIC_INPUTS } from '../model/inputs';
import { type Job, mapInSteps } from '../model/job';
import { LIMITS } from '../model/limits';
import type { AnyModel, Model } from '../model/models';
import type { AnyPlan, NumericOutputName } from '../model/outputs';
import { solve } from '../solver/solve';
import { keptInRange } from './kept-in-range';
import { type Outcome, validateNumericOutput, varying } from './varying';

/** The inputs and steps of the paper's Table 8. */
const DEFAULT_SENSITIVITY_INPUTS: readonly InputName[] = [
  'emission_price',
  'warranty_cost',
  'rework_idle_energy',
  'rework_unit_energy',
  'production_idle_energy',
  'production_unit_energy',
  'rework_cost',
];
export const DEFAULT_STEPS: readonly number[] = [-0.5, -0.25, 0.25, 0.5];
export const DEFAULT_TORNADO_STEP = 0.1;

function inputsOnInR(inputs: DraftInputs): InputName[] {
  return NUMERIC_INPUTS.filter(({ name, usedBy }) => usedBy.includes('R') && inputs[name]).map(({ name }) => name);
}

export function defaultSensitivityInputs(inputs: DraftInputs, model: AnyModel): readonly InputName[] {
  return model === 'R' ? inputsOnInR(inputs) : DEFAULT_SENSITIVITY_INPUTS;
}

export interface SensitivityPoint<Of extends AnyModel = Model> {
  readonly input: InputName;
  readonly step: number;
  readonly value: number;
  /** A fraction of the unchanged optimum's cost. */
  readonly cost_change: number | PlanningError;
  readonly outcome: Outcome<Of>;
}

/** A decision that is not fixed is stepped from its optimum, since steps from 0 would go nowhere. */
function currentValue(inputs: DraftInputs, optimum: AnyPlan, name: InputName): number {
  const fixes = LIMITS.find((limit) => limit.input === name && limit.kind === 'fix');
  return inputs[name] || (fixes ? (optimum[fixes.output] ?? 0) : 0);
}

function relativeChange(before: number, after: number): number {
  return after === before ? 0 : after / before - 1;
}

export function* sensitivityJob(
  inputs: DraftInputs,
  model: AnyModel,
  names: readonly InputName[] = defaultSensitivityInputs(inputs, model),
  steps: readonly number[] = DEFAULT_STEPS,
): Job<SensitivityPoint<AnyModel>[]> {
  const optimum = solve(inputs, model);
  const groups: SensitivityPoint<AnyModel>[][] = [];
  for (const input of names) {
    const solveAt = varying(inputs, model, [input]);
    const current = currentValue(inputs, optimum, input);
    groups.push(
      yield* mapInSteps(steps, (step) => {
        const stepped = current * (1 + step);
        const value = INPUT[input].range.whole && stepped > 0 ? Math.max(1, Math.round(stepped)) : stepped;
        const outcome = solveAt([value]);
        const change = failed(outcome) ? outcome : relativeChange(optimum.total_cost, outcome.total_cost);
        return { input, step, value, cost_change: change, outcome };
      }),
    );
  }
  return groups.flat();
}

export interface TornadoBar {
  readonly input: InputName;
  /** The output at the lower and at the higher input. */
  readonly low: number | PlanningError;
  readonly high: number | PlanningError;
  readonly swing: number | PlanningError;
}

export function* tornadoJob(
  inputs: DraftInputs,
  model: AnyModel,
  step: number = DEFAULT_TORNADO_STEP,
  output: NumericOutputName = 'total_cost',
): Job<TornadoBar[]> {
  if (!(step > 0 && step <= 1)) throw invalid('bad-step', step);
  validateNumericOutput(output, model, inputs);
  // Inputs that have no optimum are refused once, and not in every bar.
  solve(inputs, model);
  const moved =
    model === 'R' ? inputsOnInR(inputs) : inputsNeededBy(model).flatMap(({ name }) => (inputs[name] ? name : []));
  const bars = yield* mapInSteps(moved, (name): TornadoBar => {
    const solveAt = varying(inputs, model, [name]);
    const outputAt = (factor: number): number | PlanningError => {
      const outcome = solveAt([keptInRange(inputs, name, inputs[name]! * factor)]);
      return failed(outcome) ? outcome : outcome[output]!;
    };
    const low = outputAt(1 - step);
    const high = outputAt(1 + step);
    return { input: name, low, high, swing: failed(low) ? low : failed(high) ? high : Math.abs(high - low) };
  });
  const size = ({ swing }: TornadoBar): number => (failed(swing) ? -1 : swing);
  return bars.sort((first, second) => size(second) - size(first));
}
