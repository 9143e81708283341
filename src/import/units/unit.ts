// What a unit, as someone wrote it, means for one input.
import { memoize } from '../memoize';
import { type Currency, currencyOf } from '../vocabulary/currencies';
import { type Dimensions, dimensionsOf, type Measured } from './dimensions';
import { OCCASIONS, OTHER_WORDS_TOO, TONNES_IN } from '../vocabulary/units';
import { type Span, type Term, termsOf } from './terms';
import { wordsOf } from '../vocabulary/words';

export interface Unit {
  readonly text: string;
  readonly period?: Span;
  /** Thousands, millions, or "per 100". */
  readonly scale?: number;
  /** Tonnes in one, for an input that is in tonnes or per tonne. */
  readonly tonnes?: number;
  readonly percent?: boolean;
  readonly currency?: Currency;
  /** What the item itself is counted in: "unit", "kg", "case". */
  readonly count?: string;
  /** `unclear` may yet be the model's own unit, and `unconvertible` cannot. */
  readonly fault?: 'unclear' | 'unconvertible' | 'contradictory';
  /** It measures something else altogether, as "cm" does. */
  readonly otherKind?: boolean;
  /** It has words that are no unit's. */
  readonly prose?: boolean;
}

export const NO_UNIT: Unit = { text: '' };
const YEAR: Span = { name: 'year', count: 1, working: false };

