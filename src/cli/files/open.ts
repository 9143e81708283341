import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { failed, InputError } from '../../model/errors';
import { readDelimited } from './delimited';
import { MAX_FILE_BYTES, megabytes, type TableFile } from './table-file';

const ZIP = '504b0304';
const OLD_OFFICE = 'd0cf11e0';

/** Puts the file's name before each refusal. */
export async function inFile<T>(path: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    throw failed(error) ? new InputError(`${path}: ${error.message}`) : error;
  }
}

async function readBytes(path: string): Promise<Buffer> {
  const tooLarge = new InputError(
    `the file is larger than ${megabytes(MAX_FILE_BYTES)}, which is the limit. Split it, or remove what is not needed.`,
  );
  if ((await stat(path)).size > MAX_FILE_BYTES) throw tooLarge;
  // A pipe states no size, so the reading itself stops past the limit.
  const bytes = Buffer.concat((await createReadStream(path, { end: MAX_FILE_BYTES }).toArray()) as Buffer[]);
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge;
  return bytes;
}

/** The format is told by the content, since a file's ending often misleads. */
export function openTable(path: string, sheet?: string): Promise<TableFile> {
  return inFile(path, async () => {
    if ((await stat(path)).isDirectory()) throw new InputError('this is a folder, not a file.');
    const bytes = await readBytes(path);
    const signature = bytes.subarray(0, 4).toString('hex');
    if (signature === OLD_OFFICE)
      throw new InputError('this is an .xls file, or has a password. Save it as .xlsx with no password, or as CSV.');
    if (signature === ZIP) return (await import('./xlsx')).readXlsx(bytes, sheet);
    if (sheet !== undefined) throw new InputError('--sheet is for .xlsx workbooks, and this is a text file.');
    return readDelimited(bytes);
  });
}
