import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { functionsPage, inputsPage } from '../scripts/reference';
import { readProjectFile, ROOT } from './support/add-in';
import { calculateInUniver, plainSheet } from './support/univer';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** A formula, and after "gives" the figure or the table that it gives. */
const FORMULA = /`(=(?:INDEX\()?SSCM\.[^`]+)`(?: gives(?: ([\d,.]*\d)|:\n\n((?:\|.*\n)+)))?/g;
const formulas = PAGES.flatMap((page) =>
  [...readProjectFile(page).matchAll(FORMULA)].map(([, formula, figure, table]) => ({ page, formula, figure, table })),
);

const cellsOf = (table) =>
  table
    .trim()
    .split('\n')
    .filter((_, line) => line !== 1)
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

/** A value to as many decimals as the page shows. */
function asShown(value, shown) {
  const digits = shown.split('.')[1]?.length ?? 0;
  return typeof value === 'number'
    ? value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits })
    : value;
}

/** The tables that a page asks its reader to put somewhere. */
function typedIn(page) {
  const tables = [...readProjectFile(page).matchAll(/put this in ([A-Z]\d+):\n\n((?:\|.*\n)+)/g)];
  const typed = (cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell);
  return Object.fromEntries(tables.map(([, at, table]) => [at, cellsOf(table).map((row) => row.map(typed))]));
}

async function resultOf(page, formula) {
  const { read } = await calculateInUniver([
    plainSheet('Plan', { ...typedIn(page), B5: [[{ formula: '=SSCM.EXAMPLE()' }]], J1: [[{ formula }]] }),
  ]);
  return read('Plan', 'J1:Z60');
}

test.each(formulas)('$page: $formula calculates', async ({ page, formula }) => {
  const rows = await resultOf(page, formula);
  expect([rows[0][0] === '', rows.flat().filter((cell) => /^(#[A-Z]|Error$)/.test(cell))]).toEqual([false, []]);
});

test.each(formulas.filter(({ figure, table }) => figure ?? table))(
  '$page: $formula gives what the page says',
  async ({ page, formula, figure, table }) => {
    const [rows, shown] = [await resultOf(page, formula), figure ? [[figure]] : cellsOf(table)];
    expect(shown.map((line, row) => line.map((cell, column) => asShown(rows[row][column], cell)))).toEqual(shown);
  },
);

test('the generated pages are current; `npm run docs` writes them', async () => {
  expect(readProjectFile('docs/functions.md')).toBe(await functionsPage());
  expect(readProjectFile('docs/inputs.md')).toBe(inputsPage());
});

test('the README lists every page, and every link leads somewhere', () => {
  expect(PAGES.slice(1).filter((page) => !readProjectFile('README.md').includes(`](${page})`))).toEqual([]);
  const targets = PAGES.flatMap((page) =>
    [...readProjectFile(page).matchAll(/\]\((?!https:|#)([^)#]+)/g)].map(([, target]) =>
      join(ROOT, dirname(page), target),
    ),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

test("the README's figures on real sales are the median and the worst of every set's", () => {
  const rows = readProjectFile('docs/method.md').matchAll(/(?:months|weeks|days) +\| ([\d.]+)%, ([\d.]+)/g);
  const results = [...rows].map((row) => row.slice(1).map(Number));
  const [served, costs] = [0, 1].map((at) => results.map((result) => result[at]).sort((a, b) => a - b));
  expect(results).toHaveLength(9);
  const readme = readProjectFile('README.md');
  expect(readme).toContain(`${Math.round(served[4])}% at the median, and ${Math.round(served[0])}% at worst`);
  expect(readme).toContain(`${Math.round(100 * (1 - costs[4]))}% less stock`);
});
