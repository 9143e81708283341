// A part is a column that is no input but changes one, as reserved stock changes the stock on hand.
// Each rule for parts looks at a table once, and gives the step that it takes in every row.
import type { AnyInputName, DraftInputs } from '../../../model/inputs';
import { because, type Issue, note } from '../../../model/issues';
import { type Cell, cellOf, type Range } from '../../cell';
import type { Column, Field } from '../../columns';
import type { NumberReader } from '../../numbers';
import type { Role } from '../../table/spec';
import type { Row } from '../../values/row-reader';
import type { PartName } from '../../vocabulary/parts';

export interface Part extends Field {
  readonly role: PartName;
  /** Whether the user has said what it is, so that nothing about it is a guess. */
  readonly sure: boolean;
}

/** A table as far as it is read. */
export interface Context {
  readonly range: Range;
  readonly headerRow: number;
  /** The first few rows of items, on which the data is tested. */
  readonly rows: readonly number[];
  readonly allRows: readonly number[];
  readonly numbers: NumberReader;
  readonly columns: readonly Column[];
  readonly parts: readonly Part[];
}

/** One item, with its defaults filled in. */
export interface Adjusted {
  readonly cells: readonly unknown[];
  readonly read: Row;
  readonly inputs: DraftInputs;
  /** The inputs that are not the defaults'. */
  readonly own: AnyInputName[];
  readonly issues: Issue[];
}

/** It may throw, which spoils its own item. */
export type Step = (item: Adjusted) => void;

export interface Outcome {
  readonly step?: Step;
  /** The parts that are left out, and why. */
  readonly spare?: readonly (readonly [Field, Issue])[];
}

export const partsFor = ({ parts }: Context, role: PartName): Part[] => parts.filter((part) => part.role === role);

export function columnFor({ columns }: Pick<Context, 'columns'>, name: AnyInputName): Column | undefined {
  const all = columns.filter(({ input }) => input.name === name);
  return all.find(({ holds }) => holds !== 'nothing') ?? all[0];
}

export const cellsUnder = ({ range, rows }: Context, { index }: Field): Cell[] =>
  rows.map((row) => cellOf(range[row]![index]));

export const figuresUnder = (context: Context, field: Field): number[] =>
  cellsUnder(context, field).map((cell) => context.numbers.amountOrZero(cell));

export const hasWord = (field: Field | undefined, words: string): boolean =>
  Boolean(field?.label.english.some((word) => words.split('|').includes(word)));

/** What a column may be read as: a role, perhaps with a unit. */
export type Choice = Role | readonly [Role, string];

/** An issue, followed by the choices for a column that settle it. */
export function settledBy(issue: Issue, { label }: Field, ...choices: Choice[]): Issue {
  return because(issue, [...(issue.causes ?? []), note('settled-by', label.text, choices)]);
}
