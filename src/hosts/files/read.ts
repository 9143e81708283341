import { invalid } from '../../model/errors';
import { readDelimited } from './delimited';
import { OLD_OFFICE, signatureOf, type TableFile, type TableOptions, ZIP } from './table-file';

/** The format is told by the content, since a file's ending often misleads. */
export async function readTable(bytes: Uint8Array, options: TableOptions = {}): Promise<TableFile> {
  const signature = signatureOf(bytes);
  if (signature === OLD_OFFICE) throw invalid('file-old-office');
  if (signature === ZIP) return (await import('./workbook')).readWorkbook(bytes, options);
  if (options.sheet !== undefined) throw invalid('sheet-of-text');
  return readDelimited(bytes, options.encoding);
}
