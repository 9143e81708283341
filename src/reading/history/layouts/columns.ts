// Which column holds what, in a table with a header row.
import { InputError } from '../../../model/errors';
import { listOf } from '../../../model/wording';
import { type Cell, shown, Unreadable } from '../../cell';
import { type Heading, headingOf, wordsOf } from '../headings';
import type { ItemName } from '../ledger';
import { isQuantity, saysUnknown } from '../quantities';
import type { Sheet } from '../sheet';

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
}

/** `header` is −1 for a table with none. */
export function columnsOf(sheet: Sheet, header: number, indexes: readonly number[]): Column[] {
  return indexes.map((index) => {
    const cells = sheet.below(header, index).filter((cell) => !saysUnknown(cell));
    const holds =
      cells.length === 0 ? 'nothing' : 2 * cells.filter(isQuantity).length >= cells.length ? 'numbers' : 'text';
    return { ...headingOf(sheet.at(header, index)), index, holds };
  });
}

export function namesOf(columns: readonly Pick<Column, 'cell' | 'index'>[], conjunction: 'and' | 'or' = 'and'): string {
  const names = columns.slice(0, MAX_LISTED).map(({ cell, index }) => (cell ? shown(cell) : `column ${index + 1}`));
  return listOf(columns.length > MAX_LISTED ? [...names, `${columns.length - MAX_LISTED} more`] : names, conjunction);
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
  return cell === wanted || (wordsOf(cell).length > 0 && wordsOf(cell).join(' ') === wordsOf(wanted).join(' '));
}

export function chosenColumn(columns: readonly Column[], wanted: string): Column {
  const column = columns.find(({ cell }) => isHeaded(cell, wanted));
  if (!column) throw new InputError(`The history has no column ${shown(wanted)}; it has ${namesOf(columns)}.`);
  return column;
}

/** The column that is headed as the item's. Of a code and a name, the code is taken. */
export function headedItemColumn(columns: readonly Column[], choices: ColumnChoices): Column | undefined {
  if (choices.item !== undefined) return chosenColumn(columns, choices.item);
  const isCode = ({ cell }: Column): boolean => wordsOf(cell).length > 1 || /sku/i.test(shown(cell));
  // A bare "ID" over numbers counts the rows of a table as often as it names an item.
  const rank = (column: Column): number =>
    column.holds === 'nothing' || (column.item === 1 && column.holds === 'numbers')
      ? 0
      : 2 * column.item + Number(column.item === 3 && isCode(column));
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
