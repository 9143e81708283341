import { InputError } from '../model/errors';
import { type DraftInputs, type Inputs, optionsInForce } from '../model/inputs';
import type { AnyModel, Model } from '../model/models';
import { listOf } from '../model/wording';

/** Refuses what the workbook's formulas do not cover, since it would show another plan than the add-in's. */
export function computable(inputs: DraftInputs, model: AnyModel): { inputs: Inputs; model: Model } {
  const instead = 'copy the results of the formulas and paste them as values';
  if (model === 'R')
    throw new InputError(`A hand-off workbook cannot yet compute model R. To share the plan, ${instead}.`);
  const beyond = optionsInForce(inputs, model).filter(({ released }) => !released);
  if (beyond.length === 0) return { inputs: inputs as Inputs, model };
  throw new InputError(
    `A hand-off workbook cannot yet compute with ${listOf(beyond.map(({ label }) => label))}. Clear ${beyond.length > 1 ? 'them' : 'it'}, or ${instead}.`,
    beyond.map(({ name }) => name),
  );
}
