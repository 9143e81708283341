// Univer's colour scale does not see spilled values, and it calculates a rule's formula for every cell, in view or
// not. So heat maps and marked rows are shaded here, as their cells are painted.
import { ColorKit, InterceptorEffectEnum, type IRange, Rectangle, type Univer } from '@univerjs/core';
import { INTERCEPTOR_POINT, SheetInterceptorService } from '@univerjs/sheets';
import { HEAT_COLORS, STYLES } from '../../present/sheets/styles';
import { type Extras, rangeOf } from './sheet-data';
import { spilledCells } from './spills';

type ValueAt = (row: number, column: number) => unknown;
type Shade = (valueAt: ValueAt, row: number, column: number) => string | undefined;

function heatOver(range: IRange): Shade {
  return (valueAt, row, column) => {
    const value = valueAt(row, column);
    if (typeof value !== 'number') return undefined;
    let [least, most] = [value, value];
    for (let down = range.startRow; down <= range.endRow; down++) {
      for (let right = range.startColumn; right <= range.endColumn; right++) {
        const other = valueAt(down, right);
        if (typeof other === 'number') [least, most] = [Math.min(least, other), Math.max(most, other)];
      }
    }
    const fromMiddle = most > least ? (2 * (value - least)) / (most - least) - 1 : 0;
    return ColorKit.mix(HEAT_COLORS[1], HEAT_COLORS[fromMiddle < 0 ? 0 : 2], Math.abs(fromMiddle)).toHexString();
  };
}

function paint(univer: Univer, sheetId: string, range: IRange, shade: Shade): void {
  const interceptors = univer.__getInjector().get(SheetInterceptorService);
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style,
    handler: (cell, { unitId, subUnitId, workbook, worksheet, row, col }, next) => {
      const here = { startRow: row, endRow: row, startColumn: col, endColumn: col };
      if (subUnitId !== sheetId || !Rectangle.contains(range, here)) return next(cell);
      const spilled = spilledCells(univer, unitId, sheetId);
      const rgb = shade((down, right) => (spilled?.[down]?.[right] ?? worksheet.getCellRaw(down, right))?.v, row, col);
      return next(rgb ? { ...cell, s: { ...workbook.getStyles().getStyleByCell(cell), bg: { rgb } } } : cell);
    },
  });
}

export function drawShading(univer: Univer, sheetId: string, { heatMaps = [], highlights = [] }: Extras): void {
  for (const range of heatMaps.map(rangeOf)) paint(univer, sheetId, range, heatOver(range));
  for (const { range, marks, style } of highlights) {
    if (!marks) continue;
    const { startColumn } = rangeOf(marks);
    paint(univer, sheetId, rangeOf(range), (valueAt, row) =>
      valueAt(row, startColumn) ? STYLES[style].fill : undefined,
    );
  }
}
