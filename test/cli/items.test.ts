import { parse } from 'csv-parse/sync';
import { encode } from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { openTable } from '../../src/cli/files/open';
import { PAPER } from '../support/cases';
import { expectRefusal, solved, sscm } from '../support/cli';
import { expectClose } from '../support/expect';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
// √(2 · 2500 · 40 ÷ (20% of 4)) is 500, and 73 days of that demand are 500 too.
const TEXT = 'SKU,Annual usage,Unit cost (EUR),Lead time (days),Retail price\nŻółć,2500,4,73,9\nTotal,2500,,,\n';
const ITEMS = () => scratch.write('items.csv', TEXT);
const COSTS = ['--set', 'order cost=40', '--set', 'holding_rate=20%'];

test('a list of bought items needs no model and no defaults file, and says what each column was read as', () => {
  const file = scratch.write('legacy.csv', encode(TEXT, 'windows1250'));
  const { status, stdout, stderr } = sscm(
    'solve',
    file,
    ...COSTS,
    '--encoding',
    'windows-1250',
    '--outputs',
    'Q,reorder_point',
  );
  const [header, [name, retail, ...figures], ...more] = parse(stdout);
  expect([status, header, name, retail, more]).toEqual([
    0,
    ['SKU', 'Retail price', 'order_quantity', 'reorder_point'],
    'Żółć',
    '9',
    [],
  ]);
  for (const figure of figures) expectClose(Number(figure), 500, 1e-9);
  expect(stderr).toMatch(/1 item, model R; 1 row of totals left out/);
  expect(stderr).toContain('"Lead time (days)" is read as Fixed delay, in days (÷ 365).');
  expect(stderr).toContain('"Retail price" is ignored');
});

test('-o writes a workbook or a CSV file, and overwrites none unless told to', async () => {
  const [book, text] = [scratch.path('plan.xlsx'), scratch.path('plan.csv')];
  expect(sscm('solve', ITEMS(), ...COSTS, '--outputs', 'Q', '-o', book)).toMatchObject({ status: 0, stdout: '' });
  expect((await openTable(book)).range[1]).toEqual(['Żółć', '9', expect.closeTo(500, 9)]);
  expectRefusal(sscm('solve', ITEMS(), ...COSTS, '-o', book), /exists already/);
  sscm('solve', '--example', '6.1', '--outputs', 'shipments,planning_demand', '-o', text);
  expect(parse(readFileSync(text), { bom: true })).toEqual([
    ['shipments', 'planning_demand'],
    ['5', '392.5'],
  ]);
});

test("--set beats a defaults file, but not an item's column", () => {
  const defaults = scratch.write('defaults.csv', 'Order cost,10\nHolding rate,0.2\n');
  const [plan] = solved(ITEMS(), '--defaults', defaults, '--set', 'ordering_cost=40', '--set', 'demand=1');
  expectClose(plan.order_quantity, 500, 1e-9);
});

test("--set overrides one model's inputs, and alone can describe a bought item", () => {
  expect(solved('--example', '6.1', '--set', 'demand=500', '--outputs', 'planning_demand')).toEqual({
    model: 'B1',
    planning_demand: 492.5,
  });
  const { stdout } = sscm(
    'solve',
    ...COSTS,
    '--set',
    'demand=2500',
    '--set',
    'unit cost=4',
    '--set',
    'lead time=73 days',
    '--set',
    'stock=20',
  );
  expect(stdout).toMatch(
    /^Model R: A bought item\.\n\nOrder 500 units whenever .* falls to 500[^]*\nOrder 500 units now\./,
  );
});

test('--history gives each item its demand', () => {
  const sales = scratch.write('sales.csv', 'Date,Item,Quantity\n2025-01,A,100\n2025-02,A,100\n2025-03,A,100\n');
  const items = scratch.write('priced.csv', 'SKU,Unit cost\nA,12\nB,12\n');
  const [known, unknown] = JSON.parse(sscm('solve', items, '--history', sales, ...COSTS, '--json').stdout);
  expectClose(known.order_quantity, 200, 1e-6);
  expect(unknown).toEqual({ item: { SKU: 'B' }, error: 'The history has no item "B".' });
});

test('B1 keeps its number beside a refused column, and repeats the warning', () => {
  const items = scratch.write('made.csv', 'SKU,demand,Lead time\nA,400,14\n');
  const defaults = scratch.write('paper.csv', Object.entries(PAPER).join('\n'));
  const { stdout, stderr } = sscm('solve', items, '--defaults', defaults);
  expect(parse(stdout, { columns: true })).toMatchObject([
    {
      'Lead time': '14',
      total_cost: expect.stringMatching(/^75699\.7/),
      notes: expect.stringMatching(/^Fixed delay \("Lead time"\)/),
    },
  ]);
  expect(stderr).toMatch(/warning: Fixed delay \("Lead time"\) is "14", with no unit/);
});

test.each([
  [
    'a column that spoils every item',
    () => [scratch.write('bare.csv', TEXT.replace(' (days)', '')), ...COSTS],
    /"Lead time \(days\)"/,
  ],
  ['a header alone', () => [scratch.write('none.csv', TEXT.split('\n')[0]), ...COSTS], /no item under the header/],
  ['a missing input', () => [ITEMS()], /Model R needs a column or a default for Ordering cost.*--set name=value/],
  ['a setting with no value', () => [ITEMS(), '--set', 'demand'], /--set is "demand"/],
  ['an unknown name', () => [ITEMS(), '--set', 'orderng_cost=4'], /did you mean Ordering cost/],
  ["an output of the manufacturer's", () => [ITEMS(), ...COSTS, '--outputs', 'shipments'], /manufacturer/],
])('%s is refused', (_, given, message) => expectRefusal(sscm('solve', ...given()), message));
