// Excel gives 25% as 0.25 and 00123 as 123. The pane asks for the formats too, and so reads a cell as the command does.
import { type NumberReading, readingOf } from '../hosts/files/workbook/number-formats';
import type { Workbook } from '../hosts/workbook';
import type { Reference } from '../present/sheets/address';

export interface FormatOptions {
  /** Whether 00123 is read as that text. A plan's formulas see 123, so what is matched to their results must too. */
  readonly codes?: boolean;
}

/** The values of a range, with a percentage as text such as "25%". A date stays a number. */
export async function readFormatted(
  workbook: Workbook,
  at: Reference,
  { codes }: FormatOptions = {},
): Promise<unknown[][]> {
  const values = await workbook.read(at);
  if (!values.some((row) => row.some((cell) => typeof cell === 'number'))) return values;
  const formats = await workbook.numberFormats(at);
  const readings = new Map<string, NumberReading>();
  return values.map((cells, row) =>
    cells.map((cell, column) => {
      if (typeof cell !== 'number') return cell;
      const format = formats[row]![column]!;
      if (!readings.has(format)) readings.set(format, readingOf(format, false));
      const text = readings.get(format)!(cell);
      return typeof text === 'string' && (codes || text.endsWith('%')) ? text : cell;
    }),
  );
}
