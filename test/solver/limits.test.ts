import { cost, failed, InputError, INPUTS, NoSolutionError, solve } from '../../src';
import { attempt } from '../../src/model/errors';
import { bruteForce } from '../support/brute-force';
import { loadCases, PAPER } from '../support/cases';
import { expectClose, expectPlan, thrownBy } from '../support/expect';

const solved = (changes, model = 'B1') => solve({ ...PAPER, ...changes }, model);
const SPEED = { emission_base: 0.4, emission_rate_linear: -1e-3, emission_rate_quadratic: 1e-6 };

describe('fixed decisions', () => {
  test.each([
    [{ fix_order_quantity: 80 }, { order_quantity: 80 }, 'Order quantity is fixed at 80.'],
    [{ fix_production_rate: 900 }, { production_rate: 900 }, 'Production rate is fixed at 900.'],
    [{ fix_shipments: 12 }, { shipments: 12 }, 'Shipments are fixed at 12.'],
    [
      { fix_order_quantity: 60, fix_production_rate: 500, fix_shipments: 2 },
      { batch_size: 120, production_rate: 500 },
      'fixed at 500',
    ],
  ])('%j holds, and the rest is optimised', (changes, expected, note) => {
    for (const model of ['B1', 'L2']) {
      const plan = solved(changes, model);
      expect(plan).toMatchObject(expected);
      expect(plan.notes).toContain(note);
      expectClose(plan.total_cost, bruteForce({ ...PAPER, ...changes }, model), 1e-9);
    }
  });
});

describe('limits', () => {
  test.each([
    [{ min_order_quantity: 200 }, 'Min order quantity (200) binds.'],
    [{ max_order_quantity: 50 }, 'Max order quantity (50) binds.'],
    [{ order_multiple: 48 }, 'Order multiple (48)'],
    [{ order_multiple: 0.1, max_order_quantity: 0.3 }, 'Max order quantity (0.3) binds.'],
    [{ order_multiple: 1e-4 }, 'Order multiple (0.0001)'],
    [{ min_production_rate: 800 }, 'Min production rate (800) binds.'],
    [{ max_production_rate: 450 }, 'Max production rate (450) binds.'],
    [{ min_shipments: 9 }, 'Min shipments (9) binds.'],
    [{ max_shipments: 2 }, 'Max shipments (2) binds.'],
    [{ min_safety_factor: 3 }, 'Min safety factor (3) binds.'],
    [{ max_emissions: 40 }, 'Max emissions (40) binds'],
    [{ max_emissions: 55, order_multiple: 50 }, 'Max emissions (55) binds'],
    [{ emission_allowance: 60, emission_penalty: 500 }, 'Emission allowance (60) binds'],
    [{ emission_allowance: 10, emission_penalty: 5 }, 'the penalty is paid'],
    [{ ...SPEED, max_emissions: 100 }, 'Max emissions (100) binds'],
    [{ production_wear_cost: 0, max_production_rate: 2000 }, 'Max production rate (2000) binds.'],
    [
      { ordering_cost: 0, setup_cost: 0, fixed_transport_cost: 0, min_order_quantity: 90 },
      'Min order quantity (90) binds.',
    ],
  ])('%j gives the optimum, and a note', (changes, note) => {
    const plan = solved(changes);
    expect(plan.notes).toContain(note);
    expectClose(plan.total_cost, bruteForce({ ...PAPER, ...changes }, 'B1'), 1e-9);
  });

  test('a limit that does not bind changes nothing', () => {
    const plan = solved({ min_order_quantity: 10, max_production_rate: 5000, max_shipments: 50, max_emissions: 900 });
    expectPlan(plan, loadCases('paper')[0].expected);
    expect(plan.notes).toBe('OK');
  });

  test('with an allowance of 0, the penalty is on every tonne', () => {
    expectClose(solved({ emission_penalty: 30 }).total_cost, solved({ emission_price: 50 }).total_cost, 1e-12);
  });

  test('a policy that breaks a limit is still costed, with a note', () => {
    const policy = {
      order_quantity: 100,
      safety_factor: 1,
      discount_or_lost_share: 80,
      production_rate: 600,
      shipments: 5,
    };
    const plan = cost({ ...PAPER, order_multiple: 48 }, 'B1', policy);
    expect(plan.total_cost).toBe(cost(PAPER, 'B1', policy).total_cost);
    expect(plan.notes).toBe('Order quantity (100) breaks Order multiple (48).');
  });
});

