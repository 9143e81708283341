import type { Range } from '../../import/cell';
import { invalid } from '../../model/errors';
import type { Position } from '../../model/issues';

/** The cells of a file, whatever its format. A date cell of a workbook is a Date, in UTC. */
export interface TableFile {
  readonly range: Range;
  /** The further rows of a long text file, in batches, which are read as they are asked for. */
  readonly rest?: Iterable<Range>;
  /** Names a cell for a message, such as "Data!B7" or "line 7". */
  readonly locate: (cell: Position) => string;
  /** What the workbook's model cell holds, if it has one. */
  readonly model?: unknown;
  /** What had to be guessed, for the user to see. */
  readonly warnings: string[];
}

export interface TableOptions {
  /** Which sheet of a workbook. Left out, it is the one that names inputs, or else the largest. */
  readonly sheet?: string;
  /** Passes over the sheets that name inputs, where no sheet is given. */
  readonly isHistory?: boolean;
  /** The encoding of a text file. Left out, it is detected. */
  readonly encoding?: string;
}

export const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 150 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 600 * MEGABYTE;
export const MAX_FILE_CELLS = 20_000_000;

/** `sheet` is absent where the count is the whole file's. */
export function limitCells(count: number, sheet?: string): void {
  if (count > MAX_FILE_CELLS) throw invalid('file-too-many-cells', MAX_FILE_CELLS, sheet);
}

/** The signatures of an .xlsx file, and of an .xls or an encrypted one. */
export const ZIP = '504b0304';
export const OLD_OFFICE = 'd0cf11e0';

/** The first four bytes in hexadecimal, by which formats and encodings make themselves known. */
export function signatureOf(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
