// Calculates the results that a file keeps beside its formulas, which is all that a preview or Protected View shows.
// It knows the part of Excel's language that our workbooks use, and throws at the rest.
import { type Area, cellAddress, parseRange, type Reference } from '../../../present/sheets/address';
import type { Content, SheetDescription } from '../../../present/sheets/description';
import { arityOf, evaluate } from './evaluate';
import { type Expression, parse } from './parse';
import { Matrix, single, type Value } from './values';

export { CellError, type Value } from './values';

interface Cell {
  readonly sheet: Grid;
  readonly row: number;
  readonly column: number;
  readonly formula?: string;
  /** Only while the cell waits for those that it reads. */
  expression?: Expression<Range>;
  value?: Value;
}

interface Range {
  readonly cells: readonly (Cell | undefined)[];
  readonly columns: number;
  matrix?: Matrix;
}

/** A sheet's cells. */
class Grid {
  readonly rows: (Cell | undefined)[][] = [];
  /** Many formulas may read one long range, which is then gathered once. */
  private readonly ranges = new Map<string, Range>();

  constructor(readonly name: string) {}

  put(row: number, column: number, content: Content): void {
    if (content === null) return;
    (this.rows[row] ??= [])[column] =
      typeof content === 'object'
        ? { sheet: this, row, column, formula: content.formula }
        : { sheet: this, row, column, value: content };
  }

  range(address: string): Range {
    const range = this.ranges.get(address) ?? this.gather(parseRange(address));
    if (range.cells.length > 1) this.ranges.set(address, range);
    return range;
  }

  private gather({ row, column, rows, columns }: Area): Range {
    const cells = new Array<Cell | undefined>(rows * columns);
    for (let at = 0; at < cells.length; at++)
      cells[at] = this.rows[row + Math.floor(at / columns)]?.[column + (at % columns)];
    return { cells, columns };
  }
}

/** The ranges that an expression reads. Every call is checked, even one in a branch that is not taken. */
function rangesIn(expression: Expression<Range>, ranges: Range[] = []): Range[] {
  if ('place' in expression) ranges.push(expression.place);
  if (!('call' in expression)) return ranges;
  const { call, given } = expression;
  const arity = arityOf(call);
  if (!arity) throw new Error(`${call} is not known`);
  if (given.length < arity[0] || given.length > arity[1])
    throw new Error(`${call} with ${given.length} arguments is not known`);
  for (const each of given) rangesIn(each, ranges);
  return ranges;
}

function found<T>(things: Map<string, T>, name: string): T {
  const thing = things.get(name.toLowerCase());
  if (!thing) throw new Error(`there is no ${name}`);
  return thing;
}

/** Every cell of a workbook, calculated. */
export class Calculation {
  private readonly grids = new Map<string, Grid>();
  private readonly names = new Map<string, Range>();

  constructor(sheets: readonly SheetDescription[]) {
    for (const { name, blocks, names = [] } of sheets) {
      const grid = new Grid(name);
      this.grids.set(name.toLowerCase(), grid);
      for (const { at, rows } of blocks) {
        const { row, column } = parseRange(at);
        rows.forEach((line, down) => line.forEach((content, right) => grid.put(row + down, column + right, content)));
      }
      for (const defined of names) this.names.set(defined.name.toLowerCase(), grid.range(defined.range));
    }
    for (const { rows } of this.grids.values()) rows.forEach((line) => line.forEach((cell) => this.settle(cell!)));
  }

  valueIn(sheet: string, row: number, column: number): Value {
    return found(this.grids, sheet).rows[row]?.[column]?.value ?? null;
  }

  valueAt({ sheet, range }: Reference): Value {
    const { row, column } = parseRange(range);
    return this.valueIn(sheet, row, column);
  }

  /** Depth first, on a stack of its own, because a chain of formulas can be longer than the call stack. */
  private settle(first: Cell): void {
    const waiting = [first];
    for (let cell; (cell = waiting[waiting.length - 1]);) {
      try {
        if (cell.value !== undefined) waiting.pop();
        else if (cell.expression) this.finish(cell, cell.expression);
        else this.start(cell, waiting);
      } catch (error) {
        const address = `${cell.sheet.name}!${cellAddress(cell.row, cell.column)}`;
        throw new Error(`The formula in ${address} cannot be calculated: ${(error as Error).message}.`);
      }
    }
  }

  private start(cell: Cell, waiting: Cell[]): void {
    cell.expression = parse(cell.formula!, {
      range: (sheet, address) => (sheet === undefined ? cell.sheet : found(this.grids, sheet)).range(address),
      name: (name) => found(this.names, name),
    });
    for (const { cells, matrix } of rangesIn(cell.expression)) {
      for (const read of matrix ? [] : cells) {
        if (read?.expression) throw new Error('it depends on itself');
        if (read && read.value === undefined) waiting.push(read);
      }
    }
  }

  private finish(cell: Cell, expression: Expression<Range>): void {
    for (const range of rangesIn(expression))
      range.matrix ??= new Matrix(
        range.cells.map((read) => read?.value ?? null),
        range.columns,
      );
    cell.value = single(evaluate(expression)) ?? 0;
    cell.expression = undefined;
  }
}
