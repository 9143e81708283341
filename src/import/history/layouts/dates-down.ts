// Finds a column of dates and the header above it, as a long or a tall history has.
import { PERIODS } from '../../../demand/series';
import { invalid } from '../../../model/errors';
import { type Cell, nameIn } from '../../cell';
import type { Grid } from '../../table/grid';
import { headerCandidates } from '../../table/header';
import { type ColumnSpec, findColumn, type TableSpec } from '../../table/spec';
import { mentionsTotal } from '../../table/totals';
import { OTHER_DATE_WORDS } from '../../vocabulary/headings';
import { chosenFor } from '../choices';
import { certaintyOf, isPlainNumber, parseDate, type ParsedDate } from '../dates/parse';
import { type Heading, headingOf } from '../headings';
import { isQuantity } from '../records/quantities';
import { joinedHeadings } from './columns';

/** A heading that says "date" makes a column surer than any form of its cells does. */
export const HEADED = 4;
const JUDGED_CELLS = 24;

export interface DateColumn extends Heading {
  readonly index: number;
  /** One of its dates, of the usual kind. */
  readonly date: ParsedDate;
  /** That date's `certaintyOf`, plus `HEADED` under a heading of time. */
  readonly certainty: number;
}

export interface DatesDown {
  /** The last row of the headings, or −1 where there are none. */
  readonly header: number;
  readonly headings: readonly Cell[];
  readonly columns: readonly DateColumn[];
}

/** Three cells tell that a row is no group's heading. A table of days is too wide to read whole for each column. */
function firstFilled(grid: Grid, row: number): Cell[] {
  const filled: Cell[] = [];
  for (const column of grid.columns) if (grid.at(row, column) !== 0 && filled.push(grid.at(row, column)) === 3) break;
  return filled;
}

function dateColumn(
  grid: Grid,
  header: number,
  cell: Cell,
  index: number,
  chosen?: ColumnSpec,
): DateColumn | undefined {
  const written = headingOf(cell);
  const isChosen = chosen && findColumn([{ cell, index }], chosen);
  const heading: Heading = isChosen ? { ...written, time: 'only' } : written;
  if (!heading.time && (heading.item > 0 || heading.quantity || heading.other)) return undefined;
  const cells: Cell[] = [];
  for (const row of grid.sample) {
    const own = row > header ? grid.at(row, index) : 0;
    if (own !== 0 && !mentionsTotal(own) && !isGroupHeading(firstFilled(grid, row)) && cells.push(own) === JUDGED_CELLS)
      break;
  }
  const dated = cells.flatMap((cell) => {
    const date = parseDate(cell, heading.period);
    if (!date) return [];
    // A number is a period only under a heading that says so; a serial number may do without.
    const isSerial = date.kind === 'date' && date.grain === 'day' && !Number.isNaN(date.day);
    const needsHeading = isPlainNumber(cell) ? !isSerial : /^\d+[.,]\d+$/.test(cell as string);
    const isAllowed = date.kind === 'count' && date.form === 'number' ? heading.time === 'only' : heading.time;
    return needsHeading && !isAllowed ? [] : [{ date, certainty: certaintyOf(cell, date) }];
  });
  const counts = dated.filter(({ date }) => date.kind === 'count');
  const usual = 2 * counts.length > dated.length ? counts[0] : dated.find(({ date }) => date.kind !== 'count');
  if (!usual) return undefined;
  const enough = heading.time ? cells.length / 2 : usual.certainty > 1 ? (cells.length + 1) / 2 : cells.length;
  if (dated.length < enough) return undefined;
  return { ...heading, index, date: usual.date, certainty: usual.certainty + (heading.time ? HEADED : 0) };
}

/** A line of a grouped report that names the group: a text or two, and no figure or date. */
export function isGroupHeading(cells: readonly Cell[]): boolean {
  const filled = cells.filter((cell) => cell !== 0);
  const isName = (cell: Cell, at: number): boolean =>
    typeof cell !== 'object' &&
    (at === 0
      ? !parseDate(cell) || (isPlainNumber(cell) && filled.length === 1)
      : !isQuantity(cell) && !parseDate(cell));
  return filled.length > 0 && filled.length <= 2 && filled.every(isName);
}

