// The last step: whether what was read is all that a model needs, and what the notes say about it.
import { withOrderValue } from '../../model/buying-rules';
import { valueProblems } from '../../model/checks/validation';
import { InputError } from '../../model/errors';
import { type AnyInputName, hasStandIn, INPUT, type InputName, type Inputs, inputsNeededBy } from '../../model/inputs';
import { distinct, fault, type Issue, note, ofSeverity, type Position } from '../../model/issues';
import type { AnyModel } from '../../model/models';
import type { Locate } from '../cell';
import { inputDoubts } from '../doubts';
import type { InputSource } from '../figures';
import { needsPrice } from '../values/row-reader';
import type { Reading } from './read-inputs';

const MAX_LISTED = 8;

/** The inputs that a model needs, and that nothing gives or stands in for. */
export function lacking({ values, replaced, issues }: Reading, model: AnyModel): InputName[] {
  const absent = inputsNeededBy(model).filter(({ name }) => values[name] === undefined);
  if (absent.length === 0) return [];
  const elsewhere = [...replaced, ...ofSeverity(issues, 'error').flatMap(({ input }) => input ?? [])];
  const given = { ...values, ...Object.fromEntries(elsewhere.map((name) => [name, Infinity])) };
  return absent.map(({ name }) => name).filter((name) => given[name] === undefined && !hasStandIn(given, name));
}

/** What could not be read, as far as it matters to a model. */
export function unreadFor({ issues, values, replaced }: Reading, model: AnyModel): Issue[] {
  const hasPrice = values.unit_price || (replaced.includes('unit_price') && values.unit_price === undefined);
  return ofSeverity(issues, 'error').filter(
    (issue) =>
      (!issue.input || INPUT[issue.input].usedBy.includes(model) || INPUT[issue.input].onlyInOrders) &&
      !(hasPrice && needsPrice(issue)),
  );
}

/** The problems with labels and values that matter to a model. */
export function problemsFor(reading: Reading, model: AnyModel): Issue[] {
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
export function isUnreadable({ issues }: Reading): boolean {
  return issues.some(({ severity, cell, input }) => severity === 'error' && !cell && !input);
}

const firstFew = (issues: readonly Issue[]): Issue[] => distinct(issues).slice(0, MAX_LISTED);

/** What goes before a result's own notes. */
export function warningsOn({ issues }: Reading): Issue[] {
  return issues.length === 0 ? [] : firstFew(ofSeverity(issues, 'warning'));
}

/** What goes after them. */
export function notesOn({ issues, ignored, values }: Reading): Issue[] {
  const doubts = inputDoubts(values);
  if (issues.length + ignored.length === 0) return doubts;
  const unknown =
    ignored.length > 0
      ? [
          note(
            'unknown-labels',
            ignored.map(({ label }) => label),
          ),
        ]
      : [];
  return [...doubts, ...firstFew(ofSeverity(issues, 'doubt', 'note')), ...unknown];
}

const valuesFor = ({ values }: Reading, model: AnyModel): Inputs =>
  (model === 'R' ? withOrderValue(values) : values) as Inputs;

/** The inputs for a model, or one InputError that lists all that is wrong with the range. */
export function accept(reading: Reading, model: AnyModel, locate?: Locate, source: InputSource = 'range'): Inputs {
  const missing = isUnreadable(reading) ? [] : lacking(reading, model);
  const problems = problemsFor(reading, model);
  if (missing.length + problems.length === 0) return valuesFor(reading, model);

  const issues: Issue[] = problems
    .slice(0, MAX_LISTED)
    .map((issue) => ({ ...issue, where: issue.cell && locate?.(issue.cell) }));
  if (problems.length > MAX_LISTED) issues.push(fault('more-problems', problems.length - MAX_LISTED));
  if (missing.length > 0) {
    if (missing.length === inputsNeededBy(model).length && reading.columns.length + reading.replaced.length === 0)
      issues.push(fault('no-inputs-found'));
    issues.push(fault('lacks-inputs', model, missing, source), ...warningsOn(reading), ...notesOn(reading));
  }
  throw new InputError(issues, [...problems.flatMap(({ input }) => input ?? []), ...missing]);
}

/** The same, for a caller that solves at once: the solver validates the values, and once is enough. */
export function acceptForSolving(reading: Reading, model: AnyModel): Inputs {
  const complete = !reading.issues.some(({ severity }) => severity === 'error') && lacking(reading, model).length === 0;
  return complete ? valuesFor(reading, model) : accept(reading, model);
}
