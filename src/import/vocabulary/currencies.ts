import { byWord, wordSet } from './words';

export interface Currency {
  readonly symbol: string;
  /** A sign such as $ or kr stands for several. */
  readonly codes: readonly string[];
}

const CODES =
  wordSet(`aed afn ang aoa ars aud awg azn bam bbd bdt bgn bhd bif bmd bnd brl bsd btn bwp byn bzd cad cdf chf clp cny
  crc cve czk djf dkk dop dzd egp ern etb eur fjd fkp gbp ghs gip gmd gnf gtq gyd hkd hnl hrk htg huf idr ils inr iqd irr isk jmd
  jod jpy kes khr kmf kpw krw kwd kyd kzt lak lbp lkr lrd lsl lyd mdl mga mkd mmk mru mur mvr mwk mxn myr mzn nad ngn nio nok npr
  nzd omr pab pgk php pkr pln pyg qar ron rsd rub rwf sar sbd scr sdg sek sgd shp sle srd ssp stn syp szl thb tjs tmt tnd ttd twd
  tzs uah ugx usd uyu uzs ves vnd vuv wst xaf xcd xof xpf yer zar zmw zwg`);

/** Codes and signs that are other words too, and so are money only where money is expected. */
const WORDLIKE = wordSet('all amd bob cop cup gel kgs mad mnt mop pen sos top try ft r rm rp lei');

const SIGNS = byWord<string>([
  ['usd cad aud nzd sgd hkd mxn ars clp cop twd brl', '$ dollar dollars'],
  ['usd', 'usdollar'],
  ['aud', 'adollar audollar'],
  ['cad', 'cdollar cadollar'],
  ['nzd', 'nzdollar'],
  ['hkd', 'hkdollar'],
  ['brl', 'rdollar'],
  ['eur', '€ euro euros'],
  ['gbp', '£'],
  ['jpy cny', '¥ yen yuan rmb 円 元'],
  ['inr pkr lkr npr', '₹ rs rupees'],
  ['sek nok dkk isk', 'kr'],
  ['pln', 'zł zl'],
  ['czk', 'kc'],
  ['chf', 'fr sfr'],
  ['huf', 'ft'],
  ['zar', 'r'],
  ['myr', 'rm'],
  ['idr', 'rp'],
  ['ron', 'lei'],
  ['rub', '₽ руб'],
  ['uah', '₴ грн'],
  ['try', '₺ tl'],
  ['krw', '₩'],
  ['ils', '₪'],
  ['thb', '฿'],
  ['vnd', '₫'],
  ['php', '₱'],
  ['ngn', '₦'],
]);

export function currencyOf(word: string, moneyExpected: boolean): Currency | undefined {
  if (WORDLIKE.has(word) && !moneyExpected) return undefined;
  const codes = SIGNS.get(word)?.split(' ');
  if (codes) return { symbol: word.replace(/(.+)dollar$/, (_, land: string) => `${land.toUpperCase()}$`), codes };
  return CODES.has(word) || WORDLIKE.has(word) || /\p{Sc}/u.test(word)
    ? { symbol: word.toUpperCase(), codes: [word] }
    : undefined;
}

export function mayBeSame(first: Currency, second: Currency): boolean {
  return first === second || first.codes.some((code) => second.codes.includes(code));
}
