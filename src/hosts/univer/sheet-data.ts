import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IRange,
  type IRowData,
  type IStyleData,
  type IWorksheetData,
  type Styles,
  VerticalAlign,
  WrapStrategy,
} from '@univerjs/core';
import { parseRange } from '../../present/sheets/address';
import type { Content, SheetChange, SheetDescription } from '../../present/sheets/description';
import type { Style } from '../../present/sheets/styles';
import { cellsOf, type DrawnCell, foldedRows, pixelsOf, POINTS_PER_PIXEL } from '../cell-map';

const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
/** Empty rows and columns beyond a sheet's contents, which leave room for a spill. */
const SPARE_ROWS = 1000;
const SPARE_COLUMNS = 30;
/** Univer's Arial is wider than Excel's default font at the same size. */
const FONT_SCALE = 0.9;

export function rangeOf(address: string): IRange {
  const { row, column, rows, columns } = parseRange(address);
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

/** What Univer cannot draw or keep by itself. It is saved with the sheet. */
export type Extras = Pick<SheetDescription, 'charts' | 'heatMaps' | 'highlights' | 'filtered'>;

export function styleOf({
  style: { bold, size = 11, color, fill, align, indent, wrap, rule },
  numberFormat,
}: Pick<DrawnCell, 'style' | 'numberFormat'>): IStyleData {
  return {
    fs: Math.round(size * FONT_SCALE),
    vt: VerticalAlign.MIDDLE,
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: ALIGNMENTS[align] }),
    ...(indent && { pd: { l: 10 } }),
    ...(wrap && { tb: WrapStrategy.WRAP }),
    ...(rule && { bd: { b: { s: BorderStyleTypes.THIN, cl: { rgb: rule } } } }),
    ...(numberFormat && numberFormat !== 'General' && { n: { pattern: numberFormat } }),
  };
}

function contentOf(content: Content): ICellData {
  if (content === null) return {};
  if (content === '') return { v: null };
  if (typeof content === 'object') return { f: content.formula };
  if (typeof content === 'boolean') return { v: Number(content), t: CellValueType.BOOLEAN };
  return { v: content, t: typeof content === 'string' ? CellValueType.STRING : CellValueType.NUMBER };
}

interface SheetCells {
  readonly cellData: Record<number, Record<number, ICellData>>;
  readonly rowCount: number;
  readonly columnCount: number;
}

/** `under` gives what lies beneath a cell's new content and style. */
export function sheetCells(
  description: SheetChange,
  styles: Styles,
  under?: (cell: DrawnCell) => ICellData,
): SheetCells {
  const cellData: Record<number, Record<number, ICellData>> = {};
  // Cells that look alike share one style by its id, which keeps a long list quick to copy and to save.
  const ids = new Map<Style, Record<string, string>>();
  const sharedStyle = (cell: DrawnCell): string => {
    const byFormat = ids.get(cell.style) ?? ids.set(cell.style, {}).get(cell.style)!;
    return (byFormat[cell.numberFormat ?? ''] ??= styles.setValue(styleOf(cell))!);
  };
  let [lastRow, lastColumn] = [0, 0];
  for (const cell of cellsOf(description)) {
    (cellData[cell.row] ??= {})[cell.column] = {
      ...under?.(cell),
      ...contentOf(cell.content),
      s: sharedStyle(cell),
    };
    [lastRow, lastColumn] = [Math.max(lastRow, cell.row), Math.max(lastColumn, cell.column)];
  }
  return { cellData, rowCount: lastRow + SPARE_ROWS, columnCount: lastColumn + SPARE_COLUMNS };
}

export function worksheetData(description: SheetDescription, styles: Styles): Partial<IWorksheetData> {
  const { columnWidths, rowHeights = {}, merges = [], charts = [], heatMaps, freeze } = description;
  const { cellData, rowCount, columnCount } = sheetCells(description, styles);
  const heights = Object.entries(rowHeights).map(
    ([row, height]) => [Number(row) - 1, { h: height / POINTS_PER_PIXEL, ia: BooleanNumber.FALSE }] as const,
  );
  // Univer draws no charts, so the rows kept free for them would only be a gap. One beside a table keeps none free.
  const roomForCharts = charts
    .map(({ over }) => parseRange(over))
    .filter(({ column }) => column <= 1)
    .flatMap(({ row, rows }) => Array.from({ length: rows }, (_, down) => row + down))
    .filter((row) => !cellData[row])
    .map((row) => [row, { hd: BooleanNumber.TRUE }] as const);
  const rowData = Object.fromEntries<Partial<IRowData>>([...heights, ...roomForCharts]);
  for (const row of foldedRows(description)) rowData[row] = { ...rowData[row], hd: BooleanNumber.TRUE };
  return {
    cellData,
    custom: {
      filtered: description.filtered,
      charts,
      heatMaps,
      highlights: description.highlights?.filter(({ marks }) => marks),
    } satisfies Extras,
    rowCount,
    columnCount,
    defaultRowHeight: 22,
    showGridlines: description.gridlines ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    columnData: Object.fromEntries(columnWidths.map((width, column) => [column, { w: pixelsOf(width) }])),
    rowData,
    mergeData: merges.map(rangeOf),
    ...(freeze && {
      freeze: { ySplit: freeze.rows, xSplit: freeze.columns, startRow: freeze.rows, startColumn: freeze.columns || -1 },
    }),
  };
}
