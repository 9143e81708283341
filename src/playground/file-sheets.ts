// A file's contents as new sheets.
import { readTable } from '../hosts/files/read';
import { signatureOf, ZIP } from '../hosts/files/table-file';
import { contentsOf } from '../hosts/files/workbook/contents';
import { Parts } from '../hosts/files/workbook/parts';
import { rowsOf } from '../hosts/files/workbook/rows';
import type { Outline } from '../hosts/workbook';
import { type Range, Unreadable } from '../import/cell';
import { failed, invalid } from '../model/errors';
import type { Content, SheetDescription } from '../present/sheets/description';
import { CURRENCY_NAME, INPUTS_NAME, MODEL_NAME } from '../present/sheets/input-block';
import { freeNameSuffix, freeSheetName, type NamedModel } from '../present/sheets/naming';
import { withNumbers } from './typed-columns';

const MAX_CELLS = 1_000_000;
const MEASURED_ROWS = 200;
const [LEAST_WIDTH, GREATEST_WIDTH] = [9, 40];
/** Excel allows 31 characters, and a number may follow. */
const NAME_LENGTH = 27;

interface FileSheet {
  readonly name: string;
  readonly rows: Range;
  readonly model?: NamedModel;
}

export interface OpenedFile {
  readonly sheets: readonly SheetDescription[];
  /** What the user should know of how it was read. */
  readonly remarks: readonly string[];
}

function workbookSheets(bytes: Uint8Array): FileSheet[] {
  try {
    const parts = new Parts(bytes);
    const contents = contentsOf(parts);
    return contents.sheets.map((sheet) => ({
      name: sheet.name,
      rows: rowsOf(parts, contents, sheet),
      model: contents.models.find(({ inputs }) => inputs.sheet === sheet.name),
    }));
  } catch (error) {
    throw failed(error) ? error : invalid('workbook-damaged');
  }
}

function contentOf(cell: unknown): Content {
  if (cell instanceof Date)
    return Number.isNaN(cell.getTime())
      ? '#VALUE!'
      : cell
          .toISOString()
          .replace(/T00:00:00.*|\.\d+Z/, '')
          .replace('T', ' ');
  if (cell instanceof Unreadable) return `(${cell.description})`;
  return cell === undefined || cell === '' ? null : (cell as Content);
}

function widthsOf(rows: readonly (readonly Content[])[]): number[] {
  const widths: number[] = [];
  for (const row of rows.slice(0, MEASURED_ROWS))
    row.forEach((cell, column) => {
      const length =
        typeof cell === 'string' ? cell.length + 1 : typeof cell === 'number' ? String(Math.round(cell)).length + 4 : 0;
      widths[column] = Math.min(GREATEST_WIDTH, Math.max(widths[column] ?? LEAST_WIDTH, length));
    });
  return widths;
}

function namesOf({ inputs, modelCell, currencyCell }: NamedModel, suffix: string): SheetDescription['names'] {
  const marked = { [INPUTS_NAME]: inputs, [MODEL_NAME]: modelCell, [CURRENCY_NAME]: currencyCell };
  return Object.entries(marked).flatMap(([name, at]) => (at ? { name: name + suffix, range: at.range } : []));
}

function describe(found: readonly FileSheet[], outline: Outline): SheetDescription[] {
  const sheetNames = [...outline.sheets];
  const definedNames = outline.names.map(({ name }) => name);
  return found.map(({ name: wanted, rows: cells, model }) => {
    const allowed = wanted
      .replace(/[\\/?*[\]:']/g, ' ')
      .slice(0, NAME_LENGTH)
      .trim();
    const name = freeSheetName(allowed || 'Data', sheetNames);
    const names = model && namesOf(model, freeNameSuffix(definedNames));
    sheetNames.push(name);
    definedNames.push(...(names ?? []).map((defined) => defined.name));
    const rows = Array.from(cells, (row = []) => Array.from(row, contentOf));
    return { name, names, columnWidths: widthsOf(rows), blocks: [{ at: 'A1', rows }], formats: [], gridlines: true };
  });
}

/** A sheet for a text file, or one for each sheet of a workbook that holds anything. Their names are not yet taken. */
export async function sheetsOfFile(fileName: string, bytes: Uint8Array, outline: Outline): Promise<OpenedFile> {
  const text = signatureOf(bytes) === ZIP ? undefined : await readTable(bytes);
  const all = text ? [{ name: fileName, rows: withNumbers(text.range) }] : workbookSheets(bytes);
  const filled = all.filter(({ rows }) => rows.length > 0);
  const title = fileName.replace(/\.\w+$/, '');
  const found = filled.length === 1 ? [{ ...filled[0]!, name: title }] : filled;
  if (found.length === 0) throw invalid('workbook-empty');
  const cells = found.reduce((sum, { rows }) => rows.reduce((count, row) => count + row.length, sum), 0);
  if (cells > MAX_CELLS) throw invalid('playground-too-many-cells', MAX_CELLS);
  const remarks = text
    ? text.warnings.map((warning) => `Note that ${warning.replace('give the right --encoding, or ', '')}`)
    : ['Formulas came in as their saved results, and do not recalculate.'];
  return { sheets: describe(found, outline), remarks };
}
