import { InputError } from './errors';
import { type DraftInputs, INPUTS, type InputDefinition, type InputName, type Inputs, inputsNeededBy } from './inputs';
import { type Model, MODELS, offersDiscount } from './models';
import { MAX_SHIPMENTS } from './ranges';
import { listOf } from './wording';

export interface InputProblem {
  readonly input: InputName;
  readonly message: string;
}

function isAllowed({ range }: InputDefinition, value: number, model: Model): boolean {
  if (value === 0) return range.refusesZero === 'never' || (range.refusesZero === 'inB' && !offersDiscount(model));
  return (
    Number.isFinite(value) && value >= range.min && value <= range.max && (!range.whole || Number.isInteger(value))
  );
}

function refusal({ label, range }: InputDefinition, value: unknown): string {
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    return `${label} is ${typeof value === 'string' ? `"${value}"` : String(value)}; it must be a finite number.`;
  }
  const hint =
    range.max === 1 && value > 1 && value <= 100
      ? ` For ${value}%, enter ${Number((value / 100).toPrecision(12))}.`
      : '';
  return `${label} is ${value === 0 ? '0 or blank' : value}; it must be ${range.text}.${hint}`;
}

/** Every value given that the model uses and cannot accept. Inputs that are absent are passed over. */
export function valueProblems(inputs: DraftInputs, model: Model): InputProblem[] {
  const problems: InputProblem[] = [];
  for (const input of INPUTS) {
    const value = inputs[input.name];
    if (value === undefined || !input.models.includes(model) || isAllowed(input, value, model)) continue;
    problems.push({ input: input.name, message: refusal(input, value) });
  }
  const { demand = 0, demand_spread_below: below = 0 } = inputs;
  if (demand > 0 && below > demand) {
    const message = `Demand spread below is ${below}; it must be at most Demand, ${demand}.`;
    problems.push({ input: 'demand_spread_below', message });
  }
  return problems;
}

export function validateModel(model: Model): void {
  if (!MODELS.includes(model)) throw new InputError(`The model is "${model}"; it must be ${listOf(MODELS, 'or')}.`);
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
export function validateInputsBesides(inputs: DraftInputs, model: Model, replaced: readonly InputName[]): void {
  validateModel(model);
  for (const name of replaced) if (!INPUTS.some((input) => input.name === name)) throw unknownInput(name);
  const missing = inputsNeededBy(model).filter(({ name }) => inputs[name] === undefined && !replaced.includes(name));
  const problems = valueProblems(
    { ...inputs, ...Object.fromEntries(replaced.map((name) => [name, undefined])) },
    model,
  );
  if (missing.length + problems.length === 0) return;
  const messages = problems.map((problem) => problem.message);
  if (missing.length > 0) messages.unshift(`Model ${model} needs ${listOf(missing.map((input) => input.label))}.`);
  const names = [...missing.map((input) => input.name), ...problems.map((problem) => problem.input)];
  throw new InputError(messages.join(' '), names);
}

interface Rule {
  readonly input: InputDefinition;
  readonly used: boolean;
  readonly needed: boolean;
}

const RULES = new Map(
  MODELS.map((model) => {
    const rules = INPUTS.map((input): Rule => {
      const used = input.models.includes(model);
      return { input, used, needed: used && !input.optional };
    });
    const byName = new Map<string, Rule>(rules.map((rule) => [rule.input.name, rule]));
    // Callers pass the same keys in the same order many times over, so the last order spares the look-ups.
    return [model, { byName, lastOrder: rules, needed: inputsNeededBy(model).length }];
  }),
);

/**
 * Throws one InputError that lists all that is wrong with the inputs for this model.
 * Returns the labels of the paper's inputs that are 0, since a blank cell may be behind them.
 */
export function validateInputs(inputs: Inputs, model: Model): string[] {
  validateModel(model);
  const { byName, lastOrder, needed } = RULES.get(model)!;
  const zeros: string[] = [];
  let found = 0;
  let position = 0;
  for (const name in inputs) {
    let rule = lastOrder[position];
    if (rule?.input.name !== name) {
      rule = byName.get(name);
      if (!rule) throw unknownInput(name);
      lastOrder[position] = rule;
    }
    position++;
    const value = inputs[name as InputName];
    if (!rule.used || value === undefined) continue;
    if (!isAllowed(rule.input, value, model)) validateInputsBesides(inputs, model, []);
    if (!rule.needed) continue;
    found++;
    if (value === 0) zeros.push(rule.input.label);
  }
  if (found < needed || inputs.demand_spread_below > inputs.demand) validateInputsBesides(inputs, model, []);
  return zeros;
}
