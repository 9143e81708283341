// How the columns of a long or a tall history are read, judged from a sample of its rows.
import { invalid } from '../../../model/errors';
import { type Cell, nameIn } from '../../cell';
import type { Grid } from '../../table/grid';
import { requireColumn, type TableSpec } from '../../table/spec';
import { mentionsTotal } from '../../table/totals';
import { FACTOR_HEADING, IN_STOCK_HEADING, SAYS_NO, STOCKOUT_HEADING } from '../../vocabulary/kinds';
import { SCALES } from '../../vocabulary/units';
import { wordsIn } from '../../vocabulary/words';
import { chosenFor } from '../choices';
import { groupedBy } from '../names';
import type { Ledger } from '../records/ledger';
import { isQuantity, measureIn, roughFigure } from '../records/quantities';
import { findTags, type Tag, Tags, textIn } from '../records/tags';
import { type HistoryColumn, columnsOf, standsOnFirstLines } from './columns';
import { type DateColumn, type DatesDown, datingColumns, HEADED } from './dates-down';
import { columnsToFill, GroupHeadings } from './groups';
import { isInBaseUnits } from './quantity';
import { rolesOf } from './roles';
import { RowDates } from './row-dates';

/** What one of a column's figures stands for, under a heading such as "Qty (000s)". `mayNameItem` keeps "Bolt 1000 sales" from being one. */
export function scaleOf({ cell, quantity }: HistoryColumn, mayNameItem: boolean): number {
  const unit = mayNameItem ? (/(?:[(['’]|\bin ).*|\w*[a-z]$/i.exec(nameIn(cell))?.[0] ?? '') : cell;
  const scales = quantity ? wordsIn(unit).flatMap((word) => SCALES.get(word) ?? []) : [];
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

/** Receipts are rarer than sales, and at least this many times as large. */
const RECEIPT_SIZE = 4;

/** Whether a column of a few values sets apart rows that look like receipts, whatever it calls them. */
function marksLargeRows({ index }: Tag, quantity: HistoryColumn, rows: readonly (readonly Cell[])[]): boolean {
  const kinds = [...groupedBy(rows, (cells) => textIn(cells[index] ?? 0)).values()].sort((a, b) => b.length - a.length);
  const [usual = 0, ...others] = kinds.map((kind) => {
    const sizes = kind.map((cells) => Math.abs(roughFigure(cells[quantity.index] ?? 0))).sort((a, b) => a - b);
    return sizes.length > 1 ? sizes[sizes.length >> 1]! : 0;
  });
  return kinds.length <= 4 && usual > 0 && others.some((size) => size >= RECEIPT_SIZE * usual);
}

/** A column that says yes in most rows, and no in the others. */
function isMostlyYes({ index }: HistoryColumn, rows: readonly (readonly Cell[])[]): boolean {
  const yes = rows.map((cells) => textIn(cells[index] ?? 0)).filter((text) => text !== '' && !SAYS_NO.test(text));
  return new Set(yes).size === 1 && 2 * yes.length > rows.length;
}

export interface RowScheme {
  readonly layout: 'long' | 'tall';
  readonly dates: RowDates;
  readonly groups: GroupHeadings;
  readonly all: readonly HistoryColumn[];
  readonly item?: HistoryColumn;
  readonly quantities: readonly HistoryColumn[];
  readonly factor?: HistoryColumn;
  readonly stockouts?: HistoryColumn;
  /** A flag that says no where the item was out of stock. */
  readonly inStock?: HistoryColumn;
  /** Columns that are filled down together, where the first of them is blank. */
  readonly filled: readonly number[];
  /** The column that numbers the orders, whose first line alone has their status. */
  readonly order?: HistoryColumn;
}

export function rowScheme(grid: Grid, found: DatesDown, spec: TableSpec, ledger: Ledger): RowScheme {
  const { header, headings } = found;
  const dating = datingColumns(grid, found, spec);
  const dated = [...dating, ...found.columns.filter(({ certainty }) => certainty >= HEADED - 1)].map(
    ({ index }) => index,
  );
  const all = columnsOf(grid, header, headings, grid.columns);
  const wanted = chosenFor(spec, 'date');
  const chosenDate = wanted && requireColumn(all, wanted, 'history');
  if (chosenDate && !dated.includes(chosenDate.index)) throw invalid('column-without-dates', chosenDate);

  const columns = all.filter(({ index }) => !dated.includes(index));
  const inSequence =
    dating[0]!.date.kind === 'count' &&
    columns.every(({ holds, item, other }) => holds !== 'text' && !other && (!item || columns.length > 2));
  const opening = grid.opening(header);
  const probe = new RowDates(grid, dating, ledger, false);
  const figures = columns.filter(({ holds }) => holds === 'numbers').map(({ index }) => index);
  const groups = new GroupHeadings(opening, probe, figures);
  const sampled = grid.sample.flatMap((row) => (row > header && probe.hasDate(grid.row(row)) ? [grid.row(row)] : []));
  const repeated = !inSequence && hasRepeatedDates(grid, header, dating);
  const { layout, quantities, item, issues } = rolesOf(columns, spec, sampled, { repeated, grouped: groups.found });
  ledger.issues.push(...issues);

  const unused = all.filter(
    (column) => column !== item && !quantities.includes(column) && !dating.some(({ index }) => index === column.index),
  );
  const headed = (pattern: RegExp): HistoryColumn | undefined =>
    unused.find(({ words, holds }) => holds !== 'nothing' && pattern.test(words.join(' ')));
  const tags = findTags(unused, ({ index }) => sampled.flatMap((cells) => cells[index] || []), spec)
    .filter(({ use }) => use !== 'unit' || !isInBaseUnits(quantities[0]!))
    .map((tag): Tag => {
      const isUnexplained = tag.use === 'other' && !all.find(({ index }) => index === tag.index)!.other;
      return layout === 'long' && isUnexplained && marksLargeRows(tag, quantities[0]!, sampled)
        ? { ...tag, use: 'type' }
        : tag;
    });
  const inText = layout === 'long' && sampled.some((cells) => measureIn(cells[quantities[0]!.index] ?? 0));
  if (inText && !tags.some(({ use }) => use === 'unit'))
    tags.push({ ...quantities[0]!, use: 'unit', inQuantity: true });
  const chosenFactor = chosenFor(spec, 'factor');
  const factor = chosenFactor
    ? requireColumn(unused, chosenFactor, 'history')
    : tags.some(({ use }) => use === 'unit')
      ? headed(FACTOR_HEADING)
      : undefined;
  ledger.tags = new Tags(tags);

  const sales = opening.filter(
    (cells) => quantities.some(({ index }) => cells[index] && isQuantity(cells[index])) && !cells.some(mentionsTotal),
  );
  const isGrouping =
    item && item.index < dating[0]!.index && standsOnFirstLines(sales.map((cells) => cells[item.index] ?? 0));
  const onOrder = grid.columns.filter(
    (index) => index !== item?.index && !quantities.some((column) => column.index === index),
  );
  const filled = isGrouping ? [item.index] : item ? columnsToFill(sales, onOrder, item.index) : [];
  const order = unused.find(
    ({ index, repeats }) => index === grid.columns[0] && repeats && !tags.some((tag) => tag.index === index),
  );
  const dates = new RowDates(grid, dating, ledger, inSequence && !item && !groups.found);
  dates.learnYears(opening, (cells) => [item, ...tags].map((column) => nameIn(cells[column?.index ?? -1] ?? 0)).join());
  const flag = headed(IN_STOCK_HEADING);
  const inStock = flag && isMostlyYes(flag, sampled) ? flag : undefined;
  return {
    layout,
    dates,
    groups,
    all,
    item,
    quantities,
    factor,
    stockouts: headed(STOCKOUT_HEADING),
    inStock,
    filled,
    order,
  };
}
