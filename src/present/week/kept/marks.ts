// Short hashes of cells, by which the pane later tells what it wrote from what the user typed.
import type { Content } from '../../sheets/description';

export const MARK_LENGTH = 3;
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
export const FIRST_HASH = 0x811c9dc5;

/** FNV-1a, continued from an earlier hash. */
export function hashed(text: string, hash: number = FIRST_HASH): number {
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

const REFERENCE =
  /(?:(?:'(?:[^']|'')*'|[^\s'"()=,+*/&<>!-]+)!)?(?:\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?|#REF!)|#REF!/g;

/** A spreadsheet changes a formula's references as cells move, and spells its numbers in its own way. */
function skeleton(formula: string): string {
  return formula
    .replace(/\d*\.?\d+E[+-]\d+/g, (number) => Number(number).toFixed(30))
    .replace(REFERENCE, '@')
    .replace(/\d*\.?\d+/g, (number) => Number(number).toPrecision(6));
}

/** What stays of a cell when a spreadsheet stores or moves it. */
function essence(content: Content): string {
  if (content === null) return '';
  if (typeof content === 'object') return skeleton(content.formula);
  return typeof content === 'number' ? content.toPrecision(12) : String(content).replace(/\s+/g, ' ').trim();
}

export function markOf(content: Content): string {
  const hash = hashed(essence(content));
  const folded = hash ^ (hash >>> 18);
  return DIGITS[folded & 63]! + DIGITS[(folded >> 6) & 63]! + DIGITS[(folded >> 12) & 63]!;
}
