import { readHistory, readItems } from '../../src';

/** Rows apart by " / ", and cells by "|". Plain numbers become numbers, as in a sheet. */
const cells = (text) =>
  text.split(' / ').map((row) => row.split('|').map((cell) => (/^-?(0|[1-9]\d*)$/.test(cell) ? Number(cell) : cell)));
const history = (range, period?, columns?) => readHistory(range, { period, columns });

function read(range, period?, columns?) {
  const found = history(range, period, columns);
  return `${found.period}: ${found.items.map((item) => `${item} ${found.salesOf(item).series.map((units) => units ?? '?')}`).join('; ')}`;
}

const asFile = (range) => range.map((row) => row.map(String));
const blanksAsZero = (range) => range.map((row) => row.map((cell) => cell || 0));
const framed = (range) => [
  ['', 'Sales report'],
  ['', 'From', '2025-01-01', 'to', '2025-12-31'],
  [],
  ...range.map((row) => ['', ...row]),
  [],
];

const TWO = 'month: A 1,0,3; B 4,5,0';
const LAYOUTS = [
  ['Date|SKU|Qty / 2025-03-01|A|3 / 2025-01-01|B|4 / 2025-01-01|A|1 / 2025-02-01|B|2 / 2025-02-01|B|3', TWO],
  [
    'Qty|Unit price|Customer|Item|Sales amount|Order date / 1|9|X|A|9|45658 / 3|9|Y|A|27|45717 / 4|9|X|B|36|45658 / 5|9|X|B|45|45689',
    TWO,
  ],
  ['Year|Month|Product|Units / 2024|12|A|1 / 2025|2|A|3 / 2024|12|B|4 / 2025|1|B|5', TWO],
  [
    'Date|Month|Year|Item name|Item no|Sold / 2025-01-31|1|2025|x|A|1 / 2025-03-31|3|2025|x|A|3 / 2025-01-31|1|2025|y|B|4 / 2025-02-28|2|2025|y|B|5',
    TWO,
  ],
  ['Datum|Artikel|Menge|Umsatz / 15.01.2025|A|1|7 / 15.03.2025|A|3|7 / 15.01.2025|B|4|7 / 15.02.2025|B|5|7', TWO],
  [
    'Month|Flavour|Scoops / Jan 2025|A|1 / Mar 2025|A|3 / |A Total|4 / Jan 2025|B|4 / Feb 2025|B|5 / Grand Total||13',
    TWO,
  ],
  ['SKU|Jan-25|Feb-25|Mar-25|Total / A|1||3|4 / B|4|5||9 / Total|5|5|3|13', TWO],
  ['SKU|45717|45689|45658 / A|3||1 / B||5|4 / |3|5|5', TWO],
  [
    'Part|Description|Launched|nov|dec|jan|unit cost|on hand / A|Bolt|2020-05-17|1||3|7|70 / B|Nut|2021-03-02|4|5||8|80',
    TWO,
  ],
  ['Item|Sales 2025-01|Sales 2025-02|Sales 2025-03|Q1 2025 / A|1||3|4 / B|4|5||9', TWO],
  ['Item|M-3|M-2|M-1 / A|1||3 / B|4|5|', TWO],
  ['Month|A|B|Total / 2025-01|1|4|5 / 2025-02||5|5 / 2025-03|3||3 / Total|4|9|13', TWO],
  ['|A|B / 45658|1|4 / 45689||5 / 45717|3|', TWO],
  ['Month|A|B / Dec|1|4 / Jan||5 / Feb|3|', TWO],
  ['Code|W0|W1|W2|MIN|MAX|Normalized 0 / P1|1|2|3|1|3|0 / P2|4|5|6|4|6|0', 'week: P1 1,2,3; P2 4,5,6'],
  ['Week|P1|P2 / 1|1|4 / 2|2|5 / 4|3|6', 'week: P1 1,2,0,3; P2 4,5,0,6'],
  ['Date|45001|45002 / 2025-01-06|1|4 / 2025-01-13|2|5', 'week: 45001 1,2; 45002 4,5'],
  ['Date|Product A|Product B / 2025-01-06|1|4 / 2025-01-07|2|5', 'day: Product A 1,2; Product B 4,5'],
  ['Date|Widget sales|Gadget sales / 2025-01-06|1|4 / 2025-01-07|2|5', 'day: Widget sales 1,2; Gadget sales 4,5'],
  ['Date|Sales|Temperature|Visitors / 2025-01-06|1|4|9 / 2025-01-07|2|5|9', 'day: Sales 1,2'],
  ['Date|Store|Demand / 2025-01-06|N|1 / 2025-01-06|S|2 / 2025-01-07|N|5', 'day: Demand 3,5'],
  [
    'Date|Item|Qty / 2025-01-06|00123|1 / 2025-01-07|123|2 / 2025-01-07|Total Care|3',
    'day: 00123 1,0; 123 0,2; Total Care 0,3',
  ],
  ['Year|Q1|Q2|Q3|Q4 / 2024|1|2|3|4 / 2025|5|6||', 'quarter: Sales 1,2,3,4,5,6'],
  ['Date|Product Alpha|Spare part / 2025-01-06|1|4 / 2025-01-07|2|5', 'day: Product Alpha 1,2; Spare part 4,5'],
  ['date|store|item|value / 2025-01-06|1|7|4 / 2025-01-07|1|8|5', 'day: 7 4,0; 8 0,5'],
  ['Sales order|Sales date|Sales region|Material|Qty / 901|45658|N|7|4 / 902|45659|S|7|5', 'day: 7 4,5'],
  ['|Jan|Feb|Mar / 1001|1|2|3 / 1002|4|5|6', 'month: 1001 1,2,3; 1002 4,5,6'],
  ['ID|Name|Jan|Feb / 1001|Bolt|1|2 / 1002|Bolt|4|5', 'month: 1001 1,2; 1002 4,5'],
  ['Item|Jan 2025|Feb 2025|Mar 2025|2025 / A|1|2|3|6', 'month: A 1,2,3'],
  [
    'Item|Jan|Feb / Gum|1|1 / Gum Total|3|4 / Total 5W-30|1|2 / Shop total|5|7 / Nut|1|1 / Yard total|1|1',
    'month: Gum 1,1; Gum Total 3,4; Total 5W-30 1,2; Nut 1,1',
  ],
  ['Date|Code|Qty / 2025-01-06|7|4 / 2025-01-06|8|5', 'day: 7 4; 8 5'],
  ['Date|A|B / 2025-01|5|x / 2025-02|7|x / 2025-03|7|2', 'month: A 5,7,7; B ?,?,2'],
  ['Date|Car sales|Fuel price / 2025-01|5|3 / 2025-02|7|3', 'month: Car sales 5,7'],
  ['Date|Item|Qty|Sales / 2025-01-06|Big nut|1,200|$9.50 / 2025-01-07|Big\u00a0nut|5|$2.00', 'day: Big nut 1200,5'],
  ['Date|Item|Qty (000s) / 2025-01-06|A|2 / 2025-01-13|A|3 / 2025-01-08|Total|5', 'week: A 2000,3000'],
  ['Month|Sales (000s) / 2025-01|2 / 2025-02|3', 'month: Sales (000s) 2000,3000'],
  [
    'Month|Bolt 1000 sales|Nut sales in thousands / 2025-01|2|4 / 2025-02|3|5',
    'month: Bolt 1000 sales 2,3; Nut sales in thousands 4000,5000',
  ],
  ['Date|Item|YTD qty / 2025-01|A|400 / 2025-02|A|900 / 2025-03|A|1,200 / 2025-04|A|1,650', 'month: A 400,500,300,450'],
  [
    'Month|A sales (000s)|B sales 000s / 2025-01|2|4 / 2025-02|3|5',
    'month: A sales (000s) 2000,3000; B sales 000s 4000,5000',
  ],
  ['Item|2022|2023|2024 / A|1|2|3', 'year: A 1,2,3'],
  [
    'Month|Sales / 2025-01|NA / 2025-02|#N/A / 2025-03|- / 2025-04|1,200.5 / 2025-05|1,200',
    'month: Sales ?,?,0,1200.5,1200',
  ],
  ['Day|Qty / 2025-01-06|5 / 2025-01-06|-2 / 2025-01-07|(4) / 2025-01-08|3- / 2025-01-08|9 pcs', 'day: Qty 0,0,6'],
];

