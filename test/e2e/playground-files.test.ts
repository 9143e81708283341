// Opening, downloading and keeping work in the playground.
import { readFileSync } from 'node:fs';
import { FIGURES, fixturePath, SAVED_WORK } from '../support/released';
import { openXlsx, xlsxOf } from '../support/xlsx';
import { act, browserOnBuild, eventually, openTab, seriousFindings } from './support/browser';

const ITEMS = 'SKU;Annual demand;Order cost;Holding cost\n00123;1000;10;0,5\n=1+1;4000;10;0,5\n';

const browser = browserOnBuild();
let page;

async function open(options = {}) {
  const opened = await browser.newPage(options);
  page = opened.page;
  await page.goto(opened.url);
  await shows('$75,700');
  return opened;
}

const files = () => page.getByRole('region', { name: 'Files' });
const says = (text) => files().getByText(text).waitFor();
const press = (name) => files().getByRole('button', { name, exact: true }).click();
const shows = (total) =>
  page.getByRole('region', { name: 'Recommendation' }).getByText(total, { exact: true }).waitFor();
const read = (sheet, range) => page.evaluate((at) => globalThis.sscmWorkbook.read(at), { sheet, range });
const sheetNames = () => page.evaluate(async () => (await globalThis.sscmWorkbook.outline()).sheets);
const settled = (sheet, cell, isReady = Boolean) => eventually(async () => (await read(sheet, cell))[0][0], isReady);
const enter = (sheet, cell, value) =>
  page.evaluate(
    ([name, at, entry]) =>
      void globalThis.univerAPI.getActiveWorkbook().getSheetByName(name).getRange(at).setValue(entry),
    [sheet, cell, value],
  );

async function choose(name, contents) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Open a file')]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) });
}

async function download() {
  const [file] = await Promise.all([page.waitForEvent('download'), press('Download')]);
  return readFileSync(await file.path());
}

test('a CSV file is opened, planned and downloaded, with its text kept as text and nothing sent', async () => {
  const { requests } = await open();
  await choose('my items.csv', ITEMS);
  await says('Opened my items.csv as the sheet "my items".');
  expect(await read('my items', 'A2:D3')).toEqual([
    ['00123', 1000, 10, '0,5'],
    ['=1+1', 4000, 10, '0,5'],
  ]);
  await enter('my items', 'F1', '=SSCM.SOLVE_TABLE(A1:D3,"R")');
  const [items] = openXlsx(await download()).sheets.slice(-1);
  const valueAt = (at) => items.cells.find(({ address }) => address === at).value;
  expect(['A2', 'A3', 'G2', 'G3'].map(valueAt)).toEqual(['00123', '=1+1', expect.closeTo(200), expect.closeTo(400)]);
  expect(items.cells.filter(({ formula }) => formula)).toEqual([]);
  expect(requests.filter((request) => !/\.(js|json|css|png|html)$|\/$|^blob:/.test(request))).toEqual([]);
});

test('a dropped workbook brings all its sheets, and overwrites none', async () => {
  await open();
  const bytes = await xlsxOf({
    Example: [
      ['Month', 'Sold'],
      ['2025-01', 12],
    ],
    Empty: [],
    Prices: [[true, 2.5]],
  });
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(contents)], 'sales.xlsx'));
    return transfer;
  }, Array.from(bytes));
  await page.locator('#grid canvas').first().dispatchEvent('drop', { dataTransfer });
  await says('Opened sales.xlsx as the sheets "Example 2" and "Prices".');
  expect([await read('Example 2', 'A2:B2'), await read('Prices', 'A1:B1')]).toEqual([[['2025-01', 12]], [[true, 2.5]]]);
  await shows('$75,700');
});

test('the model in a workbook of version 1.0.0 is found', async () => {
  await open();
  await choose('live.xlsx', readFileSync(fixturePath('1.0.0', 'live.xlsx')));
  await says(/Formulas came in as their saved results/);
  await page.evaluate(() => globalThis.sscmWorkbook.select({ sheet: 'Inputs', range: 'A1' }));
  await page.getByText(/Model L2/).waitFor();
  await page.getByRole('region', { name: 'Recommendation' }).waitFor();
});

test('a file that cannot be read says why, and adds nothing', async () => {
  await open();
  for (const [name, contents, reason] of [
    ['empty.csv', '', /the file is empty/],
    ['old.xls', [0xd0, 0xcf, 0x11, 0xe0], /Save it as .xlsx/],
    ['cut.xlsx', (await xlsxOf({ Data: [[1]] })).slice(0, 300), /damaged/],
  ]) {
    await choose(name, contents);
    await says(reason);
  }
  expect(await sheetNames()).toEqual(['Example']);
});

test('work survives a reload, still live and with its charts, until it is cleared', async () => {
  await open();
  await settled('Example', 'I10');
  await says(/^Or drop a CSV/);
  await enter('Example', 'D8', 'L2');
  await openTab(page, 'Analyse');
  await act(page, 'Build Carbon', 'Added the sheet "Carbon".');
  await says(/^Saved in this browser/);
  await page.reload();
  await shows('$76,010');
  expect(await settled('Carbon', 'D29')).toBeCloseTo(76010, 0);
  await openTab(page, 'Analyse');
  await page.getByRole('region', { name: 'Charts of Carbon' }).locator('circle').first().waitFor();
  await enter('Example', 'D8', 'B1');
  expect(await settled('Carbon', 'D29', (cost) => cost < 76_000)).toBeCloseTo(75699.77, 2);
  expect(
    Object.keys(openXlsx(await download()).parts).filter((part) => /charts\/chart\d+\.xml$/.test(part)),
  ).toHaveLength(2);

  await press('Start again');
  await Promise.all([page.waitForEvent('load'), press('Delete all sheets')]);
  await shows('$75,700');
  expect(await sheetNames()).toEqual(['Example']);
});

test('the work that version 1.1.0 saved opens whole, and is still live', async () => {
  await open();
  await page.evaluate(async (saved) => {
    const opening = indexedDB.open('sscm-playground');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('work', 'readwrite');
    transaction.objectStore('work').put(saved, 'latest');
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, SAVED_WORK);
  await page.reload();
  await page.getByRole('region', { name: 'Plan of your data' }).getByText('72,769').waitFor();
  await page.getByRole('img', { name: /by Retailer/ }).waitFor();
  expect(await sheetNames()).toEqual(SAVED_WORK.book.sheetOrder.map((id) => SAVED_WORK.book.sheets[id].name));
  for (const [sheet, figures] of Object.entries(FIGURES)) {
    const [cell, figure] = Object.entries(figures).at(-1);
    expect([sheet, await settled(sheet, cell, (value) => value !== '')]).toEqual([sheet, expect.closeTo(figure, 4)]);
  }
  // Four times the demand doubles the economic order of 876.4.
  await enter('items', 'B2', 4 * 4800);
  expect(await settled('Order plan', 'D19', (order) => order > 1000)).toBe(1753);
});

test('where the browser refuses storage, the playground works and says so', async () => {
  const opened = await browser.newPage();
  page = opened.page;
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await page.goto(opened.url);
  await shows('$75,700');
  await says(/refuses to save/);
});

test('the file bar fits 320 px and passes axe', async () => {
  await open({ viewport: { width: 320, height: 640 } });
  await choose('items.csv', ITEMS);
  await says(/^Opened/);
  await press('Start again');
  expect(await page.locator('#files').evaluate((bar) => bar.scrollWidth)).toBe(320);
  expect(await seriousFindings(page, '#files')).toEqual([]);
});
