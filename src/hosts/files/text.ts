import { quote } from '../../present/wording/parts';
import { guessCodePage } from './code-pages';
import { decode } from './decode';
import { signatureOf } from './table-file';

const SAMPLE_BYTES = 4096;
const MAX_STRAYS = 100_000;
const REMEDY = 'If names look wrong, give the right --encoding, or save the file as CSV UTF-8.';
const DAMAGED = '\ufffd';
const MARKS = Object.entries({
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
  efbbbf: 'utf-8',
});

export interface DecodedText {
  /** Where the bytes have shown it, so that the rest of a file can follow. */
  readonly encoding?: string;
  readonly text: string;
  readonly warnings: string[];
}

/** Without a mark, UTF-16 still shows in the zero half of each Latin letter. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(0) + zerosAt(1) <= sample.length / 4) return undefined;
  return zerosAt(0) > zerosAt(1) ? 'utf-16be' : 'utf-16le';
}

/** Where the bytes are no UTF-8, or undefined if that is so more often than not, as it is in a legacy code page. */
function strayBytes(bytes: Uint8Array): number[] | undefined {
  const strays: number[] = [];
  let whole = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at]!;
    if (lead < 0x80) continue;
    const wanted = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let found = 0;
    while (found < wanted && bytes[at + found + 1]! >> 6 === 0b10) found++;
    if (lead >= 0xc2 && lead <= 0xf4 && found === wanted) {
      whole++;
      at += found;
    } else if (strays.push(at) > MAX_STRAYS) return undefined;
  }
  return strays.length > whole ? undefined : strays;
}

const lineAfter = (text: string, firstLine: number): number => firstLine - 1 + text.split(/\r\n?|\n/).length;

/** A stray byte was most likely pasted from a Western file. */
function mendedUtf8(bytes: Uint8Array, strays: readonly number[], firstLine: number): DecodedText {
  const runs = [-1, ...strays].map((before, index) => decode(bytes.subarray(before + 1, strays[index]), 'utf-8'));
  const guesses = decode(
    Uint8Array.from(strays, (at) => bytes[at]!),
    'windows-1252',
  );
  const text = runs.map((run, index) => run + guesses.charAt(index)).join('');
  if (strays.length === 0) return { text, warnings: [] };
  const others = strays.length > 1 ? `, and so were ${strays.length - 1} more` : '';
  const warning = `line ${lineAfter(runs[0]!, firstLine)} has a byte that is not UTF-8. It was guessed to be ${quote(guesses.charAt(0))}${others}.`;
  return { text, warnings: [warning] };
}

function inEncoding(bytes: Uint8Array, encoding: string, firstLine: number): DecodedText {
  const text = decode(bytes, encoding);
  const damage = text.indexOf(DAMAGED);
  if (damage < 0) return { text, warnings: [] };
  const warning = `line ${lineAfter(text.slice(0, damage), firstLine)} has a character that is not ${encoding}, and shows as ${DAMAGED}. ${REMEDY}`;
  return { text, warnings: [warning] };
}

/** A file's text. A byte-order mark counts before the `given` encoding, and a guess comes last. */
export function textOf(bytes: Uint8Array, given: string | undefined, firstLine: number = 1): DecodedText {
  const marked = MARKS.find(([mark]) => signatureOf(bytes).startsWith(mark))?.[1];
  const known = marked ?? given ?? unmarkedUtf16(bytes);
  if (known === undefined || marked === 'utf-8') {
    const text = decode(bytes, 'utf-8');
    // Plain ASCII, with a byte for each character, shows no encoding.
    if (!text.includes(DAMAGED))
      return { encoding: text.length < bytes.length ? 'utf-8' : undefined, text, warnings: [] };
    const strays = strayBytes(bytes);
    if (strays) return { encoding: 'utf-8', ...mendedUtf8(bytes, strays, firstLine) };
  }
  if (known !== undefined) return inEncoding(bytes, known, firstLine);
  const { encoding, example } = guessCodePage(bytes);
  const warning = `the file is not UTF-8, so its encoding was guessed: ${encoding}, which gives ${quote(example)}. ${REMEDY}`;
  return { encoding, text: decode(bytes, encoding), warnings: [warning] };
}
