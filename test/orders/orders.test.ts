import { badValue, notAvailable, records, SSCM } from '../support/add-in';
import { dateOf, range, serialOf, wide } from '../support/sales';

const TODAY = dateOf('week', 20);
const DEFAULTS = { 'Lead time (weeks)': 2, 'Review period (weeks)': 1, min_fill_rate: 0.95 };
const HISTORY = wide('week', { A: range(20, () => 70), B: range(20, () => 7) });
const says = (pattern) => expect.stringMatching(pattern);
const inDays = (days) => serialOf(TODAY) + days;
const openOrders = (...rows) => [['Item', 'Quantity', 'Due date'], ...rows];

async function ordersOf(items, { defaults = {}, history = HISTORY, suppliers, open, forecast } = {}) {
  const given = Object.entries({ ...DEFAULTS, ...defaults }).filter(([, value]) => value !== undefined);
  const table = await SSCM.ORDERS(items, given, history, null, suppliers, open, forecast);
  return Array.isArray(table) ? records(table) : table;
}

/** Item A, which sells ten a day. */
async function lineOf(inputs, others = undefined) {
  const lines = await ordersOf(
    [
      ['Item', ...Object.keys(inputs)],
      ['A', ...Object.values(inputs)],
    ],
    others,
  );
  return lines[0] ?? lines;
}

test('a line can be checked by hand', async () => {
  const inputs = { on_hand: 150, on_order: 20, order_multiple: 25, min_safety_stock: 30, unit_price: 2 };
  expect(await lineOf({ ...inputs, emission_base: 0.01, delivery_emissions: 1 })).toEqual({
    order_now: 75,
    order_value: 150,
    reorder_point: 240,
    order_up_to: 240,
    next_order_date: inDays(7),
    runs_out_on: inDays(17),
    days_of_cover: expect.closeTo(17, 9),
    status: 'order',
    reason:
      '210 will sell in the 21 days until the next delivery but one; plus 30 safety stock, less 150 in stock and 20 on order, that leaves 70 short: order 75, in packs of 25.',
    safety_stock: 30,
    emissions: 1.75,
    notes: 'OK',
  });
});

test.each([
  [-5, 'short now', 215],
  [0, 'short now', 210],
  [100, 'short before delivery', 110],
  [140, 'order', 70],
  [210, 'fine', 0],
  [3000, 'excess', 0],
])('%d in stock is "%s"', async (on_hand, status, order_now) => {
  expect(await lineOf({ on_hand })).toMatchObject({ status, order_now });
});

const BREAK = { unit_price: 10, holding_rate: 0.2, break_1_quantity: 500, break_1_price: 9 };
test.each([
  [{ min_order_quantity: 100 }, 100, /smallest order/],
  [{ max_order_quantity: 50 }, 50, /largest order/],
  [{ order_multiple: 0.4 }, 60, /order 60\./],
  [BREAK, 500, /price break/],
  [{ ...BREAK, 'Shelf life (days)': 14 }, 60, /order 60\./],
  [{ 'Shelf life (days)': 4 }, 40, /shelf life/],
  [{ discontinued: 'yes' }, 0, /^Discontinued/],
  [{ discontinued: true, on_hand: -4 }, 4, /owed 4/],
])('60 short under %j orders %d', async (inputs, order_now, reason) => {
  expect(await lineOf({ on_hand: 150, ...inputs })).toMatchObject({ order_now, reason: says(reason) });
});

test('with no history, demand is steady, and the levels are the textbook ones', async () => {
  const steady = { on_hand: 0, demand: 5200, demand_std_dev: 20 * Math.sqrt(52), min_service_level: 0.95 };
  const others = { history: null, defaults: { min_fill_rate: undefined } };
  const point = Math.ceil(300 + 1.644854 * 20 * Math.sqrt(3));
  expect(await lineOf(steady, others)).toMatchObject({ order_now: point, reorder_point: point, runs_out_on: '' });
  // The economic order is 1,020, and a review finds the stock about half a week's sales below the reorder point.
  const lots = await lineOf({ ...steady, ordering_cost: 100, retailer_holding_cost: 1 }, others);
  expect(lots.order_up_to - lots.reorder_point).toBeCloseTo(1020 - 52, -1);
});

test('an item that has stopped selling is not stocked, unless the planner forecasts it', async () => {
  const history = wide('week', { A: range(60, (week) => (week < 40 ? 70 : 0)) });
  expect(await lineOf({ on_hand: 0, min_safety_stock: 9 }, { history })).toMatchObject({
    order_now: 0,
    status: 'not selling',
    notes: says(/stopped selling/),
  });
  const forecast = wide('week', { A: [50, 50, 50] }, 60);
  expect((await lineOf({ on_hand: 0 }, { history, forecast })).order_now).toBeGreaterThan(150);
});

