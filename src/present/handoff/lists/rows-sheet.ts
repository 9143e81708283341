// One sheet holds each row's policy, inputs and workings, so that sorting or filtering it cannot part them.
import { cellAddress, columnLetters, qualified, rangeAddress } from '../../sheets/address';
import { formula, Sheet } from '../../sheets/sheet';
import { definedName, expand, sharedName } from '../formulas/notation';
import { type Column, type Constant, inputKey, type Layout } from './columns';
import { type IdleRow, isPlanned, type List, type PlannedRow } from './list';

/** The body of a table whose formulas are the same in every row, and read only that row and defined names. */
export interface FilledRows {
  /** It formats the first row of the body, as a pattern for all. */
  readonly sheet: Sheet;
  /** From 0. */
  readonly firstRow: number;
  /** The table, with its header. */
  readonly table: string;
  /** By column, from A. A row that is not live has its constants alone. */
  readonly rows: readonly { readonly isLive: boolean; readonly cells: readonly Constant[] }[];
  /** In points, for a row with these values, where its text needs more than one line. */
  readonly heightOf: (values: readonly unknown[]) => number | undefined;
  /** By column, from A, for a row of the sheet. */
  readonly formulasIn: (row: number) => (string | undefined)[];
}

export interface RowsSheet extends FilledRows {
  /** A column's body, as another sheet refers to it. */
  readonly column: (key: string) => string;
}

const FIRST_ROW = 5;
const FLAG_WIDTH = 64;
/** A longer one would need a fifth line in a narrow column. */
const LONG_HEADING = 44;
const SHORT_LIST = 30;
const TALLEST_ROW = 400;
/** Excel's own limit. With none, LibreOffice can end a long list on a blank page. */
const MOST_PAGES = 32_767;
const TEXT_WIDTHS: Readonly<Record<string, number>> = { flag: FLAG_WIDTH, notes: 40 };

/** XML cannot hold control characters or half of a pair of surrogates. */
function printable(value: Constant | undefined): Constant {
  if (typeof value !== 'string') return value ?? null;
  return value.replace(/[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, ' ') || null;
}

function cellsOf(row: PlannedRow | IdleRow, columns: readonly Column[]): Constant[] {
  if (isPlanned(row))
    return [null, ...columns.map((column) => ('valueIn' in column ? printable(column.valueIn(row)) : null))];
  const { name, description, place, isError, reason } = row;
  const flag = isError ? `Left out: ${reason}` : reason;
  const known: Record<string, Constant> = { name, description, place, flag, left_out: +isError, alarm: +isError };
  return [null, ...columns.map(({ key }) => printable(known[key]))];
}

function widthOf({ key, label, format }: Column, { rows }: List): number {
  if (key !== 'name' && key !== 'description')
    return TEXT_WIDTHS[key] ?? (format && label.length <= LONG_HEADING ? 14 : 24);
  return rows.reduce((width, row) => Math.max(width, Math.min(36, row[key].length + 3)), 12);
}

export function rowsSheet(list: List, { groups, has }: Layout, live: boolean): RowsSheet {
  const columns = groups.flatMap((group) => group.columns);
  const places = new Map(columns.map(({ key }, index) => [key, index + 1]));
  const name = list.kind.kind === 'network' ? 'Retailers' : 'Items';
  const sheet = new Sheet(
    name,
    name,
    '',
    columns.map((column) => widthOf(column, list)),
  );
  const area = (key: string, row: number, rows: number, width: number = 1): string => {
    if (!places.has(key)) throw new Error(`A formula refers to "${key}", which has no column.`);
    return rangeAddress({ row, column: places.get(key)!, rows, columns: width });
  };
  const body = (key: string): string => area(key, FIRST_ROW, list.rows.length);
  // A short list has room for the flags that overtyping will raise.
  const leastLines = list.rows.length <= SHORT_LIST ? 2 : 1;
  const printedWidth = groups[0]!.columns.length;

  sheet.paragraph(area('name', 1, 1, printedWidth), formula(definedName('status')), 34, 'good');
  if (live) sheet.key('B3');
  groups.forEach(({ title, columns: members }, index) => {
    sheet.put(area(members[0]!.key, FIRST_ROW - 2, 1), title);
    sheet.style(area(members[0]!.key, FIRST_ROW - 2, 1, members.length), index % 2 === 0 ? 'group' : 'optionalGroup');
  });
  const header = cellAddress(FIRST_ROW - 1, 1);
  sheet.write(header, [columns.map(({ label }) => printable(label))]);
  sheet.table(
    header,
    1,
    columns.map(({ format }) => format || undefined),
  );
  sheet.rowHeights[FIRST_ROW] = 62;
  sheet.style(area('flag', FIRST_ROW, 1), 'fine');
  if (live) sheet.style(area('order_quantity', FIRST_ROW, 1, 2), 'input');
  sheet.validations.push(
    {
      range: body('order_quantity'),
      rule: { kind: 'above', min: 0 },
      message: 'The order quantity must be a number above 0.',
    },
    {
      range: body('reorder_point'),
      rule: { kind: 'atLeast', min: 0 },
      message: 'The reorder point must be a number, 0 or more.',
    },
  );
  sheet.highlights.push(
    { range: body('flag'), when: `$${area('alarm', FIRST_ROW, 1)}>0`, style: 'bad' },
    { range: 'B2', when: `NOT(${definedName('checks_pass')})`, style: 'bad' },
  );
  sheet.freeze = { rows: FIRST_ROW, columns: 2 };
  sheet.print = {
    areas: [area('name', 0, FIRST_ROW + list.rows.length, printedWidth)],
    headerRow: FIRST_ROW,
    pages: MOST_PAGES,
  };

  const formulasIn = (row: number): (string | undefined)[] => {
    const cellOf = (key: string): string | undefined =>
      places.has(key) ? `${columnLetters(places.get(key)!)}${row + 1}` : undefined;
    const written = (template: string): string =>
      expand(
        template,
        (key) => cellOf(key) ?? sharedName(key),
        (input) => cellOf(inputKey(input)) ?? (has(input) ? definedName(input) : '0'),
      );
    return [undefined, ...columns.map((column) => ('formula' in column ? `=${written(column.formula)}` : undefined))];
  };
  return {
    sheet,
    firstRow: FIRST_ROW,
    table: area('name', FIRST_ROW - 1, list.rows.length + 1, columns.length),
    rows: list.rows.map((row) => ({ isLive: isPlanned(row), cells: cellsOf(row, columns) })),
    heightOf: (values) => {
      const lines = Math.max(leastLines, Math.ceil(String(values[places.get('flag')!]).length / (1.1 * FLAG_WIDTH)));
      return lines > 1 ? Math.min(TALLEST_ROW, 3 + 12 * lines) : undefined;
    },
    formulasIn,
    column: (key) => qualified({ sheet: name, range: body(key) }),
  };
}
