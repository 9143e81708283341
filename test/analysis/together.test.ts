import fc from 'fast-check';
import { apart, cost, failed, network, NoSolutionError, portfolio, solve } from '../../src';
import { attempt } from '../../src/model/errors';
import { policyOf } from '../../src/model/plan';
import { anyModel, between, paperInputs } from '../support/arbitrary';
import { chainCase, networkCase, reorderCase } from '../support/arbitrary-extended';
import { loadCases, PAPER } from '../support/cases';
import { expectClose, expectPlan, thrownBy } from '../support/expect';
import { networkBruteForce, networkIsSound } from '../support/network-model';

const numbered = (file) => loadCases(file).map((each, index) => ({ ...each, index }));
const sum = (plans, name) => plans.reduce((total, plan) => total + plan[name], 0);
const holds = (numRuns, ...property) =>
  fc.assert(fc.property(...property), { seed: 20213, numRuns, endOnFailure: true });

/** The result, for the cases that have one. fast-check fails if too few do. */
function given(action) {
  const result = attempt(action);
  fc.pre(!failed(result));
  return result;
}

describe('a network', () => {
  test.each(numbered('network'))('case $index, $model', ({ model, defaults, rows, expected }) => {
    const plans = network(rows, model, defaults);
    expect(plans.map(({ shipments }) => shipments)).toEqual(expected.shipments);
    expectPlan({ ...plans[0], total_cost: sum(plans, 'total_cost'), shipments: 0 }, { ...expected, shipments: 0 });
  });

  test('of one retailer is the plain optimum', () => {
    const one = fc.oneof(
      networkCase,
      fc.record({ inputs: paperInputs(30).map((inputs) => [inputs]), model: anyModel }),
    );
    holds(150, one, ({ inputs: [inputs], model }) => {
      const { notes, order_now, ...alone } = given(() => solve(inputs, model));
      const [plan] = network([inputs], model);
      expectPlan(plan, alone, 1e-10, 1e-3);
      expect([plan.order_now, plan.notes === 'OK']).toEqual([order_now, notes === 'OK']);
    });
  });

  test('keeps its limits, and its columns add up to what the model says', () => {
    holds(100, networkCase, ({ inputs, model }) => {
      const plans = given(() => network(inputs, model));
      expectClose(sum(plans, 'retailer_cost') + sum(plans, 'manufacturer_cost'), sum(plans, 'total_cost'), 1e-12);
      expectClose(inputs[0].emission_price * sum(plans, 'emissions'), sum(plans, 'annual_emission'), 1e-12);
      expectClose(
        sum(plans, 'annual_setup'),
        (inputs[0].setup_cost * sum(plans, 'planning_demand')) / plans[0].batch_size,
        1e-12,
      );
      return networkIsSound(inputs, model, plans);
    });
  });

  test('costs no more than a brute force finds', () => {
    holds(2, networkCase, ({ inputs, model }) => {
      const plans = given(() => network(inputs, model));
      expect(sum(plans, 'total_cost')).toBeLessThanOrEqual(networkBruteForce(inputs, model) * (1 + 1e-9));
    });
  });

  test('finds the one cycle that exact order sizes leave, and says when there is none', () => {
    const exactly = (demand, order) => ({
      demand,
      demand_spread_below: 0,
      demand_spread_above: 0,
      min_order_quantity: order,
      max_order_quantity: order,
    });
    const rows = [exactly(400, 100), exactly(300, 100)];
    const limited = (max_shipments) => network(rows, 'B1', { ...PAPER, max_shipments });
    expect(limited(7).map(({ shipments, order_quantity }) => [shipments, order_quantity])).toEqual([
      [4, 100],
      [3, 100],
    ]);
    expect(() => limited(3)).toThrow(/No common cycle/);
  });

  test.each([
    [[{ order_multiple: 12 }], 'B1', /Order multiple.*common cycle/],
    [[{ max_emissions: 50, express_1_delay: 0.001 }], 'B1', /Max emissions or Express 1 delay/],
    [[{}, { setup_cost: 5 }], 'B1', /Setup cost is 4000 for one retailer and 5 for another/],
    [[{ max_production_rate: 600 }, { max_production_rate: 600 }], 'B1', /Max production rate \(600\).*785/],
    [[{}], 'R', /needs a manufacturer/],
  ])('refuses %j in %s', (rows, model, message) => {
    expect(() => network(rows, model, PAPER)).toThrow(message);
  });
});

