import { countInputsNamed } from '../../import/range/layout';
import { failed, invalid } from '../../model/errors';
import { refuseMarkup } from './markup';
import { type Records, recordsOf } from './records';
import type { TableFile } from './table-file';
import { textOf } from './text';

/** On a tie the earlier wins, since it is the less likely to stand inside a field. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_RECORDS = 200;

const isNumber = (field: string | undefined): boolean => /^\p{Sc}?-?\d+(\.\d+)? ?[%\p{Sc}]?$/u.test(field ?? '');

/** The true delimiter splits most records, and leaves their numbers whole, with either decimal mark. */
function meritOf(delimiter: string, text: string): number {
  try {
    const split = recordsOf(text, delimiter, { limit: SAMPLE_RECORDS }).records.filter((record) => record.length > 1);
    const numbers = split.flat().filter((field) => /^[\p{Sc}\s+-]*\d[\d.,' ]*[%\p{Sc}]?$/u.test(field));
    return split.length + numbers.join('').length;
  } catch (error) {
    // A quotation mark is astray, and reading the file will say where.
    if (failed(error) && text.includes('"')) return meritOf(delimiter, text.replace(/"/g, '')) / 2;
    throw error;
  }
}

function delimiterOf(text: string): string {
  const merits = DELIMITERS.map((delimiter) => meritOf(delimiter, text));
  const best = Math.max(...merits);
  return best > 0 ? DELIMITERS[merits.indexOf(best)]! : ',';
}

/** The number of columns that the records from `first` on should have: as in their header, or as most have. */
function usualWidth(records: readonly string[][], first: number): number {
  const above = records[first - 1]?.filter((field) => field !== '').length ?? 0;
  if (above > 1 || (above === 1 && records[first]!.every(isNumber))) return records[first - 1]!.length;
  const widths = records
    .slice(first, first + SAMPLE_RECORDS)
    .map((record) => record.length)
    .filter((width) => width > 1)
    .sort((a, b) => a - b);
  const common = widths[Math.floor(widths.length / 4)] ?? 1;
  // A header may hold numbers too, such as years.
  const isListOfInputs = countInputsNamed([records[first]!]) === 1;
  return isListOfInputs ? common : Math.max(common, records[first]!.length);
}

/** An unquoted 35,000 or 0,5 in a comma-separated file splits in two, and shifts all that follows it. */
export function refuseSplitNumbers({ records, lines }: Records): void {
  const first = records.findIndex((record) => record.some(isNumber));
  if (first < 0) return;
  const usual = usualWidth(records, first);
  const isPadded = (record: string[]): boolean =>
    record.length === records[first]!.length && record.slice(usual).every((field) => field === '');
  const isSplit = (record: string[]): boolean =>
    record.some(
      (field, at) => /^\p{Sc}?-?[\d.]*\d$/u.test(field) && /^\d[\d.]*(e[+-]?\d+)?\D*$/i.test(record[at + 1] ?? ''),
    );
  const index = records.findIndex(
    (record, row) => row >= first && record.length > usual && !isPadded(record) && isSplit(record),
  );
  if (index < 0) return;
  throw invalid('number-split', lines[index]!, records[index]!.length, usual);
}

/** The records of a file, or of its start, with the delimiter that they show. */
export function splitText(decoded: string): Records & { readonly delimiter: string } {
  // Old Windows programs end a file with Ctrl+Z.
  const whole = decoded.replace(/^\ufeff/, '').replace('\x1a', '');
  if (whole.trim() === '') throw invalid('file-empty');
  if (whole.includes('\0')) throw invalid('file-binary');
  refuseMarkup(whole);
  const [hint = '', declared] = /^"?sep=(.)"?(?=[\r\n])/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const delimiter = declared ?? delimiterOf(text);
  const { records, lines } = recordsOf(text, delimiter);
  if (delimiter === ',') refuseSplitNumbers({ records, lines });
  return { records, lines, delimiter };
}

/** CSV or TSV, whatever its delimiter and encoding. */
export function readDelimited(bytes: Uint8Array, encoding: string | undefined): TableFile {
  const { text, warnings } = textOf(bytes, encoding);
  const { records, lines } = splitText(text);
  return { range: records, locate: ({ row }) => `line ${lines[Math.min(row, records.length)]}`, warnings };
}
