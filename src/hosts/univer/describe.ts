// A Univer workbook back to descriptions, with values in place of formulas, for writing to a file.
import type { IStyleData } from '@univerjs/core';
import type { FWorksheet } from '@univerjs/sheets/facade';
import { cellAddress, rangeAddress } from '../../present/sheets/address';
import { type Content, type Format, NOT_AVAILABLE, type SheetDescription } from '../../present/sheets/description';
import { type StyleName, STYLES } from '../../present/sheets/styles';
import { POINTS_PER_PIXEL, widthOf } from '../cell-map';
import { styleOf } from './sheet-data';
import { extrasOf, type UniverWorkbook } from './workbook';

const PLAIN = styleOf({ style: {} });
const same = (first: unknown, second: unknown): boolean => JSON.stringify(first) === JSON.stringify(second);

/** What each named style sets. */
const MARKS = Object.entries(STYLES).map(([name, style]) => ({
  name: name as StyleName,
  marks: Object.entries(styleOf({ style })).filter(([key, value]) => !same(value, PLAIN[key as keyof IStyleData])),
}));

function stylesIn(style: IStyleData): StyleName[] {
  const shown = MARKS.filter(({ marks }) => marks.every(([key, value]) => same(value, style[key as keyof IStyleData])));
  return shown.map(({ name }) => name);
}

function formatsOf(workbook: UniverWorkbook, sheet: FWorksheet): Format[] {
  const styles = workbook.book.getWorkbook().getStyles();
  const known = new Map<IStyleData, StyleName[]>();
  const formats: Format[] = [];
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      const style = styles.getStyleByCell(cell);
      if (!style) return;
      if (!known.has(style)) known.set(style, stylesIn(style));
      const range = cellAddress(row, column);
      for (const name of known.get(style)!) formats.push({ range, style: name });
      if (style.n) formats.push({ range, numberFormat: style.n.pattern });
    });
  return formats;
}

function contentOf(value: unknown): Content {
  return value === '' ? null : value === '#N/A' ? NOT_AVAILABLE : (value as Content);
}

export async function describeSheets(workbook: UniverWorkbook): Promise<SheetDescription[]> {
  const { names } = await workbook.outline();
  const describe = async (sheet: FWorksheet): Promise<SheetDescription> => {
    const name = sheet.getSheetName();
    const used = workbook.usedArea(name);
    const rows = await workbook.read({ sheet: name, range: rangeAddress(used) });
    const heights = Object.entries(sheet.getSheet().getConfig().rowData as Record<number, { h?: number } | undefined>);
    return {
      ...extrasOf(sheet),
      name,
      columnWidths: Array.from({ length: used.columns }, (_, column) => widthOf(sheet.getColumnWidth(column))),
      rowHeights: Object.fromEntries(
        heights.flatMap(([row, data]) => (data?.h ? [[Number(row) + 1, data.h * POINTS_PER_PIXEL]] : [])),
      ),
      blocks: [{ at: 'A1', rows: rows.map((row) => row.map(contentOf)) }],
      formats: formatsOf(workbook, sheet),
      freeze:
        sheet.getFrozenRows() > 0 ? { rows: sheet.getFrozenRows(), columns: sheet.getFrozenColumns() } : undefined,
      merges: sheet.getMergedRanges().map((range) => range.getA1Notation()),
      names: names.flatMap(({ name: defined, reference }) =>
        reference?.sheet === name ? { name: defined, range: reference.range } : [],
      ),
    };
  };
  return Promise.all(workbook.book.getSheets().map(describe));
}
