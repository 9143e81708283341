// The table that a planner means by clicking one of its cells.
import type { Range } from '../../import/cell';
import type { Area } from '../sheets/address';

/** From `start`, as far either way as there is no run of `gap` empty lines. */
function span(filled: readonly boolean[], start: number, gap: number): [first: number, count: number] {
  const edge = (step: number): number => {
    let last = start;
    for (let at = start; at >= 0 && at < filled.length && Math.abs(at - last) <= gap; at += step)
      if (filled[at]) last = at;
    return last;
  };
  const first = edge(-1);
  return [first, edge(1) - first + 1];
}

/** An empty column ends a table, but it takes two empty rows, since lists have gaps. Outside a table, all cells count. */
export function tableAround(cells: Range, row: number, column: number): Area {
  const width = cells[0]?.length ?? 0;
  const whole = { row: 0, column: 0, rows: cells.length, columns: width };
  const hasCells = Array.from({ length: width }, (_, index) => cells.some((line) => line[index] !== ''));
  if (!hasCells[column] || !cells[row]) return whole;
  const [left, columns] = span(hasCells, column, 1);
  const filled = cells.map((line) => line.slice(left, left + columns).some((cell) => cell !== ''));
  const [top, rows] = span(filled, row, 2);
  const isTitle = rows < 3 && filled.slice(top + rows).some(Boolean);
  return rows < 2 || isTitle ? whole : { row: top, column: left, rows, columns };
}
