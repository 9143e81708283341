import { ALL_INPUTS, type AnyInputName } from '../../../model/inputs';
import { MONEY } from '../../sheets/number-formats';

/** One cell of a calculation, which a sheet may lay out across a row or down a column. */
export interface Step {
  /** Other steps refer to this one as `{key}`. A step that gives an output has that output's name. */
  readonly key: string;
  readonly label: string;
  /** In the notation that `expand` reads. */
  readonly formula: string;
  readonly format: string;
}

/** Whether a workbook has a cell for an input. Formulas leave out what only the others need. */
export type HasInput = (name: AnyInputName) => boolean;

export const EVERY_INPUT: HasInput = () => true;

export const FINE = '0.0000';
export const TINY = '0.0E+00';
/** In General format, a logical formula under a conditional format crashes LibreOffice's PDF export. */
export const LOGICAL = '"TRUE";"TRUE";"FALSE"';
export const NO_LIMIT = '1E+30';

export function step(key: string, label: string, formula: string, format: string = MONEY): Step {
  return { key, label, formula, format };
}

/** The defined name of an input or a result. */
export function definedName(name: string): string {
  return `sscm_${name}`;
}

/** The defined name of a step that a whole workbook shares. */
export function sharedName(key: string): string {
  return `calc_${key}`;
}

const INPUT_NAMES = new Map(ALL_INPUTS.flatMap(({ name, symbols }) => [name, ...symbols].map((key) => [key, name])));

/**
 * Lets formulas be written in the model's notation. `{key}` becomes whatever `cellOf` says, and `[Hb]` or
 * `[order_multiple]` whatever `inputOf` says of that input's name: a cell, which may be blank, or else "0".
 */
export function expand(
  template: string,
  cellOf: (key: string) => string = sharedName,
  inputOf: (name: AnyInputName) => string = definedName,
): string {
  return template.replace(/\[([^\]]+)\]|\{([^}]+)\}/g, (_, input: string | undefined, key: string) => {
    if (!input) return cellOf(key);
    const name = INPUT_NAMES.get(input);
    if (!name) throw new Error(`A formula refers to "${input}", which is no input.`);
    return inputOf(name);
  });
}

/** The formula of the first case whose condition holds. */
export function firstOf(cases: readonly (readonly [when: string, then: string])[], otherwise: string): string {
  return cases.reduceRight((rest, [when, then]) => `IF(${when},${then},${rest})`, otherwise);
}
