// Finds a column of dates and the header above it, as a long or a tall history has.
import { PERIODS } from '../../../demand/series';
import type { Cell } from '../../cell';
import { certaintyOf, isPlainNumber, type Stamp, stampOf } from '../dates/parse';
import { type Heading, headingOf, mentionsTotal } from '../headings';
import { isQuantity } from '../quantities';
import type { Sheet } from '../../table/grid';
import { type ColumnChoices, isHeaded, severalCouldBe } from './columns';

/** A heading that says "date" makes a column surer than any form of its cells does. */
export const HEADED = 4;
const JUDGED_CELLS = 24;

export interface DateColumn extends Heading {
  readonly index: number;
  /** One of its stamps, of the usual kind. */
  readonly stamp: Stamp;
  readonly certainty: number;
}

export interface DatesDown {
  /** −1 where there is none. */
  readonly header: number;
  readonly columns: readonly DateColumn[];
}

function dateColumn(sheet: Sheet, header: number, index: number, choices: ColumnChoices): DateColumn | undefined {
  const written = headingOf(sheet.at(header, index));
  const isChosen = choices.date !== undefined && isHeaded(written.cell, choices.date);
  const heading: Heading = isChosen ? { ...written, time: 'only' } : written;
  if (!heading.time && (heading.item > 0 || heading.quantity || heading.other)) return undefined;
  const cells: Cell[] = [];
  for (const row of sheet.sample) {
    const cell = row > header ? sheet.at(row, index) : 0;
    if (cell !== 0 && !mentionsTotal(cell) && cells.push(cell) === JUDGED_CELLS) break;
  }
  const dated = cells.flatMap((cell) => {
    const stamp = stampOf(cell, heading.period);
    if (!stamp) return [];
    // A number is a period only under a heading that says so; a serial number may do without.
    const isSerial = stamp.kind === 'date' && stamp.grain === 'day' && !Number.isNaN(stamp.day);
    const needsHeading = isPlainNumber(cell) ? !isSerial : /^\d+[.,]\d+$/.test(cell as string);
    const isAllowed = stamp.kind === 'count' && stamp.form === 'number' ? heading.time === 'only' : heading.time;
    return needsHeading && !isAllowed ? [] : [{ stamp, certainty: certaintyOf(cell, stamp) }];
  });
  const counts = dated.filter(({ stamp }) => stamp.kind === 'count');
  const usual = 2 * counts.length > dated.length ? counts[0] : dated.find(({ stamp }) => stamp.kind !== 'count');
  if (!usual) return undefined;
  const enough = heading.time ? cells.length / 2 : usual.certainty > 1 ? (cells.length + 1) / 2 : cells.length;
  if (dated.length < enough) return undefined;
  return { ...heading, index, stamp: usual.stamp, certainty: usual.certainty + (heading.time ? HEADED : 0) };
}

/** Titles hold words too, and dates; a number may name an item. */
function worthAsHeading(cell: Cell): number {
  if (cell === 0) return 0;
  if (isQuantity(cell)) return 1;
  const stamp = stampOf(cell);
  if (stamp) return stamp.kind === 'count' ? 1 : -0.25;
  return headingOf(cell).time ? 4 : 1.5;
}

/** The header is the fullest row of words above the first row of data. */
export function findDatesDown(sheet: Sheet, choices: ColumnChoices): DatesDown | undefined {
  const worth = (row: number): number =>
    sheet.columns.reduce((sum, column) => sum + worthAsHeading(sheet.at(row, column)), 0);
  const under = (header: number): DateColumn[] =>
    sheet.columns.flatMap((index) => dateColumn(sheet, header, index, choices) ?? []);
  const isData = (row: number, columns: readonly DateColumn[]): boolean =>
    columns.some(({ index, stamp, period }) => {
      const own = sheet.at(row, index) === 0 ? undefined : stampOf(sheet.at(row, index), period);
      return (
        own?.kind === stamp.kind &&
        sheet.columns.some((other) => other !== index && sheet.at(row, other) !== 0 && isQuantity(sheet.at(row, other)))
      );
    });

  const candidates = sheet.top.map((row) => ({ row, worth: worth(row) })).sort((a, b) => b.worth - a.worth);
  for (const { row: header } of candidates.slice(0, 3)) {
    const columns = under(header);
    const isHeader =
      columns.some(({ time }) => time) || !sheet.top.some((row) => row <= header && isData(row, columns));
    if (columns.length > 0 && isHeader) return { header, columns };
  }
  const columns = under(-1);
  return columns.length > 0 && isData(sheet.top[0]!, columns) ? { header: -1, columns } : undefined;
}

/** The columns that date a row: one, or a year with its month, week or quarter, and perhaps a day. */
export function datingColumns(sheet: Sheet, { header, columns }: DatesDown, choices: ColumnChoices): DateColumn[] {
  const chosen = columns.find(({ cell }) => choices.date !== undefined && isHeaded(cell, choices.date));
  if (chosen) return [chosen];
  const fineness = ({ period, stamp }: DateColumn): number => PERIODS.indexOf(period ?? stamp.grain ?? 'day');
  const sure = columns.filter(({ certainty }) => certainty > 1);
  const dates = sure.filter(({ stamp }) => stamp.kind !== 'count');
  const counts = sure.filter(({ stamp }) => stamp.kind === 'count');
  const countOf = (grain: string): DateColumn | undefined => counts.find(({ stamp }) => stamp.grain === grain);
  const [year] = dates;
  if (year && dates.every(({ stamp }) => stamp.grain === 'year')) {
    const [month, day] = [countOf('month'), countOf('day')];
    const part = countOf('week') ?? month ?? countOf('quarter') ?? counts.find(({ stamp }) => !stamp.grain);
    if (month && day) return [year, month, day];
    if (part) return [year, part];
  }

  const pool = [dates, counts, columns].find((kind) => kind.length > 0)!;
  const finest = Math.min(...pool.map(fineness));
  const [first, ...rest] = pool.filter((column) => fineness(column) === finest) as [DateColumn, ...DateColumn[]];
  const differs = ({ index }: DateColumn): boolean =>
    sheet.range.some((_, row) => row > header && sheet.at(row, index) !== sheet.at(row, first.index));
  // Beside a first column of serial numbers, sales may be as large as they are.
  const rivals = first.certainty === 0 && first.index === sheet.columns[0] ? [] : rest.filter(differs);
  if (rivals.length > 0) throw severalCouldBe('date', [first, ...rivals]);
  return [first];
}