describe('open orders', () => {
  test.each([
    ['within the lead time', 7, 0, 25],
    ['between the two deliveries, and leaves a gap', 18, 30, 15],
    ['after the next delivery but one', 30, 60, 15],
  ])('one that is due %s', async (_, days, order_now, cover) => {
    const open = openOrders(['a', 100, inDays(days)]);
    expect(await lineOf({ on_hand: 150 }, { open })).toMatchObject({
      order_now,
      days_of_cover: expect.closeTo(cover, 9),
    });
  });

  test('an overdue one is counted, and in doubt', async () => {
    const line = await lineOf({ on_hand: 150 }, { open: openOrders(['A', 100, '2020-05-01']) });
    expect(line).toMatchObject({ order_now: 0, notes: says(/was due on 2020-05-01/) });
  });

  test('the column on order is not counted twice', async () => {
    const line = await lineOf({ on_hand: 100, on_order: 50 }, { open: openOrders(['A', 30, inDays(3)]) });
    expect(line).toMatchObject({ order_now: 60, notes: says(/20 on order have no date/) });
  });

  test("an export's own headings and dates are read, and a bad row spoils only its item", async () => {
    const open = [
      ['Open purchase orders'],
      ['PO no', 'Order date', 'SKU', 'Qty ordered', 'Qty received', 'Open qty', 'Unit price', 'Expected delivery'],
      [1, '01/05/2020', 'A', 100, 60, 40, 9, '01/06/2020'],
      [2, '01/05/2020', 'B', 5, 0, 5, 9, 'soon'],
      [3, '01/05/2020', 'Z', 5, 0, 5, 9, '28/05/2020'],
    ];
    const items = [
      ['Item', 'On hand'],
      ['A', 150],
      ['B', 0],
    ];
    expect(await ordersOf(items, { open })).toMatchObject([
      { order_now: 20, notes: says(/Open orders for "Z" match no item/) },
      { order_now: notAvailable(/row 4 of the open orders is "soon"; it must be a date/) },
    ]);
  });

  // With 150 in stock and nothing on order, 60 are needed.
  test.each([
    [{ 'Qty ordered': 100, 'Qty received': 60 }, 20],
    [{ Quantity: 30, Received: '' }, 30],
    [{ Quantity: 30, Received: '2020-05-01' }, 30],
    [{ Quantity: 30, 'To be delivered': 30 }, 30],
    [{ Quantity: 100, Status: 'Cancelled' }, 60],
    [{ Quantity: 100, 'Line status': 'Fully received' }, 60],
    [{ Quantity: 100, Received: 75, Status: 'Partially received' }, 35],
    [{ 'Qty (000s)': 0.04 }, 20],
    [{ Quantity: '0.05k' }, 10],
    [{ Quantity: '5 cases' }, notAvailable(/"cases".*needs units/)],
  ])('only what is still to come counts: %j', async (cells, order_now) => {
    const open = [
      ['Item', 'Due date', ...Object.keys(cells)],
      ['A', inDays(3), ...Object.values(cells)],
    ];
    expect(await lineOf({ on_hand: 150 }, { open })).toMatchObject({ order_now });
  });

  test('an empty column does not shift the receipts or the status', async () => {
    const open = [
      ['', 'Item', 'Due date', 'Qty ordered', 'Qty received', 'Status'],
      ['', 'A', inDays(3), 100, 60, 'Open'],
      ['', 'A', inDays(3), 100, 0, 'Cancelled'],
    ];
    expect((await lineOf({ on_hand: 150 }, { open })).order_now).toBe(20);
  });

  test('one that matches no item is told of, although the first item has no plan', async () => {
    const items = [
      ['Item', 'On hand'],
      ['B', 'some'],
      ['A', 150],
    ];
    const [, line] = await ordersOf(items, { open: openOrders(['Z', 5, inDays(3)]) });
    expect(line.notes).toMatch(/"Z" match no item/);
  });

  test('a table with no due dates is refused', async () => {
    const open = openOrders(['A', 1]).map((row) => row.slice(0, 2));
    expect(await lineOf({ on_hand: 1 }, { open })).toEqual(badValue(/No column gives the due date/));
  });
});

