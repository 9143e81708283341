import { INPUTS, OUTPUTS } from '../../src';
import { parseRange } from '../../src/present/sheets/address';
import { apartSheet } from '../../src/present/sheets/builders/apart';
import { VARIABLE_INPUTS } from '../../src/present/sheets/builders/axis-values';
import { carbonSheet } from '../../src/present/sheets/builders/carbon';
import { demandSheet } from '../../src/present/sheets/builders/demand';
import { COST_SURFACE, gridSheet } from '../../src/present/sheets/builders/grid';
import { itemsSheet } from '../../src/present/sheets/builders/items';
import { modelSheet } from '../../src/present/sheets/builders/model';
import { retailersSheet } from '../../src/present/sheets/builders/retailers';
import { sensitivitySheet } from '../../src/present/sheets/builders/sensitivity';
import { shipmentsSheet } from '../../src/present/sheets/builders/shipments';
import { sampleFormula } from '../../src/present/sheets/sample-formulas';
import { Sheet } from '../../src/present/sheets/sheet';
import { METADATA } from '../support/add-in';
import { PAPER } from '../support/cases';
import { openInExcel } from '../support/excel';
import { brokenHeaders } from '../support/headers';
import { activeModel, calculated, draw, WHOLE_SHEET } from '../support/sheets';
import { errorsIn } from '../support/text';
import { calculateInUniver, plainSheet } from '../support/univer';

/** One of these means nothing without the others of its group. */
const NUMBERED = /Shape of demand|Price breaks/;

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
  [
    'Retailers',
    retailersSheet,
    /^Make batches of \d+ units at \d+ a year. Retailers served: 3, at \$\d\d,\d{3} a year/,
  ],
  ['Apart', apartSheet, /^Planning together saves \$\d.* pays the (retailer|manufacturer) \$\d/],
] as const;

const BOUGHT_BUILDERS = [
  ['Sensitivity', sensitivitySheet, /^(Demand|Unit price) matters most.* by €\d/],
  [
    'Grid',
    (name, source) =>
      gridSheet(name, source, { rows: 'min_service_level', columns: 'fixed_delay', output: 'reorder_point' }),
    /^Over this grid, reorder point/,
  ],
  ['Carbon', carbonSheet, /^Cutting emissions by \d+% costs €\d/],
  ['Demand', demandSheet, /^Demand is a single figure/],
  ['Items', itemsSheet, /^Items solved: 3, at €1\d\d,\d{3} a year in all\.$/],
] as const;

test.each([
  ...BUILDERS.map(([name, ...rest]) => [name, '6.1', '$', ...rest]),
  ...BOUGHT_BUILDERS.map(([name, ...rest]) => [name, 'bought', '€', ...rest]),
])(
  '%s of %s calculates with no error, and its charts have figures',
  async (name, content, currency, builder, finding) => {
    const { workbook, host } = await openInExcel();
    const model = modelSheet("O'Brien =1+1 <b>", '', content, currency);
    await workbook.addSheet(model);
    const description = builder(name, (await activeModel(workbook)).solved.source);
    const { charts, cells } = await draw(workbook, host, description);
    const { read } = await calculated(host);
    expect(errorsIn(await read(name, WHOLE_SHEET))).toEqual([]);
    expect((await read(name, 'B4'))[0][0]).toMatch(finding);
    for (const sheet of [model, description])
      expect(brokenHeaders(sheet, await read(sheet.name, WHOLE_SHEET))).toEqual([]);

    expect(charts.length).toBeGreaterThan(0);
    for (const [index, { Series, over }] of charts.entries()) {
      expect(Series.Items.map(({ Name }) => Name)).toEqual(
        description.charts[index].series.map((series) => series.name),
      );
      for (const { x, y } of Series.Items) {
        const [xs, ys] = [(await read(name, x)).flat(), (await read(name, y)).flat()];
        expect([xs.length, xs[2] === '', typeof ys[2]]).toEqual([ys.length, false, 'number']);
      }
      expect((await read(name, over)).flat().filter((cell) => cell !== '')).toEqual([]);
      expect(parseRange(over).rows).toBeGreaterThan(10);
    }
    expect([...cells.values()].some(({ formula }) => formula?.includes("'O''Brien =1+1 <b>'!"))).toBe(true);
  },
);

