import type { Outcome } from '../analysis/varying';
import { attempt, failed, InputError } from '../model/errors';
import type { AnyModel } from '../model/models';
import { solve } from '../solver/solve';
import { withReadingNotes } from '../import/range/accept';
import type { Item } from './item-table';

/** An item's plan, with the notes on how it was read; or why it has none. */
export function solveItem({ inputs, warnings, notes }: Item, model: AnyModel): Outcome<AnyModel> {
  if (failed(inputs)) return inputs;
  const plan = attempt(() => solve(inputs, model));
  if (!failed(plan)) plan.notes = withReadingNotes(plan, warnings, notes);
  else if (warnings.length > 0 && plan instanceof InputError)
    return new InputError([...warnings, plan.message].join(' '), plan.inputs);
  return plan;
}
