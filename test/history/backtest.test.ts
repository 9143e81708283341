import { readFileSync } from 'node:fs';
import { backtest, fitHistory, readHistory } from '../../src/library/history';
import { expectRefusal, sscm } from '../support/cli';
import { scratchFolder } from '../support/scratch';

const { path, write } = scratchFolder();
const SALES = [
  'Part,Jan-25,Feb-25,Mar-25,Apr-25,May-25,Jun-25,Jul-25',
  'Level,10,10,10,10,10,10,30',
  'Uneven,4,16,4,16,10,10,10',
  'Late,0,0,0,0,0,5,5',
  'Ended,3,3,3,,,,',
];
const ROWS = SALES.map((line) => line.split(','));
const INPUTS = { ordering_cost: 5, retailer_holding_cost: 3, fixed_delay: 1 / 12, min_fill_rate: 0.95 };
const SET = ['ordering_cost=5', 'holding_cost=3', 'lead time=1 month', 'min_fill_rate=95%'].flatMap((each) => [
  '--set',
  each,
]);
const sales = () => write('sales.csv', `${SALES.join('\n')}\n\n`);

function run(rows, options?) {
  const history = readHistory(rows);
  const items = history.items.map((name) => ({ name, inputs: INPUTS, ...history.salesOf(name) }));
  return backtest(items, history.period, options);
}

test('the spreadsheet formula is the textbook one, and scores are weighted by demand', () => {
  const result = run(ROWS);
  expect(result).toMatchObject({ periods_planned: 5, periods_replayed: 2 });
  expect(result.items).toMatchObject([
    // Stock starts at 30, and 40 are sold before the first order arrives.
    {
      spreadsheet: {
        order_quantity: expect.closeTo(20, 4),
        reorder_point: expect.closeTo(10, 6),
        units_short: expect.closeTo(10, 4),
      },
    },
    { spreadsheet: { reorder_point: expect.closeTo(10 + 1.644853627 * 6, 6), units_short: 0 } },
    { left_out: expect.stringMatching(/sold nothing/) },
    { left_out: expect.stringMatching(/ends early/) },
  ]);
  expect(result.spreadsheet).toMatchObject({
    items: 2,
    promised: 0.95,
    demand: 60,
    fill_rate: expect.closeTo(50 / 60, 5),
  });
});

test('a plan does not see the periods that it is replayed on', () => {
  const changed = ROWS.map((row) => (row[0] === 'Uneven' ? [...row.slice(0, -2), '900', '900'] : row));
  const [before, after] = [ROWS, changed].map((rows) => run(rows).items[1].plan);
  expect([after.order_quantity, after.reorder_point]).toEqual([before.order_quantity, before.reorder_point]);
  expect(after.fill_rate).toBeLessThan(before.fill_rate);
});

test('sscm fit prints what the library gives', () => {
  const { stdout, stderr } = sscm('fit', sales(), '--half-life', '0', '--json');
  expect(JSON.parse(stdout)).toEqual(fitHistory(ROWS, { halfLife: 0 }).map(({ item, fit }) => ({ item, ...fit })));
  expect(stderr).toMatch(/4 items over 7 months from 2025-01 to 2025-07/);
  expect(sscm('fit', write('bare.csv', '\n4\n6\n\n\n'), '--period', 'month', '--half-life', '0').stdout).toMatch(
    /^item,demand,demand_std_dev,.*\nSales,60,/,
  );
});

test('sscm backtest takes its costs from --set', () => {
  expect(JSON.parse(sscm('backtest', sales(), ...SET, '--hold-out', '3', '--json').stdout)).toEqual(
    run(ROWS, { holdOut: 3 }),
  );
  expect(sscm('backtest', sales(), ...SET).stdout).toMatch(
    /^Planned 2 items on 5 months \(2025-01 to 2025-05\)[^]*\nUsual spreadsheet formula +95\.0% +83\.3% [^]*\nLeft out "Late"/,
  );
});

test("sscm backtest replays today's policy where the items give one", () => {
  const items = write(
    'items.csv',
    'SKU,Lead time (months),Current order quantity,Current reorder point\nLevel,2,20,0\nUneven,,,\nGone,1,1,1\n',
  );
  const result = JSON.parse(sscm('backtest', sales(), '--items', items, ...SET, '--json').stdout);
  expect(result).toMatchObject({
    today: { items: 1, fill_rate: 0.5 },
    plan: { items: 2 },
    plan_beside_today: { items: 1 },
  });
  expect(result.items[2]).toEqual({ item: 'Gone', left_out: 'The history has no item "Gone".' });
  expect(sscm('backtest', items, '--history', sales(), ...SET, '-o', path('trials.csv')).stdout).toMatch(
    /Today's policy \(1 item\) +- +50\.0%/,
  );
  expect(readFileSync(path('trials.csv'), 'utf8')).toMatch(/\nLevel,today,20,0,,0\.5,40,20,/);
});

test.each([
  [[], /needs a lead time and a target.*--set min_fill_rate/],
  [['--set', 'ordering_cost=5'], /needs a value for .*holding cost/i],
  [SET.slice(0, -2), /No item could be tested\. Uneven: /],
  [[...SET, '--hold-out', '6'], /from 1 to 5/],
])('sscm backtest %j is refused', (flags, message) => {
  expectRefusal(sscm('backtest', write('one.csv', `${SALES[0]}\n${SALES[2]}`), ...flags), message);
});

test('a bad cell is named by its line and column', () => {
  const file = write('bad.csv', 'Date,Qty\n2025-01-06,1\n2025-01-07,2\nsoon,3\n');
  expectRefusal(sscm('fit', file), /bad\.csv: "soon" \(line 4, column 1\) is not a date/);
});
