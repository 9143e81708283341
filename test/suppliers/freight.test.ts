// Freight from a mode, a distance and a weight. The expected tonnes are worked out here from the published factors.
import { ALL_MODELS, apart, example, freight, network, readItems, readRange, solve, solveItems } from '../../src';
import { exportHandoff } from '../../src/hosts/xlsx/handoff';
import { exportList } from '../../src/hosts/xlsx/lists';
import { badValue, records, SSCM } from '../support/add-in';
import { expectRefusal, sscm } from '../support/cli';
import { expectClose } from '../support/expect';
import { tableOf } from '../support/text';
import { openXlsx } from '../support/xlsx';

const BOUGHT = {
  demand: 5200,
  demand_std_dev: 600,
  fixed_delay: 0.2,
  ordering_cost: 60,
  retailer_holding_cost: 8,
  min_service_level: 0.95,
  emission_price: 120,
};
const inputsOf = (model) => (model === 'R' ? BOUGHT : example('6.1'));
const BY_TRUCK = { freight_mode: 'whole articulated truck', freight_distance: 900, unit_weight: 0.02 };
const BY_HAND = { emission_base: 0.0294 * 0.9 * 0.02, delivery_emissions: 0.8056 * 0.9 };
const FLOWN = { express_1_delay: 0.001, express_1_mode: 'air', express_1_distance: 50 };

function expectSame(plan, other) {
  expectClose(plan.total_cost, other.total_cost, 1e-9, 'total_cost');
  // A flat optimum leaves the tonnes less sharp than the cost.
  expectClose(plan.emissions, other.emissions, 1e-6, 'emissions');
}

describe.each(ALL_MODELS)('model %s', (model) => {
  const solved = (more) => solve({ ...inputsOf(model), ...more }, model);

  test('freight adds to the tonnes of a unit and of a delivery', () => {
    const doubled = { emission_base: 2 * BY_HAND.emission_base, delivery_emissions: 2 * BY_HAND.delivery_emissions };
    expectSame(solved(BY_TRUCK), solved(BY_HAND));
    expectSame(solved({ ...BY_TRUCK, ...BY_HAND }), solved(doubled));
  });

  test("an express option's freight replaces the ordinary one, and may be what keeps a cap", () => {
    const flown = solved({ fixed_delay: 0.001, emission_base: 1.03455 * 0.05 * 0.02 });
    expectSame(solved({ ...BY_TRUCK, ...FLOWN }), flown);
    const dirty = { freight_mode: 'air', freight_distance: 9e4, unit_weight: 0.02 };
    const capped = solved({ ...dirty, ...FLOWN, express_1_unit_cost: 1e4, max_emissions: 1.01 * flown.emissions });
    expect(capped.delivery_option).toBe(1);
  });
});

test('a network and planning apart count it too', () => {
  const retailers = (more) => [400, 150].map((demand) => ({ ...example('6.1'), demand, ...more }));
  const byHand = network(retailers(BY_HAND), 'B1');
  network(retailers(BY_TRUCK), 'B1').forEach((plan, index) => expectSame(plan, byHand[index]));
  const [alone, other] = [BY_TRUCK, BY_HAND].map((more) => apart({ ...example('6.1'), ...more }, 'L2').apart);
  expectSame(alone, other);
});

test('a sweep varies the distance in miles, and a change sets the mode', async () => {
  const range = Object.entries({ ...BOUGHT, ...BY_TRUCK, freight_mode: 'rail' });
  const [, row] = await SSCM.SWEEP(range, 'R', 'Distance (miles)', [[1000]], [['emissions']]);
  expectClose(row[1], 0.03274 * 1.609344 * 0.02 * 5200, 1e-12);
  const [[bySea]] = await SSCM.REORDER(range, 'emissions', 'freight_mode', 'ocean');
  expectClose(bySea, 0.01977 * 0.9 * 0.02 * 5200, 1e-12);
  expect(await SSCM.REORDER(range, 'emissions', 'Weight', 3)).toMatchObject(badValue(/with no unit/));
  expect((await SSCM.SWEEP(range, 'R', 'Distance', [[5]], [['notes']]))[1][1]).toMatch(/with no unit/);
});

test.each([
  [{ freight_mode: 'sea', unit_weight: 1 }, /not all counted\. Give Freight distance\./],
  [{ freight_mode: 'sea', freight_distance: 9 }, /Give Unit weight\./],
  [{ ...BY_TRUCK, unit_weight: 0.1 }, /only one vehicle is counted\. Set Max order quantity to 179/],
  [{ ...BY_TRUCK, ...FLOWN, express_1_emissions: 1 }, /Express 1 emissions is added/],
])('%j is doubted', (more, doubt) => expect(solve({ ...BOUGHT, ...more }, 'R').notes).toMatch(doubt));

