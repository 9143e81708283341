// One row or column of numbers, perhaps after a name.
import { invalid } from '../../../model/errors';
import type { Position } from '../../../model/issues';
import type { Job } from '../../../model/job';
import type { Grid } from '../../table/grid';
import type { LayoutRead } from '../read-history';
import type { Ledger } from '../records/ledger';
import { isQuantity, saysUnknown } from '../records/quantities';
import { namesAnItem, UNNAMED } from './columns';

const MAX_EMPTY_END = 5000;
const CELLS_BETWEEN_PAUSES = 2048;

/** The cells of a range that uses one row or one column only. */
export function bareCells(grid: Grid): Position[] | undefined {
  const { range, sample, columns } = grid;
  const across = (row: number): Position[] => range[row]!.map((_, column) => ({ row, column }));
  const down = (column: number): Position[] => range.map((_, row) => ({ row, column }));
  if (range.length === 1) return across(0);
  if (range.every((row) => row.length <= 1)) return down(0);
  if (columns.length === 1) return down(columns[0]!);
  return sample.length === 1 ? across(sample[0]!) : undefined;
}

export function* readBare(grid: Grid, cells: readonly Position[], ledger: Ledger): Job<LayoutRead> {
  const isFigure = ({ row, column }: Position): boolean => {
    const cell = grid.at(row, column);
    return cell !== 0 && (typeof cell !== 'string' || isQuantity(cell) || saysUnknown(cell));
  };
  const firstFigure = cells.findIndex(isFigure);
  const titles = cells
    .slice(0, firstFigure < 0 ? undefined : firstFigure)
    .map(({ row, column }) => grid.at(row, column));
  const start = titles.map((cell) => cell !== 0).lastIndexOf(true) + 1;
  if (cells.length - start > MAX_EMPTY_END && !cells.slice(-MAX_EMPTY_END).some(isFigure)) throw invalid('empty-end');
  const item = ledger.item((titles[start - 1] as string | undefined) ?? UNNAMED);
  const group = ledger.tags.groupOf([]);
  for (let index = start; index < cells.length; index++) {
    const { row, column } = cells[index]!;
    const mark = ledger.mark(
      { kind: 'count', count: index - start + 1, form: 'number' },
      grid.at(row, column),
      row,
      column,
    );
    ledger.record(item, group, mark, grid.range[row]![column], cells[index]!);
    if (index % CELLS_BETWEEN_PAUSES === 0) yield;
  }
  const figures = cells.slice(start, start + CELLS_BETWEEN_PAUSES).map(({ row, column }) => grid.at(row, column));
  return { layout: 'bare', named: namesAnItem(item.name), figures: [figures, []] };
}
