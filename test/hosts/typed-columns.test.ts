import { withNumbers } from '../../src/playground/typed-columns';

test.each([
  ['whole numbers and decimals', ['Price', '12', '-3.50', '1.234'], ['Price', 12, -3.5, 1.234]],
  ['codes', ['00123', '456'], ['00123', '456']],
  ['more digits than a number keeps', ['1234567890123456789', '7'], ['1234567890123456789', '7']],
  ['what may be thousands', ['1.234', '900'], ['1.234', '900']],
  ['decimal commas', ['1.5', '2,5'], ['1.5', '2,5']],
  ['other text', ['1E5', '95%', '2025-01', '8'], ['1E5', '95%', '2025-01', 8]],
])('a column of %s', (_, cells, expected) => {
  expect(withNumbers(cells.map((cell) => ['item', cell])).map(([, cell]) => cell)).toEqual(expected);
});

test('items 1.1 and 1.10 stay apart', () => {
  expect(withNumbers([['1.1'], ['1.10']])).toEqual([['1.1'], ['1.10']]);
});
