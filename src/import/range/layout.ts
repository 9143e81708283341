// The first step in reading one range: where its labels and values stand.
import { InputError, invalid } from '../../model/errors';
import { type Cell, cellOf, type Range, Unreadable } from '../cell';
import type { Dialect } from '../dialect';
import { labelIn, type Naming, namingIn } from '../labels/label';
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
  if (cell instanceof Unreadable) return cell.kind !== 'logical' && cell.kind !== 'date';
  return typeof cell === 'string' ? /^[-+(\p{Sc}\s]*[.,]?\d/u.test(cell) || holdsAmount(cell) : cell !== 0;
}

function findValueField(
  lines: Layout['lines'],
  labelFields: readonly number[],
  across: boolean,
  { bought, witnesses }: Dialect,
): number {
  const width = lines.reduce((widest, line) => Math.max(widest, line.length), 0);
  const afterLabels = Math.max(...labelFields) + 1;
  if (width === 2) return labelFields.length === 1 ? 2 - afterLabels : afterLabels;
  const numbers = new Array<number>(width).fill(0);
  const words = new Array<number>(width).fill(0);
  const namings = (line: readonly Cell[]): Naming[] =>
    labelFields.flatMap((field) => namingIn(line[field], bought) ?? []);
  const named = lines.filter((line) => namings(line).some(({ input }) => !input.choices));
  const groups = witnesses(named, (line) => namings(line).some(({ exact }) => exact));
  for (const line of groups.find((group) => group.some((each) => each.some(holdsNumber))) ?? named) {
    line.forEach((cell, field) => {
      if (cell === 0 || labelFields.includes(field)) return;
      (meantAsNumber(cell) ? numbers : words)[field]!++;
    });
  }
  const numeric = numbers.flatMap((count, field) => (count > 0 && count >= words[field]! ? [field] : []));
  if (numeric.length > 1) throw severalValues(across);
  const most = numbers.reduce((a, b) => Math.max(a, b), 0);
  return numeric[0] ?? (most > 0 ? numbers.indexOf(most) : afterLabels);
}

function severalValues(across: boolean): InputError {
  return invalid(across ? 'several-value-rows' : 'several-value-columns');
}

function transposed(cells: readonly (readonly Cell[])[]): Cell[][] {
  const width = cells.reduce((widest, line) => Math.max(widest, line.length), 0);
  return Array.from({ length: width }, (_, column) => cells.map((line) => line[column] ?? 0));
}

/** Undefined where no cell names an input. */
export function layoutOf(range: Range, dialect: Dialect): Layout | undefined {
  const { bought } = dialect;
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
  const exact = census(cells, (naming) => naming.exact, bought)[across ? 'byRow' : 'byColumn'];
  exact.forEach((names = [], field) => field !== labelFields[0] && names.length > 1 && labelFields.push(field));
  // Words in a column of notes do not outvote a column of exact names.
  const surest = fullest(exact).index;
  if (!bought && surest >= 0 && !exact[labelFields[0]!] && !labelFields.includes(surest)) labelFields.push(surest);
  // Beside a column of symbols, words still say the unit, and name what has no symbol.
  const everyday = fullest(census(cells, (naming) => !naming.exact, bought)[across ? 'byRow' : 'byColumn']);
  if (everyday.count > 1 && everyday.index < Math.max(...labelFields) && !labelFields.includes(everyday.index))
    labelFields.push(everyday.index);

  const headerLines = lines.filter((line) => line.some(isValueHeading));
  const headed = new Set(
    headerLines.flatMap((line) =>
      line.flatMap((cell, field) => (isValueHeading(cell) && !labelFields.includes(field) ? [field] : [])),
    ),
  );
  if (headed.size > 1) throw severalValues(across);
  const [valueField = findValueField(lines, labelFields, across, dialect)] = headed;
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
