// "Plan from my data" in the playground, from a file to a plan.
import { readFileSync } from 'node:fs';
import { STYLES } from '../../src/present/sheets/styles';
import { weeklySales } from '../support/steps';
import { openXlsx } from '../support/xlsx';
import { act, browserOnBuild, eventually, openTab, seriousFindings } from './support/browser';

const browser = browserOnBuild();
let page;

const press = (name) => page.getByRole('button', { name, exact: true }).click();
const read = (sheet, range) => page.evaluate((at) => globalThis.sscmWorkbook.read(at), { sheet, range });
const says = async (sheet, cell, words) =>
  expect(
    await eventually(
      async () => String((await read(sheet, cell))[0][0]),
      (text) => words.test(text),
    ),
  ).toMatch(words);
const show = (sheet) => page.evaluate((at) => globalThis.sscmWorkbook.select(at), { sheet, range: 'A1' });

async function openFile(name, lines) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Open a file')]);
  await chooser.setFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) });
  await page.getByText(`Opened ${name}`).waitFor();
}

async function start(route, lines) {
  const opened = await browser.newPage();
  page = opened.page;
  await page.goto(opened.url);
  await page.getByRole('button', { name: 'Plan from my data' }).waitFor();
  await openFile('mine.csv', lines);
  await press('Plan from my data');
  await press(`Use my table: ${route}`);
}

const days = Array.from({ length: 10 }, (_, month) => `2025-${String(month + 1).padStart(2, '0')}-01`);
const SALES = ['Date,SKU,Quantity', ...days.flatMap((day) => [`${day},A,12`, `${day},B,3`])];

test('bought items are corrected, planned, compared with today, put under a budget and handed off', async () => {
  await start('Items that I buy', [
    'SKU,Qty,Unit cost (EUR),Lead time,Order qty,Reorder point',
    '00123,100,4,13,50,25',
    'B,400,4,26,50,200',
    'Bad,soon,4,1,1,1',
  ]);
  await page.getByLabel('Unit of Lead time').selectOption('weeks');
  await page.getByText('Say which column is the demand, or add your sales.').waitFor();
  await page.getByLabel('Read Qty as').selectOption('Demand');
  await page.getByText('See the 4 assumed values').waitFor();
  await act(page, 'Make the plan', 'Added the sheets "Order plan" and "Savings".');
  // The economic orders are 100 and 200, and cost as much a year, beside purchases of 2,000.
  await says(
    'Order plan',
    'B4',
    /^Items planned: 2, at EUR 2,300 a year with purchases. Assumed values: 4, in column L. No column says how much demand varies, so there is no safety stock. Left out, with no plan: 1/,
  );
  await says('Savings', 'B4', /^The plan saves EUR 250 a year/);
  await page.getByRole('region', { name: 'Doubts' }).getByRole('button', { name: 'Bad' }).click();
  const selected = () => page.evaluate(async () => (await globalThis.sscmWorkbook.selection()).range);
  expect(await eventually(selected, (range) => range !== 'A1')).toBe('B11:I11');
  expect(await seriousFindings(page)).toEqual([]);

  await openTab(page, 'Hand off');
  const [file] = await Promise.all([page.waitForEvent('download'), press('Create Values-only copy')]);
  const cells = openXlsx(readFileSync(await file.path())).sheets.flatMap((sheet) => sheet.cells);
  expect(cells.map(({ value }) => value)).toEqual(expect.arrayContaining(['00123', expect.closeTo(2300)]));

  await openTab(page, 'Analyse');
  await act(page, 'Build Stock budget', 'Added the sheet "Stock budget".');
  await says('Stock budget', 'B4', /^Keeping this limit costs EUR 1.67 a year more/);
  await page.getByRole('img', { name: /Extra cost.* by Budget for stock/ }).waitFor();
});

test('a sales history is planned and tested, and one item is charted', async () => {
  await start('A sales history', SALES);
  await page.getByText(/^2 items over 10 months/).waitFor();
  await page.getByLabel('What do you pay for one unit?').fill('4');
  await act(page, 'Make the plan', 'Added the sheets "Order plan" and "Backtest".');
  await says('Order plan', 'D9', /^120$/);
  await says('Backtest', 'B4', /replayed on the next 3, the plan promised 95.0%/);
  await show('Backtest');
  await page
    .getByRole('img', { name: /^Units by Number of the month/ })
    .locator('circle')
    .nth(19)
    .waitFor();
});

