// The cost table as cell formulas, in the notation that `expand` reads.
import { coefficientsOf } from '../../../model/cost/coefficients';
import { type Equations, equationsOf, type Family, inputBehind } from '../../../model/cost/equations';
import { combine, type Expression, print, substitute } from '../../../model/cost/expression';
import type { CostForm, TonnesForm } from '../../../model/cost/form';
import { FIGURES } from '../../../model/cost/terms';
import { type NumericOutputName, OUTPUT } from '../../../model/outputs';
import { outputFormat } from '../../sheets/number-formats';
import { FREIGHT_SYMBOLS, hasFreight } from './freight';
import { EVERY_INPUT, type HasInput, type Step, step } from './notation';

/** What stands for some symbols or quantities of the table: a formula, or a number. */
export type Symbols = Readonly<Record<string, string | number>>;

/** The keys of the steps that hold the table's settings and responses, where they are not the symbol itself. */
const KEYS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Object.entries(FIGURES).map(([name, symbol]) => [symbol, name])),
  D: 'demand',
  Rv: 'review',
  f1: 'failure_linear',
  f2: 'failure_quadratic',
  s: 'deviation',
  S: 'shortage',
  c: 'unit_shortage',
};

export class CostTable {
  private readonly equations: Equations;

  /** What only an input without a cell would add drops out. So does each symbol in `zeros`. */
  constructor(family: Family, has: HasInput = EVERY_INPUT, zeros: readonly string[] = []) {
    this.equations = equationsOf(family, (symbol) => {
      const input = inputBehind(symbol);
      const lacksFreight = FREIGHT_SYMBOLS.includes(symbol) && !hasFreight(has);
      return zeros.includes(symbol) || lacksFreight || (input && !has(input.name)) ? 0 : undefined;
    });
  }

  /** A quantity, term or output, written out down to the inputs, the settings and the decisions. */
  formula(expression: Expression, symbols: Symbols = {}): string {
    const resolve = (symbol: string): Expression => {
      const defined = this.equations.get(symbol);
      if (symbol in symbols) return symbols[symbol]!;
      if (defined !== undefined) return substitute(defined, resolve);
      return inputBehind(symbol) ? `[${symbol}]` : `{${KEYS[symbol] ?? symbol}}`;
    };
    return print(substitute(expression, resolve), 'MAX');
  }

  /** A step for each of these outputs. One that needs another among them refers to its step. */
  steps(outputs: readonly NumericOutputName[], symbols: Symbols = {}): Step[] {
    const namesOf = (output: string): string[] => {
      const quantity = this.equations.get(output);
      return output in FIGURES && typeof quantity === 'string' && this.equations.has(quantity)
        ? [output, quantity]
        : [output];
    };
    return outputs.map((output) => {
      const others = outputs.filter((other) => other !== output);
      const cells = others.flatMap((other) => namesOf(other).map((name) => [name, `{${other}}`] as const));
      return outputStep(output, this.formula(output, { ...Object.fromEntries(cells), ...symbols }));
    });
  }

  /** The coefficients of the cost by the powers of Q, n and P, with the price of the tonnes that have the same. */
  pricedCost(): Record<keyof CostForm | keyof TonnesForm, string> {
    const cost: Record<string, Expression> = coefficientsOf(this.equations, 'Cost');
    for (const [field, tonnes] of Object.entries(coefficientsOf(this.equations, 'Tonnes')))
      cost[field] = combine('+', cost[field] ?? 0, combine('*', 'Ec', tonnes));
    return this.formulas(cost);
  }

  /** The same for the tonnes. */
  tonnes(): Record<keyof TonnesForm, string> {
    return this.formulas(coefficientsOf(this.equations, 'Tonnes'));
  }

  private formulas(expressions: Record<string, Expression>): Record<string, string> {
    return Object.fromEntries(Object.entries(expressions).map(([field, each]) => [field, this.formula(each)]));
  }
}

export function outputStep(name: NumericOutputName, formula: string): Step {
  return step(name, OUTPUT[name].label, formula, outputFormat(name) ?? '#,##0.0');
}
