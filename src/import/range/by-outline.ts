import { cellOf, type Range, Unreadable } from '../cell';

const MAX_OUTLINES = 256;
const MAX_CELLS = 2000;

type CellOutline = string | 0 | 1;

/** All that a layout can depend on: a cell's text, or whether it has a number. */
function outlineOf(raw: unknown): CellOutline {
  if (typeof raw === 'string') return raw;
  const cell = typeof raw === 'number' && Number.isFinite(raw) ? raw : cellOf(raw);
  if (typeof cell === 'number') return cell === 0 ? 0 : 1;
  return cell instanceof Unreadable ? `\0${cell.description}` : cell;
}

function hashOf(range: Range): number {
  let hash = range.length;
  for (const line of range)
    for (const raw of line) {
      const cell = outlineOf(raw);
      hash =
        (Math.imul(hash, 31) +
          (typeof cell === 'string' ? cell.length + 64 * (cell.charCodeAt(cell.length - 1) || 1) : cell)) &
        0x3fffffff;
    }
  return hash;
}

function matches(range: Range, outline: readonly (readonly CellOutline[])[]): boolean {
  if (range.length !== outline.length) return false;
  for (let row = 0; row < range.length; row++) {
    const [line, known] = [range[row]!, outline[row]!];
    if (line.length !== known.length) return false;
    for (let column = 0; column < line.length; column++) if (outlineOf(line[column]) !== known[column]) return false;
  }
  return true;
}

/** A recalculation changes a range's numbers and seldom its labels, so what follows from the labels is worked out once. */
export function byOutline<Result>(work: (range: Range) => Result): (range: Range) => Result {
  const known = new Map<number, { outline: CellOutline[][]; result: Result }>();
  return (range) => {
    if (range.length * (range[0]?.length ?? 0) > MAX_CELLS) return work(range);
    const hash = hashOf(range);
    const entry = known.get(hash);
    if (entry && matches(range, entry.outline)) return entry.result;
    if (known.size === MAX_OUTLINES) known.clear();
    const result = work(range);
    known.set(hash, { outline: range.map((line) => Array.from(line, outlineOf)), result });
    return result;
  };
}
