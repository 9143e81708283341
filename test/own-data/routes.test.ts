// Each route from a table to a plan, through office.js on the test host, and then calculated in Univer.
import { exportList } from '../../src/hosts/xlsx/lists';
import { finish } from '../../src/model/job';
import { listHandoff } from '../../src/present/handoff/lists';
import { parseRange } from '../../src/present/sheets/address';
import { namedLists } from '../../src/present/own-data/names';
import { tableAround } from '../../src/present/own-data/region';
import { firstReview, reviewJob } from '../../src/present/own-data/review';
import { limitSheet } from '../../src/present/own-data/sheets/limit';
import { offset } from '../../src/present/sheets/sheet';
import { sentenceOf } from '../../src/present/wording';
import { causesIn, handOffRequest, loadList } from '../../src/taskpane/own-data/list';
import { makePlan } from '../../src/taskpane/own-data/make-plan';
import { pickSelection } from '../../src/taskpane/own-data/pick';
import { gammaStockouts } from '../support/distributions';
import { openInExcel } from '../support/excel';
import { brokenHeaders } from '../support/headers';
import { calculated } from '../support/sheets';
import { plainSheet } from '../support/univer';

async function pick(route, rows, options = {}) {
  const excel = await openInExcel(options);
  await excel.workbook.addSheet(plainSheet("Jo's data", { B3: rows }));
  excel.host.selected = 'C4';
  const picked = await pickSelection(excel.workbook, {});
  const { draft } = finish(firstReview(route, picked, { model: route === 'retailers' ? 'B1' : 'R', currency: '€' }));
  return { ...excel, review: (changes = {}) => finish(reviewJob({ ...draft, ...changes })) };
}

async function planned({ workbook, host }, review, answers = {}) {
  const before = [...host.sheet("Jo's data").cells];
  const adding = jest.spyOn(workbook, 'addSheet');
  const { sheets, refused } = await makePlan(workbook, review, answers);
  expect([refused, [...host.sheet("Jo's data").cells], host.active.Name]).toEqual([[], before, sheets[0]]);
  const [place] = namedLists((await workbook.outline()).names);
  const univer = await calculated(host);
  for (const [sheet] of adding.mock.calls)
    expect(brokenHeaders(sheet, await univer.read(sheet.name, 'A1:AZ40'))).toEqual([]);
  /** The cell of an assumption, from 1, or with `right` its source. */
  const assumed = (row, right = 0) => offset(place.defaults.range, row, 1 + right);
  const table = async (at = place.plan) => {
    const [header, ...rows] = await univer.read(at.sheet, at.range);
    return rows.map((row) => Object.fromEntries(header.map((heading, column) => [heading, row[column]])));
  };
  return { ...univer, sheets, place, table, assumed };
}

// With an order at 50 and a holding cost of 1, the economic orders are 100 and 200.
const ITEMS = [
  ['Ref', 'Qty', 'Unit cost', 'Lead time', 'Stock', 'Margin', 'Order qty', 'Reorder level'],
  ['00123', 25, 4, 13, 20, 9, 50, 25],
  ['=1+1', 100, 4, 26, null, 9, 50, 200],
  ['Slow', 0.01, 4, 1, 5, 9, 1, 1],
  ['Bad', 'soon', 4, 1, 5, 9, 1, 1],
];
const CORRECTED = {
  spec: {
    columns: [
      { column: 1, role: 'demand', unit: 'per quarter' },
      { column: 3, role: 'fixed_delay', unit: 'weeks' },
    ],
  },
};