/** A header may run over two rows, where the second has words under which figures follow. */
function headingsAt(grid: Grid, row: number): { header: number; headings: Cell[] } {
  const isWords = (cells: readonly Cell[]): boolean =>
    cells.filter(Boolean).length > 1 &&
    cells.every((cell) => cell === 0 || (typeof cell === 'string' && !isQuantity(cell) && !parseDate(cell)));
  const [above, own, below] = [grid.row(row - 1), grid.row(row), grid.row(row + 1)];
  const namesQuantity = (cells: readonly Cell[]): boolean => cells.some((cell) => headingOf(cell).quantity);
  if (isWords(own) && isWords(below) && namesQuantity(below))
    return { header: row + 1, headings: joinedHeadings(own, below) };
  const lacksHeadings = grid.columns.some((column) => !own[column] && above[column]);
  return { header: row, headings: isWords(own) && isWords(above) && lacksHeadings ? joinedHeadings(above, own) : own };
}

/** Titles hold words too, and dates; a number may name an item. */
function worthAsHeading(cell: Cell): number {
  if (cell === 0) return 0;
  if (isQuantity(cell)) return 1;
  const date = parseDate(cell);
  if (date) return date.kind === 'count' ? 1 : -0.25;
  // "Part Z in week 10" is no heading of dates.
  return headingOf(cell).time && !/\d/.test(nameIn(cell)) ? 4 : 1.5;
}

/** The header is the fullest row of words above the first row of data. */
export function findDatesDown(grid: Grid, spec: TableSpec): DatesDown | undefined {
  const under = (header: number, headings: readonly Cell[]): DateColumn[] =>
    grid.columns.flatMap(
      (index) => dateColumn(grid, header, headings[index] ?? 0, index, chosenFor(spec, 'date')) ?? [],
    );
  const isData = (row: number, columns: readonly DateColumn[]): boolean =>
    columns.some(({ index, date, period }) => {
      const own = grid.at(row, index) === 0 ? undefined : parseDate(grid.at(row, index), period);
      return (
        own?.kind === date.kind &&
        grid.columns.some((other) => other !== index && grid.at(row, other) !== 0 && isQuantity(grid.at(row, other)))
      );
    });

  const worth = (cells: readonly Cell[]): number =>
    grid.columns.reduce((sum, column) => sum + worthAsHeading(cells[column] ?? 0), 0);
  for (const row of headerCandidates(grid, worth).slice(0, 3)) {
    const { header, headings } = headingsAt(grid, row);
    const columns = under(header, headings);
    const isHeader =
      columns.some(({ time }) => time) || !grid.top.some((each) => each <= header && isData(each, columns));
    if (columns.length > 0 && isHeader) return { header, headings, columns };
  }
  const columns = under(-1, []);
  return columns.length > 0 && isData(grid.top[0]!, columns) ? { header: -1, headings: [], columns } : undefined;
}

/** The columns that date a row: one, or a year with its month, week or quarter, and perhaps a day. */
export function datingColumns(grid: Grid, { header, columns }: DatesDown, spec: TableSpec): DateColumn[] {
  const wanted = chosenFor(spec, 'date');
  const chosen = wanted && findColumn(columns, wanted);
  if (chosen) return [chosen];
  const fineness = ({ period, date }: DateColumn): number => PERIODS.indexOf(period ?? date.grain ?? 'day');
  const sure = columns.filter(({ certainty }) => certainty > 1);
  const dates = sure.filter(({ date }) => date.kind !== 'count');
  const counts = sure.filter(({ date }) => date.kind === 'count');
  const countOf = (grain: string): DateColumn | undefined => counts.find(({ date }) => date.grain === grain);
  const [year] = dates;
  if (year && dates.every(({ date }) => date.grain === 'year')) {
    const [month, day] = [countOf('month'), countOf('day')];
    const part = countOf('week') ?? month ?? countOf('quarter') ?? counts.find(({ date }) => !date.grain);
    if (month && day) return [year, month, day];
    if (part) return [year, part];
  }

  const pool = [dates, counts, columns].find((kind) => kind.length > 0)!;
  const finest = Math.min(...pool.map(fineness));
  const fine = pool.filter((column) => fineness(column) === finest);
  const ofSales = fine.filter(({ words }) => !words.some((word) => OTHER_DATE_WORDS.has(word)));
  // Every sale has its own date, though not every one has been paid or shipped.
  const filled = ({ index }: DateColumn): number => grid.below(header, index).length;
  const fullest = Math.max(...ofSales.map(filled));
  const [first, ...rest] = (ofSales.length > 0 ? ofSales.filter((column) => filled(column) === fullest) : fine) as [
    DateColumn,
    ...DateColumn[],
  ];
  const differs = ({ index }: DateColumn): boolean =>
    grid.range.some((_, row) => row > header && grid.at(row, index) !== grid.at(row, first.index));
  // Beside a first column of serial numbers, sales may be as large as they are.
  const rivals = first.certainty === 0 && first.index === grid.columns[0] ? [] : rest.filter(differs);
  if (rivals.length > 0) throw invalid('several-columns', 'date', [first, ...rivals]);
  return [first];
}
