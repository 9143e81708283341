// Cuts work down to requests that Excel accepts.
import type { Area } from '../../present/sheets/address';

/** The most that Office.js writes in one piece. */
export const CELLS_PER_WRITE = 1500;

/** Calls on a sheet that go to Excel together. */
export interface Write {
  /** How much of one request they fill. */
  readonly share: number;
  readonly draw: (sheet: Excel.Worksheet) => void;
}

/** The steps in their order, in as few requests as hold them. */
export function inRequests<Each extends Write>(steps: readonly Each[]): Each[][] {
  const requests: Each[][] = [];
  let filled = Infinity;
  for (const step of steps) {
    if (filled + step.share > 1) {
      requests.push([]);
      filled = 0;
    }
    requests[requests.length - 1]!.push(step);
    filled += step.share;
  }
  return requests;
}

/** Covers an area, in reading order, with parts of at most so many cells. */
export function tiles({ row, column, rows, columns }: Area, cells: number): Area[] {
  const width = Math.min(columns, cells);
  const height = Math.floor(cells / width);
  const parts: Area[] = [];
  for (let down = 0; down < rows; down += height)
    for (let right = 0; right < columns; right += width)
      parts.push({
        row: row + down,
        column: column + right,
        rows: Math.min(height, rows - down),
        columns: Math.min(width, columns - right),
      });
  return parts;
}

export function halves(area: Area): Area[] {
  return tiles(area, area.rows > 1 ? Math.ceil(area.rows / 2) * area.columns : Math.ceil(area.columns / 2));
}

/** A value for each cell of an area, from the cell's row and column on the sheet. */
export function matrixOf<Value>(area: Area, valueAt: (row: number, column: number) => Value): Value[][] {
  return Array.from({ length: area.rows }, (_, down) =>
    Array.from({ length: area.columns }, (_, right) => valueAt(area.row + down, area.column + right)),
  );
}

export function rangeOver(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}
