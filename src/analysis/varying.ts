import { validateInputsBesides } from '../model/checks/validation';
import { attempt, invalid, type PlanningError } from '../model/errors';
import { type DraftInputs, draftOf, type InputName } from '../model/inputs';
import type { AnyModel, Model } from '../model/models';
import { type OutputName, type PlanOf, validateOutputs } from '../model/outputs';
import { solve } from '../solver/solve';

/** One point of an analysis: its optimum, or why it has none. */
export type Outcome<Of extends AnyModel = Model> = PlanOf<Of> | PlanningError;

/**
 * Returns a function that solves with new values for the named inputs.
 * A fault in any other input would spoil every point alike, so it is thrown at once.
 */
export function varying(
  inputs: DraftInputs,
  model: AnyModel,
  names: readonly InputName[],
): (values: readonly number[]) => Outcome<AnyModel> {
  validateInputsBesides(inputs, model, names);
  const draft = draftOf(inputs);
  return (values) => {
    names.forEach((name, index) => (draft[name] = values[index]));
    return attempt(() => solve(draft, model));
  };
}

export function validateNumericOutput(output: OutputName, model: AnyModel, inputs: DraftInputs): void {
  validateOutputs([output], model);
  if (output === 'notes') throw invalid('output-is-notes');
  if (output === 'order_now' && inputs.on_hand === undefined) throw invalid('output-needs-stock').about('on_hand');
}
