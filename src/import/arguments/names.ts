// The names in a function's arguments, where an unknown one is always an error.
import { InputError, invalid } from '../../model/errors';
import { type AnyInputDefinition, INPUT, type InputName } from '../../model/inputs';
import { LIMITS } from '../../model/limits';
import { ALL_OUTPUTS, type OutputName } from '../../model/outputs';
import type { Cell } from '../cell';
import { anyNaming, INPUT_BY_KEY, labelFault, type Naming, OUTPUT_BY_KEY, parsedLabel } from '../labels/label';
import { keyOf, nearest } from '../labels/spelling';
import { LEGACY } from '../legacy';

const OUTPUT_BY_SYMBOL = new Map(
  ALL_OUTPUTS.flatMap((output) => (output.symbol ? [[keyOf(output.symbol), output] as const] : [])),
);

/** How an argument names an input. A decision's own name or symbol means the input that fixes it. */
export function argumentNaming(cell: Cell): Naming {
  if (typeof cell !== 'string') throw invalid('name-needed', cell);
  const label = parsedLabel(cell);
  const refusal = label.exported ? undefined : labelFault(label, LEGACY);
  if (refusal) throw new InputError([refusal]);
  const naming = anyNaming(cell);
  if (naming) return naming;
  const decision = label.output ?? OUTPUT_BY_SYMBOL.get(label.key);
  const fixing = LIMITS.find(({ kind, output }) => kind === 'fix' && output === decision?.name);
  if (fixing) return { input: INPUT[fixing.input], by: 'name', exact: true, units: label.units };
  const guess = label.resembles ?? nearest(label.key, INPUT_BY_KEY);
  throw invalid('not-an-input', cell, guess?.name);
}

export function numericName({ name, choices }: AnyInputDefinition): InputName {
  if (!choices) return name as InputName;
  throw invalid('cannot-vary-text', name);
}

/** The input, a number, that a `name` argument names. */
export function inputNamed(cell: Cell): InputName {
  return numericName(argumentNaming(cell).input);
}

export function outputNamed(cell: Cell): OutputName {
  const key = typeof cell === 'string' ? parsedLabel(cell).key : '';
  const output = OUTPUT_BY_KEY.get(key) ?? OUTPUT_BY_SYMBOL.get(key);
  if (output) return output.name;
  throw invalid('not-an-output', cell, nearest(key, OUTPUT_BY_KEY)?.name);
}

/** Reads the name of one of the outputs that only `owner` has. */
export function fieldNamed<Name extends string>(owner: string, fields: readonly Name[]): (cell: Cell) => Name {
  return (cell) => {
    const name = fields.find((field) => typeof cell === 'string' && keyOf(field) === keyOf(cell));
    if (!name) throw invalid('not-an-output-of', cell, owner, fields);
    return name;
  };
}
