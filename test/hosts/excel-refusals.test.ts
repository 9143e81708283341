// What real Excel refuses: calls during an edit, some decorations, and large payloads.
import { setTimeout } from 'node:timers/promises';
import { modelSheet } from '../../src/present/sheets/builders/model';
import { openInExcel } from '../support/excel';
import { refuse } from '../support/excel/protocol';
import { plainSheet } from '../support/univer';

const chartOf = (kind, over) => ({
  kind,
  over,
  title: 'Cost',
  xTitle: 'Demand',
  yTitle: '$',
  xFormat: '0',
  series: ['B', 'C'].map((column) => ({ name: column, x: 'A1:A2', y: `${column}1:${column}2` })),
});

/** A sheet with every kind of decoration. */
const DECORATED = {
  ...modelSheet('Plan', '', '6.1'),
  freeze: { rows: 1, columns: 0 },
  rowHeights: { 1: 30 },
  merges: ['X1:Y1'],
  heatMaps: ['C10:C12', 'C13:C15'],
  highlights: [{ range: 'C16', when: 'C16>0', style: 'input' }],
  charts: [chartOf('scatter', 'P1:V15'), chartOf('tornado', 'P17:V30')],
};

async function drawn(description, prepare = (host) => host) {
  const { workbook, host } = await openInExcel();
  prepare(host);
  const refused = await workbook.addSheet(description);
  return { refused, host, sheet: host.sheet(description.name) };
}

const waitBegins = (workbook) => new Promise((resolve) => workbook.cellEdit.onWaiting(resolve));

