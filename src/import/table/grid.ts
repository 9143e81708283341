import type { Job } from '../../model/job';
import { type Cell, cellOf, type Locate, type Range } from '../cell';
import type { PlacedCell } from '../figures';
import { textOfDate } from '../history/dates/parse';

/** A header is looked for in this many rows that are not empty, and a column is judged by this many. */
const TITLE_ROWS = 30;
const SAMPLE_ROWS = 300;

const byRowAndColumn: Locate = ({ row, column }) => `row ${row + 1}, column ${column + 1}`;

/** A cell of a table that may hold dates. */
export function datedCell(raw: unknown): Cell {
  return raw instanceof Date ? textOfDate(raw) : cellOf(raw);
}

export interface GridOptions {
  readonly locate?: Locate;
  /** The columns to leave out. */
  readonly ignored?: readonly number[];
  /** The rows that follow the range, in batches, for a file too long to hold. They can be gone through once. */
  readonly rest?: Iterable<Range>;
}

/** The cells of a table, with a sample of its rows to judge it by. */
export class Grid {
  /** The first rows that are not empty. */
  readonly top: readonly number[];
  /** Those, and rows from all over the range. */
  readonly sample: readonly number[];
  /** The columns that have a cell in the sample. */
  readonly columns: readonly number[];
  readonly locate: Locate;

  constructor(
    readonly range: Range,
    private readonly options: GridOptions = {},
  ) {
    const rows: number[] = [];
    let row = 0;
    for (; row < range.length && rows.length < SAMPLE_ROWS; row++) if (!this.isEmpty(row)) rows.push(row);
    const stride = Math.ceil((range.length - row) / SAMPLE_ROWS);
    for (; row < range.length; row += stride) if (!this.isEmpty(row)) rows.push(row);
    this.top = rows.slice(0, TITLE_ROWS);
    this.sample = rows;
    this.locate = options.locate ?? byRowAndColumn;
    const width = rows.reduce((widest, each) => Math.max(widest, range[each]!.length), 0);
    this.columns = Array.from({ length: width }, (_, column) => column).filter(
      (column) => !options.ignored?.includes(column) && rows.some((each) => this.at(each, column) !== 0),
    );
  }

  at(row: number, column: number): Cell {
    return datedCell(this.range[row]?.[column]);
  }

  row(row: number): Cell[] {
    return Array.from(this.range[row] ?? [], datedCell);
  }

  isEmpty(row: number): boolean {
    return this.range[row]!.every((raw) => datedCell(raw) === 0);
  }

  /** The cells of a column in the sampled rows under a header, without the blanks. */
  below(header: number, column: number): Cell[] {
    return this.sample.flatMap((row) => (row > header && this.at(row, column)) || []);
  }

  /** The first rows under a header, one after the other, for what shows only in their order. */
  opening(header: number): Cell[][] {
    const count = Math.min(2 * SAMPLE_ROWS, this.range.length - header - 1);
    return Array.from({ length: count }, (_, at) => this.row(header + 1 + at));
  }

  /** A cell with its place, for a message. */
  placed(row: number, column: number): PlacedCell {
    return [this.at(row, column), this.locate({ row, column })];
  }

  /** Visits every row under a header, with a pause after every `stride` rows. */
  *eachRow(header: number, stride: number, visit: (cells: readonly unknown[], row: number) => void): Job<void> {
    let row = -1;
    for (const batches of [[this.range], this.options.rest ?? []])
      for (const batch of batches)
        for (const cells of batch) {
          if (++row > header) visit(cells, row);
          if (row % stride === 0) yield;
        }
  }
}
