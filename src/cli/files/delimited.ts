import { CsvError, parse } from 'csv-parse/sync';
import { decode } from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { countInputsNamed } from '../../reading/layout';
import { InputError } from '../../model/errors';
import { MAX_FILE_CELLS, type TableFile } from './table-file';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_RECORDS = 200;
const SAMPLE_BYTES = 4096;
const OPTIONS = { relax_column_count: true, relax_quotes: true, record_delimiter: ['\r\n', '\n', '\r'] };

function encodingOf(bytes: Buffer): string {
  const mark = bytes.subarray(0, 4).toString('hex');
  if (mark === 'fffe0000' || mark === '0000feff') return 'utf32';
  // Without a mark, UTF-16 still shows in the zero half of each Latin letter.
  const zeros = bytes.subarray(0, SAMPLE_BYTES).filter((byte) => byte === 0).length;
  if (/^(fffe|feff)/.test(mark) || zeros > Math.min(bytes.length, SAMPLE_BYTES) / 4) return 'utf16';
  return isUtf8(bytes) ? 'utf8' : 'windows1252';
}

/** The delimiter under which most labels make sense. */
function delimiterOf(text: string): string {
  const sample = text
    .split(/\r\n?|\n/, 20 * SAMPLE_RECORDS)
    .filter((line) => /\p{L}/u.test(line))
    .slice(0, SAMPLE_RECORDS);
  const scores = DELIMITERS.map((delimiter) =>
    countInputsNamed(
      sample.filter((line) => line.includes(delimiter)).map((line) => line.replace(/"/g, '').split(delimiter, 1000)),
    ),
  );
  return DELIMITERS[scores.indexOf(Math.max(...scores))]!;
}

/** An unquoted 35,000 or 0,5 in a comma-separated file splits in two, and shifts all that follows it. */
function refuseSplitNumbers(records: readonly string[][], lines: readonly number[]): void {
  const first = records.findIndex((record) => countInputsNamed([record]) > 0);
  const widths = records
    .slice(0, first + SAMPLE_RECORDS)
    .map((record) => record.length)
    .filter((width) => width > 1)
    .sort((a, b) => a - b);
  const isHeader = countInputsNamed([records[first] ?? []]) > 1;
  const usual = isHeader ? records[first]!.length : (widths[Math.floor(widths.length / 4)] ?? 0);
  records.forEach((record, index) => {
    if (index < first || record.length <= usual) return;
    const split = record.findIndex((field, at) => /^\p{Sc}?-?\d+$/u.test(field) && /^\d/.test(record[at + 1] ?? ''));
    if (
      split < 0 ||
      (isHeader && record.slice(usual).every((field) => field === '') && record.length === records[first + 1]?.length)
    )
      return;
    throw new InputError(
      `line ${lines[index]} has ${record.length} columns where others have ${usual}. A comma inside a number may have split it; put such numbers in quotes, or write them without the comma.`,
    );
  });
}

/** CSV or TSV, in UTF-8, UTF-16 or Windows-1252. */
export function readDelimited(bytes: Buffer): TableFile {
  // Old Windows programs end a file with Ctrl+Z.
  const decoded = decode(bytes, encodingOf(bytes)).replace('\x1a', '');
  if (decoded.trim() === '') throw new InputError('the file is empty.');
  if (decoded.includes('\0'))
    throw new InputError('this is neither text nor an .xlsx workbook. Save it as .xlsx or CSV.');
  const [hint = '', declared] = /^"?sep=(.)"?(?=[\r\n])/i.exec(decoded) ?? [];
  const text = decoded.slice(hint.length);
  const delimiter = declared ?? delimiterOf(text);

  const lines: number[] = [];
  let cells = 0;
  let nextLine = 1;
  const count = (record: string[]): string[] => {
    if ((cells += record.length) > MAX_FILE_CELLS)
      throw new InputError(
        `the file has more than ${MAX_FILE_CELLS.toLocaleString('en-US')} cells, which is the limit.`,
      );
    lines.push(nextLine);
    nextLine += record.reduce((breaks, field) => breaks + (field.match(/\r\n?|\n/g)?.length ?? 0), 1);
    return record;
  };
  try {
    const records = parse(text, { ...OPTIONS, ltrim: delimiter !== '\t', delimiter, on_record: count });
    if (delimiter === ',') refuseSplitNumbers(records, lines);
    return { range: records, locate: ({ row }) => `line ${lines[row] ?? nextLine}` };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError(`line ${nextLine} has a quotation mark that is misplaced or never closed.`);
  }
}
