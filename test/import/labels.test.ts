import { readItems, readRange, solveItems, solveRange } from '../../src/library/lists';
import { PAPER } from '../support/cases';
import { expectClose } from '../support/expect';

const DEFAULTS = { demand: 77, ordering_cost: 7, retailer_holding_cost: 7 };
const read = (table, defaults = DEFAULTS, model = 'R') => readItems(table, model, { defaults }).items;
/** One item, from its headings and cells. */
const itemOf = (cells, ...rest) =>
  read(
    [
      ['SKU', ...Object.keys(cells)],
      ['A', ...Object.values(cells)],
    ],
    ...rest,
  )[0];
const given = ({ inputs }) => Object.fromEntries(Object.entries(inputs).filter(([, value]) => value !== undefined));

function expectInputs(item, wanted) {
  expect(item.inputs).not.toBeInstanceOf(Error);
  for (const [name, value] of Object.entries(wanted)) expectClose(item.inputs[name], value, 1e-12);
}

// Each line is an input, what a cell of 6 comes to in the model's unit, and the headings that say so.
const HEADINGS = [
  [
    'demand',
    6,
    'Annual Demand; annual_usage; Yearly consumption; Forecast; Demand p.a.; Units sold per year; Annual sales (units); Sales qty (last 12 months); ANNUALDEMAND; Demand (Stk/Jahr); Total annual demand; Demand rate; Usage L12M',
  ],
  [
    'demand',
    72,
    'Monthly demand; avgMonthlyUsage; Demand per month; Demand/mo; Demand (pcs/month); Demand (Stk/Monat); Demand (unités/mois); Demand (uds/mes); Demand (un/mês); Demand (pz/mese); Demand (stuks per maand); Demand (szt./miesiąc); Monthly demand (last 12 months); Monthly demand (D); demand_units_per_month',
  ],
  ['demand', 312, 'avg_weekly_demand; Demand, weekly; Usage/wk; Weekly forecast (units)'],
  ['demand', 2190, 'Average daily usage; DailyDemand; Demand (units/d)'],
  ['demand', 24, 'Quarterly demand; Usage (last 3 months)'],
  ['demand', 6000, "Demand (000s); Demand ('000 units); Annual demand (thousands); Demand (k units/year)"],
  ['demand', 6e6, 'Demand (millions); Demand (Mio. Stk)'],
  ['demand_std_dev', 6, 'SD; Std; Standard deviation; StDev; Std. dev. of annual demand; Demand (std dev); sigma'],
  ['demand_std_dev', 6 * Math.sqrt(365), 'Std_Dev_Daily_Demand; Daily demand SD; demand_std_dev (per day)'],
  ['demand_std_dev', 6 * Math.sqrt(52), 'Weekly std dev; Standard deviation of demand per week'],
  [
    'fixed_delay',
    6 / 365,
    'Lead time (days); leadTimeDays; LEADTIME_DAYS; Lead time, days; Lead time in days; LT (d); Supplier lead time [days]; Avg lead time days; Lead time (calendar days); fixed_delay (Tage); Lead time (jours); Lead time (días); Lead time (giorni); Lead time (dagen); Lead time (dni); fixed_delay_days',
  ],
  ['fixed_delay', 6 / 52, 'lead_time_weeks; Lead time (wks); Lead time (w); Lead time (Wochen); Lead time (tygodnie)'],
  ['fixed_delay', 6, 'fixed_delay; Lead time (years)'],
  [
    'lead_time_std_dev',
    6 / 365,
    'Lead time SD (days); Std dev of lead time (days); lead_time_std_dev_days; Lead time (SD, days)',
  ],
  ['review_period', 6 / 52, 'Review period (weeks); review_interval_weeks'],
  [
    'ordering_cost',
    6,
    'Order cost; Cost per order; Ordering_Cost_EUR; Ordering cost per order (zł); Fixed order cost; Order cost (S)',
  ],
  ['ordering_cost', 6000, 'Order cost (k€); Ordering cost ($000); ordering_cost_kEUR'],
  [
    'retailer_holding_cost',
    6,
    'Holding cost; Carrying cost; Holding cost per unit per year; Annual holding cost per unit; Inventory carrying cost ($/unit/yr); Holding cost (H)',
  ],
  ['retailer_holding_cost', 72, 'Holding cost per month; Monthly holding cost per unit'],
  [
    'holding_rate',
    0.06,
    'Holding rate; Holding %; Holding_Cost_Percent; carrying_cost_pct; Carrying cost rate; Holding cost (% of unit cost); retailer_holding_cost (%); Annual holding cost %',
  ],
  ['holding_rate', 0.72, 'Holding rate (% per month)'],
  [
    'unit_price',
    6,
    'Unit cost; Cost per unit; Purchase price; Unit price (CHF); Price; Net price; Cost; Standard cost; Std cost; unitcost; Unit cost (V)',
  ],
  ['unit_price', 0.06, 'Price per 100; Unit cost (cents)'],
  ['min_order_quantity', 6, 'MOQ; MoQ (pcs); Minimum order; Min. order qty; Minimum Order Quantity'],
  ['order_multiple', 6, 'Pack size; Case pack; Multiple; Order multiple; Units per case'],
  ['min_service_level', 0.06, 'Service level; Target service level (%); Cycle service level; Service level (α)'],
  ['min_fill_rate', 0.06, 'Target fill rate; fill_rate_target; Min fill rate'],
  ['on_hand', 6, 'Stock; In stock; Quantity on hand; On-hand qty; Current stock; Inventory; Stock on hand; SOH'],
  ['on_order', 6, 'Inbound; Open orders; Qty on order; Open PO qty'],
  ['break_2_quantity', 6, 'Break 2 qty; Price break 2 quantity'],
  ['days_per_year', 6, 'days_per_year; Working days per year'],
  ['emission_base', 0.006, 'Emission base (kg CO2e/unit)'],
  ['emission_base', 6e-6, 'emission_base (g/unit)'],
  ['emission_price', 6000, 'Carbon price (€/kg)'],
  ['max_emissions', 0.072, 'Max emissions (kg/month)'],
];

