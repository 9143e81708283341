import { calculateInUniver, plainSheet } from '../support/univer';

test('a sheet survives a decoration that fails, which is reported', async () => {
  const { workbook, read } = await calculateInUniver([]);
  workbook.decorate = () => {
    throw new Error('No such rule');
  };
  expect(await workbook.addSheet(plainSheet('Plan', { A1: [[7]] }))).toEqual(['data validation, filters or shading']);
  expect(await read('Plan', 'A1')).toEqual([[7]]);
});

const formula = (text) => ({ formula: `=${text}` });

test('a formula that reads the first cell of one spill and the body of another follows both', async () => {
  const sum = formula('SUM(C1:C2)+E2');
  const cells = { A1: [[sum]], C1: [[formula('H1:H2')]], E1: [[formula('I1:I2')]], G1: [[sum]] };
  const { read } = await calculateInUniver([
    plainSheet('Sums', {
      ...cells,
      H1: [
        [1, 10],
        [2, 20],
      ],
    }),
  ]);
  expect([await read('Sums', 'A1'), await read('Sums', 'G1')]).toEqual([[[23]], [[23]]]);
});

test('a long sheet that is cancelled while it calculates is taken away again, with its names', async () => {
  const { workbook } = await calculateInUniver([]);
  const before = await workbook.outline();
  const controller = new AbortController();
  const sheet = {
    ...plainSheet('Plan', { A1: Array(1000).fill([formula('1+1')]) }),
    names: [{ name: 'two', range: 'A1' }],
  };
  const adding = workbook.addSheet(sheet, { signal: controller.signal, onProgress: () => controller.abort() });
  await expect(adding).rejects.toThrow(/^Cancelled/);
  expect(await workbook.outline()).toEqual(before);
});

test('a formula survives a change that only styles its cell', async () => {
  const { workbook } = await calculateInUniver([plainSheet('Plan', { A1: [[{ formula: '=1+1' }, 'old', 'kept']] })]);
  await workbook.rewrite({
    name: 'Plan',
    blocks: [{ at: 'A1', rows: [[null, '', null]] }],
    formats: [{ range: 'A1:C1', style: 'total' }],
  });
  expect(await workbook.contents({ sheet: 'Plan', range: 'A1:C1' })).toEqual([[{ formula: '=1+1' }, null, 'kept']]);
});

test('a formula that is erased as its calculation starts leaves no result behind', async () => {
  const { workbook, read } = await calculateInUniver([plainSheet('Notes', { A1: [['Dowel']] })]);
  const type = (content) => workbook.rewrite({ name: 'Notes', blocks: [{ at: 'B1', rows: [[content]] }], formats: [] });
  const started = new Promise((resolve) => workbook.api.getFormula().calculationStart(resolve));
  await type({ formula: '=A1' });
  await started;
  await type('');
  await workbook.calculated();
  expect(await read('Notes', 'B1')).toEqual([['']]);
});
