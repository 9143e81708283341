import { absolute, cellAddress, parseRange, qualified, rangeAddress } from '../../sheets/address';
import type { Content } from '../../sheets/description';
import { formula, offset, type Sheet } from '../../sheets/sheet';
import { expand, sharedName, type Step } from './notation';

export interface StepGroup {
  readonly title: string;
  readonly steps: readonly Step[];
}

/** A row of a table of steps. */
export interface StepRow {
  /** A step's formula, or a constant in its place. Undefined leaves the cell empty. */
  readonly content: (step: Step) => string | { readonly value: Content } | undefined;
  /** What a key stands for, where that is not the row's own cell. */
  readonly outside?: (key: string) => string | undefined;
}

/** A column for each step, under a row of group titles. In a formula, `{^key}` is the cell in the row above. */
export class StepTable {
  private readonly steps: readonly Step[];
  private readonly columns: ReadonlyMap<string, number>;
  private readonly firstRow: number;

  constructor(
    private readonly sheetName: string,
    private readonly header: string,
    private readonly groups: readonly StepGroup[],
  ) {
    const { row, column } = parseRange(header);
    this.steps = groups.flatMap(({ steps }) => steps);
    this.columns = new Map(this.steps.map(({ key }, index) => [key, column + index]));
    this.firstRow = row + 1;
  }

  get width(): number {
    return this.steps.length;
  }

  has(key: string): boolean {
    return this.columns.has(key);
  }

  cell(key: string, row: number): string {
    return cellAddress(this.firstRow + row, this.columnOf(key));
  }

  range(key: string, first: number, rows: number): string {
    return absolute(rangeAddress({ row: this.firstRow + first, column: this.columnOf(key), rows, columns: 1 }));
  }

  /** The same, as another sheet refers to it. */
  reference(key: string, first: number, rows: number = 1): string {
    return qualified({ sheet: this.sheetName, range: this.range(key, first, rows) });
  }

  /** From the sheet's title down to the last of so many rows, and across so many of the first groups. */
  printArea(rows: number, groups: number): string {
    const columns = this.groups.slice(0, groups).flatMap(({ steps }) => steps).length;
    return offset('B1', 0, 0, this.firstRow + rows, columns);
  }

  write(sheet: Sheet, rows: readonly StepRow[]): void {
    const lines = rows.map(({ content, outside }, row) => {
      const cellOf = (key: string): string =>
        key.startsWith('^')
          ? this.cell(key.slice(1), row - 1)
          : (outside?.(key) ?? (this.has(key) ? this.cell(key, row) : sharedName(key)));
      return this.steps.map((step) => {
        const given = content(step);
        return typeof given === 'string' ? formula(expand(given, cellOf)) : (given?.value ?? null);
      });
    });
    sheet.write(this.header, [this.steps.map(({ label }) => label), ...lines]);
    sheet.table(
      this.header,
      rows.length,
      this.steps.map(({ format }) => format || undefined),
    );
    sheet.rowHeights[this.firstRow] = 76;
    this.groups.forEach(({ title, steps }, index) => {
      const at = this.cell(steps[0]!.key, -2);
      sheet.put(at, title);
      sheet.style(offset(at, 0, 0, 1, steps.length), index % 2 === 0 ? 'group' : 'total');
    });
  }

  private columnOf(key: string): number {
    const column = this.columns.get(key);
    if (column === undefined) throw new Error(`A formula refers to "${key}", which has no cell.`);
    return column;
  }
}

/** Steps that the whole workbook shares, one below the other. Each gets the defined name shown beside it. */
export function writeShared(sheet: Sheet, at: string, steps: readonly Step[]): void {
  sheet.put(at, 'Shared figures', 'section');
  const rows = steps.map((step) => [sharedName(step.key), null, formula(expand(step.formula)), step.label]);
  sheet.write(offset(at, 1, 0), rows);
  sheet.style(offset(at, 1, 0, rows.length, 8), 'body');
  sheet.style(offset(at, 1, 2, rows.length), 'right');
  sheet.style(offset(at, 1, 3, rows.length), 'note', 'indented');
  steps.forEach(({ key }, row) => sheet.names.push({ name: sharedName(key), range: offset(at, row + 1, 2) }));
}
