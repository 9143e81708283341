// Calendar words in English, German, French, Spanish, Portuguese, Italian, Dutch and Polish, without their accents.
import type { Period } from '../../demand/series';
import { PERIOD_ADJECTIVES, PERIOD_LETTERS, PERIOD_NOUNS } from './units';
import { byWord, wordSet } from './words';

const MONTH_NAMES = [
  'january januar janner janvier enero janeiro gennaio januari styczen stycznia',
  'february februar fevrier febrero fevereiro febbraio februari luty lutego',
  'march marz maerz mrz mars marzo marco maart mrt marzec marca',
  'april avril abril aprile kwiecien kwietnia',
  'may mai mayo maio maggio mei maj maja',
  'june juni juin junio junho giugno czerwiec czerwca',
  'july juli juillet julio julho luglio lipiec lipca',
  'august aout agosto augustus sierpien sierpnia',
  'september septembre septiembre setembro settembre wrzesien wrzesnia',
  'october oktober octobre octubre outubro ottobre pazdziernik pazdziernika',
  'november novembre noviembre novembro listopad listopada',
  'december dezember decembre diciembre dezembro dicembre grudzien grudnia',
];

/** Each name, and its first three and four letters. "jui" could be June or July. */
export const MONTH_BY_WORD: ReadonlyMap<string, number> = new Map(
  MONTH_NAMES.flatMap((names, index) =>
    names
      .split(' ')
      .flatMap((name) => [name, name.slice(0, 3), name.slice(0, 4)])
      .filter((word) => word !== 'jui')
      .map((word) => [word, index + 1] as const),
  ),
);

/** Words of units that a history's headings and item codes use for other things, as in "A1" and "lat". */
const MISLEADING = wordSet('a an ans lat pa ltm ttm mon');

export const PERIOD_BY_WORD: ReadonlyMap<string, Period> = new Map(
  [
    ...PERIOD_NOUNS,
    ...PERIOD_ADJECTIVES,
    ...PERIOD_LETTERS,
    ...byWord<Period>([
      ['week', 'cw kw kalenderwoche'],
      ['year', 'fy'],
    ]),
  ].filter(([word]) => !MISLEADING.has(word)),
);

/** Words for a period of no stated length. */
export const ANY_PERIOD = wordSet('p t period periode periodo okres');

/** Lower case, and without accents or invisible marks. */
export function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase();
}
