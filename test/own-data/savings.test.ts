import { openInExcel } from '../support/excel';

const DEFAULTS = [
  ['ordering_cost', 50],
  ['retailer_holding_cost', 1],
];

test('savings come largest first, a missed limit is named, and an item with no policy comes last', async () => {
  const { calculate } = await openInExcel();
  const items = [
    ['SKU', 'Annual demand', 'MOQ', 'Order quantity', 'Reorder point'],
    ['none', 100, 0, 0, 0],
    ['small', 100, 200, 100, 0],
    ['large', 400, 0, 50, 0],
  ];
  const [, large, small, none] = await calculate('SAVINGS', items, DEFAULTS);
  // The cost is 50·D/Q + Q/2.
  expect(large.slice(0, 5)).toEqual(['large', expect.closeTo(225), expect.closeTo(425), 50, expect.closeTo(200)]);
  expect([small[1], small[8]]).toEqual([expect.closeTo(-25), expect.stringMatching(/misses Min order quantity/)]);
  expect([none[0], none[8]]).toEqual(['none', 'It has no order quantity today.']);
});
