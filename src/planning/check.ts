// CHECK for one model's inputs.
import { inputDoubts } from '../import/doubts';
import { isUnreadable, lacking, problemsFor } from '../import/range/accept';
import type { Reading } from '../import/range/read-inputs';
import { attempt, failed, PlanningError } from '../model/errors';
import { type AnyInputName, draftOf, hasStandIn, INPUT, inputsNeededBy, PAPER_INPUTS } from '../model/inputs';
import { distinct, fault, type Issue, note, ofSeverity, type Position } from '../model/issues';
import { type AnyModel, MODELS } from '../model/models';
import { orderDoubts } from '../model/notes';
import { limitProblems } from '../solver/region';
import { solve } from '../solver/solve';

export interface Finding {
  /** "OK" says how something is read. */
  readonly severity: 'Error' | 'Warning' | 'OK';
  /** The label of the input concerned, or "" for the range as a whole. */
  readonly input: string;
  readonly issues: readonly Issue[];
  readonly cell?: Position;
}

const DEMAND: readonly AnyInputName[] = ['demand', 'demand_spread_below', 'demand_spread_above'];

/** Conflicts between limits, as far as the inputs behind them could be read. */
function conflicts(reading: Reading, model: AnyModel, faulty: ReadonlySet<AnyInputName>): Issue[] {
  if (DEMAND.some((name) => faulty.has(name))) return [];
  const sound = draftOf(reading.values);
  for (const name of faulty) sound[name] = undefined;
  return limitProblems(sound, model)
    .filter(({ inputs }) => !inputs.some((name) => faulty.has(name)))
    .flatMap(issuesOf);
}

const issuesOf = ({ issues, inputs: [input] }: PlanningError): Issue[] => issues.map((issue) => ({ ...issue, input }));

function zerosIn({ values }: Reading, models: readonly AnyModel[], faulty: ReadonlySet<AnyInputName>): Issue[] {
  return PAPER_INPUTS.filter(
    ({ name }) =>
      values[name] === 0 &&
      !faulty.has(name) &&
      !hasStandIn(values, name) &&
      models.some((each) => inputsNeededBy(each).includes(INPUT[name])),
  ).map(({ name }) => ({ ...note('inputs-zero', [name]), input: name }));
}

/** Every problem of a range at once, errors first. With no model, the range is checked for the paper's four. */
export function check(reading: Reading, model?: AnyModel): Finding[] {
  const finding = (issue: Issue): Finding => ({
    severity: issue.severity === 'error' ? 'Error' : 'Warning',
    input: issue.input ? INPUT[issue.input].label : '',
    issues: [issue],
    cell: issue.cell ?? (issue.input && reading.cells.get(issue.input)),
  });
  const models: readonly [AnyModel, ...AnyModel[]] = model ? [model] : MODELS;
  const errors = distinct(models.flatMap((each) => problemsFor(reading, each)));
  if (isUnreadable(reading)) return errors.map(finding);
  for (const input of new Set(models.flatMap((each) => lacking(reading, each))))
    errors.push({ ...fault('lacks-row', input), input });
  const faulty = new Set(errors.flatMap(({ input }) => input ?? []));
  errors.push(...conflicts(reading, models[0], faulty));

  const warnings = [
    ...ofSeverity(reading.issues, 'warning'),
    ...inputDoubts(reading.values),
    ...zerosIn(reading, models, faulty),
    ...ofSeverity(reading.issues, 'doubt', 'note'),
  ];
  if (errors.length === 0) {
    const plan = attempt(() => solve(reading.values, models[0]));
    if (!failed(plan)) warnings.push(...orderDoubts(plan));
    else if (model) errors.push(...issuesOf(plan));
  }
  const unknown = reading.ignored.map(({ label, cell }) => ({
    ...finding(note('unknown-label', label)),
    input: label.slice(0, 200),
    cell,
  }));
  return [...errors.map(finding), ...warnings.map(finding), ...unknown];
}
