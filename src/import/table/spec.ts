// How a table is read, as a value: it is guessed, shown, corrected, stored as JSON, and applied again.
import { invalid } from '../../model/errors';
import type { AnyInputName } from '../../model/inputs';
import { type Cell, nameIn } from '../cell';
import type { Headed } from '../figures';
import type { Decision } from '../items/policy';
import type { PartName } from '../vocabulary/parts';
import { wordsIn } from '../vocabulary/words';

/**
 * What a column is for. `text` describes a row, `unit` holds another column's units, and `ignored` is left out in silence.
 * `unknown` leaves the column to the reader's guess.
 */
export type Role =
  | AnyInputName
  | PartName
  | Decision
  | 'item'
  | 'text'
  | 'supplier'
  | 'unit'
  | 'date'
  | 'quantity'
  | 'location'
  | 'factor'
  | 'ignored'
  | 'unknown';

export interface ColumnSpec {
  /** The column is found by its heading, so that it may move. */
  readonly heading?: string;
  /** Its place from 0, where it has no heading or shares one. */
  readonly column?: number;
  readonly role: Role;
  /** As a heading would give it, such as "days" or "per month". Left out, it is the heading's own. */
  readonly unit?: string;
  /** In a history: the only values whose rows count, and the values whose rows do not. "" is a blank. */
  readonly keep?: readonly string[];
  readonly drop?: readonly string[];
}

/** Whatever is left out is guessed. */
export interface TableSpec {
  /** From 0. */
  readonly headerRow?: number;
  readonly columns?: readonly ColumnSpec[];
  /** The rows under the header that are no data, such as totals. */
  readonly skippedRows?: readonly number[];
  /** The sign of a sale. The other sign is a return, or with "only" no sale at all. */
  readonly sign?: 'positive' | 'negative' | 'positive only' | 'negative only';
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
  readonly decimalMark?: '.' | ',';
  /** Whether the last period of a history is whole. */
  readonly lastPeriod?: 'keep' | 'drop';
  /** How many units a pack holds, by its unit of measure. */
  readonly factors?: Readonly<Record<string, number>>;
}

export function columnSpec({ cell, index }: Headed, role: Role, unit?: string): ColumnSpec {
  return { column: index, ...(nameIn(cell) && { heading: nameIn(cell) }), role, ...(unit && { unit }) };
}

/** Headings are compared by their words, whatever the letter case and the punctuation. */
export function isHeaded(cell: Cell, heading: string): boolean {
  const words = wordsIn(cell).join(' ');
  return nameIn(cell) === heading || (words !== '' && words === wordsIn(heading).join(' '));
}

/** The column that a spec means, if the table has it. */
export function findColumn<Each extends Headed>(
  columns: readonly Each[],
  { heading, column }: ColumnSpec,
): Each | undefined {
  const headed = heading === undefined ? columns : columns.filter(({ cell }) => isHeaded(cell, heading));
  return headed.find(({ index }) => index === column) ?? (heading === undefined ? undefined : headed[0]);
}

export function requireColumn<Each extends Headed>(
  columns: readonly Each[],
  spec: ColumnSpec,
  table: 'history' | 'table',
): Each {
  const found = findColumn(columns, spec);
  if (!found)
    throw invalid(
      'no-such-column',
      table,
      spec.heading ?? (spec.column ?? 0) + 1,
      columns.map(({ cell, index }) => ({ cell, index })),
    );
  return found;
}