test.each(HEADINGS.flatMap(([name, value, list]) => list.split('; ').map((heading) => [heading, name, value])))(
  '"%s" is %s',
  (heading, name, value) => {
    expectInputs(itemOf({ [heading]: 6 }), { [name]: value });
    const others = Object.entries(DEFAULTS).filter(([other]) => other !== name);
    if (!/^retailer.*%/.test(heading)) expectInputs(readRange([[heading, 6], ...others], 'R'), { [name]: value });
  },
);

test.each(
  'Retail price; Selling price; Sales price; Sales ($); Annual sales value; Revenue; Annual usage value; Safety stock; Max stock; Average stock; Stock value; Stock (days); Days on hand; Reorder point; Order; Reorder; Order quantity; Order date; Total cost; Total holding cost; ETA; W (cm); D (cm); Depth (D); V (m3); T (°C); Total weight (kg); Stockout days last year; In stock %; Rack size; Brand; N; n'.split(
    '; ',
  ),
)('"%s" is no input, and is named in the notes', (heading) => {
  const item = itemOf({ Demand: 77, [heading]: 6 });
  expect(given(item)).toEqual(DEFAULTS);
  if (heading !== 'N') expect(item.notes).toEqual([`Ignored, as no input has that name: "${heading}".`]);
});

test.each([
  ['6 weeks', 'Lead time', 'fixed_delay', 6 / 52],
  ['10d', 'Lead time (weeks)', 'fixed_delay', 10 / 365],
  ['1,5 Monate', 'Lead time', 'fixed_delay', 0.125],
  ['weekly', 'Review period', 'review_period', 1 / 52],
  ['1 200 pcs', 'Demand', 'demand', 1200],
  ['100/month', 'Demand', 'demand', 1200],
  ['1.2k', 'Demand', 'demand', 1200],
  ['1200 pcs', 'Annual sales', 'demand', 1200],
  ['49,90 kr', 'Unit cost', 'unit_price', 49.9],
  ['kr 49,90', 'Unit cost', 'unit_price', 49.9],
  ['PLN 1.234,50', 'Unit cost', 'unit_price', 1234.5],
  ['95%', 'Service level (%)', 'min_service_level', 0.95],
  ['(20)', 'On hand', 'on_hand', -20],
  ['20-', 'On hand', 'on_hand', -20],
  ['-', 'MOQ', 'min_order_quantity', 0],
])('the cell "%s" under %s', (cell, heading, name, value) =>
  expectInputs(itemOf({ [heading]: cell }), { [name]: value }),
);

