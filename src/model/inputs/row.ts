import type { Model } from '../models';
import type { RangeName } from './ranges';

/**
 * What planners call an input. A phrase is words in any order: "a|b" is either word, and "a?" may be left out.
 * Words are in the reader's standard form, such as "sd" for "std dev" and "stock" for "inventory".
 */
export interface Vocabulary {
  readonly also?: readonly string[];
  /** Ordinary words, which mean the input only where nothing else names it. */
  readonly weak?: readonly string[];
  /** The same, and only with a unit that counts pieces. */
  readonly ifCounted?: readonly string[];
  /** The words of ERP exports. Like those of other languages, they count for bought items only, and yield to `also`. */
  readonly exported?: readonly string[];
  /** The same, for a duration that its system always gives in calendar days. */
  readonly inDays?: readonly string[];
  /** Phrases that are about the input, but are not it. */
  readonly near?: readonly string[];
  /** Words that make a label something else. */
  readonly unlike?: string;
}

/** How the tables beside this file declare an input. */
export interface InputRow {
  /** The heading that it stands under on a sheet. */
  readonly group: string;
  /** The first is the one shown. */
  readonly symbols?: readonly string[];
  readonly vocabulary?: Vocabulary;
  readonly unit: string;
  readonly meaning: string;
  /** 0 or more, unless stated. */
  readonly range?: RangeName;
  /** Which of the paper's models use it: all four, unless stated. */
  readonly models?: readonly Model[];
  /** Whether model R uses it. */
  readonly inR?: boolean;
  /** Whether only the week's orders use it. They also use all of model R's. */
  readonly onlyInOrders?: boolean;
  /** Whether model R reads it all the same, as a limit on its order. */
  readonly limitsOrder?: boolean;
  /** Whether lists often have such a column for other ends, so that a label that is only near its name means nothing. */
  readonly incidental?: boolean;
  /** The words that it takes, if it is text. */
  readonly choices?: readonly string[];
}

/** A row for each of some numbers, named as `pattern` is with the number in place of its "#". */
export function numbered<Pattern extends string, Index extends number>(
  indices: readonly Index[],
  rows: (index: Index) => Record<Pattern, InputRow>,
): Record<Numbered<Pattern, Index>, InputRow> {
  const entries = indices.flatMap((index) =>
    Object.entries<InputRow>(rows(index)).map(([pattern, row]) => [pattern.replace('#', String(index)), row]),
  );
  return Object.fromEntries(entries) as Record<Numbered<Pattern, Index>, InputRow>;
}

type Numbered<Pattern, Index extends number> = Pattern extends `${infer Before}#${infer After}`
  ? `${Before}${Index}${After}`
  : never;
