// Reads an .xlsx file's cells as its XML goes by. The library that writes such files can read them too, but either
// without their number formats or with many times the memory.
import { countInputsNamed } from '../../../import/range/layout';
import { failed, invalid } from '../../../model/errors';
import { listOf } from '../../../model/text';
import { cellAddress, parseRange } from '../../../present/sheets/address';
import type { TableFile, TableOptions } from '../table-file';
import { type Contents, contentsOf, type SheetEntry } from './contents';
import { Parts } from './parts';
import { rowsOf } from './rows';

const SAMPLE_ROWS = 500;

const namesOf = (sheets: readonly SheetEntry[]): string => listOf(sheets.map(({ name }) => `"${name}"`));

function sheetNamed(wanted: string, sheets: readonly SheetEntry[]): SheetEntry {
  const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (!sheet)
    throw invalid(
      'no-such-sheet',
      wanted,
      sheets.map(({ name }) => name),
    );
  return sheet;
}

function onlyOne(sheets: readonly SheetEntry[]): SheetEntry {
  if (sheets.length > 1)
    throw invalid(
      'several-input-sheets',
      sheets.map(({ name }) => name),
    );
  return sheets[0]!;
}

/** The add-in's own sheet, or else the one that names most inputs, or else the largest. */
function likeliestSheet(parts: Parts, contents: Contents, isHistory: boolean, warnings: string[]): SheetEntry {
  const { sheets, models } = contents;
  if (sheets.length === 1) return sheets[0]!;
  const own = sheets.filter(({ name }) => models.some(({ inputs }) => inputs.sheet === name));
  if (own.length > 0 && !isHistory) return onlyOne(own);

  const filled = sheets
    .map((sheet) => ({ sheet, sample: rowsOf(parts, contents, sheet, SAMPLE_ROWS) }))
    .filter(({ sample }) => sample.length > 0);
  if (filled.length === 0) throw invalid('workbook-empty');
  const counts = filled.map(({ sample }) => (isHistory ? 0 : countInputsNamed(sample)));
  const naming = filled.filter((_, index) => counts[index]! > Math.max(...counts) / 2).map(({ sheet }) => sheet);
  if (naming.length > 0) return onlyOne(naming);

  const [largest, ...others] = filled
    .map(({ sheet }) => sheet)
    .sort((a, b) => Number(a.hidden) - Number(b.hidden) || parts.sizeOf(b.path) - parts.sizeOf(a.path));
  if (others.length > 0) warnings.push(`the largest sheet, "${largest!.name}", was read, and not ${namesOf(others)}.`);
  return largest!;
}

function tableOf(parts: Parts, { sheet: wanted, isHistory = false }: TableOptions): TableFile {
  const contents = contentsOf(parts);
  const warnings: string[] = [];
  const sheet =
    wanted === undefined ? likeliestSheet(parts, contents, isHistory, warnings) : sheetNamed(wanted, contents.sheets);
  const rows = rowsOf(parts, contents, sheet);
  const own = contents.models.find(({ inputs }) => inputs.sheet === sheet.name);
  const area = own && parseRange(own.inputs.range);
  const modelCell = own?.modelCell && parseRange(own.modelCell.range);
  return {
    range: area
      ? rows.slice(area.row, area.row + area.rows).map((row) => row.slice(area.column, area.column + area.columns))
      : rows,
    locate: ({ row, column }) => `${sheet.name}!${cellAddress(row + (area?.row ?? 0), column + (area?.column ?? 0))}`,
    model: modelCell && rows[modelCell.row]?.[modelCell.column],
    warnings,
  };
}

/** A sheet's cells: the inputs alone where the add-in made the sheet, and all of them otherwise. */
export function readWorkbook(bytes: Uint8Array, options: TableOptions): TableFile {
  try {
    return tableOf(new Parts(bytes), options);
  } catch (error) {
    throw failed(error) ? error : invalid('workbook-damaged');
  }
}
