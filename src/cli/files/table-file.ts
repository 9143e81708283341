import type { Locate } from '../../reading/accept';
import type { Range } from '../../reading/cell';

/** The cells of a file, whatever its format. */
export interface TableFile {
  readonly range: Range;
  readonly locate: Locate;
  /** What the workbook's model cell holds, if it has one. */
  readonly model?: unknown;
}

const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 50 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 100 * MEGABYTE;
export const MAX_FILE_CELLS = 5_000_000;

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}
