// A buyer's weeks from exports to purchase orders: in the playground, and in the pane over office.js and the test host.
import { readFileSync } from 'node:fs';
import { cellAddress } from '../../src/present/sheets/address';
import { readProjectFile } from '../support/add-in';
import { reportChange } from '../support/excel/boot';
import { TestWorkbook } from '../support/excel/workbook';
import { monday, moved, salesBefore, stockList, STOCKS } from '../support/weeks';
import { openXlsx } from '../support/xlsx';
import { act, browserOnBuild, eventually, openTab, seriousFindings } from './support/browser';
import { openPane } from './support/pane';

const browser = browserOnBuild();
let page;

const press = (name) => page.getByRole('button', { name, exact: true }).click();
const shows = (text) => page.locator('#pane main').getByText(text).first().waitFor();

async function downloadedBy(button) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(button)]);
  return readFileSync(await file.path());
}

/** Each export is opened as a file, and so comes on a new sheet. */
async function inPlayground() {
  const opened = await browser.newPage();
  page = opened.page;
  await page.goto(opened.url);
  await page.getByRole('button', { name: 'Plan from my data' }).waitFor();
  return {
    async load(name, rows) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Open a file')]);
      const buffer = Buffer.from(rows.map((row) => row.join(',')).join('\n'));
      await chooser.setFiles({ name: `${name}.csv`, mimeType: 'text/csv', buffer });
      await page.getByText(`Opened ${name}.csv`).waitFor({ timeout: 90_000 });
    },
    read: (sheet, range) => page.evaluate((at) => globalThis.sscmWorkbook.read(at), { sheet, range }),
    type: (cell, value) =>
      page.evaluate(
        (at) => void globalThis.sscmWorkbook.book.getSheetByName('Orders').getRange(at.cell).setValue(at.value),
        { cell, value },
      ),
    // As the filter's own menu does, it sorts what the filter covers.
    sortByItem: () =>
      page.evaluate(() => {
        const table = globalThis.sscmWorkbook.book.getSheetByName('Orders').getFilter().getRange();
        table.offset(1, 0, table.getHeight() - 1).sort({ column: 1, ascending: true });
      }),
    async reopen() {
      await page.getByText('Saved in this browser').waitFor();
      await page.reload();
    },
    fileFrom: downloadedBy,
  };
}

/** Each export is pasted over the last. */
async function inExcel() {
  const opened = await browser.newPage({ viewport: { width: 320, height: 640 } });
  const host = new TestWorkbook();
  page = opened.page;
  await openPane(opened, host);
  await page.getByRole('heading', { name: 'Plan from my data' }).waitFor();
  const paste = (sheet, rows, top = 0, left = 0) =>
    rows.forEach((row, down) =>
      row.forEach((cell, right) =>
        sheet.cells[cell === '' ? 'delete' : 'set'](cellAddress(top + down, left + right), cell),
      ),
    );
  return {
    host,
    async load(name, rows) {
      const sheet = host.sheet(name) ?? host.Worksheets.Add(name);
      sheet.cells.clear();
      paste(sheet, rows);
      sheet.Activate();
      host.selected = 'A1';
      await page.evaluate(reportChange);
    },
    read: async (sheet, range) => host.sheet(sheet).GetRange(range).Values,
    async type(cell, value) {
      host.sheet('Orders').cells.set(cell, value);
      await page.evaluate(reportChange);
    },
    async sortByItem(range) {
      const { area, Formulas } = host.sheet('Orders').GetRange(range);
      const inRow = (cell, row) =>
        /^=[A-Z]\d/.test(cell) ? { formula: cell.replace(/(?<=[A-Z])\d+/g, row + 1) } : cell;
      const sorted = Formulas.sort((a, b) => a[1].localeCompare(b[1]));
      paste(
        host.sheet('Orders'),
        sorted.map((line, down) => line.map((cell) => inRow(cell, area.row + down))),
        area.row,
        area.column,
      );
    },
    reopen: () => page.reload(),
    async fileFrom(button) {
      await act(page, button, 'The workbook opened in a new window.');
      return Buffer.from(host.opened.pop(), 'base64');
    },
  };
}

