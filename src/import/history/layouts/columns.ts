// Which column holds what, in a table with a header row.
import { InputError } from '../../../model/errors';
import { listOf } from '../../../model/text';
import { type Cell, shown, Unreadable } from '../../cell';
import { type Heading, headingOf, wordsIn } from '../headings';
import type { ItemName } from '../ledger';
import { isOtherFigure, isQuantity, saysUnknown } from '../quantities';
import type { Sheet } from '../../table/grid';

const MAX_LISTED = 8;
/** The name of a series that has none of its own. */
export const UNNAMED = 'Sales';

/** Headings that the user has named, where the table alone leaves a choice. */
export interface ColumnChoices {
  readonly date?: string;
  readonly item?: string;
  readonly quantity?: string;
}

export interface Column extends Heading {
  readonly index: number;
  readonly holds: 'numbers' | 'text' | 'nothing';
  readonly repeats: boolean;
}

/** Figures may have a word or two among them, for what is missing. Names are many. */
function contentOf(cells: readonly Cell[]): Column['holds'] {
  if (cells.length === 0) return 'nothing';
  const words = cells.filter((cell) => !isQuantity(cell));
  const isFillIn = words.length < cells.length && new Set(words).size === 1 && !/\d/.test(shown(words[0]!));
  return 2 * words.length <= cells.length || isFillIn ? 'numbers' : 'text';
}

/** `header` is −1 for a table with none. */
export function columnsOf(sheet: Sheet, header: number, indexes: readonly number[]): Column[] {
  return indexes.map((index) => {
    const cells = sheet.below(header, index).filter((cell) => !saysUnknown(cell));
    const repeats = new Set(cells).size < cells.length;
    const column: Column = { ...headingOf(sheet.at(header, index)), index, holds: contentOf(cells), repeats };
    const isMoney = 2 * cells.filter(isOtherFigure).length > cells.length;
    return isMoney ? { ...column, holds: 'numbers', quantity: undefined, other: 'only', figure: true } : column;
  });
}

/** The sampled cells of the columns that hold prices and the like. */
export function otherFigures(sheet: Sheet, header: number, columns: readonly Column[]): Cell[] {
  return columns.flatMap(({ figure, index }) => (figure ? sheet.below(header, index) : []));
}

export function namesOf(columns: readonly Pick<Column, 'cell' | 'index'>[]): string {
  const names = columns.slice(0, MAX_LISTED).map(({ cell, index }) => (cell ? shown(cell) : `column ${index + 1}`));
  return listOf(columns.length > MAX_LISTED ? [...names, `${columns.length - MAX_LISTED} more`] : names);
}

export function severalCouldBe(
  role: keyof ColumnChoices,
  columns: readonly Pick<Column, 'cell' | 'index'>[],
): InputError {
  return new InputError(
    `Several columns of the history could be the ${role}: ${namesOf(columns)}. Keep one of them, or name it with --${role}-column in the command.`,
  );
}

export function isHeaded(cell: Cell, wanted: string): boolean {
  return cell === wanted || (wordsIn(cell).length > 0 && wordsIn(cell).join(' ') === wordsIn(wanted).join(' '));
}

export function chosenColumn(columns: readonly Column[], wanted: string): Column {
  const column = columns.find(({ cell }) => isHeaded(cell, wanted));
  if (!column) throw new InputError(`The history has no column ${shown(wanted)}; it has ${namesOf(columns)}.`);
  return column;
}

/**
 * The column that is headed as the item's. Of a code and a name, the code is taken. An "ID" over numbers may only
 * count the rows, so `isItemId` must vouch for it.
 */
export function headedItemColumn(
  columns: readonly Column[],
  choices: ColumnChoices,
  isItemId: (column: Column) => boolean,
): Column | undefined {
  if (choices.item !== undefined) return chosenColumn(columns, choices.item);
  const rank = (column: Column): number => {
    const { item, holds, cell } = column;
    if (holds === 'nothing') return Number(item === 3);
    const saysCode = /code|id\b|sku|ref/i.test(shown(cell));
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

export function itemNameAt(sheet: Sheet, row: number, column: number): ItemName {
  const cell = sheet.at(row, column);
  if (cell !== 0 && !(cell instanceof Unreadable)) return cell;
  const what = cell === 0 ? 'is blank' : `holds ${cell.description}`;
  throw new InputError(`The item at ${sheet.locate({ row, column })} ${what}, but its row has sales. Name the item.`);
}
