// A row for each sale (long) or for each period (tall).
import { invalid } from '../../../model/errors';
import { doubt, note } from '../../../model/issues';
import type { Job } from '../../../model/job';
import { type Cell, nameIn } from '../../cell';
import type { Headed } from '../../figures';
import { datedCell, Grid } from '../../table/grid';
import { type ColumnSpec, columnSpec, type Role, type TableSpec } from '../../table/spec';
import { isTotalLabel, TotalFinder } from '../../table/totals';
import { PERIOD_BY_WORD } from '../../vocabulary/calendar';
import { SAYS_NO } from '../../vocabulary/kinds';
import { PACKS } from '../../vocabulary/units';
import { isPlaceholder } from '../dates/parse';
import type { LayoutRead } from '../read-history';
import { rowFilter } from '../records/filter';
import { type ItemName, Ledger } from '../records/ledger';
import { isQuantity, roughFigure } from '../records/quantities';
import { Tags, textIn } from '../records/tags';
import { type HistoryColumn, namesAnItem, requireName, UNNAMED, withoutItem } from './columns';
import type { DatesDown } from './dates-down';
import { type RowScheme, rowScheme, scaleOf } from './row-scheme';

const ROWS_BETWEEN_PAUSES = 2048;

/** Completes a line from the lines above it, where the report says a thing only once. */
function filler({ filled, order }: RowScheme, { tags }: Tags): (cells: readonly unknown[]) => readonly unknown[] {
  const states = order
    ? tags.filter(({ use }) => use === 'status' || use === 'cancelled').map(({ index }) => index)
    : [];
  if (filled.length + states.length === 0) return (cells) => cells;
  let above: readonly unknown[] = [];
  return (cells) => {
    const isBlankAt = (index: number): boolean => datedCell(cells[index]) === 0;
    const isSameOrder = order && cells[order.index] === above[order.index] && states.every(isBlankAt);
    const lacking = [
      ...(filled.length > 0 && isBlankAt(filled[0]!) ? filled : []),
      ...(isSameOrder ? states : []),
    ].filter(isBlankAt);
    return (above =
      lacking.length === 0
        ? cells
        : (Object.assign([...cells], ...lacking.map((index) => ({ [index]: above[index] }))) as unknown[]));
  };
}

/** How many of a date's days were out of stock. A mere flag stands for all of them. */
function daysOut({ stockouts, inStock }: RowScheme, cells: readonly unknown[]): number {
  const cell = datedCell(cells[(stockouts ?? inStock)!.index]);
  if (stockouts?.words.some((word) => PERIOD_BY_WORD.get(word) === 'day')) return roughFigure(cell);
  const saysNo = cell === 0 || SAYS_NO.test(textIn(cell));
  return saysNo === Boolean(stockouts) ? 0 : Infinity;
}