describe("the planner's own forecast", () => {
  test('replaces ours only where it is given', async () => {
    const line = await lineOf({ on_hand: 0 }, { forecast: wide('week', { A: [100, '', 0] }, 20) });
    expect(line).toMatchObject({ order_now: 170, notes: 'Your own forecast is used.' });
  });

  test('may be of one period, or of a history that names no item', async () => {
    expect((await lineOf({ on_hand: 0 }, { forecast: wide('week', { A: [100] }, 20) })).order_now).toBe(240);
    const history = [['Week', 'Sales'], ...range(20, (week) => [dateOf('week', week), 70])];
    const [header, [name]] = await SSCM.FORECAST(history, 2);
    expect((await lineOf({ on_hand: 0 }, { history, forecast: [header, [name, 1, 2]] })).order_now).toBe(73);
  });

  test('is in doubt where it is no number, or below 0', async () => {
    const line = await lineOf({ on_hand: 0 }, { forecast: wide('week', { A: [100, 'lots', -3] }, 20) });
    expect(line).toMatchObject({ order_now: 170, notes: says(/no number for 1 week.*below 0/) });
  });

  test('may be by the month, beside sales by the week', async () => {
    // 25 to 31 May, and the first 14 days of June.
    expect((await lineOf({ on_hand: 0 }, { forecast: wide('month', { A: [31, 60, 0] }, 4) })).order_now).toBe(7 + 28);
  });

  test("FORECAST's own result changes no order", async () => {
    const history = wide('week', { A: range(30, (week) => 50 + ((week * 7) % 23)), B: range(30, (week) => week % 3) });
    const items = [
      ['Item', 'On hand'],
      ['A', 20],
      ['B', 0],
    ];
    const orders = async (forecast) => (await ordersOf(items, { history, forecast })).map((line) => line.order_now);
    expect(await orders(await SSCM.FORECAST(history))).toEqual(await orders(null));
  });
});

test("a supplier's inputs are its items' defaults", async () => {
  const suppliers = [
    ['Vendor', 'Lead time (days)', 'Rating'],
    ['Far', 28, 'good'],
    ['Bad', 'long', ''],
  ];
  const items = [
    ['Item', 'Supplier', 'On hand', 'Lead time (days)'],
    ['A', 'far', 0, ''],
    ['A', 'Far', 0, 7],
    ['B', 'Other', 0, ''],
    ['B', 'Bad', 0, ''],
  ];
  expect(await ordersOf(items, { suppliers })).toMatchObject([
    { order_now: 350, notes: says(/Not used from the suppliers: "Rating"/) },
    { order_now: 140 },
    { order_now: 21, notes: says(/no row for "Other"/) },
    { order_now: notAvailable(/^Supplier "Bad":.*"long"/) },
  ]);
});

test('today moves the dates, and a history that ended long before it is in doubt', async () => {
  expect(await lineOf({ on_hand: 150 }, { defaults: { Today: '2020-07-01' } })).toMatchObject({
    order_now: 60,
    runs_out_on: serialOf('2020-07-16'),
    notes: says(/ends 5 weeks before today/),
  });
  expect(await lineOf({ on_hand: 1 }, { defaults: { Today: '03/04/2020' } })).toEqual(
    badValue(/may be 2020-04-03 or 2020-03-04/),
  );
});

test('a bad row spoils only itself, and says what to do', async () => {
  const items = [
    ['Item', 'On hand', 'Today', 'Ordering cost', 'Discontinued'],
    ['A', 150, TODAY, '', ''],
    ['Nobody', 1, TODAY, '', ''],
    ['B', 1, '2020-02-31', '', ''],
    ['B', 1, '2020-05-26', '', ''],
    ['B', 1, TODAY, 5, ''],
    ['B', 1, TODAY, '', 'maybe'],
  ];
  expect((await ordersOf(items)).map((line) => line.order_now)).toEqual([
    60,
    notAvailable(/no item "Nobody"/),
    notAvailable(/must be a date/),
    notAvailable(/Give the whole list one date/),
    notAvailable(/holding cost/i),
    notAvailable(/"yes" or "no"/),
  ]);
});

test('uncertain demand needs a target', async () => {
  const others = { history: wide('week', { A: [3, 9, 4, 8, 2] }), defaults: { min_fill_rate: undefined } };
  expect((await lineOf({ on_hand: 1 }, others)).notes).toMatch(/Give a Min service level, a Min fill rate/);
});

test('a long list pauses, and stops when it is cancelled', async () => {
  const { implementations } = await import('../support/add-in');
  const series = Object.fromEntries(range(3000, (item) => [`P${item}`, range(60, (week) => (item + week) % 9)]));
  const items = [['Item', 'On hand'], ...Object.keys(series).map((name) => [name, 1])];
  const invocation = {};
  const call = implementations.get('ORDERS')(
    items,
    Object.entries(DEFAULTS),
    wide('week', series),
    null,
    null,
    null,
    null,
    invocation,
  );
  setImmediate(() => invocation.onCanceled());
  await expect(call).rejects.toEqual(notAvailable(/cancelled/));
});
