import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { DataTable, SheetDescription } from '../../sheets/description';
import { offset } from '../../sheets/sheet';

/** A Data Table is one special formula in the first cell of its results. */
function withDataTable(xml: string, { body, columnInput, rowInput }: DataTable): string {
  const inputs = rowInput
    ? `dt2D="1" dtr="1" r1="${rowInput}" r2="${columnInput}"`
    : `dt2D="0" dtr="0" r1="${columnInput}"`;
  const firstCell = new RegExp(`<c r="${offset(body, 0, 0)}"[^>/]*>`);
  if (!firstCell.test(xml)) throw new Error(`The Data Table at ${body} has no first cell.`);
  return xml.replace(firstCell, `$&<f t="dataTable" ref="${body}" ${inputs}/>`);
}

/** Patches Data Tables into a saved file, whose sheets are in the order given. */
export function addDataTables(file: Uint8Array, sheets: readonly SheetDescription[]): Uint8Array {
  const parts = unzipSync(file);
  sheets.forEach(({ dataTables = [] }, index) => {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    if (dataTables.length > 0) parts[path] = strToU8(dataTables.reduce(withDataTable, strFromU8(parts[path]!)));
  });
  return zipSync(parts, { level: 6 });
}
