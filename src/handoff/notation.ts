import { INPUTS } from '../model/inputs';

/** The defined name of an input or a result. */
export function definedName(name: string): string {
  return `sscm_${name}`;
}

const NAMES = new Map(
  INPUTS.flatMap(({ name, symbols }) => [name, ...symbols].map((key) => [key, definedName(name)] as const)),
);

/**
 * Lets formulas be written in the model's notation. `[Hb]` or `[order_multiple]` becomes that input's
 * defined name, and `{key}` whatever `cellOf` says.
 */
export function expand(template: string, cellOf: (key: string) => string = unknown): string {
  return template.replace(/\[([^\]]+)\]|\{([^}]+)\}/g, (_, input: string | undefined, key: string) =>
    input ? (NAMES.get(input) ?? unknown(input)) : cellOf(key),
  );
}

function unknown(key: string): never {
  throw new Error(`A formula refers to "${key}", which has no cell.`);
}

export type Strategy = 'B' | 'L';
export const STRATEGIES: readonly Strategy[] = ['B', 'L'];
export const STRATEGY_LABELS = { B: 'Discount (B)', L: 'Invest (L)' } as const;

/** The value for the strategy of the chosen model. */
export function forChosen(ifDiscounting: string, ifInvesting: string): string {
  return `IF(calc_discounts,${ifDiscounting},${ifInvesting})`;
}
