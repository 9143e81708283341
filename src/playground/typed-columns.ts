// A text file has only text. A column becomes numbers where that can change no meaning; the functions read the rest.
import type { Range } from '../import/cell';

const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;
/** 00123, or more digits than a number keeps. */
const CODE = /^-?0\d|^-?(\d\.?){16}/;
/** Such as 1.250, which in much of the world means 1250. */
const GROUPED = /^-?[1-9]\d{0,2}\.\d{3}$/;

function holdsNumbers(cells: readonly string[], isFirst: boolean): boolean {
  const numbers = cells.filter((cell) => PLAIN_NUMBER.test(cell));
  if (numbers.some((cell) => CODE.test(cell))) return false;
  const decimals = numbers.filter((cell) => cell.includes('.'));
  // The first column names things, and item 1.10 is not item 1.1.
  if (isFirst && decimals.some((cell) => cell.endsWith('0'))) return false;
  const hasCommas = cells.some((cell) => /^-?[\d.]+,\d+$/.test(cell));
  return decimals.length === 0 || (!hasCommas && decimals.some((cell) => !GROUPED.test(cell)));
}

export function withNumbers(records: Range): Range {
  const width = records.reduce((widest, record) => Math.max(widest, record.length), 0);
  const textAt = (record: readonly unknown[], column: number): string => ((record[column] ?? '') as string).trim();
  const numeric = Array.from({ length: width }, (_, column) =>
    holdsNumbers(
      records.map((record) => textAt(record, column)),
      column === 0,
    ),
  );
  return records.map((record) =>
    record.map((cell, column) => (numeric[column] && PLAIN_NUMBER.test(textAt(record, column)) ? Number(cell) : cell)),
  );
}
