import { readFileSync } from 'node:fs';
import { errorsIn } from '../support/text';
import { openXlsx } from '../support/xlsx';
import { act, browserOnBuild, eventually, openTab, seriousFindings } from './support/browser';

const BUILDERS = ['Sensitivity', 'What-if grid', 'Shipments', 'Carbon', 'Demand', 'Items'];
const DEMAND_CELL = 'D11';
const TOTAL_CELL = 'I10';

const browser = browserOnBuild();
let page;

async function open() {
  const opened = await browser.newPage();
  page = opened.page;
  await page.goto(opened.url);
  await recommendation().getByText('$75,700', { exact: true }).waitFor();
}

const recommendation = () => page.getByRole('region', { name: 'Recommendation' });
const read = (sheet, range) => page.evaluate((at) => globalThis.sscmWorkbook.read(at), { sheet, range });
const valueAt = async (sheet, cell) => (await read(sheet, cell))[0][0];
const select = (sheet, range) => page.evaluate((at) => globalThis.sscmWorkbook.select(at), { sheet, range });

const shownAt = (cell) =>
  page.evaluate((at) => globalThis.univerAPI.getActiveWorkbook().getActiveSheet().getRange(at).getDisplayValue(), cell);

/** As a user would: a click into the grid, then the keyboard. */
async function type(sheet, cell, text) {
  await page.locator('#grid').click({ position: { x: 400, y: 400 } });
  await select(sheet, cell);
  await page.keyboard.type(text, { delay: 30 });
  await page.keyboard.press('Enter');
}

async function download(button) {
  const [file] = await Promise.all([page.waitForEvent('download'), act(page, button, /^Downloaded/)]);
  return openXlsx(readFileSync(await file.path()));
}

test('it opens on the solved example, and an edit changes the spill and the pane', async () => {
  await open();
  expect(await eventually(() => shownAt(TOTAL_CELL), Boolean)).toBe('75,699.77');
  await type('Example', DEMAND_CELL, '450');
  const total = await eventually(
    () => valueAt('Example', TOTAL_CELL),
    (cost) => cost > 76_000,
  );
  expect([await valueAt('Example', DEMAND_CELL), total > 80_000]).toEqual([450, true]);
  await recommendation()
    .getByText(`$${Math.round(total).toLocaleString('en-US')}`, { exact: true })
    .waitFor();
});

test('a bad input is listed with its cell, as text, and holds the builders back', async () => {
  await open();
  await type('Example', DEMAND_CELL, '<b>lots</b>');
  const problems = page.getByRole('region', { name: 'Input problems' });
  expect(await problems.getByRole('listitem').textContent()).toBe('D11 Demand is "<b>lots</b>"; it must be a number.');
  expect(await seriousFindings(page)).toEqual([]);
  await openTab(page, 'Analyse');
  expect(await page.getByRole('button', { name: 'Build Carbon' }).isDisabled()).toBe(true);
});

test('every builder calculates, shows its chart, and follows the inputs', async () => {
  await open();
  await openTab(page, 'Analyse');
  const builds = [
    ...BUILDERS.map((name) => [`Build ${name}`, name]),
    ['Preset: cost over order size and rate', 'What-if grid 2'],
  ];
  const findings = [];
  for (const [button, sheet] of builds) {
    await act(page, button, `Added the sheet "${sheet}".`);
    await page
      .getByRole('region', { name: `Charts of ${sheet}` })
      .locator('circle, rect')
      .first()
      .waitFor();
    findings.push(
      await eventually(
        () => valueAt(sheet, 'B4'),
        (text) => /\d/.test(text),
      ),
    );
    expect(findings.at(-1)).toMatch(/[1-9]\d*,\d{3}|\$[1-9]/);
    expect(errorsIn(await read(sheet, 'A1:Z200'))).toEqual([]);
    expect(await seriousFindings(page)).toEqual([]);
  }
  await type('Example', DEMAND_CELL, '450');
  for (const [index, [, sheet]] of builds.entries()) {
    if (sheet === 'Items') continue; // Its items have demands of their own.
    const finding = await eventually(
      () => valueAt(sheet, 'B4'),
      (text) => text !== findings[index],
    );
    expect([sheet, /\d/.test(finding), finding === findings[index]]).toEqual([sheet, true, false]);
  }
});

test('a second model, a new one and a selected range each become the active model', async () => {
  await open();
  await page.getByRole('button', { name: 'Choose a data set' }).click();
  await page.getByRole('menuitem', { name: 'Second data set (6.2)' }).click();
  await recommendation().getByText('$93,118', { exact: true }).waitFor();
  await act(page, 'New model', 'Added the sheet "Plan".');
  expect(await page.getByRole('listitem').first().textContent()).toBe(
    'D11 Demand is 0 or blank; it must be more than 0.',
  );
  await select('Example', 'B9:E60');
  await page.getByRole('button', { name: 'Use selected range' }).click();
  await page.getByLabel('Model', { exact: true }).selectOption('L2');
  await recommendation().getByText('$76,010', { exact: true }).waitFor();
});

test('the reference is searched, and inserts into an empty cell only', async () => {
  await open();
  await openTab(page, 'Functions');
  await page.getByRole('searchbox').fill('tonne avoided');
  expect(await page.locator('#pane').getByRole('heading', { level: 2 }).allTextContents()).toEqual(['FRONTIER']);
  // The pane has its plan before the grid has spilled into this cell.
  await eventually(() => valueAt('Example', 'I12'), Boolean);
  await select('Example', 'I12');
  await act(page, 'Insert FRONTIER', /never overwrites/);
  await select('Example', 'AD7');
  await act(page, 'Insert FRONTIER', 'Inserted FRONTIER in AD7.');
  expect(await eventually(() => valueAt('Example', 'AF8'), Boolean)).toBeCloseTo(75699.77, 2);
});

test('both hand-off workbooks download', async () => {
  await open();
  await openTab(page, 'Hand off');
  for (const [kind, sheets] of [
    ['Live workbook', 8],
    ['Values-only copy', 5],
  ]) {
    const file = await download(`Create ${kind}`);
    expect([file.sheets.length, file.named('sscm_total_cost').toFixed(2)]).toEqual([sheets, '75699.77']);
  }
});

test('a hand-off that would miss the optimum offers the values-only copy', async () => {
  await open();
  await act(page, 'Bought item', 'Added the sheet "Bought item".');
  // So far out in a gamma's tail, a spreadsheet's functions have no digits left.
  await page.evaluate(() => {
    const sheet = globalThis.univerAPI.getActiveWorkbook().getActiveSheet();
    const labels = sheet.getRange('B1:B90').getValues().flat();
    sheet.getRange(labels.indexOf('Demand distribution'), 3).setValue('gamma');
    sheet.getRange(labels.indexOf('Shortage cost'), 3).setValue(1e18);
  });
  await openTab(page, 'Hand off');
  await act(page, 'Create Live workbook', /cannot reach the add-in's answer/);
  const file = await download('Make the values-only copy');
  expect(file.named('sscm_total_cost')).toBe(await valueAt('Bought item', TOTAL_CELL));
});
