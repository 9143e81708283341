// A table of values whose last column is notes, laid out so that it can be printed.
import { NOTHING_TO_NOTE } from '../../wording';
import { parseRange } from '../address';
import type { Content } from '../description';
import { offset, type Sheet } from '../sheet';

const sentencesOf = (text: string): string[] => text.match(/\S.*?(?:[.?](?= [A-Z])|$)/g) ?? [];

const LINE_HEIGHT = 12;
const NARROW = 12;
/** How many characters of fine print fit in one unit of a column's width. */
const CHARACTERS = 1.15;

/** The notes wrap over `noteColumns`. What every row says is said once, in the row below the table. */
export function writeWithNotes(
  sheet: Sheet,
  at: string,
  [header = [], ...rows]: Content[][],
  noteColumns: number,
): void {
  const last = header.length - 1;
  const notes = rows.map((row) => (row[last] === NOTHING_TO_NOTE ? [] : sentencesOf(row[last] as string)));
  const common = (notes[0] ?? []).filter((sentence) => notes.every((others) => others.includes(sentence)));
  sheet.write(
    at,
    [header, ...rows].map((row) => row.slice(0, last)),
  );
  const first = parseRange(at).column + last;
  const width = sheet.columnWidths.slice(first, first + noteColumns).reduce((sum, each) => sum + each);
  const owns = notes.map((sentences) => sentences.filter((sentence) => !common.includes(sentence)).join(' '));
  // A wide, empty column would only shrink the print.
  if (!owns.some(Boolean)) sheet.columnWidths[first] = Math.min(sheet.columnWidths[first]!, NARROW);
  else sheet.put(offset(at, 0, last), header[last]!);
  owns.forEach((own, row) => {
    const height = 3 + LINE_HEIGHT * Math.ceil(own.length / (CHARACTERS * width));
    if (own) sheet.paragraph(offset(at, row + 1, last, 1, noteColumns), own, height, 'fine', 'indented');
  });
  if (common.length > 0) sheet.put(offset(at, rows.length + 1, 0), `Notes on every row: ${common.join(' ')}`, 'note');
}
