import { parseRange } from '../present/sheets/address';
import type { Content, SheetDescription } from '../present/sheets/description';
import { type Style, type StyleName, STYLES } from '../present/sheets/styles';

export interface DrawnCell {
  readonly row: number;
  readonly column: number;
  content: Content;
  style: Style;
  numberFormat?: string;
}

const PLAIN: Style = {};
const COLUMNS_IN_A_SHEET = 16_384;

/** A description cell by cell, for hosts that keep content and formats together. Cells styled alike share one style. */
export function cellsOf({ blocks, formats }: Pick<SheetDescription, 'blocks' | 'formats'>): DrawnCell[] {
  const cells = new Map<number, DrawnCell>();
  const cellAt = (row: number, column: number): DrawnCell => {
    const key = row * COLUMNS_IN_A_SHEET + column;
    return cells.get(key) ?? cells.set(key, { row, column, content: null, style: PLAIN }).get(key)!;
  };
  const layered = new Map<Style, Partial<Record<StyleName, Style>>>();
  const layer = (below: Style, name: StyleName): Style =>
    ((layered.get(below) ?? layered.set(below, {}).get(below)!)[name] ??= { ...below, ...STYLES[name] });
  for (const { at, rows } of blocks) {
    const { row, column } = parseRange(at);
    rows.forEach((line, down) =>
      line.forEach((content, right) => content !== null && (cellAt(row + down, column + right).content = content)),
    );
  }
  for (const { range, style, numberFormat } of formats) {
    const { row, column, rows, columns } = parseRange(range);
    for (let index = 0; index < rows * columns; index++) {
      const cell = cellAt(row + Math.floor(index / columns), column + (index % columns));
      if (style) cell.style = layer(cell.style, style);
      cell.numberFormat = numberFormat ?? cell.numberFormat;
    }
  }
  return [...cells.values()];
}

/** The folded rows, counted from 0. */
export function foldedRows({ fold }: SheetDescription): number[] {
  return fold ? Array.from({ length: fold.to - fold.from + 1 }, (_, down) => fold.from - 1 + down) : [];
}

/** Column widths are in characters of Excel's default font. */
export function pixelsOf(width: number): number {
  return 7 * width + 5;
}

export function widthOf(pixels: number): number {
  return (pixels - 5) / 7;
}

export const POINTS_PER_PIXEL = 0.75;
