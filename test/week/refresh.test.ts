// Refresh, the same in Univer and through office.js.
import { describeSheets } from '../../src/hosts/univer/describe';
import { writeXlsx } from '../../src/hosts/xlsx/write';
import { columnLetters, parseRange } from '../../src/present/sheets/address';
import { textOf } from '../../src/present/wording';
import { liveOrdersSheet } from '../../src/present/week/sheets/live';
import { linesOf, weekTotals } from '../../src/present/week/week';
import { currentRun, loadSaved, orderedWeek, refreshWeek } from '../../src/taskpane/week/refresh';
import { mayHaveChanged } from '../../src/taskpane/week/tables';
import { buyerIn, HOSTS, settled } from '../support/buyer';
import { brokenHeaders } from '../support/headers';
import { ANSWERS, monday, moved, salesBefore, stockList, STOCKS } from '../support/weeks';
import { elements, openXlsx } from '../support/xlsx';

describe.each(Object.entries(HOSTS))('in %s', (_, open) => {
  test('three weeks in a row, with rows added, columns moved, a newer sheet and a sorted table', async () => {
    const buyer = await buyerIn(open);
    const { workbook } = buyer;
    expect(buyer.first.added).toEqual(['Orders', 'Order totals']);
    expect(buyer.sheets.flatMap((sheet) => brokenHeaders(sheet))).toEqual([]);
    expect((await buyer.rows()).map((row) => [row.Supplier, row.Item, row.Description, row.Status, row.Order])).toEqual(
      [
        ['B*', 'C', 'Clamp', 'short before delivery', 80],
        ['Acme', 'B', '=Bolt', 'order', 15],
        ['Acme', '007', 'Nail', 'order', 5],
        ['B*', 'D', 'Dowel', 'fine', 0],
      ],
    );

    await buyer.typeBeside('B', 'Order', 24);
    await buyer.addColumn('My note');
    await buyer.typeBeside('B', 'My note', 'Ring Acme');
    await buyer.typeBeside('C', 'My note', { formula: '=$A$1&C5' });
    await buyer.reverse();
    const ordered = await orderedWeek(workbook, buyer.first);
    expect([weekTotals(ordered.result).value, ordered.issues]).toEqual([80 * 1 + 24 * 5 + 5 * 2, []]);
    expect(await buyer.refresh()).toBe('The quantity that you typed still stands.');
    expect(await buyer.column('Order')).toEqual([
      ['C', 80],
      ['B', 24],
      ['007', 5],
      ['D', 0],
    ]);

    await buyer.paste('Sales', moved(salesBefore(1), [2, 0, 1]));
    await buyer.paste('Stock', moved(stockList(STOCKS[1]), [3, 0, 1, 2, 5, 4]));
    const saved = await loadSaved(workbook);
    expect(await mayHaveChanged(workbook, await workbook.outline(), saved)).toBe(true);
    expect(await currentRun(workbook, saved, buyer.first)).toBeUndefined();
    expect(await buyer.refresh()).toBe(
      'The date is now 12 January 2026. The items have 1 row more. Columns of the items have moved. The sales have 5 rows more. ' +
        'Columns of the sales have moved. New on the list: E. The suggested order has changed for 4 items. ' +
        'The quantity that you typed was for an earlier date or stock, and is now on "Typed earlier".',
    );
    expect((await buyer.rows()).map((row) => [row.Item, row.Order, row['My note']])).toEqual([
      ['E', 150, null],
      ['007', 8, null],
      ['D', 20, null],
      ['C', 10, { formula: '=$A$1&C8' }],
      ['B', 0, 'Ring Acme'],
    ]);

    await buyer.add('sales (3)', salesBefore(2));
    await buyer.add('stock (3)', stockList(STOCKS[2]));
    expect(await buyer.refresh()).toMatch(
      /items now come from "stock \(3\)".*sales now come from "sales \(3\)".*No longer on the list: B\./,
    );
    expect(await buyer.column('Order')).toEqual([
      ['D', 30],
      ['C', 20],
      ['E', 10],
      ['007', 0],
    ]);
    expect((await buyer.rows('Typed earlier')).map(Object.values)).toEqual([
      [46_027, 'B', 'Order', 24],
      [46_034, 'B', 'My note', 'Ring Acme'],
    ]);
    expect(await buyer.refresh()).toBe('');
    expect(await mayHaveChanged(workbook, await workbook.outline(), await loadSaved(workbook))).toBe(false);
  });

  test('what is typed over our cells, or in a row of its own, is set aside and not ordered', async () => {
    const buyer = await buyerIn(open);
    await buyer.typeBeside('B', 'Price', 4.5);
    await buyer.typeBeside('C', 'Value (€)', { formula: '=2*40' });
    await buyer.type('Orders', 'B9', [['Acme', 'Z']]);
    await buyer.type('Orders', 'B2', [['Mine']]);
    await buyer.type('Orders', 'B30', [['Far below']]);
    expect(textOf((await orderedWeek(buyer.workbook, buyer.first)).issues)).toMatch(
      /^Only the yellow quantities count/,
    );
    expect(await buyer.refresh()).toMatch(/^What you typed in 4 other places is now on "Typed earlier"/);
    expect((await buyer.rows('Typed earlier')).map((row) => row['What you typed'])).toEqual([
      'Mine',
      '=2*40',
      4.5,
      'Supplier: Acme; Item: Z',
    ]);
    expect([(await buyer.column('Price'))[1], (await buyer.cells())[29][1]]).toEqual([['B', 5], 'Far below']);
  });

  test('columns of the orders stay where the buyer has put them', async () => {
    const buyer = await buyerIn(open);
    const [header] = (await buyer.cells()).slice(3);
    const [status, description] = ['Status', 'Description'].map((heading) => header.indexOf(heading));
    const table = (await buyer.cells()).slice(3, 8);
    await buyer.type(
      'Orders',
      `${columnLetters(description)}4`,
      table.map((row) => [row[status]]),
    );
    await buyer.type(
      'Orders',
      `${columnLetters(status)}4`,
      table.map((row) => [row[description]]),
    );
    expect(await buyer.refresh()).toBe('');
    expect((await buyer.cells())[4].slice(description, status + 1)).toEqual(['short before delivery', 'Clamp']);
  });

  test('the table does not grow over a cell, and a cancelled refresh changes nothing', async () => {
    const buyer = await buyerIn(open, { items: stockList(STOCKS[0].slice(0, 2)) });
    await buyer.type('Orders', 'C8', [['Mine']]);
    await buyer.paste('Stock', stockList(STOCKS[1]));
    const before = [await buyer.cells(), await buyer.workbook.stored()];
    await expect(buyer.refresh()).rejects.toThrow('must grow over cell C8');
    await buyer.type('Orders', 'C8', [['']]);
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(refreshWeek(buyer.workbook, {}, options)).rejects.toThrow('Cancelled');
    await buyer.type('Orders', 'C8', [['Mine']]);
    expect([await buyer.cells(), await buyer.workbook.stored()]).toEqual(before);
  });
});

