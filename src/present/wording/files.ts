// Why a file cannot be read or written. A sentence that starts in lower case follows the file's name.
import { listOf } from '../../model/text';
import { grouped } from './parts';

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MB`;
const sheetsNamed = (names: readonly string[]): string => listOf(names.map((name) => `"${name}"`));

const MARKUP = {
  mhtml: 'a web archive (MHTML)',
  html: 'a web page (HTML)',
  spreadsheetml: 'an Excel 2003 XML spreadsheet',
  xml: 'an XML file',
} as const;

export const FILES = {
  'is-folder': () => 'this is a folder, not a file.',
  'file-too-large': (limit: number) =>
    `the file is larger than ${megabytes(limit)}, which is the limit. Split it, or remove what is not needed.`,
  'file-too-many-cells': (limit: number, sheet?: string) =>
    `${sheet === undefined ? 'the file' : `the sheet "${sheet}"`} spans more than ${grouped(limit)} cells, which is the limit.`,
  'file-empty': () => 'the file is empty.',
  'file-binary': () => 'this is neither text nor an .xlsx workbook. Save it as .xlsx or CSV.',
  'file-old-office': () => 'this is an .xls file, or has a password. Save it as .xlsx with no password, or as CSV.',
  'file-markup': (format: keyof typeof MARKUP) =>
    `this is ${MARKUP[format]}, whatever its name says. Open it in Excel, and save it as .xlsx or CSV.`,
  'encoding-unknown': (name: string) =>
    `the encoding "${name}" is unknown. Give one such as utf-8, windows-1252, windows-1250, windows-1251 or shift_jis.`,
  'stray-quote': (line: number) => `line ${line} has a quotation mark that is misplaced or never closed.`,
  'number-split': (line: number, columns: number, usual: number) =>
    `line ${line} has ${columns} columns where others have ${usual}. A comma inside a number may have split it; put such numbers in quotes, or write them without the comma.`,
  'sheet-of-text': () => '--sheet is for .xlsx workbooks, and this is a text file.',

  'zip-not-workbook': () => 'this is a zip file, but no .xlsx workbook. Save it as .xlsx or CSV.',
  'workbook-damaged': () => 'the workbook is damaged or incomplete. Open it in Excel and save it again.',
  'workbook-empty': () => 'the workbook is empty.',
  'workbook-too-large': (limit: number) =>
    `the workbook unpacks to more than ${megabytes(limit)}, which is the limit. Save the sheet that you need on its own.`,
  'workbook-padded': (part: string, bytes: number) =>
    `the workbook is padded: its part ${part} unpacks to ${megabytes(bytes)}, far more than its cells need. Copy the cells that you need into a new workbook.`,
  'no-such-sheet': (wanted: string, sheets: readonly string[]) =>
    `there is no sheet "${wanted}". The workbook has ${sheetsNamed(sheets)}.`,
  'several-input-sheets': (sheets: readonly string[]) =>
    `${sheetsNamed(sheets)} each hold inputs. Choose one with --sheet.`,
  'browser-cannot-read': () => 'the browser could not read it. Is it a folder?',
  'playground-too-many-cells': (limit: number) =>
    `it has more than ${grouped(limit)} cells, which is the playground's limit. The sscm command takes larger files.`,

  'output-ending': (path: string) => `The output is "${path}"; its name must end in .csv or .xlsx.`,
  'output-and-json': () => '--json prints to standard output, and -o writes .csv or .xlsx. Give one of them.',
  'output-is-folder': (path: string) => `${path} is a folder. Give the name of a file.`,
  'output-exists': (path: string) => `${path} exists already. Choose another name, or pass --force to overwrite it.`,
  'output-is-input': (output: string, input: string) =>
    `The output ${output} would overwrite the input${input === output ? '' : ` ${input}`}, which even --force does not allow. Choose another name.`,
  'texts-cut': (count: number, first: string, limit: number) =>
    `${count === 1 ? `The text in ${first} was` : `${count} texts, the first in ${first}, were`} cut to the ${grouped(limit)} characters that a cell holds.`,
};
