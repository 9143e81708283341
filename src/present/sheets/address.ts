/** A rectangle of cells. Rows and columns count from 0. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** A range in A1 notation, on a named sheet. */
export interface Reference {
  readonly sheet: string;
  readonly range: string;
}

/** One of a workbook's names. It has no reference where it stands for anything but one range. */
export interface DefinedName {
  readonly name: string;
  readonly reference?: Reference;
}

/** 0 gives "A", 26 gives "AA". */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function rangeAddress({ row, column, rows, columns }: Area): string {
  const first = cellAddress(row, column);
  return rows * columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}

function columnOf(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return column - 1;
}

export function parseRange(range: string): Area {
  const match = /^\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?$/.exec(range);
  if (!match) throw new Error(`Not a cell address: ${range}`);
  const row = Number(match[2]) - 1;
  const column = columnOf(match[1]!);
  if (!match[3]) return { row, column, rows: 1, columns: 1 };
  return { row, column, rows: Number(match[4]) - row, columns: columnOf(match[3]) - column + 1 };
}

/** "B5:C9" gives "$B$5:$C$9". */
export function absolute(range: string): string {
  return range.replace(/\$?([A-Z]+)\$?(\d+)/g, '$$$1$$$2');
}

/** The reference as a formula on another sheet writes it. */
export function qualified({ sheet, range }: Reference): string {
  return `'${sheet.replace(/'/g, "''")}'!${absolute(range)}`;
}

/** Reads "Plan!B5" or "'O''Brien'!$B$5". */
export function parseReference(text: string): Reference {
  const bang = text.lastIndexOf('!');
  const prefix = text.slice(0, bang);
  const sheet = prefix.startsWith("'") ? prefix.slice(1, -1).replace(/''/g, "'") : prefix;
  return { sheet, range: text.slice(bang + 1).replace(/\$/g, '') };
}

/** What a defined name's formula refers to, if that is one range. */
export function referenceIn(formula: string): Reference | undefined {
  const text = /^=?((?:'(?:[^']|'')+'|[^'!(),#]+)![$A-Z]+\d+(?::[$A-Z]+\d+)?)$/.exec(formula)?.[1];
  return text ? parseReference(text) : undefined;
}
