import fc from 'fast-check';
import { alphaCut, membership, signedDistance } from '../../src';

test.each([
  [[300, 400, 470], (300 + 2 * 400 + 470) / 4],
  [[1, 2, 4, 9], (1 + 2 + 4 + 9) / 4],
  [[1, 2, 4, 9, 20], (1 + 2 * 2 + 2 * 4 + 2 * 9 + 20) / 8],
  [[1, 2, 4, 9, 20, 50], (1 + 2 * 2 + 4 + 9 + 2 * 20 + 50) / 8],
  [[5, 5, 5], 5],
])('the signed distance of %j is %d', (points, expected) => expect(signedDistance(points)).toBeCloseTo(expected, 12));

test.each([
  [[300, 400, 470], 0, [300, 470]],
  [[300, 400, 470], 0.5, [350, 435]],
  [[300, 400, 470], 1, [400, 400]],
  [[1, 2, 4, 9], 1, [2, 4]],
  [[1, 2, 4, 9, 20], 0.75, [3, 6.5]],
  [[1, 2, 4, 9, 20, 50], 0.25, [1.5, 35]],
])('%j cut at %d is %j', (points, alpha, expected) => expect(alphaCut(points, alpha)).toEqual(expected));

test.each([
  [[300, 400, 470], 299, 0],
  [[300, 400, 470], 325, 0.25],
  [[400, 400, 470], 400, 1],
  [[1, 2, 4, 9], 3, 1],
  [[1, 2, 4, 9, 20], 14.5, 0.25],
])('in %j, %d has the membership %d', (points, x, expected) => expect(membership(points, x)).toBe(expected));

test('the ends of a cut have its membership', () => {
  const points = fc
    .uniqueArray(fc.integer({ min: -1000, max: 1000 }), { minLength: 3, maxLength: 6 })
    .map((list) => list.sort((a, b) => a - b));
  fc.assert(
    fc.property(points, fc.integer({ min: 0, max: 100 }), (shape, percent) => {
      for (const end of alphaCut(shape, percent / 100)) expect(membership(shape, end)).toBeCloseTo(percent / 100, 9);
    }),
    { seed: 1 },
  );
});

test.each([
  [() => signedDistance([400, 100, 70]), /pass D−Δ1, D, D\+Δ2/],
  [() => signedDistance([1, 2]), /3 to 6 points/],
  [() => alphaCut([1, 2, 3], 1.5), /Alpha is 1.5/],
  [() => membership([1, 2, NaN], 1), /finite/],
])('bad points are refused (%#)', (action, message) => expect(action).toThrow(message));
