import { Unreadable } from '../../../import/cell';
import { limitCells } from '../table-file';
import type { Contents, SheetEntry } from './contents';
import type { Attributes, Parts } from './parts';
import { TextCollector, unescapedText } from './strings';

const MAX_ROWS = 1_048_576;
const NO_RESULT = new Unreadable('a formula that was saved without its result');

/** A long sheet has millions of addresses, and a pattern would take most of its time. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; at < 3 && address.charCodeAt(at) > 64; at++) column = 26 * column + (address.charCodeAt(at) & 31);
  return column - 1;
}

function valueOf(saved: string, { t: type, s: style = '0' }: Attributes, { strings, readings }: Contents): unknown {
  if (type === 'str') return unescapedText(saved);
  if (saved === '') return undefined;
  if (type === 's') return strings[Number(saved)];
  if (type === 'b') return /^(1|true)$/i.test(saved);
  if (type === 'd') return new Date(saved.replace(/T[\d:.]+$/, '$&Z'));
  const number = Number(saved);
  return Number.isFinite(number) ? (readings[Number(style)]?.(number) ?? number) : saved;
}

/** A sheet's first `limit` rows. Each ends at its last cell, so that one far-off cell does not make the range vast. */
export function rowsOf(parts: Parts, contents: Contents, sheet: SheetEntry, limit: number = MAX_ROWS): unknown[][] {
  const rows: unknown[][] = [];
  const inline = new TextCollector();
  let row: unknown[] = [];
  let cell: Attributes = {};
  let value: unknown;
  let [rowIndex, column, cells] = [-1, -1, 0];

  const open = (name: string, attributes: () => Attributes): void => {
    if (name === 'row') {
      rowIndex = Number(attributes().r ?? rowIndex + 2) - 1;
      [row, column] = [[], -1];
    } else if (name === 'c') {
      cell = attributes();
      column = cell.r ? columnOf(cell.r) : column + 1;
      value = undefined;
    } else inline.open(name);
  };
  const close = (name: string, text: string): void => {
    if (name === 'v') value = valueOf(text, cell, contents) ?? value;
    else if (name === 'f') value ??= NO_RESULT;
    else if (name === 'is') value = inline.take();
    else if (name === 'c' && value !== undefined) row[column] = value;
    else if (name === 'row' && row.length > 0 && rowIndex < limit) {
      limitCells((cells += row.length), sheet.name);
      while (rows.length < rowIndex) rows.push([]);
      rows[rowIndex] = Array.from(row);
    } else inline.close(name, text);
  };
  if (limit === MAX_ROWS) parts.limitCellsIn(sheet.path, sheet.name);
  parts.visit(sheet.path, { open, close, isDone: () => rowIndex >= limit });
  return rows;
}
