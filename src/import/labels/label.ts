// What a label says, whatever the model and whatever stands beside it.
import { ALL_INPUTS, type AnyInputDefinition, INPUT, INPUTS } from '../../model/inputs';
import { fault, type Issue } from '../../model/issues';
import { ALL_OUTPUTS, type OutputDefinition, OUTPUTS } from '../../model/outputs';
import type { Cell } from '../cell';
import type { Dialect } from '../dialect';
import { memoize } from '../memoize';
import { dimensionsOf } from '../units/dimensions';
import { unitFrom, unitOf } from '../units/unit';
import { inEnglish } from './english';
import { ALL_PHRASES, everydayMatch, labelWords, resemblance } from './everyday';
import { isSlipFor, keyOf, nearest, squeezed } from './spelling';

/** One way in which a label names an input. */
export interface Naming {
  readonly input: AnyInputDefinition;
  /** A symbol in another letter case may be something else, such as "t" for tonnes. */
  readonly by: 'name' | 'symbol' | 'looseSymbol' | 'everyday' | 'weak' | 'ifCounted';
  /** By the very name or symbol of one of the paper's inputs or limits, which outranks other words. */
  readonly exact: boolean;
  /** Whether the user has said so, which outranks any guess. */
  readonly chosen?: boolean;
  /** In another language, or in an ERP system's words. Only a bought item is read by these. */
  readonly exported?: boolean;
  /** Whether its unit is its system's, and not stated. */
  readonly assumesDays?: boolean;
  readonly units: readonly string[];
}

export interface Label {
  readonly text: string;
  /** The label without its brackets, in the form in which names are compared. */
  readonly key: string;
  /** The label without its brackets. */
  readonly outer: string;
  readonly words: readonly string[];
  /** The same words, translated. */
  readonly english: readonly string[];
  /** By the exact name or symbol of one of the paper's inputs or limits. */
  readonly exact?: Naming;
  /** By any other input's name, or in everyday words. */
  readonly everyday?: Naming;
  /** By the words of an export, where no others name an input. */
  readonly exported?: Naming;
  /** Another input, whose symbol stands in brackets behind this one's name. */
  readonly contradiction?: AnyInputDefinition;
  /** The input that it seems to be about, where it names none. */
  readonly resembles?: AnyInputDefinition;
  /** The same, once it is translated. This is weaker evidence, and earns only a doubt. */
  readonly resemblesExported?: AnyInputDefinition;
  readonly output?: OutputDefinition;
  /** What stands in brackets, besides a symbol. */
  readonly units: readonly string[];
}

const BRACKETS = /[([]([^()[\]]*(?:\([^()]*\)[^()[\]]*)*)[)\]]/g;
const MAX_LABEL_LENGTH = 200;

function byKey<Named extends { name: string }>(list: readonly Named[]): ReadonlyMap<string, Named> {
  return new Map(list.map((each) => [keyOf(each.name), each]));
}

export const INPUT_BY_KEY = byKey(ALL_INPUTS);
export const OUTPUT_BY_KEY = byKey(ALL_OUTPUTS);
const PAPER_BY_KEY = byKey(INPUTS);
const BOUGHT_BY_KEY = byKey(ALL_INPUTS.filter(({ usedBy, incidental }) => usedBy.includes('R') && !incidental));
const PAPER_OUTPUT_BY_KEY = byKey(OUTPUTS);
const BY_SYMBOL = new Map(INPUTS.flatMap((input) => input.symbols.map((symbol) => [keyOf(symbol), input] as const)));

function exactMatch(text: string): Pick<Naming, 'input' | 'by'> | undefined {
  const [key, letters] = [keyOf(text), squeezed(text)];
  const named = PAPER_BY_KEY.get(key);
  if (named) return { input: named, by: 'name' };
  const input = letters === 'n' || letters === 'ETA' ? undefined : BY_SYMBOL.get(key);
  return input && { input, by: key.length > 1 || input.symbols.includes(letters) ? 'symbol' : 'looseSymbol' };
}

