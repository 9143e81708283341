// The steps from a buyer's exports to a setup: what is asked, what an answer does, and that none is forgotten.
import { failed } from '../../src/model/errors';
import { finish } from '../../src/model/job';
import { firstReview, reviewJob } from '../../src/present/own-data/review';
import { withRole } from '../../src/present/own-data/review/columns';
import { headingFor, rolesFor } from '../../src/present/own-data/review/roles';
import { kindsIn } from '../../src/present/own-data/review/sales';
import { SETTINGS, withChoice } from '../../src/present/own-data/review/sales-questions';
import { stoppedBy } from '../../src/present/own-data/review/statuses';
import { likelyUnit, unitsFor } from '../../src/present/own-data/review/units';
import { supplierSheet } from '../../src/present/own-data/supplier-sheet';
import { draftOf, faultIn, setupOf, storedAnswers } from '../../src/present/own-data/to-setup';
import { linesOf } from '../../src/present/week/week';
import { ordersFrom, picked, reviewOf, sampleDraft, weeklySales } from '../support/steps';

const SALES = weeklySales({ A: () => 10, B: () => 20 });
const columnOf = (review, title) => review.table.columns.find((column) => column.title === title);
const corrected = (review, title, role, unit = likelyUnit(role, title)) =>
  finish(
    reviewJob(withRole(review.draft, review.table.columns, { column: columnOf(review, title).index, role, unit })),
  );

describe('the menu of a column', () => {
  const list = (heading, figure) =>
    reviewOf({
      table: [
        ['Item', 'Annual demand', heading],
        ['A', 1200, figure],
      ],
    });

  test('offers a few likely roles first, and takes the unit that the heading names', () => {
    const review = list('Supplier figure, kg CO2e each', 2);
    expect(columnOf(review, 'Supplier figure, kg CO2e each').likely.slice(0, 3)).toContain('emission_base');
    expect(review.table.columns.every(({ likely }) => likely.length <= 7)).toBe(true);
    const mapped = corrected(list('kg CO2e per unit', 2), 'kg CO2e per unit', 'emission_base');
    expect(columnOf(mapped, 'kg CO2e per unit').unit).toBe('kg per unit');
    expect(mapped.table.dataset.item(0).inputs.emission_base).toBeCloseTo(0.002, 12);
  });

  test.each([
    ['fixed_delay', 'Wait in weeks', 'weeks'],
    ['demand', 'Monthly pull', 'per month'],
    ['unit_weight', 'Heft lbs', 'lb'],
    ['delivery_emissions', 'Tonnes a trip', 'tonnes per delivery'],
    ['freight_distance', 'Miles away', 'miles'],
  ])('%s under "%s" starts in %s', (role, heading, unit) => expect(likelyUnit(role, heading)).toBe(unit));

  const SIZES = {
    kg: 1e-3,
    tonnes: 1,
    g: 1e-6,
    lb: 0.00045359237,
    km: 1,
    miles: 1.609344,
    m3: 1,
    litres: 1e-3,
    ft3: 0.028316846592,
  };
  const IN_A_YEAR = { day: 365, week: 52, month: 12, quarter: 4, year: 1 };
  const expected = (role, unit) => {
    const [first, period] = unit.split(' ');
    if (first === 'per') return IN_A_YEAR[period] ** (role === 'demand_std_dev' ? 0.5 : 1);
    return SIZES[first] ?? 1 / IN_A_YEAR[first.slice(0, -1)];
  };

  test('every unit on offer is converted, is shown again, and is understood in a heading', () => {
    const roles = rolesFor({ model: 'R', goal: 'orders' }).filter(
      (role) => !['demand_cv', 'extra_lead_time'].includes(role),
    );
    const offers = roles.flatMap((role) => unitsFor(role).map((unit) => [role, unit]));
    expect(offers.length).toBeGreaterThan(100);
    const start = reviewOf({
      table: [
        ['Item', 'Stock', 'X'],
        ['A', 5, 3],
      ],
      goal: 'orders',
    });
    for (const [role, unit] of offers) {
      const heading = headingFor({ role, unit });
      const byHeading = reviewOf({
        table: [
          ['Item', 'Stock', heading],
          ['A', 5, 3],
        ],
        goal: 'orders',
      });
      for (const { table } of [corrected(start, 'X', role, unit), byHeading])
        expect([
          heading,
          table.columns[2].unit,
          table.dataset.ownValues(0).values[role] / expected(role, unit),
        ]).toEqual([heading, unit, expect.closeTo(3, 9)]);
    }
  });

  test('shows a unit that the reader only assumes', () => {
    const review = reviewOf({
      table: [
        ['Item', 'Monthly demand', 'Demand std dev', 'Emission base'],
        ['A', 100, 5, 2],
      ],
    });
    expect(review.table.columns.map(({ unit }) => unit)).toEqual([
      undefined,
      'per month',
      'per month',
      'tonnes per unit',
    ]);
  });
});

