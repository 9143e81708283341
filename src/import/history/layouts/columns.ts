// Which column holds what, in a table with a header row.
import { invalid } from '../../../model/errors';
import { type Cell, nameIn, Unreadable } from '../../cell';
import type { Grid } from '../../table/grid';
import { type ColumnSpec, requireColumn } from '../../table/spec';
import { wordsIn } from '../../vocabulary/words';
import { type Heading, headingOf } from '../headings';
import type { ItemName } from '../ledger';
import { isOtherFigure, isQuantity, saysUnknown } from '../quantities';

/** The name of a series that has none of its own. */
export const UNNAMED = 'Sales';

/** The columns that the user has named. */
export type Choices = Readonly<Partial<Record<'date' | 'item' | 'quantity', ColumnSpec>>>;

export interface Column extends Heading {
  readonly index: number;
  readonly holds: 'numbers' | 'text' | 'nothing';
  readonly repeats: boolean;
}

/** Figures may have a word or two among them, for what is missing. Names are many. */
function contentOf(cells: readonly Cell[]): Column['holds'] {
  if (cells.length === 0) return 'nothing';
  const words = cells.filter((cell) => !isQuantity(cell));
  const isFillIn = words.length < cells.length && new Set(words).size === 1 && !/\d/.test(nameIn(words[0]!));
  return 2 * words.length <= cells.length || isFillIn ? 'numbers' : 'text';
}

/** `header` is −1 for a table with none. */
export function columnsOf(grid: Grid, header: number, indexes: readonly number[]): Column[] {
  return indexes.map((index) => {
    const cells = grid.below(header, index).filter((cell) => !saysUnknown(cell));
    const repeats = new Set(cells).size < cells.length;
    const column: Column = { ...headingOf(grid.at(header, index)), index, holds: contentOf(cells), repeats };
    const isMoney = 2 * cells.filter(isOtherFigure).length > cells.length;
    return isMoney ? { ...column, holds: 'numbers', quantity: undefined, other: 'only', figure: true } : column;
  });
}

/** The sampled cells of the columns that hold prices and the like. */
export function otherFigures(grid: Grid, header: number, columns: readonly Column[]): Cell[] {
  return columns.flatMap(({ figure, index }) => (figure ? grid.below(header, index) : []));
}

/**
 * The column that is headed as the item's. Of a code and a name, the code is taken. An "ID" over numbers may only
 * count the rows, so `isItemId` must vouch for it.
 */
export function headedItemColumn(
  columns: readonly Column[],
  choices: Choices,
  isItemId: (column: Column) => boolean,
): Column | undefined {
  if (choices.item !== undefined) return requireColumn(columns, choices.item, 'history');
  const rank = (column: Column): number => {
    const { item, holds, cell } = column;
    if (holds === 'nothing') return Number(item === 3);
    const saysCode = /code|id\b|sku|ref/i.test(nameIn(cell));
    if (item === 1 && holds === 'numbers' && !(saysCode && isItemId(column))) return 0;
    return 2 * item + Number(item > 0 && (saysCode || (item === 3 && wordsIn(cell).length > 1)));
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

export function itemNameAt(grid: Grid, row: number, column: number): ItemName {
  const cell = grid.at(row, column);
  if (cell !== 0 && !(cell instanceof Unreadable)) return cell;
  throw invalid('sale-without-item', grid.locate({ row, column }), cell);
}
