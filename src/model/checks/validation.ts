import { InputError, invalid } from '../errors';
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
import { fault, type Issue } from '../issues';
import { ALL_MODELS, type AnyModel, offersDiscount } from '../models';
import { RULES } from './rules';

export type InputProblem = Issue & { readonly input: AnyInputName };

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

/** Every value given that the model uses and cannot accept. Inputs that are absent are passed over. */
export function valueProblems(inputs: DraftInputs, model: AnyModel): InputProblem[] {
  const problems: InputProblem[] = [];
  for (const input of ALL_INPUTS) {
    const value = inputs[input.name];
    const isUsed = input.usedBy.includes(model) || input.onlyInOrders;
    if (value === undefined || !isUsed || isAllowed(input, value, inputs, model)) continue;
    problems.push({ ...fault('not-allowed', input.name, value, model === 'R'), input: input.name });
  }
  const { demand = 0, demand_spread_below: below = 0 } = inputs;
  if (demand > 0 && below > demand)
    problems.push({ ...fault('spread-above-demand', below, demand), input: 'demand_spread_below' });
  return problems;
}

export function validateModel(model: AnyModel): void {
  if (!ALL_MODELS.includes(model)) throw invalid('unknown-model', String(model));
}

/** For an argument that counts shipments. */
export function validateShipmentCount(label: string, count: number): void {
  if (Number.isInteger(count) && count >= 1 && count <= MAX_SHIPMENTS) return;
  throw invalid('bad-shipment-count', label, count);
}

/** Throws one InputError that lists all that is wrong, but for the inputs that are about to be replaced. */
export function validateInputsBesides(inputs: DraftInputs, model: AnyModel, replaced: readonly AnyInputName[]): void {
  validateModel(model);
  for (const name of replaced) if (!ALL_INPUTS.includes(INPUT[name])) throw invalid('unknown-input', name);
  // Any value that is on will do, so that a replaced input can stand in for another.
  const rest: DraftInputs = { ...inputs, ...Object.fromEntries(replaced.map((name) => [name, Infinity])) };
  const missing = inputsLacking(rest, model).map(({ name }) => name);
  const problems = valueProblems(rest, model).filter(({ input }) => !replaced.includes(input));
  if (missing.length + problems.length === 0) return;
  const lacking = missing.length > 0 ? [fault('needs-inputs', model, missing)] : [];
  throw new InputError([...lacking, ...problems], [...missing, ...problems.map(({ input }) => input)]);
}

/** What validation found out on its way. */
export interface Checked {
  /** The needed inputs that are 0, since a blank cell may be behind them. */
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
    if (!role) throw invalid('unknown-input', name);
    if (!role.used) continue;
    const plain = typeof value === 'number' && value > 0 && value <= role.plainUpTo;
    // At the first fault, the slower check takes over and throws them all.
    if (!plain && !isAllowed(role.input, value, inputs, model)) validateInputsBesides(inputs, model, []);
    if (!role.needed) {
      if (value && role.input.optional) extended = true;
      continue;
    }
    found++;
    if (value === 0 && !hasStandIn(inputs, role.input.name)) zeros.push(role.name);
  }
  const lacking = found < inputsNeededBy(model).length && inputsLacking(inputs, model).length > 0;
  if (lacking || (inputs.demand_spread_below ?? 0) > (inputs.demand ?? Infinity))
    validateInputsBesides(inputs, model, []);
  if (extended || model === 'R') for (const rule of RULES) rule(inputs, model);
  return { zeros, extended };
}
