// A table that the pane wrote, as the user has left it: sorted, with columns moved or added, and typed in.
import type { Area } from '../../sheets/address';
import type { Content } from '../../sheets/description';
import { MARK_LENGTH, markOf } from './marks';

/** What the workbook keeps about such a table. */
export interface Kept {
  /** Our columns' ids and headings. The first column holds the rows' keys. */
  readonly columns: readonly (readonly [id: string, heading: string])[];
  /** For each row, its key and the marks of its cells in the order of the columns. */
  readonly rows: readonly (readonly [key: string, marks: string])[];
}

type Cells = readonly (readonly Content[])[];

export interface Header {
  readonly row: number;
  /** Our columns' places on the sheet, by their ids. */
  readonly places: ReadonlyMap<string, number>;
}

export interface Found extends Header {
  /** The whole sheet, from A1. */
  readonly cells: Cells;
  /** The header and the rows, with the user's own columns among and beside ours. */
  readonly area: Area;
}

/** Something that the user typed. */
export interface Edit {
  readonly key: string;
  /** Of our column. Absent in a column of the user's own. */
  readonly id?: string;
  readonly heading: string;
  readonly content: Content;
  readonly row: number;
  /** Absent for a whole row that the user added, whose cells are then joined as text. */
  readonly column?: number;
  readonly numberFormat?: string;
}

export const isInOwnColumn = ({ id, column }: Edit): boolean => id === undefined && column !== undefined;

/** The header is looked for in so many rows. */
export const TOP_ROWS = 100;

/** Undefined where the column of keys is gone. */
export function headerIn(cells: readonly (readonly unknown[])[], { columns }: Kept): Header | undefined {
  const candidates = cells.slice(0, TOP_ROWS).flatMap((line, row) => {
    const places = new Map(
      columns.flatMap(([id, heading]) => (line.includes(heading) ? [[id, line.indexOf(heading)] as const] : [])),
    );
    return places.has(columns[0]![0]) && places.size > 1 ? { row, places } : [];
  });
  return candidates.sort((a, b) => b.places.size - a.places.size)[0];
}

export const textIn = (content: Content | undefined): string =>
  typeof content === 'object' ? (content?.formula ?? '') : String(content ?? '');

export const isFilled = (content: Content | undefined): boolean => content !== null && content !== undefined;

export function findKept(cells: Cells, kept: Kept): Found | undefined {
  const header = headerIn(cells, kept);
  if (!header) return undefined;
  const ours = [...header.places.values()];
  const unseen = new Set(kept.rows.map(([key]) => key));
  const keyColumn = header.places.get(kept.columns[0]![0])!;
  let last = header.row;
  for (let row = header.row + 1; row < cells.length; row++) {
    const adjoins = row === last + 1 && ours.some((column) => isFilled(cells[row]![column]));
    if (unseen.delete(textIn(cells[row]![keyColumn])) || adjoins) last = row;
  }
  const lines = cells.slice(header.row, last + 1);
  const isUsed = (column: number): boolean => lines.some((line) => isFilled(line[column]));
  let [left, right] = [Math.min(...ours), Math.max(...ours)];
  while (isUsed(left - 1)) left--;
  while (isUsed(right + 1)) right++;
  return { ...header, cells, area: { row: header.row, column: left, rows: lines.length, columns: right - left + 1 } };
}

export function columnsOf({ column, columns }: Area): number[] {
  return Array.from({ length: columns }, (_, right) => column + right);
}

export function editsIn({ cells, area, places }: Found, kept: Kept): Edit[] {
  const unseen = new Map(kept.rows);
  const ours = new Map(kept.columns.map(([id], order) => [places.get(id), { id, order }]));
  const keyColumn = places.get(kept.columns[0]![0])!;
  const columns = columnsOf(area);
  const edits: Edit[] = [];
  for (let row = area.row + 1; row < area.row + area.rows; row++) {
    const line = cells[row]!;
    const key = textIn(line[keyColumn]);
    const marks = unseen.get(key);
    unseen.delete(key);
    if (marks === undefined) {
      const filled = columns.filter((column) => isFilled(line[column]));
      const content = filled.map((column) => `${textIn(cells[area.row]![column])}: ${textIn(line[column])}`).join('; ');
      if (filled.length > 0) edits.push({ key, heading: 'A row of your own', content, row });
      continue;
    }
    for (const column of columns) {
      const [own, content = null] = [ours.get(column), line[column]];
      const isTyped = own ? !marks.startsWith(markOf(content), own.order * MARK_LENGTH) : content !== null;
      if (isTyped) edits.push({ key, id: own?.id, heading: textIn(cells[area.row]![column]), content, row, column });
    }
  }
  return edits;
}
