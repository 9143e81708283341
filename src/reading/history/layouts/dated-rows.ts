// A row for each sale (long) or for each period (tall).
import type { Job } from '../../../analysis/job';
import { InputError } from '../../../model/errors';
import { listOf } from '../../../model/wording';
import { isTotal, mentionsTotal } from '../headings';
import { type Ledger, type LedgerItem, STEPS_BETWEEN_PAUSES } from '../ledger';
import { isQuantity } from '../quantities';
import type { Sheet } from '../sheet';
import {
  chosenColumn,
  type Column,
  type ColumnChoices,
  columnsOf,
  headedItemColumn,
  itemNameAt,
  namesAnItem,
  namesOf,
  severalCouldBe,
  UNNAMED,
} from './columns';
import { type DateColumn, type DatesDown, datingColumns, HEADED } from './dates-down';
import { RowDates } from './row-dates';
import { isSumOfRowsAbove } from './totals';

interface Roles {
  readonly layout: 'long' | 'tall';
  /** One in a long history; in a tall one, a column for each item. */
  readonly quantities: readonly Column[];
  readonly item?: Column;
  /** Numbers that a tall history would seem to hold as items, but for their headings. */
  readonly passedOver?: readonly Column[];
}

function hasRepeatedDates(sheet: Sheet, header: number, dates: readonly DateColumn[]): boolean {
  const keys = sheet.sample.flatMap((row) =>
    row > header && sheet.at(row, dates[0]!.index) !== 0
      ? JSON.stringify(dates.map(({ index }) => sheet.at(row, index)))
      : [],
  );
  return new Set(keys).size < 0.8 * keys.length;
}

function itemColumn(columns: readonly Column[], choices: ColumnChoices, isLong: boolean): Column | undefined {
  // Over numbers, "Product A" heads an item's sales, and "Product" its codes.
  const isCodes = ({ namesOneItem, holds }: Column): boolean => holds === 'text' || !namesOneItem;
  const headed = headedItemColumn(choices.item === undefined ? columns.filter(isCodes) : columns, choices);
  if (headed || !isLong) return headed;
  const unexplained = columns.filter(
    ({ holds, other, time, quantity }) => holds === 'text' && !other && !time && !quantity,
  );
  if (unexplained.length > 1) throw severalCouldBe('item', unexplained);
  return unexplained[0];
}

