// Reads the planner's table in parts, so that a long one shows progress and can be cancelled.
import { type BuildOptions, HostError, stopIfCancelled, type Workbook } from '../../hosts/workbook';
import { limitCellsIn } from '../../import/cell';
import { parseRange, type Reference } from '../../present/sheets/address';
import type { Picked } from '../../present/own-data/draft';
import type { TableReading } from '../../present/own-data/review/columns';
import { tableAround } from '../../present/own-data/region';
import { offset } from '../../present/sheets/sheet';
import { type FormatOptions, readFormatted } from '../formatted';

const CELLS_PER_PART = 25_000;

export async function readInParts(
  workbook: Workbook,
  at: Reference,
  options: BuildOptions & FormatOptions,
): Promise<Picked> {
  const { rows, columns } = parseRange(at.range);
  limitCellsIn(rows * columns);
  const step = Math.ceil(CELLS_PER_PART / columns);
  const parts: unknown[][][] = [];
  for (let row = 0; row < rows; row += step) {
    parts.push(
      await readFormatted(
        workbook,
        { ...at, range: offset(at.range, row, 0, Math.min(step, rows - row), columns) },
        options,
      ),
    );
    if (rows > step) await new Promise((resolve) => setTimeout(resolve));
    stopIfCancelled(options.signal);
    options.onProgress?.(Math.min(1, (row + step) / rows));
  }
  return { at, cells: parts.flat() };
}

async function around(workbook: Workbook, cell: Reference, options: BuildOptions): Promise<Picked | undefined> {
  const used = await workbook.usedRange(cell.sheet);
  if (!used) return undefined;
  const { cells } = await readInParts(workbook, used, options);
  const [origin, clicked] = [parseRange(used.range), parseRange(cell.range)];
  const { row, column, rows, columns } = tableAround(cells, clicked.row - origin.row, clicked.column - origin.column);
  return {
    at: { sheet: cell.sheet, range: offset(used.range, row, column, rows, columns) },
    cells: cells.slice(row, row + rows).map((line) => line.slice(column, column + columns)),
  };
}

/** The selected range, or the table around the one selected cell. */
export async function pickSelection(workbook: Workbook, options: BuildOptions): Promise<Picked> {
  const selected = await workbook.selection();
  const picked = selected.range.includes(':')
    ? await readInParts(workbook, selected, options)
    : await around(workbook, selected, options);
  if (!picked || picked.cells.flat().filter((cell) => cell !== '').length < 2)
    throw new HostError(`There is no table there, on "${selected.sheet}". Click a cell of your table, then try again.`);
  return picked;
}

/** With the number formats of the first row under its header, which the plan's copy of it takes over. */
export async function withFormats(workbook: Workbook, table: TableReading): Promise<TableReading> {
  const { from, headerRow } = table.used;
  const first = offset(from.at.range, headerRow + 1, 0, 1, parseRange(from.at.range).columns);
  const [formats] = await workbook.numberFormats({ ...from.at, range: first });
  return { ...table, used: { ...table.used, formats } };
}
