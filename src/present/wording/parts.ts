// The parts that sentences are made of.
import type { Cell } from '../../import/cell';
import type { Headed, PlacedCell, Subject } from '../../import/figures';
import { figure, labelOf, listOf } from '../../model/text';

/** An input's name with its value. */
export type Stated = readonly [name: string, value: number];

const MAX_LISTED = 8;
const MAX_QUOTED = 60;

/** A cell as a message shows it: on one line, and with no control codes for a terminal. */
export function quote(cell: Cell): string {
  if (typeof cell === 'object') return cell.description;
  if (typeof cell === 'number') return orBlank(cell);
  return `"${cell.slice(0, MAX_QUOTED).replace(/\p{Cc}/gu, ' ')}${cell.length > MAX_QUOTED ? '…' : ''}"`;
}

export const orBlank = (value: number): string => (value === 0 ? '0 or blank' : String(value));
export const withValue = ([name, value]: Stated): string => `${labelOf(name)} (${figure(value)})`;
export const placed = ([cell, place]: PlacedCell): string => `${quote(cell)} (${place})`;
export const labels = (names: readonly string[], conjunction?: 'or'): string => listOf(names.map(labelOf), conjunction);
export const oneOf = (choices: readonly string[]): string => listOf(choices.map(quote), 'or');
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export function named(subject: Subject): string {
  if (typeof subject === 'string') return subject;
  const { label, heading, place } = subject;
  return `${label}${heading === undefined ? '' : ` (${quote(heading)})`}${place ? ` at ${place}` : ''}`;
}

/** The first few, and how many more there are. */
export function someOf(texts: readonly string[], most: number = MAX_LISTED, conjunction?: 'or'): string {
  return listOf(texts.length > most ? [...texts.slice(0, most), `${texts.length - most} more`] : texts, conjunction);
}

export function headings(columns: readonly Headed[]): string {
  return someOf(columns.map(({ cell, index }) => (cell ? quote(cell) : `column ${index + 1}`)));
}

/** A choice as SALES takes it. */
export const choice = (name: string, value: string): string => `the choice "${name}", ${quote(value)}`;
export const rowChoice = (name: 'keep' | 'drop', { cell }: Headed, value: string): string =>
  choice(name, `${typeof cell === 'object' ? '' : cell}=${value}`);
