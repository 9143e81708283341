import { savings } from '../../src';
import { expectRefusal, sscm } from '../support/cli';
import { scratchFolder } from '../support/scratch';

const { write } = scratchFolder();
// The best order is 200, at 100 a year. An order of 100 costs 125, and one of 800 costs 212.50.
const ITEMS = [
  ['SKU', 'Annual demand', 'Current order quantity', 'Current reorder point'],
  ['A', 1000, 100, 0],
  ['B', 1000, 800, 0],
];
const EXPECTED = [
  ['B', expect.closeTo(112.5, 6)],
  ['A', expect.closeTo(25, 6)],
];
const COSTS = ['--set', 'ordering_cost=10', '--set', 'holding_cost=0.5'];

test('the library and the command give the saving against today, largest first', () => {
  const found = savings(ITEMS, { defaults: { ordering_cost: 10, retailer_holding_cost: 0.5 } });
  expect(found.map(({ item, saving }) => [item, saving.saving])).toEqual(EXPECTED);
  const printed = JSON.parse(sscm('savings', write('items.csv', ITEMS.join('\n')), ...COSTS, '--json').stdout);
  expect(printed.map(({ item, saving }) => [item, saving])).toEqual(EXPECTED);
});

test("a list without today's policy is refused", () => {
  const file = write('bare.csv', ITEMS.map((row) => row.slice(0, 2)).join('\n'));
  expectRefusal(sscm('savings', file, ...COSTS), /Current order quantity/);
});