const PRICES = ['Code,Unit cost', 'B,1', 'A,4'];
test.each([
  ['Add my sales', 'Items that I buy', PRICES, SALES],
  ['Add my items', 'A sales history', SALES, PRICES],
])('"%s" joins two files', async (button, route, first, second) => {
  await start(route, first);
  await act(page, button, 'That is the table that you have picked already.');
  await openFile('other.csv', second);
  await press(button);
  await page.getByRole('button', { name: button }).waitFor({ state: 'detached' });
  await page.setViewportSize({ width: 320, height: 860 });
  expect(await seriousFindings(page)).toEqual([]);
  await act(page, 'Make the plan', 'Added the sheets "Order plan" and "Backtest".');
  await says('Order plan', 'B4', /^Items planned: 2/);
  expect((await read('Order plan', 'B9:D10')).map(([name, , order]) => [name, order])).toEqual([
    ['B', 120],
    ['A', 120],
  ]);
});

const region = (name) => page.getByRole('region', { name, exact: true });
const settled = () => page.locator('#pane footer').getByRole('progressbar').waitFor({ state: 'detached' });

/** Axe finds nothing, and nothing sticks out, in a pane of 320 px. */
async function expectAccessible() {
  await page.addStyleTag({ content: 'body { grid-template-columns: minmax(0, 1fr) 321px !important }' });
  expect(await seriousFindings(page)).toEqual([]);
  expect(await page.locator('#pane main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
}

/** A line of the Orders sheet, by its headings. */
async function lineOf(item) {
  const rows = await read('Orders', 'A1:Z40');
  const header = rows.find((row) => row.includes('Item') && row.includes('Supplier'));
  const line = rows.find((row) => row[header.indexOf('Item')] === item);
  return Object.fromEntries(header.map((heading, column) => [heading, line[column]]));
}
const ordered = async (item, units) =>
  expect(
    await eventually(
      async () => (await lineOf(item)).Order,
      (figure) => figure === units,
    ),
  ).toBe(units);

test('an export is questioned, its doubts are settled, its forecast is overtyped, and no answer is forgotten', async () => {
  const [, ...sold] = weeklySales({ A: () => 10, B: () => 20 });
  await start('A sales history', [
    'Date,Item,Movement type,Quantity',
    ...sold.flatMap(([day, item, units]) => [`${day},${item},ZA,${units}`, `${day},${item},ZB,500`]),
  ]);
  await page.getByText('The sales cannot be read yet. Answer the question').waitFor();
  await expectAccessible();
  await page.getByRole('checkbox', { name: 'ZA (60 rows)' }).press('Space');
  await page.getByRole('button', { name: 'Count the ticked rows' }).press('Enter');
  const preview = page.getByRole('table', { name: 'The sales as they are read' });
  expect(await preview.getByRole('row', { name: /^B/ }).getByRole('cell').allTextContents()).toEqual([
    '20',
    '20',
    '600',
  ]);
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Undo');

  await openFile('stock.csv', [
    'Item,Supplier,Stock,Unit cost,Per piece in kg,Cooling days',
    'A,Acme,0,4,2,7',
    'B,Bolt,0,4,2,7',
  ]);
  await press('Add my items');
  const menu = page.getByLabel('Read Per piece in kg as');
  expect(await menu.locator('optgroup[label=Likely] option').count()).toBeLessThanOrEqual(7);
  await menu.selectOption('CO2e of one unit');
  expect(await page.getByLabel('Unit of Per piece in kg').inputValue()).toBe('kg per unit');
  await settled();
  await act(page, 'Make a table to fill in', 'Added the sheet "Suppliers".');
  await page.evaluate(() => globalThis.sscmWorkbook.book.getSheetByName('Suppliers').getRange('C5').setValue(28));
  await page.getByLabel('How long does a delivery take?').fill('7');
  await expectAccessible();
  await press('Make the orders');

  // Acme's four weeks and Bolt's one, and a week until the next order.
  await region('Doubts')
    .getByRole('heading', { name: /"Cooling days"/ })
    .waitFor();
  await Promise.all([ordered('A', 50), ordered('B', 40)]);
  await region('Test on past sales').waitFor();
  await expectAccessible();
  await page.getByRole('button', { name: /^Read it as extra lead time/ }).click();
  await region('Doubts').waitFor({ state: 'detached' });
  await ordered('A', 60);

  await openTab(page, 'Analyse');
  await page.getByLabel('Item', { exact: true }).selectOption('A');
  await region('Chart of A')
    .getByRole('img', { name: /next week is forecast at 10.*60 arrive: 2026-02-09/ })
    .waitFor();
  await page.getByText('Overtype the forecast').press('Enter');
  await page.getByLabel('2026-01-19', { exact: true }).fill('45');
  await expectAccessible();
  await page.keyboard.press('Enter');
  await page.getByText('Overtype the forecast (1 of your own)').waitFor();
  await ordered('A', 95);
  await settled();

  await openTab(page, 'Plan');
  await press('Change answers');
  await page.getByText('Only rows whose "Movement type" is "ZA".').waitFor();
  expect(await page.getByLabel('Unit of Cooling days').inputValue()).toBe('days');
  expect(await page.getByLabel('How long does a delivery take?').inputValue()).toBe('7');
  await page.getByLabel('How often do you order?').fill('14');
  await press('Make the orders');
  await ordered('A', 105);
});

test('a missed promise looks like one, and its remedy keeps it', async () => {
  let seed = 7;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const sold = (week) => Math.round(50 + (week < 42 ? 30 : 75) * (random() - 0.4));
  const names = [...'ABCDEF'];
  await start('A sales history', weeklySales(Object.fromEntries(names.map((name) => [name, sold])), 60).map(String));
  await openFile('stock.csv', ['Item,Stock', ...names.map((name) => `${name},100`)]);
  await press('Add my items');
  await press('Make the orders');
  const box = region('Test on past sales').getByRole('group');
  const tint = async () => {
    const [red, green] = (await box.evaluate((node) => getComputedStyle(node).backgroundColor)).match(/\d+/g);
    return Number(red) > Number(green) ? 'red' : 'green';
  };
  await box.getByText(/^Missed/).waitFor();
  expect(await tint()).toBe('red');
  await expectAccessible();
  await box.getByRole('button', { name: /^Aim for/ }).click();
  await box.getByText(/^Kept: you want 95%/).waitFor();
  expect(await tint()).toBe('green');
});

test('20,000 items show their progress, can be cancelled while they calculate, and mark their rows in doubt', async () => {
  const rows = Array.from({ length: 19_999 }, (_, index) => `A${index},${1200 + index},20`);
  await start('Items that I buy', ['SKU,Annual demand,Demand SD per year', ...rows, 'Lumpy,1200,600']);
  page.setDefaultTimeout(90_000);
  const outline = () => page.evaluate(() => globalThis.sscmWorkbook.outline());
  const before = await outline();
  await page.getByLabel('How does demand vary?').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await press('Make the plan');
  await page.getByRole('tab', { name: 'Order plan' }).waitFor();
  await page.getByRole('progressbar', { name: 'Making the plan…' }).waitFor();
  await act(page, 'Cancel', 'Cancelled. The workbook is as it was.');
  expect(await outline()).toEqual(before);

  await act(page, 'Make the plan', 'Added the sheet "Order plan".');
  await says('Order plan', 'B4', /^Items planned: 20000.*To check: 1, the first in row 20008/);
  const fills = await page.evaluate(() =>
    [20_006, 20_007].map((row) => globalThis.sscmWorkbook.book.getActiveSheet().getSheet().getCell(row, 1).s.bg?.rgb),
  );
  expect(fills).toEqual([undefined, STYLES.bad.fill]);
}, 240_000);

test("a retailer with the example's figures gets the example's cost", async () => {
  await start('A manufacturer and its retailers', [
    'Shop,Annual demand,demand_spread_below,demand_spread_above,demand_std_dev',
    'North,400,100,70,10',
  ]);
  await act(page, 'Make the plan', 'Added the sheet "Supply plan".');
  await page.getByRole('region', { name: 'Plan of your data' }).getByText('75,700').waitFor();
  await page
    .getByRole('img', { name: /by Retailer/ })
    .getByText('North')
    .waitFor();
});
