import { attempt, failed, invalid } from '../model/errors';
import type { Cell } from './cell';
import type { Subject } from './figures';
import { currencyOf } from './vocabulary/currencies';
import { wordsOf } from './vocabulary/words';

export type DecimalMark = '.' | ',';

/** A number typed as text, read with each decimal mark. NaN stands where that reading is impossible. */
export type Readings = Readonly<Record<DecimalMark, number>>;

const MAX_LENGTH = 64;
const CURRENCY = /(?:US|[ACR])?\p{Sc}|\b(?:USD|EUR|GBP|CHF|INR|JPY|CAD|AUD|Rs\.?)(?![a-z])/iu;
const SUPERSCRIPTS = /[⁺⁻]?[⁰¹²³⁴-⁹]+/;
const PARTS = /^([+-]?) ?([\d.,' ]*?) ?(?:e([+-]?\d+)|([×x*·] ?)?10 ?\^ ?\(?([+-]?\d+)\)?)? ?(%?)$/i;

/** Whole digits come plain, in threes, or in the Indian twos and a three. */
function digitsPattern(decimal: DecimalMark): RegExp {
  const group = decimal === '.' ? "[,' ]" : "[.' ]";
  const whole = `\\d*|[1-9]\\d{0,2}(?:${group}\\d{3})+|[1-9]\\d?(?:${group}\\d{2})+${group}\\d{3}`;
  return new RegExp(`^(${whole})(?:[${decimal}](\\d*))?$`);
}
const DIGITS = { '.': digitsPattern('.'), ',': digitsPattern(',') };

/** Most cells of a text file are like these, and need none of the work below. */
const WHOLE = /^\d{1,15}$/;
const DECIMAL = /^\d{1,15}\.(?:\d\d?|\d{4,20})$/;

export function readingsOf(text: string): Readings | undefined {
  if (WHOLE.test(text)) return { '.': Number(text), ',': Number(text) };
  if (DECIMAL.test(text)) return { '.': Number(text), ',': NaN };
  if (text.length > MAX_LENGTH || !/\p{Nd}/u.test(text)) return undefined;
  const plain = text
    .replace(SUPERSCRIPTS, (power) => `^${power}`)
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'")
    .replace(/^'|\p{Cf}/gu, '')
    .replace(CURRENCY, '')
    .replace(/\s+/g, ' ')
    .trim();
  const [, sign, digits, exponent, times, power, percent] = PARTS.exec(plain) ?? [];
  if (digits === undefined || !(/\d/.test(digits) || (digits === '' && power))) return undefined;
  if (power && digits && !times) return undefined;
  const scale = Number(exponent ?? power ?? 0) - (percent ? 2 : 0);
  const read = (decimal: DecimalMark): number => {
    const [, whole, fraction = ''] = DIGITS[decimal].exec(digits || '1') ?? [];
    // Nobody groups digits before an exponent.
    if (whole === undefined || ((exponent ?? power) && /\D/.test(whole))) return NaN;
    const value = Number(`${sign}0${whole.replace(/\D/g, '')}.${fraction}0e${scale}`) + 0;
    return Number.isFinite(value) ? value : NaN;
  };
  const readings = { '.': read('.'), ',': read(',') };
  return Number.isNaN(readings['.']) && Number.isNaN(readings[',']) ? undefined : readings;
}

/** Whether a cell holds a number other than 0, however it is typed. */
export function holdsNumber(cell: Cell): boolean {
  if (typeof cell !== 'string') return typeof cell === 'number' && cell !== 0;
  const readings = readingsOf(cell);
  return Boolean(readings && (readings['.'] || readings[',']));
}

const WITH_UNIT =
  /^([\p{L}\p{Sc}]{0,4}\.?)\s*([-+−]?[.,]?\d(?:[\d.,'’\s]*\d)?(?:e[-+]?\d+)?)\s*([\p{L}\p{Sc}%/].*)?$/iu;

/** Parts text such as "6 weeks" or "kr 49,90" into its number and what stands around it. */
export function splitNumber(text: string): { number: string; unit: string } | undefined {
  if (WHOLE.test(text) || DECIMAL.test(text)) return { number: text, unit: '' };
  if (text.length > MAX_LENGTH) return undefined;
  if (readingsOf(text))
    return { number: text, unit: `${CURRENCY.exec(text)?.[0] ?? ''}${text.includes('%') ? '%' : ''}` };
  const [, before = '', number, after = ''] = WITH_UNIT.exec(text) ?? [];
  if (before && !currencyOf(wordsOf(before).join(''), true)) return undefined;
  return number && readingsOf(number) ? { number, unit: `${before} ${after}`.trim() } : undefined;
}

/** Whether a cell holds a number other than 0, with or without a unit. */
export function holdsAmount(cell: Cell): boolean {
  return holdsNumber(typeof cell === 'string' ? (splitNumber(cell)?.number ?? 0) : cell);
}

/** Reads the numbers of one range. Whether "4,000" is four or four thousand is settled by the others. */
export class NumberReader {
  private readonly marks = new Set<DecimalMark>();

  constructor(cells: readonly Cell[] = []) {
    for (const cell of cells) this.learnFrom(cell);
  }

  learnFrom(cell: Cell): void {
    if (typeof cell !== 'string' || !/[.,]/.test(cell)) return;
    const readings = readingsOf(cell);
    if (Number.isNaN(readings?.['.'])) this.marks.add(',');
    if (Number.isNaN(readings?.[','])) this.marks.add('.');
  }

  /** The same, where a number may have a unit. */
  learnFromAmount(cell: Cell): void {
    if (typeof cell === 'string' && /[.,]/.test(cell)) this.learnFrom(splitNumber(cell)?.number ?? 0);
  }

  /** Whether any number so far has shown its decimal mark. */
  get hasLearnt(): boolean {
    return this.marks.size > 0;
  }

  /** For sums that only tell what a row is: whatever cannot be read counts as 0. */
  amountOrZero(cell: Cell): number {
    if (typeof cell !== 'string') return typeof cell === 'number' ? cell : 0;
    const number = splitNumber(cell)?.number;
    const amount = number ? attempt(() => this.read(number, '')) : 0;
    return failed(amount) ? 0 : amount;
  }

  /** `subject` starts the message if the cell is no number. */
  read(cell: Cell, subject: Subject): number {
    if (typeof cell === 'number') return cell;
    const readings = typeof cell === 'string' && readingsOf(cell);
    if (!readings) throw invalid('not-a-number', subject, cell);
    const { '.': withPoint, ',': withComma } = readings;
    if (Number.isNaN(withPoint)) return withComma;
    if (Number.isNaN(withComma) || withPoint === withComma) return withPoint;
    if (this.marks.size === 1) return this.marks.has('.') ? withPoint : withComma;
    throw invalid('ambiguous-number', subject, cell, withPoint, withComma);
  }
}