describe('finding the tables', () => {
  test('a backup is no newer export, and a lost table or a cut history is named', async () => {
    const buyer = await buyerIn(HOSTS.Excel);
    await buyer.add('Backup', salesBefore(0));
    await buyer.paste('Sales', salesBefore(1));
    expect(await buyer.refresh()).toMatch(
      /^The date is now 12 January 2026\. The sales are newer, but .* The sales have 5 rows more\./,
    );
    await buyer.paste(
      'Sales',
      salesBefore(1).filter(([day]) => day === 'Date' || day >= monday(-2)),
    );
    expect(await buyer.refresh()).toMatch(/^The sales cover 3 weeks, and covered 21 before/);
    await buyer.paste('Sales', [['Something', 'else']]);
    await expect(buyer.refresh()).rejects.toThrow('The sales are no longer on "Sales"');
  });

  test('a date holds until the sales change, and a typed quantity until the stock does', async () => {
    const buyer = await buyerIn(HOSTS.Excel);
    expect(await buyer.refresh({ today: '2026-01-07' })).toMatch(/^The date is now 7 January 2026/);
    await buyer.typeBeside('B', 'Order', 24);
    await buyer.typeBeside('C', 'Order', '');
    await buyer.type('Stock', 'E5', [[69]]);
    expect(await buyer.refresh()).toMatch(/^The date is still 7 January 2026.*still stands.*earlier date or stock/);
    expect(Object.fromEntries(await buyer.column('Order'))).toMatchObject({ B: 0, C: null });
    await buyer.paste('Sales', salesBefore(1));
    expect(await buyer.refresh()).toMatch(/^The date is now 12 January 2026/);
  });
});

