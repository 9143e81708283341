// A row for each item, and a column for each period.
import type { Job } from '../../../model/job';
import { counted } from '../../../demand/series';
import { InputError } from '../../../model/errors';
import { shown } from '../../cell';
import { isYear } from '../../../demand/calendar';
import { inYear, stampOf } from '../dates/parse';
import { isTotal, mentionsTotal } from '../headings';
import type { Ledger } from '../ledger';
import { isQuantity } from '../quantities';
import type { Sheet } from '../../table/grid';
import {
  type Column,
  type ColumnChoices,
  columnsOf,
  headedItemColumn,
  itemNameAt,
  namesOf,
  otherFigures,
  UNNAMED,
} from './columns';
import type { PeriodsAcross } from './periods-across';
import { isSumOfRowsAbove } from './totals';

/** A column of numbers amid the periods is most likely a period whose heading is mistyped. */
function refuseUnreadHeading(sheet: Sheet, { header, periods }: PeriodsAcross, others: readonly Column[]): void {
  const [first, last] = [periods[0]!.index, periods[periods.length - 1]!.index];
  const amid = others.filter(({ index, holds }) => index > first && index < last && holds === 'numbers');
  const unread = amid.filter(({ cell, other }) => !other && !mentionsTotal(cell) && (cell === 0 || !stampOf(cell)));
  if (unread.length > 0 && 2 * unread.length < periods.length)
    throw new InputError(
      `The heading ${sheet.describe(header, unread[0]!.index)} stands among the periods, but is no date or period.`,
    );
}

/** A table may have a row for each year, under the names of the months. */
export function yearColumnBeside({ periods }: PeriodsAcross, others: readonly Column[]): Column | undefined {
  const { kind, grain } = periods[0]!.stamp;
  if (kind !== 'count' || grain === 'day' || grain === 'year') return undefined;
  return others.find(({ time, period, holds }) => time === 'only' && period === 'year' && holds === 'numbers');
}

export function otherColumns(sheet: Sheet, { header, periods }: PeriodsAcross): Column[] {
  const taken = new Set(periods.map(({ index }) => index));
  return columnsOf(
    sheet,
    header,
    sheet.columns.filter((index) => !taken.has(index)),
  );
}

/** Returns whether the rows name their items. */
export function* readWide(sheet: Sheet, found: PeriodsAcross, choices: ColumnChoices, ledger: Ledger): Job<boolean> {
  const { header, periods } = found;
  const others = otherColumns(sheet, found);
  refuseUnreadHeading(sheet, found, others);
  const years = yearColumnBeside(found, others);
  const leading = others.filter(
    (column) => column !== years && column.index < periods[0]!.index && column.holds !== 'nothing',
  );
  const names =
    headedItemColumn(others, choices, () => true) ??
    leading.find(({ holds, other }) => holds === 'text' && !other) ??
    leading.find(({ holds, other, item }) => holds === 'text' || !other || item > 0);

  ledger.beside = otherFigures(sheet, header, others);
  ledger.readAs = `a column for each period${names ? `, and items in ${namesOf([names])}` : ''}`;

  const marksByYear = new Map<number | undefined, number[]>();
  const marksFor = (row: number): number[] => {
    const year = years && Number(sheet.at(row, years.index));
    if (years && !isYear(year!)) throw new InputError(`${sheet.describe(row, years.index)} is not a year.`);
    if (!marksByYear.has(year)) marksByYear.set(year, []);
    return marksByYear.get(year)!;
  };
  const markAt = (row: number, at: number): number => {
    const { index, stamp } = periods[at]!;
    const dated =
      years &&
      stamp.kind === 'count' &&
      inYear(Number(sheet.at(row, years.index)), stamp.grain ?? 'month', stamp.count);
    return ledger.mark(dated || stamp, header, index);
  };
  if (!years)
    marksByYear.set(
      undefined,
      periods.map((_, at) => markAt(header, at)),
    );

  const rows: number[] = [];
  let sinceTotal = 0;
  const indexes = periods.map(({ index }) => index);
  const addsUp = (row: number): boolean =>
    (sinceTotal > 0 && isSumOfRowsAbove(sheet, row, rows.slice(sinceTotal), indexes)) ||
    (rows.length > 1 && isSumOfRowsAbove(sheet, row, rows, indexes));
  for (let row = header + 1; row < sheet.range.length; row++) {
    if (row % 32 === 0 || indexes.length > 256) yield;
    const name = names ? sheet.at(row, names.index) : 0;
    const cells = indexes.map((index) => sheet.at(row, index));
    const isHeaderAgain = sheet.columns.every((index) => sheet.at(row, index) === sheet.at(header, index));
    const hasSales = cells.some((cell) => cell !== 0 && isQuantity(cell));
    // A line of text that stands apart, with no figures, is a footnote.
    const isFootnote = (): boolean =>
      indexes.every((index) => sheet.isBlank(row, index)) &&
      (sheet.isEmpty(row - 1) || !/[\p{L}\d]/u.test(shown(name)));
    if (isHeaderAgain || (!hasSales && (name === 0 || isFootnote()))) continue;
    const isSum =
      name === 0
        ? others.some(({ index }) => mentionsTotal(sheet.at(row, index))) || (!years && addsUp(row))
        : isTotal(name) || (mentionsTotal(name) && hasSales && addsUp(row));
    if (isSum) {
      sinceTotal = rows.length;
      continue;
    }
    if (!names && !years && rows.length > 0)
      throw new InputError('The history has several rows of sales, but no column that names their items.');

    rows.push(row);
    const item = ledger.item(names ? itemNameAt(sheet, row, names.index) : UNNAMED);
    const marks = marksFor(row);
    // In a row for the present year, the months to come are blank.
    indexes.forEach((index, at) => {
      if (!years || cells[at] !== 0) ledger.record(item, (marks[at] ??= markAt(row, at)), row, index);
    });
  }
  const repeats = rows.length - ledger.items.size;
  if (names && !years && repeats > 0)
    ledger.notes.push(
      `Summed ${counted(repeats, 'row')} with an earlier row of the same ${names.cell ? shown(names.cell) : 'item'}.`,
    );
  if (!names) ledger.item(UNNAMED);
  return names !== undefined;
}
