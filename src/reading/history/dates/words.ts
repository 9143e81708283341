// Calendar words in English, German, French, Spanish, Portuguese, Italian, Dutch and Polish, without their accents.
import type { Period } from '../../../history/series';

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

const PERIOD_WORDS: Readonly<Record<Period, string>> = {
  day: 'd day days daily tag jour dia giorno dag dzien',
  week: 'w wk cw kw week weeks weekly woche kalenderwoche semaine sem semana settimana tydzien',
  month: 'm mo mth month months monthly monat mois mes mese maand miesiac',
  quarter: 'q qtr quarter quarters quarterly quartal trimestre kwartaal kwartal',
  year: 'y yr fy year years yearly annual jahr annee ano anno jaar rok',
};

export const PERIOD_BY_WORD: ReadonlyMap<string, Period> = new Map(
  Object.entries(PERIOD_WORDS).flatMap(([period, words]) =>
    words.split(' ').map((word) => [word, period as Period] as const),
  ),
);

/** Words for a period of no stated length. */
export const ANY_PERIOD: ReadonlySet<string> = new Set('p t per period periode periodo okres'.split(' '));

/** Lower case, and without accents or invisible marks. */
export function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase();
}