describe('refusals', () => {
  test.each([
    [{ min_order_quantity: 200, max_order_quantity: 100 }, ['Min order quantity', 'Max order quantity']],
    [{ fix_order_quantity: 50, order_multiple: 12 }, ['Fix order quantity', 'Order multiple']],
    [{ min_order_quantity: 101, max_order_quantity: 109, order_multiple: 10 }, ['Order multiple']],
    [{ max_production_rate: 300 }, ['Max production rate', 'Demand']],
    [{ fix_production_rate: 600, min_production_rate: 700 }, ['Fix production rate', 'Min production rate']],
    [{ min_shipments: 5, max_shipments: 2 }, ['Min shipments', 'Max shipments']],
    [{ fix_shipments: 9, max_shipments: 2 }, ['Fix shipments', 'Max shipments']],
    [{ max_emissions: 10, min_order_quantity: 100 }, ['Max emissions', 'Min order quantity']],
    [{ ...SPEED, max_emissions: 50 }, ['Max emissions', 'Emission base']],
  ])('%j has no solution', (changes, labels) => {
    const error = thrownBy(() => solved(changes));
    expect(error).toBeInstanceOf(NoSolutionError);
    for (const label of labels) expect(error.message).toContain(label);
  });

  test.each([
    [{ production_wear_cost: 0 }, /Production wear cost.*Max production rate/],
    [{ ordering_cost: 0, setup_cost: 0, fixed_transport_cost: 0 }, /Ordering cost.*Min order quantity/],
    [{ emission_rate_linear: -1e-3 }, /negative emissions at high/],
    [{ ...SPEED, emission_base: 0.1 }, /negative emissions at a production rate of 500/],
    [{ retailer_holding_cost: 0 }, /Retailer holding cost is 0 or blank; it must be more than 0/],
    [{ defect_share: 20 }, /Defect share is 20; it must be from 0 to 1\. For 20%, enter 0\.2/],
    [{ demand_spread_below: 401 }, /Demand spread below is 401; it must be at most Demand, 400/],
    [{ setup_cost: -1, demand: NaN }, /Demand is NaN.*Setup cost is -1/],
    [{ setup_cost: '4000' }, /Setup cost is "4000"/],
    [{ setup_cost: undefined, rework_cost: undefined }, /needs Setup cost and Rework cost/],
    [{ max_shipments: 2.5 }, /Max shipments is 2.5; it must be a whole number/],
    [{ min_shipments: 1001 }, /Min shipments is 1001/],
    [{ setupcost: 1 }, /no input named "setupcost"/],
    [{ setup_cost: 1e308, demand: 1e300 }, /too large or too small/],
  ])('%j is bad input', (changes, message) => {
    const error = thrownBy(() => solved(changes));
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });

  test("a model ignores other models' inputs, whatever they hold", () => {
    expectPlan(solved({ cost_of_capital: -1, failure_c2: undefined }), loadCases('paper')[0].expected);
  });
});

test.each([5e-324, 1e-160, 1e30, 1e300])('any one input at %d gives a finite plan or a refusal', (value) => {
  for (const { name } of INPUTS) {
    const outcome = attempt(() => solved({ [name]: value }, 'L2'));
    expect([name, failed(outcome) || Number.isFinite(outcome.total_cost)]).toEqual([name, true]);
  }
});

describe('traps', () => {
  test.each(loadCases('two-valleys'))(
    'the first valley in n, at $first_valley.shipments, is passed',
    ({ inputs, model, first_valley }) => {
      const first = solve({ ...inputs, fix_shipments: first_valley.shipments }, model);
      expectClose(first.total_cost, first_valley.total_cost, 1e-9);
      expect(solve(inputs, model).total_cost).toBeLessThan(first.total_cost);
    },
  );

  test('of two valleys in P for one n, the lower is found', () => {
    const { inputs: free, model } = loadCases('wide')[5];
    const inputs = { ...free, fix_shipments: 13 };
    const { planning_demand, total_cost } = solve(inputs, model);
    const costs = Array.from({ length: 120 }, (_, step) =>
      bruteForce({ ...inputs, fix_production_rate: planning_demand * 1.05 ** step }, model),
    );
    const valleys = costs.filter((cost, at) => cost < (costs[at - 1] ?? Infinity) && cost < costs[at + 1]);
    expect(valleys).toHaveLength(2);
    expect(total_cost).toBeLessThanOrEqual(Math.min(...valleys) * (1 + 1e-12));
    expectClose(total_cost, bruteForce(inputs, model), 1e-9);
  });

  test.each([
    [{ production_fixed_cost: 100 }, /no slack/],
    [
      { failure_b1: 0.01, defect_share: 1, rework_cost: 0, rework_unit_energy: 0 },
      /Good output.*More than one failure/,
    ],
    [{ demand_std_dev: 5000, lost_sale_cost: 0.1 }, /fill rate is under 50%/],
    [{ ordering_cost: 0.001, fixed_transport_cost: 0, demand_std_dev: 0, setup_cost: 4e6 }, /search ends at 1000/],
    [{ warranty_cost: 0, inspection_cost: 0 }, /Warranty cost and Inspection cost are 0 or blank/],
  ])('%j is answered with a warning', (changes, note) => {
    expect(solved(changes).notes).toMatch(note);
  });

  test('k stays at 0 where shortages are cheaper than stock', () => {
    expect(solved({ lost_sale_cost: 1 }).safety_factor).toBe(0);
  });
});
