// Each sheet goes through office.js into the test host, and what arrived there is calculated in Univer.
import { INPUTS, OUTPUTS } from '../../src';
import { cellsOf } from '../../src/hosts/cell-map';
import { cellAddress, parseRange } from '../../src/sheets/address';
import { carbonSheet } from '../../src/sheets/builders/carbon';
import { demandSheet } from '../../src/sheets/builders/demand';
import { COST_SURFACE, gridSheet } from '../../src/sheets/builders/grid';
import { itemsSheet } from '../../src/sheets/builders/items';
import { modelSheet } from '../../src/sheets/builders/model';
import { sensitivitySheet } from '../../src/sheets/builders/sensitivity';
import { shipmentsSheet } from '../../src/sheets/builders/shipments';
import { sampleFormula } from '../../src/sheets/sample-formulas';
import { loadModel, ModelFinder } from '../../src/taskpane/active-model';
import { METADATA } from '../support/add-in';
import { loadCases, PAPER } from '../support/cases';
import { openInExcel } from '../support/excel';
import { expectClose } from '../support/expect';
import { errorsIn } from '../support/text';
import { calculateInUniver, plainSheet } from '../support/univer';

const WHOLE_SHEET = 'A1:Z200';

const BUILDERS = [
  ['Sensitivity', sensitivitySheet, /^Demand matters most/],
  [
    'Grid',
    (name, source) =>
      gridSheet(name, source, { rows: 'emission_price', columns: 'ordering_cost', output: 'emissions' }),
    /^Over this grid, emissions/,
  ],
  ['Surface', (name, source) => gridSheet(name, source, COST_SURFACE), /runs from 75,70\d\.\d\d to/],
  ['Shipments', shipmentsSheet, /is 5 per batch, at \$75,700 a year/],
  ['Carbon', carbonSheet, /^Cutting emissions by 30% costs \$\d+ a year more/],
  ['Demand', demandSheet, /between 300 and 470 units/],
  ['Items', itemsSheet, /^Items solved: 3, at \$1\d\d,\d{3} a year in all\.$/],
] as const;

function calculated(host) {
  return calculateInUniver(
    host.Worksheets.Items.filter(({ cells }) => cells.size > 0).map(({ Name, cells }) =>
      plainSheet(Name, Object.fromEntries([...cells].map(([at, content]) => [at, [[content]]]))),
    ),
  );
}

async function draw(workbook, host, description) {
  await workbook.addSheet(description);
  const sheet = host.sheet(description.name);
  const written = cellsOf(description).filter(({ content }) => content !== null);
  expect(Object.fromEntries(sheet.cells)).toEqual(
    Object.fromEntries(written.map(({ row, column, content }) => [cellAddress(row, column), content])),
  );
  expect(host.active).toBe(sheet);
  expect(JSON.stringify(description.blocks)).not.toMatch(/OFFSET|INDIRECT|TODAY|NOW\(|undefined/);
  return sheet;
}

async function activeSource(workbook) {
  return (await loadModel(workbook, (await new ModelFinder(workbook).find()).place, 'B1')).solved.source;
}

describe('the model sheet', () => {
  test.each(loadCases('paper').filter(({ model }) => model === 'B1'))(
    'example $example calculates, and follows its drop-down',
    async ({ example, expected }) => {
      const { workbook, host } = await openInExcel();
      const sheet = await draw(workbook, host, modelSheet('Example', '', example));
      expect(Object.keys(sheet.validations)).toHaveLength(INPUTS.length + 1);
      const { read, type } = await calculated(host);
      expect(errorsIn(await read('Example', WHOLE_SHEET))).toEqual([]);
      expectClose((await read('Example', 'C10'))[0][0], expected.total_cost, 1e-9);
      expect((await read('Example', 'B4'))[0][0]).toContain(
        `Order ${Math.round(expected.order_quantity)} units whenever stock falls to ${Math.round(expected.reorder_point)}.`,
      );
      await type('Example', 'J8', 'L2');
      const investing = loadCases('paper').find(
        (each) => each.model === 'L2' && each.example.at(-1) === example.at(-1),
      );
      expectClose((await read('Example', 'C10'))[0][0], investing.expected.total_cost, 1e-9);
    },
  );

  test('a new model says what it lacks, and shows no error', async () => {
    const { workbook, host } = await openInExcel();
    await draw(workbook, host, modelSheet('Plan', '', 'new'));
    const { read } = await calculated(host);
    expect(errorsIn(await read('Plan', WHOLE_SHEET))).toEqual([]);
    expect((await read('Plan', 'B4'))[0][0]).toBe(
      'No recommendation yet. Demand is 0 or blank; it must be more than 0.',
    );
  });
});

test.each(BUILDERS)('%s calculates with no error, and its charts have figures', async (name, builder, finding) => {
  const { workbook, host } = await openInExcel();
  await workbook.addSheet(modelSheet("O'Brien =1+1 <b>", '', '6.1'));
  const description = builder(name, await activeSource(workbook));
  const { charts, cells } = await draw(workbook, host, description);
  const { read } = await calculated(host);
  expect(errorsIn(await read(name, WHOLE_SHEET))).toEqual([]);
  expect((await read(name, 'B4'))[0][0]).toMatch(finding);

  expect(charts.length).toBeGreaterThan(0);
  for (const [index, { Series, over }] of charts.entries()) {
    expect(Series.Items.map(({ Name }) => Name)).toEqual(description.charts[index].series.map((series) => series.name));
    for (const { x, y } of Series.Items) {
      const [xs, ys] = [(await read(name, x)).flat(), (await read(name, y)).flat()];
      expect([xs.length, xs[2] === '', typeof ys[2]]).toEqual([ys.length, false, 'number']);
    }
    expect((await read(name, over)).flat().filter((cell) => cell !== '')).toEqual([]);
    expect(parseRange(over).rows).toBeGreaterThan(10);
  }
  expect([...cells.values()].some(({ formula }) => formula?.includes("'O''Brien =1+1 <b>'!"))).toBe(true);
});

test('a grid can be built over any input, for any output', async () => {
  const source = { inputs: PAPER, model: 'L2' as const, inputsReference: 'Inputs!$A$1:$B$33' };
  const grids = INPUTS.map(({ name }, index) =>
    gridSheet(`Grid ${index}`, source, {
      rows: name,
      columns: name === 'setup_cost' ? 'rework_cost' : 'setup_cost',
      output: OUTPUTS.filter((output) => output.unit)[index % 34].name,
    }),
  );
  const { read } = await calculateInUniver([plainSheet('Inputs', { A1: Object.entries(PAPER) }), ...grids]);
  for (const { name } of grids) expect([name, errorsIn(await read(name, 'A1:K25'))]).toEqual([name, []]);
});

test("every function's sample formula calculates", async () => {
  const sheets = METADATA.functions.map(({ id }) => plainSheet(id, { A1: [[{ formula: sampleFormula(id) }]] }));
  const { read } = await calculateInUniver(sheets);
  for (const { name } of sheets) {
    const rows = await read(name, WHOLE_SHEET);
    expect([name, rows[0][0] === '', errorsIn(rows)]).toEqual([name, false, []]);
  }
});
