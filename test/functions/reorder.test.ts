import { badValue, nameOf, records, SSCM } from '../support/add-in';
import { PAPER } from '../support/cases';
import { expectClose } from '../support/expect';

// The plain economic order: 200 units, at 100 a year besides the 2,000 of purchases.
const ITEM = Object.entries({ demand: 1000, ordering_cost: 10, holding_rate: 0.25, unit_price: 2 });
const CARBON = [...ITEM, ['delivery_emissions', 1]];
const column = (table, name) => records(table).map((record) => record[name]);
const rounded = (values) => values.map((value) => Number(value.toFixed(6)));

test('REORDER is SOLVE in R, and takes changes in any unit', async () => {
  expect(await SSCM.REORDER(ITEM)).toEqual(await SSCM.SOLVE(ITEM, 'r'));
  expectClose((await SSCM.REORDER(ITEM, 'reorder_point', 'Lead time (days)', 73))[0][0], 200, 1e-12);
});

test('COST ignores the three decisions that R lacks', async () => {
  expect(await SSCM.COST(ITEM, 'R', 100, 0, 'n/a', '', -1, 'total_cost')).toEqual([[2125]]);
});

test('every what-if function takes R', async () => {
  expect(rounded(column(await SSCM.SWEEP(ITEM, 'R', 'demand', [[0, 250, 4000]]), 'order_quantity'))).toEqual([
    0, 100, 400,
  ]);
  expect(rounded((await SSCM.GRID(ITEM, 'R', 'Ab', [[10, 40]], 'demand', 1000, 'Q')).flat())).toEqual([200, 400]);
  expectClose(await SSCM.SEEK(ITEM, 'R', 'order_quantity', 300, 'ordering_cost', 1, 100), 22.5, 1e-6);
  expect(rounded(column(await SSCM.FRONTIER(CARBON, 'R', 0.5), 'cost_per_tonne'))).toEqual([10]);
  const range = await SSCM.COST_RANGE([...ITEM, ['Δ1', 100], ['Δ2', 100]], 'R', 0);
  expect(rounded([...column(range, 'cost_low'), ...column(range, 'cost_high')])).toEqual([1895, 2305]);
});

test('SENSITIVITY and TORNADO move the inputs that are on, and keep them in range', async () => {
  const inputs = [
    ...ITEM,
    ['min_fill_rate', 0.98],
    ['break_1_quantity', 500],
    ['break_1_price', 1.95],
    ['setup_cost', 9],
  ];
  const on = inputs
    .slice(0, -1)
    .map(([name]) => name)
    .sort();
  expect(
    column(await SSCM.SENSITIVITY(inputs, 'R', null, 0.01), 'input')
      .map(nameOf)
      .sort(),
  ).toEqual(on);
  const bars = await SSCM.TORNADO(inputs, 'R');
  expect([column(bars, 'input').map(nameOf).sort(), column(bars, 'swing').every(Number.isFinite)]).toEqual([on, true]);
});

test.each([
  ['BY_SHIPMENTS', [ITEM, 'R']],
  ['ITERATE', [ITEM, 'R', 1]],
  ['REORDER', [ITEM, 'shipments']],
  ['SWEEP', [ITEM, 'R', 'demand', 5, 'production_rate']],
  ['GRID', [ITEM, 'R', 'demand', 5, 'Ab', 5, 'energy']],
  ['APART', [ITEM, 'R']],
  ['NETWORK', [[['demand'], [5]], 'R', ITEM]],
])('%s says that it needs a manufacturer', async (id, given) => {
  expect(await SSCM[id](...given)).toEqual(badValue(/needs a manufacturer/));
});

test('a further cost term is listed only where one of its inputs is on', async () => {
  const further = async (...changes) =>
    (await SSCM.SOLVE_B1(Object.entries(PAPER), 'costs', ...changes)).slice(15, -1).map(([label]) => nameOf(label));
  expect(await further('min_fill_rate', 0.9)).toEqual([]);
  expect(await further('express_2_delay', 0.001, 'max_recycled_share', 0.1)).toEqual([
    'annual_express',
    'annual_recycling',
  ]);
  expect(await further('inspection_miss_share', 0.1)).toEqual(['annual_escapes']);
});
