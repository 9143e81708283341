import { pixelsOf } from '../../src/hosts/cell-map';
import { ALL_INPUTS, INPUT } from '../../src/model/inputs';
import { readInputs } from '../../src/import/range/read-inputs';
import { carbonSheet } from '../../src/present/sheets/builders/carbon';
import { modelSheet } from '../../src/present/sheets/builders/model';
import { CURRENCIES, inCurrency } from '../../src/present/sheets/money';
import { recommendationSentences } from '../../src/present/sheets/recommendation';
import { localCurrency } from '../../src/taskpane/local-currency';
import RELEASED_SHEET from '../fixtures/1.0.0/model-sheet.json';
import { loadCases, PAPER } from '../support/cases';
import { openInExcel } from '../support/excel';
import { expectClose } from '../support/expect';
import { activeModel, calculated, draw, WHOLE_SHEET } from '../support/sheets';
import { errorsIn } from '../support/text';
import { calculateInUniver, plainSheet } from '../support/univer';

const [HEADLINE, NOTES, CURRENCY, MODEL, TOTAL] = ['B4', 'B5', 'D7', 'D8', 'I10'];

/** A model sheet in Univer, with its inputs and results found by their labels. */
async function open(content) {
  const { workbook, read, type } = await calculateInUniver([modelSheet('Plan', '', content)]);
  const lines = await read('Plan', 'B1:E200');
  const rowOf = (name) => 1 + lines.findLastIndex(([label]) => label === INPUT[name].label);
  const at = async (cell) => (await read('Plan', cell))[0][0];
  return {
    workbook,
    lines,
    at,
    type: (cell, value) => type('Plan', cell, value),
    enter: (name, value, column = 'D') => type('Plan', column + rowOf(name), value),
    result: async (label) => (await read('Plan', 'H1:I200')).find(([each]) => each === label)[1],
    errors: async () => errorsIn(await read('Plan', WHOLE_SHEET)),
    /** Replaces all the inputs, with durations in days. */
    async fill(inputs) {
      const entry = (name) => (INPUT[name].unit === 'years' ? inputs[name] * 365 : inputs[name]);
      const byRow = new Map(Object.keys(inputs).map((name) => [rowOf(name), entry(name)]));
      const column = lines.slice(9).map((_, index) => [{ v: byRow.get(index + 10) ?? null }]);
      workbook.book.getSheetByName('Plan').getRange('D10:D200').clearContent().setValues(column);
      await type('Plan', 'A1', 'x');
    },
  };
}

test.each(loadCases('paper').filter(({ model }) => model === 'B1'))(
  'example $example calculates, and follows its drop-down',
  async ({ example, expected }) => {
    const { workbook, host } = await openInExcel();
    const sheet = await draw(workbook, host, modelSheet('Example', '', example));
    expect(Object.keys(sheet.validations).length).toBeGreaterThan(ALL_INPUTS.filter(({ models }) => models[0]).length);
    const { read, type } = await calculated(host);
    expect(errorsIn(await read('Example', WHOLE_SHEET))).toEqual([]);
    expectClose((await read('Example', TOTAL))[0][0], expected.total_cost, 1e-9);
    expect((await read('Example', HEADLINE))[0][0]).toContain(
      `Order ${Math.round(expected.order_quantity)} units whenever stock falls to ${Math.round(expected.reorder_point)}.`,
    );
    expect((await read('Example', HEADLINE))[0][0]).not.toMatch(/express|ordinary|ecycl|now/);
    expect(await read('Example', NOTES)).toEqual([['Notes: OK']]);
    await type('Example', MODEL, 'L2');
    const investing = loadCases('paper').find((each) => each.model === 'L2' && each.example.at(-1) === example.at(-1));
    expectClose((await read('Example', TOTAL))[0][0], investing.expected.total_cost, 1e-9);
  },
);