describe.each([
  ['in a sheet', (range) => range],
  ['in a file', asFile],
  ['with blanks as 0', blanksAsZero],
  ['under a title', framed],
])('layouts %s', (_, saved) => {
  test.each(LAYOUTS)('%s', (text, expected) => expect(read(saved(cells(text)))).toBe(expected));
});

test.each([
  ['2025-01-06|4 / 2025-01-07|5', undefined, 'day: Sales 4,5'],
  ['45658|A|4 / 45689|A|5', undefined, 'month: A 4,5'],
  ['4|0|NA|6', 'Weekly', 'week: Sales 4,0,?,6'],
  ['Bolts / 0 / 45000 /  / 6', 'month', 'month: Bolts 0,45000,0,6'],
  ['0|0', 'day', 'day: Sales 0,0'],
  ['Item|1|2|3 / A|7|8|9', 'month', 'month: A 7,8,9'],
  ['Period|Qty / 0|7 / 1|8 / 2|9', 'week', 'week: Qty 7,8,9'],
])('%s with the period %s', (text, period, expected) => expect(read(cells(text), period)).toBe(expected));

const dated = (dates) => [['Date', 'Qty'], ...dates.map((date, index) => [date, index + 1])];
const span = (dates, period?) => {
  const { labels } = history(dated(dates), period);
  return `${labels.length} from ${labels[0]}`;
};

