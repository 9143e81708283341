import { existsSync, readFileSync } from 'node:fs';
import { loadCases } from '../support/cases';
import { expectRefusal, sscm } from '../support/cli';
import { expectClose } from '../support/expect';
import { tableOf } from '../support/lists';
import { scratchFolder } from '../support/scratch';
import { openXlsx } from '../support/xlsx';

const scratch = scratchFolder();
const csv = (name, rows) => scratch.write(name, rows.map((row) => row.join(',')).join('\n'));
const SETTINGS = ['--set', 'ordering_cost=25', '--set', 'holding_cost=2'];

function reported(...given) {
  const output = scratch.path('report.xlsx');
  const run = sscm('report', ...given, '-o', output, '--force');
  expect(run).toMatchObject({ status: 0 });
  return { ...run, ...openXlsx(readFileSync(output)) };
}

test("an item list, with settings and today's policy", () => {
  const items = csv('items.csv', [
    ['SKU', 'Demand', 'Current order qty', 'Current ROP'],
    ['A', 100, 100, 0],
    ['B', 'x', 1, 1],
  ]);
  const { named, stdout, stderr } = reported(items, ...SETTINGS);
  expectClose(named('sscm_saving'), 25, 1e-9);
  expect(stdout).toMatch(/This plan costs \$100 a year, \$25 less than today/);
  expect(stderr).toMatch(
    /"Current order qty" is today's order quantity[^]*"Current ROP" is today's reorder point[^]*warning: 1 item has an error/,
  );
  expect(stderr).not.toMatch(/ignored/);
});

test('with a history', () => {
  const sales = csv('sales.csv', [
    ['SKU', '2025-01', '2025-02', '2025-03', '2025-04'],
    ['A', 75, 75, 75, 75],
  ]);
  const items = csv('names.csv', [
    ['SKU', 'Lead time (days)'],
    ['A', 10],
  ]);
  const { named } = reported(items, '--history', sales, ...SETTINGS, '--set', 'min_fill_rate=95%');
  expectClose(named('sscm_delivered'), 1, 1e-9);
});

test.each(['network', 'portfolio'])('a %s', (kind) => {
  const [{ model, measure, limit, rows, defaults, expected }] = loadCases(kind);
  const flags = kind === 'network' ? ['--network'] : ['--measure', measure, '--limit', String(limit)];
  const files = [csv('rows.csv', tableOf(rows)), '--defaults', csv('defaults.csv', Object.entries(defaults))];
  expectClose(reported(...files, '--model', model, ...flags).named('sscm_total_cost'), expected.total_cost, 1e-7);
});

test.each([
  [['--limit', '5'], /needs both flags/],
  [['--network', '--measure', 'emissions', '--limit', '5'], /takes no shared limit/],
  [['--network', '--model', 'R'], /needs a manufacturer/],
])('%j is refused', (flags, message) => {
  const output = scratch.path('refused.xlsx');
  expectRefusal(
    sscm(
      'report',
      csv('one.csv', [
        ['SKU', 'Demand'],
        ['A', 1],
      ]),
      ...flags,
      '-o',
      output,
    ),
    message,
  );
  expect(existsSync(output)).toBe(false);
});
