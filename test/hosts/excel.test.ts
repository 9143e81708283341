import { modelSheet } from '../../src/present/sheets/builders/model';
import { freeNameSuffix, freeSheetName } from '../../src/present/sheets/naming';
import { loadModel, ModelFinder } from '../../src/taskpane/active-model';
import { openInExcel } from '../support/excel';
import { plainSheet } from '../support/univer';

const EXAMPLE = modelSheet('Example', '', '6.1');

function expectUntouched(host) {
  expect([host.sheetNames, host.Names.Items]).toEqual([['Sheet1'], []]);
}

describe('adding a sheet', () => {
  test('text stays text', async () => {
    const { workbook, host } = await openInExcel();
    const texts = ['=1+1', '+1', '-x', '@a', "O'Brien", "'quoted", '<b>', '007', '1/2', '1E5', '20%', 'TRUE', 'plain'];
    await workbook.addSheet(plainSheet('Texts', { A1: [texts] }));
    expect([...host.sheet('Texts').cells.values()]).toEqual(texts);
  });

  test('a large one goes in small requests, with progress', async () => {
    const { workbook, host } = await openInExcel();
    const progress = [];
    await workbook.addSheet(plainSheet('Large', { A1: Array(6000).fill(Array(10).fill('x'.repeat(100))) }), {
      onProgress: (done) => progress.push(done),
    });
    expect(host.sheet('Large').cells.size).toBe(60_000);
    expect(Math.max(...host.requestSizes)).toBeLessThan(1_000_000);
    expect([progress.length > 10, progress.at(-1)]).toEqual([true, 1]);
  });

  test.each(['Formulas', 'Names'])('refused %s leave nothing behind', async (step) => {
    const { workbook, host } = await openInExcel();
    host.refuses(step);
    await expect(workbook.addSheet(EXAMPLE)).rejects.toThrow(/Excel could not do that.*Not here/);
    expectUntouched(host);
  });

  test('cancelling leaves nothing behind', async () => {
    const { workbook, host } = await openInExcel();
    const controller = new AbortController();
    await expect(
      workbook.addSheet(EXAMPLE, { signal: controller.signal, onProgress: (done) => done > 0.5 && controller.abort() }),
    ).rejects.toThrow(/Cancelled/);
    expectUntouched(host);
  });

  test('a protected workbook gets the remedy', async () => {
    const { workbook, host } = await openInExcel();
    host.Protection.Protected = true;
    await expect(workbook.addSheet(EXAMPLE)).rejects.toThrow(/Review > Protect Workbook/);
    expectUntouched(host);
  });

  test("a name that was taken meanwhile spares the user's sheet and name", async () => {
    const { workbook, host } = await openInExcel({ firstSheet: 'example' });
    host.active.cells.set('A1', 'mine');
    host.Names.Add('SSCM_MODEL', host.active.GetRange('A1'));
    await expect(workbook.addSheet(EXAMPLE)).rejects.toThrow(/name was taken/);
    await expect(workbook.addSheet(modelSheet('Other', '', '6.1'))).rejects.toThrow(/name was taken/);
    expect([host.sheetNames, host.Names.Items.map(({ Name }) => Name), [...host.active.cells]]).toEqual([
      ['example'],
      ['SSCM_MODEL'],
      [['A1', 'mine']],
    ]);
  });
});

test('two models get their own names, and the active one is found and checked', async () => {
  const { workbook, host } = await openInExcel({ firstSheet: 'EXAMPLE' });
  for (const content of ['6.1', '6.2'] as const) {
    const { sheets, names } = await workbook.outline();
    await workbook.addSheet(
      modelSheet(freeSheetName('Example', sheets), freeNameSuffix(names.map(({ name }) => name)), content),
    );
  }
  expect(host.sheetNames).toEqual(['EXAMPLE', 'Example 2', 'Example 3']);
  const finder = new ModelFinder(workbook);
  const activeOn = async (sheet) => {
    host.sheet(sheet).Activate();
    return loadModel(workbook, (await finder.find()).place);
  };
  expect((await activeOn('Example 3')).solved.plan.total_cost).toBeCloseTo(93117.69, 2);
  expect((await activeOn('EXAMPLE')).solved.plan.total_cost).toBeCloseTo(93117.69, 2);
  expect((await activeOn('Example 2')).solved.plan.total_cost).toBeCloseTo(75699.77, 2);
  host.active.cells.set('D11', '#REF!');
  expect((await activeOn('Example 2')).problems).toMatchObject([
    { message: expect.stringMatching(/^Demand holds the error #REF!/), at: { sheet: 'Example 2', range: 'D11' } },
  ]);
});

test('whole columns are cut down to the cells in use', async () => {
  const { workbook, host } = await openInExcel({ firstSheet: "O'Brien" });
  host.selected = 'B:C';
  await expect(workbook.selection()).rejects.toThrow(/selection is empty/);
  for (const at of ['A1', 'B5', 'C37']) host.active.cells.set(at, 1);
  expect(await workbook.selection()).toEqual({ sheet: "O'Brien", range: 'B5:C37' });
});

describe('inserting a formula', () => {
  test('it goes into an empty cell', async () => {
    const { workbook, host } = await openInExcel();
    await workbook.insertFormula('=SSCM.VERSION()');
    expect([...host.active.cells]).toEqual([['A1', { formula: '=SSCM.VERSION()' }]]);
  });

  test.each([
    ['a 0', (sheet) => sheet.cells.set('A1', 0), /never overwrites/],
    ['a formula', (sheet) => sheet.cells.set('A1', { formula: '=""' }), /never overwrites/],
    ['a spill', (sheet) => sheet.spilled.push('A1'), /never overwrites/],
    ['protection', (sheet) => (sheet.Protection.Protected = true), /Unprotect Sheet/],
  ])('%s stops it', async (_, prepare, message) => {
    const { workbook, host } = await openInExcel();
    prepare(host.active);
    const before = [...host.active.cells];
    await expect(workbook.insertFormula('=SSCM.VERSION()')).rejects.toThrow(message);
    expect([...host.active.cells]).toEqual(before);
  });
});

test('a file opens as a new workbook', async () => {
  const { workbook, host } = await openInExcel();
  const bytes = Uint8Array.from({ length: 100_000 }, (_, index) => index * 7);
  expect(await workbook.openFile(bytes, 'plan.xlsx')).toBe('opened');
  expect(host.opened).toEqual([Buffer.from(bytes).toString('base64')]);
});
