import fc from 'fast-check';
import { failed, INPUTS, OUTPUTS, solve } from '../../src';
import { attempt } from '../../src/model/errors';
import { anyInputs, anyModel, paperInputs } from '../support/arbitrary';
import { bruteForce, referenceModel } from '../support/brute-force';
import { expectClose } from '../support/expect';

const SEED = 20211;
const factor = (most) => fc.noBias(fc.integer({ min: -1e6, max: 1e6 })).map((power) => most ** (power / 1e6));

const outcomeOf = (inputs, model) => attempt(() => solve(inputs, model));

/** Checks a property on inputs that have an optimum. fast-check fails if too few do. */
function forOptima(extra, check, numRuns = 1000) {
  fc.assert(
    fc.property(anyInputs, anyModel, extra, (inputs, model, drawn) => {
      const plan = outcomeOf(inputs, model);
      fc.pre(!failed(plan));
      check({ inputs, model, plan }, drawn);
    }),
    { seed: SEED, numRuns, endOnFailure: true },
  );
}

const leverOf = (plan, model) => (model[0] === 'B' ? plan.backorder_discount : plan.lost_share);
const within = (value, [low, high]) => value >= low * (1 - 1e-11) && value <= high * (1 + 1e-11);
const clamped = (value, [low, high]) => Math.min(Math.max(value, low), high);

test('the result is finite, or a clear refusal', () => {
  fc.assert(
    fc.property(fc.oneof(anyInputs, paperInputs(1e6, 0.4)), anyModel, (inputs, model) => {
      const outcome = outcomeOf(inputs, model);
      if (!failed(outcome)) {
        const { notes, order_now, ...figures } = outcome;
        expect(order_now).toBe('');
        expect(Object.values(figures).filter((figure) => !(figure >= 0 && figure < Infinity))).toEqual([]);
        expect(notes).toMatch(/^OK$|\.$/);
      } else {
        expect(INPUTS.some(({ label }) => outcome.message.includes(label))).toBe(true);
      }
    }),
    { seed: SEED, numRuns: 3000, endOnFailure: true },
  );
});

test('the optimum is feasible, costs what the model says, and is the sum of its terms', () => {
  forOptima(fc.constant(0), ({ inputs, model, plan }) => {
    const reference = referenceModel(inputs, model);
    const { shipments: n, order_quantity: Q, production_rate: P, safety_factor: k } = plan;
    expect([within(Q, reference.orders), within(P, reference.rates), within(n, reference.shipments)]).toEqual([
      true,
      true,
      true,
    ]);
    expect(reference.emissions(n, Q, P)).toBeLessThanOrEqual(reference.cap * (1 + 1e-9));
    expect(k).toBeGreaterThanOrEqual(inputs.min_safety_factor ?? 0);
    if (reference.pack) expectClose(Q / reference.pack, Math.round(Q / reference.pack), 1e-11);
    expectClose(plan.total_cost, reference.cost(n, Q, P, k, leverOf(plan, model)), 1e-10);
    const paidBy = (payer) =>
      OUTPUTS.filter((output) => output.payer === payer).reduce((sum, { name }) => sum + plan[name], 0);
    expectClose(paidBy('retailer'), plan.retailer_cost, 1e-12);
    expectClose(paidBy('retailer') + paidBy('manufacturer'), plan.total_cost, 1e-12);
  });
});

test.each([
  ['neighbouring', 1.01, 1],
  ['random', 30, 40],
])('no feasible %s policy is cheaper', (_, most, steps) => {
  const move = fc.tuple(fc.integer({ min: -steps, max: steps }), ...Array(4).fill(factor(most)));
  forOptima(fc.array(move, { minLength: 30, maxLength: 30 }), ({ inputs, model, plan }, moves) => {
    const { cost, emissions, cap, pack, orders, rates, shipments } = referenceModel(inputs, model);
    const costs = moves.flatMap(([step, order, rate, safety, lever]) => {
      const n = clamped(plan.shipments + step, shipments);
      const wanted = clamped(plan.order_quantity * order, orders);
      const Q = pack ? pack * Math.ceil(wanted / pack - 1e-9) : wanted;
      const P = clamped(plan.production_rate * rate, rates);
      const k = Math.max(inputs.min_safety_factor ?? 0, (plan.safety_factor + 1) * safety - 1);
      const top = model[0] === 'B' ? inputs.lost_sale_cost : inputs.initial_lost_share;
      return within(Q, orders) && emissions(n, Q, P) <= cap
        ? cost(n, Q, P, k, Math.min(top, leverOf(plan, model) * lever))
        : [];
    });
    expect(Math.min(...costs)).toBeGreaterThanOrEqual(plan.total_cost * (1 - 1e-10));
  });
});

test('a brute-force search finds nothing cheaper', () => {
  forOptima(
    fc.constant(0),
    ({ inputs, model, plan }) => expect(plan.total_cost).toBeLessThanOrEqual(bruteForce(inputs, model) * (1 + 1e-9)),
    15,
  );
});

test('tightening a limit never lowers the cost', () => {
  const tighter = {
    min_order_quantity: (plan, by) => plan.order_quantity * by,
    max_order_quantity: (plan, by) => plan.order_quantity / by,
    min_production_rate: (plan, by) => plan.production_rate * by,
    max_production_rate: (plan, by) => plan.production_rate / by,
    min_shipments: (plan, by) => Math.min(1000, Math.ceil(plan.shipments * by)),
    max_shipments: (plan, by) => Math.ceil(plan.shipments / by),
    min_safety_factor: (plan, by) => plan.safety_factor + by,
    max_emissions: (plan, by) => plan.emissions / by,
  };
  forOptima(fc.tuple(fc.constantFrom(...Object.keys(tighter)), factor(2)), ({ inputs, model, plan }, [name, by]) => {
    const limited = outcomeOf({ ...inputs, [name]: tighter[name](plan, Math.max(by, 1 / by)) }, model);
    fc.pre(!failed(limited));
    expect(limited.total_cost).toBeGreaterThanOrEqual(plan.total_cost * (1 - 1e-11));
  });
});

test('scaling all money scales the cost, and leaves Q, P, n and k alone', () => {
  const money = INPUTS.filter(({ unit }) => unit.startsWith('$')).map(({ name }) => name);
  forOptima(fc.constantFrom(1e-3, 0.37, 7, 1e4), ({ inputs, model, plan }, scale) => {
    const scaled = solve(
      { ...inputs, ...Object.fromEntries(money.map((name) => [name, scale * (inputs[name] ?? 0)])) },
      model,
    );
    expectClose(scaled.total_cost, scale * plan.total_cost, 1e-10);
    for (const name of ['order_quantity', 'production_rate', 'shipments', 'safety_factor'])
      expectClose(scaled[name], plan[name], 1e-4, name);
  });
});
