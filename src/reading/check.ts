import { draftOf, INPUT, type AnyInputName, type Inputs, PAPER_INPUTS } from '../model/inputs';
import { type Model, MODELS } from '../model/models';
import { listOf } from '../model/wording';
import { limitProblems } from '../solver/region';
import { isUnreadable, lacking, problemsFor } from './accept';
import { type Position, shown } from './cell';
import type { Reading } from './read-inputs';

export interface Finding {
  readonly severity: 'Error' | 'Warning';
  /** The label of the input concerned, or "" for the range as a whole. */
  readonly input: string;
  readonly message: string;
  readonly cell?: Position;
}

const DEMAND: readonly AnyInputName[] = ['demand', 'demand_spread_below', 'demand_spread_above'];

/** Conflicts between limits, as far as the inputs behind them could be read. */
function conflicts(reading: Reading, faulty: ReadonlySet<AnyInputName>): Finding[] {
  if (DEMAND.some((name) => faulty.has(name))) return [];
  const sound = draftOf(reading.values);
  for (const name of faulty) sound[name] = undefined;
  return limitProblems(sound as Inputs)
    .filter(({ inputs }) => !inputs.some((name) => faulty.has(name)))
    .map(({ message, inputs: [name] }) => ({
      severity: 'Error',
      input: name ? INPUT[name].label : '',
      message,
      cell: name && reading.cells.get(name),
    }));
}

/** Every problem of a range at once, errors first. With no model, the range is checked for all four. */
export function check(reading: Reading, model?: Model): Finding[] {
  const models = model ? [model] : MODELS;
  const byMessage = new Map(
    models.flatMap((each) => problemsFor(reading, each)).map((problem) => [problem.message, problem]),
  );
  const problems = [...byMessage.values()];
  const findings = problems.map(({ input, message, cell }): Finding => ({
    severity: 'Error',
    input: input ? INPUT[input].label : '',
    message,
    cell,
  }));
  if (isUnreadable(reading)) return findings;

  const missing = new Set(models.flatMap((each) => lacking(reading, each)));
  for (const { label, models: users } of missing) {
    const needs = users.length === MODELS.length ? 'every model needs' : `${listOf(users)} need`;
    findings.push({ severity: 'Error', input: label, message: `${label} has no row; ${needs} one.` });
  }
  const faulty = new Set([...problems.flatMap(({ input }) => input ?? []), ...[...missing].map(({ name }) => name)]);
  findings.push(...conflicts(reading, faulty));

  for (const { name, label, models: users } of PAPER_INPUTS) {
    if (reading.values[name] !== 0 || faulty.has(name) || !models.some((each) => users.includes(each))) continue;
    findings.push({
      severity: 'Warning',
      input: label,
      message: `${label} is 0 or blank.`,
      cell: reading.cells.get(name),
    });
  }
  const ignored = reading.ignored.map(({ label, cell }): Finding => ({
    severity: 'Warning',
    input: label.slice(0, 200),
    message: `${shown(label)} is ignored, as no input has that name.`,
    cell,
  }));
  return findings.concat(ignored);
}
