// The first step in reading one range: where its labels and values stand.
import { InputError } from '../../model/errors';
import { type Cell, cellOf, type Range, Unreadable } from '../cell';
import { labelIn, type Naming, namingOf } from '../labels/label';
import { holdsAmount, holdsNumber } from '../numbers';

/**
 * Where a range keeps its labels and values. A line is what holds one input: a row, or a column where
 * the labels run across. A field is a place in each line.
 */
export interface Layout {
  readonly lines: readonly (readonly Cell[])[];
  readonly across: boolean;
  /** The one that names most inputs comes first. */
  readonly labelFields: readonly number[];
  readonly valueField: number;
  /** The headings of the fields, if a line has one that reads "Value". */
  readonly headings: readonly Cell[];
}

export function namingIn(cell: Cell | undefined, bought: boolean): Naming | undefined {
  const label = labelIn(cell);
  return label && namingOf(label, bought);
}

export function isValueHeading(cell: Cell | undefined): boolean {
  const key = labelIn(cell)?.key;
  return key === 'value' || key === 'values';
}

interface Census {
  /** For each row and each column, the inputs that it names. */
  readonly byRow: (string[] | undefined)[];
  readonly byColumn: (string[] | undefined)[];
}

function census(cells: readonly (readonly Cell[])[], counts: (naming: Naming) => boolean, bought: boolean): Census {
  const result: Census = { byRow: [], byColumn: [] };
  const add = (names: string[], name: string): unknown => names.includes(name) || names.push(name);
  cells.forEach((line, row) =>
    line.forEach((cell, column) => {
      const naming = namingIn(cell, bought);
      if (!naming || !counts(naming)) return;
      const { name } = naming.input;
      add((result.byRow[row] ??= []), name);
      add((result.byColumn[column] ??= []), name);
    }),
  );
  return result;
}

function fullest(names: Census['byRow']): { index: number; count: number } {
  const best = { index: -1, count: 0 };
  names.forEach((list = [], index) => list.length > best.count && Object.assign(best, { index, count: list.length }));
  return best;
}

/** Anything that was probably meant as a number, so that a bad one is reported rather than passed over. */
function meantAsNumber(cell: Cell): boolean {
  return typeof cell === 'string' ? /^[-+(\p{Sc}\s]*[.,]?\d/u.test(cell) || holdsAmount(cell) : cell !== 0;
}

function findValueField(
  lines: Layout['lines'],
  labelFields: readonly number[],
  across: boolean,
  bought: boolean,
): number {
  const width = lines.reduce((widest, line) => Math.max(widest, line.length), 0);
  const afterLabels = Math.max(...labelFields) + 1;
  if (width === 2) return labelFields.length === 1 ? 2 - afterLabels : afterLabels;
  const numbers = new Array<number>(width).fill(0);
  const words = new Array<number>(width).fill(0);
  const namedBy = (counts: (naming: Naming) => boolean): Layout['lines'] =>
    lines.filter((line) =>
      labelFields.map((field) => namingIn(line[field], bought)).some((naming) => naming && counts(naming)),
    );
  // A range that version 1.0.0 read keeps its column of values, whatever its other lines hold.
  const released = bought ? [] : namedBy((naming) => naming.released);
  const settled = released.some((line) => line.some(holdsNumber));
  for (const line of settled ? released : namedBy(({ input }) => !input.choices)) {
    line.forEach((cell, field) => {
      if (cell === 0 || labelFields.includes(field)) return;
      (meantAsNumber(cell) && !(cell instanceof Unreadable && /^(TRUE|FALSE|a date)$/.test(cell.description))
        ? numbers
        : words)[field]!++;
    });
  }
  const numeric = numbers.flatMap((count, field) => (count > 0 && count >= words[field]! ? [field] : []));
  if (numeric.length > 1) throw severalValues(across);
  const most = numbers.reduce((a, b) => Math.max(a, b), 0);
  return numeric[0] ?? (most > 0 ? numbers.indexOf(most) : afterLabels);
}

function severalValues(across: boolean): InputError {
  return new InputError(
    across
      ? 'The inputs have several rows of numbers under their labels. Head just one row (or column) "Value", or use SOLVE_TABLE for a table of items.'
      : 'The inputs have several columns of numbers. Head just one column "Value", or select only the labels and one column.',
  );
}

function transposed(cells: readonly (readonly Cell[])[]): Cell[][] {
  const width = cells.reduce((widest, line) => Math.max(widest, line.length), 0);
  return Array.from({ length: width }, (_, column) => cells.map((line) => line[column] ?? 0));
}

/** Undefined where no cell names an input. */
export function layoutOf(range: Range, bought: boolean): Layout | undefined {
  const cells = range.map((line) => line.map(cellOf));
  const { byRow, byColumn } = census(cells, () => true, bought);
  const [row, column] = [fullest(byRow), fullest(byColumn)];
  if (column.count === 0) return undefined;
  const across =
    row.count === column.count
      ? !cells[row.index]!.some(holdsAmount) &&
        cells.length > 1 &&
        cells.some((line) => holdsAmount(line[column.index] ?? 0))
      : row.count > column.count;
  const lines = across ? transposed(cells) : cells;

  const labelFields = [(across ? row : column).index];
  // A column that names just one input is more likely to hold group headings, such as "Demand".
  const exact = census(cells, ({ released }) => released, bought)[across ? 'byRow' : 'byColumn'];
  exact.forEach((names = [], field) => field !== labelFields[0] && names.length > 1 && labelFields.push(field));
  // Words in a column of notes do not outvote a column of exact names.
  const surest = fullest(exact).index;
  if (!bought && surest >= 0 && !exact[labelFields[0]!] && !labelFields.includes(surest)) labelFields.push(surest);
  // Beside a column of symbols, words still say the unit, and name what has no symbol.
  const spoken = fullest(census(cells, ({ released }) => !released, bought)[across ? 'byRow' : 'byColumn']);
  if (spoken.count > 1 && spoken.index < Math.max(...labelFields) && !labelFields.includes(spoken.index))
    labelFields.push(spoken.index);

  const headerLines = lines.filter((line) => line.some(isValueHeading));
  const headed = new Set(
    headerLines.flatMap((line) =>
      line.flatMap((cell, field) => (isValueHeading(cell) && !labelFields.includes(field) ? [field] : [])),
    ),
  );
  if (headed.size > 1) throw severalValues(across);
  const [valueField = findValueField(lines, labelFields, across, bought)] = headed;
  return {
    lines,
    across,
    labelFields,
    valueField,
    headings: headerLines.find((line) => isValueHeading(line[valueField])) ?? [],
  };
}

/** How many different inputs a range names. */
export function countInputsNamed(range: Range): number {
  return new Set(range.flatMap((line) => line.flatMap((cell) => namingIn(cellOf(cell), false)?.input ?? []))).size;
}