describe('questions about the sales', () => {
  const months = Array.from({ length: 8 }, (_, month) => `2025-0${month + 1}-01`);
  const asked = (review) => review.sales.questions.map(({ about }) => about);
  const answer = (review, choice) =>
    finish(reviewJob({ ...review.draft, choices: withChoice(review.draft.choices, choice) }));

  test('which column: the likely ones are offered, and the preview shows the one chosen', () => {
    const review = reviewOf({
      sales: [
        ['Date', 'Item', 'Alpha', 'Beta'],
        ...months.flatMap((month) => [
          [month, 'A', 7, 1],
          [month, 'B', 9, 2],
        ]),
      ],
    });
    expect(review.sales.questions).toMatchObject([
      { about: 'quantity', columns: [{ cell: 'Alpha' }, { cell: 'Beta' }] },
    ]);
    expect(review.obstacle).toMatch(/Answer the question/);
    const { sales, obstacle } = answer(review, ['quantity', 'Alpha']);
    expect([obstacle, sales.questions, sales.preview.totals]).toEqual([undefined, [], Array(8).fill(16)]);
    expect(sales.preview.top.map(({ name, total }) => [name, total])).toEqual([
      ['B', 72],
      ['A', 56],
    ]);
  });

  test('which rows: each kind is counted, and a later answer replaces an earlier one', () => {
    const rows = months.flatMap((month) => [
      [month, 'A', 'ZA', 7],
      [month, 'A', 'ZA', 1],
      [month, 'A', 'ZB', 100],
    ]);
    const review = reviewOf({ sales: [['Date', 'Item', 'Movement type', 'Quantity'], ...rows] });
    expect(asked(review)).toEqual(['keep']);
    const [column] = review.sales.questions[0].columns;
    expect(kindsIn(review.sales, column).map(({ value, rows }) => [value, rows])).toEqual([
      ['ZA', 16],
      ['ZB', 8],
    ]);
    const { sales } = answer(answer(review, ['keep', 'Movement type=ZB']), ['keep', 'Movement type=ZA']);
    expect([sales.questions, sales.preview.totals]).toEqual([[], Array(8).fill(8)]);
    expect(kindsIn(sales, column).map(({ counts }) => counts)).toEqual([true, false]);
  });

  test('the order of dates, and the sign', () => {
    const days = ['02/03/2025', '03/04/2025', '04/05/2025', '05/06/2025', '06/07/2025', '07/08/2025'];
    const review = reviewOf({
      sales: [
        ['Date', 'Item', 'Quantity'],
        ...days.flatMap((day) => [
          [day, 'A', -5],
          [day, 'A', 9],
        ]),
      ],
    });
    expect(asked(review)).toEqual(['dates']);
    const dated = answer(review, ['dates', 'mdy']);
    expect([asked(dated), dated.sales.history.labels[0]]).toEqual([['sign'], '2025-02-03']);
    const { sales } = answer(dated, ['sign', 'negative only']);
    expect([sales.questions, sales.preview.top[0].total]).toEqual([[], 30]);
  });

  test('cases beside pieces', () => {
    const rows = months.flatMap((month) => [
      [month, 'A', 2, 'Box'],
      [month, 'A', 3, 'EA'],
    ]);
    const review = reviewOf({ sales: [['Date', 'Item', 'Quantity', 'UoM'], ...rows] });
    expect(asked(review)).toEqual(['factor']);
    const { sales } = answer(review, ['factor', `${review.sales.questions[0].values[0]}=12`]);
    expect([sales.questions, sales.preview.totals]).toEqual([[], Array(8).fill(27)]);
  });

  test('a long run of days is previewed by the week', () => {
    const days = Array.from({ length: 73 }, (_, day) => [
      new Date(Date.UTC(2026, 0, 5 + day - 73)).toISOString().slice(0, 10),
      'A',
      2,
    ]);
    expect(reviewOf({ sales: [['Date', 'Item', 'Quantity'], ...days] }).sales.preview).toEqual({
      period: 'week',
      labels: ['2025-12-22', '2025-12-29'],
      totals: Array(10).fill(14),
      top: [{ name: 'A', latest: [14, 14], total: 146 }],
    });
  });

  test('the reader takes every answer on offer', () => {
    const review = reviewOf({ sales: SALES });
    const choices = Object.entries(SETTINGS).flatMap(([name, { answers }]) =>
      Object.keys(answers).map((value) => [name, value]),
    );
    expect(choices.filter((choice) => answer(review, choice).sales.warning.includes('choice'))).toEqual([]);
  });
});

