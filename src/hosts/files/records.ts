import { invalid } from '../../model/errors';
import { limitCells } from './table-file';

export interface Records {
  readonly records: string[][];
  /** The line on which each record starts, and then the line after the last. */
  readonly lines: number[];
}

const MAX_SHARED_FIELDS = 200_000;
/** A field that starts with a higher code starts with no quotation mark, space or tab. */
const QUOTE = 34;

/** A long history repeats its dates and names, so equal fields share one string. */
function sharing(): (field: string) => string {
  const seen = new Map<string, string>();
  return (field) => {
    const known = seen.get(field);
    if (known === undefined && seen.size < MAX_SHARED_FIELDS) seen.set(field, field);
    return known ?? field;
  };
}

/** The place of the quotation mark that closes the one at `opening`, or -1. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function fieldEnd(text: string, start: number, delimiter: number): number {
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === delimiter || code === 10 || code === 13) return at;
  }
  return Math.max(start, text.length);
}

export interface SplitOptions {
  /** The most records to split off. */
  readonly limit?: number;
  readonly firstLine?: number;
  /** False where the records are read once and let go, so that saving memory is not worth its time. */
  readonly keeps?: boolean;
}

/** Splits text as RFC 4180 does. It also takes any line ending, spaces before a field, and quotation marks inside one. */
export function recordsOf(
  text: string,
  delimiter: string,
  { limit = Infinity, firstLine = 1, keeps = true }: SplitOptions = {},
): Records {
  const records: string[][] = [];
  const lines = [firstLine];
  const shared = sharing();
  const stop = delimiter.charCodeAt(0);
  let at = 0;
  let line = firstLine;
  let cells = 0;

  const toFieldEnd = (): string => {
    const start = at;
    at = fieldEnd(text, start, stop);
    return text.slice(start, at);
  };
  const nextField = (): string => {
    if (text.charCodeAt(at) > QUOTE) return toFieldEnd();
    while (text[at] !== delimiter && (text[at] === ' ' || text[at] === '\t')) at++;
    if (text[at] !== '"') return toFieldEnd();
    const closing = closingQuote(text, at);
    if (closing < 0) throw invalid('stray-quote', line);
    const quoted = text.slice(at + 1, closing).replace(/""/g, '"');
    const breaks = quoted.match(/\r\n?|\n/g)?.length ?? 0;
    at = closing + 1;
    const rest = toFieldEnd();
    // Two stray marks would otherwise swallow the rows between them.
    if (breaks > 0 && rest.trim() !== '') throw invalid('stray-quote', line);
    line += breaks;
    return rest.trim() === '' ? quoted : `"${quoted}"${rest}`;
  };

  while (at < text.length && records.length < limit) {
    const record: string[] = [];
    do {
      record.push(keeps ? shared(nextField()) : nextField());
      limitCells(++cells);
    } while (text.charCodeAt(at++) === stop);
    if (text[at - 1] === '\r' && text[at] === '\n') at++;
    // A copy has no spare room, which over a million rows would outweigh the cells.
    records.push(keeps ? record.slice() : record);
    lines.push(++line);
  }
  return { records, lines };
}