describe('items that I buy', () => {
  test('what is unclear is asked, and holds the plan up', async () => {
    const { review, workbook, host } = await pick('items', ITEMS);
    await expect(makePlan(workbook, review(), {})).rejects.toThrow(/Say what "Lead time" is/);
    expect(review({ spec: { columns: CORRECTED.spec.columns.slice(1) } }).obstacle).toMatch(
      /which column is the demand/,
    );
    const { table, questions, obstacle } = review(CORRECTED);
    expect([obstacle, table.columns.map(({ role }) => role).join(' ')]).toEqual([
      undefined,
      'item demand unit_price fixed_delay on_hand ignored order_quantity reorder_point',
    ]);
    expect(questions.slice(0, 4).map(({ input, suggested }) => [input, suggested])).toEqual([
      ['ordering_cost', 50],
      ['holding_rate', 0.25],
      ['min_service_level', 0.95],
      ['order_multiple', 1],
    ]);
    for (const answers of [{ ordering_cost: '1,200' }, { holding_rate: '0.25' }, { ordering_cost: 'x' }])
      await expect(makePlan(workbook, review(CORRECTED), answers)).rejects.toThrow(/Type/);
    await expect(makePlan(workbook, review(CORRECTED), { ordering_cost: '' })).rejects.toThrow(/Ordering cost/);
    expect(host.sheetNames).toEqual(['Sheet1', "Jo's data"]);
  });

  test('the plan is live, in whole units, with its doubts and its saving', async () => {
    const excel = await pick('items', ITEMS);
    const { table, place, read, type, workbook, assumed } = await planned(excel, excel.review(CORRECTED), {
      holding_rate: '25',
    });
    expect(await table()).toMatchObject([
      { Item: '00123', 'In doubt': '', 'Order quantity': 100, 'Reorder point': expect.closeTo(25), 'Order now': 100 },
      { Item: '=1+1', 'In doubt': '', 'Order quantity': 200, 'Reorder point': expect.closeTo(200), 'Order now': 400 },
      { 'In doubt': 'Check', 'Order quantity': 2 },
      { 'In doubt': 'No plan', Doubts: expect.stringContaining('"soon"') },
    ]);
    expect((await table(place.items)).map(({ Stock }) => Stock)).toEqual([20, '', 5, 5]);
    expect((await read('Order plan', `${assumed(1, 1)}:${assumed(2, 1)}`)).flat()).toEqual(['Assumed', 'Yours']);
    const list = await loadList(workbook, place);
    expect(list.totals.map(({ value }) => value)).toEqual([expect.closeTo(2302.16), expect.closeTo(604)]);
    // Nothing varies or emits, which the headline says once, and no column or row repeats.
    expect([place.plan.range, excel.host.sheet('Order plan').frozen]).toEqual(['B8:J12', '1:8']);
    expect(Object.keys((await table())[0]).join()).toBe(
      'Item,In doubt,Order quantity,Reorder point,Order now,Lead time days,Total cost,Stock value,Doubts',
    );
    expect((await read('Order plan', 'B4'))[0][0]).toMatch(/To order now: 2\..*no safety stock.*To check: 1,/);
    expect((await table())[0].Doubts).toBe('');
    const causes = (await causesIn(workbook, place)).map(({ example, rows }) => [
      example.code,
      ...rows.map(({ row }) => row.name),
    ]);
    expect(causes).toEqual([
      ['not-a-number', 'Bad'],
      ['no-safety-stock', '00123', '=1+1', 'Slow'],
      // 25 and 200 sell in their lead times.
      ['short-before-delivery', '00123', '=1+1'],
      ['order-lasts-years', 'Slow'],
    ]);
    // Orders of 50 cost 425 and 125 a year, against 200 and 100.
    expect(await read('Savings', 'B7:C8')).toEqual([
      ['=1+1', expect.closeTo(225)],
      ['00123', expect.closeTo(25)],
    ]);

    // Three items are ordered 1, 2 and 0.02 times a year.
    await type('Order plan', offset(place.defaults.range, parseRange(place.defaults.range).rows - 1, 1), 0.5);
    expect((await loadList(workbook, place)).totals[2]).toMatchObject({ column: 3, value: expect.closeTo(1.51) });

    await type('Order plan', assumed(1), 200);
    await type("Jo's data", 'C4', 100);
    expect([(await table())[0]['Order quantity'], await read('Order plan', assumed(1, 1))]).toEqual([400, [['Yours']]]);
    await type('Order plan', assumed(1), 'dear');
    expect((await loadList(workbook, place)).failed).toBe(true);
    await expect(causesIn(workbook, place)).rejects.toThrow(/Ordering cost.*"dear"/);
  });

  test('an item with no stock is marked, although its fill rate is good in the long run', async () => {
    const excel = await pick('items', [
      ['SKU', 'Annual demand', 'Demand SD per year', 'Lead time (days)', 'Stock'],
      ['Out', 1200, 20, 28, 0],
      ['In', 1200, 20, 28, 100],
    ]);
    const { table, read, workbook, place } = await planned(excel, excel.review());
    expect((await table()).map((row) => [row['In doubt'], row['Fill rate'] > 0.95])).toEqual([
      ['No stock', true],
      ['', true],
    ]);
    expect((await read('Order plan', 'B4'))[0][0]).toMatch(
      /Out of stock, and short until a delivery: 1, the first in row 9/,
    );
    const [{ example, rows }, ...others] = await causesIn(workbook, place);
    expect([sentenceOf(example), rows.length, others]).toEqual([
      'It has 0 in stock, and 92.1 will sell within the lead time.',
      1,
      [],
    ]);
  });

  test('a lumpy item is in doubt until the sheet is switched to gamma', async () => {
    const excel = await pick('items', [
      ['SKU', 'Annual demand', 'Demand SD per year', 'Lead time (days)'],
      ['Steady', 1200, 20, 90.25],
      ['Lumpy', 1200, 600, 90.25],
    ]);
    const { table, read, type, assumed } = await planned(excel, excel.review());
    const lumpy = async () => (await table())[1];
    expect((await table())[0]).toMatchObject({ 'In doubt': '', Doubts: '' });
    expect(await lumpy()).toMatchObject({ 'In doubt': 'Check', Doubts: expect.stringMatching(/lumpy/) });
    expect(await read('Order plan', `${assumed(5, -1)}:${assumed(5, 1)}`)).toEqual([
      ['Demand distribution', 'normal', 'Assumed'],
    ]);
    await type('Order plan', assumed(5), 'gamma');
    const { 'In doubt': mark, 'Order quantity': order, 'Reorder point': point } = await lumpy();
    // With gamma's day between reviews, demand until delivery has a shape of 1 and a scale of 300.
    const stockouts = gammaStockouts(90.25 / 91.25, 1 / 91.25, point / 300, order / 300);
    expect([mark, stockouts]).toEqual(['', expect.closeTo(0.05, 6)]);
    expect(await read('Order plan', assumed(5, 1))).toEqual([['Yours']]);
  });

  test('a row under the items is noticed by the sheets, the pane and the hand-off', async () => {
    const excel = await pick('items', ITEMS.slice(0, 3));
    const { place, read, type, workbook } = await planned(excel, excel.review(CORRECTED));
    const verdicts = async () => {
      const { headline, warning } = await exportList(await handOffRequest(workbook, place, {}));
      const [[[plan]], [[savings]]] = [await read('Order plan', 'B4'), await read('Savings', 'B4')];
      return [plan, savings, headline, warning].map((text) => /^INCOMPLETE|^IN DOUBT|gained or lost/.test(text));
    };
    expect([await verdicts(), (await loadList(workbook, place)).outgrown]).toEqual([Array(4).fill(false), false]);
    await type("Jo's data", 'B6', 'New');
    expect([await verdicts(), (await loadList(workbook, place)).outgrown]).toEqual([Array(4).fill(true), true]);
  });

  test('a budget halves the stock at the cost that the square-root rule gives', async () => {
    const excel = await pick('items', ITEMS.slice(0, 3));
    await makePlan(excel.workbook, excel.review(CORRECTED), {});
    const [list] = namedLists((await excel.workbook.outline()).names);
    const { sheet } = limitSheet('Budget', list, { measure: 'stock_value', limit: 300, currency: '€' });
    await excel.workbook.addSheet(sheet);
    const { read } = await calculated(excel.host);
    expect(await read('Budget', 'B4')).toEqual([[expect.stringMatching(/^Keeping this limit costs €75 a year more/)]]);
    expect(await read('Budget', 'C15:D15')).toEqual([[expect.closeTo(480), expect.closeTo(7.5, 1)]]);
    expect(excel.host.sheet('Budget').charts).toHaveLength(1);
  });

  test('20,000 items keep to the limits of a request and of a call, and can be cancelled', async () => {
    const rows = Array.from({ length: 20_000 }, (_, index) => [`A${index}`, 100 + index]);
    const { workbook, host, review } = await pick('items', [['SKU', 'Annual demand'], ...rows], { web: true });
    const controller = new AbortController();
    const onProgress = (done) => done > 0.15 && controller.abort();
    await expect(makePlan(workbook, review(), {}, { signal: controller.signal, onProgress })).rejects.toThrow(/Cancel/);
    expect([host.sheetNames, host.Names.Items]).toEqual([['Sheet1', "Jo's data"], []]);

    await makePlan(workbook, review(), {});
    const calls = [...host.active.cells.values()].flatMap(
      ({ formula }) => /SOLVE_TABLE.*\{(.*)\}/.exec(formula)?.[1] ?? [],
    );
    expect(calls.map((outputs) => outputs.split(',').length * 20_001)).toEqual([100_005, 20_001]);
    expect(Math.max(...host.requestSizes)).toBeLessThan(1_000_000);
  }, 60_000);
});

