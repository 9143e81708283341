import { parse } from 'csv-parse/sync';
import { encode } from 'iconv-lite';
import { truncateSync } from 'node:fs';
import { INPUTS } from '../../src';
import { loadCases, PAPER } from '../support/cases';
import { expectRefusal, solved, sscm } from '../support/cli';
import { expectClose, expectPlan } from '../support/expect';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const [{ expected }] = loadCases('paper');
const ITEMS = loadCases('near').filter(({ model }) => model === 'B1');
const NAMES = Object.keys(PAPER);

const MODEL_ROWS = [['Input', 'Value'], ...Object.entries(PAPER)];
const ITEM_ROWS = [
  ['SKU', ...NAMES],
  ...ITEMS.map(({ inputs }, index) => [`Crème ${index}`, ...NAMES.map((name) => inputs[name])]),
];
const SYMBOL_ROWS = INPUTS.filter(({ optional }) => !optional).map(({ name, symbols }) => [symbols[0], PAPER[name]]);

const text = (rows, delimiter = ',', ending = '\n') => rows.map((row) => row.join(delimiter) + ending).join('');
const mapCells = (rows, convert) => rows.map((row) => row.map(convert));
const file = (content) => scratch.write('saved.csv', content);

const WAYS_TO_SAVE = Object.entries({
  'as it is': text,
  'with a byte-order mark': (rows) => `\ufeff${text(rows)}`,
  'as Unicode text': (rows) => encode(text(rows, '\t', '\r\n'), 'utf16le', { addBOM: true }),
  'as big-endian UTF-16': (rows) => encode(text(rows), 'utf16be', { addBOM: true }),
  'as UTF-16 with no mark': (rows) => encode(text(rows), 'utf16le'),
  'as Windows-1252': (rows) => encode(text(rows, ',', '\r\n'), 'windows1252'),
  'with semicolons and decimal commas': (rows) =>
    text(
      mapCells(rows, (cell) => String(cell).replace('.', ',')),
      ';',
    ),
  'with a sep= line': (rows) => `sep=|\n${text(rows, '|')}`,
  'with every field quoted': (rows) => text(mapCells(rows, (cell) => `"${cell}"`)),
  'with spaces after commas': (rows) => text(rows, ', '),
  'with old Mac line endings': (rows) => text(rows, ',', '\r'),
  'with no last line ending': (rows) => text(rows).trimEnd(),
  'with full-width digits': (rows) =>
    text(mapCells(rows, (cell) => (typeof cell === 'number' ? String(cell).replace('4', '４') : cell))),
  'under a title': (rows) => text([['Plan for next year'], [], ...rows]),
  'with empty rows': (rows) => text(rows.flatMap((row) => [row, row.map(() => '')])),
  'with empty columns': (rows) => text(rows.map((row) => ['', ...row, '', ''])),
});

describe('one model', () => {
  test.each(WAYS_TO_SAVE)('saved %s', (_, save) => expectPlan(solved(file(save(MODEL_ROWS))), expected));

  test('it is printed in words and figures', () => {
    const { stdout } = sscm('solve', '--example', '7.2', '--model', 'l2');
    expect(stdout).toMatch(
      /^Model L2: .*\n\nOrder 117 units [^]*\nTotal cost +93,670\.82 {2}\$\/year\n[^]*\nNotes: OK\n$/,
    );
  });

  test('Greek labels are read, unless an encoding has lost them', () => {
    expectPlan(solved(file(text(SYMBOL_ROWS))), expected);
    expectRefusal(
      sscm('solve', file(encode(text(SYMBOL_ROWS), 'windows1252'))),
      /line 2: The label "\?1" has lost its Greek letter/,
    );
  });

  test.each([
    ['tbd', /line 15: Setup cost is "tbd"; it must be a number/],
    ['#REF!', /line 15: Setup cost holds the error #REF!/],
    ['"to\ndo"', /line 15: Setup cost is "to do"/],
    ['-1', /line 15: Setup cost is -1; it must be 0 or more/],
    ['4,000', /line 15 has 3 columns where others have 2/],
    ['"4000', /line 15 has a quotation mark/],
  ])('the value %s is refused with its line', (value, message) => {
    expectRefusal(
      sscm('solve', file(text([MODEL_ROWS[0], ...Object.entries({ ...PAPER, setup_cost: value })]))),
      message,
    );
  });
});

describe('a table of items', () => {
  const resultsOf = ({ stdout }) => parse(stdout, { columns: true });

  test.each(WAYS_TO_SAVE)('saved %s', (_, save) => {
    const results = resultsOf(sscm('solve', file(save(ITEM_ROWS))));
    expect(results.map(({ SKU }) => SKU)).toEqual(ITEMS.map((_, index) => `Crème ${index}`));
    results.forEach(({ total_cost }, index) => expectClose(Number(total_cost), ITEMS[index].expected.total_cost, 1e-9));
  });

  test('defaults fill it in, a bad item spoils only its row, and text cannot become a formula', () => {
    const skus = ['=1+1', '+1', '-x', '@a'];
    const items = file(text([['SKU', 'demand'], ...skus.map((sku, index) => [sku, index === 1 ? 'lots' : 400])]));
    const outcome = sscm('solve', items, '--defaults', scratch.write('defaults.csv', text(MODEL_ROWS)));
    expect(resultsOf(outcome).map(({ SKU, total_cost, notes }) => [SKU, total_cost.slice(0, 7), notes])).toEqual([
      ["'=1+1", '75699.7', 'OK'],
      ["'+1", '#N/A', 'Demand is "lots"; it must be a number.'],
      ["'-x", '75699.7', 'OK'],
      ["'@a", '75699.7', 'OK'],
    ]);
    expect(outcome.stderr).toMatch(/^sscm: 1 of 4 items could not be solved.*line 3/m);
  });

  test('a row of units is no item, and a header alone is refused with its line', () => {
    const units = ['', ...NAMES.map((name) => (name.endsWith('cost') ? '$' : '-'))];
    expect(solved(file(text([ITEM_ROWS[0], units, ...ITEM_ROWS.slice(1)])))).toHaveLength(ITEMS.length);
    expectRefusal(sscm('solve', file(text([ITEM_ROWS[0]]))), /line 2: Demand is 0 or blank/);
  });

  test('with --json, each item has every output', () => {
    solved(file(text(ITEM_ROWS))).forEach((plan, index) => expectPlan(plan, ITEMS[index].expected));
  });
});

describe('what cannot be read', () => {
  test.each([
    ['an empty file', () => [file('')], /the file is empty/],
    ['a missing file', () => [scratch.path('none.csv')], /none\.csv: there is no such file/],
    ['a folder', () => [scratch.folder], /this is a folder/],
    ['a picture', () => ['assets/icon-80.png'], /neither text nor an \.xlsx/],
    ['an .xls file', () => [file(Buffer.from('d0cf11e0a1b11ae1', 'hex'))], /Save it as \.xlsx/],
    ['no file', () => [], /either a FILE or --example/],
    ['an unknown example', () => ['--example', '9'], /no example "9"/],
    ['an unknown model', () => ['--example', '6.1', '--model', 'B3'], /"B3"; it must be B1, B2, L1 or L2/],
  ])('%s', (_, given, message) => expectRefusal(sscm('solve', ...given()), message));

  test('a file past the limit', () => {
    const large = file('demand,400');
    truncateSync(large, 151 * 2 ** 20);
    expectRefusal(sscm('solve', large), /larger than 150 MB/);
  });
});
