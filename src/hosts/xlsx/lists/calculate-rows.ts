// A long table repeats one row of formulas, so each is parsed once and calculated for every row.
import type { FilledRows } from '../../../present/handoff/lists/rows-sheet';
import { parseRange } from '../../../present/sheets/address';
import type { SheetDescription } from '../../../present/sheets/description';
import { Calculation, type Value } from '../calculation';
import { evaluate } from '../calculation/evaluate';
import { type Expression, parse } from '../calculation/parse';
import { Matrix, single } from '../calculation/values';

interface Slot {
  matrix?: Matrix;
  readonly column?: number;
}

/** Each row's values by column. `shared` holds the names that the formulas read, each a cell or a column. */
export function calculateRows({ rows, firstRow, formulasIn }: FilledRows, shared: SheetDescription): Value[][] {
  const known = new Calculation([shared]);
  const matrixAt = (range: string): Matrix => {
    const { row, column, rows: length } = parseRange(range);
    return new Matrix(
      Array.from({ length }, (_, down) => known.valueIn(shared.name, row + down, column)),
      1,
    );
  };
  const names = new Map(shared.names?.map(({ name, range }) => [name, matrixAt(range)]));
  const formulas = formulasIn(firstRow);
  const slots = formulas.map((_, column): Slot => ({ column }));
  const inOrder: { column: number; expression: Expression<Slot> }[] = [];
  const seen = new Set<number>();
  const visit = (column: number): Slot => {
    const formula = formulas[column];
    if (formula === undefined || seen.has(column)) return slots[column]!;
    seen.add(column);
    const expression = parse<Slot>(formula, {
      range: (_, address) => visit(parseRange(address).column),
      name: (name) => {
        if (!names.has(name)) throw new Error(`A formula refers to ${name}, which has no cell.`);
        return { matrix: names.get(name)! };
      },
    });
    inOrder.push({ column, expression });
    return slots[column]!;
  };
  formulas.forEach((_, column) => visit(column));

  return rows.map(({ isLive, cells }) => {
    const values: Value[] = [...cells];
    if (!isLive) return values;
    cells.forEach((cell, column) => (slots[column]!.matrix = new Matrix([cell], 1)));
    for (const { column, expression } of inOrder) {
      values[column] = single(evaluate(expression)) ?? 0;
      slots[column]!.matrix = new Matrix([values[column]], 1);
    }
    return values;
  });
}
