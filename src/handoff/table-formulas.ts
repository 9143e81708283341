// The cost table as cell formulas, in the notation that `expand` reads.
import { coefficientsOf } from '../model/cost/coefficients';
import { equationsOf, inputBehind } from '../model/cost/equations';
import { type Expression, print, substitute } from '../model/cost/expression';
import { SETTINGS } from '../model/cost/symbols';

/** The settings that the workbook has a cell for. The others belong to inputs that it refuses, and so are 0. */
const SHARED: Readonly<Record<string, string>> = {
  D: 'calc_demand',
  f1: 'calc_failure_linear',
  f2: 'calc_failure_quadratic',
};

function isOff(symbol: string): boolean {
  return symbol === 'θ' || (symbol in SETTINGS ? !(symbol in SHARED) : inputBehind(symbol)?.released === false);
}

const EQUATIONS = equationsOf('chain', (symbol) => (isOff(symbol) ? 0 : undefined));

export const COST_FORM = coefficientsOf(EQUATIONS, 'Cost');
export const TONNES_FORM = coefficientsOf(EQUATIONS, 'Tonnes');

/** `cellOf` gives what stands for a decision, or for a figure that has a cell of its own. */
export function cellFormula(
  expression: Expression,
  cellOf: (symbol: string) => string | undefined = () => undefined,
): string {
  const resolve = (symbol: string): Expression => {
    const defined = EQUATIONS.get(symbol);
    return cellOf(symbol) ?? SHARED[symbol] ?? (defined === undefined ? `[${symbol}]` : substitute(defined, resolve));
  };
  return print(substitute(expression, resolve), 'MAX');
}

/** What the table says of an output. Where that is the name of a quantity, it is what the table says of that. */
export function equationOf(output: string): Expression {
  const expression = EQUATIONS.get(output)!;
  return typeof expression === 'string' ? (EQUATIONS.get(expression) ?? expression) : expression;
}
