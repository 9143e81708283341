import { unzipSync, zipSync } from 'fflate';
import { existsSync, readFileSync } from 'node:fs';
import { loadCases, PAPER } from '../support/cases';
import { expectRefusal, solved, sscm } from '../support/cli';
import { expectPlan } from '../support/expect';
import { scratchFolder } from '../support/scratch';
import { openXlsx, xlsxOf } from '../support/xlsx';

const scratch = scratchFolder();
const [first, ...others] = loadCases('paper');
const second = others.find(({ example, model }) => example === '7.2' && model === 'L2');
const rowsWith = (changes = {}) => Object.entries({ ...PAPER, ...changes });

const workbookOf = async (sheets) => scratch.write('book.xlsx', await xlsxOf(sheets));

describe('sscm solve', () => {
  test('finds the inputs behind a cover sheet, under a title, as text and as formulas', async () => {
    const rows = rowsWith({
      demand: { formula: '2*200', formulaResult: 400 },
      production_fixed_cost: '$35 000',
      defect_share: '10%',
    });
    const book = await workbookOf({
      Cover: [['Budget', 2027]],
      Data: [['Our inputs'], [], ...rows.map((row) => [null, ...row])],
    });
    expectPlan(solved(book), first.expected);
  });

  test('asks which of two sheets is meant', async () => {
    const book = await workbookOf({ North: rowsWith(), South: Object.entries(second.inputs) });
    expectRefusal(sscm('solve', book), /"North" and "South" each hold inputs\. Choose one with --sheet/);
    expectRefusal(sscm('solve', book, '--sheet', 'West'), /no sheet "West"/);
    expectPlan(solved(book, '--sheet', 'south', '--model', 'L2'), second.expected);
  });

  test('reads a table of items', async () => {
    const book = await workbookOf({
      Items: [Object.keys(PAPER), Object.values(PAPER), [], Object.values(second.inputs)],
    });
    expect(solved(book).map(({ total_cost }) => total_cost.toFixed(2))).toEqual(['75699.77', '93117.69']);
  });

  test.each([
    ['#DIV/0!', 'the error #DIV/0!'],
    [new Date(0), 'a date'],
    [true, 'TRUE'],
    [{ formula: '2*200' }, 'a formula that was saved without its result'],
  ])('names the cell that holds %j', async (demand, held) => {
    expectRefusal(sscm('solve', await workbookOf({ Data: rowsWith({ demand }) })), `Data!B1: Demand holds ${held}`);
  });

  test('refuses a damaged workbook, and one that unpacks past the limit', async () => {
    const bytes = readFileSync(await workbookOf({ Data: rowsWith() }));
    expectRefusal(sscm('solve', scratch.write('cut.xlsx', bytes.subarray(0, 2000))), /damaged or incomplete/);
    const large = Buffer.from(zipSync(unzipSync(bytes), { level: 0 }));
    // The size that the zip file's directory states for its last part.
    large.writeUInt32LE(601 * 2 ** 20, large.lastIndexOf('PK\x01\x02') + 24);
    expectRefusal(sscm('solve', scratch.write('large.xlsx', large)), /unpacks to more than 600 MB/);
  });
});

describe('sscm report', () => {
  test('writes a workbook that solve and report read again, with its model', () => {
    const [live, frozen] = ['plan.xlsx', 'record.xlsx'].map(scratch.path);
    expect(sscm('report', '--example', '7.2', '--model', 'L2', '-o', live)).toMatchObject({ status: 0, stderr: '' });
    expect(sscm('report', live, '-o', frozen, '--values').status).toBe(0);
    for (const book of [live, frozen]) expectPlan(solved(book), second.expected);
  });

  test.each([
    ['reorder-carbon', ({ inputs }) => inputs.price_breaks && inputs.emission_base],
    ['circular', ({ inputs }) => inputs.demand_point_4 && inputs.max_recycled_share],
  ])('carries every input of a %s case, and its currency', async (file, wanted) => {
    const { inputs, model, expected } = loadCases(file).find(wanted);
    const rows = Object.entries({ ...inputs, ordering_cost: `€${inputs.ordering_cost}` });
    const [live, frozen] = [`${file}.xlsx`, `${file} values.xlsx`].map(scratch.path);
    expect(sscm('report', await workbookOf({ Data: rows }), '--model', model, '-o', live).status).toBe(0);
    const onlyDoubts = expect.stringMatching(/^(sscm: warning: The Summary says that the plan is in doubt.*\n)?$/);
    expect(sscm('report', live, '-o', frozen, '--values')).toMatchObject({ status: 0, stderr: onlyDoubts });
    const { named } = openXlsx(readFileSync(frozen));
    expect(Object.fromEntries(Object.keys(inputs).map((name) => [name, named(`sscm_${name}`)]))).toEqual(inputs);
    expect(named('sscm_recommendation')).toMatch(/This costs €/);
    expectPlan(solved(frozen), { total_cost: expected.total_cost });
  });

  test('overwrites no file unless told to', () => {
    const output = scratch.write('mine.xlsx', 'mine');
    expectRefusal(sscm('report', '--example', '6.1', '--values', '-o', output), /exists already/);
    expect(readFileSync(output, 'utf8')).toBe('mine');
    sscm('report', '--example', '6.1', '--values', '-o', output, '--force');
    expect(openXlsx(readFileSync(output)).named('sscm_shipments')).toBe(5);
  });

  test('writes nothing for bad inputs', async () => {
    const output = scratch.path('none.xlsx');
    expectRefusal(
      sscm('report', await workbookOf({ Data: rowsWith({ demand: 0 }) }), '-o', output),
      /Demand is 0 or blank/,
    );
    expect(existsSync(output)).toBe(false);
  });

  test('warns where the formulas miss the optimum', async () => {
    const output = scratch.path('flagged.xlsx');
    // So far out in a gamma's tail, a spreadsheet's functions have no digits left.
    const item = { demand: 1200, demand_std_dev: 150, fixed_delay: 0.04, ordering_cost: 40, retailer_holding_cost: 3 };
    const rows = Object.entries({ ...item, demand_distribution: 'gamma', shortage_cost: 1e18 });
    const { stderr } = sscm('report', await workbookOf({ Data: rows }), '--model', 'R', '-o', output);
    expect(stderr).toMatch(/cannot reach the add-in's answer.*--values/);
    expect(openXlsx(readFileSync(output)).named('sscm_recommendation')).toMatch(/^IN DOUBT/);
  });
});