function rolesOf(columns: readonly Column[], choices: ColumnChoices, repeated: boolean): Roles {
  const figures = columns.filter(
    ({ holds, time, cell }) => holds !== 'text' && time !== 'only' && (holds === 'numbers' || cell !== 0),
  );
  const headedAs = (extent: Column['quantity']): Column[] =>
    columns.filter((column) => column.quantity === extent && (extent === 'only' || figures.includes(column)));
  const chosen = choices.quantity === undefined ? undefined : chosenColumn(columns, choices.quantity);
  const plain = headedAs('only');
  const isSum = ({ cell }: Column): boolean => isTotal(cell) && figures.length > 2;
  const isLong = repeated || chosen !== undefined || plain.some((column) => !isSum(column)) || figures.length === 1;
  const item = itemColumn(
    columns.filter((column) => column !== chosen && (figures.length > 1 || column !== figures[0])),
    choices,
    isLong,
  );
  const open = figures.filter((column) => column !== item && column.other !== 'only');

  if (!isLong && !item) {
    const quantities = open.filter(({ cell }) => !isTotal(cell));
    const passedOver = figures.filter(({ other, holds }) => other === 'only' && holds === 'numbers');
    if (quantities.length > 0) return { layout: 'tall', quantities, passedOver };
  }
  const unexplained = open.filter(({ holds, other, item, time }) => holds === 'numbers' && !other && !item && !time);
  const empty = open.filter(({ holds }) => holds === 'nothing');
  const quantities = chosen
    ? [chosen]
    : [[...plain, ...headedAs('partly')], unexplained, empty].find((kind) => kind.length > 0);
  if (!quantities) {
    const seen = figures.length > 0 ? `; ${namesOf(figures)} may be something else` : '';
    throw new InputError(`The history has dates, but no column of quantities${seen}. Head the units sold "Quantity".`);
  }
  const filled = quantities.filter(({ holds }) => holds === 'numbers');
  if ((filled.length > 0 ? filled : quantities).length > 1)
    throw severalCouldBe(
      'quantity',
      quantities.sort((a, b) => a.index - b.index),
    );
  return { layout: 'long', quantities: [filled[0] ?? quantities[0]!], item };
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
  const {
    layout,
    quantities,
    item,
    passedOver = [],
  } = rolesOf(columns, choices, !inSequence && hasRepeatedDates(sheet, header, dating));
  const indexes = quantities.map(({ index }) => index);
  const ownItems = item
    ? []
    : quantities.map((column) => ledger.item(headingName(sheet, header, column, quantities.length)));

  const sales = layout === 'tall' ? 'a column for each item' : `quantities in ${namesOf(quantities)}`;
  ledger.readAs = listOf([`dates in ${namesOf(dating)}`, ...(item ? [`items in ${namesOf([item])}`] : []), sales]);

  const dates = new RowDates(sheet, dating, ledger, inSequence && !item);
  const rows: number[] = [];
  const totals = new Set<unknown>();
  const itemIn = (row: number, column: number): LedgerItem | undefined => {
    const name = itemNameAt(sheet, row, column);
    if (!ledger.items.has(String(name)) && (totals.has(name) || isTotal(name))) return void totals.add(name);
    return ledger.item(name);
  };
  for (let row = header + 1; row < sheet.range.length; row++) {
    if (row % STEPS_BETWEEN_PAUSES === 0 || indexes.length > 32) yield;
    const hasSales = (): boolean =>
      indexes.some((index) => sheet.at(row, index) !== 0 && isQuantity(sheet.at(row, index)));
    const mark = sheet.isEmpty(row) ? undefined : dates.markOf(row);
    if (mark === undefined || (item && sheet.at(row, item.index) === 0)) {
      const isHeaderAgain = sheet.columns.every((index) => sheet.at(row, index) === sheet.at(header, index));
      if (!hasSales() || isHeaderAgain || sheet.columns.some((index) => isTotalLabel(sheet, row, index, item)))
        continue;
      if (mark === undefined && sheet.at(row, dating[0]!.index) === 0 && isSumOfRowsAbove(sheet, row, rows, indexes))
        continue;
      if (mark === undefined) throw dates.refusal(row);
    }
    rows.push(row);
    const own = item && itemIn(row, item.index);
    if (own) ledger.record(own, mark, row, indexes[0]!);
    for (let at = 0; at < ownItems.length; at++) ledger.record(ownItems[at]!, mark, row, indexes[at]!);
  }
  if (isYearless && dating[0]!.stamp.grain === 'month' && rows.length > ledger.marks.length * ledger.items.size)
    ledger.notes.push('The months have no year, so all rows of one month were summed.');
  if (passedOver.length > 0) ledger.notes.push(`Not read as sales: ${namesOf(passedOver)}.`);
  if (ownItems.length > ledger.items.size) ledger.notes.push('Columns with the same heading were summed.');
  return { layout, named: item !== undefined || quantities.length > 1 || namesAnItem(quantities[0]!.cell) };
}

/** In the item's column, "Total Care" is an item; "Bolt total" is a sum where there is a Bolt, or where no date is. */
function isTotalLabel(sheet: Sheet, row: number, index: number, item: Column | undefined): boolean {
  const cell = sheet.at(row, index);
  return index === item?.index ? isTotal(cell) || /\stotal$/i.test(cell as string) : mentionsTotal(cell);
}

function headingName(sheet: Sheet, header: number, { cell, index }: Column, columns: number): string | number {
  if (cell !== 0) return itemNameAt(sheet, header, index);
  if (columns === 1) return UNNAMED;
  throw new InputError(`Column ${index + 1} of the history has numbers, but no heading to say what they are.`);
}