function everydayNaming(outer: string, units: readonly string[]): Naming | undefined {
  const key = keyOf(outer);
  const [words, aside] = [labelWords(outer), units.flatMap(labelWords)];
  const named = INPUT_BY_KEY.get(key);
  const [whole, plain] = [everydayMatch([...words, ...aside]), everydayMatch(words, aside)];
  // Brackets hold part of the name in "Demand (std dev)" and "Sales (units)".
  const isOverreach = whole?.input.incidental && plain && !plain.input.incidental;
  if (
    whole &&
    !isOverreach &&
    aside.length > 0 &&
    (whole.input !== (named ?? plain?.input) || plain?.strength === 'ifCounted')
  )
    return {
      input: whole.input,
      by: whole.strength === 'also' ? 'everyday' : 'ifCounted',
      exact: false,
      units: [whole.unit],
    };
  if (named) return { input: named, by: 'name', exact: false, units };
  if (!plain) return undefined;
  const { input, strength, unit } = plain;
  // "Annual holding cost" is as often the year's total, so any other holding cost or rate outranks it.
  const maybeTotal =
    input === INPUT.retailer_holding_cost && words[0] === 'annual' && ![...words, ...aside].includes('unit');
  const by =
    strength === 'weak' || maybeTotal
      ? 'weak'
      : strength === 'ifCounted'
        ? strength
        : key.startsWith(keyOf(input.name))
          ? 'name'
          : 'everyday';
  return { input, by, exact: false, units: [unit, ...units] };
}

/** Carbon is an input only by the unit or the delivery, and with a unit of mass. */
function isCarbonOfOne({ input, units }: Naming, key: string): boolean {
  const { tonnes, count, fault } = unitFrom(input, units);
  if (!tonnes || fault || count) return Boolean(tonnes) && !fault && count === 'unit';
  // A plan's own "Emissions" are a year's, in tonnes.
  return !units.join().includes('/') && (tonnes !== 1 || !(OUTPUT_BY_KEY.has(key) || PAPER_BY_KEY.has(key)));
}

function exportedNaming(outer: string, units: readonly string[]): Naming | undefined {
  const [words, aside] = [inEnglish(outer), units.flatMap(inEnglish)];
  const [whole, plain] = [
    everydayMatch([...words, ...aside], [], ALL_PHRASES),
    everydayMatch(words, aside, ALL_PHRASES),
  ];
  const match = whole && (whole.input !== plain?.input || plain.strength === 'ifCounted') ? whole : plain;
  if (!match) return undefined;
  const { input, strength, unit } = match;
  const stated = match === whole ? [unit] : [unit, ...units];
  const assumesDays = strength === 'inDays' && !unitFrom(input, stated).period;
  const by = strength === 'weak' || strength === 'ifCounted' ? strength : 'everyday';
  const naming = { input, by, exact: false, exported: true, assumesDays, units: stated } as const;
  if (dimensionsOf(input).mass > 0 && !input.incidental)
    return isCarbonOfOne(naming, keyOf(outer)) ? naming : undefined;
  // "Last ordered" is a date.
  return OUTPUT_BY_KEY.has(keyOf(outer)) || (input === INPUT.on_order && words.includes('last')) ? undefined : naming;
}

