import { invalid } from '../../../model/errors';
import { type Cell, Unreadable } from '../../cell';
import { memoize } from '../../memoize';
import { type DecimalMark, type Readings, readingsOf, splitNumber } from '../../numbers';
import { currencyOf } from '../../vocabulary/currencies';
import { COUNTS, MASSES } from '../../vocabulary/units';
import { byWord, wordSet, wordsOf } from '../../vocabulary/words';
import { detached } from './ledger';

/** Accountants show 0 as a dash, and a return as (5) or 5-. */
const DASH = /^\p{Pd}+$/u;
const BRACKETED = /^\((.*)\)$|^(.*\d)-$/;
const PIECES = wordSet('no nos nr eaches pza pzas item items');
const PACK_CODES = byWord<string>([
  ['case', 'cs cse'],
  ['box', 'bx'],
  ['carton', 'kar karton'],
  ['pack', 'pk pac'],
  ['pallet', 'pal plt'],
]);
/** Whole numbers this large are nearer to 1,200 than to 1.2. */
const NEARER_TO_THOUSANDS = 32;
const MOST_DIGITS = 15;

/** The number in a cell's text, and the word or sign beside it. */
function partsOf(text: string): ReturnType<typeof splitNumber> {
  const [, inBrackets, beforeMinus] = BRACKETED.exec(text) ?? [];
  const negative = inBrackets ?? beforeMinus;
  return splitNumber(negative === undefined ? text : `-${negative}`);
}

/** The unit of measure that a word names, such as "case" or "kg", with "" for pieces. Undefined for any other word. */
export function measureNamed(text: string): string | undefined {
  const word = wordsOf(text).join(' ');
  const measure =
    word === '' || PIECES.has(word) ? 'unit' : (COUNTS.get(word) ?? PACK_CODES.get(word) ?? MASSES.get(word));
  return measure === 'unit' ? '' : measure;
}

/** The unit that a quantity's own text names, as "3 cases" does. */
export function measureIn(cell: Cell): string {
  return (typeof cell === 'string' && /\p{L}/u.test(cell) && measureNamed(partsOf(cell)?.unit ?? '')) || '';
}

/** Whether a cell holds a sum of money or a percentage, by its own sign or code. */
export function isOtherFigure(cell: Cell): boolean {
  const unit = typeof cell === 'string' ? partsOf(cell)?.unit : undefined;
  return Boolean(unit) && wordsOf(unit!).some((word) => word === '%' || currencyOf(word, false));
}

/** Whether a cell is a figure, however it is typed. */
export function isQuantity(cell: Cell): boolean {
  if (typeof cell !== 'string') return typeof cell === 'number';
  const parts = partsOf(cell);
  return parts !== undefined && (parts.number === cell || measureNamed(parts.unit) !== undefined);
}

/** The usual ways to say that a figure is missing. Any other text without a digit counts as missing too. */
export function saysUnknown(cell: Cell): boolean {
  if (cell instanceof Unreadable) return cell.kind === 'missing';
  return typeof cell === 'string' && /^(n\.?\/?a\.?|nan|null|none|missing|unknown|\?+|\.|\p{Pd}+)$/iu.test(cell);
}

/** The quantity in a cell that needs no other cell to settle it. */
export function evidentQuantity(cell: Cell): number | undefined {
  if (typeof cell === 'number') return cell;
  if (typeof cell !== 'string' || cell.length > MOST_DIGITS) return undefined;
  // By hand, since a pattern and Number() are slow over millions of lines.
  const first = cell[0] === '-' ? 1 : 0;
  let whole = 0;
  for (let at = first; at < cell.length; at++) {
    const digit = cell.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    whole = 10 * whole + digit;
  }
  return cell.length === first ? undefined : first ? -whole : whole;
}

/** Reads the quantities of one history. What "1,200" means is settled by all of them together. */
export class QuantityReader {
  /** Settled by `settleDecimalMark`, where any figure depends on it. */
  decimalMark: DecimalMark | undefined;
  private readonly marksSeen = new Set<DecimalMark>();
  private ambiguous?: { readonly cell: Cell; readonly place: string; readonly readings: Readings };
  private readonly parsed = memoize((text): Readings | undefined => {
    const parts = partsOf(text);
    return parts && measureNamed(parts.unit) !== undefined ? readingsOf(parts.number) : undefined;
  });

  constructor(private readonly chosen?: DecimalMark) {}

  /** A number, NaN for unknown, or both readings of a figure that depends on the decimal mark. */
  read(cell: Cell, place: () => string): number | Readings {
    const readings = typeof cell === 'string' ? this.parsed(detached(cell)) : undefined;
    if (!readings) return wordForFigure(cell, place);
    const mark = markShownBy(readings);
    if (mark) this.marksSeen.add(mark);
    if (mark || this.chosen || readings['.'] === readings[',']) return readings[mark ?? this.chosen ?? '.'];
    this.ambiguous ??= { cell, place: place(), readings };
    return readings;
  }

  /** The quantities settle the mark, or else the `others`, such as prices, or else the size of the whole numbers among the `own`. */
  settleDecimalMark(own: readonly Cell[], others: readonly Cell[]): void {
    if (!this.ambiguous) return;
    const { cell, place, readings } = this.ambiguous;
    const shownBy = (each: Cell): DecimalMark | [] =>
      (typeof each === 'string' && markShownBy(readingsOf(partsOf(each)?.number ?? ''))) || [];
    const marks = this.marksSeen.size > 0 ? [...this.marksSeen] : [...new Set(others.flatMap(shownBy))];
    const plain = own.flatMap((each) => evidentQuantity(each) ?? []);
    const isGrouped =
      marks.length === 0 &&
      plain.every(Number.isInteger) &&
      plain.some((units) => Math.abs(units) >= NEARER_TO_THOUSANDS);
    if (isGrouped) marks.push(Math.abs(readings['.']) > Math.abs(readings[',']) ? '.' : ',');
    if (marks.length !== 1) throw invalid('ambiguous-quantity', [cell, place], readings['.'], readings[',']);
    this.decimalMark = marks[0];
  }
}

function markShownBy(readings: Readings | undefined): DecimalMark | undefined {
  return Number.isNaN(readings?.['.']) ? ',' : Number.isNaN(readings?.[',']) ? '.' : undefined;
}

/** A dash is 0, and other text without a digit is unknown. */
function wordForFigure(cell: Cell, place: () => string): number {
  if (typeof cell === 'string' && DASH.test(cell)) return 0;
  if (saysUnknown(cell) || (typeof cell === 'string' && !/\p{Nd}/u.test(cell))) return NaN;
  if (typeof cell === 'string' && partsOf(cell)) throw invalid('quantity-not-in-units', place(), cell);
  throw invalid('not-a-number', { label: 'The quantity', place: place() }, cell);
}

/** For tests that only tell what a row or a column is: text counts as 0, and "1,200" as a thousand and more. */
export function roughFigure(cell: Cell): number {
  if (typeof cell !== 'string') return typeof cell === 'number' ? cell : 0;
  const whole = evidentQuantity(cell);
  if (whole !== undefined) return whole;
  const readings = readingsOf(partsOf(cell)?.number ?? '');
  if (!readings) return Number(cell) || 0;
  return readings[markShownBy(readings) ?? (Math.abs(readings['.']) > Math.abs(readings[',']) ? '.' : ',')];
}
