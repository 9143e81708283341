import { QuantityReader, isQuantity } from '../quantities';
import type { Sheet } from '../../table/grid';
import { attempt, failed } from '../../../model/errors';

/** Whether a row with no label holds the sums of the given rows, in each of the columns. */
export function isSumOfRowsAbove(
  sheet: Sheet,
  row: number,
  rows: readonly number[],
  columns: readonly number[],
): boolean {
  const reader = new QuantityReader();
  const unitsAt = (at: number, column: number): number => {
    const cell = sheet.at(at, column);
    const units = isQuantity(cell) ? attempt(() => reader.read(cell, () => '')) : 0;
    return failed(units) ? NaN : units;
  };
  return (
    rows.length > 0 &&
    columns.every((column) => {
      const sum = rows.reduce((total, at) => total + unitsAt(at, column), 0);
      return Math.abs(sum - unitsAt(row, column)) <= 1e-6 * Math.abs(sum);
    })
  );
}
