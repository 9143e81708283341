import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate } from 'fflate';
import { listHandoff, type ListRequest, type ListWorkbook } from '../../../present/handoff/lists';
import { checkName } from '../../../present/handoff/lists/checks';
import { definedName } from '../../../present/handoff/formulas/notation';
import { cellAddress } from '../../../present/sheets/address';
import { NOT_AVAILABLE } from '../../../present/sheets/description';
import { Calculation, CellError } from '../calculation';
import { drawSheet } from '../draw';
import type { Handoff } from '../handoff';
import { packWorkbook } from '../library';
import { patched } from '../patches';
import { filterName, storedNames } from '../printing';
import { CutTexts } from '../text';
import { calculateRows } from './calculate-rows';
import { withRows } from './row-xml';

export interface ListHandoff extends Handoff {
  /** The Summary's opening sentences. */
  readonly headline: string;
}

const LETTERS_PER_PIECE = 1 << 20;

/** The long part is packed as it comes, so that its XML is never held whole. */
function zipped(parts: Record<string, Uint8Array>, longPath: string, pieces: Iterable<string>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, bytes] of Object.entries(parts)) {
    const entry = new ZipDeflate(path, { level: 4 });
    zip.add(entry);
    let waiting = '';
    for (const piece of path === longPath ? pieces : []) {
      if ((waiting += piece).length < LETTERS_PER_PIECE) continue;
      entry.push(strToU8(waiting));
      waiting = '';
    }
    entry.push(path === longPath ? strToU8(waiting) : bytes, true);
  }
  zip.end();
  const file = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  chunks.reduce((at, chunk) => (file.set(chunk, at), at + chunk.length), 0);
  return file;
}

/** Every formula is saved with its result. */
export async function writeList({ sheets, rows, shared, valuesOnly }: ListWorkbook): Promise<ListHandoff> {
  const values = calculateRows(rows, shared);
  const body = {
    at: cellAddress(rows.firstRow, 0),
    rows: values.map((row) => row.map((value) => (value instanceof CellError ? NOT_AVAILABLE : value))),
  };
  const calculation = new Calculation(
    sheets.map((sheet) => (sheet === rows.sheet ? { ...sheet, blocks: [...sheet.blocks, body] } : sheet)),
  );
  const names = sheets.flatMap(({ name: sheet, names = [] }) =>
    names.map(({ name, range }) => ({ name, sheet, range })),
  );
  const saved = await packWorkbook({
    sheets: sheets.map((sheet) => {
      const drawn = drawSheet(sheet, calculation, valuesOnly);
      return sheet === rows.sheet ? { ...drawn, autoFilter: { range: rows.table } } : drawn;
    }),
    namedRanges: [...storedNames(sheets), filterName(rows.sheet.name, rows.table)],
    properties: { creator: 'SSCM', lastModifiedBy: 'SSCM' },
  });
  const parts = unzipSync(patched(saved, sheets, calculation));
  const path = `xl/worksheets/sheet${sheets.indexOf(rows.sheet) + 1}.xml`;
  const named = (wanted: string): unknown => calculation.valueAt(names.find(({ name }) => name === wanted)!);
  const status = String(named(definedName('status'))).replace(
    / (Overtype an order quantity|This copy holds values only).*/,
    '',
  );
  const cut = new CutTexts();
  values.forEach((row, index) => cut.check(row, rows.firstRow + index));
  return {
    bytes: zipped(parts, path, withRows(strFromU8(parts[path]!), rows, values, valuesOnly)),
    reachesOptimum: named(checkName('disagrees')) === 0,
    headline: String(named(definedName('recommendation'))),
    warning: [...(named(definedName('checks_pass')) ? [] : [status]), ...cut.warnings()].join(' '),
  };
}

export async function exportList(request: ListRequest): Promise<ListHandoff> {
  return writeList(listHandoff(request));
}
