import { combine, type Expression, print, symbolsIn } from './expression';
import { DECIDED, POWERS } from './symbols';

/** ± coefficient × Q^a × n^b × P^c. */
export interface Monomial {
  readonly negative: boolean;
  readonly coefficient: Expression;
  readonly powers: readonly number[];
}

function product(left: Monomial, operator: '*' | '/', right: Monomial): Monomial {
  return {
    negative: left.negative !== right.negative,
    coefficient: combine(operator, left.coefficient, right.coefficient),
    powers: left.powers.map((power, index) => power + (operator === '*' ? 1 : -1) * right.powers[index]!),
  };
}

/** Whether no decision moves an expression. */
export function isUndecided(expression: Expression): boolean {
  return symbolsIn(expression).every((symbol) => symbol !== 'E' && !DECIDED.includes(symbol));
}

/** Multiplies an expression out, as far as it holds decisions. */
export function monomialsOf(expression: Expression): Monomial[] {
  if (expression === 0) return [];
  const powers = POWERS.map((symbol) => Number(symbol === expression));
  if (powers.includes(1)) return [{ negative: false, coefficient: 1, powers }];
  if (typeof expression !== 'object' || isUndecided(expression))
    return [{ negative: false, coefficient: expression, powers }];

  const { operator } = expression;
  if (operator === 'max' && symbolsIn(expression).includes('E'))
    return [{ negative: false, coefficient: expression, powers }];
  const [left, right] = [monomialsOf(expression.left), monomialsOf(expression.right)];
  if (operator === '+') return [...left, ...right];
  if (operator === '-') return [...left, ...right.map((part) => ({ ...part, negative: !part.negative }))];
  if (operator === 'max' || (operator === '/' && right.length !== 1))
    throw new Error(`${print(expression, 'max')} is no sum of powers of Q, n and P.`);
  return left.flatMap((first) => right.map((second) => product(first, operator, second)));
}