describe('a sales history', () => {
  const months = Array.from({ length: 10 }, (_, index) => `2025-${String(index + 1).padStart(2, '0')}`);

  test('its columns can be corrected, and the plan is tested on sales that it has not seen', async () => {
    const sales = months.flatMap((month, index) => [
      [month, '007', index < 7 ? 75 : 150, 1],
      [month, 'B', 12, 1],
    ]);
    const excel = await pick('history', [['When', 'What', 'Alpha', 'Beta'], ...sales]);
    expect(excel.review().obstacle).toMatch(/cannot be read/);
    const review = excel.review({
      choices: [
        ['date', 1],
        ['item', 2],
        ['quantity', 3],
      ],
    });
    expect(review.sales.message).toBe(
      '2 items over 10 months from 2025-01 to 2025-10; dates in "When", items in "What" and quantities in "Alpha".',
    );
    const { table, read, type, assumed } = await planned(excel, review, { unit_price: '4' });
    expect(await table()).toMatchObject([{ Item: '007', 'In doubt': 'Check' }, { 'Order quantity': 120 }]);
    const [[headline], [record]] = await read('Backtest', 'B4:B5');
    expect([headline, record]).toEqual([
      expect.stringMatching(/7 months to 2025-07 and replayed on the next 3, the plan promised 95.0%/),
      expect.stringMatching(/^The test is a record/),
    ]);
    expect((await read('Backtest', 'C21:C30')).flat()).toEqual([...Array(7).fill(75), 150, 150, 150]);
    await type('Backtest', 'C15', 'B');
    expect(await read('Backtest', 'C18:C21')).toEqual([[120], [''], ['Demand'], [12]]);
    await type('Order plan', assumed(1), 60);
    expect(await read('Backtest', 'B5')).toEqual([[expect.stringMatching(/assumptions have changed/)]]);
    expect(excel.host.sheet('Backtest').charts).toHaveLength(1);
  });

  test('what is said of every item puts none in doubt, and the hand-off replays the sales in the chosen period', async () => {
    const days = Array.from({ length: 370 }, (_, day) =>
      new Date(Date.UTC(2025, 0, 1 + day)).toISOString().slice(0, 10),
    );
    const sales = days.map((day, index) => [day, 5 + (index % 2), index < 150 ? 5 : 0]);
    const excel = await pick('history', [['Date', 'D', 'Old'], ...sales]);
    const review = excel.review({ period: 'month' });
    expect(review.sales.message).toMatch(/^2 items over 12 months.* [Dd]ropped/);
    const { table, place, workbook } = await planned(excel, review, { unit_price: '4' });
    expect(await table()).toMatchObject([
      { Item: 'D', 'In doubt': '', Doubts: '' },
      { Item: 'Old', 'In doubt': 'Check', Doubts: expect.stringMatching(/looks dead[^.]*\.$/) },
    ]);
    const { sheets } = listHandoff(await handOffRequest(workbook, place, {}));
    expect(JSON.stringify(sheets[0].blocks)).toMatch(
      /assumed values for ordering cost, holding rate, lead time \(days\), min fill rate and 1 more.*first 8 months of sales alone.*flatters these figures/,
    );
  });

  test.each([
    ['a sale under the others', [['Date', 'SKU', 'Quantity'], ...months.map((month) => [month, 'A', 12])], 'B14'],
    [
      'a month beside the others',
      [
        ['Part', ...months],
        ['A', ...months.map(() => 12)],
      ],
      'M4',
    ],
  ])('%s is noticed', async (_, sales, cell) => {
    const excel = await pick('history', sales);
    const { read, type } = await planned(excel, excel.review());
    expect(await read('Order plan', 'B4')).toEqual([[expect.stringMatching(/^Items planned: 1/)]]);
    await type("Jo's data", cell, 12);
    expect(await read('Order plan', 'B4')).toEqual([[expect.stringMatching(/^INCOMPLETE/)]]);
    expect(await read('Backtest', 'B5')).toEqual([[expect.stringMatching(/have changed/)]]);
  });

  test.each(['table', 'sales'])('items and sales are joined by adding the %s, and share a budget', async (added) => {
    const items = [
      ['Code', 'Unit cost', 'Demand distribution'],
      ['B', 16, 'normal'],
      ['A', 4, 'normal'],
      ['New', 1, 'normal'],
    ];
    const sales = [
      ['Date', 'SKU', 'Quantity'],
      ...months.flatMap((month) => [
        [month, 'A', 12],
        [month, 'B', 12],
      ]),
    ];
    const excel = await (added === 'sales' ? pick('items', items) : pick('history', sales));
    await excel.workbook.addSheet(plainSheet('Other', { A1: added === 'sales' ? sales : items }));
    excel.host.selected = 'A2';
    const review = excel.review({ [added]: await pickSelection(excel.workbook, {}) });
    const { table, place, sheets } = await planned(excel, review);
    expect([sheets, await table()]).toMatchObject([
      ['Order plan', 'Backtest'],
      [
        { 'Order quantity': 60 },
        { 'Order quantity': 120 },
        { 'In doubt': 'No plan', Doubts: 'The history has no item "New".' },
      ],
    ]);
    // Half of the 720 in stock halves both orders, which adds a quarter to the 360 that they cost.
    await excel.workbook.addSheet(
      limitSheet('Budget', place, { measure: 'stock_value', limit: 360, currency: '€' }).sheet,
    );
    const { read } = await calculated(excel.host);
    expect(await read('Budget', 'B4')).toEqual([[expect.stringMatching(/^Keeping this limit costs €90 a year more/)]]);
  });

  test.each(['items', 'history'])('one table may hold the months and the prices, by the route "%s"', async (route) => {
    const excel = await pick(route, [
      ['Part', ...months, 'Unit cost'],
      ['A', ...months.map(() => 12), 4],
      ['B', ...months.map(() => 12), 16],
    ]);
    const { table, sheets } = await planned(excel, excel.review());
    expect([sheets, (await table()).map((row) => row['Order quantity'])]).toEqual([
      ['Order plan', 'Backtest'],
      [120, 60],
    ]);
  });
});

