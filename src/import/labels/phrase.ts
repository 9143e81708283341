// A phrase of a vocabulary, and whether a label says it: its words in any order, plus only units and fillers.
import { dimensionsOf, type Measured } from '../units/dimensions';
import { type Term, termsOf } from '../units/terms';

export interface Phrase {
  /** For each word that is needed, the words that will do. */
  readonly needed: readonly (readonly string[])[];
  readonly words: ReadonlySet<string>;
  readonly unlike: readonly string[];
}

/** In `text`, spaces part the words, "a|b" takes either, and a final "?" makes one optional. `unlike` words rule it out. */
export function phraseOf(text: string, unlike: string = ''): Phrase {
  return {
    needed: text
      .split(' ')
      .filter((slot) => !slot.endsWith('?'))
      .map((slot) => slot.split('|')),
    words: new Set(text.split(/[ |?]+/).filter((word) => word !== '/')),
    unlike: unlike.split('|'),
  };
}

export function says({ needed }: Phrase, words: readonly string[]): boolean {
  return needed.every((options) => options.some((word) => words.includes(word)));
}

export function isUnlike({ unlike, words: own }: Phrase, words: readonly string[]): boolean {
  return words.some((word) => unlike.includes(word) && !own.has(word));
}

export function leftOver({ words: own }: Phrase, measured: Measured, words: readonly string[]): string[] {
  const isOwn = (word = ''): boolean =>
    (own.has(word) && word !== '%') || (measured.unit === 'days' && word === 'days');
  return words.filter((word, at) => !isOwn(word === '/' ? words[at + 1] : word));
}

/** Stock in dollars, or in days, is not the stock. */
export function measuresOther(measured: Measured, words: readonly string[]): boolean {
  const dimensions = dimensionsOf(measured);
  const { money, counted, time } = dimensions;
  return termsOf(words, dimensions).some(
    ({ kind }) =>
      (kind === 'currency' && !money) ||
      (kind === 'otherKind' && counted) ||
      ((kind === 'period' || kind === 'percent') && counted && time === 0),
  );
}

function isUnderstood(measured: Measured, terms: readonly Term[]): boolean {
  const { time, fraction } = dimensionsOf(measured);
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

/** The words that a phrase leaves over, if they are a unit. `aside` is what stands in brackets, and may only speak against it. */
export function unitBeside(
  phrase: Phrase,
  measured: Measured,
  words: readonly string[],
  aside: readonly string[],
): string | undefined {
  const rest = leftOver(phrase, measured, words);
  if (isUnlike(phrase, [...words, ...aside]) || !isUnderstood(measured, termsOf(rest, dimensionsOf(measured))))
    return undefined;
  if (measuresOther(measured, rest) || measuresOther(measured, aside)) return undefined;
  return rest.join(' ').replace(/ ?\/ /g, '/');
}
