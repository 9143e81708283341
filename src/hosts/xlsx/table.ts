import { packRows } from './library';
import { storableText } from './text';

export type TableCell = string | number | boolean | Date | null | undefined;

const MIN_WIDTH = 12;

function storable(cell: TableCell): Exclude<TableCell, undefined> {
  return typeof cell === 'string' ? storableText(cell) : (cell ?? null);
}

/** An .xlsx file of one plain table under its header, written as the rows come. Text is never a formula there. */
export function streamTable(
  header: readonly TableCell[],
  rows: AsyncIterable<readonly TableCell[]>,
): ReadableStream<Uint8Array> {
  async function* storableRows(): AsyncGenerator<ReturnType<typeof storable>[]> {
    yield header.map(storable);
    for await (const row of rows) yield row.map(storable);
  }
  return packRows(storableRows(), {
    name: 'Results',
    freezePane: { rows: 1 },
    columns: header.map((heading) => ({ width: Math.max(MIN_WIDTH, String(heading ?? '').length + 2) })),
  });
}
