// A row for each item, and a column for each period.
import { isYear } from '../../../demand/calendar';
import { invalid } from '../../../model/errors';
import { note } from '../../../model/issues';
import type { Job } from '../../../model/job';
import { nameIn } from '../../cell';
import type { Grid } from '../../table/grid';
import { columnSpec } from '../../table/spec';
import { mentionsTotal, TotalFinder } from '../../table/totals';
import { inYear, parseDate } from '../dates/parse';
import type { Ledger } from '../ledger';
import { isQuantity, roughQuantity } from '../quantities';
import { type Choices, type Column, columnsOf, headedItemColumn, itemNameAt, otherFigures, UNNAMED } from './columns';
import type { PeriodsAcross } from './periods-across';

/** A column of numbers amid the periods is most likely a period whose heading is mistyped. */
function refuseUnreadHeading(grid: Grid, { header, periods }: PeriodsAcross, others: readonly Column[]): void {
  const [first, last] = [periods[0]!.index, periods[periods.length - 1]!.index];
  const amid = others.filter(({ index, holds }) => index > first && index < last && holds === 'numbers');
  const unread = amid.filter(({ cell, other }) => !other && !mentionsTotal(cell) && (cell === 0 || !parseDate(cell)));
  if (unread.length > 0 && 2 * unread.length < periods.length)
    throw invalid('heading-not-a-period', grid.placed(header, unread[0]!.index));
}

/** A table may have a row for each year, under the names of the months. */
export function yearColumnBeside({ periods }: PeriodsAcross, others: readonly Column[]): Column | undefined {
  const { kind, grain } = periods[0]!.date;
  if (kind !== 'count' || grain === 'day' || grain === 'year') return undefined;
  return others.find(({ time, period, holds }) => time === 'only' && period === 'year' && holds === 'numbers');
}

export function otherColumns(grid: Grid, { header, periods }: PeriodsAcross): Column[] {
  const taken = new Set(periods.map(({ index }) => index));
  return columnsOf(
    grid,
    header,
    grid.columns.filter((index) => !taken.has(index)),
  );
}

/** Returns whether the rows name their items. */
export function* readWide(grid: Grid, found: PeriodsAcross, choices: Choices, ledger: Ledger): Job<boolean> {
  const { header, periods } = found;
  const others = otherColumns(grid, found);
  refuseUnreadHeading(grid, found, others);
  const years = yearColumnBeside(found, others);
  const leading = others.filter(
    (column) => column !== years && column.index < periods[0]!.index && column.holds !== 'nothing',
  );
  const names =
    headedItemColumn(others, choices, () => true) ??
    leading.find(({ holds, other }) => holds === 'text' && !other) ??
    leading.find(({ holds, other, item }) => holds === 'text' || !other || item > 0);

  ledger.beside = otherFigures(grid, header, others);
  const dates = periods.map(({ index }) => columnSpec({ cell: grid.at(header, index), index }, 'quantity'));
  ledger.spec = { headerRow: header, columns: names ? [columnSpec(names, 'item'), ...dates] : dates };

  const marksByYear = new Map<number | undefined, number[]>();
  const marksFor = (row: number): number[] => {
    const year = years && Number(grid.at(row, years.index));
    if (years && !isYear(year!)) throw invalid('not-a-year', grid.placed(row, years.index));
    if (!marksByYear.has(year)) marksByYear.set(year, []);
    return marksByYear.get(year)!;
  };
  const markAt = (row: number, at: number): number => {
    const { index, date } = periods[at]!;
    const dated =
      years && date.kind === 'count' && inYear(Number(grid.at(row, years.index)), date.grain ?? 'month', date.count);
    return ledger.mark(dated || date, header, index);
  };
  if (!years)
    marksByYear.set(
      undefined,
      periods.map((_, at) => markAt(header, at)),
    );

  let rows = 0;
  const indexes = periods.map(({ index }) => index);
  const totals = new TotalFinder('history');
  for (let row = header + 1; row < grid.range.length; row++) {
    if (row % 32 === 0 || indexes.length > 256) yield;
    const name = names ? grid.at(row, names.index) : 0;
    const cells = indexes.map((index) => grid.at(row, index));
    const isHeaderAgain = grid.columns.every((index) => grid.at(row, index) === grid.at(header, index));
    const hasSales = cells.some((cell) => cell !== 0 && isQuantity(cell));
    // A line of text that stands apart, with no figures, is a footnote.
    const isFootnote = (): boolean =>
      indexes.every((index) => grid.isBlank(row, index)) && (grid.isEmpty(row - 1) || !/[\p{L}\d]/u.test(nameIn(name)));
    if (isHeaderAgain || (!hasSales && (name === 0 || isFootnote()))) continue;
    const labels = name === 0 ? others.map(({ index }) => grid.at(row, index)) : [name];
    if (totals.isTotal({ name, labels, amounts: cells.map(roughQuantity), mayBeBare: name === 0 && !years })) continue;
    if (!names && !years && rows > 0) throw invalid('no-item-column');
    rows++;
    const item = ledger.item(names ? itemNameAt(grid, row, names.index) : UNNAMED);
    const marks = marksFor(row);
    // In a row for the present year, the months to come are blank.
    indexes.forEach((index, at) => {
      if (!years || cells[at] !== 0) ledger.record(item, (marks[at] ??= markAt(row, at)), row, index);
    });
  }
  const repeats = rows - ledger.items.size;
  if (names && !years && repeats > 0) ledger.issues.push(note('rows-summed', repeats, names.cell));
  if (!names) ledger.item(UNNAMED);
  return names !== undefined;
}
