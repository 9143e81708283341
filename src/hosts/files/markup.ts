// Many systems export a web page or XML under the name .xls. Excel opens those, but they are no delimited text.
import { InputError } from '../../model/errors';

const SAMPLE_LENGTH = 4096;

/** By how the text opens. The first that fits counts. */
const FORMATS = [
  ['a web archive (MHTML)', /^MIME-Version:/i],
  [
    'a web page (HTML)',
    /^(<!--[^]*?-->\s*|<\?[^>]*>\s*){0,3}<(!doctype html|(html|head|meta|style|body|table|div|h\d|p|br|span|font|center|link|title)[\s/>])/i,
  ],
  ['an Excel 2003 XML spreadsheet', /^<[^]*urn:schemas-microsoft-com:office:spreadsheet/],
  ['an XML file', /^<\?xml\s/],
] as const;

export function refuseMarkup(text: string): void {
  const opening = text.trimStart().slice(0, SAMPLE_LENGTH);
  const [format] = FORMATS.find(([, pattern]) => pattern.test(opening)) ?? [];
  if (format)
    throw new InputError(`this is ${format}, whatever its name says. Open it in Excel, and save it as .xlsx or CSV.`);
}
