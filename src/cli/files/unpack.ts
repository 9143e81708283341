import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { InputError } from '../../model/errors';
import { MAX_UNPACKED_BYTES, megabytes } from './table-file';

/** Deflate packs at most about a thousandfold, so one such piece unpacks to 16 MB at worst. */
const PIECE_BYTES = 16 * 1024;

function tooLarge(): InputError {
  return new InputError(
    `the workbook unpacks to more than ${megabytes(MAX_UNPACKED_BYTES)}, which is the limit. Save the sheet that you need on its own.`,
  );
}

/** The wanted parts of a zip file. Their sizes are counted as they unpack, since the stated ones may be false. */
export function unpack(zip: Uint8Array, wanted: RegExp): Record<string, Buffer> {
  let stated = 0;
  unzipSync(zip, {
    filter: ({ originalSize }) => {
      if ((stated += originalSize) > MAX_UNPACKED_BYTES) throw tooLarge();
      return false;
    },
  });

  const pieces = new Map<string, Uint8Array[]>();
  let unpacked = 0;
  const reader = new Unzip((part) => {
    if (!wanted.test(part.name)) return;
    pieces.set(part.name, []);
    part.ondata = (error, piece) => {
      if (error) throw error;
      if ((unpacked += piece.length) > MAX_UNPACKED_BYTES) throw tooLarge();
      pieces.get(part.name)!.push(piece);
    };
    part.start();
  });
  reader.register(UnzipInflate);
  for (let start = 0; start < zip.length; start += PIECE_BYTES)
    reader.push(zip.subarray(start, start + PIECE_BYTES), start + PIECE_BYTES >= zip.length);
  return Object.fromEntries([...pieces].map(([name, list]) => [name, Buffer.concat(list)]));
}
