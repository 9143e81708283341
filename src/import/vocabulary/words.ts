import type { Cell } from '../cell';

/** Spellings that would fall apart, or lose their meaning, if they were split as they stand. */
const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/co2(?:-?eq?)?/gi, ' '],
  [/\bMt\b/g, 'megaton'],
  // Set apart and put in lower case, so that "kWh" and "UoM" are not split at their capitals below.
  [/[kmg]wh|moq|uom/gi, ' $& '],
  [/ (?:[kmg]wh) /gi, ' kwh '],
  [/ moq /gi, ' moq '],
  [/ uom /gi, ' uom '],
  [/(\p{Ll})(\p{Lu})/gu, '$1 $2'],
  [/(\p{Lu}{2})(\p{Lu}\p{Ll}{2})/gu, '$1 $2'],
  [/_/g, ' '],
  [/per ?cent(?:age)?|\bpct\b|\bprozent\b/gi, '%'],
  [/\bp\. ?a\b/gi, '/year'],
  [/\bl(\d+[dwm])\b/gi, '$1'],
  [/\b(?:short|long|us) tons?\b/gi, 'shortton'],
  [/\b(us|au?|ca?|nz|hk|r)\$/gi, ' $1dollar '],
  [/(\d)[,.'’ ](?=000)/g, '$1'],
  [/000'?s\b/g, '000'],
  [/10 ?\^ ?3\b/g, '1000'],
  [/10 ?\^ ?6\b/g, '1000000'],
  [/['’]s\b/g, ''],
];

/** The words, numbers and signs of a label or a unit, however they are joined: in lower case, with no accents. */
export function wordsOf(text: string): string[] {
  const plain = text
    .replace(/10([³⁶])/g, '10^$1')
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '');
  const spaced = REWRITES.reduce((result, [from, to]) => result.replace(from, to), plain);
  const words = spaced.toLowerCase().match(/\p{L}+|\d+(?:[.,]\d+)?|[\p{Sc}%/^°]/gu) ?? [];
  return words.map((word) => (/^(?:per|pro|par|por|je)$/.test(word) ? '/' : word));
}

/** The same for a heading's cell, in which "#" is "no". */
export function wordsIn(cell: Cell): string[] {
  return typeof cell === 'string' && cell.length <= 200 ? wordsOf(cell.replace('#', ' no ')) : [];
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** Looks up a meaning by any of its words. */
export function byWord<Meaning>(entries: readonly (readonly [Meaning, string])[]): ReadonlyMap<string, Meaning> {
  return new Map(entries.flatMap(([meaning, words]) => words.split(/\s+/).map((word) => [word, meaning] as const)));
}
