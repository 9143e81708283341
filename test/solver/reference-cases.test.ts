import { byShipments, iterate, sensitivity, solve } from '../../src';
import { loadCases, PAPER, relativeError } from '../support/cases';
import { expectClose, expectPlan } from '../support/expect';

const numbered = (file) => loadCases(file).map((each, index) => ({ ...each, index }));

describe.each(['paper', 'near', 'wide', 'two-valleys', 'limits', 'carbon'])('%s cases', (file) => {
  test.each(numbered(file))('$index, $model', ({ inputs, model, expected }) => {
    expectPlan(solve(inputs, model), expected);
  });
});

test.each(loadCases('classic'))('classic: $name', ({ inputs, model, expected, tolerance }) => {
  expectPlan(solve(inputs, model), expected, tolerance, tolerance);
});

test.each(loadCases('paper'))('example $example, $model, for each n', ({ inputs, model, by_shipments }) => {
  const plans = byShipments(inputs, model, 8);
  expect(plans).toHaveLength(by_shipments.length);
  plans.forEach((plan, index) => expectPlan(plan, by_shipments[index]));
});

describe("the paper's algorithm", () => {
  test.each([...numbered('paper'), ...numbered('near')])(
    'ends at the optimum: $index, $model',
    ({ inputs, model, expected }) => {
      const last = iterate(inputs, model, expected.shipments).at(-1);
      expectPlan(last, expected);
      expectClose(last.total_cost, solve(inputs, model).total_cost, 1e-11);
    },
  );

  test('refuses optional inputs, and names them', () => {
    expect(() => iterate({ ...PAPER, order_multiple: 12 }, 'B1', 5)).toThrow(/Order multiple/);
  });

  test('keeps P at or above the planning demand, and k at or above 0', () => {
    const inputs = { ...PAPER, production_fixed_cost: 100, lost_sale_cost: 1 };
    expect(iterate(inputs, 'B1', 5).at(-1)).toMatchObject({ production_rate: 392.5, safety_factor: 0 });
  });
});

describe.each(loadCases('paper').filter(({ model }) => model[0] === 'B'))(
  'what the paper states in words, for example $example, $model',
  ({ inputs, model }) => {
    const [discounting, investing] = [solve(inputs, model), solve(inputs, model.replace('B', 'L'))];

    test('investing is cheaper than discounting', () => {
      expect(investing.total_cost).toBeLessThan(discounting.total_cost);
    });

    test('energy is almost equal in the two', () => {
      expect(relativeError(investing.energy, discounting.energy)).toBeLessThan(1e-3);
    });

    test('emissions are slightly higher when investing', () => {
      expect(investing.emissions).toBeGreaterThan(discounting.emissions);
      expect(investing.emissions).toBeLessThan(1.01 * discounting.emissions);
    });

    test('cost responds most to warranty, then to unit energy and the carbon price', () => {
      const ranked = sensitivity(inputs, model, undefined, [0.5]).sort((a, b) => b.cost_change - a.cost_change);
      expect(ranked).toHaveLength(7);
      expect(ranked.slice(0, 3).map(({ input }) => input)).toEqual([
        'warranty_cost',
        'production_unit_energy',
        'emission_price',
      ]);
    });
  },
);
