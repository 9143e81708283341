// Finds a column of dates and the header above it, as a long or a tall history has.
import { PERIODS } from '../../../demand/series';
import { invalid } from '../../../model/errors';
import type { Cell } from '../../cell';
import type { Grid } from '../../table/grid';
import { headerCandidates } from '../../table/header';
import { findColumn } from '../../table/spec';
import { mentionsTotal } from '../../table/totals';
import { certaintyOf, isPlainNumber, parseDate, type ParsedDate } from '../dates/parse';
import { type Heading, headingOf } from '../headings';
import { isQuantity } from '../quantities';
import type { Choices } from './columns';

/** A heading that says "date" makes a column surer than any form of its cells does. */
export const HEADED = 4;
const JUDGED_CELLS = 24;

export interface DateColumn extends Heading {
  readonly index: number;
  /** One of its dates, of the usual kind. */
  readonly date: ParsedDate;
  readonly certainty: number;
}

export interface DatesDown {
  /** −1 where there is none. */
  readonly header: number;
  readonly columns: readonly DateColumn[];
}

function dateColumn(grid: Grid, header: number, index: number, choices: Choices): DateColumn | undefined {
  const written = headingOf(grid.at(header, index));
  const isChosen = choices.date && findColumn([{ cell: written.cell, index }], choices.date);
  const heading: Heading = isChosen ? { ...written, time: 'only' } : written;
  if (!heading.time && (heading.item > 0 || heading.quantity || heading.other)) return undefined;
  const cells: Cell[] = [];
  for (const row of grid.sample) {
    const cell = row > header ? grid.at(row, index) : 0;
    if (cell !== 0 && !mentionsTotal(cell) && cells.push(cell) === JUDGED_CELLS) break;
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

/** Titles hold words too, and dates; a number may name an item. */
function worthAsHeading(cell: Cell): number {
  if (cell === 0) return 0;
  if (isQuantity(cell)) return 1;
  const date = parseDate(cell);
  if (date) return date.kind === 'count' ? 1 : -0.25;
  return headingOf(cell).time ? 4 : 1.5;
}

/** The header is the fullest row of words above the first row of data. */
export function findDatesDown(grid: Grid, choices: Choices): DatesDown | undefined {
  const under = (header: number): DateColumn[] =>
    grid.columns.flatMap((index) => dateColumn(grid, header, index, choices) ?? []);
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
  for (const header of headerCandidates(grid, worth).slice(0, 3)) {
    const columns = under(header);
    const isHeader = columns.some(({ time }) => time) || !grid.top.some((row) => row <= header && isData(row, columns));
    if (columns.length > 0 && isHeader) return { header, columns };
  }
  const columns = under(-1);
  return columns.length > 0 && isData(grid.top[0]!, columns) ? { header: -1, columns } : undefined;
}

/** The columns that date a row: one, or a year with its month, week or quarter, and perhaps a day. */
export function datingColumns(grid: Grid, { header, columns }: DatesDown, choices: Choices): DateColumn[] {
  const chosen = choices.date && findColumn(columns, choices.date);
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
  const [first, ...rest] = pool.filter((column) => fineness(column) === finest) as [DateColumn, ...DateColumn[]];
  const differs = ({ index }: DateColumn): boolean =>
    grid.range.some((_, row) => row > header && grid.at(row, index) !== grid.at(row, first.index));
  // Beside a first column of serial numbers, sales may be as large as they are.
  const rivals = first.certainty === 0 && first.index === grid.columns[0] ? [] : rest.filter(differs);
  if (rivals.length > 0) throw invalid('several-columns', 'date', [first, ...rivals]);
  return [first];
}