function parseLabel(text: string): Label {
  const brackets = [...text.matchAll(BRACKETS)].map((match) => match[1] ?? '');
  const outer = text.replace(BRACKETS, ' ').trim();
  const key = keyOf(outer);
  const output = PAPER_OUTPUT_BY_KEY.get(key);
  const own = exactMatch(outer);
  // Behind a time, "(w)" is weeks.
  const isSymbol = (inner: string): boolean =>
    (exactMatch(inner)?.by ?? 'looseSymbol') !== 'looseSymbol' && !(inner === 'w' && /time|delay|period/.test(key));
  const bracketed = output ? undefined : brackets.filter(isSymbol).map(exactMatch)[0];
  const units = brackets.filter((inner) => !isSymbol(inner));
  const english = inEnglish(text);
  const guess = everydayNaming(outer, units);
  // "kg CO2e per unit" is no weight.
  const everyday = guess?.input.incidental && english.includes('carbon') ? undefined : guess;
  const match = own ?? bracketed;
  // "Monthly demand (D)" has its unit outside the brackets.
  const outside = own ? [] : [everyday && everyday.input === match?.input ? (everyday.units[0] ?? '') : outer];
  let exact: Naming | undefined = match && { ...match, exact: true, units: [...units, ...outside] };
  if (exact && isOverruled(exact, own && everyday)) exact = undefined;
  const words = labelWords(text);
  const contradiction = exact && bracketed?.input !== exact.input ? bracketed?.input : undefined;
  // To a buyer, an "Emission factor (kg CO2e/unit)" is not the paper's.
  const isOpen = exact ? exact.input === INPUT.emission_factor : !everyday;
  const exported = isOpen ? exportedNaming(outer, units) : undefined;
  const isKnown = exact || everyday || (OUTPUT_BY_KEY.has(key) && key !== 'fillrate');
  const resembles = isKnown ? undefined : resemblance(words);
  const resemblesExported = isKnown || exported ? undefined : resemblance(english, ALL_PHRASES);
  return {
    text,
    key,
    outer,
    words,
    english,
    exact,
    everyday,
    exported,
    contradiction,
    resembles,
    resemblesExported,
    output,
    units,
  };
}

/** "W (cm)" is a width, and "Demand (std dev)" is not the demand. */
function isOverruled({ input, by, units }: Naming, everyday: Naming | undefined): boolean {
  if (by === 'name') return everyday !== undefined && everyday.input !== input;
  return units.some((unit) => unitOf(input, unit).otherKind) && input !== INPUT.retailer_holding_cost;
}

const rememberedLabel = memoize(parseLabel);

export function parsedLabel(text: string): Label {
  return text.length > MAX_LABEL_LENGTH
    ? { text, key: '', outer: '', words: [], english: [], units: [] }
    : rememberedLabel(text);
}

export function labelIn(cell: Cell | undefined): Label | undefined {
  return typeof cell === 'string' ? parsedLabel(cell) : undefined;
}

/** Textbooks use the paper's letters for other things, so for a bought item words outrank one letter. */
export function namingOf({ exact, everyday, exported, key }: Label, bought: boolean): Naming | undefined {
  if (bought && exported) return exported;
  if (!bought || !exact || !everyday || exact.by === 'name' || exact.input === everyday.input) return exact ?? everyday;
  return exact.input.symbols[0]!.length === 1 && !BY_SYMBOL.has(key) ? everyday : exact;
}

export function namingIn(cell: Cell | undefined, bought: boolean): Naming | undefined {
  const label = labelIn(cell);
  return label && namingOf(label, bought);
}

/** For where the model is not known: what a cell names in any model. */
export function anyNaming(cell: Cell | undefined): Naming | undefined {
  return namingIn(cell, false) ?? labelIn(cell)?.exported;
}

/** A buyer's table is full of ordinary words, such as "Reorder" and "Net price", that are near a name by chance. */
export function misspeltForBuyers({ key, resembles }: Label): AnyInputDefinition | undefined {
  const guess = nearest(key, BOUGHT_BY_KEY);
  if (!guess || guess.name[0] !== key[0] || (resembles && resembles !== guess)) return undefined;
  return guess.name.length > 8 || isSlipFor(key, keyOf(guess.name)) ? guess : undefined;
}

/** Why a label that names no input, or two, cannot simply be ignored. */
export function labelFault(label: Label, dialect: Dialect): Issue | undefined {
  const { text, key, exact, contradiction } = label;
  if (exact && contradiction) return fault('label-names-two', text, exact.input.name, contradiction.name);
  if (namingOf(label, dialect.bought) || OUTPUT_BY_KEY.has(key)) return undefined;
  if (key === 'n' && !dialect.bought) return fault('ambiguous-n');
  if (/^[?\uFFFD]+\d?$/.test(key)) return fault('lost-greek-letter', text);
  const guess = INPUT_BY_KEY.has(key) ? undefined : dialect.misspelling(label);
  return guess && fault('not-an-input', text, guess.name);
}