describe('one limit across items', () => {
  test.each(numbered('portfolio'))('case $index, $measure', ({ model, measure, limit, defaults, rows, expected }) => {
    const plans = portfolio(rows, model, measure, limit, defaults);
    expect(sum(plans, measure)).toBeLessThanOrEqual(limit);
    expect(sum(plans, 'total_cost')).toBeLessThanOrEqual(expected.total_cost * (1 + 1e-9));
    expectClose(sum(plans, 'total_cost') - plans[0].gap, expected.floor, 1e-9);
    expectClose(plans[0].shadow_price, expected.shadow_price, 1e-5);
  });

  test.each([
    ['R', reorderCase, 60],
    ['L1', chainCase, 15],
  ])('in %s is never exceeded, and every plan costs what its policy does', (model, cases, runs) => {
    const lists = fc.array(
      cases.map(({ inputs }) => ({ unit_price: 50, ...inputs })),
      { minLength: 2, maxLength: 5 },
    );
    holds(runs, lists, fc.constantFrom('emissions', 'stock_value'), between(0.7, 1.05), (items, measure, share) => {
      const free = items.map((item) => attempt(() => solve(item, model))).filter((plan) => !failed(plan));
      const limit = share * sum(free, measure);
      const outcomes = given(() => portfolio(items, model, measure, limit));
      const plans = outcomes.filter((plan) => !failed(plan));
      expect([plans.length, sum(plans, measure) <= limit, plans[0].gap >= 0]).toEqual([free.length, true, true]);
      expect(sum(plans, 'total_cost') - plans[0].gap).toBeGreaterThanOrEqual(sum(free, 'total_cost') * (1 - 1e-9));
      outcomes.forEach((plan, index) => {
        if (
          !failed(plan) &&
          !items[index].max_recycled_share &&
          ![1, 2, 3].some((j) => items[index][`express_${j}_delay`])
        )
          expectClose(cost(items[index], model, policyOf(plan, model)).total_cost, plan.total_cost, 1e-12);
      });
    });
  });

  const ITEM = { demand: 1000, ordering_cost: 10, holding_rate: 0.25, unit_price: 2 };

  test('halves every order for half the budget, at the price that the square root law gives', () => {
    const plans = portfolio([ITEM, ITEM], 'R', 'stock_value', 200);
    expectPlan(plans[1], { order_quantity: 100, shadow_price: 0.75, total_cost: 2125 }, 1e-9, 1e-8);
  });

  test('lets some of many like items take the larger pack', () => {
    const plans = portfolio(Array(10).fill({ ...ITEM, order_multiple: 100 }), 'R', 'stock_value', 1450);
    expect(plans.map(({ order_quantity }) => order_quantity).sort()).toEqual([
      ...Array(6).fill(100),
      ...Array(4).fill(200),
    ]);
  });

  test('leaves an item with no price out, and says so', () => {
    const [priced, unpriced] = portfolio(
      [ITEM, { ...ITEM, unit_price: 0, retailer_holding_cost: 1 }],
      'R',
      'stock_value',
      500,
    );
    expect([priced.shadow_price, priced.notes, unpriced.message]).toEqual([
      0,
      expect.stringMatching(/1 item has an error/),
      expect.stringMatching(/Unit price/),
    ]);
  });

  test('says what can be reached', () => {
    const error = thrownBy(() => portfolio([{ ...ITEM, min_order_quantity: 150 }], 'R', 'stock_value', 100));
    expect([error instanceof NoSolutionError, error.message]).toEqual([
      true,
      expect.stringMatching(/least reached is 150,/),
    ]);
  });
});

describe('planning apart', () => {
  test.each(numbered('apart'))('case $index, $model', ({ inputs, model, expected }) => {
    const found = apart(inputs, model);
    expectPlan(found.apart, expected.apart, 1e-8);
    expectPlan(found.together, expected.together);
  });

  test('never beats planning together, and the rebates share the gain', () => {
    holds(200, chainCase, ({ inputs, model }) => {
      const {
        apart: alone,
        together,
        gain,
        least_rebate,
        greatest_rebate,
        even_rebate,
      } = given(() => apart(inputs, model));
      const scale = Math.abs(together.total_cost);
      const left = (side, rebate) => (alone[side] - together[side] + rebate * together.planning_demand) / scale;
      expect((alone.total_cost - together.total_cost) / scale).toBeGreaterThan(-1e-11);
      expect(left('retailer_cost', least_rebate)).toBeCloseTo(0, 10);
      expect(left('manufacturer_cost', -greatest_rebate)).toBeCloseTo(0, 10);
      expect(left('retailer_cost', even_rebate)).toBeCloseTo(gain / 2 / scale, 10);
    });
  });

  test("says when the retailer's own order cannot keep the cap", () => {
    expect(() => apart({ ...PAPER, max_emissions: 5 }, 'B1')).toThrow(
      /the retailer orders [\d.]+ units.*Max emissions \(5\)/,
    );
  });
});
