import { distance } from 'fastest-levenshtein';
import { InputError } from '../model/errors';
import { type InputDefinition, type InputName, INPUTS } from '../model/inputs';
import { LIMITS } from '../model/limits';
import { type OutputDefinition, type OutputName, OUTPUTS } from '../model/outputs';
import { type Cell, shown } from './cell';

/** What a label says. */
export interface Label {
  readonly text: string;
  /** The label without its brackets, in the form in which names are compared. */
  readonly key: string;
  readonly input?: InputDefinition;
  /** How the input was named. A symbol in another letter case may be something else, such as "t" for tonnes. */
  readonly by?: 'name' | 'symbol' | 'looseSymbol';
  /** Another input, whose symbol stands in brackets behind this one's name. */
  readonly contradiction?: InputDefinition;
  readonly output?: OutputDefinition;
  /** What stands in brackets, besides a symbol. */
  readonly units: readonly string[];
}

const GREEK: Readonly<Record<string, string>> = {
  α: 'alpha',
  γ: 'gamma',
  δ: 'delta',
  '∆': 'delta',
  η: 'eta',
  ν: 'nu',
  ξ: 'xi',
  π: 'pi',
  ρ: 'rho',
  σ: 'sigma',
  τ: 'tau',
};
const BRACKETS = /[([]([^()[\]]*(?:\([^()]*\)[^()[\]]*)*)[)\]]/g;
const MAX_LABEL_LENGTH = 200;
const MAX_EDITS = 2;
const MIN_LETTERS_FOR_A_GUESS = 5;

function squeezed(text: string): string {
  return text.normalize('NFKC').replace(/[\s_{}.:=\p{Pd}\p{Cf}]/gu, '');
}

function keyOf(text: string): string {
  return squeezed(text)
    .toLowerCase()
    .replace(/[α-ω∆]/g, (letter) => GREEK[letter] ?? letter);
}

const BY_NAME = new Map(INPUTS.map((input) => [keyOf(input.name), input]));
const BY_SYMBOL = new Map(INPUTS.flatMap((input) => input.symbols.map((symbol) => [keyOf(symbol), input] as const)));
const OUTPUT_BY_NAME = new Map(OUTPUTS.map((output) => [keyOf(output.name), output]));
const OUTPUT_BY_SYMBOL = new Map(
  OUTPUTS.flatMap((output) => (output.symbol ? [[keyOf(output.symbol), output] as const] : [])),
);

function matchInput(text: string): Pick<Label, 'input' | 'by'> {
  const key = keyOf(text);
  const named = BY_NAME.get(key);
  if (named) return { input: named, by: 'name' };
  const input = squeezed(text) === 'n' ? undefined : BY_SYMBOL.get(key);
  if (!input) return {};
  return { input, by: key.length > 1 || input.symbols.includes(squeezed(text)) ? 'symbol' : 'looseSymbol' };
}

function parseLabel(text: string): Label {
  const brackets = [...text.matchAll(BRACKETS)].map((match) => match[1] ?? '');
  const outer = text.replace(BRACKETS, '');
  const key = keyOf(outer);
  const output = OUTPUT_BY_NAME.get(key);
  const own = matchInput(outer);
  const inner = brackets.map(matchInput).map((match) => (match.by === 'looseSymbol' ? {} : match));
  const bracketed = output ? undefined : inner.find((match) => match.input);
  const { input, by } = own.input ? own : (bracketed ?? {});
  const contradiction = bracketed?.input === input ? undefined : bracketed?.input;
  // "Monthly demand (D)" has its unit outside the brackets.
  const units = brackets.filter((_, index) => !inner[index]?.input).concat(input && !own.input ? [outer] : []);
  return { text, key, input, by, contradiction, output, units };
}

const MAX_REMEMBERED = 2000;
const remembered = new Map<string, Label>();

/** Every recalculation brings the same labels, so they are parsed once. */
export function parsedLabel(text: string): Label {
  if (text.length > MAX_LABEL_LENGTH) return { text, key: '', units: [] };
  let label = remembered.get(text);
  if (!label) {
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    remembered.set(text, (label = parseLabel(text)));
  }
  return label;
}

function nearest<Known>(key: string, known: ReadonlyMap<string, Known>): Known | undefined {
  if (key.length < MIN_LETTERS_FOR_A_GUESS) return undefined;
  let best: Known | undefined;
  let fewest = MAX_EDITS + 1;
  for (const [name, candidate] of known) {
    const edits = Math.abs(name.length - key.length) < fewest ? distance(name, key) : fewest;
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

/** Why a label that names no input, or two, cannot simply be ignored. */
export function labelFault({ text, key, input, output, contradiction }: Label): string | undefined {
  if (input)
    return (
      contradiction &&
      `${shown(text)} names both ${input.label} and ${contradiction.label}. Correct the name or the symbol.`
    );
  if (output) return undefined;
  if (key === 'n')
    return '"n" is ambiguous: write N or investment_scale for the investment scale, or fix_shipments for the number of shipments.';
  if (/^[?\uFFFD]+\d?$/.test(key)) {
    return `The label ${shown(text)} has lost its Greek letter to a file's encoding. Save the file as UTF-8, or use a name such as demand_std_dev.`;
  }
  const guess = nearest(key, BY_NAME);
  return guess && `${shown(text)} is not an input; did you mean ${guess.label}?`;
}

/** The input that an argument names. A decision's own name or symbol means the input that fixes it. */
export function inputNamed(cell: Cell): InputName {
  if (typeof cell !== 'string') throw new InputError(`An input's name is needed, but the argument is ${shown(cell)}.`);
  const label = parsedLabel(cell);
  const fault = labelFault(label);
  if (fault) throw new InputError(fault);
  const decision = label.output ?? OUTPUT_BY_SYMBOL.get(label.key);
  const name =
    label.input?.name ?? LIMITS.find(({ kind, output }) => kind === 'fix' && output === decision?.name)?.input;
  if (!name) throw new InputError(`${shown(cell)} is not an input. SSCM.PARAMETERS() lists them all.`);
  return name;
}

export function outputNamed(cell: Cell): OutputName {
  const key = typeof cell === 'string' ? parsedLabel(cell).key : '';
  const output = OUTPUT_BY_NAME.get(key) ?? OUTPUT_BY_SYMBOL.get(key);
  if (output) return output.name;
  const guess = nearest(key, OUTPUT_BY_NAME);
  const advice = guess ? `did you mean ${guess.label}?` : 'use a name such as total_cost, order_quantity or emissions.';
  throw new InputError(`${shown(cell)} is not an output; ${advice}`);
}
