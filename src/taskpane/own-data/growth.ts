// Whether a planned list leaves out rows that its source has gained.
import type { Workbook } from '../../hosts/workbook';
import type { ListPlace } from '../../present/own-data/names';
import { GROWN, withMargin } from '../../present/own-data/sheets/growth';
import { parseRange, type Reference } from '../../present/sheets/address';
import { offset } from '../../present/sheets/sheet';

async function hasRowsBelow(workbook: Workbook, at: Reference): Promise<boolean> {
  const { rows, columns } = parseRange(at.range);
  const margin = parseRange(withMargin({ at }).range).rows - rows;
  const below = await workbook.read({ ...at, range: offset(at.range, rows, 0, margin, columns) });
  return below.flat().some((cell) => cell !== '');
}

/** A sheet of 1.1.0 has no cell that watches for new rows. Its subtitle names its source, and its headline notices inserted rows. */
async function isLegacySheetOutgrown(workbook: Workbook, { items, history, fitted }: ListPlace): Promise<boolean> {
  const [subtitle, , headline] = (await workbook.read({ sheet: items.sheet, range: 'B2:B4' })).map(String);
  if (headline?.startsWith('Your table has gained or lost rows')) return true;
  const [, sheet = '', range = ''] = /^From (.*)!([A-Z]+\d+:[A-Z]+\d+)\. /.exec(subtitle ?? '') ?? [];
  const named = !fitted && (await workbook.outline()).sheets.includes(sheet) ? { sheet, range } : undefined;
  for (const source of [named, history, fitted]) if (source && (await hasRowsBelow(workbook, source))) return true;
  return false;
}

export async function isOutgrown(workbook: Workbook, place: ListPlace): Promise<boolean> {
  if (!place.outgrown) return isLegacySheetOutgrown(workbook, place);
  return (await workbook.read(place.outgrown))[0]?.[0] === GROWN;
}
