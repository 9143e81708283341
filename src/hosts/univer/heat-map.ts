// Univer's colour scale does not see spilled values, and rules with formulas in its place turn the spill to zeros.
import { ColorKit, InterceptorEffectEnum, type IRange, Rectangle, type Univer } from '@univerjs/core';
import { INTERCEPTOR_POINT, SheetInterceptorService } from '@univerjs/sheets';
import { HEAT_COLORS } from '../../sheets/styles';
import { spilledCells } from './spills';

function shadeOf(value: number, values: readonly number[]): string {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const fromMiddle = most > least ? (2 * (value - least)) / (most - least) - 1 : 0;
  return ColorKit.mix(HEAT_COLORS[1], HEAT_COLORS[fromMiddle < 0 ? 0 : 2], Math.abs(fromMiddle)).toHexString();
}

/** Shades the spilled numbers of a range as its cells are painted. */
export function drawHeatMap(univer: Univer, sheetId: string, range: IRange): void {
  const interceptors = univer.__getInjector().get(SheetInterceptorService);
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style,
    handler: (cell, { unitId, subUnitId, workbook, row, col }, next) => {
      const here = { startRow: row, endRow: row, startColumn: col, endColumn: col };
      if (subUnitId !== sheetId || !Rectangle.contains(range, here)) return next(cell);
      const spilled = spilledCells(univer, unitId, sheetId);
      const value = spilled?.[row]?.[col]?.v;
      if (typeof value !== 'number') return next(cell);
      const values: number[] = [];
      for (let down = range.startRow; down <= range.endRow; down++) {
        for (let right = range.startColumn; right <= range.endColumn; right++) {
          const other = spilled?.[down]?.[right]?.v;
          if (typeof other === 'number') values.push(other);
        }
      }
      return next({
        ...cell,
        s: { ...workbook.getStyles().getStyleByCell(cell), bg: { rgb: shadeOf(value, values) } },
      });
    },
  });
}
