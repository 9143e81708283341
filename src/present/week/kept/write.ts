// Writes a table over its earlier self. Its columns stay where the user has put them, and their cells follow their rows.
import { groupedBy } from '../../../import/history/names';
import { invalid } from '../../../model/errors';
import { type Area, cellAddress, rangeAddress } from '../../sheets/address';
import type { Block, Content, Format, SheetChange } from '../../sheets/description';
import type { StyleName } from '../../sheets/styles';
import { columnsOf, type Edit, type Found, isFilled, type Kept } from './find';
import { markOf } from './marks';

export interface KeptColumn<Row> {
  readonly id: string;
  readonly heading: string;
  readonly width: number;
  /** A column with none holds text. */
  readonly numberFormat?: string;
  readonly style?: StyleName;
  /** A column with nothing to show is not added, and is emptied where a sheet has it. */
  readonly shown: boolean;
  /** `cell` gives the address of another column's cell in the same row. */
  readonly content: (row: Row, cell: (id: string) => string) => Content;
}

export interface KeptTable<Row> {
  /** In the order that a new sheet gives them. */
  readonly columns: readonly KeptColumn<Row>[];
  /** The id of the column whose text tells the rows apart. */
  readonly key: string;
  readonly keyOf: (row: Row) => string;
  readonly rows: readonly Row[];
}

export interface Written {
  readonly blocks: Block[];
  readonly formats: Format[];
  readonly widths: Record<number, number>;
  readonly erased?: string;
  /** With its header. */
  readonly range: string;
  readonly kept: Kept;
  /** A column's cells under its header. */
  readonly bodyOf: (id: string) => string;
}

/** Where the header of a new table starts. */
export const FIRST_CELL = { row: 3, column: 1 } as const;

/** As copying or sorting does, it moves the references whose row has no dollar sign. */
export function movedDown(content: Content, rows: number): Content {
  if (content === null || typeof content !== 'object') return content;
  const parts = /"[^"]*"|'[^']*'|\[[^\]]*\]|(^|[^\w.$])(\$?[A-Z]{1,3})(\d+)(?![\w.(![])/g;
  const moved = (whole: string, before: string, letters?: string, row?: string): string =>
    letters ? `${before}${Number(row) + rows < 1 ? '#REF!' : letters + (Number(row) + rows)}` : whole;
  return { formula: content.formula.replace(parts, moved) };
}

function refuseToCover({ cells, area: old }: Found, area: Area, sheet: string): void {
  for (let row = area.row; row < Math.min(cells.length, area.row + area.rows); row++)
    for (const column of columnsOf(area)) {
      const isNew = row >= old.row + old.rows || column >= old.column + old.columns;
      if (isNew && isFilled(cells[row]![column])) throw invalid('table-has-no-room', sheet, cellAddress(row, column));
    }
}

function formatsOf<Row>({ numberFormat, style }: KeptColumn<Row>, { row, rows }: Area, column: number): Format[] {
  const body = rangeAddress({ row: row + 1, column, rows: rows - 1, columns: 1 });
  return [
    { range: cellAddress(row, column), style: 'header' },
    { range: body, style: 'body', numberFormat },
    { range: rangeAddress({ row, column, rows, columns: 1 }), style: numberFormat ? 'right' : 'indented' },
    ...(style ? [{ range: body, style }] : []),
  ];
}

/** `carried` are the edits that stay with their rows. Throws where the table would grow over the user's cells. */
export function writeKept<Row>(
  sheet: string,
  table: KeptTable<Row>,
  found?: Found,
  carried: readonly Edit[] = [],
): Written {
  const old = found?.area ?? { ...FIRST_CELL, rows: 1, columns: 0 };
  const places = new Map(found?.places);
  const added = table.columns.filter(({ id, shown }) => shown && !places.has(id));
  added.forEach(({ id }, count) => places.set(id, old.column + old.columns + count));
  const area = { ...old, rows: 1 + table.rows.length, columns: old.columns + added.length };
  if (found) refuseToCover(found, area, sheet);

  const ours = table.columns.filter(({ id }) => places.has(id));
  ours.sort((a, b) => Number(b.id === table.key) - Number(a.id === table.key));
  const header: Content[] = columnsOf(area).map(() => null);
  for (const { id, heading } of ours) header[places.get(id)! - area.column] = heading;
  const formats = ours.flatMap((column) => formatsOf(column, area, places.get(column.id)!));
  const editsOf = groupedBy(carried, ({ key }) => key);
  const marks: [string, string][] = [];
  const body = table.rows.map((each, index) => {
    const [row, key] = [area.row + 1 + index, table.keyOf(each)];
    const contents = ours.map(({ shown, content }) =>
      shown ? content(each, (id) => cellAddress(row, places.get(id)!)) : null,
    );
    marks.push([key, contents.map(markOf).join('')]);
    const line: Content[] = header.map(() => null);
    ours.forEach(({ id }, order) => (line[places.get(id)! - area.column] = contents[order]!));
    for (const { column, content, numberFormat, row: from } of editsOf.get(key) ?? []) {
      line[column! - area.column] = movedDown(content, row - from);
      if (numberFormat && row !== from) formats.push({ range: cellAddress(row, column!), numberFormat });
    }
    // Excel fills a table's new rows with the formulas above them, so our cells are written even where they seem right.
    return line.map((content, right) => {
      const isRight = header[right] === null && content === (found?.cells[row]?.[area.column + right] ?? null);
      return isRight ? null : (content ?? '');
    });
  });

  const headed = columnsOf(area).filter((column, right) => header[right] ?? isFilled(found?.cells[area.row]![column]));
  const spare = old.rows - area.rows;
  return {
    blocks: [{ at: cellAddress(area.row, area.column), rows: [header, ...body] }],
    formats,
    widths: Object.fromEntries(added.map(({ id, width }) => [places.get(id)!, width])),
    erased: spare > 0 ? rangeAddress({ ...old, row: area.row + area.rows, rows: spare }) : undefined,
    range: rangeAddress({ ...area, column: headed[0]!, columns: headed[headed.length - 1]! - headed[0]! + 1 }),
    kept: { columns: ours.map(({ id, heading }) => [id, heading]), rows: marks },
    bodyOf: (id) => rangeAddress({ row: area.row + 1, column: places.get(id)!, rows: table.rows.length, columns: 1 }),
  };
}

/** Puts back what a change may have written over. */
export function undoing({ name, blocks: [block] }: SheetChange, { cells, area }: Found): SheetChange {
  const [rows, columns] = [Math.max(area.rows, block!.rows.length), block!.rows[0]!.length];
  const before = Array.from({ length: rows }, (_, down) =>
    columnsOf({ ...area, columns }).map((column) => cells[area.row + down]?.[column] ?? ''),
  );
  return { name, blocks: [{ at: block!.at, rows: before }], formats: [] };
}
