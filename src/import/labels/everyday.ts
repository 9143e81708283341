// Matches a label to an input by rule: the words of one of its phrases, plus only units and fillers.
import { ALL_INPUTS, type AnyInputDefinition } from '../../model/inputs';
import { BUYER_ROWS } from '../../model/inputs/buyer-rows';
import { FREIGHT_ROWS, SUPPLIER_ROWS } from '../../model/inputs/freight-rows';
import { LIMIT_ROWS } from '../../model/inputs/limit-rows';
import { PAPER_ROWS } from '../../model/inputs/paper-rows';
import type { InputRow } from '../../model/inputs/row';
import { dimensionsOf } from '../units/dimensions';
import { FILLERS, PERIOD_ADJECTIVES, PERIOD_NOUNS } from '../vocabulary/units';
import { type Term, termsOf } from '../units/terms';
import { isSlipFor } from './spelling';
import { standardWords, SYNONYMS } from '../vocabulary/synonyms';

export type Strength = 'also' | 'weak' | 'ifCounted' | 'near';

interface Phrase {
  readonly input: AnyInputDefinition;
  readonly strength: Strength;
  /** For each word that is needed, the words that will do. */
  readonly needed: readonly (readonly string[])[];
  readonly words: ReadonlySet<string>;
  readonly unlike: readonly string[];
}

export interface Match {
  readonly input: AnyInputDefinition;
  readonly strength: Strength;
  /** The words that the phrase leaves over: the label's unit. */
  readonly unit: string;
}

const ROWS: Readonly<Record<string, InputRow>> = {
  ...PAPER_ROWS,
  ...LIMIT_ROWS,
  ...BUYER_ROWS,
  ...FREIGHT_ROWS,
  ...SUPPLIER_ROWS,
};

// "Sales today" is not about the date.
const PHRASES = ALL_INPUTS.filter(({ name, unit }) => name !== 'today' && unit !== 'yes or no').flatMap(
  (input): Phrase[] => {
    const { unlike = '', also = [], ...others } = ROWS[input.name]?.vocabulary ?? {};
    const name = standardWords(input.name).filter((word) => word !== '/' && word !== 'of');
    const lists = { also: [name.join(' '), ...also], ...others };
    return Object.entries(lists).flatMap(([strength, phrases]) =>
      phrases.map((phrase) => {
        const slots = phrase.split(' ');
        return {
          input,
          strength: strength as Strength,
          needed: slots.filter((slot) => !slot.endsWith('?')).map((slot) => slot.split('|')),
          words: new Set(phrase.split(/[ |?]+/).filter((word) => word !== '/')),
          unlike: unlike.split('|'),
        };
      }),
    );
  },
);

const KNOWN_WORDS = new Set(
  [
    ...PHRASES.flatMap(({ words }) => [...words]),
    ...[SYNONYMS, PERIOD_NOUNS, PERIOD_ADJECTIVES, FILLERS].flatMap((words) => [...words.keys()]),
    ...['per', 'units', 'eur', 'usd', 'gbp'],
  ].filter((word) => word.length > 2 || /^(?:on|in|of|sd)$/.test(word)),
);

export function labelWords(text: string): string[] {
  return standardWords(text, KNOWN_WORDS);
}

function says({ needed }: Phrase, words: readonly string[]): boolean {
  return needed.every((options) => options.some((word) => words.includes(word)));
}

function isUnlike({ unlike, words: own }: Phrase, words: readonly string[]): boolean {
  return words.some((word) => unlike.includes(word) && !own.has(word));
}

function leftOver({ words: own, input }: Phrase, words: readonly string[]): string[] {
  const isOwn = (word = ''): boolean => (own.has(word) && word !== '%') || (input.unit === 'days' && word === 'days');
  return words.filter((word, at) => !isOwn(word === '/' ? words[at + 1] : word));
}

/** Stock in dollars, or in days, is not the stock. */
function measuresOther(input: AnyInputDefinition, terms: readonly Term[]): boolean {
  const { money, counted, time } = dimensionsOf(input);
  return terms.some(
    ({ kind }) =>
      (kind === 'currency' && !money) ||
      (kind === 'otherKind' && counted) ||
      ((kind === 'period' || kind === 'percent') && counted && time === 0),
  );
}

function isUnderstood(input: AnyInputDefinition, terms: readonly Term[]): boolean {
  const { time, fraction } = dimensionsOf(input);
  const periods = terms.flatMap((term) => (term.kind === 'period' ? term.period : []));
  // "Average demand, last 6 months" may be a month's, or the half year's.
  if (terms.some(({ word }) => word === 'average') && periods.length > 0 && periods.every(({ count }) => count > 1))
    return false;
  return terms.every(
    ({ kind }) =>
      kind !== 'unknown' &&
      kind !== 'otherKind' &&
      !(kind === 'percent' && !fraction) &&
      !(time === 0 && (kind === 'period' || kind === 'vague')),
  );
}

/** The longest phrase wins, and among equals the stronger. */
function longestFirst(phrases: Phrase[]): Phrase[] {
  return phrases.sort(
    (a, b) => b.needed.length - a.needed.length || Number(b.strength === 'also') - Number(a.strength === 'also'),
  );
}

/** The input that all of `words` name. `aside` is what stands in brackets, and may only speak against it. */
export function everydayMatch(words: readonly string[], aside: readonly string[] = []): Match | undefined {
  const singular = words.map((word) => (word === 'days' ? 'day' : word));
  const said = PHRASES.filter(
    (phrase) => phrase.strength !== 'near' && (says(phrase, words) || says(phrase, singular)),
  );
  for (const phrase of longestFirst(said)) {
    const { input, strength } = phrase;
    const rest = leftOver(phrase, input.unit === 'days' ? singular : words);
    const terms = termsOf(rest, dimensionsOf(input));
    if (isUnlike(phrase, [...words, ...aside]) || !isUnderstood(input, terms)) continue;
    if (!measuresOther(input, [...terms, ...termsOf(aside, dimensionsOf(input))]))
      return { input, strength, unit: rest.join(' ').replace(/ ?\/ /g, '/') };
  }
  return undefined;
}

/** The input that a label seems to be about, although it has a word too many or a slip of the pen. */
export function resemblance(words: readonly string[]): AnyInputDefinition | undefined {
  const nearly = ({ needed }: Phrase): boolean => {
    const lacking = needed.filter((options) => !options.some((word) => words.includes(word)));
    if (lacking.length !== 1) return lacking.length === 0;
    const slipped = (meant: string): boolean =>
      words.some((word) => !KNOWN_WORDS.has(word) && isSlipFor(word, meant)) && (needed.length > 1 || meant.length > 5);
    return lacking[0]!.some(slipped);
  };
  const phrases = PHRASES.filter(
    (phrase) =>
      phrase.strength !== 'weak' &&
      !phrase.input.choices &&
      !phrase.input.incidental &&
      phrase.input.unit !== 'days' &&
      nearly(phrase) &&
      !isUnlike(phrase, words) &&
      !measuresOther(phrase.input, termsOf(leftOver(phrase, words), dimensionsOf(phrase.input))),
  );
  return longestFirst(phrases)[0]?.input;
}