test.each([
  ['2 from 2025-03-01', ['2025-03-01T23:30:00-05:00', '2025-03-02 00:10', '2025/3/2']],
  ['2 from 2025-03-01', [45717.99, '45718.25']],
  ['2 from 2025-03-01', [20250301, '20250302']],
  ['2 from 2025-03-01', [new Date('2025-03-01T18:00Z'), new Date('2025-03-02')]],
  ['3 from 2025-03-01', ['Sat, 1 Mar 2025', 'March 2nd, 2025', '03-Mar-25']],
  ['2 from 2025-03-01', ['1. März 2025', '2 de marzo de 2025']],
  ['13 from 2025-03-01', ['3/1/2025 2:30 PM', '3/13/2025']],
  ['13 from 2025-03-01', ['01/03/25', '13/03/25']],
  ['2 from 2025-03', ['01.03.2025', '01.04.2025']],
  ['33 from 2025-01-01', ['1/1/2025', '2/2/2025']],
  ['3 from 1999-12', ['Dec-99', 'Jan-00', 'February 2000']],
  ['4 from 2025-03', ['2025-03', '04/2025', '2025M05', 202506]],
  ['4 from 2025-01', ['2025-01-30', '2025-02-28', '2025-04-30']],
  ['4 from 2025-01', ['2025-01-02', '2025-02-03', '2025-03-03', '2025-04-01']],
  ['4 from 2020-W52', ['2020-W52', '2020W53', 'KW 2/2021']],
  ['4 from 2025-03-02', ['2025-03-02', '2025-03-09', '2025-03-23']],
  ['4 from 2024 Q4', ['2024 Q4', 'Q1 2025', '3Q25']],
  ['3 from 2025 Q1', ['2025-01-01', '2025-07-01']],
  ['3 from 2022', ['2022-12-31', '2024-12-31']],
  ['4 from Week 51', ['Week 51', 'Week 52', 'Week 1', 'Week 2']],
])('%s: %j', (expected, dates) => expect(span(dates)).toBe(expected));

