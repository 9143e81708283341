// Excel's operators, and its functions of single values. One that a workbook newly needs is one more entry.
import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import { UnitGamma } from '../../../model/demand/incomplete-gamma';
import {
  BAD_NUMBER,
  BAD_VALUE,
  CellError,
  DIVISION_BY_ZERO,
  NO_VALUE,
  numberOf,
  order,
  type Scalar,
  taking,
  textOf,
  trimmed,
  truthOf,
  type Value,
} from './values';

const numeric = (compute: (...given: number[]) => Value): Scalar => taking(numberOf, compute);
const comparing = (holds: (order: number) => boolean): Scalar =>
  taking<Value>(
    (value) => value,
    (a, b) => holds(order(a, b)),
  );

/** Halves go away from zero, and the digits are the decimal ones that a user sees. Adding 0 turns -0 into 0. */
function rounded(number: number, digits: number): number {
  const scale = 10 ** Math.trunc(digits);
  return trimmed((Math.sign(number) * Math.round(trimmed(Math.abs(number) * scale))) / scale) + 0;
}

function fixed(number: number, digits: number): string {
  const places = Math.max(0, Math.trunc(digits));
  return rounded(number, digits).toLocaleString('en-US', {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  });
}

function power(base: number, exponent: number): Value {
  if (base === 0 && exponent <= 0) return exponent === 0 ? BAD_NUMBER : DIVISION_BY_ZERO;
  return base ** exponent;
}

function gammaDistribution(x: number, shape: number, scale: number, cumulative: number): Value {
  if (x < 0 || shape <= 0 || scale <= 0) return BAD_NUMBER;
  const gamma = new UnitGamma(shape);
  return cumulative ? 1 - gamma.tail(x / scale) : gamma.mass(x / scale) / x;
}

const cutting =
  (cut: (text: string, count: number) => string): Scalar =>
  (text, count) =>
    taking(textOf, (whole) => numeric((length) => (length < 0 ? BAD_VALUE : cut(whole, Math.trunc(length))))(count))(
      text,
    );

/** By name: the number of arguments, and the function. */
export const SCALARS: Readonly<Record<string, readonly [number, Scalar]>> = {
  '+': [2, numeric((a, b) => a + b)],
  '-': [2, numeric((a, b) => a - b)],
  '*': [2, numeric((a, b) => a * b)],
  '/': [2, numeric((a, b) => (b === 0 ? DIVISION_BY_ZERO : a / b))],
  '^': [2, numeric(power)],
  '&': [2, taking(textOf, (a, b) => a + b)],
  '=': [2, comparing((sign) => sign === 0)],
  '<>': [2, comparing((sign) => sign !== 0)],
  '<': [2, comparing((sign) => sign < 0)],
  '>': [2, comparing((sign) => sign > 0)],
  '<=': [2, comparing((sign) => sign <= 0)],
  '>=': [2, comparing((sign) => sign >= 0)],
  ABS: [1, numeric(Math.abs)],
  EXP: [1, numeric(Math.exp)],
  FIXED: [2, numeric(fixed)],
  'GAMMA.DIST': [4, numeric(gammaDistribution)],
  INT: [1, numeric(Math.floor)],
  ISBLANK: [1, (value) => value === null],
  ISERROR: [1, (value) => value instanceof CellError],
  ISNUMBER: [1, (value) => typeof value === 'number'],
  LEFT: [2, cutting((text, count) => text.slice(0, count))],
  LN: [1, numeric(Math.log)],
  LOWER: [1, taking(textOf, (text) => text.toLowerCase())],
  NA: [0, () => NO_VALUE],
  'NORM.S.DIST': [
    2,
    numeric((z, cumulative) =>
      cumulative ? erfc(-z / Math.SQRT2) / 2 : Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI),
    ),
  ],
  'NORM.S.INV': [1, numeric((share) => -Math.SQRT2 * erfcinv(2 * share))],
  NOT: [1, taking(truthOf, (truth) => !truth)],
  RIGHT: [2, cutting((text, count) => text.slice(Math.max(0, text.length - count)))],
  ROUND: [2, numeric(rounded)],
  SQRT: [1, numeric(Math.sqrt)],
  TRIM: [1, taking(textOf, (text) => text.split(' ').filter(Boolean).join(' '))],
  UPPER: [1, taking(textOf, (text) => text.toUpperCase())],
};
