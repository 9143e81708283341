import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { readTable } from '../../hosts/files/read';
import { MAX_FILE_BYTES, type TableFile, type TableOptions } from '../../hosts/files/table-file';
import { failed, InputError, invalid } from '../../model/errors';
import { because, fault } from '../../model/issues';

export type { TableFile };

/** Puts the file's name before each refusal. */
export async function inFile<T>(path: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    throw failed(error) ? new InputError([because(fault('in-file', path), error.issues)]) : error;
  }
}

async function readBytes(path: string): Promise<Buffer> {
  const tooLarge = invalid('file-too-large', MAX_FILE_BYTES);
  if ((await stat(path)).size > MAX_FILE_BYTES) throw tooLarge;
  // A pipe states no size, so the reading itself stops past the limit.
  const bytes = Buffer.concat((await createReadStream(path, { end: MAX_FILE_BYTES }).toArray()) as Buffer[]);
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge;
  return bytes;
}

/** The cells of a .csv, .tsv or .xlsx file. Each warning starts with the file's name. */
export function openTable(path: string, options: TableOptions = {}): Promise<TableFile> {
  return inFile(path, async () => {
    if ((await stat(path)).isDirectory()) throw invalid('is-folder');
    const table = await readTable(await readBytes(path), options);
    return { ...table, warnings: table.warnings.map((warning) => `${path}: ${warning}`) };
  });
}
