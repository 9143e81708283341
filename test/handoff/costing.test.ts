// The formulas that cost one bought item's policy, laid out as a row for each reference case.
import { expand } from '../../src/present/handoff/formulas/notation';
import { costingSteps } from '../../src/present/handoff/reorder/costing';
import { writeQuadrature } from '../../src/present/handoff/reorder/gamma';
import { Sheet } from '../../src/present/sheets/sheet';
import { Calculation } from '../../src/hosts/xlsx/calculation';
import { cellAddress } from '../../src/present/sheets/address';
import { loadCases } from '../support/cases';
import { expectClose } from '../support/expect';
import { sheetOf } from '../support/formulas';

const OUTPUTS = ['total_cost', 'fill_rate', 'service_level', 'unit_price', 'average_stock'];

function costed(items, outputs) {
  const given = [...new Set(items.flatMap(Object.keys))];
  const steps = costingSteps(outputs, (name) => given.includes(name));
  const keys = steps.map(({ key }) => key);
  const rows = items.map((item, row) => {
    const inputOf = (name) => (given.includes(name) ? cellAddress(row, given.indexOf(name)) : '0');
    const cellOf = (key) => (keys.includes(key) ? cellAddress(row, given.length + keys.indexOf(key)) : inputOf(key));
    const formulas = steps.map(({ formula }) => ({ formula: `=${expand(formula, cellOf, inputOf)}` }));
    return [...given.map((name) => item[name] ?? null), ...formulas];
  });
  const shared = new Sheet('Shared', '', '', [10, 10]);
  writeQuadrature(shared, 'B4');
  const calculation = new Calculation([sheetOf('Items', rows), shared]);
  const valueOf = (row, key) => calculation.valueIn('Items', row, given.length + keys.indexOf(key));
  return items.map((_, row) => Object.fromEntries(outputs.map((key) => [key, valueOf(row, key)])));
}

test.each(['reorder', 'reorder-carbon', 'lumpy'])('a row costs the policy of each %s case', (file) => {
  const cases = loadCases(file);
  const items = cases.map(({ inputs, expected: { order_quantity, reorder_point, delivery_option } }) => ({
    ...inputs,
    order_quantity,
    reorder_point,
    delivery_option,
  }));
  costed(items, OUTPUTS).forEach((figures, row) => {
    for (const name of OUTPUTS.filter((each) => each in cases[row].expected))
      expectClose(figures[name], cases[row].expected[name], 1e-7, name);
  });
});

test('a row gives the simulated service level of a gamma policy', () => {
  const cases = loadCases('cycles');
  const items = cases.map(({ lead_days, review_days, ...rest }) => ({
    ...rest,
    fixed_delay: lead_days / 365,
    review_period: review_days / 365,
    demand_distribution: 'gamma',
  }));
  const misses = costed(items, ['service_level']).map((row, index) => row.service_level - cases[index].service_level);
  expect(Math.max(...misses.map(Math.abs))).toBeLessThan(0.002);
});

test('under certain demand, a reorder point that is too low is short by the difference', () => {
  const item = { demand: 1000, fixed_delay: 0.1, order_quantity: 200, on_hand: 10 };
  const items = [80, 100, 130].map((reorder_point) => ({ ...item, reorder_point }));
  expect(costed(items, ['fill_rate', 'service_level', 'average_stock', 'order_now'])).toEqual([
    { fill_rate: 0.9, service_level: 0, average_stock: 80, order_now: 200 },
    { fill_rate: 1, service_level: 1, average_stock: 100, order_now: 200 },
    { fill_rate: 1, service_level: 1, average_stock: 130, order_now: 200 },
  ]);
});
