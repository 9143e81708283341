// Suppliers as planners give them, what is refused, and the price of their carbon.
import { abatement, suppliers } from '../../src';
import { badValue, records, SSCM } from '../support/add-in';
import { sscm } from '../support/cli';
import { expectClose } from '../support/expect';
import { tableOf } from '../support/text';
import { range, wide } from '../support/sales';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const DEFAULTS = { holding_rate: 0.25 };
const ITEMS = [
  { SKU: 'Bolt', Vendor: 'Acme', 'Annual demand': 4000, 'Unit cost': 4, 'Weight (kg)': 2 },
  { SKU: 'Lamp', Vendor: 'Brio', 'Annual demand': 1000, 'Unit cost': 8, 'Weight (kg)': 1 },
  { SKU: 'Nut', Vendor: 'acme', 'Annual demand': 2000, 'Unit cost': 8, 'Weight (kg)': 1 },
];
const ACME = { Supplier: 'Acme', 'Supplier order cost': 40, Mode: 'FTL', 'Distance (miles)': 500 };
const BRIO = { Supplier: 'Brio', 'Supplier order cost': 10, Mode: 'by sea', 'Distance (miles)': 5000 };
const TRUCK_TONNES = 0.8056 * 0.5 * 1.609344;

const planned = (items, rows) => suppliers(tableOf(items), { defaults: DEFAULTS, suppliers: rows && tableOf(rows) });
const csv = (name, rows) =>
  scratch.write(
    name,
    tableOf(rows)
      .map((row) => row.join(','))
      .join('\n'),
  );

test('a table of suppliers gives the same cycles in a formula, the library and the command', async () => {
  const formula = records(
    await SSCM.SUPPLIERS(tableOf(ITEMS), Object.entries(DEFAULTS), null, null, tableOf([ACME, BRIO])),
  );
  // With no cost of a line, T = √(2A/ΣHD): a tenth of a year for both.
  expect(formula.map(({ supplier, cycle_days }) => [supplier, cycle_days])).toEqual([
    ['Acme', expect.closeTo(36.5, 3)],
    ['Brio', expect.closeTo(36.5, 3)],
  ]);
  expectClose(formula[0].emissions, 10 * TRUCK_TONNES + 0.0294 * 0.5 * 1.609344 * 10, 1e-5);
  expectClose(formula[0].saving, 2 * Math.sqrt(2 * 40 * 4000) - 800, 1e-6);
  expect(planned(ITEMS, [ACME, BRIO]).map(({ supplier, plan }) => ({ supplier, ...plan }))).toMatchObject(formula);
  const { stdout } = sscm(
    'suppliers',
    csv('items.csv', ITEMS),
    '--suppliers',
    csv('s.csv', [ACME, BRIO]),
    '--set',
    'holding_rate=0.25',
    '--json',
  );
  expect(JSON.parse(stdout)).toEqual(formula);
});

test("an item's output gives a row for each item, and a figure may stand in only one of a supplier's rows", async () => {
  const items = [{ ...ITEMS[0], supplier_order_cost: 40 }, ITEMS[1], { ...ITEMS[2], ordering_cost: 200 }];
  const [, ...rows] = await SSCM.SUPPLIERS(tableOf(items), Object.entries(DEFAULTS), null, [
    ['supplier', 'item', 'multiple'],
  ]);
  expect(rows.slice(0, 2)).toEqual([
    ['Acme', 'Bolt', 1],
    ['Acme', 'Nut', 2],
  ]);
});

test('a history gives the demand', () => {
  const history = wide('month', { Bolt: range(24, () => 100) });
  const [{ plan }] = suppliers(
    [
      ['Item', 'unit_price'],
      ['Bolt', 4],
    ],
    { history, defaults: { ...DEFAULTS, supplier_order_cost: 6, min_fill_rate: 0.9 } },
  );
  expectClose(plan.cycle_days, 36.5, 1e-3);
});

const withAcme = (more) => [ITEMS, [{ ...ACME, ...more }, BRIO]];
const withNut = (more) => [
  [ITEMS[0], ITEMS[1], { ...ITEMS[2], ...more }],
  [ACME, BRIO],
];

