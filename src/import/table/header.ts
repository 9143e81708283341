// Finds the header of any table, under whatever titles stand above it.
import type { Cell } from '../cell';
import { Grid } from './grid';

/** The top rows that could be the header, likeliest first. `score` rates a row's cells, with 0 or less for no header. */
export function headerCandidates(grid: Grid, score: (cells: readonly Cell[], row: number) => number): number[] {
  return grid.top
    .map((row) => ({ row, score: score(grid.row(row), row) }))
    .filter((each) => each.score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ row }) => row);
}

/** For a table whose headings mean nothing to the reader: the row with most words. */
export function likelyHeaderRow(grid: Grid): number {
  const isWord = (cell: Cell): boolean => typeof cell === 'string' && /\p{L}/u.test(cell);
  return headerCandidates(grid, (cells) => cells.filter(isWord).length)[0] ?? 0;
}
