// The names in a function's arguments, where an unknown one is always an error.
import { InputError } from '../../model/errors';
import { type AnyInputDefinition, INPUT, type InputName } from '../../model/inputs';
import { LIMITS } from '../../model/limits';
import { ALL_OUTPUTS, type OutputName } from '../../model/outputs';
import { listOf } from '../../model/text';
import { type Cell, shown } from '../cell';
import { INPUT_BY_KEY, labelFault, type Naming, namingOf, OUTPUT_BY_KEY, parsedLabel } from '../labels/label';
import { keyOf, nearest } from '../labels/spelling';

const OUTPUT_BY_SYMBOL = new Map(
  ALL_OUTPUTS.flatMap((output) => (output.symbol ? [[keyOf(output.symbol), output] as const] : [])),
);

/** How an argument names an input. A decision's own name or symbol means the input that fixes it. */
export function argumentNaming(cell: Cell): Naming {
  if (typeof cell !== 'string') throw new InputError(`An input's name is needed, but the argument is ${shown(cell)}.`);
  const label = parsedLabel(cell);
  const fault = labelFault(label, false);
  if (fault) throw new InputError(fault);
  const naming = namingOf(label, false);
  if (naming) return naming;
  const decision = label.output ?? OUTPUT_BY_SYMBOL.get(label.key);
  const fixing = LIMITS.find(({ kind, output }) => kind === 'fix' && output === decision?.name);
  if (fixing) return { input: INPUT[fixing.input], by: 'name', released: true, units: label.units };
  const guess = label.resembles ?? nearest(label.key, INPUT_BY_KEY);
  throw new InputError(
    `${shown(cell)} is not an input${guess ? `; did you mean ${guess.label}?` : '. SSCM.PARAMETERS("all") lists them all.'}`,
  );
}

export function numericName({ name, label, choices }: AnyInputDefinition): InputName {
  if (!choices) return name as InputName;
  throw new InputError(`${label} is ${listOf(choices.map(shown), 'or')}, not a number, so it cannot be varied.`);
}

/** The input, a number, that a `name` argument names. */
export function inputNamed(cell: Cell): InputName {
  return numericName(argumentNaming(cell).input);
}

export function outputNamed(cell: Cell): OutputName {
  const key = typeof cell === 'string' ? parsedLabel(cell).key : '';
  const output = OUTPUT_BY_KEY.get(key) ?? OUTPUT_BY_SYMBOL.get(key);
  if (output) return output.name;
  const guess = nearest(key, OUTPUT_BY_KEY);
  const advice = guess ? `did you mean ${guess.label}?` : 'use a name such as total_cost, order_quantity or emissions.';
  throw new InputError(`${shown(cell)} is not an output; ${advice}`);
}
