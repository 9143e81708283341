// A row for each sale (long) or for each period (tall).
import type { Job } from '../../../model/job';
import { InputError } from '../../../model/errors';
import { listOf } from '../../../model/text';
import { COUNTS, SCALES } from '../../vocabulary/units';
import { isTotal, mentionsTotal, wordsIn } from '../headings';
import { type Ledger, STEPS_BETWEEN_PAUSES } from '../ledger';
import { isQuantity } from '../quantities';
import type { Sheet } from '../../table/grid';
import {
  chosenColumn,
  type Column,
  type ColumnChoices,
  columnsOf,
  itemNameAt,
  namesAnItem,
  namesOf,
  otherFigures,
  UNNAMED,
} from './columns';
import { type DateColumn, type DatesDown, datingColumns, HEADED } from './dates-down';
import { rolesOf } from './roles';
import { RowDates } from './row-dates';
import { isSumOfRowsAbove } from './totals';

const MEASURE = /^(?:base |sales )?(?:uom|unit|unit of measure|einheit)$/;

function scaleOf({ cell, quantity }: Column): number {
  const scales = quantity ? wordsIn(cell).flatMap((word) => SCALES.get(word) ?? []) : [];
  return scales.find((scale) => scale > 1) ?? 1;
}

function hasRepeatedDates(sheet: Sheet, header: number, dates: readonly DateColumn[]): boolean {
  const keys = sheet.sample.flatMap((row) =>
    row > header && sheet.at(row, dates[0]!.index) !== 0
      ? JSON.stringify(dates.map(({ index }) => sheet.at(row, index)))
      : [],
  );
  return new Set(keys).size < 0.8 * keys.length;
}

export function* readDatedRows(
  sheet: Sheet,
  found: DatesDown,
  choices: ColumnChoices,
  ledger: Ledger,
): Job<{ layout: 'long' | 'tall'; named: boolean }> {
  const { header } = found;
  const dating = datingColumns(sheet, found, choices);
  const dated = [...dating, ...found.columns.filter(({ certainty }) => certainty >= HEADED - 1)].map(
    ({ index }) => index,
  );
  const all = columnsOf(sheet, header, sheet.columns);
  if (choices.date !== undefined && !dated.includes(chosenColumn(all, choices.date).index))
    throw new InputError(`The column ${namesOf([chosenColumn(all, choices.date)])} holds no dates.`);
  const columns = all.filter(({ index }) => !dated.includes(index));
  const isYearless = dating[0]!.stamp.kind === 'count';
  const inSequence =
    isYearless &&
    columns.every(({ holds, item, other }) => holds !== 'text' && !other && (!item || columns.length > 2));
  const { layout, quantities, item, notes } = rolesOf(
    columns,
    choices,
    !inSequence && hasRepeatedDates(sheet, header, dating),
  );
  const indexes = quantities.map(({ index }) => index);
  const ownItems = item
    ? []
    : quantities.map((column) => ledger.item(headingName(sheet, header, column, quantities.length)));

  const sales = layout === 'tall' ? 'a column for each item' : `quantities in ${namesOf(quantities)}`;
  ledger.readAs = listOf([`dates in ${namesOf(dating)}`, ...(item ? [`items in ${namesOf([item])}`] : []), sales]);

  ledger.beside = otherFigures(sheet, header, columns);
  if (layout === 'long') ledger.scale = scaleOf(quantities[0]!);

  const dates = new RowDates(sheet, dating, ledger, inSequence && !item);
  const measure = columns.find(({ cell, holds }) => holds === 'text' && MEASURE.test(wordsIn(cell).join(' ')));
  const rows: number[] = [];
  /** A row that lacks a date or an item is passed over if it has no sales, repeats the header, or is a total. */
  const isNoSale = (row: number): boolean =>
    !indexes.some((index) => sheet.at(row, index) !== 0 && isQuantity(sheet.at(row, index))) ||
    sheet.columns.every((index) => sheet.at(row, index) === sheet.at(header, index)) ||
    sheet.columns.some((index) => isTotalLabel(sheet, row, index, item)) ||
    (sheet.at(row, dating[0]!.index) === 0 && rows.length > 1 && isSumOfRowsAbove(sheet, row, rows, indexes));
  for (let row = header + 1; row < sheet.range.length; row++) {
    if (row % STEPS_BETWEEN_PAUSES === 0 || indexes.length > 32) yield;
    const name = item && sheet.at(row, item.index);
    if (sheet.isEmpty(row) || (name && isTotal(name))) continue;
    const mark = dates.markOf(row);
    if ((mark === undefined || name === 0) && isNoSale(row)) continue;
    if (mark === undefined) throw dates.refusal(row);
    rows.push(row);
    const items = item ? [ledger.item(itemNameAt(sheet, row, item.index))] : ownItems;
    items.forEach((each, at) => ledger.record(each, mark, row, indexes[at]!));
    const unit = measure && sheet.at(row, measure.index);
    if (typeof unit === 'string')
      (items[0]!.measures ??= new Set()).add(COUNTS.get(unit.toLowerCase()) ?? unit.toLowerCase());
  }
  ledger.notes.push(...notes);
  if (isYearless && dating[0]!.stamp.grain === 'month' && rows.length > ledger.marks.length * ledger.items.size)
    ledger.notes.push('The months have no year, so all rows of one month were summed.');

  if (ownItems.length > ledger.items.size) ledger.notes.push('Columns with the same heading were summed.');
  return { layout, named: item !== undefined || quantities.length > 1 || namesAnItem(quantities[0]!.cell) };
}

/** In the item's column, "Total Care" is an item; "Bolt total" with no date is a sum. */
function isTotalLabel(sheet: Sheet, row: number, index: number, item: Column | undefined): boolean {
  const cell = sheet.at(row, index);
  return index === item?.index ? isTotal(cell) || /\stotal$/i.test(cell as string) : mentionsTotal(cell);
}

function headingName(sheet: Sheet, header: number, { cell, index }: Column, columns: number): string | number {
  if (cell !== 0) return itemNameAt(sheet, header, index);
  if (columns === 1) return UNNAMED;
  throw new InputError(`Column ${index + 1} of the history has numbers, but no heading to say what they are.`);
}
