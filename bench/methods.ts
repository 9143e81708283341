// The ways to a plan that are compared. Each gives, for every case, the cost that it finds and the time that it takes.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { iterate, solve } from '../lib';
import { planOf, policyOf } from '../lib/model/plan';
import { scenarioOf } from '../lib/model/scenario';
import { PAPER_INPUTS } from '../lib/model/inputs';
import { implementations } from '../test/support/add-in';
import { pythonWith } from '../test/support/programs';
import { secondsPerCall } from './measure';

const timed = (prepare) => (cases) => {
  const actions = cases.map(prepare);
  // A first pass lets the compiler settle, so that the order of the cases does not matter.
  actions.forEach(secondsPerCall);
  return actions.map((action) => ({ cost: action(), seconds: secondsPerCall(action) }));
};

export const solver = timed(
  ({ inputs, model }) =>
    () =>
      solve(inputs, model).total_cost,
);

export const formulaCall = timed(({ inputs, model }) => {
  const [call, range] = [implementations.get(`SOLVE_${model}`), Object.entries(inputs)];
  return () => call(range, null, [])[0][1];
});

export const plainCost = timed(({ inputs, model }) => {
  const policy = policyOf(solve(inputs, model), model);
  return () => planOf(scenarioOf(inputs, model), policy).total_cost;
});

/** The paper knows no limits, so it is given the inputs without them. */
export const paperIteration = timed(({ inputs, model }) => {
  const unlimited = Object.fromEntries(
    Object.entries(inputs).filter(([name]) => PAPER_INPUTS.some((input) => input.name === name)),
  );
  return () => {
    let best = Infinity;
    for (let shipments = 1; shipments <= 1000; shipments++) {
      const cost = iterate(unlimited, model, shipments).at(-1).total_cost;
      if (cost > best) break;
      best = cost;
    }
    return best;
  };
});

export const python = pythonWith('scipy');

export const scipy = (script, options) => (cases) => {
  const input = JSON.stringify({ cases, options });
  return JSON.parse(execFileSync(python, ['-B', join(__dirname, script)], { input, encoding: 'utf8' }));
};
