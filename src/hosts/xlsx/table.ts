import { writeXlsxStream } from 'hucre/xlsx';

export type TableCell = string | number | boolean | Date | null | undefined;

const MIN_WIDTH = 12;
const MAX_TEXT = 32_767;

/** Text that looks like a workbook's own escape, such as "_x0041_", must itself be escaped. */
function storable(cell: TableCell): Exclude<TableCell, undefined> {
  return typeof cell === 'string' ? cell.slice(0, MAX_TEXT).replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_') : (cell ?? null);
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
  return writeXlsxStream(storableRows(), {
    name: 'Results',
    freezePane: { rows: 1 },
    columns: header.map((heading) => ({ width: Math.max(MIN_WIDTH, String(heading ?? '').length + 2) })),
  });
}
