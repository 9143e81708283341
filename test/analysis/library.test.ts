import {
  breakeven,
  compare,
  costRange,
  example,
  failed,
  frontier,
  grid,
  InputError,
  NoSolutionError,
  seek,
  solve,
  solveTable,
  sweep,
  tornado,
} from '../../src';
import { lowestCrossing } from '../../src/analysis/crossing';
import { finish } from '../../src/model/job';

const inputs = Object.freeze(example('6.2'));

test('each analysis agrees with solve, and leaves its inputs alone', () => {
  const plain = solve(inputs, 'L1');
  const dear = solve({ ...inputs, emission_price: 90, setup_cost: 10 }, 'L1');
  expect(sweep(inputs, 'L1', { name: 'emission_price', values: [20, -1] })).toEqual([plain, expect.any(InputError)]);
  expect(
    grid(inputs, 'L1', { name: 'emission_price', values: [90] }, { name: 'setup_cost', values: [10] }, 'emissions'),
  ).toEqual([[dear.emissions]]);
  expect(solveTable([{ emission_price: 90, setup_cost: 10 }, {}], 'L1', inputs)).toEqual([dear, plain]);
  expect(solveTable([{ demand: undefined }], 'L1', inputs)).toEqual([plain]);
  expect(compare(inputs).L1).toEqual({ outcome: plain, saving: solve(inputs, 'B1').total_cost - plain.total_cost });
  expect(frontier(inputs, 'L1', [0])).toEqual([{ ...plain, extra_cost: 0, cost_per_tonne: 0 }]);
  expect(costRange(inputs, 'L1', [0])).toMatchObject([{ demand_low: 380, demand_high: 590 }]);
  expect(tornado(inputs, 'L1').filter(({ swing }) => failed(swing))).toEqual([]);
  expect(seek(inputs, 'L1', 'total_cost', plain.total_cost, { name: 'setup_cost', low: 0, high: 1e5 })).toBeCloseTo(
    4000,
    4,
  );
});

test('searches with no answer throw', () => {
  expect(() => breakeven(inputs, 1, { name: 'emission_price', low: 0, high: 50 })).toThrow(NoSolutionError);
  expect(() => sweep(inputs, 'B1', { name: 'carbon', values: [1] })).toThrow(InputError);
});

describe('the search for a crossing', () => {
  const search = (gap, regime = () => 'one') =>
    finish(
      lowestCrossing({
        read: (x) => ({ gap: gap(x), scale: 1, regime: regime(x) }),
        low: 0,
        high: 100,
        wholeNumbers: false,
        noise: 1e-9,
      }),
    );

  test.each([
    ['the first of many', (x) => Math.cos(x), Math.PI / 2],
    ['a dip between two samples', (x) => (x - 50.21) ** 2 - 1e-4, 50.2],
    ['one near the low end', (x) => (x - 1e-5) * (x - 1e-4) * 1e9, 1e-5],
    ['one at the high end', (x) => x - 100, 100],
  ])('finds %s', (_, gap, value) => expect(search(gap)).toEqual({ kind: 'met', value: expect.closeTo(value, 8) }));

  test('finds one that a jump hides', () => {
    const crossing = search(
      (x) => (x < 50.3 ? x - 50.2 : -5),
      (x) => String(x < 50.3),
    );
    expect(crossing).toEqual({ kind: 'met', value: expect.closeTo(50.2, 8) });
  });

  test('calls a jump a jump', () => {
    expect(search((x) => (x < 7 ? -1 : 1))).toMatchObject({ kind: 'jumped', after: { value: expect.closeTo(7, 8) } });
  });
});
