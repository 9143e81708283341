// What a workbook keeps from one refresh to the next.
import type { Period } from '../../demand/series';
import type { Range } from '../../import/cell';
import { invalid } from '../../model/errors';
import type { Kept } from './kept/find';
import { FIRST_HASH, hashed } from './kept/marks';
import type { Setup, TableName } from './setup';

/** One of the buyer's tables, as it was when the orders were written. */
export interface Seen {
  readonly rows: number;
  /** Of all its cells. */
  readonly hash: number;
  /** All that was in use on its sheet. */
  readonly used: string;
}

export interface Saved {
  readonly version: 1;
  readonly setup: Setup;
  /** The date that the plan was given, if any, such as "2027-03-01". */
  readonly today?: string;
  /** That of the orders, as Excel's serial number. */
  readonly date?: number;
  readonly history?: { readonly period: Period; readonly periods: number };
  /** A sheet that is not among these may hold a newer export. */
  readonly sheets: readonly string[];
  readonly seen: Readonly<Partial<Record<TableName, Seen>>>;
  readonly orders: Kept;
  readonly totals: Kept;
}

export function hashOf(cells: Range): number {
  let hash = FIRST_HASH;
  for (const row of cells) hash = hashed(`${row.join('\t')}\n`, hash);
  return hash;
}

export function readSaved(text: string): Saved {
  try {
    const saved = JSON.parse(text) as Saved;
    if (saved.version === 1 && saved.setup.version === 1) return saved;
  } catch {
    // Damaged text gets the same refusal as a version that is not known.
  }
  throw invalid('stored-unreadable');
}
