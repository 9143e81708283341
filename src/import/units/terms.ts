// Gives each word of a unit its meaning, which for a short word depends on its neighbours and on what is measured.
import { type Currency, currencyOf } from '../vocabulary/currencies';
import type { Dimensions } from './dimensions';
import * as lexicon from '../vocabulary/units';

export interface Span {
  readonly name: lexicon.PeriodName;
  /** The 12 of "last 12 months". */
  readonly count: number;
  readonly working: boolean;
  /** Days of which a year has 365, whatever days_per_year is. */
  readonly calendar?: boolean;
}

type Meaning =
  | { kind: 'period'; period: Span; adjective: boolean }
  | { kind: 'scale'; scale: number }
  | { kind: 'mass'; mass: keyof typeof lexicon.TONNES_IN }
  | { kind: 'count'; count: string }
  | { kind: 'currency'; currency: Currency }
  | { kind: 'percent' | 'unconvertible' | 'vague' | 'energy' | 'otherKind' | 'filler' | 'unknown' };

/** `below` is true after a stroke or "per". */
export type Term = Meaning & { readonly word: string; readonly below: boolean };

const isNumber = (word = ''): boolean => /^\d/.test(word);
const qualifiesDays = (word: string): boolean => lexicon.WORKING.has(word) || lexicon.CALENDAR.has(word);

function periodAt(words: readonly string[], at: number, below: boolean, { time }: Dimensions): Meaning | undefined {
  const [word, before = ''] = [words[at]!, words[at - 1]];
  const counted = isNumber(before) && before.length < 4;
  const letterFits = below || counted || (time === 1 && words.filter((each) => each !== 'in').length === 1);
  if (letterFits && lexicon.SHORT_TIME_LETTERS.has(word)) return { kind: 'unconvertible' };
  const name =
    lexicon.PERIOD_NOUNS.get(word) ??
    lexicon.PERIOD_ADJECTIVES.get(word) ??
    (lexicon.WORKING_DAYS.has(word) || lexicon.CALENDAR_DAYS.has(word)
      ? 'day'
      : letterFits && time !== 0
        ? lexicon.PERIOD_LETTERS.get(word)
        : undefined);
  if (!name) return undefined;
  const working = name === 'day' && (lexicon.WORKING_DAYS.has(word) || words.some((each) => lexicon.WORKING.has(each)));
  const count = counted ? Number(before.replace(',', '.')) : 1;
  if (count === 0) return { kind: 'unconvertible' };
  const calendar =
    name === 'day' && words.some((each) => lexicon.CALENDAR.has(each) || lexicon.CALENDAR_DAYS.has(each));
  return {
    kind: 'period',
    period: { name, count, working, ...(calendar && { calendar }) },
    adjective: lexicon.PERIOD_ADJECTIVES.has(word),
  };
}

/** The k of "k$", "$k" and "k units", and the M or MM of "M€". */
function scaleLetterAt(words: readonly string[], at: number): Meaning | undefined {
  const [word, before = '', after = ''] = [words[at]!, words[at - 1], words[at + 1]];
  if (word !== 'k' && word !== 'm' && word !== 'mm') return undefined;
  if (currencyOf(before, false) || currencyOf(after, false) || lexicon.COUNTS.get(after) === 'unit')
    return { kind: 'scale', scale: word === 'k' ? 1e3 : 1e6 };
  if (word === 'k') return at === 0 ? { kind: 'scale', scale: 1e3 } : undefined;
  return at === 0 ? { kind: 'otherKind' } : undefined;
}

function meaningAt(words: readonly string[], at: number, below: boolean, dimensions: Dimensions): Meaning {
  const word = words[at]!;
  const found = periodAt(words, at, below, dimensions) ?? scaleLetterAt(words, at);
  if (found) return found;
  const scale = lexicon.SCALES.get(word) ?? (below && word === '100' ? 100 : undefined);
  if (isNumber(word) && word.length < 4 && at + 1 < words.length && periodAt(words, at + 1, below, dimensions))
    return { kind: 'filler' };
  if (scale) return { kind: 'scale', scale };
  if (word === '%') return { kind: 'percent' };
  const currency = currencyOf(word, dimensions.money && !below);
  if (currency) return { kind: 'currency', currency };
  const mass = lexicon.MASSES.get(word);
  if (mass) return { kind: 'mass', mass };
  const count = lexicon.COUNTS.get(word);
  if (count) return { kind: 'count', count };
  if (lexicon.UNCONVERTIBLE.has(word) || (dimensions.mass !== 0 && lexicon.UNCLEAR_MASSES.has(word)))
    return { kind: 'unconvertible' };
  if (lexicon.VAGUE_PERIODS.has(word) || (/^[qh]$/.test(word) && isNumber(words[at + 1]))) return { kind: 'vague' };
  if (lexicon.ENERGIES.has(word)) return { kind: 'energy' };
  if (lexicon.OTHER_KINDS.has(word) || (word === 'in' && words.length === 1)) return { kind: 'otherKind' };
  return { kind: lexicon.FILLERS.has(word) || qualifiesDays(word) ? 'filler' : 'unknown' };
}

/** "keur" and "tusd" are a scale and what it scales. */
function unglued(word: string): string[] {
  const [, scale, rest] = /^([kmt])(usd|eur|gbp|chf|pln|sek|nok|dkk|units?|pcs)$/.exec(word) ?? [];
  return rest ? [scale === 'm' ? 'million' : 'thousand', rest] : [word];
}

export function termsOf(written: readonly string[], dimensions: Dimensions): Term[] {
  const words = written.flatMap(unglued);
  const terms: Term[] = [];
  let below = false;
  words.forEach((word, at) => {
    if (word === '/') return void (below = true);
    const term = { ...meaningAt(words, at, below, dimensions), word, below };
    terms.push(term);
    // "Per" reaches past the 1000 of "per 1000 units" and the "working" of "per working day".
    below &&= term.kind === 'scale' || isNumber(word) || qualifiesDays(word) || word === 'metric';
  });
  return terms;
}
