// Many systems export a web page or XML under the name .xls. Excel opens those, but they are no delimited text.
import { invalid } from '../../model/errors';

const SAMPLE_LENGTH = 4096;

/** By how the text opens. The first that fits counts. */
const FORMATS = [
  ['mhtml', /^MIME-Version:/i],
  [
    'html',
    /^(<!--[^]*?-->\s*|<\?[^>]*>\s*){0,3}<(!doctype html|(html|head|meta|style|body|table|div|h\d|p|br|span|font|center|link|title)[\s/>])/i,
  ],
  ['spreadsheetml', /^<[^]*urn:schemas-microsoft-com:office:spreadsheet/],
  ['xml', /^<\?xml\s/],
] as const;

export function refuseMarkup(text: string): void {
  const opening = text.trimStart().slice(0, SAMPLE_LENGTH);
  const [format] = FORMATS.find(([, pattern]) => pattern.test(opening)) ?? [];
  if (format) throw invalid('file-markup', format);
}