export function* readDatedRows(grid: Grid, found: DatesDown, spec: TableSpec, ledger: Ledger): Job<LayoutRead> {
  const { header, headings } = found;
  const scheme = rowScheme(grid, found, spec, ledger);
  const { layout, dates, groups, all, item, quantities, factor } = scheme;
  const byHeadings = groups.found && !item;
  const scales = quantities.map((column) => scaleOf(column, layout !== 'long'));
  const ownItems =
    item || byHeadings
      ? []
      : quantities.map((column) => ledger.item(seriesName(grid, header, column, quantities.length)));
  const dateColumn = dates.columns[0]!;
  const filter = rowFilter(all, spec);
  const complete = filler(scheme, ledger.tags);
  const totals = new TotalFinder('history');
  const amountsIn = (cells: readonly unknown[]): number[] =>
    quantities.map(({ index }) => roughFigure(datedCell(cells[index])));
  const tally = { read: 0, nameless: 0, undated: 0 };
  let heading: Cell = 0;
  ledger.tracksStockouts = Boolean(scheme.stockouts ?? scheme.inStock);

  /** A row that lacks a date or an item is no sale if it heads a group, has no figures, repeats the header, or is a total. */
  const isNoSale = (raw: readonly unknown[], hasDate: boolean): boolean => {
    const cells = raw.map(datedCell);
    const name = hasDate ? 0 : groups.nameIn(cells);
    if (name !== 0) heading = name;
    // In the item's column, "Total Care" is an item; "Bolt total" with no date is a sum.
    const labels = cells.filter(
      (cell, index) => index !== item?.index || /^total |\stotal$/i.test(nameIn(cell)) || isTotalLabel(cell),
    );
    const mayBeBare = !cells[dateColumn.index] && !(item && cells[item.index]);
    return (
      name !== 0 ||
      !quantities.some(({ index }) => cells[index] && isQuantity(cells[index])) ||
      quantities.every(
        ({ index }) =>
          cells[index] === grid.at(header, index) && cells[dateColumn.index] === grid.at(header, dateColumn.index),
      ) ||
      totals.isTotal({ name: 0, labels, amounts: amountsIn(cells), mayBeBare })
    );
  };

  yield* grid.eachRow(header, quantities.length > 32 ? 1 : ROWS_BETWEEN_PAUSES, (raw, row) => {
    const own = item && datedCell(raw[item.index]);
    if (own && !ledger.known(own) && isTotalLabel(own)) return;
    let mark = dates.markOf(raw, row);
    if ((mark === undefined || own === 0) && isNoSale(raw, mark !== undefined)) return;
    const cells = complete(raw);
    if (!filter.passes(cells)) return;
    mark ??= dates.markOf(cells, row);
    const name = byHeadings ? heading : own === 0 ? datedCell(cells[item!.index]) : own;
    if (mark === undefined && !isPlaceholder(datedCell(cells[dateColumn.index]))) throw dates.refusal(cells, row);
    if (mark === undefined || name === 0) return void tally[name === 0 ? 'nameless' : 'undated']++;

    tally.read++;
    if (cells === raw && own !== 0) totals.count(amountsIn(cells));
    const times = factor ? factorIn(factor, cells, ledger.tags) : undefined;
    const group = ledger.tags.groupOf(cells, times !== undefined);
    for (let at = 0; at < quantities.length; at++) {
      const column = quantities[at]!.index;
      const sold =
        name === undefined
          ? ownItems[at]!
          : ledger.item(requireName(name, () => grid.locate({ row, column: item?.index ?? 0 })));
      const out = ledger.tracksStockouts ? daysOut(scheme, cells) : 0;
      const entry = ledger.record(
        sold,
        group,
        mark,
        out > 0 ? datedCell(cells[column]) : cells[column],
        { row, column },
        scales[at]! * (times ?? 1),
      );
      if (out > 0) ledger.sums.set('daysOut', entry, Math.max(out, ledger.sums.get('daysOut', entry)));
    }
  });

  const specs = (role: Role, ...some: (Headed | undefined)[]): ColumnSpec[] =>
    some.flatMap((column) => (column ? columnSpec(column, role) : []));
  const location = ledger.tags.tags[ledger.tags.placeOf('location')];
  const columns = [
    ...specs('date', ...dates.columns),
    ...specs('item', item),
    ...specs('quantity', ...quantities),
    ...specs('location', location),
    ...specs('factor', factor),
  ];
  ledger.spec = { ...spec, headerRow: header, columns: [...columns, ...filter.columns] };
  const { issues } = ledger;
  issues.push(...filter.issues(), ...withoutItem(tally.nameless, tally.read, item));
  if (byHeadings) issues.push(note('items-from-headings'));
  if (scheme.filled.length > 0)
    issues.push(
      note(
        'filled-down',
        all.filter(({ index }) => scheme.filled.includes(index)),
      ),
    );
  if (factor) issues.push(note('converted-by-factor', factor));
  if (tally.undated > 0) issues.push(doubt('placeholder-dates', tally.undated, dateColumn));
  if (dateColumn.date.kind === 'count' && dateColumn.date.grain === 'month' && tally.read > ledger.sums.size)
    issues.push(doubt('months-without-year'));
  if (ownItems.length > ledger.items.size) issues.push(note('columns-summed'));

  const sampled = (some: readonly HistoryColumn[]): Cell[] => some.flatMap(({ index }) => grid.below(header, index));
  return {
    layout,
    named:
      item !== undefined || byHeadings || quantities.length > 1 || namesAnItem(headings[quantities[0]!.index] ?? 0),
    item,
    quantity: layout === 'long' ? quantities[0] : undefined,
    figures: [sampled(quantities), sampled(all.filter(({ figure }) => figure))],
  };
}

/** Undefined where a row has no factor, or where the factor is the size of a pack and the row counts no packs. */
function factorIn({ index, words }: HistoryColumn, cells: readonly unknown[], tags: Tags): number | undefined {
  const factor = roughFigure(datedCell(cells[index]));
  const isPackSize = words.some((word) => PACKS.has(word));
  return factor > 0 && !(isPackSize && tags.unitIn(cells) === '') ? factor : undefined;
}

function seriesName(grid: Grid, header: number, { cell, index }: HistoryColumn, columns: number): ItemName {
  if (cell !== 0) return requireName(cell, () => grid.locate({ row: header, column: index }));
  if (columns === 1) return UNNAMED;
  throw invalid('column-without-heading', index);
}
