import { costToday, costTodayInNetwork } from '../../src/planning/today';
import { solve } from '../../src/solver/solve';
import { expectClose } from '../support/expect';
import { plansOf, referenceLists, typedFigures, typedFor, typedInNetwork } from '../support/lists';

const lists = referenceLists().filter(({ file }) => file !== 'portfolio');

test.each(lists.map((list) => [list.file, list.request.model, list]))(
  "today's cost agrees with an independent model: %s in %s",
  (file, model, { cases, request }) => {
    const [cost, independent] = file === 'network' ? [costTodayInNetwork, typedInNetwork] : [costToday, typedFigures];
    const compared = plansOf(request).filter((plan, row) => {
      const { inputs } = cases[row];
      const ordinary = { ...plan, delivery_option: 0 };
      const [order_quantity, reorder_point] = typedFor(cases[row], request, ordinary, row);
      const expected = independent(inputs, model, ordinary, order_quantity, reorder_point);
      const today = () => cost(inputs, model, plan, { order_quantity, reorder_point });
      if (!expected) return false;
      let found;
      try {
        found = today();
      } catch (error) {
        expect([row % 2, error.message]).toEqual([1, expect.stringMatching(/too far for the model/)]);
        return false;
      }
      expectClose(found.total_cost, expected.total_cost, 1e-9);
      expect(found.fill_rate).toBeCloseTo(expected.fill_rate, 8);
      expect(found.doubts).toHaveLength(row % 2);
      return true;
    });
    expect(compared.length).toBeGreaterThanOrEqual(cases.length / 2);
  },
);

describe('with certain demand', () => {
  const inputs = { demand: 1000, ordering_cost: 10, retailer_holding_cost: 2, fixed_delay: 0.1, shortage_cost: 3 };
  const at = (reorder_point, more = {}) =>
    costToday({ ...inputs, ...more }, 'R', solve(inputs, 'R'), { order_quantity: 200, reorder_point });

  test('stock above the need is held all year', () => {
    expect(at(130)).toMatchObject({ service_level: 1, fill_rate: 1, doubts: [], misses: [] });
    expectClose(at(130).total_cost, 5 * 10 + 2 * (100 + 30), 1e-9);
  });

  test('a point below it runs short in every cycle, and is flagged', () => {
    expect(at(80)).toMatchObject({
      service_level: 0,
      doubts: [{ code: 'today-rough', figures: [expect.closeTo(20)] }],
    });
    expectClose(at(80).fill_rate, 0.9, 1e-9);
    expectClose(at(80).total_cost, 5 * 10 + 2 * (100 - 20) + 5 * 20 * 3, 1e-9);
  });

  test('a policy that would hold no stock is refused', () => expect(() => at(-5)).toThrow(/too far/));

  test('a missed limit is named', () =>
    expect(at(100, { min_order_quantity: 300 }).misses).toMatchObject([
      { code: 'today-misses', figures: [['min_order_quantity', 300]] },
    ]));
});

test('under gamma demand, a reorder point of 0 is costed', () => {
  const inputs = { demand: 12, demand_std_dev: 6, ordering_cost: 5, retailer_holding_cost: 12, fixed_delay: 0.1 };
  const lumpy = { ...inputs, review_period: 0.1, min_fill_rate: 0.9, demand_distribution: 'gamma' };
  const plan = solve(lumpy, 'R');
  const { fill_rate } = costToday(lumpy, 'R', plan, { order_quantity: 8, reorder_point: 0 });
  expect(fill_rate).toBeCloseTo(typedFigures(lumpy, 'R', plan, 8, 1e-12).fill_rate, 7);
});
