import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { canBeCut, readInBatches } from '../../hosts/files/batches';
import { readTable } from '../../hosts/files/read';
import { MAX_FILE_BYTES, type TableFile, type TableOptions } from '../../hosts/files/table-file';
import { failed, InputError, invalid } from '../../model/errors';
import { because, fault } from '../../model/issues';
import { FIRST_PIECE, piecesOf } from './pieces';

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

async function readFile(path: string, options: TableOptions): Promise<TableFile> {
  if ((await stat(path)).isDirectory()) throw invalid('is-folder');
  return readTable(await readBytes(path), options);
}

/** The cells of a .csv, .tsv or .xlsx file. Each warning starts with the file's name. */
export async function openTable(path: string, options: TableOptions = {}): Promise<TableFile> {
  const table = await inFile(path, () => readFile(path, options));
  return { ...table, warnings: table.warnings.map((warning) => `${path}: ${warning}`) };
}

/** The same for a history. A long text file comes in batches, and its warnings are complete only once they are all read. */
export function openInBatches(path: string, options: TableOptions): Promise<TableFile> {
  return inFile(path, async () => {
    const isLong = (await stat(path)).size > FIRST_PIECE && options.sheet === undefined;
    const [start] = isLong ? piecesOf(path) : [];
    return start && canBeCut(start) ? readInBatches(piecesOf(path), options.encoding) : readFile(path, options);
  });
}
