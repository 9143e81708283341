import { InputError } from '../errors';
import {
  ALL_INPUTS,
  type AnyInputDefinition,
  type AnyInputName,
  type DraftInputs,
  hasStandIn,
  INPUT,
  inputsLacking,
  inputsNeededBy,
} from '../inputs';
import { MAX_SHIPMENTS } from '../inputs/ranges';
import { ALL_MODELS, type AnyModel, offersDiscount } from '../models';
import { RULES } from './rules';
import { listOf } from '../text';

export interface InputProblem {
  readonly input: AnyInputName;
  readonly message: string;
}

function isAllowed(
  { name, range, choices }: AnyInputDefinition,
  value: unknown,
  inputs: DraftInputs,
  model: AnyModel,
): boolean {
  if (choices) return !value || choices.includes(value as string);
  if (typeof value !== 'number') return false;
  if (value !== 0)
    return (
      Number.isFinite(value) && value >= range.min && value <= range.max && (!range.whole || Number.isInteger(value))
    );
  const refused = range.refusesZero === 'always' ? model !== 'R' : range.refusesZero === 'inB' && offersDiscount(model);
  return !refused || hasStandIn(inputs, name);
}

function refusal({ label, range, choices }: AnyInputDefinition, value: unknown, model: AnyModel): string {
  const given = typeof value === 'string' ? `"${value}"` : String(value);
  if (choices)
    return `${label} is ${given}; it must be ${listOf(
      choices.map((choice) => `"${choice}"`),
      'or',
    )}.`;
  if (typeof value !== 'number' || !Number.isFinite(value)) return `${label} is ${given}; it must be a finite number.`;
  const hint =
    range.max <= 1 && value > 1 && value / 100 <= range.max
      ? ` For ${value}%, enter ${Number((value / 100).toPrecision(12))}.`
      : '';
  const zeroAllowed = model === 'R' && range.refusesZero !== 'never';
  const allowed = zeroAllowed ? (range.max === 1 ? 'from 0 to 1' : '0 or more') : range.text;
  return `${label} is ${value === 0 ? '0 or blank' : value}; it must be ${allowed}.${hint}`;
}

/** Every value given that the model uses and cannot accept. Inputs that are absent are passed over. */
export function valueProblems(inputs: DraftInputs, model: AnyModel): InputProblem[] {
  const problems: InputProblem[] = [];
  for (const input of ALL_INPUTS) {
    const value = inputs[input.name];
    if (value === undefined || !input.usedBy.includes(model) || isAllowed(input, value, inputs, model)) continue;
    problems.push({ input: input.name, message: refusal(input, value, model) });
  }
  const { demand = 0, demand_spread_below: below = 0 } = inputs;
  if (demand > 0 && below > demand) {
    const message = `Demand spread below is ${below}; it must be at most Demand, ${demand}.`;
    problems.push({ input: 'demand_spread_below', message });
  }
  return problems;
}

export function validateModel(model: AnyModel): void {
  if (!ALL_MODELS.includes(model))
    throw new InputError(`The model is "${model}"; it must be B1, B2, L1 or L2, or R for a bought item.`);
}

function unknownInput(name: string): InputError {
  return new InputError(`There is no input named "${name}".`);
}

/** For an argument that counts shipments. */
export function validateShipmentCount(label: string, count: number): void {
  if (Number.isInteger(count) && count >= 1 && count <= MAX_SHIPMENTS) return;
  throw new InputError(
    `${label} is ${count === 0 ? '0 or blank' : count}; it must be a whole number from 1 to ${MAX_SHIPMENTS}.`,
  );
}

/** Throws one InputError that lists all that is wrong, but for the inputs that are about to be replaced. */
export function validateInputsBesides(inputs: DraftInputs, model: AnyModel, replaced: readonly AnyInputName[]): void {
  validateModel(model);
  for (const name of replaced) if (!ALL_INPUTS.includes(INPUT[name])) throw unknownInput(name);
  // Any value that is on will do, so that a replaced input can stand in for another.
  const rest: DraftInputs = { ...inputs, ...Object.fromEntries(replaced.map((name) => [name, Infinity])) };
  const missing = inputsLacking(rest, model);
  const problems = valueProblems(rest, model).filter(({ input }) => !replaced.includes(input));
  if (missing.length + problems.length === 0) return;
  const messages = problems.map((problem) => problem.message);
  if (missing.length > 0) messages.unshift(`Model ${model} needs ${listOf(missing.map((input) => input.label))}.`);
  const names = [...missing.map((input) => input.name), ...problems.map((problem) => problem.input)];
  throw new InputError(messages.join(' '), names);
}

/** What validation found out on its way. */
export interface Checked {
  /** The labels of the needed inputs that are 0, since a blank cell may be behind them. */
  readonly zeros: readonly string[];
  /** Whether any input that the model uses is on, besides the paper's. Most calls have none, and skip their rules. */
  readonly extended: boolean;
}

/** What a model asks of an input, with the values that need no closer look. */
interface Role {
  readonly name: string;
  readonly input: AnyInputDefinition;
  readonly used: boolean;
  readonly needed: boolean;
  /** Any number above 0 and at most this is allowed. */
  readonly plainUpTo: number;
}

const PLACES = new Map<string, number>(ALL_INPUTS.map(({ name }, place) => [name, place]));

function rolesIn(model: AnyModel): Role[] {
  const needed: readonly AnyInputDefinition[] = inputsNeededBy(model);
  return ALL_INPUTS.map((input) => ({
    name: input.name,
    input,
    used: input.usedBy.includes(model),
    needed: needed.includes(input),
    plainUpTo: input.choices || input.range.whole ? 0 : Math.min(input.range.max, Number.MAX_VALUE),
  }));
}

const ROLES = new Map(ALL_MODELS.map((model) => [model, rolesIn(model)]));

/** Throws one InputError that lists every input that this model lacks or cannot accept. */
export function validateInputs(inputs: DraftInputs, model: AnyModel): Checked {
  validateModel(model);
  const roles = ROLES.get(model)!;
  const zeros: string[] = [];
  let extended = false;
  let found = 0;
  let place = -1;
  for (const name in inputs) {
    const value = inputs[name as AnyInputName];
    place++;
    if (value === undefined) continue;
    // Inputs mostly come in the table's order, which spares looking them up.
    if (roles[place]?.name !== name) place = PLACES.get(name) ?? roles.length;
    const role = roles[place];
    if (!role) throw unknownInput(name);
    if (!role.used) continue;
    const plain = typeof value === 'number' && value > 0 && value <= role.plainUpTo;
    if (!plain && !isAllowed(role.input, value, inputs, model)) validateInputsBesides(inputs, model, []);
    if (!role.needed) {
      if (value && role.input.optional) extended = true;
      continue;
    }
    found++;
    if (value === 0 && !hasStandIn(inputs, role.input.name)) zeros.push(role.input.label);
  }
  const lacking = found < inputsNeededBy(model).length && inputsLacking(inputs, model).length > 0;
  if (lacking || (inputs.demand_spread_below ?? 0) > (inputs.demand ?? Infinity))
    validateInputsBesides(inputs, model, []);
  if (extended || model === 'R') for (const rule of RULES) rule(inputs, model);
  return { zeros, extended };
}
