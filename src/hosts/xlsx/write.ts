import type { Reference } from '../../present/sheets/address';
import type { SheetDescription } from '../../present/sheets/description';
import { Calculation } from './calculation';
import { drawSheet } from './draw';
import { packWorkbook } from './library';
import { patched } from './patches';
import { storedNames } from './printing';

export interface CalculatedFile {
  readonly bytes: Uint8Array;
  readonly valueAt: (reference: Reference) => unknown;
}

/** An .xlsx file in which every formula holds its result, or, with `valuesOnly`, gives way to it. */
export async function writeXlsx(sheets: readonly SheetDescription[], valuesOnly: boolean): Promise<CalculatedFile> {
  const calculation = new Calculation(sheets);
  const saved = await packWorkbook({
    sheets: sheets.map((description) => drawSheet(description, calculation, valuesOnly)),
    namedRanges: storedNames(sheets),
    properties: { creator: 'SSCM', lastModifiedBy: 'SSCM' },
  });
  return { bytes: patched(saved, sheets, calculation), valueAt: (reference) => calculation.valueAt(reference) };
}