describe('a refused decoration', () => {
  let whole;
  beforeAll(async () => (whole = await drawn(DECORATED)));

  test('is not reported where there is none', () => {
    expect([whole.refused, whole.sheet.frozen, whole.sheet.charts.length]).toEqual([[], '1:1', 2]);
  });

  test.each([
    ['MarkerStyle', 'chart markers'],
    ['FreezeRows', 'frozen headings'],
    ['ReversePlotOrder', 'order of bars'],
    ['Gridlines', 'hiding the gridlines'],
    ['ColumnWidth', 'column widths'],
    ['RowHeight', 'row heights'],
    ['Merge', 'merged cells'],
    ['Bold', 'fonts'],
    ['Style', 'borders'],
    ['Rule', 'data validation'],
    ['Criteria', 'heat maps'],
    ['Formula', 'highlights'],
    ['Activate', 'showing the sheet'],
  ])('%s costs only itself, and is reported', async (call, kind) => {
    const { refused, host, sheet } = await drawn(DECORATED, (host) => host.refuses(call));
    // A highlight has a part named Rule too.
    expect(refused.filter((each) => call !== 'Rule' || each !== 'highlights')).toEqual([kind]);
    for (const part of ['cells', 'numberFormats', 'conditionalFormats']) expect(sheet[part]).toEqual(whole.sheet[part]);
    expect(host.Names.Items).toHaveLength(DECORATED.names.length);
    expect(sheet.charts.map(({ Series, Title }) => [Title.Text, ...Series.Items.map(({ y }) => y)])).toEqual(
      Array(2).fill(['Cost', 'B1:B2', 'C1:C2']),
    );
  });

  test('spares the calls that follow it', async () => {
    const { sheet } = await drawn(DECORATED, (host) => host.refuses('MarkerStyle'));
    expect(sheet.charts[0].Series.Items[1].Format.Line.Color).toMatch(/^#/);
  });

  test('is given up before it takes a request for each cell', async () => {
    const formats = Array.from({ length: 1000 }, (_, row) => ({ range: `A${row + 1}`, numberFormat: '0.0' }));
    const sheet = { ...plainSheet('Long', { A1: [[1]] }), formats };
    const { refused, host } = await drawn(sheet, (host) => host.refuses('NumberFormat'));
    expect([refused, host.requestSizes.length < 40]).toEqual([['number formats'], true]);
  });

  test.each(['Charts', 'SetXAxisValues', 'SetPosition'])('%s leaves the figures, and no wrong chart', async (call) => {
    const { refused, sheet } = await drawn(DECORATED, (host) => host.refuses(call));
    expect([refused, sheet.charts, sheet.cells]).toEqual([['charts'], [], whole.sheet.cells]);
  });

  test('is told apart from a sheet that the user deleted', async () => {
    const deleting = (host) =>
      (host.beforeAction = (name) => name === 'Criteria' && (host.sheet('Plan').Delete(), refuse('ItemNotFound')));
    await expect(drawn(DECORATED, deleting)).rejects.toThrow(/no longer there/);
  });
});

describe('while a cell is being edited', () => {
  test('a read waits, says so, and gets what was typed', async () => {
    const { workbook, host } = await openInExcel();
    const told = [];
    workbook.cellEdit.onWaiting((waiting) => told.push(waiting));
    host.editing = true;
    const reading = workbook.read({ sheet: 'Sheet1', range: 'A1' });
    await waitBegins(workbook);
    host.active.cells.set('A1', 7);
    host.editing = false;
    expect([await reading, told]).toEqual([[[7]], [true, false]]);
  });

  test('a sheet that is under way is finished afterwards, with nothing made twice', async () => {
    const { sheet: whole } = await drawn(DECORATED);
    const { refused, sheet } = await drawn(DECORATED, (host) => {
      const moments = new Set(['Formulas', 'Criteria', 'Charts']);
      host.beforeAction = (name) => {
        if (!moments.delete(name)) return;
        host.editing = true;
        void setTimeout(100).then(() => (host.editing = false));
      };
    });
    expect([refused, sheet.cells, sheet.conditionalFormats, sheet.charts.length]).toEqual([
      [],
      whole.cells,
      whole.conditionalFormats,
      2,
    ]);
  });

  test('a formula does not go over what was typed after the cell was found empty', async () => {
    const { workbook, host } = await openInExcel();
    host.beforeAction = () => (host.editing = true);
    const inserting = workbook.insertFormula('=SSCM.VERSION()');
    await waitBegins(workbook);
    host.active.cells.set('A1', 'mine');
    Object.assign(host, { editing: false, beforeAction: undefined });
    await expect(inserting).rejects.toThrow(/never overwrites/);
    expect([...host.active.cells]).toEqual([['A1', 'mine']]);
  });

  test('the wait can be cancelled', async () => {
    const { workbook, host } = await openInExcel();
    const controller = new AbortController();
    host.editing = true;
    workbook.cellEdit.onWaiting(() => controller.abort());
    await expect(workbook.addSheet(DECORATED, { signal: controller.signal })).rejects.toThrow(/Cancelled/);
    expect(host.sheetNames).toEqual(['Sheet1']);
  });
});

describe('more than the 5 MB of Excel on the web', () => {
  const filled = (rows, columns, cell) =>
    Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => cell(row, column)));

  test.each([
    ['many numbers', 'B2:U15001', filled(15_000, 20, (row, column) => Math.PI * (row + column / 20 + 1))],
    ['long texts', 'B2:D101', filled(100, 3, (row, column) => `${'品'.repeat(10_000)} ${row} ${column}`)],
    ['one row of long texts', 'B2:GS2', filled(1, 200, (_, column) => `${'x'.repeat(30_000)} ${column}`)],
  ])('%s are written and read back whole', async (_, range, rows) => {
    const { workbook } = await openInExcel();
    const json = JSON.stringify(rows);
    expect(Buffer.byteLength(json)).toBeGreaterThan(5_000_000);
    await workbook.addSheet(plainSheet('Large', { B2: rows }));
    expect(JSON.stringify(await workbook.read({ sheet: 'Large', range })) === json).toBe(true);
  });

  test('a number format covers a large range', async () => {
    const formats = [{ range: 'A1:J3000', numberFormat: `0.00 "${'units '.repeat(35)}"` }];
    const { refused, sheet } = await drawn({ ...plainSheet('Large', {}), formats });
    expect([refused, sheet.numberFormats.size]).toEqual([[], 30_000]);
  });
});