test.each([
  [{ 'Lead time': 14 }, /"Lead time"\) is 14, with no unit.*"Lead time \(days\)"/],
  [{ 'Lead time (hours)': 14 }, /given in "hours", but the model needs years/],
  [{ 'Lead time (päivää)': 14 }, /"päivää", which is not a period/],
  [{ 'Lead time (working days)': 14 }, /Give days_per_year/],
  [{ 'Lead time (days)': '2-3' }, /is "2-3"; it must be a number/],
  [{ 'Lead time (days)': 'W12' }, /is "W12"; it must be a number/],
  [{ 'Lead time (days)': -3 }, /"Lead time \(days\)"\) is -3; it must be 0 or more/],
  [{ 'Demand (per season)': 14 }, /not a period/],
  [{ 'Demand per fortnight': 14 }, /needs units\/year/],
  [{ 'Demand (€)': 14 }, /in money/],
  [{ 'Annual sales': 14 }, /units or money/],
  [{ 'Anuall demand': 14 }, /"Anuall demand" looks like Demand/],
  [{ 'Annual qty': 14 }, /looks like Demand,/],
  [{ 'Storage cost': 14 }, /looks like Retailer holding cost/],
  [{ 'Demand variance': 14 }, /looks like Demand std dev/],
  [{ 'Holdng cost': 14 }, /looks like Retailer holding cost/],
  [{ 'Annual ordering cost': 14 }, /looks like Ordering cost/],
  [{ 'Service level': 100 }, /is 100; it must be 0 or more and below 1/],
  [{ 'Unit cost': '20%' }, /given in "%"/],
  [{ 'Holding cost': '25%' }, /"25%", a share of the price, but there is no price/],
  [{ 'MOQ (cases)': 5 }, /by the case, but demand is by the unit/],
  [{ 'Demand (tonnes)': 5, 'Unit cost (€/kg)': 2 }, /by the kg, but demand is by the tonne/],
  [{ 'Unit cost (EUR)': 5, 'Order cost ($)': 40 }, /in \$, but other amounts are in EUR/],
  [{ 'Annual demand': 500, 'Monthly usage': 50 }, /as 500 \("Annual demand"\) and as 600 \("Monthly usage"\)/],
  [{ 'Demand distribution': 'Poisson' }, /"Poisson"; it must be "normal", "worst case" or "gamma"/],
])('%j is refused', (cells, message) => expect(itemOf(cells).inputs.message).toMatch(message));

test.each([
  [{ 'Unit price': 9, 'Unit cost': 5 }, { unit_price: 5 }],
  [{ 'Annual demand': 900, demand: 500 }, { demand: 500 }],
  [{ 'Daily demand': 44.64, 'Annual demand': 16295 }, { demand: 16295 }],
  [{ 'Annual sales': 9000, 'Annual demand': 500 }, { demand: 500 }],
  [{ 'Annual holding cost': 950, 'Holding cost per unit': 2 }, { retailer_holding_cost: 2 }],
  [
    { 'Holding rate': 0.2, 'Unit cost': 5 },
    { retailer_holding_cost: 0, holding_rate: 0.2 },
  ],
  [
    { 'Holding rate': '', 'Order cost': '', Demand: '' },
    { retailer_holding_cost: 7, ordering_cost: 7, demand: 0 },
  ],
  [
    { 'Daily demand': 4, 'Lead time (working days)': 5, SD: 2, days_per_year: 250 },
    { demand: 1000, fixed_delay: 0.02, demand_std_dev: 2 * Math.sqrt(250) },
  ],
  [
    { 'Lead time': 3, Unit: 'weeks', Demand: 10, Period: 'month' },
    { fixed_delay: 3 / 52, demand: 120 },
  ],
  [{ Demand: 10, UoM: 'M' }, { demand: 10 }],
  [
    { 'Unit cost (USD)': 5, 'Order cost ($)': 40 },
    { unit_price: 5, ordering_cost: 40 },
  ],
  [
    { demand_point_1: 0, demand_point_2: 5, demand_point_3: 9 },
    { demand: 0, demand_point_3: 9 },
  ],
])('%j means %j', (cells, wanted) => expectInputs(itemOf(cells), wanted));

