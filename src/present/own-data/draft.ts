// What a planner has picked, corrected and answered on the way to a plan.
import type { Period } from '../../demand/series';
import type { AnyInputName, DraftInputs } from '../../model/inputs';
import type { AnyModel } from '../../model/models';
import type { Range } from '../../import/cell';
import type { Decision } from '../../import/items/policy';
import type { Reference } from '../sheets/address';

export type Route = 'items' | 'history' | 'retailers';

/** A range of the planner's own, with what it held when it was picked. */
export interface Picked {
  readonly at: Reference;
  readonly cells: Range;
}

/** What a column is for. `text` describes a row, and `item` names it. */
export type Role = AnyInputName | Decision | 'item' | 'text' | 'ignored';

export interface Correction {
  readonly role: Role;
  readonly period?: Period;
}

/** The columns of a history that has a row for each sale, from 0. */
export type SalesColumns = Readonly<Partial<Record<'date' | 'item' | 'quantity', number>>>;

export interface Draft {
  readonly route: Route;
  readonly model: AnyModel;
  readonly currency: string;
  /** The items or the retailers. */
  readonly table?: Picked;
  readonly sales?: Picked;
  /** By the table's column, from 0. */
  readonly corrections: Readonly<Record<number, Correction>>;
  readonly salesColumns?: SalesColumns;
  readonly period?: Period;
  /** Where suggestions for a manufacturer come from, if not from the paper. */
  readonly known?: { readonly sheet: string; readonly inputs: DraftInputs };
}

/** Some columns of a picked range, under headings that the reader understands. */
export interface Extract {
  readonly from: Picked;
  readonly headerRow: number;
  readonly columns: readonly { readonly index: number; readonly heading: string }[];
}

export function cellsIn({ from, headerRow, columns }: Extract): Range {
  return [
    columns.map(({ heading }) => heading),
    ...from.cells.slice(headerRow + 1).map((row) => columns.map(({ index }) => row[index] ?? '')),
  ];
}

const TITLE_ROWS = 20;

/** For a table whose headings mean nothing to the reader: the first of the top rows with most text. */
export function likelyHeaderRow(cells: Range): number {
  const counts = cells
    .slice(0, TITLE_ROWS)
    .map((row) => row.filter((cell) => typeof cell === 'string' && /\p{L}/u.test(cell)).length);
  return counts.indexOf(Math.max(...counts));
}
