// The built functions, registered from functions.json and called through Microsoft's runtime.
import { METADATA } from '../support/add-in';
import { loadCases, PAPER } from '../support/cases';
import { openInExcel } from '../support/excel';
import { ErrorCell } from '../support/excel/functions';
import { loadModel } from '../../src/taskpane/active-model';

const [{ expected }] = loadCases('paper');
const INPUTS = Object.entries(PAPER);
const withSetupCost = (value) => Object.entries({ ...PAPER, setup_cost: value });

test('every function of the metadata is associated with office.js', async () => {
  const { mappings } = (await openInExcel()).office.CustomFunctions._association;
  expect(Object.keys(mappings).sort()).toEqual(METADATA.functions.map(({ id }) => id).sort());
});

test('every parameter is of the type that can take an error', () => {
  const types = METADATA.functions.flatMap(({ parameters }) => parameters.map(({ type }) => type));
  expect(new Set(types)).toEqual(new Set(['any']));
});

describe('an Excel with data types', () => {
  test('an error among the inputs is named, whichever it is', async () => {
    const { calculate } = await openInExcel();
    const codes = ['#DIV/0!', '#N/A', '#REF!', '#NAME?', '#NUM!', '#NULL!', '#VALUE!', '#SPILL!', '#CALC!'];
    expect(await Promise.all(codes.map((code) => calculate('SOLVE_B1', withSetupCost(new ErrorCell(code)))))).toEqual(
      codes.map((code) => new ErrorCell('#VALUE!', expect.stringContaining(`Setup cost holds the error ${code}`))),
    );
  });

  test('so is one in a single, a repeating or a repeating range argument', async () => {
    const { calculate } = await openInExcel();
    const error = new ErrorCell('#REF!');
    const results = await Promise.all([
      calculate('SOLVE', INPUTS, error),
      calculate('SOLVE_B1', INPUTS, 'total_cost', 'demand', error),
      calculate('DEFUZZ', [[1, error, 3]]),
    ]);
    expect(results).toEqual(
      [/model.*#REF!/i, /Demand.*#REF!/, /#REF!/].map((text) => new ErrorCell('#VALUE!', expect.stringMatching(text))),
    );
  });

  test('an error spoils only its own item', async () => {
    const { calculate } = await openInExcel();
    const items = [
      ['item', 'setup_cost'],
      ['Bolt', PAPER.setup_cost],
      ['Nut', new ErrorCell('#N/A')],
      ['Washer', PAPER.setup_cost],
    ];
    const [, ...rows] = await calculate('SOLVE_TABLE', items, 'B1', INPUTS, 'total_cost');
    expect(rows).toEqual([
      [expect.closeTo(expected.total_cost, 4)],
      [new ErrorCell('#N/A', expect.stringContaining('Setup cost holds the error #N/A'))],
      [expect.closeTo(expected.total_cost, 4)],
    ]);
  });
});

describe('an Excel without data types', () => {
  test('the functions calculate, where both flags together would crash it', async () => {
    const { calculate } = await openInExcel({ dataTypes: false });
    expect(await calculate('SOLVE_B1', INPUTS, 'total_cost', 'setup_cost', PAPER.setup_cost)).toEqual([
      [expect.closeTo(expected.total_cost, 4)],
    ]);
    const metadata = { ...METADATA, allowErrorForDataTypeAny: true };
    await expect(openInExcel({ dataTypes: false, metadata })).rejects.toThrow(/crashes/);
  });

  test('an error is passed on to the cell, and the pane names its input', async () => {
    const { calculate, host, workbook } = await openInExcel({ dataTypes: false });
    expect(await calculate('SOLVE_B1', withSetupCost(new ErrorCell('#REF!')))).toEqual(new ErrorCell('#REF!'));
    withSetupCost('#REF!').forEach(([name, value], row) =>
      host.active.cells.set(`A${row + 1}`, name).set(`B${row + 1}`, value),
    );
    const { problems } = await loadModel(workbook, { inputs: { sheet: 'Sheet1', range: 'A1:B40' } }, { model: 'B1' });
    expect(problems[0].message).toMatch(/^Setup cost holds the error #REF!/);
  });

  test('errors that arrive as CustomFunctions.Error objects are named too', async () => {
    const metadata = { functions: METADATA.functions, allowErrorForDataTypeAny: true };
    const { calculate } = await openInExcel({ dataTypes: false, metadata });
    expect((await calculate('SOLVE_B1', withSetupCost(new ErrorCell('#NUM!')))).message).toMatch(/^Setup cost.*#NUM!/);
  });
});

test('a result too large for Excel on the web is refused, and does not stay busy', async () => {
  const { calculate } = await openInExcel({ web: true });
  // Each error in a result takes about 200 bytes.
  const items = (count) => [
    ['item', 'setup_cost'],
    ...Array.from({ length: count }, (_, index) => [`Item ${index}`, -1]),
  ];
  const [fits, overflows] = await Promise.all(
    [10, 30_000].map((count) => calculate('SOLVE_TABLE', items(count), 'B1', INPUTS, 'total_cost')),
  );
  expect(fits).toHaveLength(11);
  expect(overflows).toEqual(new ErrorCell('#VALUE!', expect.stringMatching(/5 MB.*fewer rows/)));
});
