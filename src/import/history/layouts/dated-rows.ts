// A row for each sale (long) or for each period (tall).
import { invalid } from '../../../model/errors';
import { note } from '../../../model/issues';
import type { Job } from '../../../model/job';
import { type Cell, nameIn } from '../../cell';
import type { Headed } from '../../figures';
import type { Grid } from '../../table/grid';
import { type ColumnSpec, columnSpec, requireColumn, type Role } from '../../table/spec';
import { isTotalLabel, TotalFinder } from '../../table/totals';
import { COUNTS, SCALES } from '../../vocabulary/units';
import { wordsIn } from '../../vocabulary/words';
import { type Ledger, STEPS_BETWEEN_PAUSES } from '../ledger';
import { isQuantity, roughQuantity } from '../quantities';
import { type Choices, type Column, columnsOf, itemNameAt, namesAnItem, otherFigures, UNNAMED } from './columns';
import { type DateColumn, type DatesDown, datingColumns, HEADED } from './dates-down';
import { rolesOf } from './roles';
import { RowDates } from './row-dates';

const MEASURE = /^(?:base |sales )?(?:uom|unit|unit of measure|einheit)$/;

function scaleOf({ cell, quantity }: Column): number {
  const scales = quantity ? wordsIn(cell).flatMap((word) => SCALES.get(word) ?? []) : [];
  return scales.find((scale) => scale > 1) ?? 1;
}

function hasRepeatedDates(grid: Grid, header: number, dates: readonly DateColumn[]): boolean {
  const keys = grid.sample.flatMap((row) =>
    row > header && grid.at(row, dates[0]!.index) !== 0
      ? JSON.stringify(dates.map(({ index }) => grid.at(row, index)))
      : [],
  );
  return new Set(keys).size < 0.8 * keys.length;
}

export function* readDatedRows(
  grid: Grid,
  found: DatesDown,
  choices: Choices,
  ledger: Ledger,
): Job<{ layout: 'long' | 'tall'; named: boolean }> {
  const { header } = found;
  const dating = datingColumns(grid, found, choices);
  const dated = [...dating, ...found.columns.filter(({ certainty }) => certainty >= HEADED - 1)].map(
    ({ index }) => index,
  );
  const all = columnsOf(grid, header, grid.columns);
  const chosenDate = choices.date && requireColumn(all, choices.date, 'history');
  if (chosenDate && !dated.includes(chosenDate.index)) throw invalid('column-without-dates', chosenDate);
  const columns = all.filter(({ index }) => !dated.includes(index));
  const isYearless = dating[0]!.date.kind === 'count';
  const inSequence =
    isYearless &&
    columns.every(({ holds, item, other }) => holds !== 'text' && !other && (!item || columns.length > 2));
  const { layout, quantities, item, issues } = rolesOf(
    columns,
    choices,
    !inSequence && hasRepeatedDates(grid, header, dating),
  );
  const indexes = quantities.map(({ index }) => index);
  const ownItems = item
    ? []
    : quantities.map((column) => ledger.item(headingName(grid, header, column, quantities.length)));

  const specs = (role: Role, some: readonly Headed[]): ColumnSpec[] => some.map((column) => columnSpec(column, role));
  ledger.spec = {
    headerRow: header,
    columns: [...specs('date', dating), ...specs('item', item ? [item] : []), ...specs('quantity', quantities)],
  };

  ledger.beside = otherFigures(grid, header, columns);
  if (layout === 'long') ledger.scale = scaleOf(quantities[0]!);

  const dates = new RowDates(grid, dating, ledger, inSequence && !item);
  const measure = columns.find(({ cell, holds }) => holds === 'text' && MEASURE.test(wordsIn(cell).join(' ')));
  const totals = new TotalFinder('history');
  const amountsIn = (row: number): number[] => indexes.map((index) => roughQuantity(grid.at(row, index)));
  /** A row that lacks a date or an item is passed over if it has no sales, repeats the header, or is a total. */
  const isNoSale = (row: number): boolean =>
    !indexes.some((index) => grid.at(row, index) !== 0 && isQuantity(grid.at(row, index))) ||
    grid.columns.every((index) => grid.at(row, index) === grid.at(header, index)) ||
    totals.isTotal({
      name: 0,
      labels: labelsIn(grid, row, item),
      amounts: amountsIn(row),
      mayBeBare: grid.at(row, dating[0]!.index) === 0,
    });
  let rows = 0;
  for (let row = header + 1; row < grid.range.length; row++) {
    if (row % STEPS_BETWEEN_PAUSES === 0 || indexes.length > 32) yield;
    const name = item && grid.at(row, item.index);
    if (grid.isEmpty(row) || (name && isTotalLabel(name))) continue;
    const mark = dates.markOf(row);
    if ((mark === undefined || name === 0) && isNoSale(row)) continue;
    if (mark === undefined) throw dates.refusal(row);
    rows++;
    totals.count(amountsIn(row));
    const items = item ? [ledger.item(itemNameAt(grid, row, item.index))] : ownItems;
    items.forEach((each, at) => ledger.record(each, mark, row, indexes[at]!));
    const unit = measure && grid.at(row, measure.index);
    if (typeof unit === 'string')
      (items[0]!.measures ??= new Set()).add(COUNTS.get(unit.toLowerCase()) ?? unit.toLowerCase());
  }
  ledger.issues.push(...issues);
  if (isYearless && dating[0]!.date.grain === 'month' && rows > ledger.marks.length * ledger.items.size)
    ledger.issues.push(note('months-without-year'));
  if (ownItems.length > ledger.items.size) ledger.issues.push(note('columns-summed'));
  return { layout, named: item !== undefined || quantities.length > 1 || namesAnItem(quantities[0]!.cell) };
}

/** In the item's column, "Total Care" is an item; "Bolt total" with no date is a sum. */
function labelsIn(grid: Grid, row: number, item: Column | undefined): Cell[] {
  return grid.row(row).filter((cell, index) => index !== item?.index || /\stotal$/i.test(nameIn(cell)));
}

function headingName(grid: Grid, header: number, { cell, index }: Column, columns: number): string | number {
  if (cell !== 0) return itemNameAt(grid, header, index);
  if (columns === 1) return UNNAMED;
  throw invalid('column-without-heading', index);
}