test("the sensitivity chart has a line for each input that the sheet's headline names", async () => {
  const sheet = sensitivitySheet('Sensitivity', { inputs: PAPER, model: 'B1' });
  const [[headline]] = await (await calculateInUniver([sheet])).read('Sensitivity', 'B4');
  const named = /^(.*) matters most.*next come (.*) and (.*)\.$/.exec(headline.toLowerCase());
  expect(sheet.charts[1].series.slice(0, 3).map(({ name }) => name.toLowerCase())).toEqual(named.slice(1));
});

test('a target that cannot take the steps has no line, and is not named', async () => {
  const costs = { ordering_cost: 40, unit_price: 8, holding_rate: 0.25 };
  const inputs = { ...costs, demand: 600, demand_std_dev: 130, fixed_delay: 0.08, min_service_level: 0.95 };
  const { read } = await calculateInUniver([sensitivitySheet('Sensitivity', { inputs, model: 'R' })]);
  expect((await read('Sensitivity', 'B4'))[0][0]).toMatch(/^Unit price matters most.* Next comes demand\.$/);
});

test('a header is found where it breaks inside a word, and a sheet widens its column', () => {
  const sheet = new Sheet('Plan', '', '', [9, 9]);
  sheet.write('B4', [['Cost', 'Manufacturer cost']], 'header');
  expect(brokenHeaders({ ...sheet, columnWidths: [2, 9, 9] })).toEqual(['Plan!C4 breaks: Manufacturer cost']);
  expect([brokenHeaders(sheet), sheet.columnWidths[1]]).toEqual([[], 9]);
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

test.each([
  ['6.1', 'B1'],
  ['bought', 'R'],
])('on %s, a grid over any later input on offer has figures', async (content, model) => {
  const { workbook, read } = await calculateInUniver([modelSheet('Plan', '', content)]);
  const { source } = (await activeModel(workbook)).solved;
  const names = [];
  for (const { name } of VARIABLE_INPUTS.filter(
    ({ released, usedBy, group }) => !released && usedBy.includes(model) && !NUMBERED.test(group),
  )) {
    await workbook.addSheet(gridSheet(name, source, { rows: name, columns: 'ordering_cost', output: 'total_cost' }));
    names.push(name);
  }
  await workbook.calculated();
  const middles = await Promise.all(names.map(async (name) => [name, typeof (await read(name, 'G12'))[0][0]]));
  expect(middles.filter(([, type]) => type !== 'number')).toEqual([]);
});

test("a grid's legend gives its columns' values, with durations in days", () => {
  const source = { inputs: { ...PAPER, fixed_delay: 10 / 365 }, model: 'B1' as const };
  const [{ series }] = gridSheet('Grid', source, {
    rows: 'demand',
    columns: 'fixed_delay',
    output: 'total_cost',
  }).charts;
  expect(series.map(({ name }) => name)).toEqual(['Fixed delay 6 days', 'Fixed delay 10 days', 'Fixed delay 14 days']);
});

test.each([
  ['alone', undefined],
  ['beside a bought item', { inputs: 'Plan!$B$9:$E$110', model: '"R"', bought: true }],
])("every function's sample formula calculates %s", async (_, own) => {
  const sheets = METADATA.functions.map(({ id }) => plainSheet(id, { A1: [[{ formula: sampleFormula(id, own) }]] }));
  const { read } = await calculateInUniver([modelSheet('Plan', '', 'bought'), ...sheets]);
  for (const { name } of sheets) {
    const rows = await read(name, WHOLE_SHEET);
    expect([name, rows[0][0] === '', errorsIn(rows)]).toEqual([name, false, []]);
  }
});