test.each([
  [...withNut({ supplier_order_cost: 55 }), /is 40 for Bolt, but 55 for Nut.*make its rows agree/],
  [...withNut({ freight_mode: 'rail' }), /"whole articulated truck" for Bolt, but "rail" for Nut/],
  [...withAcme({ Mode: 'mule' }), /"mule", which is no mode of freight. Choose van/],
  [...withNut({ freight_mode: 'mule' }), /"mule", which is no mode/],
  [...withNut({ 'Ship mode': 'mule' }), /"mule", which is no mode/],
  [...withAcme({ 'Distance (miles)': null }), /has no distance. Give Freight distance/],
  [...withNut({ 'Weight (kg)': null }), /needs the weight of Nut. Give Unit weight/],
  [
    ...withNut({ 'Weight (kg)': 18_000 }),
    /One unit of Nut weighs 18 tonnes, and a vehicle takes 17.9.*Vehicle capacity/,
  ],
  [...withAcme({ 'Vehicle volume (m3)': 60 }), /needs the volume of Bolt and Nut/],
  [...withNut({ 'Unit cost': null }), /cost of holding Nut/],
])('fault %# names its supplier and the remedy, and spoils no other', async (items, rows, message) => {
  const given = [tableOf(items), Object.entries(DEFAULTS), null];
  const [acme, brio] = records(await SSCM.SUPPLIERS(...given, null, tableOf(rows)));
  expect(acme).toMatchObject({ supplier: 'Acme', total_cost: { code: '#N/A' }, notes: expect.stringMatching(message) });
  expect([acme.notes.slice(0, 16), brio.total_cost]).toEqual(['Supplier "Acme":', expect.closeTo(8200, 6)]);
  const [, ...lines] = await SSCM.ORDERS(...given, [['order_now']], tableOf(rows));
  expect(lines.map(([order]) => order.code ?? 'ordered')).toEqual(['#N/A', 'ordered', '#N/A']);
});

test('an item with a fault of its own is left out, with a doubt', () => {
  const [{ plan }] = planned(...withNut({ 'Annual demand': 'lots' }));
  expect([plan.items.length, plan.doubts]).toEqual([1, expect.stringMatching(/^Left out: Nut\. .*"lots"/)]);
});

describe('what a tonne less would cost', () => {
  const flown = { ...BRIO, Mode: 'air', express_1_delay: 0.1, express_1_mode: 'sea', express_1_unit_cost: 4 };
  const options = { defaults: DEFAULTS, suppliers: tableOf([ACME, flown]), prices: [200, 1000] };

  test('cycles lengthen, and then a mode changes', async () => {
    const steps = abatement(tableOf(ITEMS), options);
    const cycle = (price) => Math.sqrt((2 * (40 + price * TRUCK_TONNES)) / 8000);
    const bySea = (1.03455 - 0.01977) * 5 * 1.609344;
    expect(
      steps.map(({ emission_price, changes }) => [emission_price, changes.replace(/not 3[67]/, 'not 36')]),
    ).toEqual([
      [0, ''],
      [200, 'Acme: every 75 days, not 36.'],
      [1000, 'Brio: by sea, not air. Acme: every 151 days, not 75.'],
    ]);
    const [saved, extra] = [
      TRUCK_TONNES * (10 - 1 / cycle(1000)) + bySea,
      40 / cycle(1000) + 4000 * cycle(1000) - 800 + 4000,
    ];
    expectClose(steps[2].emissions_saved, saved, 1e-5);
    expectClose(steps[2].cost_per_tonne, extra / saved, 1e-5);
    const formula = await SSCM.ABATEMENT(
      tableOf(ITEMS),
      Object.entries(DEFAULTS),
      null,
      [[200], [1000]],
      options.suppliers,
    );
    expect(records(formula)).toEqual(steps);
    const files = [csv('items.csv', ITEMS), '--suppliers', csv('s.csv', [ACME, flown])];
    const { stdout } = sscm('abatement', ...files, '--set', 'holding_rate=0.25', '--prices', '200,1000', '--json');
    expect(JSON.parse(stdout)).toEqual(steps);
  });

  test('a list with no suppliers prices each item by itself, and says where nothing can change', () => {
    const items = ['rail', 'air'].map((freight_mode) => ({
      demand: 100,
      unit_price: 4,
      ordering_cost: 9,
      unit_weight: 0.01,
      freight_mode,
    }));
    const steps = abatement(tableOf(items), {
      defaults: { ...DEFAULTS, freight_distance: 1000, emission_price: 1500 },
    });
    expect(steps.map(({ emission_price }) => emission_price)).toEqual([1500, 2000, 5000]);
    expect(steps[0]).toMatchObject({
      emissions: expect.closeTo(0.03274 + 1.03455, 9),
      notes: expect.stringMatching(/shared load/),
    });
  });

  test('a price below 0 is refused', async () => {
    expect(await SSCM.ABATEMENT(tableOf(ITEMS), Object.entries(DEFAULTS), null, -5)).toMatchObject(
      badValue(/price is -5/),
    );
  });
});
