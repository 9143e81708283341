import { badValue, byName, CellError, records, SSCM } from '../support/add-in';
import { loadCases, PAPER } from '../support/cases';
import { expectClose } from '../support/expect';

const CLEAN = loadCases('paper').find(({ example, model }) => example === '7.1' && model === 'L2').expected.total_cost;
const ROWS = Object.entries(PAPER);
const without = (name) => ROWS.filter(([label]) => label !== name);
const replacing = (name, ...row) => [...without(name).map((each) => [...each, ...Array(row.length - 2).fill('')]), row];

async function expectClean(range) {
  const result = await SSCM.SOLVE_L2(range, 'total_cost');
  expectClose(result[0]?.[0] ?? result, CLEAN, 1e-9);
}

describe.each([0, null, ''])('with blanks as %j', (blank) => {
  test.each(loadCases('ranges'))('$name', async ({ block, expect: outcome, mentions }) => {
    const range = block.map((row) => row.map((cell) => cell || blank));
    if (outcome === 'same') await expectClean(range);
    else expect(await SSCM.SOLVE_L2(range)).toEqual(badValue(new RegExp(mentions, 'i')));
  });
});

test.each([
  [
    'ordering_cost',
    ['Ordering cost ($/delivery)', 'A_b', 'Ab =', 'ORDERING-COST:', 'Cost per order (Ab)', 'Ordering\u00a0cost'],
  ],
  ['demand_std_dev', ['sigma', 'σ', 'Demand std. dev.', 'Demand std dev (weekly × √52)']],
  ['demand_spread_below', ['Δ₁', 'delta 1', '∆1']],
  ['lost_sale_cost', ['pi0', 'π₀', 'Lost sale cost [$/unit]']],
  ['investment_scale', ['N']],
  ['fixed_delay', ['ν', 'nu', 'Fixed delay (years)']],
  ['defect_share', ['Defect share (%)', 'alpha']],
])('%s is read under its other labels', async (name, labels) => {
  for (const label of labels) await expectClean(replacing(name, label, PAPER[name]));
});

test.each([
  [
    'production_fixed_cost',
    ['35 000', '$35,000.00', '35.000,00 €', "35'000", '3.5E4', '35×10^3', '35 x 10³', '35\u202f000', ' +35000 '],
  ],
  ['emission_factor', ['3E-4', '0,0003', '.0003', '3×10⁻⁴', '0.03%', '3e−4']],
  [
    'setup_cost',
    [
      { type: 'Double', basicValue: 4000 },
      { type: 'FormattedNumber', basicValue: 4000, numberFormat: '$0' },
    ],
  ],
])('%s is read however it is typed', async (name, spellings) => {
  for (const spelling of spellings) await expectClean(replacing(name, name, spelling));
});

