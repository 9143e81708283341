// Joins a table of items to their sales.
import { cellOf } from '../cell';
import { SalesHistory } from '../history/history';
import type { ItemTable } from './table';

const SAMPLE_ROWS = 200;

/** The column that names most of the history's items, which may know them by their codes or by their descriptions. */
export function columnNamingItems(table: ItemTable, history: SalesHistory): number | undefined {
  const { range, width, columns, unread, itemRows, nameColumn } = table;
  const figures = [...columns, ...Object.values(table.policy).flat(), ...unread.filter(({ label }) => label.output)];
  const others = Array.from({ length: width }, (_, index) => index).filter(
    (index) => !figures.some((column) => column.index === index),
  );
  const candidates = nameColumn === undefined ? others : [nameColumn, ...others];
  const rows = itemRows.slice(0, SAMPLE_ROWS);
  const counts = candidates.map(
    (index) =>
      new Set(rows.map((row) => cellOf(range[row]![index])).filter((cell) => cell !== 0 && history.has(cell))).size,
  );
  const most = Math.max(0, ...counts);
  return most > 0 ? candidates[counts.indexOf(most)] : undefined;
}