/** Each sheet's items with their quantities, as the file holds them. */
function purchaseOrdersIn(bytes) {
  const linesOf = ({ cells }) => {
    const [item, quantity] = ['Item', 'Quantity'].map(
      (heading) => cells.find(({ value }) => value === heading)?.address[0],
    );
    const valueAt = (column, { address }) => cells.find((cell) => cell.address === column + address.slice(1))?.value;
    const figures = cells.filter(({ address, value }) => address[0] === quantity && typeof value === 'number');
    return Object.fromEntries(figures.map((cell) => [valueAt(item, cell), cell.value]));
  };
  return openXlsx(bytes)
    .sheets.map(linesOf)
    .filter((lines) => Object.keys(lines).length > 0);
}

test.each([
  ['the playground', inPlayground],
  ['Excel', inExcel],
])(
  'three weeks in a row in %s',
  async (_, open) => {
    const buyer = await open();
    const purchaseOrders = async () => purchaseOrdersIn(await buyer.fileFrom('Make the purchase orders'));
    /** By the items' names, a column of the Orders sheet. */
    const column = async (heading) => {
      const [header, ...rows] = await buyer.read('Orders', 'A4:T12');
      return Object.fromEntries(rows.filter((row) => row[2]).map((row) => [row[2], row[header.indexOf(heading)]]));
    };

    await buyer.load('sales', salesBefore(0));
    if (!buyer.host) await press('Plan from my data');
    await press('Use my table: A sales history');
    await shows('How your sales were read');
    await buyer.load('stock', stockList(STOCKS[0]));
    await press('Add my items');
    await page.getByLabel('Read Bin qty as').selectOption('on_hand');
    await page.getByLabel('How often do you order?').waitFor();
    await page.getByLabel('What share of demand should be served from stock?').fill('99.9');
    await act(page, 'Make the orders', 'Added the sheets "Orders" and "Order totals".');
    await shows('Orders of 5 January 2026');
    const [header] = await buyer.read('Orders', 'A4:T4');
    const [order, note] = [header.indexOf('Order'), header.findLastIndex(Boolean) + 1];
    await buyer.type(cellAddress(5, order), 24);
    await buyer.type(cellAddress(3, note), 'My note');
    await buyer.type(cellAddress(5, note), 'Ring Acme');
    await buyer.type(cellAddress(4, note), 'Urgent');
    await buyer.sortByItem(`B5:${cellAddress(7, note)}`);
    expect(Object.entries(await column('Order'))).toEqual([
      ['007', 5],
      ['B', 24],
      ['C', 80],
      ['D', 0],
    ]);
    await shows('$210');
    expect(await purchaseOrders()).toEqual([{ C: 80 }, { '007': 5, B: 24 }]);

    await buyer.reopen();
    await shows('$210');
    await buyer.load('sales', moved(salesBefore(1), [2, 0, 1]));
    await buyer.load('stock', moved(stockList(STOCKS[1]), [3, 0, 1, 2, 5, 4]));
    await shows('Your tables have changed');
    await openTab(page, 'Hand off');
    await act(page, 'Create Purchase orders', 'Refresh them first.');
    await openTab(page, 'Plan');
    await act(page, 'Refresh', 'Refreshed the orders of 12 January 2026.');
    await shows('New on the list: E.');
    await shows('Columns of the items have moved.');
    expect(await column('My note')).toEqual({ E: '', '007': '', D: '', C: 'Urgent', B: 'Ring Acme' });
    expect(await buyer.read('Typed earlier', 'B5:E6')).toEqual([
      [46_027, 'B', 'Order', 24],
      ['', '', '', ''],
    ]);
    expect(await purchaseOrders()).toEqual([
      { '007': 8, E: 150 },
      { C: 10, D: 20 },
    ]);

    await buyer.load('sales', salesBefore(2));
    await buyer.load('stock', moved(stockList(STOCKS[2]), [0, 2, 1, 5, 4, 3]));
    await press('Change answers');
    expect(await page.getByLabel('What share of demand should be served from stock?').inputValue()).toBe('99.9');
    await press('Back');
    await act(page, 'Refresh', 'Refreshed the orders of 19 January 2026.');
    expect(await purchaseOrders()).toEqual([{ C: 20, D: 30 }, { E: 10 }]);
    expect(await column('Order')).toEqual({ D: 30, C: 20, E: 10, '007': 0 });
    // The test host does not calculate.
    const summary = async () => (await buyer.read('Orders', 'B2'))[0][0];
    if (!buyer.host)
      expect(await eventually(summary, (text) => /\$170/.test(text))).toBe(
        '19 January 2026: 3 lines to order, worth $170.00.',
      );
    else
      expect(buyer.host.sheet('Orders').tables.map(({ address }) => address)).toEqual([`B4:${cellAddress(7, note)}`]);

    await page.setViewportSize({ width: 320, height: 640 });
    for (const tab of ['Plan', 'Analyse', 'Hand off']) {
      await openTab(page, tab);
      const overflow = await page.locator('#pane main').evaluate((main) => main.scrollWidth - main.clientWidth);
      expect({ tab, overflow, findings: await seriousFindings(page) }).toEqual({ tab, overflow: 0, findings: [] });
    }
    expect(String(await downloadedBy('Create Minimum and maximum'))).toMatch(
      /^"Item","Minimum","Maximum"\r\n"E",150,150\r\n/,
    );
  },
  180_000,
);

