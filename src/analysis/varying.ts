import { attempt, InputError, type PlanningError } from '../model/errors';
import { type DraftInputs, draftOf, type InputName, type Inputs } from '../model/inputs';
import type { Model } from '../model/models';
import { OUTPUTS, type OutputName, type Plan } from '../model/outputs';
import { validateInputsBesides } from '../model/validation';
import { solve } from '../solver/solve';

/** One point of an analysis: its optimum, or why it has none. */
export type Outcome = Plan | PlanningError;

/**
 * Returns a function that solves with new values for the named inputs.
 * A fault in any other input would spoil every point alike, so it is thrown at once.
 */
export function varying(
  inputs: DraftInputs,
  model: Model,
  names: readonly InputName[],
): (values: readonly number[]) => Outcome {
  validateInputsBesides(inputs, model, names);
  const draft = draftOf(inputs);
  return (values) => {
    names.forEach((name, index) => (draft[name] = values[index]));
    return attempt(() => solve(draft as Inputs, model));
  };
}

export function validateOutput(output: OutputName, kind: 'any' | 'numeric'): void {
  if (!OUTPUTS.some(({ name }) => name === output)) throw new InputError(`There is no output named "${output}".`);
  if (kind === 'numeric' && output === 'notes')
    throw new InputError('The output is Notes; it must be a number, such as Total cost.');
}
