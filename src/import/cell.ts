import { invalid, type PlanningError } from '../model/errors';
import type { Position } from '../model/issues';

/** Cells as a host hands them over: anything at all. */
export type Range = readonly (readonly unknown[])[];

/** A cell that holds neither a number nor text. */
export class Unreadable {
  constructor(
    /** Completes "… holds …". */
    readonly description: string,
    /** `missing` is the error that stands for an unknown figure: #N/A. */
    readonly kind: 'error' | 'missing' | 'logical' | 'date' | 'other' = 'other',
  ) {}
}

/** Every kind of blank is 0, because Excel does not reliably tell the two apart. */
export type Cell = number | string | Unreadable;

/** A cell of a result. A refusal shows as #N/A with its message. */
export type ResultCell = number | string | PlanningError;
export type Table = ResultCell[][];

/** Names a cell for a message, such as "B7" or "line 7". */
export type Locate = (cell: Position) => string;

export const MAX_CELLS_IN = 2_000_000;
export const MAX_CELLS_OUT = 200_000;

const ERROR_TEXT = /^#(N\/A|[A-Z_/0]+[!?])$/;

const errorCell = (code: string): Unreadable =>
  new Unreadable(`the error ${code}`, code === '#N/A' ? 'missing' : 'error');

function richCell({ type, basicValue, code }: { type?: unknown; basicValue?: unknown; code?: unknown }): Cell {
  if (type === 'Empty') return 0;
  if (typeof basicValue === 'number' || type === 'String' || type === 'Boolean') return cellOf(basicValue);
  const error = code ?? (type === 'Error' ? (basicValue ?? '') : undefined);
  if (error === undefined)
    return new Unreadable(typeof type === 'string' ? `a value of the type ${type}` : 'no plain value');
  return typeof error === 'string' && error !== '' ? errorCell(error) : new Unreadable('an error', 'error');
}

export function cellOf(raw: unknown): Cell {
  if (typeof raw === 'number')
    return Number.isFinite(raw) ? raw + 0 : new Unreadable(String(raw), Number.isNaN(raw) ? 'missing' : 'other');
  if (typeof raw === 'string') {
    const text = raw.trim();
    if (text === '') return 0;
    return text[0] === '#' && ERROR_TEXT.test(text) ? errorCell(text) : text;
  }
  if (raw === null || raw === undefined) return 0;
  if (typeof raw === 'boolean') return new Unreadable(raw ? 'TRUE' : 'FALSE', 'logical');
  if (raw instanceof Unreadable) return raw;
  return raw instanceof Date ? new Unreadable('a date', 'date') : richCell(raw);
}

/** Whether a cell is certainly blank, and not a typed 0. */
export function isBlank(raw: unknown): boolean {
  return raw !== 0 && cellOf(raw) === 0 && (raw as { basicValue?: unknown } | null)?.basicValue !== 0;
}

/** A cell as a name: "" where it is blank or unreadable. */
export function nameIn(cell: Cell): string {
  return cell === 0 || cell instanceof Unreadable ? '' : String(cell);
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

export function limitCellsIn(count: number): void {
  if (count > MAX_CELLS_IN) throw invalid('too-many-cells-in', count, MAX_CELLS_IN);
}

export function limitCellsOut(rows: number, columns: number, limit: number = MAX_CELLS_OUT): void {
  if (rows * columns > limit) throw invalid('too-many-cells-out', rows * columns, limit);
}

/** A host that hands over number formats shows 0.25 as 25%. */
export function isFormattedAsPercent(raw: unknown): boolean {
  const format = typeof raw === 'object' && (raw as { numberFormat?: unknown } | null)?.numberFormat;
  return typeof format === 'string' && format.replace(/"[^"]*"|\\./g, '').includes('%');
}
