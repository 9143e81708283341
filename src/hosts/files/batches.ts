// A text file that is too long to hold, read a piece at a time.
import type { Locate, Range } from '../../import/cell';
import { attempt, failed, PlanningError } from '../../model/errors';
import { refuseSplitNumbers, splitText } from './delimited';
import { type Records, recordsOf } from './records';
import { OLD_OFFICE, signatureOf, type TableFile, ZIP } from './table-file';
import { textOf, unmarkedUtf16 } from './text';

/** A piece may end inside a quoted field, and is then tried again with the next. Beyond this, the fault is the file's. */
const MAX_PIECE = 8_000_000;
/** The first records show how many columns the others should have. */
const JUDGED_RECORDS = 200;

/** Whether a file can be cut at the bytes of its line ends. A workbook cannot, nor can UTF-16 or UTF-32 text. */
export function canBeCut(start: Uint8Array): boolean {
  return (
    ![ZIP, OLD_OFFICE, 'fffe', 'feff', '0000feff'].some((mark) => signatureOf(start).startsWith(mark)) &&
    !unmarkedUtf16(start)
  );
}

/** `pieces` are the file's bytes, cut at the ends of lines. */
export function readInBatches(pieces: Iterator<Uint8Array>, given: string | undefined): TableFile {
  const warnings: TableFile['warnings'] = [];
  let [encoding, rows, firstLine] = [given, 0, 1];
  const next = <Split extends Records>(split: (text: string) => Split): Split | undefined => {
    let [text, failure]: [string, PlanningError?] = [''];
    for (let piece = pieces.next(); !piece.done && text.length < MAX_PIECE; piece = pieces.next()) {
      const decoded = textOf(piece.value, encoding, firstLine);
      if (warnings.length === 0) warnings.push(...decoded.warnings);
      encoding = decoded.encoding ?? encoding;
      const records = attempt(() => split((text += decoded.text)));
      if (!failed(records)) return records;
      failure = records;
    }
    if (failure) throw failure;
    return undefined;
  };

  const head = next(splitText)!;
  const { delimiter } = head;
  const first = { records: head.records.slice(0, JUDGED_RECORDS), lines: head.lines.slice(0, JUDGED_RECORDS) };
  /** Where a record has taken more than one line: the next row, and its line. */
  const jumps: (readonly [row: number, line: number])[] = [[0, 1]];
  const taken = ({ records, lines }: Records): Range => {
    lines.forEach((line, at) => at > 0 && line !== lines[at - 1]! + 1 && jumps.push([rows + at, line]));
    [rows, firstLine] = [rows + records.length, lines[records.length]!];
    return records;
  };
  function* rest(): Generator<Range> {
    const split = (text: string): Records =>
      recordsOf(text.replace('\x1a', ''), delimiter, { firstLine, keeps: false });
    for (let batch = next(split); batch; batch = next(split)) {
      if (delimiter === ',')
        refuseSplitNumbers({ records: first.records.concat(batch.records), lines: first.lines.concat(batch.lines) });
      yield taken(batch);
    }
  }
  const locate: Locate = ({ row }) => {
    const [from, line] = jumps.filter(([at]) => at <= row).pop()!;
    return `line ${line + row - from}`;
  };
  return { range: taken(head), rest: rest(), locate, warnings };
}
