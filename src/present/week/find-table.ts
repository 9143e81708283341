// Recognises one of the buyer's tables by its headings, wherever they now stand.
import { cellOf, type Range } from '../../import/cell';
import { parseDate } from '../../import/history/dates/parse';

const wordsFor = (cell: unknown): string =>
  String(cell)
    .trim()
    .toLowerCase()
    .replace(/[\s_.:-]+/g, ' ');

const hasText = (cell: unknown): boolean => String(cell).trim() !== '';
const isDate = (cell: unknown): boolean => /^\d+$/.test(String(cell)) || parseDate(cellOf(cell)) !== undefined;

/** A table with its periods across has new dates among its headings every week. These are the other headings. */
export function namedHeadings(headings: readonly string[]): string[] {
  return headings.filter((cell) => hasText(cell) && !isDate(cell));
}

/** All dates count as one heading. */
function headingSet(cells: readonly unknown[]): Set<string> {
  return new Set(cells.filter(hasText).map((cell) => (isDate(cell) ? 'a date' : wordsFor(cell))));
}

export interface Match {
  readonly row: number;
  /** Of one of the headings. */
  readonly column: number;
  /** The share of the known headings that the row has, and of the row's cells that are known. */
  readonly found: number;
  readonly known: number;
}

/** The row that has most of the headings. */
export function matchHeadings(cells: Range, headings: readonly string[]): Match | undefined {
  const wanted = headingSet(headings);
  let best: Match | undefined;
  cells.forEach((line, row) => {
    const own = headingSet(line);
    const shared = [...own].filter((each) => wanted.has(each)).length;
    if (shared === 0 || shared / wanted.size <= (best?.found ?? 0)) return;
    const column = line.findIndex((cell) => [...headingSet([cell])].some((each) => wanted.has(each)));
    best = { row, column, found: shared / wanted.size, known: shared / own.size };
  });
  return best;
}

/** On its own sheet a table may have lost or renamed columns. Another sheet must look much like it, to be taken for it. */
export function isSameTable({ found, known }: Match, isOwnSheet: boolean): boolean {
  return isOwnSheet ? found >= 0.5 : found >= 0.75 && known >= 0.6;
}
