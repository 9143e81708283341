import fc from 'fast-check';
import { ALL_INPUTS, ALL_OUTPUTS, failed, solve } from '../../src';
import { attempt } from '../../src/model/errors';
import { scenarioOf } from '../../src/model/scenario';
import { shortagesOf } from '../../src/solver/shortages';
import { between, within } from '../support/arbitrary';
import { chainCase, reorderCase } from '../support/arbitrary-extended';
import { expectClose } from '../support/expect';
import { extendedBruteForce, extendedModel, isSound } from '../support/extended-model';

const settings = (numRuns) => ({ seed: 20212, numRuns, endOnFailure: true });

function forOptima(cases, extra, numRuns, check) {
  const property = fc.property(cases, extra, ({ inputs, model }, drawn) => {
    const plan = attempt(() => solve(inputs, model));
    fc.pre(!failed(plan));
    check({ inputs, model, plan }, drawn);
  });
  fc.assert(property, settings(numRuns));
}

describe.each([
  ['B and L', chainCase, 2],
  ['R', reorderCase, 20],
])('%s, with everything on at once', (_, cases, searches) => {
  test('the plan keeps its limits, costs what the model says, and is the sum of its terms; or the refusal names an input', () => {
    const property = fc.property(cases, ({ inputs, model }) => {
      const plan = attempt(() => solve(inputs, model));
      if (failed(plan)) return ALL_INPUTS.some(({ label }) => plan.message.includes(label));
      const terms = ALL_OUTPUTS.reduce((sum, { name, payer }) => sum + (payer ? (plan[name] ?? 0) : 0), 0);
      expectClose(terms, plan.total_cost, 1e-11);
      return isSound(inputs, model, plan);
    });
    fc.assert(property, settings(500));
  });

  test('no other feasible policy is cheaper', () => {
    const move = fc.tuple(
      fc.nat(3),
      fc.integer({ min: -2, max: 2 }),
      within(1.5),
      within(1.5),
      fc.constantFrom(0.01, 1, 6),
    );
    forOptima(cases, fc.array(move, { minLength: 8, maxLength: 8 }), 200, ({ inputs, model, plan }, moves) => {
      const { leastCost, ways, pack, orders, rates, shipments } = extendedModel(inputs, model);
      const kept = (value, [low, high]) => Math.min(Math.max(value, low), high);
      const costs = moves.map(([way, step, order, rate, reach]) => {
        const wanted = kept(plan.order_quantity * order ** reach, orders);
        const Q = pack ? pack * Math.ceil(wanted / pack - 1e-9) : wanted;
        const [n, P] = [
          kept((plan.shipments ?? 1) + step, shipments),
          kept((plan.production_rate ?? 1) * rate ** reach, rates),
        ];
        return Q > orders[1] ? Infinity : leastCost(ways[way % ways.length], n, Q, P);
      });
      expect(plan.total_cost).toBeLessThanOrEqual(Math.min(...costs) + 1e-8 * Math.abs(plan.total_cost));
    });
  });

  test('a brute-force search finds nothing cheaper', () => {
    forOptima(cases, fc.constant(0), searches, ({ inputs, model, plan }) => {
      expect(plan.total_cost).toBeLessThanOrEqual(extendedBruteForce(inputs, model) * (1 + 1e-8));
    });
  });
});

test("Q·G is concave in Q² on each side of the fill rate's corner, which the search over orders rests on", () => {
  const property = fc.property(
    chainCase,
    within(100),
    between(1.01, 3),
    fc.boolean(),
    ({ inputs, model }, place, width, kept) => {
      const scenario = scenarioOf(inputs, model);
      const [shortages, rate] = [shortagesOf(scenario), 2 * scenario.given.D];
      const corner = shortages.fillBindsBelow(rate);
      fc.pre(!kept || corner > 0);
      const high = kept ? corner * Math.min(place, 1 / place) : 100 * place;
      const low = high / width;
      const at = (quantity) => quantity * shortages.respond({ quantity, rate }, kept).cost;
      expect(at(Math.hypot(low, high) / Math.SQRT2)).toBeGreaterThanOrEqual(((at(low) + at(high)) / 2) * (1 - 1e-12));
    },
  );
  fc.assert(property, settings(1000));
});
