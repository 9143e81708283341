import { limitCellsIn } from '../../import/cell';
import { type Area, parseRange, type Reference } from '../../present/sheets/address';
import type { Content } from '../../present/sheets/description';
import { Refusal } from './errors';
import { halves, rangeOver, tiles } from './pieces';
import type { Session } from './session';

/** So many numbers fill a quarter of the 5 MB that Excel on the web allows in a response. */
const CELLS_PER_READ = 50_000;

/** Reads a range in parts. Long texts cannot be foreseen, so a part that proves too large is halved. */
export async function readCells(
  session: Session,
  { sheet, range }: Reference,
  property: 'values' | 'formulas' | 'numberFormat',
): Promise<unknown[][]> {
  const whole = parseRange(range);
  limitCellsIn(whole.rows * whole.columns);
  const values = Array.from({ length: whole.rows }, (): unknown[] => []);
  const unread = tiles(whole, CELLS_PER_READ);
  const read = (area: Area): Promise<unknown[][]> =>
    session.run(async (context) => {
      const part = rangeOver(context.workbook.worksheets.getItem(sheet), area).load(property);
      await context.sync();
      return part[property] as unknown[][];
    });
  for (let area = unread.shift(); area; area = unread.shift()) {
    try {
      for (const [down, line] of (await read(area)).entries()) values[area.row - whole.row + down]!.push(...line);
    } catch (error) {
      const tooLarge = error instanceof Refusal && error.code === 'ResponsePayloadSizeLimitExceeded';
      if (!tooLarge || area.rows * area.columns === 1) throw error;
      unread.unshift(...halves(area));
    }
  }
  return values;
}

/** Text can begin with "=" too. It is told from a formula by being equal to the cell's value. */
export async function readContents(session: Session, reference: Reference): Promise<Content[][]> {
  const entries = await readCells(session, reference, 'formulas');
  const values = await readCells(session, reference, 'values');
  return entries.map((line, row) =>
    line.map((entry, column) => {
      const isFormula = typeof entry === 'string' && entry.startsWith('=') && entry !== values[row]![column];
      return isFormula ? { formula: entry } : entry === '' ? null : (entry as Content);
    }),
  );
}
