import { invalid } from '../../model/errors';

/** The upper halves of the code pages in which Excel saves "CSV (MS-DOS)". TextDecoder lacks them. */
// prettier-ignore
const DOS_PAGES = new Map([
  ['cp437', 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0'],
  ['cp850', 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0'],
  ['cp852', 'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0'],
]);

/** TextDecoder goes by the names of the web. People also write those of Windows and Python. */
function standardName(encoding: string): string {
  return encoding
    .trim()
    .toLowerCase()
    .replace(/_/g, '-')
    .replace(/^(?:cp|win|windows)?-?(125\d|874)$/, 'windows-$1')
    .replace(/^(?:cp|ibm)?-?(437|85[02]|866)$/, 'cp$1')
    .replace(/^utf-?(8|16|32)-?(le|be)?(-sig)?$/, 'utf-$1$2')
    .replace(/^latin-/, 'latin')
    .replace(/^(cp)?932$/, 'shift_jis')
    .replace(/^(cp)?936$/, 'gbk')
    .replace(/^(cp)?949$/, 'euc-kr')
    .replace(/^(cp)?950$/, 'big5')
    .replace(/^mac-?roman$/, 'macintosh');
}

function fromUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const code = view.getUint32(4 * index, littleEndian);
    return String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }).join('');
}

function fromDos(bytes: Uint8Array, upperHalf: string): string {
  const codes = new Uint16Array(bytes).map((byte) => (byte < 128 ? byte : upperHalf.charCodeAt(byte - 128)));
  return decode(new Uint8Array(codes.buffer), 'utf-16le');
}

function decoderFor(name: string, asGiven: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(name);
  } catch {
    throw invalid('encoding-unknown', asGiven);
  }
}

/** A byte that the encoding does not allow becomes U+FFFD. */
export function decode(bytes: Uint8Array, encoding: string): string {
  const name = standardName(encoding);
  const upperHalf = DOS_PAGES.get(name);
  if (upperHalf) return fromDos(bytes, upperHalf);
  if (/^utf-32/.test(name)) return fromUtf32(bytes, name !== 'utf-32be');
  const decoder = decoderFor(name, encoding);
  if (decoder.encoding !== 'windows-1252') return decoder.decode(bytes);
  // Unless it streams, Node takes this page for Latin-1, and loses the euro sign.
  return decoder.decode(bytes, { stream: true });
}
