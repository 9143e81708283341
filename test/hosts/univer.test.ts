import { calculateInUniver, plainSheet } from '../support/univer';

test('a sheet survives a decoration that fails, which is reported', async () => {
  const { workbook, read } = await calculateInUniver([]);
  workbook.decorate = () => {
    throw new Error('No such rule');
  };
  expect(await workbook.addSheet(plainSheet('Plan', { A1: [[7]] }))).toEqual(['data validation or shading']);
  expect(await read('Plan', 'A1')).toEqual([[7]]);
});
