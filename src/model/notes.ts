import { failureCoefficients } from './cost';
import { InputError } from './errors';
import type { Inputs } from './inputs';
import type { Model } from './models';
import type { Plan } from './outputs';
import { figure, listOf } from './wording';

const NOTHING_TO_NOTE = 'OK';

/** Adds sentences to a plan's notes. */
export function withNotes(notes: string, more: readonly string[]): string {
  if (more.length === 0) return notes || NOTHING_TO_NOTE;
  return (notes === NOTHING_TO_NOTE || notes === '' ? more : [notes, ...more]).join(' ');
}

/** Where the plan lies outside what the model describes well. */
function validityWarnings(inputs: Inputs, model: Model, plan: Plan): string[] {
  const warnings: string[] = [];
  const { production_rate: rate, planning_demand: demand } = plan;
  if (rate <= demand) warnings.push('The production rate equals demand, so the line has no slack.');
  const goodOutput = rate * (1 - plan.defect_rate);
  if (goodOutput <= demand) {
    warnings.push(
      `Good output (${figure(Math.max(0, goodOutput))} units/year) does not exceed demand (${figure(demand)}), as the model assumes.`,
    );
  }
  const { linear, quadratic } = failureCoefficients(inputs, model);
  if ((linear + quadratic * rate) * plan.batch_size > 1) {
    warnings.push('More than one failure is expected per batch, so the short-run formula overstates defects.');
  }
  if (plan.fill_rate < 0.5) warnings.push('The worst-case fill rate is under 50%, where the model is unreliable.');
  return warnings;
}

export function outOfScale(): InputError {
  return new InputError('The inputs are too large or too small to calculate with. Check their units and exponents.');
}

/** Completes a plan's notes, and refuses a plan that overflowed. `zeros` is what validateInputs returned. */
export function finishPlan(
  inputs: Inputs,
  model: Model,
  plan: Plan,
  limitNotes: string[],
  zeros: readonly string[],
): Plan {
  if (!Number.isFinite(plan.total_cost + plan.reorder_point + plan.batch_size + plan.fill_rate)) throw outOfScale();
  const notes = limitNotes.concat(validityWarnings(inputs, model, plan));
  if (zeros.length > 0) notes.push(`${listOf(zeros)} ${zeros.length > 1 ? 'are' : 'is'} 0 or blank.`);
  plan.notes = withNotes('', notes);
  return plan;
}