describe('reading', () => {
  const read = (row) => readItems(tableOf([{ demand: 100, ...row }]), 'R', { defaults: BOUGHT }).items[0];

  test.each([
    ['truck', 'Road, lorry, by truck, LTL, LKW, road freight, less than truckload'],
    ['sea', 'Ocean, by sea, container ship, Sea (container ship), FCL, Seefracht'],
    ['air', 'Air freight, plane, air (long-haul)'],
    ['short-haul air', 'Short-haul air, air (short haul)'],
    ['whole articulated truck', 'FTL, full truck load, Full truckload, whole articulated truck'],
    ['refrigerated truck', 'reefer, chilled lorry'],
    ['whole van', 'dedicated van'],
    ['ferry', 'Ro-Ro'],
  ])('%s is also %s', (mode, words) => {
    for (const word of words.split(', '))
      expect([word, read({ Mode: word }).inputs.freight_mode]).toEqual([word, mode]);
  });

  test.each([
    [{ 'Weight (kg)': 2 }, 'unit_weight', 0.002],
    [{ 'Unit weight (pounds)': 1000 }, 'unit_weight', 0.45359237],
    [{ weight_lb: 1000 }, 'unit_weight', 0.45359237],
    [{ Weight: '500 g' }, 'unit_weight', 0.0005],
    [{ 'Gross weight': 3, 'Weight unit': 'KG' }, 'unit_weight', 0.003],
    [{ 'kg per unit': 3 }, 'unit_weight', 0.003],
    [{ 'Distance (miles)': 100 }, 'freight_distance', 160.9344],
    [{ 'Distance km': 100 }, 'freight_distance', 100],
    [{ 'Order cost (supplier)': 9 }, 'ordering_cost', 9],
    [{ Miles: 100 }, 'freight_distance', 160.9344],
    [{ freight_distance: '100 nautical miles' }, 'freight_distance', 185.2],
    [{ 'Truck capacity (kg)': 24000 }, 'vehicle_capacity', 24],
  ])('%j gives %s', (row, name, value) => expectClose(read(row).inputs[name], value, 1e-12));

  test('a list that has such columns for other ends is planned as it was, and earns no doubt', () => {
    const others = { Weight: 3, 'Unit height': 9, 'Total weight': 70, 'Ship mode': 'First Class', 'Freight code': 4 };
    const [plain, full] = [{}, others].map(
      (more) =>
        solveItems(tableOf([{ demand: 100, ...more }]), 'R', { defaults: { ...BOUGHT, demand_std_dev: 9 } }).items[0],
    );
    expect({ ...full.plan, notes: '', doubts: full.doubts }).toEqual({ ...plain.plan, notes: '', doubts: [] });
    expect(full.plan.notes).toMatch(/"Weight \(kg\)"/);
  });

  test.each(['teleport', 'sea and rail'])('"%s" is no mode', (freight_mode) => {
    expect(() => readRange(Object.entries({ ...BOUGHT, freight_mode }), 'R')).toThrow(
      /no mode of freight. Choose van,/,
    );
  });
});

describe('the hand-off', () => {
  test.each([
    ['R', { ...BY_TRUCK, ...FLOWN }],
    ['L2', { ...BY_TRUCK, express_1_delay: 0.001, express_1_mode: 'whole van' }],
  ])('of model %s works the freight out in its formulas', async (model, more) => {
    const inputs = { ...inputsOf(model), ...more };
    const { bytes, reachesOptimum } = await exportHandoff({ inputs, model });
    expect(reachesOptimum).toBe(true);
    expectClose(openXlsx(bytes).named('sscm_emissions'), solve(inputs, model).emissions, 1e-5);
  });

  test.each(['R', 'B1'])('of a list in %s does so for each row', async (model) => {
    const rows = [BY_TRUCK, { ...BY_TRUCK, freight_mode: 'rail' }, { ...BY_TRUCK, ...FLOWN }, { unit_weight: 1 }];
    const { bytes } = await exportList({
      kind: 'items',
      model,
      items: tableOf(rows),
      defaults: Object.entries(inputsOf(model)),
    });
    const cost = rows.reduce((sum, row) => sum + solve({ ...inputsOf(model), ...row }, model).total_cost, 0);
    expectClose(openXlsx(bytes).named('sscm_total_cost'), cost, 1e-9);
  });
});

describe('FREIGHT', () => {
  test.each([
    ['by sea', 10000, '2000 kg', 0.3954],
    ['lorry', '100 miles', 1, 0.012715 * 1.609344],
    ['FTL', 1000, 17.9, 0.8056 + 0.0294 * 17.9],
    ['FTL', 1000, 18, 2 * 0.8056 + 0.0294 * 18],
  ])('%s, %s, %s', async (mode, distance, weight, tonnes) => {
    expectClose((await SSCM.FREIGHT(mode, distance, weight))[0][0], tonnes, 1e-12);
    expectClose(freight(mode, distance, weight), tonnes, 1e-12);
  });

  test('lists its factors and their source, and refuses half a shipment', async () => {
    const rows = records(await SSCM.FREIGHT());
    expect([rows.length, rows.at(-1).mode]).toEqual([14, expect.stringMatching(/DESNZ.*Open Government Licence/)]);
    expect(await SSCM.FREIGHT('sea', 100)).toMatchObject(badValue(/a mode, a distance and a weight/));
    expect(await SSCM.FREIGHT('sea', -1, 1)).toMatchObject(badValue(/distance is -1/));
  });

  test('is a command', () => {
    expect(sscm('freight', 'sea', '10000', '2000 kg').stdout).toBe('0.3954\n');
    expectRefusal(sscm('freight', 'mule', '1', '1'), /no mode of freight/);
  });
});
