import { type Cell, ValueType, Workbook, type Worksheet } from '@cj-tech-master/excelts';
import { xmlDecode } from '@cj-tech-master/excelts/xml';
import { zipSync } from 'fflate';
import { Unreadable } from '../../reading/cell';
import { countInputsNamed } from '../../reading/layout';
import { failed, InputError } from '../../model/errors';
import { listOf } from '../../model/wording';
import { cellAddress, parseRange, referenceIn } from '../../sheets/address';
import { type NamedModel, namedModels } from '../../sheets/naming';
import { MAX_FILE_CELLS, type TableFile } from './table-file';
import { unpack } from './unpack';

/** Only cells are read. Charts, merges and the like could only slow the reading, or stop it. */
const CELL_PARTS =
  /^(\[Content_Types\]\.xml|_rels\/\.rels|xl\/(_rels\/workbook\.xml\.rels|(workbook|sharedStrings|styles|worksheets\/[^/]+)\.xml))$/;
const IGNORED = [
  'drawing',
  'picture',
  'tableParts',
  'hyperlinks',
  'mergeCells',
  'dataValidations',
  'conditionalFormatting',
  'extLst',
  'legacyDrawing',
  'cols',
];
const SAMPLE_ROWS = 500;

async function load(bytes: Buffer): Promise<{ workbook: Workbook; models: NamedModel[] }> {
  try {
    const parts = unpack(bytes, CELL_PARTS);
    const index = parts['xl/workbook.xml']?.toString();
    if (!index) throw new InputError('this is a zip file, but no .xlsx workbook. Save it as .xlsx or CSV.');
    // The library spells a defined name out cell by cell, which never ends for one that covers a whole sheet.
    parts['xl/workbook.xml'] = Buffer.from(index.replace(/<definedNames>[^]*<\/definedNames>/, ''));
    const names = [...index.matchAll(/<definedName [^>]*?\bname="(sscm_\w+)"[^>]*>([^<]*)/g)].map(
      ([, name = '', formula = '']) => ({
        name,
        reference: referenceIn(xmlDecode(formula)),
      }),
    );
    const workbook = new Workbook();
    await workbook.xlsx.load(zipSync(parts, { level: 0 }), { ignoreNodes: IGNORED });
    return { workbook, models: namedModels(names) };
  } catch (error) {
    throw failed(error)
      ? error
      : new InputError('the workbook is damaged or incomplete. Open it in Excel and save it again.');
  }
}

function plainValue(cell: Cell): unknown {
  const value = cell.type === ValueType.Formula ? cell.result : cell.value;
  if (value === undefined) return new Unreadable('a formula that was saved without its result');
  if (value === null || typeof value !== 'object' || value instanceof Date) return value;
  return 'error' in value ? value.error : cell.text;
}

/** Each row ends at its last cell, so that one far-off cell does not make the range vast. */
function rowsOf(sheet: Worksheet, lastRow: number = sheet.rowCount): unknown[][] {
  const rows: unknown[][] = [];
  let cells = 0;
  for (let number = 1; number <= Math.min(lastRow, sheet.rowCount); number++) {
    const row: unknown[] = [];
    sheet.findRow(number)?.eachCell((cell, column) => (row[column - 1] = plainValue(cell)));
    if ((cells += row.length) > MAX_FILE_CELLS)
      throw new InputError(
        `the sheet "${sheet.name}" spans more than ${MAX_FILE_CELLS.toLocaleString('en-US')} cells, which is the limit.`,
      );
    rows.push(Array.from(row));
  }
  return rows;
}

function chooseSheet(workbook: Workbook, models: readonly NamedModel[], wanted: string | undefined): Worksheet {
  const { worksheets } = workbook;
  const namesOf = (sheets: readonly Worksheet[]): string => listOf(sheets.map(({ name }) => `"${name}"`));
  if (wanted !== undefined) {
    const sheet = worksheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (!sheet) throw new InputError(`there is no sheet "${wanted}". The workbook has ${namesOf(worksheets)}.`);
    return sheet;
  }
  const named = worksheets.filter(({ name }) => models.some(({ inputs }) => inputs.sheet === name));
  const counts = named.length > 0 ? [] : worksheets.map((sheet) => countInputsNamed(rowsOf(sheet, SAMPLE_ROWS)));
  const [first, ...others] =
    named.length > 0 ? named : worksheets.filter((_, index) => counts[index]! > Math.max(...counts) / 2);
  if (!first) throw new InputError(`no sheet names any inputs. The workbook has ${namesOf(worksheets)}.`);
  if (others.length > 0)
    throw new InputError(`${namesOf([first, ...others])} each hold inputs. Choose one with --sheet.`);
  return first;
}

/** A sheet's cells: the inputs alone where the add-in made the sheet, and all of them otherwise. */
export async function readXlsx(bytes: Buffer, sheetName: string | undefined): Promise<TableFile> {
  const { workbook, models } = await load(bytes);
  const sheet = chooseSheet(workbook, models, sheetName);
  const named = models.find(({ inputs }) => inputs.sheet === sheet.name);
  const { row, column, rows, columns } = named
    ? parseRange(named.inputs.range)
    : { row: 0, column: 0, rows: Infinity, columns: Infinity };
  return {
    range: rowsOf(sheet, row + rows)
      .slice(row)
      .map((line) => line.slice(column, column + columns)),
    locate: (cell) => `${sheet.name}!${cellAddress(row + cell.row, column + cell.column)}`,
    model: named?.modelCell && plainValue(sheet.getCell(named.modelCell.range)),
  };
}
