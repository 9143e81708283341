// Which column holds what, in a table with a header row.
import { invalid } from '../../../model/errors';
import { doubt, type Issue, note } from '../../../model/issues';
import { type Cell, nameIn, Unreadable } from '../../cell';
import type { Headed } from '../../figures';
import type { Grid } from '../../table/grid';
import { type ColumnSpec, requireColumn } from '../../table/spec';
import { saysNone } from '../choices';
import { type Heading, headingOf } from '../headings';
import type { ItemName } from '../records/ledger';
import { isOtherFigure, isQuantity, saysUnknown } from '../records/quantities';

/** The name of a series that has none of its own. */
export const UNNAMED = 'Sales';

export interface HistoryColumn extends Heading {
  readonly index: number;
  readonly holds: 'numbers' | 'text' | 'nothing';
  readonly repeats: boolean;
  /** How many of the sampled rows have a cell in it. */
  readonly filled: number;
}

/** Figures may have a word or two among them, for what is missing. Names are many. */
function contentOf(cells: readonly Cell[]): HistoryColumn['holds'] {
  if (cells.length === 0) return 'nothing';
  const words = cells.filter((cell) => !isQuantity(cell));
  const isFillIn = words.length < cells.length && new Set(words).size === 1 && !/\d/.test(nameIn(words[0]!));
  return 2 * words.length <= cells.length || isFillIn ? 'numbers' : 'text';
}

/** `header` is the last row of the headings, or −1 for a table with none. */
export function columnsOf(
  grid: Grid,
  header: number,
  headings: readonly Cell[],
  indexes: readonly number[],
): HistoryColumn[] {
  return indexes.map((index) => {
    const cells = grid.below(header, index).filter((cell) => !saysUnknown(cell));
    const repeats = new Set(cells).size < cells.length;
    const column: HistoryColumn = {
      ...headingOf(headings[index] ?? 0),
      index,
      holds: contentOf(cells),
      repeats,
      filled: cells.length,
    };
    const isMoney = 2 * cells.filter(isOtherFigure).length > cells.length;
    return isMoney ? { ...column, holds: 'numbers', quantity: undefined, other: 'only', figure: true } : column;
  });
}

/** The sampled cells of the columns that hold prices and the like. */
export function otherFigures(grid: Grid, header: number, columns: readonly HistoryColumn[]): Cell[] {
  return columns.flatMap(({ figure, index }) => (figure ? grid.below(header, index) : []));
}

/**
 * The column that is headed as the item's. Of a code and a name, the code is taken. An "ID" over numbers may only
 * count the rows, so `isItemId` must vouch for it.
 */
export function headedItemColumn(
  columns: readonly HistoryColumn[],
  chosen: ColumnSpec | undefined,
  isItemId: (column: HistoryColumn) => boolean,
): HistoryColumn | undefined {
  if (chosen) return saysNone(chosen) ? undefined : requireColumn(columns, chosen, 'history');
  const fullestName = Math.max(0, ...columns.map(({ item, filled }) => (item > 1 ? filled : 0)));
  const rank = (column: HistoryColumn): number => {
    const { item, holds, cell } = column;
    // Where few lines have a code, their names tell the items apart.
    if (holds === 'nothing' || 2 * column.filled < fullestName) return Number(item === 3);
    const saysCode = /code|id\b|sku|ref/i.test(nameIn(cell));
    if (item === 1 && holds === 'numbers' && !(saysCode && isItemId(column))) return 0;
    return 2 * item + Number(item > 0 && (saysCode || (item === 3 && column.words.length > 1)));
  };
  const best = columns.reduce((most, column) => Math.max(most, rank(column)), 0);
  return best > 0 ? columns.find((column) => rank(column) === best) : undefined;
}

/** Over one series, "Bolt" names its item, and "Units sold" does not. */
export function namesAnItem(heading: Cell): boolean {
  const { quantity, other } = headingOf(heading);
  return (
    heading !== 0 &&
    !quantity &&
    !other &&
    !/^(amount|value|count|total|history|series|data|y)s?$/i.test(heading as string)
  );
}

export function requireName(cell: Cell, place: () => string): ItemName {
  if (cell === 0 || cell instanceof Unreadable) throw invalid('sale-without-item', place(), cell);
  return cell;
}

/** A row of headings in which one that spans several columns stands only in the first. */
export function filledRight(cells: readonly Cell[], width: number): Cell[] {
  let last: Cell = 0;
  return Array.from({ length: width }, (_, index) => (last = cells[index] || last));
}

/** Each column's headings in two rows, as one. */
export function joinedHeadings(upper: readonly Cell[], lower: readonly Cell[]): Cell[] {
  const spanning = filledRight(upper, Math.max(upper.length, lower.length));
  return spanning.map((above, index) =>
    lower[index] ? `${nameIn(above)} ${nameIn(lower[index])}`.trim() : (upper[index] ?? 0),
  );
}

/** A pivot table names an item only on its first line: it is then blank on many lines, and named just once. */
export function standsOnFirstLines(names: readonly Cell[]): boolean {
  const named = names.filter((name) => name !== 0);
  return names[0] !== 0 && 2 * named.length <= names.length && new Set(named).size === named.length;
}

/** What to say of the lines that have sales but no item. */
export function withoutItem(skipped: number, read: number, column: Headed | undefined): Issue[] {
  return skipped === 0 ? [] : [(4 * skipped > read ? doubt : note)('rows-without-item', skipped, column)];
}
