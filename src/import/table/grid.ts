import { type Cell, cellOf, isBlank, type Locate, type Range } from '../cell';
import type { PlacedCell } from '../figures';
import { textOfDate } from '../history/dates/parse';

/** A header is looked for in this many rows that are not empty, and a column is judged by this many. */
const TITLE_ROWS = 30;
const SAMPLE_ROWS = 300;

const byRowAndColumn: Locate = ({ row, column }) => `row ${row + 1}, column ${column + 1}`;

/** The cells of a table, with a sample of its rows to judge it by. */
export class Grid {
  /** The first rows that are not empty. */
  readonly top: readonly number[];
  /** Those, and rows from all over the range. */
  readonly sample: readonly number[];
  readonly columns: readonly number[];

  constructor(
    readonly range: Range,
    readonly locate: Locate = byRowAndColumn,
    ignored: readonly number[] = [],
  ) {
    const rows: number[] = [];
    let row = 0;
    for (; row < range.length && rows.length < SAMPLE_ROWS; row++) if (!this.isEmpty(row)) rows.push(row);
    const stride = Math.ceil((range.length - row) / SAMPLE_ROWS);
    for (; row < range.length; row += stride) if (!this.isEmpty(row)) rows.push(row);
    this.top = rows.slice(0, TITLE_ROWS);
    this.sample = rows;
    const width = rows.reduce((widest, each) => Math.max(widest, range[each]!.length), 0);
    this.columns = Array.from({ length: width }, (_, column) => column).filter(
      (column) => !ignored.includes(column) && rows.some((each) => this.at(each, column) !== 0),
    );
  }

  at(row: number, column: number): Cell {
    const raw = this.range[row]?.[column];
    return raw instanceof Date ? textOfDate(raw) : cellOf(raw);
  }

  row(row: number): Cell[] {
    return Array.from(this.range[row] ?? [], (_, column) => this.at(row, column));
  }

  isBlank(row: number, column: number): boolean {
    return isBlank(this.range[row]?.[column]);
  }

  isEmpty(row: number): boolean {
    return this.range[row]!.every((_, column) => this.at(row, column) === 0);
  }

  /** The cells of a column in the sampled rows under a header, without the blanks. */
  below(header: number, column: number): Cell[] {
    return this.sample.flatMap((row) => (row > header && this.at(row, column)) || []);
  }

  /** A cell with its place, for a message. */
  placed(row: number, column: number): PlacedCell {
    return [this.at(row, column), this.locate({ row, column })];
  }
}