test.each([
  ['6.1', Object.keys(PAPER)],
  ['bought', ['demand', 'order_multiple', 'emission_base', 'delivery_emissions']],
])('%s shows the inputs that it uses, and folds only blank ones, with no result beside them', async (content, used) => {
  const { workbook, host } = await openInExcel();
  const { groups, hiddenRows } = await draw(workbook, host, modelSheet('Plan', '', content));
  expect(groups).toEqual([hiddenRows]);
  const rows = await (await calculated(host)).read('Plan', WHOLE_SHEET);
  const [shown, folded] = [rows.slice(0, hiddenRows.row), rows.slice(hiddenRows.row, hiddenRows.row + hiddenRows.rows)];
  expect(shown.map(([, label]) => label)).toEqual(expect.arrayContaining(used.map((name) => INPUT[name].label)));
  expect(shown.length).toBeLessThan(50);
  expect(folded.flatMap((row) => [row[3], ...row.slice(6)]).filter((cell) => cell !== '')).toEqual([]);
  expect(rows[hiddenRows.row + hiddenRows.rows][1]).toMatch(/folded above/);

  const inPlayground = (await open(content)).workbook.book.getSheetByName('Plan').getSheet();
  expect([-1, 0].map((down) => inPlayground.getRowRawVisible(hiddenRows.row + down))).toEqual([true, false]);
});

test('a new model says what it lacks, and shows no error', async () => {
  const sheet = await open('new');
  expect(await sheet.errors()).toEqual([]);
  expect(await sheet.at(HEADLINE)).toBe('No recommendation yet. Demand is 0 or blank; it must be more than 0.');
});

test.each([
  ['6.1', 'B1'],
  ['bought', 'R'],
])('%s offers every input of its model, with the notes within a small screen', async (content, model) => {
  const { lines, workbook } = await open(content);
  const wanted = ALL_INPUTS.filter(({ usedBy, models }) => (model === 'R' ? usedBy.includes('R') : models[0]));
  expect(lines.map(([label]) => label)).toEqual(expect.arrayContaining(wanted.map(({ label }) => label)));
  expect((await activeModel(workbook)).problems).toEqual([]);
  const throughNotes = modelSheet('Plan', '', content).columnWidths.slice(0, 6);
  expect(throughNotes.reduce((sum, width) => sum + pixelsOf(width), 0)).toBeLessThan(750);
});

test.each([
  ['6.1', loadCases('circular').find(({ expected }) => expected.delivery_option && expected.recycled_share)],
  ['bought', loadCases('reorder-carbon').find(({ expected }) => expected.delivery_option)],
])('on %s, the extensions give the reference plan, its costs add up, and the words agree', async (content, known) => {
  const { model, inputs, expected } = known;
  const sheet = await open(content);
  await sheet.type(MODEL, model);
  await sheet.fill(inputs);
  expect(await sheet.errors()).toEqual([]);
  expectClose(await sheet.at(TOTAL), expected.total_cost, 1e-8);
  const rows = await sheet.workbook.read({ sheet: 'Plan', range: 'N1:O200' });
  const terms = rows.filter(([label]) => String(label).startsWith('Annual '));
  expectClose(
    terms.reduce((sum, [, cost]) => sum + cost, 0),
    expected.total_cost,
    1e-8,
  );
  const headline = await sheet.at(HEADLINE);
  expect(headline).toContain(`Use express option ${expected.delivery_option}: an order then takes`);
  if (model !== 'R') expect(headline).toContain(`Make ${(100 * expected.recycled_share).toFixed(1)}% of the units`);
  const { plan, source } = (await activeModel(sheet.workbook)).solved;
  expect(headline).toContain(recommendationSentences(plan, model, source).join(' '));
});

test('options that do not pay are named as such', async () => {
  const sheet = await open('6.1');
  for (const [name, value] of Object.entries({ express_1_delay: 1, express_1_cost: 900, max_recycled_share: 0.5 }))
    await sheet.enter(name, value);
  await sheet.enter('recycling_cost', 100);
  expect(await sheet.at(HEADLINE)).toMatch(
    /Keep the ordinary delivery: an order takes \d+(\.\d)? days\. Recycling does not pay/,
  );
});

