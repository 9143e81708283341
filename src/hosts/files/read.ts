import { InputError } from '../../model/errors';
import { readDelimited } from './delimited';
import { signatureOf, type TableFile, type TableOptions } from './table-file';

const ZIP = '504b0304';
const OLD_OFFICE = 'd0cf11e0';

/** The format is told by the content, since a file's ending often misleads. */
export async function readTable(bytes: Uint8Array, options: TableOptions = {}): Promise<TableFile> {
  const signature = signatureOf(bytes);
  if (signature === OLD_OFFICE)
    throw new InputError('this is an .xls file, or has a password. Save it as .xlsx with no password, or as CSV.');
  if (signature === ZIP) return (await import('./workbook')).readWorkbook(bytes, options);
  if (options.sheet !== undefined) throw new InputError('--sheet is for .xlsx workbooks, and this is a text file.');
  return readDelimited(bytes, options.encoding);
}
