import { closeSync, openSync, readSync } from 'node:fs';

/** In bytes. The columns are judged by the first piece. Later ones are small, so that their rows are cheap to collect. */
export const FIRST_PIECE = 2_000_000;
const PIECE = 128_000;

/** A file's bytes, in pieces that end at the ends of lines. */
export function* piecesOf(path: string): Generator<Uint8Array> {
  const file = openSync(path, 'r');
  try {
    let held = Buffer.alloc(0);
    for (let size = FIRST_PIECE; ; size = Math.max(PIECE, held.length)) {
      const bytes = Buffer.concat([held], held.length + size);
      const end = held.length + readSync(file, bytes, held.length, size, null);
      if (end === held.length) break;
      // A carriage return at the very end may be half of a line's end.
      const cut = 1 + Math.max(bytes.lastIndexOf(10, end - 1), end > 1 ? bytes.lastIndexOf(13, end - 2) : -1);
      if (cut > 0) yield bytes.subarray(0, cut);
      held = bytes.subarray(cut, end);
    }
    if (held.length > 0) yield held;
  } finally {
    closeSync(file);
  }
}
