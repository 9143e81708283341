import { shown } from '../../reading/cell';
import { guessCodePage } from './code-pages';
import { decode } from './decode';
import { signatureOf } from './table-file';

const SAMPLE_BYTES = 4096;
const DAMAGED = '\ufffd';
const MARKS = Object.entries({
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
  efbbbf: 'utf-8',
});

export interface DecodedText {
  readonly text: string;
  readonly warnings: string[];
}

/** Without a mark, UTF-16 still shows in the zero half of each Latin letter. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(0) + zerosAt(1) <= sample.length / 4) return undefined;
  return zerosAt(0) > zerosAt(1) ? 'utf-16be' : 'utf-16le';
}

/** Text in a legacy code page seldom makes a valid UTF-8 character, while a stray byte spoils only one. */
function isMostlyWhole(text: string): boolean {
  let balance = 0;
  for (let index = 0; index < text.length; index++)
    if (text.charCodeAt(index) > 127) balance += text[index] === DAMAGED ? -1 : 1;
  return balance >= 0;
}

function withDamageNoted(text: string, encoding: string): DecodedText {
  const first = text.indexOf(DAMAGED);
  if (first < 0) return { text, warnings: [] };
  const line = text.slice(0, first).split(/\r\n?|\n/).length;
  const others = text.includes(DAMAGED, first + 1) ? ', as do others after it' : '';
  const warning = `line ${line} has a character that is not ${encoding}. It shows as ${DAMAGED}${others}. If names look wrong, give the right --encoding.`;
  return { text, warnings: [warning] };
}

/** A file's text. A byte-order mark counts before the `given` encoding, and a guess comes last. */
export function textOf(bytes: Uint8Array, given: string | undefined): DecodedText {
  const marked = MARKS.find(([mark]) => signatureOf(bytes).startsWith(mark))?.[1];
  const known = marked ?? given ?? unmarkedUtf16(bytes);
  const text = decode(bytes, known ?? 'utf-8');
  if (known !== undefined || isMostlyWhole(text)) return withDamageNoted(text, known ?? 'utf-8');
  const { encoding, example } = guessCodePage(bytes);
  const warning = `the file is not UTF-8, so its encoding was guessed: ${encoding}, which gives ${shown(example)}. If names look wrong, give the right --encoding, or save the file as CSV UTF-8.`;
  return { text: decode(bytes, encoding), warnings: [warning] };
}
