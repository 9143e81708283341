// The pane's own page in Chromium, over Microsoft's office.js and the test host.
import { METADATA, readProjectFile } from '../support/add-in';
import { PAPER } from '../support/cases';
import { reportChange } from '../support/excel/boot';
import { TestWorkbook } from '../support/excel/workbook';
import { openXlsx } from '../support/xlsx';
import { act, browserOnBuild, openTab, seriousFindings } from './support/browser';
import { openPane } from './support/pane';

const browser = browserOnBuild();
let page;
let url;
let requests;
let host;

async function open(excel = {}, options = {}, editing = false) {
  ({ page, url, requests } = await browser.newPage({ viewport: { width: 320, height: 640 }, ...options }));
  host = Object.assign(new TestWorkbook(), { editing });
  await openPane({ page, url }, host, excel);
}

const insertExample = () => act(page, 'Insert example', 'Added the sheet "Example".');
const total = () => page.getByRole('definition').first();

function scriptsLoaded() {
  const own = requests.filter((file) => file.startsWith(url) && file.endsWith('.js'));
  return own.map((file) => readProjectFile(`dist${new URL(file).pathname}`)).join('');
}

test('"Insert example" writes live formulas, and the pane follows an edit', async () => {
  await open();
  await insertExample();
  expect(await page.evaluate(() => Object.keys(globalThis.CustomFunctions._association.mappings).length)).toBe(
    METADATA.functions.length,
  );
  expect(host.active.cells.get('I10')).toEqual({ formula: expect.stringMatching(/^=SSCM\.SOLVE\(/) });
  expect(await total().textContent()).toBe('$75,700');
  host.active.cells.set('D8', 'L2');
  await page.evaluate(reportChange);
  await total().getByText('$76,010').waitFor();
});

test('every builder draws its sheet and native charts', async () => {
  await open();
  await insertExample();
  await openTab(page, 'Analyse');
  const charts = {
    Sensitivity: 2,
    'What-if grid': 1,
    Shipments: 1,
    Carbon: 2,
    Demand: 2,
    Items: 1,
    Retailers: 1,
    'Apart or together': 1,
  };
  for (const [name, count] of Object.entries(charts)) {
    await act(page, `Build ${name}`, `Added the sheet "${name}".`);
    expect([host.active.Name, host.active.charts.length]).toEqual([name, count]);
  }
});

test("a bought item starts in the user's currency, and has the builders that need no manufacturer", async () => {
  await open({}, { locale: 'de-DE' });
  await act(page, 'Bought item', 'Added the sheet "Bought item".');
  expect(await total().textContent()).toMatch(/^€66,\d{3}$/);
  await page.getByText('An order takes 14 days to arrive.').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await openTab(page, 'Analyse');
  const offered = ['Sensitivity', 'What-if grid', 'Carbon', 'Demand', 'Items'];
  expect(await page.getByRole('heading', { level: 2 }).allTextContents()).toEqual(offered);
  for (const name of offered) {
    await act(page, `Build ${name}`, `Added the sheet "${name}".`);
    expect([host.active.Name, host.active.charts.length > 0]).toEqual([name, true]);
  }
});

test('the .xlsx writer loads only for a hand-off, which opens in Excel, and Univer never loads', async () => {
  const [WRITER, UNIVER] = ['xl/workbook.xml', 'univer'];
  await open();
  await insertExample();
  await openTab(page, 'Hand off');
  expect(scriptsLoaded().includes(WRITER)).toBe(false);
  await act(page, 'Create Live workbook', /opened in a new window/);
  expect(openXlsx(Buffer.from(host.opened[0], 'base64')).named('sscm_total_cost')).toBeCloseTo(75699.77, 2);
  expect([WRITER, UNIVER].map((mark) => scriptsLoaded().includes(mark))).toEqual([true, false]);
});

test('a hand-off can be cancelled', async () => {
  await open();
  await insertExample();
  await openTab(page, 'Hand off');
  await page.getByRole('button', { name: 'Create Live workbook' }).click();
  await act(page, 'Cancel', /^Cancelled/);
  expect(host.opened).toEqual([]);
});

test('a protected workbook gets its remedy', async () => {
  await open();
  host.Protection.Protected = true;
  await act(page, 'Insert example', /Review > Protect Workbook/);
  expect(host.sheetNames).toEqual(['Sheet1']);
});

describe('while a cell is being edited', () => {
  const remedy = () => page.getByText(/Press Enter or Esc/);

  test('a pane that is opened says so, then keeps its plan through the next edit', async () => {
    await open({}, {}, true);
    await remedy().waitFor();
    host.editing = false;
    await insertExample();

    host.editing = true;
    await page.evaluate(reportChange);
    await remedy().waitFor();
    expect(await total().textContent()).toBe('$75,700');
    expect(await seriousFindings(page)).toEqual([]);
    host.active.cells.set('D8', 'L2');
    host.editing = false;
    await total().getByText('$76,010').waitFor();
    await remedy().waitFor({ state: 'detached' });
  });

  test('a button waits, and can be cancelled', async () => {
    await open();
    await page.getByRole('button', { name: 'Insert example' }).waitFor();
    host.editing = true;
    await act(page, 'Insert example', /Press Enter or Esc/);
    await act(page, 'Cancel', /^Cancelled/);
    await act(page, 'Insert example', /Press Enter or Esc/);
    host.editing = false;
    await page.getByText('Added the sheet "Example".').waitFor();
    expect(host.sheetNames).toEqual(['Sheet1', 'Example']);
  });
});

test('a refused read leaves the last plan on show, and nothing is built from it', async () => {
  await open();
  await insertExample();
  host.refuses('GetRangeByIndexes');
  await page.evaluate(reportChange);
  await page.getByText(/may be out of date/).waitFor();
  expect(await total().textContent()).toBe('$75,700');
  await openTab(page, 'Analyse');
  await act(page, 'Build Carbon', /Excel could not do that/);
  expect(host.sheetNames).toEqual(['Sheet1', 'Example']);
});

test('a refused decoration is named, and its sheet stays', async () => {
  await open();
  await insertExample();
  await openTab(page, 'Analyse');
  host.refuses('MarkerStyle');
  await act(page, 'Build Carbon', /with all its figures.*refused: chart markers/);
  expect([host.active.Name, host.active.charts.length]).toEqual(['Carbon', 2]);
});

test('an older Excel is told to update', async () => {
  await open({ excelApi: '1.9' });
  expect(await page.getByText(/too old/).textContent()).toMatch(/Update to Microsoft 365/);
});

test("the pane takes Excel's dark theme over the system's light one", async () => {
  await open({ background: 0x262626 });
  const color = await page.getByText('Find your cheapest plan').evaluate((heading) => getComputedStyle(heading).color);
  expect(color).toBe('rgb(255, 255, 255)');
});

test('the keyboard alone reaches a chart', async () => {
  await open();
  await page.getByRole('button', { name: 'Insert example' }).waitFor();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', 'Tab', 'Enter');
  await page.getByText('Added the sheet "Example".').waitFor();
  await page.getByRole('tab', { name: 'Plan' }).focus();
  await press('ArrowRight', 'Tab', 'Enter');
  await page.getByText('Added the sheet "Sensitivity".').waitFor();
  expect(host.active.charts).toHaveLength(2);
});

test.each([
  ['light', {}],
  ['dark', { colorScheme: 'dark' }],
  ['high-contrast', { colorScheme: 'dark', forcedColors: 'active' }],
])('every view fits 320 px and passes axe in the %s theme', async (_, options) => {
  await open({}, options);
  await page.getByRole('button', { name: 'Insert example' }).waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await insertExample();
  for (const tab of ['Plan', 'Analyse', 'Hand off', 'Functions']) {
    await openTab(page, tab);
    await page.getByRole('tabpanel', { name: tab }).getByRole('button').first().waitFor();
    const overflow = await page.evaluate(() =>
      [...document.querySelectorAll('html, main')].map((box) => box.scrollWidth - box.clientWidth),
    );
    expect({ tab, overflow, findings: await seriousFindings(page) }).toEqual({ tab, overflow: [0, 0], findings: [] });
  }
});

test.each([
  ['Items that I buy', ['Sample items', 'Order plan', 'Savings']],
  [
    'A sales history',
    ['Sample sales', 'Sample stock', 'Sample suppliers', 'Sample open orders', 'Orders', 'Order totals'],
  ],
  ['A manufacturer and its retailers', ['Sample retailers', 'Supply plan']],
])('the sample of "%s" is planned by keyboard, and each step is accessible at 320 px', async (route, sheets) => {
  await open();
  const tabTo = async (name) => {
    const button = page.getByRole('button', { name, exact: true });
    await button.waitFor();
    for (let presses = 0; !(await button.evaluate((node) => node === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(60);
      await page.keyboard.press('Tab');
    }
    expect(await seriousFindings(page)).toEqual([]);
    expect(await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
  };
  await tabTo(`Try a sample: ${route}`);
  await page.keyboard.press('Enter');
  await tabTo(sheets.includes('Orders') ? 'Make the orders' : 'Make the plan');
  await page.keyboard.press('Enter');
  const plan = sheets.find((name) => !name.startsWith('Sample'));
  await page.locator('footer').getByText(`"${plan}"`).waitFor();
  await tabTo('Plan from my data');
  expect([host.sheetNames.slice(1), host.active.Name]).toEqual([sheets, plan]);
  expect(host.sheet(sheets[0]).cells.get('B2')).toMatch(/made up/);
});

test('under manual calculation, a hand-off waits until the cells have been calculated', async () => {
  await open();
  await insertExample();
  host.Application.CalculationMode = 'Manual';
  const [setupCost] = [...host.active.cells].find(([at, value]) => at.startsWith('D') && value === PAPER.setup_cost);
  host.active.cells.set(setupCost, { formula: '=Costs!A1' });
  host.active.results.set(setupCost, 1);
  await page.evaluate(reportChange);
  await page.getByText(/Calculation is set to Manual/).waitFor();
  await openTab(page, 'Hand off');
  await act(page, 'Create Values-only copy', /No workbook has been made yet.*F9/);
  expect(host.opened).toEqual([]);
  host.active.results.set(setupCost, PAPER.setup_cost);
  await act(page, 'I have pressed F9', /opened in a new window/);
  expect(openXlsx(Buffer.from(host.opened[0], 'base64')).named('sscm_total_cost')).toBeCloseTo(75699.77, 2);
});

test('a doubt stands above the plan', async () => {
  await open();
  await insertExample();
  const [demand] = [...host.active.cells].find(([at, value]) => at.startsWith('D') && value === PAPER.demand);
  host.active.cells.set(demand, 600).set('D8', 'L2');
  await page.evaluate(reportChange);
  const doubt = page.getByText(/Good output .* does not exceed demand/);
  expect((await doubt.boundingBox()).y).toBeLessThan((await total().boundingBox()).y);
  expect(await seriousFindings(page)).toEqual([]);
});
