// How an issue points at a user's cells.
import type { Cell } from './cell';

/** What a value is called: an argument's name, or an input's label with the user's own heading or the cell's place. */
export type Subject = string | { readonly label: string; readonly heading?: string; readonly place?: string };

/** A cell, and where it stands. */
export type PlacedCell = readonly [cell: Cell, place: string];

/** A column by its heading, or by its number where it has none. */
export type Headed = { readonly cell: Cell; readonly index: number };

/** A value, and the heading that it stands under where that tells it from its twin. */
export type Twin = readonly [value: number | string, heading?: string, column?: number];

/** Where a missing input was looked for. */
export type InputSource = 'range' | 'table' | 'values';
