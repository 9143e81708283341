// Brings the words of a label into the one form in which the inputs' vocabularies are written.
import { COUNTS } from './units';
import { byWord, wordsOf } from './words';

export const SYNONYMS = byWord<string>([
  ['sd', 'std stdev stddev stdv stdevp sigma σ dev deviation'],
  ['quantity', 'qty qtys quantities'],
  ['min', 'minimum'],
  ['max', 'maximum'],
  ['average', 'avg ave mean'],
  ['stock', 'inventory stocks inv'],
  ['sale', 'sales'],
  ['cost', 'costs'],
  ['price', 'prices'],
  ['order', 'orders'],
  ['po', 'pos'],
  ['time', 'times'],
  ['multiple', 'multiples mult'],
  ['forecast', 'forecasted fcst'],
  ['demand', 'demands dmd'],
  ['carrying', 'carry'],
  ['buy', 'buying'],
  ['purchase', 'purchasing'],
  ['level', 'lvl'],
  ['service', 'svc'],
  ['min order quantity', 'moq'],
  ['lead time', 'lt'],
  ['service level', 'csl'],
  ['on hand', 'soh qoh'],
]);

/** Splits "leadtimedays" into known words, longest first. */
export function unjoined(word: string, known: ReadonlySet<string>): string[] | undefined {
  if (known.has(word)) return [word];
  for (let length = word.length - 2; length >= 2; length--) {
    const rest = known.has(word.slice(0, length)) && unjoined(word.slice(length), known);
    if (rest) return [word.slice(0, length), ...rest];
  }
  return undefined;
}

export const MAX_JOINED_LENGTH = 32;

export function standardWords(text: string, known: ReadonlySet<string> = new Set()): string[] {
  const words = wordsOf(text)
    .flatMap((word) => (word.length > 4 && word.length <= MAX_JOINED_LENGTH && unjoined(word, known)) || word)
    .join(' ')
    .replace(/\bstd (?=(?:unit )?(?:cost|price|pack))/, '')
    .replace(/\bst dev\b/, 'sd')
    .replace(/\bstock out\b/, 'stockout')
    .split(' ')
    .flatMap((word) => (COUNTS.get(word) === 'unit' ? 'unit' : (SYNONYMS.get(word)?.split(' ') ?? word)));
  return words.filter((word, at) => word !== '' && word !== words[at - 1]);
}
