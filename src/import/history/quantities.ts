import { attempt, failed, invalid } from '../../model/errors';
import { type Cell, Unreadable } from '../cell';
import { NumberReader, splitNumber } from '../numbers';
import { currencyOf } from '../vocabulary/currencies';
import { COUNTS } from '../vocabulary/units';
import { wordsOf } from '../vocabulary/words';

/** Accountants show 0 as a dash, and a return as (5) or 5-. */
const DASH = /^\p{Pd}+$/u;
const BRACKETED = /^\((.*)\)$|^(.*\d)-$/;
const WHOLE = /^-?\d{1,15}$/;

/** The number in a cell's text, and the word or sign beside it. */
function partsOf(text: string): ReturnType<typeof splitNumber> {
  const [, inBrackets, beforeMinus] = BRACKETED.exec(text) ?? [];
  const negative = inBrackets ?? beforeMinus;
  return splitNumber(negative === undefined ? text : `-${negative}`);
}

const isInPieces = (unit: string): boolean => unit === '' || COUNTS.get(wordsOf(unit).join()) === 'unit';

/** Whether a cell holds a sum of money or a percentage, by its own sign or code. */
export function isOtherFigure(cell: Cell): boolean {
  const unit = typeof cell === 'string' ? partsOf(cell)?.unit : undefined;
  return Boolean(unit) && wordsOf(unit!).some((word) => word === '%' || currencyOf(word, false));
}

/** Whether a cell is a figure, however it is typed. */
export function isQuantity(cell: Cell): boolean {
  if (typeof cell !== 'string') return typeof cell === 'number';
  const parts = partsOf(cell);
  return parts !== undefined && (parts.number === cell || isInPieces(parts.unit));
}

/** The usual ways to say that a figure is missing. Any other text without a digit counts as missing too. */
export function saysUnknown(cell: Cell): boolean {
  if (cell instanceof Unreadable) return cell.kind === 'missing';
  return typeof cell === 'string' && /^(n\.?\/?a\.?|nan|null|none|missing|unknown|\?+|\.|\p{Pd}+)$/iu.test(cell);
}

/** The quantity in a cell that needs no other cell to settle it. */
export function evidentQuantity(cell: Cell): number | undefined {
  if (typeof cell === 'number') return cell;
  return typeof cell === 'string' && WHOLE.test(cell) ? Number(cell) : undefined;
}

/** Reads the quantities of one history, once it has been shown them all. */
export class QuantityReader {
  private readonly numbers = new NumberReader();

  learnFrom(cell: Cell): void {
    if (typeof cell === 'string') this.numbers.learnFrom(partsOf(cell)?.number ?? 0);
  }

  /** Other figures, such as prices, settle the decimal mark where the quantities do not. */
  fallBackOn(cells: readonly Cell[]): void {
    if (!this.numbers.hasLearnt) for (const cell of cells) this.learnFrom(cell);
  }

  /** NaN stands for unknown. `place` is asked only for a message. */
  read(cell: Cell, place: () => string): number {
    if (typeof cell === 'string' && DASH.test(cell)) return 0;
    if (saysUnknown(cell) || (typeof cell === 'string' && !/\p{Nd}/u.test(cell))) return NaN;
    const parts = typeof cell === 'string' ? partsOf(cell) : undefined;
    if (parts && !isInPieces(parts.unit)) throw invalid('quantity-not-in-units', place(), cell);
    const units = attempt(() => this.numbers.read(parts?.number ?? cell, ''));
    // Read again only to fail with the cell's place.
    return failed(units) ? this.numbers.read(parts?.number ?? cell, { label: 'The quantity', place: place() }) : units;
  }
}

const UNTAUGHT = new QuantityReader();

/** For sums that only tell what a row is: text counts as 0, and an ambiguous figure as NaN. */
export function roughQuantity(cell: Cell): number {
  const units = evidentQuantity(cell) ?? (isQuantity(cell) ? attempt(() => UNTAUGHT.read(cell, () => '')) : 0);
  return failed(units) ? NaN : units;
}