describe("the buyer's changes to the sheets", () => {
  const summary = async ({ workbook }, sheet, range) => (
    await settled(workbook),
    (await workbook.read({ sheet, range }))[0][0]
  );

  test('a sheet that was renamed, or given more rows and columns, is refreshed in place', async () => {
    const buyer = await buyerIn(HOSTS.Univer);
    const sheet = buyer.workbook.book.getSheetByName('Orders');
    sheet.insertRows(0, 2).insertColumns(3, 1).setName("Jo's orders");
    buyer.workbook.book.getSheetByName('Stock').setName('Old stock');
    await buyer.paste('Old stock', stockList(STOCKS[1]));
    expect(await buyer.refresh()).not.toMatch(/typed/);
    expect(await summary(buyer, "Jo's orders", 'B4')).toBe('5 January 2026: 4 lines to order, worth €556.00.');
  });

  test.each(['Orders', 'Order totals'])('"%s" is written again once it has been deleted', async (name) => {
    const buyer = await buyerIn(HOSTS.Univer);
    buyer.workbook.book.deleteSheet(buyer.workbook.book.getSheetByName(name));
    expect(await buyer.refresh()).toBe('');
    expect(await summary(buyer, 'Orders', 'B2')).toBe('5 January 2026: 3 lines to order, worth €165.00.');
  });

  test('a column that was deleted comes back at the end, and a row that was deleted is not ordered', async () => {
    const buyer = await buyerIn(HOSTS.Univer);
    const sheet = buyer.workbook.book.getSheetByName('Orders');
    sheet.deleteColumn((await buyer.cells())[3].indexOf('Price')).deleteRow(4);
    expect(weekTotals((await orderedWeek(buyer.workbook, buyer.first)).result).value).toBe(85);
    expect(await buyer.refresh()).toBe('');
    expect(await summary(buyer, 'Orders', 'B2')).toBe('5 January 2026: 3 lines to order, worth €165.00.');
  });

  test("the playground's download keeps the filter and the frozen header", async () => {
    const { workbook } = await buyerIn(HOSTS.Univer);
    await settled(workbook);
    const { sheets, names } = openXlsx((await writeXlsx(await describeSheets(workbook), true)).bytes);
    const { root } = sheets.find(({ name }) => name === 'Orders');
    expect([
      elements(root, 'autoFilter')[0].getAttribute('ref'),
      elements(root, 'pane')[0].getAttribute('topLeftCell'),
    ]).toEqual(['B4:M8', 'D5']);
    expect(names['_xlnm._FilterDatabase']).toBe("'Orders'!$B$4:$M$8");
  });
});

describe('through office.js', () => {
  test('the table is a real one under a frozen header, and is fitted to each week', async () => {
    const buyer = await buyerIn(HOSTS.Excel);
    const sheet = buyer.host.sheet('Orders');
    const [table] = sheet.tables;
    expect([sheet.frozen, table.area]).toMatchObject(['A1:C4', { row: 3, column: 1, rows: 5 }]);
    table.filtered = true;
    await buyer.paste('Stock', stockList(STOCKS[1]));
    await buyer.refresh();
    expect([sheet.tables, table.area.rows, table.filtered]).toEqual([[table], 6, false]);
  });

  test('a protected sheet is refused untouched, and a refresh that fails midway is put back', async () => {
    const buyer = await buyerIn(HOSTS.Excel);
    await buyer.addColumn('My note');
    await buyer.typeBeside('C', 'My note', 'Mine');
    await buyer.paste('Stock', stockList(STOCKS[2].slice(0, 3)));
    const before = await buyer.cells();
    buyer.host.sheet('Order totals').Protection.Protected = true;
    await expect(buyer.refresh()).rejects.toThrow('"Order totals" is protected');
    buyer.host.sheet('Order totals').Protection.Protected = false;
    let refusals = 1;
    buyer.host.beforeAction = (name) => name === 'Clear' && refusals-- > 0 && buyer.host.Worksheets.GetItem('none');
    await expect(buyer.refresh()).rejects.toThrow();
    expect(await buyer.cells()).toEqual(before);
  });

  test('a long stored text comes back whole', async () => {
    const { workbook } = await HOSTS.Excel();
    for (const text of ['<&> "é" 😀\n%41;'.repeat(40_000), 'short']) {
      await workbook.store(text);
      expect((await workbook.stored()) === text).toBe(true);
    }
    await expect(loadSaved(workbook)).rejects.toThrow('stored by a newer SSCM, or are damaged');
  });
});

