import { type ICellData, ICommandService, type Univer } from '@univerjs/core';
import { SetRangeValuesMutation } from '@univerjs/sheets';
import type { FWorksheet } from '@univerjs/sheets/facade';
import type { SheetChange } from '../../present/sheets/description';
import { type DrawnCell, pixelsOf } from '../cell-map';
import { calculationEnded } from './calculation';
import { rangeOf, sheetCells } from './sheet-data';

const ROWS_PER_STEP = 500;
const REPLACED: ICellData = { v: null, f: null, si: null, p: null };

/** In steps, so that a long table leaves the page responsive. */
export async function rewriteCells(
  univer: Univer,
  sheet: FWorksheet,
  change: SheetChange,
  onProgress?: (done: number) => void,
): Promise<void> {
  await calculationEnded(univer);
  const book = sheet.getWorkbook();
  const commands = univer.__getInjector().get(ICommandService);
  // Univer drops the formula of a cell that is given a style alone.
  const under = ({ row, column, content }: DrawnCell): ICellData =>
    content === null ? { ...sheet.getSheet().getCellRaw(row, column) } : REPLACED;
  const { cellData, rowCount, columnCount } = sheetCells(change, book.getStyles(), under);
  if (sheet.getMaxRows() < rowCount) sheet.setRowCount(rowCount);
  if (sheet.getMaxColumns() < columnCount) sheet.setColumnCount(columnCount);
  for (const [column, width] of Object.entries(change.widths ?? {}))
    sheet.setColumnWidth(Number(column), pixelsOf(width));
  const rows = Object.entries(cellData);
  for (let first = 0; first < rows.length; first += ROWS_PER_STEP) {
    if (first > 0) await new Promise((resolve) => setTimeout(resolve)).then(() => calculationEnded(univer));
    const cellValue = Object.fromEntries(rows.slice(first, first + ROWS_PER_STEP));
    const ids = { unitId: book.getUnitId(), subUnitId: sheet.getSheetId() };
    commands.syncExecuteCommand(SetRangeValuesMutation.id, { ...ids, cellValue });
    onProgress?.(first / rows.length);
  }
  if (change.erased) sheet.getRange(rangeOf(change.erased)).clear();
}
