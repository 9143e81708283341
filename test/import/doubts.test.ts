// The column "doubts": those of a row's notes that question it, alike in a formula, the library and the command.
import { example, solveItems } from '../../src';
import { records, SSCM } from '../support/add-in';
import { sscm } from '../support/cli';
import { scratchFolder } from '../support/scratch';

const { write } = scratchFolder();
const DEFAULTS = Object.entries({ ordering_cost: 50, holding_cost: 1, min_service_level: 0.95, order_multiple: 1 });
const ITEMS = [
  ['SKU', 'Annual demand', 'Demand SD per year', 'Lead time (years)', 'Min order quantity', 'Margin'],
  ['Sound', 1200, 20, 0.1, 500, 9],
  ['Lumpy', 1200, 600, 0.1, 0, 9],
  ['Late', 1200, 20, 14, 0, 9],
  ['Slow', 1, 0.1, 0.1, 0, 9],
  ['Idle', 0, 0, 0.1, 0, 9],
];
const EXPECTED = [
  /^$/,
  /^Demand looks lumpy.*gamma\.$/,
  /^Fixed delay is 14 years/,
  /^One order lasts 10 years/,
  /^$/,
].map((words) => expect.stringMatching(words));
const doubtsOf = async (table) => records(await table).map(({ doubts }) => doubts);

test('limits that bind and columns that are ignored are no doubts', async () => {
  const rows = records(await SSCM.SOLVE_TABLE(ITEMS, 'R', DEFAULTS, [['doubts', 'notes']]));
  expect(rows.map(({ doubts }) => doubts)).toEqual(EXPECTED);
  expect(rows[0].notes).toMatch(/binds.*Ignored/);
  expect(await doubtsOf(SSCM.PORTFOLIO(ITEMS, 'R', 'emissions', 9, DEFAULTS, [['Doubts']]))).toEqual(EXPECTED);
  expect(solveItems(ITEMS, 'R', { defaults: DEFAULTS }).items.map(({ doubts }) => doubts.join(' '))).toEqual(EXPECTED);
  const files = [write('items.csv', ITEMS.join('\n')), '--defaults', write('costs.csv', DEFAULTS.join('\n'))];
  const printed = JSON.parse(sscm('solve', ...files, '--outputs', 'doubts', '--json').stdout);
  expect(printed.map(({ doubts }) => doubts)).toEqual(EXPECTED);
});

test('a row with no plan gives its reason', async () => {
  const items = [ITEMS[0], ['Bad', 'soon', 20, 0.1, 0, 9]];
  expect(await doubtsOf(SSCM.SOLVE_TABLE(items, 'R', DEFAULTS, [['doubts']]))).toEqual([
    expect.stringMatching(/"soon"/),
  ]);
});

test("a network's retailers are doubted one by one", async () => {
  const retailers = [
    ['Shop', 'demand', 'fixed_delay'],
    ['Near', 200, 0.01],
    ['Far', 200, 3],
  ];
  expect(await doubtsOf(SSCM.NETWORK(retailers, 'B1', Object.entries(example()), [['doubts']]))).toEqual([
    '',
    expect.stringMatching(/is that days/),
  ]);
});

test('a bare list of names takes its demand and its doubts from a history, whatever the items are called', async () => {
  const months = Array.from({ length: 12 }, (_, month) => `2025-${String(month + 1).padStart(2, '0')}`);
  const history = [
    ['Item', ...months],
    ['D', ...months.map((_, month) => 11 + 2 * (month % 2))],
    ['Sales', ...months.map((_, month) => 10 * month + 10)],
  ];
  const given = [[...DEFAULTS, ['Lead time (days)', 7]], [['doubts']], history];
  const expected = ['', expect.stringMatching(/rising trend/)];
  const names = [['Item'], ['D'], ['Sales']];
  expect(await doubtsOf(SSCM.SOLVE_TABLE(names, 'R', ...given))).toEqual(expected);
  expect(await doubtsOf(SSCM.PORTFOLIO(names, 'R', 'emissions', 9, ...given))).toEqual(expected);
});
