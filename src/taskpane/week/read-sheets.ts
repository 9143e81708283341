// Reads back what the buyer has typed on the week's sheets.
import type { Outline, Workbook } from '../../hosts/workbook';
import { invalid } from '../../model/errors';
import { type Area, cellAddress, parseRange, rangeAddress, type Reference } from '../../present/sheets/address';
import {
  type Edit,
  editsIn,
  findKept,
  type Found,
  headerIn,
  isInOwnColumn,
  type Kept,
  TOP_ROWS,
} from '../../present/week/kept/find';
import { namedCell } from '../../present/week/sheets/frames';
import { ORDER_COLUMN } from '../../present/week/sheets/orders';

/** One of the week's sheets as it now stands. */
export interface ExistingSheet {
  readonly named: Reference;
  readonly found: Found;
  readonly edits: readonly Edit[];
}

async function fromA1(workbook: Workbook, sheet: string): Promise<Area> {
  const { row, column, rows, columns } = parseRange((await workbook.usedRange(sheet))?.range ?? 'A1');
  return { row: 0, column: 0, rows: row + rows, columns: column + columns };
}

/** A date in a column of the user's own is a date only by its format, which must go where the date goes. */
async function withOwnFormats(
  workbook: Workbook,
  sheet: string,
  { area }: Found,
  edits: readonly Edit[],
): Promise<Edit[]> {
  const formats = new Map<number, string[][]>();
  for (const column of new Set(edits.filter(isInOwnColumn).map((edit) => edit.column!)))
    formats.set(column, await workbook.numberFormats({ sheet, range: rangeAddress({ ...area, column, columns: 1 }) }));
  return edits.map((edit) =>
    isInOwnColumn(edit) && typeof edit.content !== 'string'
      ? { ...edit, numberFormat: formats.get(edit.column!)![edit.row - area.row]![0] }
      : edit,
  );
}

/** Undefined where the sheet is gone, or its table can no longer be found. */
export async function readExisting(
  workbook: Workbook,
  named: Reference | undefined,
  kept: Kept | undefined,
): Promise<ExistingSheet | undefined> {
  if (!named || !kept) return undefined;
  const { sheet } = named;
  const found = findKept(await workbook.contents({ sheet, range: rangeAddress(await fromA1(workbook, sheet)) }), kept);
  return found && { named, found, edits: await withOwnFormats(workbook, sheet, found, editsIn(found, kept)) };
}

/** The quantities in the Order column, by the lines' keys. An item whose row was deleted is not ordered. */
export async function readQuantities(workbook: Workbook, { names }: Outline, kept: Kept): Promise<Map<string, number>> {
  const sheet = namedCell('orders', names)?.sheet;
  if (sheet === undefined) throw invalid('orders-sheet-lost');
  const used = await fromA1(workbook, sheet);
  const read = (area: Partial<Area>): Promise<unknown[][]> =>
    workbook.read({ sheet, range: rangeAddress({ ...used, ...area }) });
  const header = headerIn(await read({ rows: Math.min(used.rows, TOP_ROWS) }), kept);
  const column = header?.places.get(ORDER_COLUMN);
  if (!header || column === undefined) throw invalid('orders-sheet-lost');
  const keys = await read({ column: header.places.get('item'), columns: 1 });
  const typed = await read({ column, columns: 1 });
  const quantities = new Map(kept.rows.map(([key]) => [key, 0]));
  const unseen = new Set(quantities.keys());
  for (let row = header.row + 1; row < used.rows; row++) {
    const [key, quantity] = [String(keys[row]![0]), typed[row]![0]];
    if (!unseen.delete(key) || quantity === '') continue;
    if (typeof quantity !== 'number' || quantity < 0) throw invalid('bad-quantity', key, cellAddress(row, column));
    quantities.set(key, quantity);
  }
  return quantities;
}
