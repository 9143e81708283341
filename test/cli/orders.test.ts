import { readFileSync } from 'node:fs';
import { backtestOrders, orders, readHistory } from '../../src';
import { records, SSCM } from '../support/add-in';
import { expectRefusal, sscm } from '../support/cli';
import { csvIn, settings } from '../support/fronts';
import { range, wide } from '../support/sales';
import { scratchFolder } from '../support/scratch';
import { openXlsx } from '../support/xlsx';

const { folder, path, write } = scratchFolder();
const HISTORY = wide('month', {
  '007': range(26, (month) => 40 + ((month * 7) % 11)),
  B: range(26, (month) => month % 2),
});
const ITEMS = [
  ['SKU', 'Supplier', 'On hand'],
  ['007', 'Acme', 30],
  ['B', 'Acme', 9],
  ['Z', 'Acme', 1],
];
const SUPPLIERS = [
  ['Supplier', 'Lead time (days)'],
  ['Acme', 30],
];
const OPEN = [
  ['Item', 'Quantity', 'Due date'],
  ['007', 20, '2022-03-10'],
];
const DEFAULTS = { min_fill_rate: '95%', today: '2022-03-01' };
const sales = csvIn(folder, 'sales.csv', HISTORY);
const FILES = [
  csvIn(folder, 'items.csv', ITEMS),
  ...['--history', sales, '--suppliers', csvIn(folder, 'suppliers.csv', SUPPLIERS)],
  ...['--open-orders', csvIn(folder, 'open.csv', OPEN), ...settings(DEFAULTS)],
];
const json = (...given) => JSON.parse(sscm(...given, '--json').stdout);

test('the formula, the library and the command order alike', async () => {
  const [formula] = records(await SSCM.ORDERS(ITEMS, Object.entries(DEFAULTS), HISTORY, null, SUPPLIERS, OPEN));
  const [{ order }] = orders(ITEMS, { defaults: DEFAULTS, history: HISTORY, suppliers: SUPPLIERS, openOrders: OPEN });
  const [command, , unknown] = json('orders', ...FILES);
  expect(order).toMatchObject(formula);
  expect(command).toEqual({
    SKU: '007',
    Supplier: 'Acme',
    ...order,
    next_order_date: '2022-04-01',
    runs_out_on: expect.stringMatching(/^2022-04-0/),
  });
  expect(unknown).toEqual({ SKU: 'Z', Supplier: 'Acme', error: 'The history has no item "Z".' });
  expect(json('schedule', ...FILES, '--periods', '2')[0]).toMatchObject({
    item: '007',
    period: '2022-03-01',
    order: order.order_now,
  });
});

test.each(['csv', 'xlsx'])('a forecast that is written as %s is read back', (kind) => {
  expect(sscm('forecast', sales, '-o', path(`forecast.${kind}`)).status).toBe(0);
  const { stdout } = sscm('orders', ...FILES, '--forecast', path(`forecast.${kind}`), '--outputs', 'order_now,notes');
  expect(stdout.split('\n')[1]).toBe(`007,Acme,${json('orders', ...FILES)[0].order_now},Your own forecast is used.`);
});

test('--strict fails on a row with no order, and a bad flag is refused', () => {
  expect(sscm('orders', ...FILES, '--strict')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/1 of 3 items have no result/),
  });
  expectRefusal(sscm('orders', ...FILES, '--outputs', 'total_cost'), /order_now/);
});

test("the manager's page, the purchase orders and the levels agree with the orders", () => {
  const [{ order_now, reorder_point, order_up_to }] = json('orders', ...FILES);
  const cells = (name) => openXlsx(readFileSync(path(name))).sheets[0].cells.map(({ value }) => value);
  expect(sscm('report', ...FILES, '-o', path('page.xlsx'), '--strict')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`come to ${order_now} units`),
    stderr: expect.stringMatching(/warning: No plan.*"Z"/),
  });
  expect(cells('page.xlsx')).toEqual(
    expect.arrayContaining(['Orders of 1 March 2022', expect.stringMatching(/^Kept: /)]),
  );
  expect(sscm('orders', ...FILES, '--purchase-orders', '-o', path('po.xlsx')).status).toBe(0);
  expect(cells('po.xlsx')).toEqual(expect.arrayContaining(['Acme', '007', order_now]));
  const levels = sscm('orders', ...FILES, '--levels').stdout;
  expect(levels.split('\r\n')[1]).toBe(`"007",${reorder_point},${order_up_to}`);
  sscm('orders', ...FILES, '--levels', '-o', path('levels.csv'));
  expect(readFileSync(path('levels.csv'), 'utf8')).toBe(levels);
  expectRefusal(sscm('orders', ...FILES, '--purchase-orders'), /-o purchase-orders.xlsx/);
  expectRefusal(sscm('orders', ...FILES, '--levels', '--json'), /only one/);
  expectRefusal(sscm('report', ...FILES, '--network', '-o', path('no.xlsx')), /takes no --network/);
});

test('the backtest ends in its verdict', () => {
  const costs = settings({ ordering_cost: 5, holding_cost: 12, 'Lead time (days)': 30, min_fill_rate: 0.95 });
  const { stdout } = sscm('backtest', sales, ...costs);
  expect(stdout).toMatch(/SSCM's orders, re-planned +95\.0%[^]*\nKept: re-planned at every review.*\n$/);
});

test('orders are tested without costs, as the library tests them', () => {
  const inputs = { fixed_delay: 0.1, min_fill_rate: 0.95 };
  const history = readHistory(HISTORY);
  const items = history.items.map((name) => ({ name, inputs, ...history.salesOf(name) }));
  expect(JSON.parse(sscm('backtest', sales, ...settings(inputs), '--json').stdout)).toEqual(
    backtestOrders(items, history.period),
  );
  expect(sscm('backtest', sales, ...settings(inputs)).stdout).toMatch(
    /orders, re-planned +95\.0%[^]*\n(Kept|Missed): /,
  );
  expect(sscm('backtest', sales, '--set', 'fixed_delay=0.1').stderr).toMatch(/needs a target/);
});

test('a column of numbered suppliers is not called ignored', () => {
  const items = write('numbered.csv', 'Item,Supplier ID,Annual demand,On hand,Lead time (days)\nA,7,365,0,7\n');
  const { stdout, stderr } = sscm('orders', items);
  expect([stderr, stdout]).toEqual([
    expect.stringContaining('"Supplier ID" names the supplier.'),
    expect.not.stringMatching(/Ignored/),
  ]);
});