test("the tutorial's steps do what it says", async () => {
  const buyer = await inPlayground();
  const files = [];
  page.on('download', (file) => files.push(file));
  const steps = readProjectFile('docs/getting-started.md')
    .match(/^\d\. .*/gm)
    .join('\n');
  // What is bold is pressed, and what is quoted is then in the pane.
  const parts = [
    ...steps.matchAll(
      /under "(.+?)" choose \*\*(.+?)\*\*|\*\*(.+?)\*\*(?: (tab)| beside "(.+?)")?|"(.+?)"|Type (\d+) over the yellow quantity of ([\w-]+)/g,
    ),
  ];
  for (const [, under, offer, button, tab, beside, text, quantity, item] of parts) {
    if (text) await shows(text);
    else if (tab) await openTab(page, button);
    else if (quantity) {
      const [header, ...rows] = await buyer.read('Orders', 'A4:T20');
      await buyer.type(
        cellAddress(4 + rows.findIndex((row) => row.includes(item)), header.indexOf('Order')),
        Number(quantity),
      );
    } else {
      await press(under ? `${offer}: ${under}` : beside ? `${button} ${beside}` : button);
      await page.locator('#pane footer').getByRole('progressbar').waitFor({ state: 'detached', timeout: 60_000 });
    }
  }
  await eventually(
    () => files.length,
    (count) => count === 2,
  );
  const [orders, managers] = await Promise.all(files.map(async (file) => readFileSync(await file.path())));
  expect(purchaseOrdersIn(orders)).toMatchObject([{ 'G-101': 500 }, {}, {}]);
  expect(openXlsx(managers).sheets[0].cells.map(({ value }) => value)).toContain('Orders of 9 March 2026');
  expect(await buyer.read('Typed earlier', 'C5:E5')).toEqual([['G-101', 'Order', 500]]);
}, 180_000);

test('20,000 items show their progress, can be cancelled, and add up', async () => {
  const buyer = await inPlayground();
  const weeks = Array.from({ length: 12 }, (_, week) => monday(week - 12));
  const rows = Array.from({ length: 20_000 }, (_, index) => [
    `A${index}`,
    `S${index % 40}`,
    index % 50,
    2,
    ...weeks.map(() => 10),
  ]);
  await buyer.load('export', [['SKU', 'Supplier', 'In stock', 'Unit cost', ...weeks], ...rows]);
  page.setDefaultTimeout(120_000);
  await press('Plan from my data');
  await press('Use my table: A sales history');
  await page.getByLabel('What share of demand should be served from stock?').fill('99.9');
  const outline = () => page.evaluate(() => globalThis.sscmWorkbook.outline());
  const before = await outline();
  await press('Make the orders');
  await page.getByRole('progressbar', { name: 'Making the orders…' }).waitFor();
  await act(page, 'Cancel', 'Cancelled. The workbook is as it was.');
  expect(await outline()).toEqual(before);

  await act(page, 'Make the orders', 'Added the sheets "Orders" and "Order totals".');
  // Stocks of 0 to 29 fill up to 30: 465 units for every 50 items.
  const summary = '5 January 2026: 12,000 lines to order, worth $372,000.00.';
  const read = async () => (await buyer.read('Orders', 'B2'))[0][0];
  expect(await eventually(read, (text) => text === summary)).toBe(summary);
  await act(page, 'Refresh', 'Refreshed the orders');
  await shows('Nothing has changed.');
}, 400_000);
