// The values of cells, and how Excel converts and compares them.

export class CellError {
  constructor(readonly code: string) {}
}

export const BAD_VALUE = new CellError('#VALUE!');
export const BAD_NUMBER = new CellError('#NUM!');
export const BAD_REFERENCE = new CellError('#REF!');
export const DIVISION_BY_ZERO = new CellError('#DIV/0!');
export const NO_VALUE = new CellError('#N/A');

/** Null is a blank cell. */
export type Value = number | string | boolean | CellError | null;

/** The values of a range, even of one cell, row after row. */
export class Matrix {
  constructor(
    readonly values: readonly Value[],
    readonly columns: number,
  ) {}
}

export type Operand = Value | Matrix;

export function single(operand: Operand): Value {
  if (!(operand instanceof Matrix)) return operand;
  if (operand.values.length > 1) throw new Error('a range stands where one value is needed');
  return operand.values[0]!;
}

export function matrixOf(operand: Operand): Matrix {
  return operand instanceof Matrix ? operand : new Matrix([operand], 1);
}

/** Excel keeps 15 significant digits wherever it compares, rounds or shows a number. */
export const trimmed = (number: number): number => Number(number.toPrecision(15));

export function numberOf(value: Value): number | CellError {
  if (typeof value === 'number' || value instanceof CellError) return value;
  if (typeof value !== 'string' || /^-?\d+$/.test(value)) return Number(value);
  if (/\d/.test(value)) throw new Error(`whether "${value}" is a number depends on the locale`);
  return BAD_VALUE;
}

export function textOf(value: Value): string | CellError {
  if (typeof value === 'string' || value instanceof CellError) return value;
  return String(typeof value === 'number' ? trimmed(value) : (value ?? '')).toUpperCase();
}

export function truthOf(value: Value): boolean | CellError {
  if (typeof value !== 'string') return value instanceof CellError ? value : Boolean(value);
  return /^(true|false)$/i.test(value) ? /^t/i.test(value) : BAD_VALUE;
}

const KINDS = ['number', 'string', 'boolean'];
const blankLike = (other: Value): Value => (typeof other === 'string' ? '' : typeof other === 'boolean' ? false : 0);

/** Below 0 where the first comes first: numbers, then text in any letter case, then FALSE and TRUE. */
export function order(first: Value, second: Value): number {
  const a = first ?? blankLike(second);
  const b = second ?? blankLike(first);
  if (typeof a === 'number' && typeof b === 'number')
    return Math.abs(a - b) > 1e-14 * Math.abs(a) ? a - b : trimmed(a) - trimmed(b);
  if (typeof a === 'string' && typeof b === 'string') return a.toLowerCase().localeCompare(b.toLowerCase(), 'en');
  return KINDS.indexOf(typeof a) - KINDS.indexOf(typeof b) || Number(a) - Number(b);
}

/** A function of single values. */
export type Scalar = (...values: Value[]) => Value;

/** Converts each argument. The first error among them is the result, and so is #NUM! for what is not finite. */
export function taking<T>(convert: (value: Value) => T | CellError, compute: (...given: T[]) => Value): Scalar {
  return (...values) => {
    const given = values.map(convert);
    const result = given.find((each): each is CellError => each instanceof CellError) ?? compute(...(given as T[]));
    return typeof result === 'number' && !Number.isFinite(result) ? BAD_NUMBER : result;
  };
}
