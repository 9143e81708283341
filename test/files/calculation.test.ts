import { Calculation } from '../../src/hosts/xlsx/calculation';
import { writeXlsx } from '../../src/hosts/xlsx/write';
import { FORMULA_SHEETS, FORMULAS, sheetOf } from '../support/formulas';
import { openXlsx } from '../support/xlsx';

const formula = (text) => ({ formula: `=${text}` });
const savedCells = async (sheets, valuesOnly) => openXlsx((await writeXlsx(sheets, valuesOnly)).bytes).sheets[0].cells;

describe.each([false, true])('saved with valuesOnly %s', (valuesOnly) => {
  let cells;
  beforeAll(async () => (cells = await savedCells(FORMULA_SHEETS, valuesOnly)));

  test.each(FORMULAS.map((entry, row) => [...entry, row]))('%s is %j', (text, result, row) => {
    const { value, type, formula: saved } = cells[row];
    expect([value, type === 'e', type === 'b', saved?.textContent]).toEqual([
      typeof result === 'string' ? result : expect.closeTo(Number(result), 12),
      result[0] === '#',
      typeof result === 'boolean',
      valuesOnly ? undefined : text.replace(/(NORM|GAMMA)\./, '_xlfn.$&'),
    ]);
  });
});

test('text that looks like an error or a formula stays text', async () => {
  const cells = await savedCells([sheetOf('Texts', [['#N/A', '=1+1', formula('A1')]])], false);
  expect(cells.map(({ type }) => type)).toEqual(['inlineStr', 's', 'str']);
});

test.each([
  ['IF(TRUE,1,XLOOKUP(1,B1:B2,B1:B2))', 'XLOOKUP is not known'],
  ['FIXED(1,2,TRUE)', 'FIXED with 3 arguments is not known'],
  ['nothing+1', 'there is no nothing'],
  ['Elsewhere!A1', 'there is no Elsewhere'],
  ['50%', '% is not understood'],
  ['SUM({1,2})', '{ is not understood'],
  ['(1+2', 'it breaks off'],
  ['A1+1', 'it depends on itself'],
  ['SUM(B1:B2*2)', 'a range stands where one value is needed'],
  ['MATCH(2,B1:B2,1)', 'it looks up a value among numbers that are not in order'],
  ['MATCH("a*",B1:B2,0)', 'this kind of look-up is not known'],
  ['"1,5"+1', 'whether "1,5" is a number depends on the locale'],
])('%s is refused, not guessed', (text, reason) => {
  expect(
    () =>
      new Calculation([
        sheetOf('Plan', [
          [formula(text), 3],
          [null, 1],
        ]),
      ]),
  ).toThrow(`The formula in Plan!A1 cannot be calculated: ${reason}.`);
});

test('a chain of 10,000 rows is calculated, each of which reads a whole column', () => {
  const rows = Array.from({ length: 10_000 }, (_, row) => [
    formula(`A${row + 2}+INDEX($B$1:$B$10000,${row + 1})`),
    row + 1,
  ]);
  expect(new Calculation([sheetOf('Items', rows)]).valueAt({ sheet: 'Items', range: 'A1' })).toBe(50_005_000);
});
