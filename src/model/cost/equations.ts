import { type InputDefinition, NUMERIC_INPUTS } from '../inputs';
import { combine, type Expression, parse, substitute, sumOf } from './expression';
import { DECIDED, SETTINGS } from './symbols';
import { EMISSION_SOURCES, FIGURES, type Payer, QUANTITIES, type Term, TERMS } from './terms';

/** B and L are a chain of two parties. R is the retailer alone. */
export type Family = 'chain' | 'reorder';

export type Equations = ReadonlyMap<string, Expression>;

const FIXED: Record<Family, Readonly<Record<string, number>>> = {
  chain: { tier_premium: 0 },
  reorder: { n: 1, θ: 0, Iv: 0, f1: 0, f2: 0 },
};

const RESERVED: readonly string[] = [...Object.keys(SETTINGS), ...DECIDED];

/** The input that a symbol of the table stands for, if any. */
export function inputBehind(symbol: string): InputDefinition | undefined {
  if (RESERVED.includes(symbol)) return undefined;
  return NUMERIC_INPUTS.find(({ name, symbols }) => name === symbol || symbols.includes(symbol));
}

function isIn(family: Family, { inR }: Term): boolean {
  return family === 'reorder' ? Boolean(inR) : inR !== 'only';
}

/**
 * Every quantity, term and output of the table by name, each after those that it uses.
 * `fixed` sets symbols to numbers, and whatever that makes 0 drops out.
 */
export function equationsOf(family: Family, fixed?: (symbol: string) => number | undefined): Equations {
  const equations = new Map<string, Expression>();
  const valueOf = (symbol: string): Expression => {
    const input = inputBehind(symbol);
    if (input && family === 'reorder' && !input.usedBy.includes('R')) return 0;
    const defined = equations.get(symbol);
    return FIXED[family][symbol] ?? fixed?.(symbol) ?? (typeof defined === 'number' ? defined : symbol);
  };
  const read = (formula: string): Expression => substitute(parse(formula), valueOf);
  const terms = Object.entries<Term>(TERMS);
  const paidBy = (payer: Payer): Expression =>
    sumOf(
      terms
        .filter(([, term]) => (family === 'chain' ? term.payer : 'retailer') === payer)
        .map(([name]) => valueOf(name)),
    );

  for (const [name, { formula }] of Object.entries({ ...QUANTITIES, ...EMISSION_SOURCES }))
    equations.set(name, read(formula));
  // Rounding can leave a sum that should be 0 just below it.
  equations.set('E', combine('max', 0, sumOf(Object.keys(EMISSION_SOURCES).map(valueOf))));
  for (const [name, term] of terms) equations.set(name, isIn(family, term) ? read(term.formula) : 0);
  equations.set('retailer_cost', paidBy('retailer'));
  equations.set('manufacturer_cost', paidBy('manufacturer'));
  equations.set('total_cost', read('retailer_cost + manufacturer_cost'));
  for (const [name, formula] of Object.entries(FIGURES)) equations.set(name, read(formula));
  return equations;
}
