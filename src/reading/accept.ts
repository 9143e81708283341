import { InputError } from '../model/errors';
import {
  type DraftInputs,
  draftOf,
  INPUT,
  type InputDefinition,
  type AnyInputName,
  type Inputs,
  inputsNeededBy,
} from '../model/inputs';
import type { Model } from '../model/models';
import { withNotes } from '../model/notes';
import type { Plan } from '../model/outputs';
import { valueProblems } from '../model/validation';
import { listOf } from '../model/wording';
import { type Position, shown } from './cell';
import type { Problem, Reading } from './read-inputs';

const MAX_LISTED = 8;

/** Names a cell for a message, such as "B7" or "line 7". */
export type Locate = (cell: Position) => string;

/** The inputs that a model needs, and that have no label in the range. */
export function lacking(reading: Reading, model: Model): InputDefinition[] {
  return inputsNeededBy(model).filter(({ name }) => !reading.cells.has(name));
}

/** The problems with labels and values that matter to a model. */
export function problemsFor(reading: Reading, model: Model): Problem[] {
  const unread = reading.problems.filter(({ input }) => !input || INPUT[input].models.includes(model));
  const refused = valueProblems(reading.values, model).filter(
    ({ input }) => !unread.some((problem) => problem.input === input),
  );
  return [...unread, ...refused.map((problem) => ({ ...problem, cell: reading.cells.get(problem.input) }))];
}

/** Whether the range as a whole could not be read, so that no input can be called missing. */
export function isUnreadable(reading: Reading): boolean {
  return reading.problems.some(({ cell }) => !cell);
}

export function ignoredNotes(labels: readonly string[]): string[] {
  if (labels.length === 0) return [];
  const more = labels.length > MAX_LISTED ? [`${labels.length - MAX_LISTED} more`] : [];
  return [`Ignored, as no input has that name: ${listOf([...labels.slice(0, MAX_LISTED).map(shown), ...more])}.`];
}

/** The reading with some inputs changed. Changing one to undefined sets it aside: its values will come from elsewhere. */
export function replacing(reading: Reading, changes: DraftInputs): Reading {
  const names = Object.keys(changes) as AnyInputName[];
  if (names.length === 0) return reading;
  const values = Object.assign(draftOf(reading.values), changes);
  const cells = new Map(reading.cells);
  for (const name of names) cells.set(name, undefined);
  return {
    ...reading,
    values,
    cells,
    problems: reading.problems.filter(({ input }) => !input || !names.includes(input)),
  };
}

/** The inputs for a model, or one InputError that lists all that is wrong with the range. */
export function accept(reading: Reading, model: Model, locate?: Locate, place: string = 'a row'): Inputs {
  const missing = isUnreadable(reading) ? [] : lacking(reading, model);
  const problems = problemsFor(reading, model);
  if (missing.length + problems.length === 0) return reading.values as Inputs;

  const messages = problems
    .slice(0, MAX_LISTED)
    .map(({ message, cell }) => (locate && cell ? `${locate(cell)}: ${message}` : message));
  if (problems.length > MAX_LISTED)
    messages.push(`There are ${problems.length - MAX_LISTED} more problems; SSCM.CHECK lists them all.`);
  if (missing.length > 0) {
    if (missing.length === inputsNeededBy(model).length)
      messages.push('No inputs were found; select their labels together with their values.');
    messages.push(`Model ${model} needs ${place} for ${listOf(missing.map((input) => input.label))}.`);
    messages.push(...ignoredNotes(reading.ignored.map(({ label }) => label)));
  }
  const names = [...problems.flatMap(({ input }) => input ?? []), ...missing.map(({ name }) => name)];
  throw new InputError(messages.join(' '), names);
}

/** Adds the range's ignored rows to a result's notes. */
export function noting<Result extends Pick<Plan, 'notes'>>(reading: Reading, result: Result): Result {
  if (reading.ignored.length === 0) return result;
  return { ...result, notes: withNotes(result.notes, ignoredNotes(reading.ignored.map(({ label }) => label))) };
}
