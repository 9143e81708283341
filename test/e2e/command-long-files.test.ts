// A long history is read in pieces, and must come out as if it were read whole.
import { parse } from 'csv-parse/sync';
import { FIRST_PIECE } from '../../src/cli/files/pieces';
import { sscm } from '../support/cli';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const LINES = 30_000;
const ITEMS = ['Bolt', 'Nut', 'Crème'];
/** The accented name first comes in a later piece, so that the first cannot settle the encoding. */
const sales = Array.from({ length: LINES }, (_, line) => ({
  month: `2024-${String(1 + (line % 12)).padStart(2, '0')}-01`,
  item: ITEMS[line % 7 < 3 ? 0 : line % 7 < 6 || line < LINES - 900 ? 1 : 2],
  units: 1 + (line % 5),
}));
/** Most line ends are inside a quoted remark, so pieces end inside one. */
const linesOf = (end) => [
  'Date,Item,Remark,Quantity',
  ...sales.map(({ month, item, units }) => `${month},${item},"${`Leave it, ""gently""${end}`.repeat(4)}",${units}`),
];

test.each([
  ['\n', 'utf8'],
  ['\r\n', 'latin1'],
  ['\r', 'utf8'],
])('with line ends of %j in %s, every sale is counted once', (end, encoding) => {
  const bytes = Buffer.from(linesOf(end).join(end), encoding);
  expect(bytes.indexOf('Cr')).toBeGreaterThan(FIRST_PIECE);
  const [header, ...rows] = parse(
    sscm('sales', scratch.write(`${end.length}${encoding}${end < '\r'}.csv`, bytes)).stdout,
  );
  const sold = (name, heading) =>
    sales.reduce((sum, { month, item, units }) => sum + (item === name && month === heading ? units : 0), 0);
  expect(header).toHaveLength(14);
  expect(rows.map(([name, ...cells]) => [name, ...cells.slice(0, 12).map(Number)])).toEqual(
    ITEMS.map((name) => [name, ...header.slice(1, 13).map((heading) => sold(name, heading))]),
  );
});

test('a fault in a late piece is placed on its line', () => {
  const text = [...linesOf('\n'), '2024-12-01,Bolt,"never closed,1'].join('\n');
  const { status, stderr } = sscm('sales', scratch.write('unclosed.csv', text));
  expect([status, stderr]).toEqual([1, expect.stringContaining(`line ${2 + 5 * LINES} `)]);
});

test.each([
  ['a stray byte', '', [0xb0], []],
  ['a byte-order mark against the given encoding', '\ufeff', [], ['--encoding', 'windows-1252']],
])('a name in UTF-8 stays one item after %s', (name, mark, stray, flags) => {
  const lines = (item, count) => `2024-01-01,${item},1\n2024-02-01,${item},1\n`.repeat(count);
  const parts = [
    `${mark}Date,Item,Quantity\n${lines('Café', 1)}${lines('Bolt', FIRST_PIECE / 30)}2024-01-01,Nut`,
    stray,
    `,1\n${lines('Bolt', 10_000)}${lines('Café', 1)}`,
  ];
  const file = scratch.write(`${name}.csv`, Buffer.concat(parts.map((part) => Buffer.from(part))));
  const rows = parse(sscm('sales', file, ...flags).stdout).filter(([item]) => item.startsWith('Caf'));
  expect(rows.map((row) => row.slice(0, 3))).toEqual([['Café', '2', '2']]);
});
