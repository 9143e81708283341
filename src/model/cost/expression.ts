export type Operator = '+' | '-' | '*' | '/' | 'max';

/** A number, a symbol, or an operation on two expressions. */
export type Expression = number | string | Operation;

export interface Operation {
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
}

export function parse(formula: string): Expression {
  const tokens = formula.match(/[-+*/(),]|[^-+*/(),\s]+/g) ?? [];
  const malformed = (): Error => new Error(`The formula "${formula}" is malformed.`);
  const after = (token: string, operand: () => Expression): Expression => {
    if (tokens.shift() !== token) throw malformed();
    return operand();
  };
  const closed = (inside: Expression): Expression => after(')', () => inside);
  const series = (operators: readonly Operator[], operand: () => Expression) => (): Expression => {
    let left = operand();
    while (operators.includes(tokens[0] as Operator))
      left = { left, operator: tokens.shift() as Operator, right: operand() };
    return left;
  };
  const atom = (): Expression => {
    const token = tokens.shift();
    if (token === '(') return closed(sum());
    if (token === 'max') return closed({ operator: 'max', left: after('(', sum), right: after(',', sum) });
    if (token === undefined || '-+*/),'.includes(token)) throw malformed();
    return /^\d/.test(token) ? Number(token) : token;
  };
  const sum = series(['+', '-'], series(['*', '/'], atom));
  const expression = sum();
  if (tokens.length > 0) throw malformed();
  return expression;
}

/** An operation, without what a 0 or a 1 makes idle. */
export function combine(operator: Operator, left: Expression, right: Expression): Expression {
  const scales = operator === '*' || operator === '/';
  if (scales && (left === 0 || (operator === '*' && right === 0))) return 0;
  if (operator !== 'max' && right === (scales ? 1 : 0)) return left;
  if ((operator === '*' && left === 1) || (operator === '+' && left === 0)) return right;
  if (operator === '*' && typeof right === 'object' && right.operator === '/' && right.left === 1)
    return { operator: '/', left, right: right.right };
  return { operator, left, right };
}

export function sumOf(parts: readonly Expression[]): Expression {
  return parts.reduce((sum, part) => combine('+', sum, part), 0);
}

export function substitute(expression: Expression, replace: (symbol: string) => Expression): Expression {
  if (typeof expression === 'number') return expression;
  if (typeof expression === 'string') return replace(expression);
  return combine(expression.operator, substitute(expression.left, replace), substitute(expression.right, replace));
}

export function symbolsIn(expression: Expression): string[] {
  if (typeof expression === 'object') return [...symbolsIn(expression.left), ...symbolsIn(expression.right)];
  return typeof expression === 'string' ? [expression] : [];
}

const BINDING = { '+': 1, '-': 1, '*': 2, '/': 2, max: 3 } as const;

/** The expression as code or as a cell formula. `max` is what that language calls the function. */
export function print(expression: Expression, max: string): string {
  if (typeof expression !== 'object') return String(expression);
  const { operator, left, right } = expression;
  if (operator === 'max') return `${max}(${print(left, max)},${print(right, max)})`;
  const operand = (side: Expression, least: number): string =>
    typeof side === 'object' && BINDING[side.operator] < least ? `(${print(side, max)})` : print(side, max);
  const reversing = operator === '-' || operator === '/';
  return operand(left, BINDING[operator]) + operator + operand(right, BINDING[operator] + Number(reversing));
}
