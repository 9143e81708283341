// The files of a week's orders, on figures that can be worked by hand.
import { parse } from 'csv-parse/sync';
import { exportWeek } from '../../src/hosts/xlsx/week';
import { readOrderBook } from '../../src/import/orders/order-book';
import { readInputs } from '../../src/import/range/read-inputs';
import { finish } from '../../src/model/job';
import { planOrders } from '../../src/planning/orders/plan';
import { levelsFile, managersWorkbook, purchaseOrders } from '../../src/present/handoff/week';
import { parseRange } from '../../src/present/sheets/address';
import { withQuantities } from '../../src/present/week/week';
import { weekOf } from '../../src/present/week/week-of';
import { brokenHeaders } from '../support/headers';
import { range, serialOf } from '../support/sales';
import { openXlsx } from '../support/xlsx';

// Demand is certain and stock is reviewed monthly, with a month's lead time. So each item keeps two months' sales.
const DEFAULTS = { today: '2027-03-01', 'Lead time (months)': 1, 'Review period (months)': 1, min_fill_rate: 0.95 };
const ITEMS = [
  ['SKU', 'Description', 'Supplier', 'Annual demand', 'Unit price', 'On hand', 'emission_base'],
  ['007', 'Bolt', 'Acme', 1200, 2, 150, 0.01],
  ['=1+1', '@Nut', 'Acme', 120, 10, 5, 0],
  ['C', 'Washer', "O'Brien / Sons: [EU]", 240, 5, 30, 0],
  ['D', 'Spring', 'Idle', 12, 100, 50, 0],
];

function planned({ items = ITEMS, defaults = DEFAULTS, typed = {}, ...tables } = {}) {
  const sources = { defaults: readInputs(Object.entries(defaults), 'orders'), ...tables };
  const plan = finish(planOrders(finish(readOrderBook(items, sources))));
  return [withQuantities(finish(weekOf(plan, '€')), new Map(Object.entries(typed))), plan];
}

/** Each sheet's rows as saved, without their empty cells. */
async function saved(workbook) {
  expect(workbook.sheets.flatMap((sheet) => brokenHeaders(sheet))).toEqual([]);
  const { sheets } = openXlsx((await exportWeek(structuredClone(workbook))).bytes);
  const rowsOf = (cells) => {
    const rows = [];
    for (const { address, value } of cells) if (value !== undefined) (rows[parseRange(address).row] ??= []).push(value);
    return rows.filter(Boolean);
  };
  return Object.fromEntries(sheets.map(({ name, cells }) => [name, rowsOf(cells)]));
}

async function page(options, setup) {
  const workbook = finish(managersWorkbook(...planned(options), setup));
  const { Summary: rows } = await saved(workbook);
  const under = (heading, count) => rows.slice(rows.findIndex(([first]) => first === heading) + 2).slice(0, count);
  return { ...workbook, rows, under };
}

describe("the manager's page", () => {
  test('has the date, the spend by supplier and by month, what runs short and what is in excess', async () => {
    const { rows, under, headline, fileName, warning } = await page();
    expect([rows[0], fileName, warning]).toEqual([['Orders of 1 March 2027'], 'orders-summary-2027-03-01.xlsx', '']);
    expect(headline).toBe(
      "This week's orders come to €300, in 3 lines from 2 suppliers, and 0.50 tonnes of CO2e. 1 item will run short. Stock is in excess for 1 item, by €4,800.",
    );
    expect(under('This week, by supplier', 3)).toEqual([
      ['Acme', 2, 0.5, 250],
      [ITEMS[3][2], 1, 0, 50],
      ['Total', 3, 0.5, 300],
    ]);
    expect(under('The coming months', 2)).toEqual([
      ['Spend (€)', 300, 400, 400, 400, 400, 400],
      ['Tonnes CO2e', 0.5, 1, 1, 1, 1, 1],
    ]);
    expect(under('What will run short', 1)).toEqual([
      ['=1+1  @Nut', 'Acme', serialOf('2027-03-16'), serialOf('2027-04-01'), 5],
    ]);
    expect(under('What is in excess', 1)).toEqual([['D  Spring', 'Idle', 'Over a year', 48, 4800]]);
    expect(rows.flat()).toContainEqual(expect.stringMatching(/^The orders are not tested/));
  });

  test('follows quantities that the buyer has typed, and later orders make up for them', async () => {
    const { under, headline } = await page({ typed: { '007': 1000, C: 0 } });
    expect(headline).toMatch(
      /€2,150, in 2 lines from 1 supplier.*changed 2 lines; the plan itself came to €300\. 2 items will run short/,
    );
    // The bolts need no order for the rest of the half year, and the 10 washers come a month late.
    expect(under('The coming months', 1)).toEqual([['Spend (€)', 2150, 250, 200, 200, 200, 200]]);
    expect(under('What will run short', 3)).toContainEqual([
      'C  Washer',
      ITEMS[3][2],
      serialOf('2027-04-16'),
      'None due',
      10,
    ]);
    expect(under('What is in excess', 2)[1].slice(-2)).toEqual([950, 1900]);
  });

  test.each([
    [21, false],
    ['', true],
  ])('names an assumed lead time only where an item lacks its own (%j)', async (last, isNamed) => {
    const items = ITEMS.map((row, at) => [...row, ['Lead time (days)', 7, 7, 7, last][at]]);
    const { rows } = await page({ items }, { answers: [{ label: 'Lead time (days)', value: 14, own: false }] });
    expect(/assumed values for lead time/.test(rows.join())).toBe(isNamed);
  });

  test('says what has no plan, what is under a minimum, and what is only assumed', async () => {
    const items = [...ITEMS, ['E', '', 'Acme', 'lots', 1, 1, 0]];
    const suppliers = [
      ['Supplier', 'Minimum order value', 'holding_rate'],
      ['Acme', 200, 0.2],
      [ITEMS[3][2], '', 0.2],
      ['Idle', '', 0.2],
    ];
    const answers = [{ label: 'Holding rate', value: 0.2, own: false }];
    const { warning } = await page({ items, suppliers, typed: { '007': 1, '=1+1': 1 } }, { answers });
    expect(warning).toMatch(
      /^No plan.*1 item, such as "E".*lots.*minimum value: "Acme".*assumed values for holding rate\.$/,
    );
  });

  test('a long list with no prices, suppliers or dates stays short, and its totals count every row', async () => {
    const items = [['SKU', 'Annual demand', 'On hand'], ...range(50, (index) => [`P${index}`, 120, 0])];
    const { rows, under, headline } = await page({ items, defaults: { ...DEFAULTS, today: '' } });
    expect(headline).toBe("This week's orders come to 1,000 units, in 50 lines. 50 items will run short.");
    expect(under('What will run short', 10).slice(-3)).toEqual([
      ['P7', 'Now', 'In 30 days', 10],
      ['42 more', 420],
      ['Total', 500],
    ]);
    expect(rows.flat().filter((cell) => /upplier|onnes|€|excess/.test(cell))).toEqual([]);
  });
});

