// fflate finds a zip file's entries either to unpack each whole, which a long sheet has no room for, or by scanning
// for signatures, which packed data can hold by chance. So the directory is read here, and fflate only inflates.
import { Inflate } from 'fflate';

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;
const STORED = 0;
/** Deflate packs at most about a thousandfold, so one such piece unpacks to 16 MB at worst. */
const PIECE_BYTES = 16 * 1024;

export interface ZipEntry {
  readonly name: string;
  /** Unpacked. */
  readonly size: number;
  readonly stored: boolean;
  readonly data: Uint8Array;
}

/** The offsets are those of PKWARE's APPNOTE, section 4.3. A damaged file throws. */
export function entriesOf(zip: Uint8Array): ZipEntry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);

  let end = zip.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  const end64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u32(end - 12) : undefined;
  let next = end64 === undefined ? u32(end + 16) : u32(end64 + 48);
  const entries: ZipEntry[] = [];
  for (let left = end64 === undefined ? u16(end + 10) : u32(end64 + 32); left > 0; left--) {
    const at = next;
    let extra = at + 46 + u16(at + 28);
    const name = new TextDecoder().decode(zip.subarray(at + 46, extra)).replace(/\\/g, '/');
    next = extra + u16(at + 30) + u16(at + 32);
    while (extra < next && u16(extra) !== ZIP64_FIELD) extra += 4 + u16(extra + 2);
    let wide = 0;
    const [size = 0, packed = 0, header = 0] = [24, 20, 42].map((field) =>
      u32(at + field) === IN_ZIP64 ? u32(extra + 4 + 8 * wide++) : u32(at + field),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    entries.push({ name, size, stored: u16(at + 10) === STORED, data: zip.subarray(start, start + packed) });
  }
  return entries;
}

/** An entry's bytes, a piece at a time, and no more of them than it states. */
export function* unpack({ name, size, stored, data }: ZipEntry): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((piece) => ready.push(piece));
  let unpacked = 0;
  for (let start = 0; start < data.length; start += PIECE_BYTES) {
    const packed = data.subarray(start, start + PIECE_BYTES);
    if (stored) ready.push(packed);
    else inflate.push(packed, start + PIECE_BYTES >= data.length);
    for (const piece of ready.splice(0)) {
      if ((unpacked += piece.length) > size) throw new Error(`${name} is larger than it states.`);
      yield piece;
    }
  }
}
