// A doubt about a plan stands in the verdict of the pane and of every workbook.
import { Calculation } from '../../src/hosts/xlsx/calculation';
import { exportList } from '../../src/hosts/xlsx/lists';
import { frozenHandoff, liveHandoff, subjectOf } from '../../src/present/handoff';
import { modelSheet } from '../../src/present/sheets/builders/model';
import { SSCM } from '../support/add-in';
import { PAPER } from '../support/cases';
import { sscm } from '../support/cli';
import { openInExcel } from '../support/excel';
import { scratchFolder } from '../support/scratch';
import { activeModel, calculated } from '../support/sheets';
import { openXlsx } from '../support/xlsx';

const scratch = scratchFolder();
const ITEM = {
  demand: 1000,
  demand_std_dev: 50,
  fixed_delay: 0.1,
  ordering_cost: 10,
  retailer_holding_cost: 2,
  min_fill_rate: 0.9,
};
const OVERLOADED = { ...PAPER, demand: 600 };

function namedIn(sheets) {
  const calculation = new Calculation(sheets);
  const names = sheets.flatMap(({ name: sheet, names = [] }) => names.map((each) => ({ ...each, sheet })));
  return (wanted) => calculation.valueAt(names.find(({ name }) => name === wanted));
}

// Calculating a workbook is slow, so each case has several doubts.
const DOUBTED = [
  ['L2', { ...OVERLOADED, demand_distribution: 'gamma' }, ['Good output', 'Gamma demand is for model R']],
  [
    'R',
    { ...ITEM, demand_std_dev: 0, ordering_cost: 1e5, fixed_delay: 14, min_safety_factor: 95, express_1_cost: 5 },
    ['no safety stock', 'One order lasts', 'is that days', 'very high', 'Express option 1 is off'],
  ],
  [
    'R',
    {
      ...ITEM,
      demand_std_dev: 900,
      review_period: 0.1,
      max_order_quantity: 0.5,
      retailer_holding_cost: 0.25,
      unit_price: 400,
    },
    ['lumpy', 'Orders outnumber reviews', 'less than one unit', 'tiny beside Unit price'],
  ],
];

test.each(DOUBTED)('the workbooks of a doubted plan in %s say so first (%#)', (model, inputs, doubts) => {
  const subject = subjectOf(inputs, model);
  const [live, frozen] = [liveHandoff, frozenHandoff].map((sheetsOf) => namedIn(sheetsOf(subject)));
  const lackingIn = (text) => doubts.filter((doubt) => !text.includes(doubt));
  for (const named of [live, frozen]) {
    expect(named('sscm_recommendation')).toMatch(/^IN DOUBT/);
    expect(named('sscm_status')).toMatch(/^This plan is in doubt/);
    expect(lackingIn(named('sscm_status'))).toEqual([]);
  }
  // The formulas raise them by themselves, for when such inputs are typed in.
  expect(lackingIn(live('check_doubts_found'))).toEqual([]);
});

test.each([
  ['B1', PAPER],
  ['R', ITEM],
])('a sound plan in %s passes', (model, inputs) => {
  const named = namedIn(liveHandoff(subjectOf(inputs, model)));
  expect([named('sscm_status'), named('check_doubts_found')]).toEqual([
    expect.stringMatching(/^All checks pass/),
    'None',
  ]);
  expect(named('sscm_recommendation')).not.toMatch(/DOUBT/);
});

test.each([
  [{ kind: 'items' }],
  [{ kind: 'items', valuesOnly: true }],
  [{ kind: 'network' }],
  [{ kind: 'portfolio', measure: 'emissions', limit: 1e6 }],
])('so does the workbook of a list: %j', async (kind) => {
  const request = {
    model: 'L2',
    items: [
      ['Name', 'demand'],
      ['North', 600],
    ],
    defaults: Object.entries(PAPER),
    ...kind,
  };
  const { named } = openXlsx((await exportList(request)).bytes);
  expect([named('sscm_recommendation'), named('sscm_status')]).toEqual([
    expect.stringMatching(/is in doubt/),
    expect.stringMatching(/^1 \w+ carries a doubt/),
  ]);
});

test('the command warns, also of a doubt about how the inputs were read', () => {
  const file = scratch.write(
    'inputs.csv',
    Object.entries(PAPER).join('\n').replace('fixed_delay', 'fixed_delay (päivää)'),
  );
  const { stderr } = sscm(
    'report',
    file,
    '--model',
    'L2',
    '--set',
    'demand=600',
    '--values',
    '-o',
    scratch.path('a.xlsx'),
  );
  expect(stderr).toMatch(/warning: The Summary says that the plan is in doubt.*päivää.*Good output/);
});

test('a formula gives the doubts alone', async () => {
  const doubtsAt = (demand) => SSCM.SOLVE(Object.entries(PAPER), 'L2', 'doubts', 'demand', demand);
  expect([await doubtsAt(400), await doubtsAt(600)]).toEqual([[['']], [[expect.stringContaining('Good output')]]]);
});

test("the pane and the model's own sheet put the doubt in their verdict", async () => {
  const { workbook, host } = await openInExcel();
  await workbook.addSheet(modelSheet('Example', '', '6.1'));
  expect((await activeModel(workbook)).solved.doubts).toEqual([]);
  const [demand] = [...host.active.cells].find(([at, value]) => at.startsWith('D') && value === PAPER.demand);
  host.active.cells.set(demand, 600).set('D8', 'L2');
  expect((await activeModel(workbook)).solved.doubts.map(({ code }) => code)).toContain('good-output-short');
  expect(await (await calculated(host)).read('Example', 'B4:B5')).toEqual([
    [expect.stringMatching(/^IN DOUBT/)],
    [expect.stringMatching(/^In doubt: .*Good output/)],
  ]);
});
