// A row for each item, and a column for each period.
import { invalid } from '../../../model/errors';
import { note } from '../../../model/issues';
import type { Job } from '../../../model/job';
import { type Cell, isBlank, nameIn } from '../../cell';
import { datedCell, type Grid } from '../../table/grid';
import { columnSpec, type TableSpec } from '../../table/spec';
import { isTotalLabel, mentionsTotal, TotalFinder } from '../../table/totals';
import { LOCATION_WORDS } from '../../vocabulary/headings';
import { MEASURE_HEADING } from '../../vocabulary/kinds';
import { chosenFor } from '../choices';
import { fiscalStart, inFiscalYear } from '../dates/fiscal';
import { parseDate, type ParsedDate, type PeriodNumber, yearOfDay } from '../dates/parse';
import type { LayoutRead } from '../read-history';
import { rowFilter } from '../records/filter';
import type { Ledger } from '../records/ledger';
import { isQuantity, roughFigure } from '../records/quantities';
import { findTags, Tags } from '../records/tags';
import {
  type HistoryColumn,
  columnsOf,
  headedItemColumn,
  namesAnItem,
  otherFigures,
  requireName,
  standsOnFirstLines,
  UNNAMED,
  withoutItem,
} from './columns';
import type { PeriodColumn, PeriodsAcross } from './periods-across';
import { type WideHeader, wideHeader } from './wide-header';

/** The headings that SALES gives the columns beside its periods. */
export const RESULT_HEADINGS = { item: 'Item', location: 'Location', last: 'Notes' } as const;

/** A column of numbers amid the periods is most likely a period whose heading is mistyped. */
function refuseUnreadHeading(grid: Grid, { header, periods }: WideHeader, others: readonly HistoryColumn[]): void {
  const [first, last] = [periods[0]!.index, periods[periods.length - 1]!.index];
  const amid = others.filter(({ index, holds }) => index > first && index < last && holds === 'numbers');
  const unread = amid.filter(({ cell, other }) => !other && !mentionsTotal(cell) && (cell === 0 || !parseDate(cell)));
  if (unread.length > 0 && 2 * unread.length < periods.length)
    throw invalid('heading-not-a-period', grid.placed(header, unread[0]!.index));
}

/** A table may have a row for each year, under the names of the months. */
export function yearColumnBeside(
  { periods }: Pick<PeriodsAcross, 'periods'>,
  others: readonly HistoryColumn[],
): HistoryColumn | undefined {
  const { kind, grain } = periods[0]!.date;
  if (kind !== 'count' || grain === 'day' || grain === 'year') return undefined;
  return others.find(({ time, period, holds }) => time === 'only' && period === 'year' && holds !== 'nothing');
}

export function otherColumns(grid: Grid, { header, periods }: PeriodsAcross): HistoryColumn[] {
  const taken = new Set(periods.map(({ index }) => index));
  return columnsOf(
    grid,
    header,
    grid.row(header),
    grid.columns.filter((index) => !taken.has(index)),
  );
}

function itemColumn(
  others: readonly HistoryColumn[],
  leading: readonly HistoryColumn[],
  spec: TableSpec,
): HistoryColumn | undefined {
  const chosen = chosenFor(spec, 'item');
  const headed = headedItemColumn(others, chosen, () => true);
  if (headed ?? chosen) return headed;
  const free = leading.filter(({ words }) => !MEASURE_HEADING.test(words.join(' ')));
  return (
    free.find(({ holds, other }) => holds === 'text' && !other) ??
    free.find(({ holds, other, item }) => holds === 'text' || !other || item > 0)
  );
}

/** Gives a row the mark of each of its periods, which depend on its year where the table has a row for each year. */
function marker(
  grid: Grid,
  row: number,
  periods: readonly PeriodColumn[],
  years: HistoryColumn | undefined,
  ledger: Ledger,
): (cells: readonly unknown[], line: number) => (at: number) => number {
  const mark = (at: number, date: ParsedDate = periods[at]!.date): number => {
    const column = grid.columns.filter((index) => index <= periods[at]!.index && grid.at(row, index) !== 0).pop() ?? 0;
    return ledger.mark(date, grid.at(row, column), row, column);
  };
  if (!years) {
    const marks = periods.map((_, at) => mark(at));
    return () => (at) => marks[at]!;
  }
  const numbers = periods.map(({ date }) => date as PeriodNumber);
  const start = numbers[0]!.grain === 'month' ? fiscalStart([numbers.map(({ count }) => [0, count])]) : undefined;
  if (start) ledger.issues.push(note('fiscal-year', start));
  const byYear = new Map<number, number[]>();
  return (cells, line) => {
    const cell = datedCell(cells[years.index]);
    const date = parseDate(cell, 'year');
    if (date?.kind !== 'date' || date.grain !== 'year')
      throw invalid('not-a-year', [cell, grid.locate({ row: line, column: years.index })]);
    const year = yearOfDay(date.day);
    const marks = byYear.get(year) ?? byYear.set(year, []).get(year)!;
    return (at) => (marks[at] ??= mark(at, inFiscalYear(year, numbers[at]!, start)));
  };
}

