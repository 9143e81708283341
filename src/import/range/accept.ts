// The last step: whether what was read is all that a model needs, and what the notes say about it.
import { InputError } from '../../model/errors';
import {
  type AnyInputName,
  hasStandIn,
  INPUT,
  type InputDefinition,
  type Inputs,
  inputsNeededBy,
} from '../../model/inputs';
import type { AnyModel } from '../../model/models';
import { NOTHING_TO_NOTE, withNotes } from '../../model/notes';
import type { Plan } from '../../model/outputs';
import { valueProblems } from '../../model/checks/validation';
import { listOf } from '../../model/text';
import { type Position, shown } from '../cell';
import { inputDoubts, orderDoubts } from '../doubts';
import type { Problem, Reading } from './read-inputs';

export { replacing } from '../arguments/changes';

const MAX_LISTED = 8;

/** Names a cell for a message, such as "B7" or "line 7". */
export type Locate = (cell: Position) => string;

/** The inputs that a model needs, and that nothing gives or stands in for. */
export function lacking({ values, replaced, problems }: Reading, model: AnyModel): InputDefinition[] {
  const absent = inputsNeededBy(model).filter(({ name }) => values[name] === undefined);
  if (absent.length === 0) return absent;
  const elsewhere = [...replaced, ...problems.flatMap(({ input }) => input ?? [])];
  const given = { ...values, ...Object.fromEntries(elsewhere.map((name) => [name, Infinity])) };
  return absent.filter(({ name }) => given[name] === undefined && !hasStandIn(given, name));
}

/** What could not be read, as far as it matters to a model. */
export function unreadFor({ problems, values, replaced }: Reading, model: AnyModel): Problem[] {
  return problems.filter(
    ({ input, unless }) =>
      (!input || INPUT[input].usedBy.includes(model)) &&
      !(unless && (values[unless] || (replaced.includes(unless) && values[unless] === undefined))),
  );
}

/** The problems with labels and values that matter to a model. */
export function problemsFor(reading: Reading, model: AnyModel): Problem[] {
  const { values, replaced, cells } = reading;
  const unread = unreadFor(reading, model);
  // An input that is set aside may yet stand in for one that is 0.
  const aside = replaced.filter((name) => values[name] === undefined);
  const standing = { ...values, ...Object.fromEntries(aside.map((name) => [name, Infinity])) };
  const refused = valueProblems(standing, model).filter(
    ({ input }) => !aside.includes(input) && !unread.some((problem) => problem.input === input),
  );
  const cellOf = (name: AnyInputName): Position | undefined => (replaced.includes(name) ? undefined : cells.get(name));
  return [...unread, ...refused.map((problem) => ({ ...problem, cell: cellOf(problem.input) }))];
}

/** Whether the range as a whole could not be read, so that no input can be called missing. */
export function isUnreadable(reading: Reading): boolean {
  return reading.problems.some(({ cell, input }) => !cell && !input);
}

export function ignoredNotes(labels: readonly string[]): string[] {
  if (labels.length === 0) return [];
  const more = labels.length > MAX_LISTED ? [`${labels.length - MAX_LISTED} more`] : [];
  return [`Ignored, as no input has that name: ${listOf([...labels.slice(0, MAX_LISTED).map(shown), ...more])}.`];
}

export function messagesOf(problems: readonly Pick<Problem, 'message'>[]): string[] {
  return [...new Set(problems.map(({ message }) => message))].slice(0, MAX_LISTED);
}

/** What the notes say about a range, besides its warnings. */
export function notesOn({ notes, ignored, values }: Reading): string[] {
  const doubts = inputDoubts(values);
  if (notes.length + ignored.length + doubts.length === 0) return [];
  return [...messagesOf(doubts), ...messagesOf(notes), ...ignoredNotes(ignored.map(({ label }) => label))];
}

/** The inputs for a model, or one InputError that lists all that is wrong with the range. */
export function accept(reading: Reading, model: AnyModel, locate?: Locate, place: string = 'a row'): Inputs {
  const missing = isUnreadable(reading) ? [] : lacking(reading, model);
  const problems = problemsFor(reading, model);
  if (missing.length + problems.length === 0) return reading.values as Inputs;

  const messages = problems
    .slice(0, MAX_LISTED)
    .map(({ message, cell }) => (locate && cell ? `${locate(cell)}: ${message}` : message));
  if (problems.length > MAX_LISTED)
    messages.push(`There are ${problems.length - MAX_LISTED} more problems; SSCM.CHECK lists them all.`);
  if (missing.length > 0) {
    if (missing.length === inputsNeededBy(model).length && reading.columns.length + reading.replaced.length === 0)
      messages.push('No inputs were found; select their labels together with their values.');
    const named = ({ name, label }: InputDefinition): string =>
      model === 'R' && name === 'retailer_holding_cost' ? `${label} (or Holding rate, with Unit price)` : label;
    messages.push(`Model ${model} needs ${place} for ${listOf(missing.map(named))}.`);
    messages.push(...messagesOf(reading.warnings), ...notesOn(reading));
  }
  const names = [...problems.flatMap(({ input }) => input ?? []), ...missing.map(({ name }) => name)];
  throw new InputError(messages.join(' '), names);
}

/** The same, for a caller that solves at once: the solver validates the values, and once is enough. */
export function acceptForSolving(reading: Reading, model: AnyModel): Inputs {
  const complete = reading.problems.length === 0 && lacking(reading, model).length === 0;
  return complete ? (reading.values as Inputs) : accept(reading, model);
}

/** Puts warnings before a result's own notes, and other notes and any doubts about its order after them. */
export function withReadingNotes<Result extends Pick<Plan, 'notes'>>(
  result: Result,
  warnings: readonly string[],
  notes: readonly string[],
): string {
  const noted = withNotes(result.notes, [...orderDoubts(result), ...notes]);
  return warnings.length === 0 ? noted : [...warnings, ...(noted === NOTHING_TO_NOTE ? [] : [noted])].join(' ');
}

/** Adds what there is to say about the range to a result's notes. */
export function noting<Result extends Pick<Plan, 'notes'>>(reading: Reading, result: Result): Result {
  const warnings = reading.warnings.length === 0 ? [] : messagesOf(reading.warnings);
  const notes = withReadingNotes(result, warnings, notesOn(reading));
  return notes === result.notes ? result : { ...result, notes };
}
