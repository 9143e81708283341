import { InputError, type PlanningError } from '../model/errors';

/** Cells as a host hands them over: anything at all. */
export type Range = readonly (readonly unknown[])[];

/** A cell that holds neither a number nor text. */
export class Unreadable {
  /** Completes "… holds …". */
  constructor(readonly description: string) {}
}

/** Every kind of blank is 0, because Excel does not reliably tell the two apart. */
export type Cell = number | string | Unreadable;

/** A cell of a result. A refusal shows as #N/A with its message. */
export type ResultCell = number | string | PlanningError;
export type Table = ResultCell[][];

/** A cell's place in its range, from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

const MAX_CELLS_IN = 2_000_000;
export const MAX_CELLS_OUT = 200_000;

const ERROR_TEXT = /^#(N\/A|[A-Z_/0]+[!?])$/;

function richCell({ type, basicValue, code }: { type?: unknown; basicValue?: unknown; code?: unknown }): Cell {
  if (type === 'Empty') return 0;
  if (typeof basicValue === 'number' || type === 'String' || type === 'Boolean') return cellOf(basicValue);
  const error = code ?? (type === 'Error' ? (basicValue ?? '') : undefined);
  if (error === undefined)
    return new Unreadable(typeof type === 'string' ? `a value of the type ${type}` : 'no plain value');
  return new Unreadable(typeof error === 'string' && error !== '' ? `the error ${error}` : 'an error');
}

export function cellOf(raw: unknown): Cell {
  if (typeof raw === 'number') return Number.isFinite(raw) ? raw + 0 : new Unreadable(String(raw));
  if (typeof raw === 'string') {
    const text = raw.trim();
    if (text === '') return 0;
    return text[0] === '#' && ERROR_TEXT.test(text) ? new Unreadable(`the error ${text}`) : text;
  }
  if (raw === null || raw === undefined) return 0;
  if (typeof raw === 'boolean') return new Unreadable(raw ? 'TRUE' : 'FALSE');
  if (raw instanceof Unreadable) return raw;
  return raw instanceof Date ? new Unreadable('a date') : richCell(raw);
}

/** A cell as a message shows it. */
export function shown(cell: Cell): string {
  if (cell instanceof Unreadable) return cell.description;
  if (typeof cell === 'number') return cell === 0 ? '0 or blank' : String(cell);
  // A message stays on one line, and sends no codes to a terminal.
  return `"${cell.slice(0, 60).replace(/\p{Cc}/gu, ' ')}${cell.length > 60 ? '…' : ''}"`;
}

/** A single value counts as a range of one cell. */
export function rangeOf(argument: unknown): Range {
  if (!Array.isArray(argument)) return [[argument]];
  return argument.every(Array.isArray) ? (argument as Range) : [argument];
}

export function countCells(argument: unknown): number {
  if (!Array.isArray(argument)) return 1;
  return Array.isArray(argument[0])
    ? argument.reduce<number>((sum, part) => sum + countCells(part), 0)
    : argument.length;
}

function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function limitCellsIn(count: number): void {
  if (count <= MAX_CELLS_IN) return;
  throw new InputError(
    `This call reads ${grouped(count)} cells; the limit is ${grouped(MAX_CELLS_IN)}. Select only the cells in use.`,
  );
}

export function limitCellsOut(rows: number, columns: number): void {
  if (rows * columns <= MAX_CELLS_OUT) return;
  throw new InputError(
    `The result would have ${grouped(rows * columns)} cells; the limit is ${grouped(MAX_CELLS_OUT)}. Ask for fewer rows or outputs.`,
  );
}

/** A host that hands over number formats shows 0.25 as 25%. */
export function isFormattedAsPercent(raw: unknown): boolean {
  const format = typeof raw === 'object' && (raw as { numberFormat?: unknown } | null)?.numberFormat;
  return typeof format === 'string' && format.replace(/"[^"]*"|\\./g, '').includes('%');
}