/** "weekly × √52" describes a figure that is yearly already. */
const CONVERTED = /[×x*÷/]\s*(?:√|sqrt)?\s*\(?(?:4|12|52|365)\b(?!\s*[dwm])/i;

type TermOf<Kind extends Term['kind']> = Extract<Term, { kind: Kind }>;

function all<Kind extends Term['kind']>(terms: readonly Term[], kind: Kind): TermOf<Kind>[] {
  return terms.filter((term): term is TermOf<Kind> => term.kind === kind);
}

export function isYear({ name, count }: Span): boolean {
  return count === { year: 1, quarter: 4, month: 12, week: 52, day: NaN }[name];
}

function samePeriod(first: Span, second: Span): boolean {
  return (first.name === second.name && first.count === second.count) || (isYear(first) && isYear(second));
}

/** In "weekly, last 12 months" the first is the period, and the second only says when it was measured. */
function periodOf(terms: readonly Term[], { time, ages }: Dimensions, prose: boolean): Pick<Unit, 'period' | 'fault'> {
  // A span such as "last 6 months" can be the period of a rate only, and the "tag" of "price tag" is none.
  const named = all(terms, 'period').filter(
    ({ period, below, word }) => below || ((period.count === 1 || time < 0) && !(prose && OTHER_WORDS_TOO.has(word))),
  );
  const marked = named.filter(({ below, adjective }) => below || adjective);
  const candidates = marked.length > 0 ? marked : named;
  const [first] = candidates;
  if (!first) {
    const strange = terms.some(
      ({ kind, below }) =>
        kind === 'vague' || (kind === 'unknown' && below) || (time === 1 && kind === 'unknown' && terms.length === 1),
    );
    return time !== 0 && strange ? { fault: 'unclear' } : {};
  }
  const { below, word } = first;
  // Goods age on every day of the week.
  const period =
    ages && first.period.name === 'day' && !first.period.working ? { ...first.period, calendar: true } : first.period;
  if (candidates.some((other) => !samePeriod(other.period, period))) return { fault: 'unconvertible' };
  if (period.name === 'year' && period.count === 1) return time === 0 ? {} : { period };
  if (time === 0) return prose && !below ? {} : { fault: 'unconvertible' };
  // A duration is not "per day", and a rate is not "in days".
  const sound =
    time === 1
      ? period.count === 1 && !below
      : below || (!prose && (period.count > 1 || !/^(?:day|week|month)s$/.test(word)));
  return sound ? { period } : { fault: 'unconvertible' };
}

function scaleOf(terms: readonly Term[], dimensions: Dimensions, prose: boolean): Pick<Unit, 'scale' | 'fault'> {
  const scales = all(terms, 'scale');
  if (scales.length === 0) return {};
  const { money, counted, mass, perUnit } = dimensions;
  const ofMoney = terms.some(({ kind }) => kind === 'currency');
  const fits = ({ below, scale }: TermOf<'scale'>): boolean =>
    below ? perUnit || mass < 0 : money || (!ofMoney && scale > 1 && (counted || mass > 0));
  if (prose || !scales.every(fits)) return { fault: 'unconvertible' };
  return { scale: scales.reduce((product, { scale, below }) => (below ? product / scale : product * scale), 1) };
}

function isOtherKind(terms: readonly Term[], { time, mass, counted, fraction }: Dimensions): boolean {
  const alone = terms.length === 1;
  const foreign = (term: Term): boolean =>
    term.kind === 'otherKind' ||
    (term.kind === 'mass' && mass === 0 && !counted) ||
    (term.kind === 'count' && term.count !== 'unit' && !counted && alone) ||
    (term.kind === 'period' && !isYear(term.period) && time === 0 && alone) ||
    (term.kind === 'percent' && !fraction);
  const isOwn = ({ kind, word }: Term): boolean => kind === 'currency' || (kind === 'unknown' && word.length > 1);
  return terms.some((term) => !term.below && foreign(term)) && !terms.some(isOwn);
}

function parseUnit(measured: Measured, text: string): Unit {
  const dimensions = dimensionsOf(measured);
  const { time, mass, counted, perUnit, fraction } = dimensions;
  if (text === measured.unit) {
    const currency = currencyOf(text.charAt(0), false);
    return { text, period: time === 0 ? undefined : YEAR, tonnes: mass === 0 ? undefined : 1, currency };
  }
  if (measured.unit === 'days' || measured.unit === '' || (measured.unit === 'std devs' && /^k\b/i.test(text)))
    return { text };

  const own = wordsOf(measured.name);
  const terms = termsOf(wordsOf(text), dimensions).filter(
    ({ kind, word }) => !((kind === 'unknown' || kind === 'vague') && own.includes(word)),
  );
  const has = (kind: Term['kind']): boolean => terms.some((term) => term.kind === kind);
  const prose = terms.some(({ kind, word }) => kind === 'unknown' && !OCCASIONS.has(word));
  const timing = CONVERTED.test(text) ? { period: time === 0 ? undefined : YEAR } : periodOf(terms, dimensions, prose);
  const scaling = scaleOf(terms, dimensions, prose);
  const masses = all(terms, 'mass');
  const emitted = mass === 0 ? undefined : masses.find(({ below }) => mass < 0 || !below);
  const item = [...all(terms, 'count'), ...masses].find(
    (term) =>
      term !== emitted &&
      (counted ? !term.below && (!prose || term.word !== 'case') : perUnit && (term.below || !prose)),
  );
  const currency = all(terms, 'currency')[0]?.currency;
  const unconvertible =
    (terms.some(({ kind, below }) => kind === 'unconvertible' && (below || !prose || time !== 0 || mass !== 0)) &&
      !CONVERTED.test(text)) ||
    (has('percent') && !fraction) ||
    (has('energy') && measured.name.endsWith('energy') && !currency) ||
    terms.some(({ kind, word }) => kind === 'otherKind' && /^mm?$/.test(word));
  return {
    text,
    period: timing.period,
    scale: scaling.scale,
    tonnes: emitted && TONNES_IN[emitted.mass],
    percent: has('percent'),
    currency,
    count: item && (item.kind === 'mass' ? item.mass : item.count),
    fault: unconvertible ? 'unconvertible' : (scaling.fault ?? timing.fault),
    otherKind: isOtherKind(terms, dimensions),
    prose,
  };
}

const PARSERS = new Map<Measured, (text: string) => Unit>();

export function unitOf(measured: Measured, text: string): Unit {
  if (text === '') return NO_UNIT;
  let parse = PARSERS.get(measured);
  if (!parse) PARSERS.set(measured, (parse = memoize((each) => parseUnit(measured, each))));
  return parse(text.slice(0, 200));
}

/** A cell's own unit, with what it leaves unsaid taken from its heading. */
export function refined(general: Unit, own: Unit): Unit {
  if (general === NO_UNIT || own === NO_UNIT) return own === NO_UNIT ? general : own;
  const fault = own.fault ?? (general.fault === 'unclear' && own.period ? undefined : general.fault);
  return {
    text: own.fault || !fault ? own.text : general.text,
    period: own.period ?? general.period,
    scale: own.scale ?? general.scale,
    tonnes: own.tonnes ?? general.tonnes,
    percent: own.percent || general.percent,
    currency: own.currency ?? general.currency,
    count: own.count ?? general.count,
    fault,
  };
}

function joined(first: Unit, second: Unit): Unit {
  const differ = (key: 'scale' | 'tonnes'): boolean => Boolean(first[key] && second[key] && first[key] !== second[key]);
  const [period, other] = [first.period, second.period];
  const text = `${first.text}" and "${second.text}`;
  if (differ('scale') || differ('tonnes')) return { text, fault: 'contradictory' };
  if (!period || !other || samePeriod(period, other))
    return first.period && second.fault === 'unclear' ? first : refined(first, second);
  // A span such as "last 12 months" only says when a monthly figure was measured.
  if (period.count > 1 !== other.count > 1) return period.count > 1 ? refined(first, second) : refined(second, first);
  return { text, fault: 'contradictory' };
}

/** The one unit that a label, a unit column and a heading state between them. */
export function unitFrom(measured: Measured, texts: readonly string[]): Unit {
  return texts.reduce((unit, text) => joined(unit, unitOf(measured, text)), NO_UNIT);
}

/** Whether text is a unit and nothing more, as a cell without a heading must be to count as one. */
export function looksLikeUnit(measured: Measured, text: string): boolean {
  return text.length <= 40 && !/^(?:last|past|min)\b/i.test(text) && !unitOf(measured, text).prose;
}
