import { type Area, parseRange } from '../../present/sheets/address';
import type { Block, Content } from '../../present/sheets/description';
import { CELLS_PER_WRITE, halves, matrixOf, rangeOver, type Write, tiles } from './pieces';

/** At six bytes a character, the most that JSON takes, this is still below the 5 MB that Excel on the web allows. */
const CHARACTERS_PER_WRITE = 500_000;

/** Excel turns text that looks like a formula, number, date or TRUE into one, unless an apostrophe leads. */
function entryOf(content: Content | undefined): string | number | boolean | null {
  if (content === undefined || content === null) return null;
  if (typeof content === 'object') return content.formula;
  return typeof content === 'string' && /^\P{L}|\d|^(true|false)$/iu.test(content) ? `'${content}` : content;
}

function blockSteps({ at, rows }: Block): Write[] {
  const { row, column } = parseRange(at);
  const stepsFor = (area: Area): Write[] => {
    const entries = matrixOf(area, (down, right) => entryOf(rows[down - row]?.[right - column]));
    const cells = area.rows * area.columns;
    const share = Math.max(cells / CELLS_PER_WRITE, JSON.stringify(entries).length / CHARACTERS_PER_WRITE);
    if (share > 1 && cells > 1) return halves(area).flatMap(stepsFor);
    return [{ share, draw: (sheet) => (rangeOver(sheet, area).formulas = entries) }];
  };
  const columns = rows.reduce((widest, line) => Math.max(widest, line.length), 1);
  return tiles({ row, column, rows: rows.length, columns }, CELLS_PER_WRITE).flatMap(stepsFor);
}

export function contentSteps(blocks: readonly Block[]): Write[] {
  return blocks.flatMap(blockSteps);
}
