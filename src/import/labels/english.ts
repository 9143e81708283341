// Brings a heading of any language, or of an ERP system, into the English in which the vocabularies are written.
import { PARTS, type PartRow } from '../vocabulary/parts';
import { MAX_JOINED_LENGTH, standardWords, unjoined } from '../vocabulary/synonyms';
import { LINKING_WORDS, TRANSLATIONS } from '../vocabulary/translations';
import { CALENDAR_DAYS, COUNTS, WORKING_DAYS } from '../vocabulary/units';
import { wordsOf } from '../vocabulary/words';
import { ALL_PHRASES, KNOWN_WORDS } from './everyday';

const LONGEST_PHRASE = 4;

const ENGLISH = new Set([
  ...KNOWN_WORDS,
  ...[
    ...ALL_PHRASES.flatMap(({ words }) => [...words]),
    ...Object.values<PartRow>(PARTS).flatMap(({ phrases = [] }) => phrases.join(' ').split(/[ |?]+/)),
  ].filter((word) => word.length > 2),
]);

/** German and Dutch join words, often with an "s" between them. */
const STEMS = [...TRANSLATIONS.keys(), ...COUNTS.keys()].filter((word) => word.length > 2);
const JOINABLE = new Set([...ENGLISH, ...WORKING_DAYS, ...CALENDAR_DAYS, ...STEMS, ...STEMS.map((word) => `${word}s`)]);

function stemsOf(word: string): string[] {
  if (word.length > MAX_JOINED_LENGTH) return [word];
  // An umlaut may be spelt out, as in "Losgroesse".
  const stems = unjoined(word, JOINABLE) ?? unjoined(word.replace(/([aou])e/g, '$1'), JOINABLE) ?? [word];
  const isLinked = (stem: string): boolean =>
    stem.endsWith('s') && !TRANSLATIONS.has(stem) && TRANSLATIONS.has(stem.slice(0, -1));
  return stems.map((stem) => (isLinked(stem) ? stem.slice(0, -1) : stem));
}

export function inEnglish(text: string): string[] {
  const plain = text
    .normalize('NFKC')
    .replace(/co2(?:[- ]?(?:eq?|aq|äq)\b|e(?=_))?/gi, ' carbon ')
    .replace(/ß/g, 'ss')
    .replace(/ł/g, 'l')
    .replace(/Ł/g, 'L');
  const words = wordsOf(plain).flatMap(stemsOf);
  const english: string[] = [];
  for (let at = 0; at < words.length;) {
    let length = Math.min(LONGEST_PHRASE, words.length - at);
    const meaning = (): string | undefined => TRANSLATIONS.get(words.slice(at, at + length).join('-'));
    while (length > 1 && !meaning()) length--;
    if (meaning() ?? !LINKING_WORDS.has(words[at]!)) english.push(meaning() ?? words[at]!);
    at += length;
  }
  return standardWords(english.join(' '));
}
