// Matches a label to an input by the phrases of the inputs' vocabularies.
import { ALL_INPUTS, type AnyInputDefinition } from '../../model/inputs';
import { standardWords, SYNONYMS } from '../vocabulary/synonyms';
import { FILLERS, PERIOD_ADJECTIVES, PERIOD_NOUNS } from '../vocabulary/units';
import { isUnlike, leftOver, measuresOther, type Phrase, phraseOf, says, unitBeside } from './phrase';
import { isSlipFor } from './spelling';

export type Strength = 'also' | 'weak' | 'ifCounted' | 'near' | 'exported' | 'inDays';

export interface InputPhrase extends Phrase {
  readonly input: AnyInputDefinition;
  readonly strength: Strength;
}

export interface Match {
  readonly input: AnyInputDefinition;
  readonly strength: Strength;
  /** The words that the phrase leaves over: the label's unit. */
  readonly unit: string;
}

// "Sales today" is not about the date.
export const ALL_PHRASES = ALL_INPUTS.filter(({ name, unit }) => name !== 'today' && unit !== 'yes or no').flatMap(
  (input): InputPhrase[] => {
    const { unlike, also = [], ...others } = input.vocabulary ?? {};
    const name = standardWords(input.name).filter((word) => word !== '/' && word !== 'of');
    const lists = { also: [name.join(' '), ...also], ...others };
    return Object.entries(lists).flatMap(([strength, phrases]) =>
      phrases.map((phrase) => ({ ...phraseOf(phrase, unlike), input, strength: strength as Strength })),
    );
  },
);

const PHRASES = ALL_PHRASES.filter(({ strength }) => strength !== 'exported' && strength !== 'inDays');

export const KNOWN_WORDS: ReadonlySet<string> = new Set(
  [
    ...PHRASES.flatMap(({ words }) => [...words]),
    ...[SYNONYMS, PERIOD_NOUNS, PERIOD_ADJECTIVES, FILLERS].flatMap((words) => [...words.keys()]),
    ...['per', 'units', 'eur', 'usd', 'gbp'],
  ].filter((word) => word.length > 2 || /^(?:on|in|of|sd)$/.test(word)),
);

export function labelWords(text: string): string[] {
  return standardWords(text, KNOWN_WORDS);
}

/** The longest phrase wins, and among equals the stronger. */
function longestFirst(phrases: InputPhrase[]): InputPhrase[] {
  const isStrong = ({ strength }: InputPhrase): number => Number(strength === 'also' || strength === 'exported');
  return phrases.sort((a, b) => b.needed.length - a.needed.length || isStrong(b) - isStrong(a));
}

/** The input that all of `words` name. `aside` is what stands in brackets. */
export function everydayMatch(
  words: readonly string[],
  aside: readonly string[] = [],
  phrases: readonly InputPhrase[] = PHRASES,
): Match | undefined {
  const singular = words.map((word) => (word === 'days' ? 'day' : word));
  const said = phrases.filter(
    (phrase) => phrase.strength !== 'near' && (says(phrase, words) || says(phrase, singular)),
  );
  for (const phrase of longestFirst(said)) {
    const { input, strength } = phrase;
    const unit = unitBeside(phrase, input, input.unit === 'days' ? singular : words, aside);
    if (unit !== undefined) return { input, strength, unit };
  }
  return undefined;
}

/** The input that a label seems to be about, although it has a word too many or a slip of the pen. */
export function resemblance(
  words: readonly string[],
  phrases: readonly InputPhrase[] = PHRASES,
): AnyInputDefinition | undefined {
  const nearly = ({ needed }: Phrase): boolean => {
    const lacking = needed.filter((options) => !options.some((word) => words.includes(word)));
    if (lacking.length !== 1 || phrases !== PHRASES) return lacking.length === 0;
    const slipped = (meant: string): boolean =>
      words.some((word) => !KNOWN_WORDS.has(word) && isSlipFor(word, meant)) && (needed.length > 1 || meant.length > 5);
    return lacking[0]!.some(slipped);
  };
  const alike = phrases.filter(
    (phrase) =>
      phrase.strength !== 'weak' &&
      !phrase.input.choices &&
      !phrase.input.incidental &&
      phrase.input.unit !== 'days' &&
      nearly(phrase) &&
      !isUnlike(phrase, words) &&
      !measuresOther(phrase.input, leftOver(phrase, phrase.input, words)),
  );
  return longestFirst(alike)[0]?.input;
}
