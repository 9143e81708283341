// Excel's functions that take ranges.
import {
  BAD_NUMBER,
  BAD_REFERENCE,
  BAD_VALUE,
  CellError,
  Matrix,
  matrixOf,
  NO_VALUE,
  numberOf,
  type Operand,
  order,
  type Scalar,
  single,
  taking,
  truthOf,
  type Value,
} from './values';

type OverRanges = (...given: Operand[]) => Operand;

/** In a range, only values of the given kinds count. A value that is given directly is converted. */
function gathering<T>(
  kinds: string[],
  convert: (value: Value) => T | CellError,
  compute: (list: T[]) => Value,
): OverRanges {
  const counts = (value: Value): boolean => value instanceof CellError || kinds.includes(typeof value);
  return (...given) => {
    const list = given.flatMap((each) => (each instanceof Matrix ? each.values.filter(counts) : [each])).map(convert);
    return list.find((each): each is CellError => each instanceof CellError) ?? compute(list as T[]);
  };
}

const ofNumbers = (compute: (numbers: number[]) => Value): OverRanges => gathering(['number'], numberOf, compute);
const ofTruths = (compute: (truths: boolean[]) => boolean): OverRanges =>
  gathering(['number', 'boolean'], truthOf, (truths) => (truths.length > 0 ? compute(truths) : BAD_VALUE));
const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function median(numbers: number[]): Value {
  const middle = (numbers.sort((a, b) => a - b).length - 1) / 2;
  return middle < 0 ? BAD_NUMBER : (numbers[Math.floor(middle)]! + numbers[Math.ceil(middle)]!) / 2;
}

function large(range: Operand, place: Operand): Value {
  const at = (numbers: number[]): Scalar =>
    taking(numberOf, (rank) => numbers.sort((a, b) => b - a)[Math.ceil(rank) - 1] ?? BAD_NUMBER);
  return single(ofNumbers((numbers) => at(numbers)(single(place)))(range));
}

function sumProduct(...given: Operand[]): Value {
  const [first, ...others] = given.map(matrixOf) as [Matrix, ...Matrix[]];
  if (others.some(({ values, columns }) => values.length !== first.values.length || columns !== first.columns))
    return BAD_VALUE;
  const lists = [first, ...others].map(({ values }) => values);
  const factor = (value: Value | undefined): number => (typeof value === 'number' ? value : 0);
  return (
    lists.flat().find((value) => value instanceof CellError) ??
    sum(first.values.map((_, at) => lists.reduce((product, list) => product * factor(list[at]), 1)))
  );
}

/** The last row, from 1, whose first cell does not exceed the one that is wanted. */
function rowUpTo(wanted: Value, { values, columns }: Matrix): number | CellError {
  let row: number | CellError = NO_VALUE;
  let previous = -Infinity;
  for (let at = 0; at < values.length; at += columns) {
    const value = values[at];
    if (typeof value !== 'number') continue;
    if (value < previous) throw new Error('it looks up a value among numbers that are not in order');
    if (order(value, wanted) <= 0) row = at / columns + 1;
    previous = value;
  }
  return row;
}

/** The row, from 1, whose first cell matches. */
function rowOf(wanted: Value, range: Matrix, kind: Operand): number | CellError {
  if (wanted instanceof CellError) return wanted;
  const approximate = numberOf(single(kind));
  if (approximate === 1 && typeof wanted === 'number') return rowUpTo(wanted, range);
  if (approximate !== 0 || (typeof wanted === 'string' && /[*?~]/.test(wanted)))
    throw new Error('this kind of look-up is not known');
  const { values, columns } = range;
  const key = (value: Value | undefined): unknown => (typeof value === 'string' ? value.toLowerCase() : value);
  const sought = key(wanted ?? undefined);
  for (let at = 0; at < values.length; at += columns) if (key(values[at]) === sought) return at / columns + 1;
  return NO_VALUE;
}

function index(range: Operand, ...place: Operand[]): Operand {
  const { values, columns } = matrixOf(range);
  const rows = values.length / columns;
  if (place.length === 1 && Math.min(rows, columns) > 1) throw new Error('INDEX of a whole row is not known');
  const found = taking(numberOf, (...numbers) => {
    const [row = 1, column = 1] = (place.length === 1 && rows === 1 ? [1, ...numbers] : numbers).map(Math.trunc);
    if (row < 1 || column < 1) throw new Error('INDEX below 1 is not known');
    return row > rows || column > columns ? BAD_REFERENCE : values[(row - 1) * columns + column - 1]!;
  })(...place.map(single));
  return new Matrix([found], 1);
}

function match(wanted: Operand, range: Operand, kind: Operand): Value {
  const { values, columns } = matrixOf(range);
  return columns > 1 && values.length > columns ? NO_VALUE : rowOf(single(wanted), new Matrix(values, 1), kind);
}

/** By name: the fewest and the most arguments, and the function. */
export const OVER_RANGES: Readonly<Record<string, readonly [number, number, OverRanges]>> = {
  AND: [1, 255, ofTruths((truths) => truths.every(Boolean))],
  COUNT: [
    1,
    255,
    (...given) => given.flatMap((each) => matrixOf(each).values).filter((value) => typeof value === 'number').length,
  ],
  INDEX: [2, 3, index],
  LARGE: [2, 2, large],
  MATCH: [3, 3, match],
  MAX: [1, 255, ofNumbers((numbers) => numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 0))],
  MEDIAN: [1, 255, ofNumbers(median)],
  MIN: [1, 255, ofNumbers((numbers) => numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0))],
  OR: [1, 255, ofTruths((truths) => truths.some(Boolean))],
  SUM: [1, 255, ofNumbers(sum)],
  SUMPRODUCT: [1, 255, sumProduct],
  VLOOKUP: [
    4,
    4,
    (wanted, range, column, kind) => single(index(range, rowOf(single(wanted), matrixOf(range), kind), column)),
  ],
};
