import { attempt, failed } from '../model/errors';
import { type AnyInputName, draftOf, hasStandIn, INPUT, inputsNeededBy, PAPER_INPUTS } from '../model/inputs';
import { type AnyModel, MODELS } from '../model/models';
import { listOf } from '../model/text';
import { limitProblems } from '../solver/region';
import { solve } from '../solver/solve';
import { isUnreadable, lacking, problemsFor } from '../import/range/accept';
import { type Position, shown } from '../import/cell';
import { inputDoubts, orderDoubts } from '../import/doubts';
import type { Problem, Reading } from '../import/range/read-inputs';

export interface Finding {
  readonly severity: 'Error' | 'Warning';
  /** The label of the input concerned, or "" for the range as a whole. */
  readonly input: string;
  readonly message: string;
  readonly cell?: Position;
}

const DEMAND: readonly AnyInputName[] = ['demand', 'demand_spread_below', 'demand_spread_above'];

function finding(severity: Finding['severity'], { input, message, cell }: Problem, reading: Reading): Finding {
  return {
    severity,
    input: input ? INPUT[input].label : '',
    message,
    cell: cell ?? (input && reading.cells.get(input)),
  };
}

/** Conflicts between limits, as far as the inputs behind them could be read. */
function conflicts(reading: Reading, model: AnyModel, faulty: ReadonlySet<AnyInputName>): Problem[] {
  if (DEMAND.some((name) => faulty.has(name))) return [];
  const sound = draftOf(reading.values);
  for (const name of faulty) sound[name] = undefined;
  return limitProblems(sound, model)
    .filter(({ inputs }) => !inputs.some((name) => faulty.has(name)))
    .map(({ message, inputs: [input] }) => ({ message, input }));
}

function missingFrom(reading: Reading, models: readonly AnyModel[]): Problem[] {
  return [...new Set(models.flatMap((each) => lacking(reading, each)))].map(({ name, label, models: users }) => {
    const needs = users.length === MODELS.length ? 'every model needs' : `${listOf(users)} need`;
    return { input: name, message: `${label} has no row; ${needs} one.` };
  });
}

function zerosIn({ values }: Reading, models: readonly AnyModel[], faulty: ReadonlySet<AnyInputName>): Problem[] {
  return PAPER_INPUTS.filter(
    ({ name }) =>
      values[name] === 0 &&
      !faulty.has(name) &&
      !hasStandIn(values, name) &&
      models.some((each) => inputsNeededBy(each).includes(INPUT[name])),
  ).map(({ name, label }) => ({ input: name, message: `${label} is 0 or blank.` }));
}

/** Every problem of a range at once, errors first. With no model, the range is checked for the paper's four. */
export function check(reading: Reading, model?: AnyModel): Finding[] {
  const models: readonly [AnyModel, ...AnyModel[]] = model ? [model] : MODELS;
  const byMessage = new Map(
    models.flatMap((each) => problemsFor(reading, each)).map((problem) => [problem.message, problem]),
  );
  const errors = [...byMessage.values()];
  if (isUnreadable(reading)) return errors.map((problem) => finding('Error', problem, reading));

  errors.push(...missingFrom(reading, models));
  const faulty = new Set(errors.flatMap(({ input }) => input ?? []));
  errors.push(...conflicts(reading, models[0], faulty));
  const warnings = [
    ...reading.warnings,
    ...inputDoubts(reading.values),
    ...zerosIn(reading, models, faulty),
    ...reading.notes,
  ];
  if (errors.length === 0) {
    const plan = attempt(() => solve(reading.values, models[0]));
    if (!failed(plan)) warnings.push(...orderDoubts(plan).map((message) => ({ message })));
    else if (model) errors.push({ message: plan.message, input: plan.inputs[0] });
  }
  return [
    ...errors.map((problem) => finding('Error', problem, reading)),
    ...warnings.map((problem) => finding('Warning', problem, reading)),
    ...reading.ignored.map(({ label, cell }): Finding => ({
      severity: 'Warning',
      input: label.slice(0, 200),
      message: `${shown(label)} is ignored, as no input has that name.`,
      cell,
    })),
  ];
}