test("a default in days follows the item's own days_per_year", () => {
  expectInputs(itemOf({ days_per_year: 250 }, { ...DEFAULTS, 'Lead time (days)': 5 }), { fixed_delay: 0.02 });
});

test('a misspelt name spoils the whole table, with "did you mean"', () => {
  expect(() => itemOf({ min_servce_level: 0.9 })).toThrow('did you mean Min service level?');
});

test('the library solves a range and a table as the formulas do', () => {
  const cells = { 'Annual usage': 2500, 'Order cost': 40, 'Holding cost': 0.8 };
  expectClose(solveRange(Object.entries(cells), 'R').order_quantity, 500, 1e-9);
  const { columns, items } = solveItems([Object.keys(cells), Object.values(cells), ['lots', 40, 1]], 'R');
  expect(columns.map(({ input }) => input)).toEqual(['demand', 'ordering_cost', 'retailer_holding_cost']);
  expect(items.map(({ plan }) => plan.order_quantity ?? plan.name)).toEqual([expect.closeTo(500, 9), 'InputError']);
});

test('a row of units under the header is no item, and converts', () => {
  const items = read([
    ['Stock list'],
    ['Part no.', 'Usage', 'Lead time', 'Unit cost'],
    ['', 'pcs/month', '(days)', '€'],
    [10432, 5, 73, 2],
  ]);
  expect(items).toMatchObject([
    { row: 3, name: '10432', notes: [], inputs: { demand: 60, fixed_delay: 0.2, unit_price: 2 } },
  ]);
});

test('one figure above 1 puts its column in percent, and an odd one out is doubted', () => {
  const items = read([
    ['SKU', 'Service level'],
    ['A', 98],
    ['B', '90%'],
    ['C', 0.9],
  ]);
  [0.98, 0.9, 0.009].forEach((level, index) => expectInputs(items[index], { min_service_level: level }));
  expect(items.map(({ notes }) => notes.join())).toEqual(['', '', expect.stringMatching(/taken as 0.9%/)]);
});

test('an item in another currency spoils only its own row', () => {
  const items = read([
    ['SKU', 'Unit cost', 'Currency'],
    ['A', 5, 'USD'],
    ['B', 6, 'EUR'],
    ['C', '7 €', ''],
  ]);
  expect(items.map(({ inputs }) => inputs.unit_price ?? inputs.message)).toEqual([
    expect.stringMatching(/in USD, but other amounts are in (EUR|€)/),
    6,
    7,
  ]);
});

test('totals are no items, but an item may be called Total something', () => {
  const names = (...rows) => read([['Item', 'Demand'], ...rows]).map(({ name }) => name);
  expect(
    names(['A', 1], ['B', 2], ['Oils total', 3], ['Total Quartz', 7], ['Subtotal', 7], ['GRAND TOTAL:', 10]),
  ).toEqual(['A', 'B', 'Total Quartz']);
  expect(names(['A', 1], ['B', 2], ['', 3])).toEqual(['A', 'B']);
  expect(names(['A', 1], ['B', 2], ['', 4])).toEqual(['A', 'B', '']);
  expect(names(['A', 1], ['Summe', ''])).toEqual(['A']);
});

test('eta is the emission factor only over figures that could be one', () => {
  expectInputs(itemOf({ demand: 400, eta: 0.002 }, PAPER, 'B1'), { emission_factor: 0.002 });
  expectInputs(itemOf({ demand: 400, eta: 14 }, PAPER, 'B1'), { emission_factor: PAPER.emission_factor });
});

test("a textbook's own symbols do not outvote the words beside them", () => {
  const rows = [
    ['Parameter', 'Symbol', 'Value', 'Unit'],
    ['Demand', '', '', ''],
    ['Weekly demand', 'D', 10, 'units'],
    ['Cost per order', 'S', 40, '$'],
    ['Holding cost', 'H', 2, '$/unit/year'],
    ['Lead time', 'L', 73, 'days'],
    ['Review period', 'T', 13, 'weeks'],
    ['Service level', 'α', 95, '%'],
  ];
  expect(readRange(rows, 'R')).toEqual({
    inputs: {
      demand: 520,
      ordering_cost: 40,
      retailer_holding_cost: 2,
      fixed_delay: 0.2,
      review_period: 0.25,
      min_service_level: 0.95,
    },
    notes: [],
  });
});
