import { OVER_RANGES } from './over-ranges';
import type { Expression } from './parse';
import { SCALARS } from './scalars';
import { CellError, Matrix, matrixOf, type Operand, type Scalar, single, truthOf } from './values';

/** A range whose values are known by the time that they are asked for. */
export interface Known {
  readonly matrix?: Matrix;
}

/** The fewest and the most arguments of a function, or undefined if it is not known. */
export function arityOf(name: string): readonly [number, number] | undefined {
  if (name === 'IF') return [2, 3];
  if (name === 'IFERROR') return [2, 2];
  const [scalar, overRanges] = [SCALARS[name], OVER_RANGES[name]];
  return scalar ? [scalar[0], scalar[0]] : overRanges && [overRanges[0], overRanges[1]];
}

function cellByCell(scalar: Scalar, given: readonly Operand[]): Operand {
  const matrices = given.map(matrixOf);
  const [shape, ...others] = matrices.filter(({ values }) => values.length > 1);
  if (!shape) return scalar(...given.map(single));
  if (others.some(({ values, columns }) => values.length !== shape.values.length || columns !== shape.columns))
    throw new Error('its ranges differ in shape');
  const results = shape.values.map((_, at) => scalar(...matrices.map(({ values }) => values[at % values.length]!)));
  return new Matrix(results, shape.columns);
}

/** Only inside SUMPRODUCT does every version of Excel apply an operator to each cell of a range. */
export function evaluate(expression: Expression<Known>, inSumProduct: boolean = false): Operand {
  if ('constant' in expression) return expression.constant;
  if ('place' in expression) return expression.place.matrix!;
  const { call, given } = expression;
  if (call === 'IF') {
    const truth = truthOf(single(evaluate(given[0]!)));
    return truth instanceof CellError ? truth : evaluate(given[truth ? 1 : 2] ?? { constant: false });
  }
  if (call === 'IFERROR') {
    const value = single(evaluate(given[0]!));
    return value instanceof CellError ? single(evaluate(given[1]!)) : value;
  }
  const operands = given.map((each) => evaluate(each, inSumProduct || call === 'SUMPRODUCT'));
  const scalar = SCALARS[call]?.[1];
  if (!scalar) return OVER_RANGES[call]![2](...operands);
  return inSumProduct ? cellByCell(scalar, operands) : scalar(...operands.map(single));
}