describe('the plan that is made', () => {
  const STOCK = [
    ['Item', 'Supplier', 'Here', 'Wait'],
    ['A', 'Acme', 5, 2],
    ['B', 'Bolt', 500, 2],
  ];
  const ready = () =>
    corrected(corrected(reviewOf({ table: STOCK, sales: SALES }), 'Here', 'on_hand'), 'Wait', 'fixed_delay', 'weeks');

  test('is the orders with sales and stock, and otherwise the steady plan', () => {
    expect(reviewOf({ table: STOCK, sales: SALES }).goal).toBe('policy');
    expect(ready().goal).toBe('orders');
    expect(finish(reviewJob({ ...ready().draft, goal: 'policy' })).goal).toBe('policy');
    const list = picked([
      ['Item', 'Annual demand', 'Stock'],
      ['A', 100, 5],
    ]);
    expect(finish(firstReview('items', list, { model: 'R', currency: '€' })).goal).toBe('policy');
  });

  test('groups the orders by the column that the buyer calls the supplier', () => {
    const review = reviewOf({
      table: [
        ['Item', 'Stock', 'Supplier', 'Source'],
        ['A', 0, 'Acme', 71],
        ['B', 0, 'Acme', 72],
      ],
      sales: SALES,
    });
    const suppliersOf = (each) => ordersFrom(each).week.suppliers.map(({ name }) => name);
    const chosen = corrected(review, 'Source', 'supplier');
    expect([suppliersOf(review), suppliersOf(chosen), chosen.supply.names]).toEqual([['Acme'], ['71', '72'], [71, 72]]);
    expect(suppliersOf(corrected(review, 'Supplier', 'ignored'))).toEqual(['']);
  });

  test('is preceded by a word on the items that only one table has', () => {
    const mismatch = (...names) =>
      reviewOf({ table: [['Item', 'Stock'], ...names.map((name) => [name, 1])], sales: SALES }).mismatch;
    expect([mismatch('a', 'B'), mismatch('A', 'C'), mismatch('X')]).toEqual([
      undefined,
      'Not in the sales: "C". In the sales, but not in this list, and so not planned: "B".',
      expect.stringMatching(/^None of these items/),
    ]);
  });

  test("reads an item's date in the order that the rest of its column shows", () => {
    const { table } = reviewOf({
      table: [
        ['Item', 'Stock', 'Last order date'],
        ['A', 1, '6/10/2025'],
        ['B', 1, '6/29/2025'],
      ],
      sales: SALES,
    });
    expect(table.dataset.item(1).inputs.last_order - table.dataset.item(0).inputs.last_order).toBe(19);
  });

  test('tells a status with a comma from its parts', () => {
    const table = [
      ['Item', 'Annual demand', 'Stock', 'Status'],
      ...['Blocked, final', 'Active', 'Blocked'].map((status, at) => [`P${at}`, 520, 0, status]),
    ];
    const { draft, table: read } = reviewOf({ table, goal: 'orders' });
    const chosen = finish(reviewJob(withRole(draft, read.columns, stoppedBy(3, ['Blocked, final']))));
    expect(chosen.table.columns[3].statuses.map(({ isStopped }) => isStopped)).toEqual([true, false, false]);
    const unordered = linesOf(ordersFrom(chosen).week).filter(({ quantity }) => quantity === 0);
    expect(unordered.map(({ item }) => item)).toEqual(['P0']);
  });

  test('gives every line a key of its own', () => {
    const table = [['Item', 'Annual demand', 'Stock'], ...['Bolt', 'Bolt', 'Bolt (2)'].map((name) => [name, 520, 0])];
    const lines = linesOf(ordersFrom(reviewOf({ table, goal: 'orders' })).week);
    expect(new Set(lines.map(({ key }) => key)).size).toBe(3);
  });

  test('orders nothing of the statuses that are ticked, and the steady sheet is told of them too', () => {
    const statuses = ['Active', 'Active', 'Active', 'Obsolete', 'Z1', 'Z2'];
    const table = [
      ['Item', 'Annual demand', 'Stock', 'Status'],
      ...statuses.map((status, at) => [`P${at}`, 520, 0, status]),
    ];
    const review = reviewOf({ table, goal: 'orders' });
    const stopped = ({ table: { columns } }) =>
      columns[3].statuses.filter(({ isStopped }) => isStopped).map(({ value }) => value);
    const chosen = finish(reviewJob(withRole(review.draft, review.table.columns, stoppedBy(3, ['Obsolete', 'Z1']))));
    expect([stopped(review), stopped(chosen)]).toEqual([['Obsolete'], ['Obsolete', 'Z1']]);
    const lines = linesOf(ordersFrom(chosen).week);
    expect([
      lines.filter(({ quantity }) => quantity === 0).map(({ item }) => item),
      lines.flatMap(({ doubts }) => doubts),
    ]).toEqual([['P3', 'P4'], []]);
    const { dataset } = reviewOf({
      table: [chosen.table.used.columns.map(({ heading }) => heading), ...table.slice(1)],
    }).table;
    expect(statuses.map((_, index) => Boolean(dataset.item(index).inputs.discontinued))).toEqual([
      false,
      false,
      false,
      true,
      true,
      false,
    ]);
  });

  test('assumes no price and no cost of ordering', () => {
    const { week } = ordersFrom(ready());
    // Two weeks' lead time and a week to the next order are 30 units, of which 5 are there.
    expect(linesOf(week).map(({ item, quantity, tiers }) => [item, quantity, tiers[0].price])).toEqual([
      ['A', 25, 0],
      ['B', 0, 0],
    ]);
    expect(faultIn(ready(), { ordering_cost: '20' })).toMatch(/depends on the price/);
    expect(faultIn(ready(), { ordering_cost: '20', unit_price: '4' })).toBeUndefined();
    expect(faultIn(ready(), { review_period: 'soon' })).toMatch(/^Review period.*Type a number/);
  });

  test('is opened again with every answer, although its columns have moved', () => {
    const review = finish(reviewJob({ ...ready().draft, choices: [['sign', 'positive']] }));
    const typed = { min_fill_rate: '97.5', review_period: '14', fixed_delay: '' };
    const setup = JSON.parse(JSON.stringify({ ...setupOf(review, typed), forecasts: { A: { '2026-01-05': 40 } } }));
    const moved = STOCK.map(([item, supplier, here, wait], row) => [wait, row ? 1 : 'Bin', here, item, supplier]);
    const again = finish(reviewJob(draftOf(setup, { items: moved, sales: SALES })));
    expect(again.table.columns.map(({ role, unit }) => unit ?? role)).toEqual([
      'weeks',
      'ignored',
      'on_hand',
      'item',
      'supplier',
    ]);
    expect(storedAnswers(again)).toEqual(typed);
    const next = setupOf(again, storedAnswers(again));
    expect([next.answers, next.forecasts, next.tables.sales]).toEqual([
      setup.answers,
      setup.forecasts,
      setup.tables.sales,
    ]);
  });

  test("takes what is typed into the suppliers' table, and the open orders", () => {
    const review = corrected(ready(), 'Wait', 'ignored');
    const [header, ...rows] = supplierSheet('Suppliers', review).sheet.blocks.at(-1).rows;
    expect([header[1], rows]).toEqual(['Lead time (days)', [['Acme'], ['Bolt']]]);
    const suppliers = picked([['Suppliers', '', '', ''], header, ['Acme', 28, '', ''], ['Bolt', '', '', '']]);
    const openOrders = picked([
      ['Item', 'Quantity', 'Due date'],
      ['A', 12, '2026-01-06'],
      ['Z', 1, '2026-01-06'],
    ]);
    const filled = finish(reviewJob({ ...review.draft, suppliers, openOrders }));
    expect(filled.supply.openOrders.text).toBe('2 open orders for 2 items. Not among the items: "Z".');
    expect(linesOf(ordersFrom(filled).week)[0]).toMatchObject({ item: 'A', quantity: 50 - 5 - 12 });
    expect(finish(reviewJob({ ...review.draft, openOrders: suppliers })).obstacle).toMatch(
      /open orders cannot be read/,
    );
  });
});

test('the sample leads to orders from every supplier, with freight, and raises no question or doubt', () => {
  const review = finish(reviewJob(sampleDraft()));
  expect([review.goal, review.obstacle, review.sales.questions]).toEqual(['orders', undefined, []]);
  const { week, plan } = ordersFrom(review);
  const lines = linesOf(week);
  expect(week.suppliers.map(({ lines }) => lines.some(({ quantity }) => quantity > 0))).toEqual([true, true, true]);
  expect(lines.flatMap(({ doubts }) => doubts)).toEqual([]);
  expect(lines.map(({ status }) => status)).toEqual(
    expect.arrayContaining(['short before delivery', 'order', 'fine', 'excess']),
  );
  expect(lines.every(({ index }) => finish(plan.row(index)).totals.today().supplier_emissions > 0)).toBe(true);
  const { policy } = finish(plan.row(0));
  expect(!failed(policy) && policy.demand.outlook.between(12, 13) / policy.demand.outlook.until(1)).toBeGreaterThan(
    1.25,
  );
});