test('first days of months are months, unless the period says otherwise', () => {
  const dates = ['1/1/2025', '2/1/2025', '3/1/2025'];
  expect([span(dates), span(dates, 'day')]).toEqual(['3 from 2025-01', '3 from 2025-01-01']);
  expect(history(dated(dates)).notes).toEqual([expect.stringMatching(/taken as the first days of months/)]);
  expect(() => span(['1/2/2025', '2/3/2025'])).toThrow(
    /ambiguous: "1\/2\/2025" \(row 2, column 1\) may be 2025-02-01 or 2025-01-02/,
  );
});

const daily = (from, count, keep = (serial) => serial > 0) => [
  ['Date', 'Qty'],
  ...Array.from({ length: count }, (_, day) => [from + day, 1]).filter(([serial]) => keep(serial)),
];

test('a coarser period sums, and drops partial ends with a note', () => {
  // 45672 is Wednesday 15 January 2025.
  expect(read(daily(45672, 80), 'month')).toBe('month: Qty 28,31');
  expect(history(daily(45672, 80), 'month').salesOf().notes).toEqual([
    'Dropped 2 partial months: 2025-01 and 2025-04.',
  ]);
  expect(read(daily(45672, 19), 'week')).toBe('week: Qty 7,7');
  expect(
    read(
      daily(45670, 21, (serial) => serial % 7 > 1),
      'week',
    ),
  ).toBe('week: Qty 5,5,5');
  expect(read(cells('Item|feb|mar|apr|may|jun|jul|aug|sep / A|1|2|3|4|5|6|7|8'), 'quarter')).toBe('quarter: A 12,21');
  expect(read(cells('Item|M1|M2|M3|M4 / A|1|2|3|4'), 'quarter')).toBe('quarter: A 6');
});

