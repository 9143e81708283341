import { solve } from '../../src';
import { badValue, CellError, notAvailable, records, SSCM } from '../support/add-in';
import { loadCases, PAPER } from '../support/cases';
import { expectClose } from '../support/expect';

const OUTPUTS = [['order_quantity', 'reorder_point', 'total_cost', 'notes']];
const USUAL = Object.entries({ ordering_cost: 40, holding_rate: 0.2, min_service_level: 0.95 });
const solved = async (items, model = 'R', defaults = USUAL, ...rest) =>
  records(await SSCM.SOLVE_TABLE(items, model, defaults, OUTPUTS, ...rest));

describe.each([0, null, ''])('with blanks as %j', (blank) => {
  test.each(loadCases('tables'))('$name', async ({ model, defaults, items, expected }) => {
    const range = items.map((row) => row.map((cell) => cell || blank));
    const rows = await solved(range, model, Object.keys(defaults).length > 0 ? Object.entries(defaults) : null);
    expect(rows).toHaveLength(expected.length);
    expected.forEach((wanted, index) => {
      const row = rows[index];
      if (wanted === null) return expect(Object.values(row)).toEqual(['', '', '', '']);
      if (wanted.error) return expect(row.total_cost).toEqual(notAvailable(new RegExp(wanted.error, 'i')));
      expectClose(row.order_quantity, wanted.order_quantity, 1e-5);
      expectClose(row.reorder_point, wanted.reorder_point, 1e-5);
      expectClose(row.total_cost, solve({ ...defaults, ...wanted.means }, model).total_cost, 1e-9);
      expect(row.notes).toMatch(new RegExp(wanted.note ?? '.', 'i'));
    });
  });
});

