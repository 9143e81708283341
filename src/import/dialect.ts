// The rules of reading that depend on the model.
import type { AnyInputDefinition } from '../model/inputs';
import type { AnyModel } from '../model/models';
import type { Column } from './columns';
import { type Label, misspeltForBuyers } from './labels/label';
import { LEGACY } from './legacy';
import type { Unit } from './units/unit';
import type { Refusal } from './values/refusals';

export interface Dialect {
  /** Whether the item is bought, so that the paper's letters may mean other things. */
  readonly bought: boolean;
  /** What becomes of a label that looks like an input's, but is not understood. */
  readonly lookalike: 'error' | 'warning';
  /** The lines or columns that settle a question, such as the decimal mark. Each group counts only if none before it does. */
  readonly witnesses: <Each>(all: readonly Each[], isExact: (each: Each) => boolean) => (readonly Each[])[];
  /** The input that a label misspells, if any. */
  readonly misspelling: (label: Label) => AnyInputDefinition | undefined;
  /** Whether an input is read only under its own name, and not in everyday words. */
  readonly needsOwnName: (input: AnyInputDefinition) => boolean;
  /** Whether a blank under an input's exact name beats a figure under other words. */
  readonly blankOutranks: (input: AnyInputDefinition) => boolean;
  /** Whether an item's blank cell is its own 0, and does not take the default. */
  readonly blankIsZero: (input: AnyInputDefinition) => boolean;
  /** Whether a blank cell is no value at all, rather than 0. */
  readonly blankIsAbsent: (column: Column, unit: Unit) => boolean;
  readonly dashIsZero: (column: Column) => boolean;
  /** Whether a value that cannot be read is ignored with a warning, and spoils nothing. */
  readonly canIgnore: (column: Column) => boolean;
  /** What becomes of a figure that is refused for its unit. */
  readonly onRefusal: (column: Column, refusal: Refusal) => 'fail' | 'keep' | 'ignore';
}

/** What is unclear is refused, and a blank takes the default. */
export const STRICT: Dialect = {
  bought: true,
  lookalike: 'error',
  witnesses: (all) => [all],
  misspelling: misspeltForBuyers,
  needsOwnName: () => false,
  blankOutranks: () => false,
  blankIsZero: () => false,
  blankIsAbsent: () => false,
  dashIsZero: () => true,
  canIgnore: () => false,
  onRefusal: () => 'fail',
};

export function dialectOf(model: AnyModel): Dialect {
  return model === 'R' ? STRICT : LEGACY;
}