describe('the purchase orders', () => {
  test("have a sheet for each supplier that gets an order, with the buyer's quantities", async () => {
    const sheets = await saved(purchaseOrders(...planned({ typed: { '007': 60 } })));
    expect(Object.keys(sheets)).toEqual(['Acme', 'O Brien Sons EU']);
    const due = serialOf('2027-04-01');
    expect(sheets.Acme.slice(1, -1)).toEqual([
      ['1 March 2027'],
      ['To', 'Acme'],
      ['From'],
      ['Order no.'],
      ['Item', 'Description', 'Deliver by', 'Quantity', 'Price (€)', 'Value (€)'],
      ['007', 'Bolt', due, 60, 2, 120],
      ['=1+1', '@Nut', due, 15, 10, 150],
      ['Total', 270],
    ]);
  });

  test('give the price that a typed quantity earns, and never one that was only assumed', async () => {
    const items = [
      ['SKU', 'Annual demand', 'On hand', 'Unit price', 'break_1_quantity', 'break_1_price'],
      ['A', 120, 0, 10, 100, 8],
      ['B', 120, 0, '', '', ''],
    ];
    const defaults = { ...DEFAULTS, unit_price: 3, holding_rate: 0.2 };
    const [rows] = Object.values(
      await saved(purchaseOrders(...planned({ items, defaults, typed: { A: 150, B: 20 } }))),
    );
    expect(rows.slice(-4).map((row) => row.slice(row.length > 2 ? 2 : 0))).toEqual([
      [150, 8, 1200],
      [20],
      ['Total', 1200],
      [expect.stringMatching(/lines with no price/)],
    ]);
  });

  test('have names that Excel takes, however the suppliers are called', () => {
    const names = ['History', '???', `${'Long '.repeat(9)}A`, `${'Long '.repeat(9)}B`, ''];
    const items = [
      ['SKU', 'Supplier', 'Annual demand', 'On hand'],
      ...names.map((name, at) => [`P${at}`, name, 12, 0]),
    ];
    expect(purchaseOrders(...planned({ items })).sheets.map(({ name }) => name)).toEqual([
      'History 2',
      'Supplier',
      'Long Long Long Long Long Lo',
      'Long Long Long Long Long Lo 2',
      'No supplier',
    ]);
  });

  test("repeat their header on each page, by a name that quotes the supplier's", async () => {
    const { names } = openXlsx((await exportWeek(purchaseOrders(...planned()))).bytes);
    expect(names['_xlnm.Print_Titles']).toBe("'O Brien Sons EU'!$8:$8");
  });

  test('are refused where there is nothing to order', () =>
    expect(() => purchaseOrders(...planned({ items: [ITEMS[0], ITEMS[4]] }))).toThrow(/nothing to order/));
});

describe('the levels', () => {
  test("are whole numbers in the list's order, with codes as text, and no item that has no plan", () => {
    const { csv, warning } = levelsFile(...planned({ items: [...ITEMS, ['E', '', 'Acme', 'lots', 1, 1, 0]] }));
    expect(csv).toBe(`"Item","Minimum","Maximum"\r\n"007",200,200\r\n"'=1+1",20,20\r\n"C",40,40\r\n"D",2,2\r\n`);
    expect(warning).toMatch(/^Left out, with no plan: 1 item\. Marked with an apostrophe.*1 item\.$/);
  });

  test('name the location, and keep commas, quotes and other letters', () => {
    const items = [
      ['SKU', 'Warehouse', 'Annual demand', 'On hand'],
      ['Rör 1", blå', 'North', 120, 0],
      ['Rör 1", blå', 'South', 12, 0],
    ];
    const { csv } = levelsFile(...planned({ items }));
    expect([csv[0], parse(csv, { bom: true, from: 2 })]).toEqual([
      '\ufeff',
      [
        ['Rör 1", blå', 'North', '20', '20'],
        ['Rör 1", blå', 'South', '2', '2'],
      ],
    ]);
  });
});
