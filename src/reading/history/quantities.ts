import { attempt, failed, InputError } from '../../model/errors';
import { type Cell, Unreadable } from '../cell';
import { NumberReader } from '../numbers';

/** Accountants show 0 as a dash, and a return as (5) or 5-. */
const DASH = /^\p{Pd}+$/u;
const BRACKETED = /^\((.*)\)$|^(.*\d)-$/;
const PIECES = /\s*(pcs?|pieces?|units?|ea|each|stk|st)\.?$/i;
const WHOLE = /^-?\d{1,15}$/;

function plainText(text: string): string {
  const [, inBrackets, beforeMinus] = BRACKETED.exec(text) ?? [];
  const negative = inBrackets ?? beforeMinus;
  return (negative === undefined ? text : `-${negative}`).replace(PIECES, '');
}

/** Whether a cell is a quantity, however it is typed. */
export function isQuantity(cell: Cell): boolean {
  if (typeof cell !== 'string') return typeof cell === 'number';
  const numbers = new NumberReader(['0.5']);
  return WHOLE.test(cell) || (/\d/.test(cell) && !failed(attempt(() => numbers.read(plainText(cell), ''))));
}

/** The usual ways to say that a figure is missing. Any other text without a digit counts as missing too. */
export function saysUnknown(cell: Cell): boolean {
  if (cell instanceof Unreadable) return /#N\/A|^NaN$/.test(cell.description);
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
    if (typeof cell === 'string') this.numbers.learnFrom(plainText(cell));
  }

  /** NaN stands for unknown. `place` is asked only for a message. */
  read(cell: Cell, place: () => string): number {
    if (typeof cell === 'string' && DASH.test(cell)) return 0;
    if (saysUnknown(cell) || (typeof cell === 'string' && !/\p{Nd}/u.test(cell))) return NaN;
    const units = attempt(() => this.numbers.read(typeof cell === 'string' ? plainText(cell) : cell, 'The quantity'));
    if (failed(units)) throw new InputError(units.message.replace('The quantity', () => `The quantity at ${place()}`));
    return units;
  }
}