describe('a bought item', () => {
  test('it says that it is an example, and its reorder point is the textbook one in any unit of time', async () => {
    const sheet = await open('bought');
    const textbook = (days) => (5200 * days) / 365 + 1.6448536269515 * 180 * Math.sqrt(days / 365);
    expect([await sheet.at('B2'), await sheet.errors()]).toEqual([expect.stringMatching(/^Example data/), []]);
    expect(await sheet.result('Order quantity')).toBe(Math.round(Math.sqrt((2 * 5200 * 60) / (0.2 * 12.5))));
    expectClose(await sheet.result('Reorder point'), textbook(14), 1e-9);
    expect(await sheet.at(HEADLINE)).toContain('An order takes 14 days to arrive.');
    await sheet.enter('fixed_delay', 'months', 'E');
    expectClose(await sheet.result('Reorder point'), textbook((14 * 365) / 12), 1e-9);
  });

  test('a blank stock is not an empty shelf', async () => {
    const sheet = await open('bought');
    const inPane = async () => (await activeModel(sheet.workbook)).solved.plan.order_now;
    expect([await sheet.result('Order now'), await inPane()]).toEqual(['', '']);
    await sheet.enter('on_hand', 0);
    expect([await sheet.at(HEADLINE), await inPane()]).toEqual([expect.stringContaining('Order 500 units now.'), 500]);
    await sheet.enter('on_hand', 900);
    expect(await sheet.at(HEADLINE)).toContain('No order is due now.');
  });

  test("a range with none of the manufacturer's inputs is taken for one, in the currency that it names", async () => {
    const rows = [
      ['Annual demand', 1000],
      ['Order cost (€)', 10],
      ['Holding cost (€/unit/year)', 0.5],
    ];
    const { workbook } = await calculateInUniver([
      {
        ...plainSheet('Mine', { A1: rows, D1: [[{ formula: '=1' }]] }),
        names: [{ name: 'sscm_inputs', range: 'A1:B3' }],
      },
    ]);
    const { model, currency, solved } = await activeModel(workbook);
    expect([model, currency, solved.plan.order_quantity]).toEqual(['R', '€', expect.closeTo(200, 6)]);
  });
});

describe('the currency', () => {
  test.each([
    ['€', '€75,700'],
    ['CHF', 'CHF 75,700'],
  ])('%s labels the plan, and changes no figure', async (currency, total) => {
    const sheet = await open('6.1');
    await sheet.type(CURRENCY, currency);
    expect([await sheet.at(HEADLINE), await sheet.at('J10'), await sheet.at(NOTES)]).toEqual([
      expect.stringContaining(`This costs ${total} a year`),
      `${currency}/year`,
      'Notes: OK',
    ]);
    const { source } = (await activeModel(sheet.workbook)).solved;
    expect(carbonSheet('Carbon', source).charts[0].yTitle).toBe(`Extra cost (${currency}/year)`);
  });

  test.each([
    ['B1', PAPER],
    ['R', loadCases('reorder-carbon')[0].inputs],
  ])('%s reads its units in each one on offer', (model, inputs) => {
    for (const currency of CURRENCIES) {
      const rows = Object.entries(inputs).map(([name, value]) => [name, value, inCurrency(INPUT[name].unit, currency)]);
      const { values, issues } = readInputs([['Input', 'Value', 'Unit'], ...rows], model);
      expect({ currency, values, issues }).toMatchObject({
        currency,
        values: inputs,
        issues: [],
      });
    }
    expect(CURRENCIES.join(',').length).toBeLessThanOrEqual(255);
  });

  test.each([
    ['de', '€'],
    ['de-CH', 'CHF'],
    ['en-GB', '£'],
    ['en-US@posix', '$'],
    ['zh-Hans-CN', '¥'],
  ])('for %s, %s is suggested', (language, currency) => expect(localCurrency(language)).toBe(currency));
});

test('a sheet of version 1.0.0 calculates, is found by the pane, and can be analysed', async () => {
  const { workbook, host } = await openInExcel();
  await workbook.addSheet(RELEASED_SHEET);
  const { model, currency, problems, solved } = await activeModel(workbook, { localCurrency: '€' });
  const { total_cost } = loadCases('paper')[0].expected;
  expect([model, currency, problems]).toEqual(['B1', '$', []]);
  expectClose(solved.plan.total_cost, total_cost, 1e-9);
  await workbook.addSheet(carbonSheet('Carbon', solved.source));
  const { read } = await calculated(host);
  expectClose((await read('Example', 'C10'))[0][0], total_cost, 1e-9);
  expect(errorsIn([...(await read('Example', WHOLE_SHEET)), ...(await read('Carbon', WHOLE_SHEET))])).toEqual([]);
});