test.each([
  ['Date|SKU|Qty ordered|Qty shipped / 2025-01-06|A|1|1', /could be the quantity: "Qty ordered" and "Qty shipped"/],
  ['Date|SKU|x1|x2 / 2025-01-06|A|1|1', /could be the quantity: "x1" and "x2"/],
  [
    'Order date|Ship date|Qty / 2025-01-06|2025-01-08|1 / 2025-01-07|2025-01-09|1',
    /could be the date: "Order date" and "Ship date"/,
  ],
  ['Date|Colour|Size|Qty / 2025-01-06|red|XL|1', /could be the item: "Colour" and "Size"/],
  ['Date|SKU|Revenue / 2025-01-06|A|1', /no column of quantities; "Revenue"/],
  ['Date|Qty / 2025-01-06|1 / soon|2 / 2025-01-08|3', /"soon" \(row 3, column 1\) is not a date/],
  ['Date|Qty / 2025-01-06|1 / |2 / 2025-01-08|3', /date at row 3, column 1 is blank/],
  ['Date|Qty / 45658|1 / 7|2 / 45660|3', /7 \(row 3, column 1\) is not a date/],
  ['Date|Qty / 2025-02-28|1 / 2025-02-30|2', /"2025-02-30" \(row 3, column 1\) is no date in the calendar/],
  ['Date|Qty / 13/01/2025|1 / 01/14/2025|2', /"13\/01\/2025".* day first, but "01\/14\/2025".* month first/],
  ['Date|Qty / 2025-01|1 / 2025-02-14|2', /another kind of date/],
  ['Date|Qty / Mar 03|1 / Mar 10|1 / Mar 17|2', /or a day with no year/],
  ['Date|Qty / 25-03-01|1 / 25-03-14|1 / 25-03-28|2', /start or end with its year/],
  ['Date|Qty / 2025-01-06|1 / 2025-01-07|1x2', /quantity at row 3, column 2 is "1x2"/],
  ['Date|Qty / 2025-01-06|1 / 2025-01-07|#REF!', /quantity at row 3, column 2 holds the error #REF!/],
  ['Date|Qty / 2025-01-06|1 / 2025-01-07|1,200', /row 3, column 2.*ambiguous/],
  ['SKU|Jan-25|Fbe-25|Mar-25|Apr-25 / A|1|2|3|4', /"Fbe-25" \(row 1, column 3\) stands among the periods/],
  ['SKU|Jan-25|Feb-25|Jan-25|Feb-25 / A|1|2|30|60', /head the same period/],
  ['SKU|M-1|M-2|M-3 / A|1|2|3', /forward, or back/],
  ['SKU|Demand|Cost / A|1|2 / B|3|4', /no dates or periods/],
  ['Date|Qty / 45962|1 / 45992|1 / 13/01/2025|2', /swapped on import/],
  ['Date|Item|Sales / 2025-01-06|A|$100.00', /no column of quantities; "Sales"/],
  ['Item|Jan|Feb / A|5|€7', /row 2, column 3 is "€7"; it must be a number of units/],
  ['Date|SKU|Qty / 2025-01-06||1 / 2025-01-07||2', /no sales figures. Left out 2 rows with no item/],
  ['4|5|6', /give its period/],
  ['| / |', /empty/],
])('%s is refused', (text, message) => expect(() => history(cells(text))).toThrow(message));

test.each([
  ['week', /by month, and cannot be split into weeks/],
  ['year', /no whole year/],
  ['fortnight', /"fortnight"; it must be day, week, month, quarter or year/],
])('a monthly history refuses the period %s', (period, message) => {
  expect(() => span([45658, 45689, 45717, 45748], period)).toThrow(message);
});

test.each([
  ['Date|Qty / 2025-01-06|1 / 2025-01-07|1 / 2052-01-08|2', /"2052-01-08" \(row 4, column 1\) lies far.*left out/],
  ['Date|SKU|Qty / 2025-01-06|A|1 / 2025-01-07||2', /Left out 1 row with no item in "SKU"/],
  [
    'Date|Line no|Colour no|Dept|Qty / 2025-01-06|1|1|7|5 / 2025-01-06|2|1|7|5 / 2025-01-07|1|2|8|5',
    /one item; if "Dept"/,
  ],
  ['Date|Qty / 2025-01-06|-5 / 2025-01-07|5', /Returns of 5 find no earlier sale/],
  ['Item|Jan|Feb / A|1|2 / A|3|4', /Summed 1 row with an earlier row/],
  ['Date|Qty / 2025-01-06|5 / 2025-01-07|5 / 2027-01-08|5', /"2027-01-08".* lies 2 years from the other dates/],
])('%s earns a note', (text, note) =>
  expect(history(cells(text)).salesOf().notes).toEqual([expect.stringMatching(note)]),
);

test('a whole column of a sheet is no bare history', () => {
  expect(() => history([[4], [5], ...Array(9000).fill([null])], 'month')).toThrow(/only the cells in use/);
});

test('columns can be named', () => {
  const range = cells(
    'Ordered on|Ship date|Colour|Size|Qty|Sales / 2025-01-06|2025-01-08|red|XL|1|7 / 2025-01-06|2025-01-09|red|S|2|8',
  );
  expect(read(range, undefined, { date: 'ship date', item: 'Colour', quantity: 'Qty' })).toBe('day: red 1,2');
  expect(() => read(range, undefined, { date: 'Ship date', quantity: 'Units' })).toThrow(/no column "Units"; it has/);
});

test('an item gets its inputs by name, or a refusal of its own', () => {
  const items = cells('Shelf|Part / x| bolt / y|77 / z|Nut');
  const defaults = { ordering_cost: 40, holding_cost: 2 };
  const [bolt, short, nut] = readItems(items, 'R', {
    defaults,
    history: cells('SKU|Q1|Q2|Q3 / Bolt|2|2|2 / 77|NA|NA|3'),
  }).items;
  expect(bolt).toMatchObject({
    inputs: { demand: 8, demand_std_dev: 0, demand_distribution: 'gamma' },
    notes: [expect.stringMatching(/short history/)],
    doubts: [expect.stringMatching(/short history/)],
  });
  expect(short.inputs.message).toMatch(/at least two/);
  expect(nut.inputs.message).toBe('The history has no item "Nut".');
});
