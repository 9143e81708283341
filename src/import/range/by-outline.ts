import { cellOf, type Range, Unreadable } from '../cell';

const MAX_OUTLINES = 256;
const MAX_CELLS = 2000;

type Mark = string | 0 | 1;

/** All that a layout can depend on: a cell's text, or whether it has a number. */
function markOf(raw: unknown): Mark {
  if (typeof raw === 'string') return raw;
  const cell = typeof raw === 'number' && Number.isFinite(raw) ? raw : cellOf(raw);
  if (typeof cell === 'number') return cell === 0 ? 0 : 1;
  return cell instanceof Unreadable ? `\0${cell.description}` : cell;
}

function hashOf(range: Range): number {
  let hash = range.length;
  for (const line of range)
    for (const raw of line) {
      const mark = markOf(raw);
      hash =
        (Math.imul(hash, 31) +
          (typeof mark === 'string' ? mark.length + 64 * (mark.charCodeAt(mark.length - 1) || 1) : mark)) &
        0x3fffffff;
    }
  return hash;
}

function matches(range: Range, outline: readonly (readonly Mark[])[]): boolean {
  if (range.length !== outline.length) return false;
  for (let row = 0; row < range.length; row++) {
    const [line, marks] = [range[row]!, outline[row]!];
    if (line.length !== marks.length) return false;
    for (let column = 0; column < line.length; column++) if (markOf(line[column]) !== marks[column]) return false;
  }
  return true;
}

/** A recalculation changes a range's numbers and seldom its labels, so what follows from the labels is worked out once. */
export function byOutline<Result>(work: (range: Range) => Result): (range: Range) => Result {
  const known = new Map<number, { outline: Mark[][]; result: Result }>();
  return (range) => {
    if (range.length * (range[0]?.length ?? 0) > MAX_CELLS) return work(range);
    const hash = hashOf(range);
    const entry = known.get(hash);
    if (entry && matches(range, entry.outline)) return entry.result;
    if (known.size === MAX_OUTLINES) known.clear();
    const result = work(range);
    known.set(hash, { outline: range.map((line) => Array.from(line, markOf)), result });
    return result;
  };
}