describe('the formulas', () => {
  const suppliers = [
    ['Supplier', 'Vehicle capacity (t)', 'Freight mode', 'Freight distance (km)', 'Min order value'],
    ['Acme', 1, 'whole van', 100, 50],
    ['B*', '', '', '', ''],
  ];
  const calculated = async ({ workbook, rows }, sheet) => (await settled(workbook), rows(sheet, 'read'));

  test('totals of value, vehicles and tonnes follow an overtyped quantity and its price break', async () => {
    const breaks = [
      { label: 'Break 1 quantity', value: 100 },
      { label: 'Break 1 price', value: 0.5 },
    ];
    const buyer = await buyerIn(HOSTS.Univer, {
      suppliers,
      answers: [...ANSWERS, ...breaks, { label: 'Holding rate', value: 50 }],
    });
    for (const [item, quantity] of [
      ['007', 3],
      ['B', 0],
      ['C', 0],
      ['D', 10],
    ])
      await buyer.typeBeside(item, 'Order', quantity);
    expect(await calculated(buyer, 'Order totals')).toContainEqual(
      expect.objectContaining({ Supplier: 'Acme', Lines: 1, 'Value (€)': 6, Vehicles: 1, Check: 'Below the minimum' }),
    );
    await buyer.typeBeside('B', 'Order', 200);
    // 2.15 tonnes take three vans, at 0.3184 kg for each of 100 km.
    const totals = { lines: 3, value: 3 * 2 + 200 * 0.5 + 10 * 4, vehicles: 3, emissions: expect.closeTo(0.09552, 9) };
    const [all] = await calculated(buyer, 'Order totals');
    expect({ lines: all.Lines, value: all['Value (€)'], vehicles: all.Vehicles, emissions: all['CO2e (t)'] }).toEqual(
      totals,
    );
    expect(weekTotals((await orderedWeek(buyer.workbook, buyer.first)).result)).toMatchObject(totals);
    expect((await buyer.cells('Orders', 'read'))[1][1]).toBe(
      '5 January 2026: 3 lines to order, worth €146.00, in 3 vehicles, with 0.10 t of CO2e.',
    );
    await buyer.typeBeside('B', 'Order', 'lots');
    await expect(orderedWeek(buyer.workbook, buyer.first)).rejects.toThrow(/order for B, in cell \w+, is no number/);
  });

  test.each([
    ['plain names', ['Acme', 'Acme (UK) Ltd.', 'acme', ''], { Acme: 90, 'Acme (UK) Ltd.': 75, 'No supplier': 0 }],
    ['names like patterns and numbers', ['A*', 'AB', '07', '7.0'], { 'A*': 10, AB: 75, '07': 80, '7.0': 0 }],
    ['no names', ['', '', '', ''], {}],
  ])('suppliers with %s are added up apart', async (_, names, values) => {
    const items = stockList(STOCKS[0]).map((row, down) => (down > 0 ? row.with(2, names[down - 1]) : row));
    const [all, ...each] = await calculated(await buyerIn(HOSTS.Univer, { items }), 'Order totals');
    expect([all.Lines, all['Value (€)']]).toEqual([3, 165]);
    expect(Object.fromEntries(each.map((row) => [row.Supplier, row['Value (€)']]))).toEqual(values);
  });

  test('the live sheet gives the same orders, and says when its source has grown', async () => {
    const buyer = await buyerIn(HOSTS.Univer, { suppliers, forecasts: { D: { [monday(1)]: 1000 } } });
    const { saved, plan, week } = buyer.first;
    const { tables } = saved.setup;
    const setup = {
      ...saved.setup,
      tables: { ...tables, sales: { ...tables.sales, choices: [['quantity', 'Quantity']] } },
    };
    await buyer.workbook.addSheet(liveOrdersSheet('Live', { ...saved, setup }, plan));
    const read = async (range) => (await settled(buyer.workbook), buyer.workbook.read({ sheet: 'Live', range }));
    const lines = linesOf(week).sort((a, b) => a.index - b.index);
    expect(await read('B7:D10')).toEqual(lines.map(({ item, status, suggested }) => [item, status, suggested]));
    expect([lines[3].suggested, await read('B4')]).toEqual([40 + 1000 + 40 - 500, [['Lines to order: 4.']]]);
    await buyer.type('Sales', `A${parseRange(tables.sales.at.range).rows + 1}`, [[monday(0), 'B', 20]]);
    expect((await read('B4'))[0][0]).toMatch(/^INCOMPLETE/);
  });
});
