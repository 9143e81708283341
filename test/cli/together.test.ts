import { readFileSync } from 'node:fs';
import { loadCases } from '../support/cases';
import { expectRefusal, sscm } from '../support/cli';
import { expectClose } from '../support/expect';
import { scratchFolder } from '../support/scratch';

const { path, write } = scratchFolder();
const csvOf = (rows) => {
  const names = [...new Set(rows.flatMap(Object.keys))];
  return [['Name', ...names], ...rows.map((row, index) => [`N${index}`, ...names.map((name) => row[name] ?? '')])].join(
    '\n',
  );
};
const listOf = (inputs) => Object.entries(inputs).join('\n');
const total = (results, name) => results.reduce((sum, result) => sum + result[name], 0);

test('network plans the retailers of a file', () => {
  const { model, defaults, rows, expected } = loadCases('network')[1];
  const files = [write('retailers.csv', csvOf(rows)), '--defaults', write('line.csv', listOf(defaults))];
  const results = JSON.parse(sscm('network', ...files, '--model', model, '--json').stdout);
  expect(results.map(({ item, shipments }) => [item.Name, shipments])).toEqual(
    expected.shipments.map((n, index) => [`N${index}`, n]),
  );
  expectClose(total(results, 'total_cost'), expected.total_cost, 1e-9);
  expectRefusal(sscm('network', ...files, '--model', 'R'), /needs a manufacturer/);
});

test('portfolio keeps a limit, and says its price', () => {
  const { measure, limit, defaults, rows, expected } = loadCases('portfolio')[1];
  const given = [
    write('items.csv', csvOf(rows)),
    '--set',
    `emission_price=${defaults.emission_price}`,
    '--measure',
    measure,
  ];
  const { stdout, stderr } = sscm('portfolio', ...given, '--limit', String(limit), '--json');
  expectClose(total(JSON.parse(stdout), 'total_cost'), expected.total_cost, 1e-9);
  expect(stderr).toMatch(`of ${limit}, at a shadow price of 80.397`);
  expect(sscm('portfolio', ...given, '--limit', '0.001')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/least reached/),
  });
});

test('apart prints the gain, as words, JSON or a file', () => {
  const { inputs, model, expected } = loadCases('apart')[1];
  const given = ['apart', write('chain.csv', listOf(inputs)), '--model', model];
  expect(sscm(...given).stdout).toMatch(
    /^Planning together saves 360\.33 a year[^]*Total cost +91,732\.15 +91,371\.82/,
  );
  expectClose(JSON.parse(sscm(...given, '--json').stdout).apart.total_cost, expected.apart.total_cost, 1e-8);
  sscm(...given, '-o', path('gain.csv'));
  expect(readFileSync(path('gain.csv'), 'utf8')).toMatch(/^Gain,,360\.33/m);
});
