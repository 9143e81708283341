// The same six months of item A, as other systems would export them.
import { readHistory, sales } from '../../src';

const UNITS = [10, 14, 9, 12, 11, 13];
const MONTHS = UNITS.map((_, index) => `2025-0${index + 1}-01`);
/** The rows of each month, from its date, its units and its index. */
const each = (rowsOf) => MONTHS.flatMap((date, index) => rowsOf(date, UNITS[index], index));
const notesOn = (rows) => sales(rows)[1].at(-1);

test.each([
  [
    "SAP's movements and their reversals",
    [
      ['Posting Date', 'Material', 'Movement Type', 'Qty in unit of entry'],
      ...each((date, units, i) => [
        [date, 'A', 261, -units - (i == 2 ? 2 : 0)],
        ...(i == 2 ? [[date, 'A', 262, 2]] : []),
        ...(i % 3 ? [] : [[date, 'A', 101, 50]]),
      ]),
    ],
  ],
  ['a minus after the figure', [['Datum', 'Artikel', 'Menge'], ...each((date, units) => [[date, 'A', units + '-']])]],
  [
    'French cancellations',
    [
      ['Date', 'Article', 'Statut', 'Quantité'],
      ...each((date, units, i) => [[date, 'A', 'Livrée', units], ...(i % 2 ? [[date, 'A', 'Annulée', 7]] : [])]),
    ],
  ],
  [
    'Polish documents',
    [
      ['Data', 'Towar', 'Typ dokumentu', 'Ilość'],
      ...each((date, units, i) => [[date, 'A', 'WZ', units], ...(i % 2 ? [[date, 'A', 'PZ', 70]] : [])]),
    ],
  ],
  [
    'Italian returns',
    [
      ['Data', 'Articolo', 'Causale', 'Quantità'],
      ...each((date, units, i) => [
        [date, 'A', 'Vendita', units + (i == 1 ? 3 : 0)],
        ...(i == 1 ? [[date, 'A', 'Reso', 3]] : []),
      ]),
    ],
  ],
  [
    'a date of cancelling',
    [
      ['Name', 'Created at', 'Cancelled at', 'Lineitem quantity', 'Lineitem sku'],
      ...each((date, units, i) => [
        ['#1' + i, date, '', units, 'A'],
        ...(i % 2 ? [['#2' + i, date, date, 7, 'A']] : []),
      ]),
    ],
  ],
  [
    'budgets beside actuals',
    [
      ['Period', 'Product', 'Version', 'Units'],
      ...each((date, units) => [
        [date, 'A', 'Actual', units],
        [date, 'A', 'Budget', 12],
        [date, 'A', 'Forecast', 11],
      ]),
    ],
  ],
  [
    'key figures in rows',
    [
      ['Product', 'Key Figure', ...MONTHS],
      ['A', 'Consensus Demand', ...UNITS.map(() => 20)],
      ['A', 'Actuals Qty', ...UNITS],
      ['A', 'Stock on hand', ...UNITS.map((units) => 100 - units)],
    ],
  ],
  [
    'a column in and a column out',
    [
      ['Date', 'Item', 'Qty In', 'Qty Out', 'Balance'],
      ...each((date, units, i) => [[date, 'A', i % 2 ? 30 : 0, units, 100 - i]]),
    ],
  ],
  [
    'a German running total',
    [
      ['Monat', 'Artikel', 'Absatz kumuliert'],
      ...each((date, units, i) => [[date, 'A', UNITS.slice(0, i + 1).reduce((a, b) => a + b)]]),
    ],
  ],
  [
    'groups with a label before the code',
    [
      ['Date', 'Doc', 'Qty'],
      ['Item: A'],
      ...each((date, units, i) => [[date, 'D' + i, units]]),
      ['', 'Subtotal', 69],
      ['Item: B'],
      ...each((date, units, i) => [[date, 'E' + i, 2]]),
      ['', 'Subtotal', 12],
    ],
  ],
  [
    'quarters among the months',
    [
      ['Item', 'Jan 2025', 'Feb 2025', 'Mar 2025', 'Q1 2025', 'Apr 2025', 'May 2025', 'Jun 2025', 'Q2 2025', 'FY'],
      ['A', 10, 14, 9, 33, 12, 11, 13, 36, 69],
      ['B', 1, 1, 1, 3, 1, 1, 1, 3, 6],
    ],
  ],
  [
    'a row for all plants',
    [
      ['Month', 'Item', 'Plant', 'Qty'],
      ...each((date, units) => [
        [date, 'A', 'N', units - 4],
        [date, 'A', 'S', 4],
        [date, 'A', 'All', units],
      ]),
    ],
  ],
  [
    'moves between locations',
    [
      ['Date', 'Reference', 'Product', 'From', 'To', 'Quantity', 'Status'],
      ...each((date, units, i) => [
        [date, 'WH/OUT/0' + i, '[A] Thing', 'WH/Stock', 'Partners/Customers', units, 'Done'],
        ...(i % 2 ? [[date, 'WH/IN/0' + i, '[A] Thing', 'Partners/Vendors', 'WH/Stock', 50, 'Done']] : []),
      ]),
    ],
  ],
  [
    'cases with their size',
    [
      ['Date', 'Item', 'Qty', 'Unit', 'Units per case'],
      ...each((date, units) => [
        [date, 'A', units - 6, 'EA', 6],
        [date, 'A', 1, 'CS', 6],
      ]),
    ],
  ],
  [
    'a quantity in base units',
    [
      ['Date', 'Item', 'Quantity', 'UoM', 'Quantity (Base)'],
      ...each((date, units) => [
        [date, 'A', units - 6, 'PCS', units - 6],
        [date, 'A', 1, 'BOX', 6],
      ]),
    ],
  ],
  [
    'units and money under each month',
    [
      ['Item', ...MONTHS.flatMap((date) => [date.slice(0, 7) + ' Qty', date.slice(0, 7) + ' Value'])],
      ['A', ...UNITS.flatMap((units) => [units, units * 4.5])],
    ],
  ],
  [
    'a header on each page',
    [
      ['Date', 'Item', 'Qty'],
      ...each((date, units, i) => [[date, 'A', units], ...(i == 2 ? [['Page 1 of 2'], ['Date', 'Item', 'Qty']] : [])]),
    ],
  ],
  [
    'transfers and counts',
    [
      ['Date', 'Item', 'Transaction Type', 'Qty'],
      ...each((date, units, i) => [
        [date, 'A', 'Sales order issue', -units],
        ...(i % 2
          ? [
              [date, 'A', 'Subinventory Transfer', -20],
              [date, 'A', 'Cycle Count Adjust', -1],
              [date, 'A', 'PO Receipt', 50],
            ]
          : []),
      ]),
    ],
  ],
  [
    'two channels',
    [
      ['Date', 'Item', 'Channel', 'Qty'],
      ...each((date, units) => [
        [date, 'A', 'Web', units - 4],
        [date, 'A', 'Shop', 4],
      ]),
    ],
  ],
  [
    'two ordinary kinds of order',
    [
      ['Date', 'Item', 'Order type', 'Qty'],
      ...each((date, units) => [
        [date, 'A', 'Standard', units - 4],
        [date, 'A', 'Rush', 4],
      ]),
    ],
  ],
])('%s', (_, rows) => {
  const history = readHistory(rows);
  expect(history.salesOf(history.items.find((item) => /^\[?A\b/.test(item))).series).toEqual(UNITS);
  expect(notesOn(rows)).not.toMatch(/choice/);
});

test('a month that is flagged as not in stock is unknown', () => {
  const rows = [
    ['Month', 'Item', 'Units', 'In stock'],
    ...each((date, units, i) => [[date, 'A', i === 2 ? 0 : units, i === 2 ? 'No' : 'Yes']]),
  ];
  expect(readHistory(rows).salesOf('A').series).toEqual([10, 14, null, 12, 11, 13]);
});

test('rare, large rows of an unknown kind are questioned', () => {
  const under = (heading) => [
    ['Date', 'Item', heading, 'Qty'],
    ...each((date, units, i) => [[date, 'A', 'H', units], ...(i % 2 ? [[date, 'A', 'S', 70]] : [])]),
  ];
  expect(notesOn(under('Kz'))).toMatch(/"Kz".*"keep", "Kz=H"/);
  expect(() => sales(under('S/H'))).toThrow(/"S\/H" mixes kinds of rows/);
  expect(readHistory(under('Kz'), { choices: { keep: 'Kz=H' } }).salesOf('A').series).toEqual(UNITS);
});