test("one retailer with the paper's figures gets the paper's plan", async () => {
  const excel = await pick('retailers', [
    ['Shop', 'Annual demand', 'demand_spread_below', 'demand_spread_above', 'demand_std_dev'],
    ['North', 400, 100, 70, 10],
  ]);
  const { table, place } = await planned(excel, excel.review());
  expect(await table()).toMatchObject([{ Retailer: 'North', 'Total cost': expect.closeTo(75699.77, 1) }]);
  expect(excel.host.sheet(place.plan.sheet).charts).toHaveLength(1);
});

test.each([
  ['a table beside another', ['ab.x', 'cd.y', 'ef..'], 'B2', 'A1:B3'],
  ['a list with a gap, above another', ['ab', 'cd', '..', 'ef', '..', '..', 'gh'], 'A1', 'A1:B4'],
  ['a title far above its table', ['a.', '..', '..', 'bc', 'de'], 'A1', 'A1:B5'],
])('a click picks %s', (_, lines, cell, range) => {
  const { row, column } = parseRange(cell);
  const cells = lines.map((line) => [...line].map((letter) => letter.replace('.', '')));
  const found = tableAround(cells, row, column);
  expect(offset('A1', found.row, found.column, found.rows, found.columns)).toBe(range);
});

describe('a formula that Excel will not calculate', () => {
  async function showing(error, part, row, column) {
    const { workbook, host, review } = await pick('items', ITEMS);
    await makePlan(workbook, review(CORRECTED), {});
    const [place] = namedLists((await workbook.outline()).names);
    const range = offset(place[part].range, row, column);
    host.sheet(place.plan.sheet).results.set(range, error);
    return { range, list: await loadList(workbook, place) };
  }

  test.each([
    ['#NAME?', 'plan', 0, 2, /not loaded.*F2/],
    ['#CALC!', 'plan', 0, 2, /on the web limits/],
    ['#SPILL!', 'plan', 0, 2, /no room/],
    ['#SPILL!', 'plan', 1, 1, /no room/],
    ['#SPILL!', 'items', 1, 0, /no room/],
    ['#BLOCKED!', 'plan', 0, 2, /error flag/],
  ])('%s in the %s is explained', async (error, part, row, column, remedy) => {
    const { range, list } = await showing(error, part, row, column);
    expect([list.broken.at.range, list.broken.issue.figures[0]]).toEqual([range, error]);
    expect(sentenceOf(list.broken.issue)).toMatch(remedy);
  });

  test.each([
    ['#BUSY!', 'plan', 0, 2],
    ['#NAME?', 'items', 1, 1],
  ])("%s in the %s is no fault of the plan's formulas", async (...where) => {
    expect((await showing(...where)).list.broken).toBeUndefined();
  });

  test('a total that has failed is not shown as pending', async () => {
    expect((await showing('#N/A', 'totals', 1, 0)).list.totals[0].error).toBe('#N/A');
  });
});