test.each([new CellError('#N/A'), { type: 'Error', basicValue: '#N/A', errorType: 'NotAvailable' }])(
  'an error cell, as %j, names its input and spoils only its item',
  async (error) => {
    const rows = await solved([
      ['SKU', 'Annual usage', 'Unit cost'],
      ['A', error, 5],
      [error, 2500, 4],
    ]);
    expect(rows[0].total_cost).toEqual(notAvailable(/^Demand \("Annual usage"\) holds the error #N\/A/));
    expectClose(rows[1].order_quantity, 500, 1e-9);
  },
);

describe('a history', () => {
  const HISTORY = [
    ['Item', '2025-01', '2025-02', '2025-03', '2025-04'],
    ['A', 100, 100, 100, 100],
    ['B', 10, 30, 0, 25],
  ];
  const ITEMS = [
    ['Supplier', 'SKU', 'Unit cost', 'Lead time (months)'],
    ['North', 'a', 12, 1],
    ['North', 'C', 12, 1],
  ];

  test('fills in demand by item name, and an item without one takes no default', async () => {
    const [steady, unknown] = await solved(ITEMS, 'R', [...USUAL, ['demand', 5], ['demand_std_dev', 99]], HISTORY);
    expectClose(steady.order_quantity, 200, 1e-6);
    expect(unknown.total_cost).toEqual(notAvailable(/history has no item "C"/));
  });

  test("gives way to a column, and its distribution to the defaults'", async () => {
    const items = [
      ['SKU', 'Annual demand', 'Demand SD (yearly)', 'Unit cost', 'Lead time (months)'],
      ['A', 4800, 120 * Math.sqrt(12), 12, 1],
    ];
    const [plan] = await solved(items, 'R', [...USUAL, ['demand_distribution', 'Normal']], HISTORY);
    expectClose(plan.reorder_point, 400 + 1.6448536269514722 * 120, 1e-9);
  });
});

test('a table that lacks what no default gives is refused as a whole, with what was passed over', async () => {
  const items = [
    ['SKU', 'Demand forecast v2', 'Order cost'],
    ['A', 400, 5],
  ];
  expect(await SSCM.SOLVE_TABLE(items, 'R')).toEqual(
    badValue(
      /needs a column or a default for Demand and Retailer holding cost.*"Demand forecast v2" looks like Demand/,
    ),
  );
});

describe('CHECK', () => {
  const ITEMS = [
    ['SKU', 'Weekly usage', 'SD', 'Unit cost', 'Retail price', 'Lead time', 'Lead time unit', 'Service level'],
    ['A', 10, 2, 5, 9, 14, 'days', 95],
    ['B', 'lots', 2, 5, 9, 2, 'weeks', 90],
    ['C', 10, 2, 5, 9, 40, 'months', 90],
    ['Total', 20, '', '', '', '', '', 275],
  ];
  const lines = async (...given) => (await SSCM.CHECK(...given)).slice(1).map((row) => row.join(' | '));

  test('it lists each column as it was read, and then each item at fault', async () => {
    expect(await lines(ITEMS, null, USUAL)).toEqual([
      'OK | SKU | "SKU" names the item.',
      'OK | Demand | "Weekly usage" is read as Demand, per week (× 52).',
      'OK | Demand std dev | "SD" is read as Demand std dev. It has no period, so is taken per week, as demand is.',
      'OK | Unit price | "Unit cost" is read as Unit price.',
      'Warning | Retail price | "Retail price" is ignored, as no input has that name.',
      'OK | Fixed delay | "Lead time" is read as Fixed delay, in days (÷ 365), in weeks (÷ 52) or in months (÷ 12).',
      'OK | Lead time unit | "Lead time unit" gives the unit of "Lead time".',
      'OK | Min service level | "Service level" is read as Min service level, in percent (÷ 100).',
      'OK |  | Row 5 holds totals, and is no item.',
      'Error |  | Row 3 ("B"): Demand ("Weekly usage") is "lots"; it must be a number.',
      expect.stringMatching(/^Warning \| {2}\| Row 4 \("C"\): Fixed delay is 3.33333 years; is that days\?/),
    ]);
  });

  test('without the defaults, what they might give is only a warning', async () => {
    expect(await lines(ITEMS)).toContain(
      'Warning |  | Model R needs a column or a default for Ordering cost and Retailer holding cost.',
    );
  });

  test("it takes one bought item's list for model R, and doubts an unlikely order", async () => {
    const list = (demand) => [
      ['Annual demand', demand],
      ['Order cost', 40],
      ['Holding cost', 2],
    ];
    expect(await lines(list(1000))).toEqual(['OK |  | No problems found.']);
    expect(await lines(list(1))).toEqual([expect.stringMatching(/^Warning .*One order lasts 6.32 years/)]);
  });
});

describe('B and L keep what version 1.0.0 answered', () => {
  const CLEAN = loadCases('paper')[0].expected.total_cost;
  const asRange = async (label, value) => (await SSCM.SOLVE_B1([...Object.entries(PAPER), [label, value]], OUTPUTS))[0];
  const asTable = async (label, value) =>
    (
      await SSCM.SOLVE_TABLE(
        [
          ['SKU', 'demand', label],
          ['A', 400, value],
        ],
        'B1',
        Object.entries(PAPER),
        OUTPUTS,
      )
    )[1];

  test.each([
    ['Annual demand', 900, /ignored in favour of "demand"/],
    ['Service level', 0.99, /name it "Min service level"/],
    ['Min servce level', 0.99, /name it "Min service level"/],
    ['Unit cost', 12, /name it "Unit price"/],
    ['Unit price', 'ask', /^Unit price is "ask".* It is ignored/],
    ['On hand', new CellError('#N/A'), /^On hand holds the error/],
    ['On order', -5, /^On order is -5/],
    ['Lead time', 14, /"Lead time"/],
    ['Lead time (hours)', 14, /Lead time \(hours\)/],
    ['Reorder', 3, /^Ignored/],
    ['MOQ', 'none', /^Min order quantity \("MOQ"\) is "none"/],
    ['MOQ agreed', 500, /^"MOQ agreed" looks like Min order quantity/],
    ['Break 1 price', 9, /does not use Break 1 price/],
    ['Stock', 'plenty', /^OK$/],
  ])('beside %s = %j', async (label, value, note) => {
    for (const [, , cost, notes] of [await asRange(label, value), await asTable(label, value)]) {
      expectClose(cost, CLEAN, 1e-9);
      expect(notes).toMatch(note);
    }
  });

  test('a period that is not understood keeps its number, with a warning first', async () => {
    const { fixed_delay, ...rest } = PAPER;
    const [[, , cost, notes]] = await SSCM.SOLVE_B1(
      [...Object.entries(rest), ['fixed_delay (päivää)', fixed_delay], ['max_shipments', 99]],
      OUTPUTS,
    );
    expectClose(cost, CLEAN, 1e-9);
    expect(notes).toMatch(/^Fixed delay is given in "päivää".*It is taken in years\./);
  });
});