test.each([
  ['demand', ['Demand (units/hour)', 400], /Demand is given in "units\/hour", but the model needs units\/year/],
  ['demand', ['Demand (units/month)', 400, 'units/year'], /"units\/month" and "units\/year", which disagree/],
  ['demand', ['Demand ($000)', 400], /needs units\/year/],
  ['ordering_cost', ['Ordering cost (per month)', 350], /needs \$\/delivery/],
  ['emission_price', ['Emission price ($/Mt)', 20], /needs \$\/tonne/],
  ['production_unit_energy', ['Production unit energy (kWh)', 10], /needs \$\/unit/],
  ['manufacturer_holding_cost', ['Hv', '25%'], /Manufacturer holding cost is given in "%"/],
  ['investment_scale', ['n', 125], /investment_scale.*fix_shipments/],
  ['demand_std_dev', ['?', 10], /Greek letter/],
  ['setup_cost', ['Setup cost', true], /Setup cost holds TRUE/],
  ['setup_cost', ['Setup cost', new CellError('#REF!')], /Setup cost holds the error #REF!/],
  ['setup_cost', ['Setup cost', { type: 'Error', basicValue: '#N/A' }], /Setup cost holds the error #N\/A/],
  [
    'setup_cost',
    ['Setup cost', { type: 'Entity', basicValue: '#VALUE!' }],
    /Setup cost holds a value of the type Entity/,
  ],
  ['setup_cost', ['Setup cost', '4.000'], /Setup cost is "4.000", which is ambiguous/],
  ['setup_cost', ['Setup cost', '4 grand'], /Setup cost is "4 grand"/],
  ['setup_cost', ['Setup cost', '40 00'], /Setup cost is "40 00"/],
  ['setup_cost', ['Setup cost', '(4000)'], /Setup cost/],
  ['setup_cost', ['Setup cost (Hb)', 4000], /names both/],
])('%s as %j is refused', async (name, row, message) =>
  expect(await SSCM.SOLVE_L2(replacing(name, ...row))).toEqual(badValue(message)),
);

test.each([
  ['setup_cost', ['Setup cost ($000)', 4]],
  ['setup_cost', ['Setup cost', '4k']],
  ['emission_price', ['Ec', 0.02, '$/kg']],
  ['emission_factor', ['Emission factor', 0.3, 'kg CO2e/unit per unit of batch']],
  ['cost_of_capital', ['Cost of capital', 10, '%']],
  ['demand_spread_below', ['Demand spread below', 25, 'per quarter']],
  ['demand_std_dev', ['Demand std dev (units/quarter)', 5]],
  ['fixed_delay', ['Lead time', '3.65 days']],
  ['retailer_holding_cost', ['Holding cost per quarter', 8.5]],
])('%s as %j is converted', (name, row) => expectClean(replacing(name, ...row)));

test('a deviation with no period takes that of its demand, a spread does not, and the notes say so', async () => {
  const range = Object.entries({
    ...Object.fromEntries(without('demand')),
    'Quarterly demand (D)': 100,
    demand_std_dev: 5,
  });
  const plan = byName(await SSCM.SOLVE_L2(range));
  expectClose(plan.total_cost, CLEAN, 1e-9);
  expect(plan.notes).toMatch(
    /spread above has no period, so is taken per year.*std dev has no period, so is taken per quarter/,
  );
});

test('ranges with the same labels do not share their values', async () => {
  const demandOf = async (demand) =>
    (await SSCM.SOLVE_L2(replacing('demand', 'demand', demand), 'planning_demand'))[0]?.[0];
  expect([await demandOf(400), await demandOf(500), await demandOf('600'), await demandOf('700')]).toEqual([
    392.5, 492.5, 592.5, 692.5,
  ]);
});

describe('names in arguments', () => {
  const BOUGHT = Object.entries({
    demand: 2500,
    ordering_cost: 40,
    'Holding cost': 0.8,
    'Lead time (days)': 10,
    days_per_year: 250,
  });
  const one = async (output, ...changes) => (await SSCM.SOLVE(BOUGHT, 'R', output, ...changes))[0][0];

  test("changes take everyday names, text and units, with the range's own year", async () => {
    expectClose(await one('reorder_point'), 100, 1e-12);
    expectClose(await one('reorder_point', 'Lead time', '20 days'), 200, 1e-12);
    expectClose(await one('reorder_point', 'days_per_year', 125), 200, 1e-12);
    expectClose(await one('order_quantity', 'Holding cost', '32%', 'Unit cost', 10), 250, 1e-9);
    const uncertain = ['SD', 50, 'Service level', 90];
    expectClose(await one('safety_factor', ...uncertain, 'demand_distribution', 'Worst-case'), 3, 1e-9);
  });

  test('a sweep and a search work in the unit of their name', async () => {
    const [, ...rows] = await SSCM.SWEEP(BOUGHT, 'R', 'Lead time (days)', [[5, 20]], 'reorder_point');
    expect(rows).toEqual([
      [5, expect.closeTo(50, 9)],
      [20, expect.closeTo(200, 9)],
    ]);
    expectClose(await SSCM.SEEK(BOUGHT, 'R', 'reorder_point', 300, 'Lead time (days)', 1, 90), 30, 1e-6);
  });

  test.each([
    [['Lead time', 20], /with no unit/],
    [['min_servce_level', 0.9], /did you mean Min service level/],
    [['price_breaks', 'some'], /"some"; it must be "all units" or "incremental"/],
  ])('%j is refused', async (changes, message) =>
    expect(await SSCM.SOLVE(BOUGHT, 'R', null, ...changes)).toEqual(badValue(message)),
  );
});

test('of several columns of numbers, the one headed Value is read', async () => {
  await expectClean([['Input', 'Last year', 'Value'], ...ROWS.map(([name, value]) => [name, 2 * value, value])]);
});

test('one error lists every missing row that the model uses', async () => {
  const range = ROWS.filter(([name]) => !['setup_cost', 'rework_cost', 'shortage_cost'].includes(name));
  expect(await SSCM.SOLVE_B1(range)).toEqual(badValue(/^Model B1 needs a row for Setup cost and Rework cost\.$/));
});

test('an unknown row with a number is named in the notes, and fixes nothing', async () => {
  const plan = byName(await SSCM.SOLVE_L2([...ROWS, ['Order quantity', 50], ['Planner', 'Kim'], ['Spare', 0]]));
  expectClose(plan.total_cost, CLEAN, 1e-9);
  expect(plan.notes).toBe('Ignored, as no input has that name: "Order quantity".');
});

describe('CHECK', () => {
  test('it says so when all is well', async () => {
    expect(await SSCM.CHECK(ROWS)).toEqual([
      ['Severity', 'Input', 'Message'],
      ['OK', '', 'No problems found.'],
    ]);
  });

  test('it lists every problem at once', async () => {
    const { demand_std_dev, ...rest } = {
      ...PAPER,
      defect_share: 20,
      rework_cost: 'tbd',
      warranty_cost: 0,
      min_shipments: 5,
      max_shipments: 2,
    };
    const findings = records(await SSCM.CHECK([...Object.entries(rest), ['Spread', demand_std_dev]], 'B1'));
    expect(findings.map(({ severity, input }) => `${severity}: ${input}`)).toEqual([
      'Error: Rework cost',
      'Error: Defect share',
      'Error: Demand std dev',
      'Error: Min shipments',
      'Warning: Warranty cost',
      'Warning: Spread',
    ]);
  });

  test('with a model, it passes over what that model does not use', async () => {
    expect((await SSCM.CHECK(without('shortage_cost'), 'B2'))[1][0]).toBe('OK');
    expect((await SSCM.CHECK(without('shortage_cost')))[1][2]).toBe('Shortage cost has no row; L1 and L2 need one.');
  });
});
