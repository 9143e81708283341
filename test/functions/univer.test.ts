import { loadCases, PAPER } from '../support/cases';
import { expectClose } from '../support/expect';
import { calculateInUniver, plainSheet } from '../support/univer';

const [{ expected }] = loadCases('paper');

test('a filled two-way table equals GRID, before and after an input changes', async () => {
  const [down, across] = [
    [20, 34, 50, 80],
    [0, 20, 200],
  ];
  const filled = down.map((value, row) => [
    value,
    ...['F', 'G', 'H'].map((column) => ({
      formula: `=SSCM.SOLVE_B1($B$5:$C$37, "total_cost", "Hb", $E${5 + row}, "Ec", ${column}$4)`,
    })),
  ]);
  const grid = { formula: '=SSCM.GRID(B5:C37, "B1", "Hb", E5:E8, "Ec", F4:H4)' };
  const { read, type } = await calculateInUniver([
    plainSheet('Plan', { B5: Object.entries(PAPER), F4: [across], E5: filled, J5: [[grid]] }),
  ]);
  const before = await read('Plan', 'F5:H8');
  expectClose(before[1][1], expected.total_cost, 1e-9);
  expect(await read('Plan', 'J5:L8')).toEqual(before);

  await type('Plan', 'C5', 450);
  const after = await read('Plan', 'F5:H8');
  expect(after[1][1]).toBeGreaterThan(before[1][1]);
  expect(await read('Plan', 'J5:L8')).toEqual(after);
});

test('an error in a cell reaches the reader, which names its input', async () => {
  const inputs = Object.entries({ ...PAPER, setup_cost: { formula: '=1/0' } });
  const formulas = { D1: [[{ formula: '=SSCM.SOLVE_B1(A1:B40)' }]], F1: [[{ formula: '=SSCM.CHECK(A1:B40)' }]] };
  const { read } = await calculateInUniver([plainSheet('Plan', { A1: inputs, ...formulas })]);
  expect(await read('Plan', 'D1')).toEqual([['#VALUE!']]);
  expect(await read('Plan', 'F2:H2')).toEqual([
    ['Error', 'Setup cost', 'Setup cost holds the error #DIV/0!; it must be a number.'],
  ]);
});