export function* readWide(grid: Grid, found: PeriodsAcross, spec: TableSpec, ledger: Ledger): Job<LayoutRead> {
  const head = wideHeader(grid, found, spec);
  const { header, headings, periods } = head;
  const others = columnsOf(
    grid,
    header,
    headings,
    grid.columns.filter((index) => !head.taken.has(index)),
  );
  refuseUnreadHeading(grid, head, others);
  const years = yearColumnBeside(head, others);
  const leading = others.filter(
    (column) => column !== years && column.index < found.periods[0]!.index && column.holds !== 'nothing',
  );
  const names = itemColumn(others, leading, spec);
  const isOurs = headings[0] === RESULT_HEADINGS.item && headings[headings.length - 1] === RESULT_HEADINGS.last;
  const indexes = periods.map(({ index }) => index);
  const hasSales = (cells: readonly Cell[]): boolean =>
    indexes.some((index) => cells[index] && isQuantity(cells[index]));

  const opening = grid.opening(header).filter((cells) => hasSales(cells) && !cells.some((cell) => isTotalLabel(cell)));
  const firstNames = names ? opening.map((cells) => cells[names.index] ?? 0) : [];
  const fillsDown = names && leading.some(({ index }) => index > names.index) && standsOnFirstLines(firstNames);
  // Where each item has one row, its other columns only describe it.
  const repeats = fillsDown || !names || new Set(firstNames).size < firstNames.length;
  const unused = others.filter(
    (column) =>
      column !== names && column !== years && (repeats || column.words.some((word) => LOCATION_WORDS.has(word))),
  );
  const tags = findTags(unused, ({ index }) => grid.below(header, index), spec);
  ledger.tags = new Tags(
    tags.map((tag) => (tag.use === 'other' && tag.index < indexes[0]! ? { ...tag, use: 'type' } : tag)),
  );

  const filter = rowFilter(others, spec);
  const marksOf = marker(grid, found.header, periods, years, ledger);
  const totals = new TotalFinder('history');
  const tally = { read: 0, nameless: 0 };
  let [above, isAfterGap]: [Cell, boolean] = [0, false];
  yield* grid.eachRow(header, indexes.length > 256 ? 1 : 32, (raw, row) => {
    const cells = raw.map(datedCell);
    let name = (names && cells[names.index]) ?? 0;
    const standsApart = isAfterGap;
    isAfterGap = cells.every((cell) => cell === 0);
    // A line of text that stands apart, with no figures, is a footnote.
    const isFootnote = (): boolean =>
      indexes.every((index) => isBlank(raw[index])) && (standsApart || !/[\p{L}\d]/u.test(nameIn(name)));
    if (!hasSales(cells) && (name === 0 || isFootnote())) return;
    if (grid.columns.every((index) => (cells[index] ?? 0) === grid.at(header, index))) return;
    const isContinued = fillsDown && name === 0 && !tags.every(({ index }) => !cells[index]);
    const labels =
      name !== 0
        ? [name]
        : others.flatMap(({ index }) =>
            isContinued && tags.some((tag) => tag.index === index) ? [] : (cells[index] ?? 0),
          );
    const amounts = indexes.map((index) => roughFigure(cells[index] ?? 0));
    if (
      !isOurs &&
      totals.isTotal({
        name,
        labels,
        amounts,
        mayBeBare: name === 0 && !years && !isContinued && (Boolean(names) || tags.length === 0),
      })
    )
      return;
    above = name = fillsDown ? name || above : name;
    if (!filter.passes(raw)) return;
    if (names && name === 0) return void tally.nameless++;
    if (!names && !years && tags.length === 0 && tally.read > 0) throw invalid('no-item-column');

    tally.read++;
    const item = ledger.item(names ? requireName(name, () => grid.locate({ row, column: names.index })) : UNNAMED);
    const [group, markAt] = [ledger.tags.groupOf(raw), marksOf(raw, row)];
    // In a row for the present year, the months to come are blank.
    indexes.forEach(
      (column, at) => (!years || cells[column]) && ledger.record(item, group, markAt(at), raw[column], { row, column }),
    );
  });

  const location = tags.find(({ use }) => use === 'location');
  const roles = [
    ...(names ? [columnSpec(names, 'item')] : []),
    ...(location ? [columnSpec(location, 'location')] : []),
  ];
  const measure = spec.columns?.filter(({ role }) => role === 'quantity') ?? [];
  ledger.spec = { ...spec, headerRow: header, columns: [...roles, ...measure, ...filter.columns] };
  ledger.issues.push(...head.issues, ...filter.issues(), ...withoutItem(tally.nameless, tally.read, names));
  const accounts = [...ledger.items.values()].reduce((sum, item) => sum + Math.max(1, item.byGroup.size), 0);
  if (names && !years && tally.read > accounts)
    ledger.issues.push(note('rows-summed', tally.read - accounts, names.cell));
  if (!names) ledger.item(UNNAMED);
  const own = indexes.slice(0, 24).flatMap((index) => grid.below(header, index));
  return {
    layout: 'wide',
    named: names !== undefined && !(isOurs && ledger.items.size === 1 && !namesAnItem(firstNames[0] ?? 0)),
    item: names,
    isOurs,
    figures: [own, otherFigures(grid, header, others)],
  };
}
