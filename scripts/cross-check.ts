// Compares the solver with a brute-force search on fresh random cases: npm run cross-check -- [count] [seed]
import fc from 'fast-check';
import { InputError, NoSolutionError, solve } from '../src';
import { anyInputs, anyModel } from '../test/support/arbitrary';
import { bruteForce } from '../test/support/brute-force';

const [count = 5000, seed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
const tally = { agree: 0, solverCheaper: 0, bothInfeasible: 0, unbounded: 0, failed: 0 };
let compared = 0;
let worstExcess = 0;

function verdict(inputs, model) {
  let cost;
  try {
    cost = solve(inputs, model).total_cost;
  } catch (error) {
    if (error instanceof InputError && /without end/.test(error.message)) return 'unbounded';
    return error instanceof NoSolutionError && bruteForce(inputs, model) === Infinity ? 'bothInfeasible' : 'failed';
  }
  compared++;
  const excess = cost / bruteForce(inputs, model) - 1;
  worstExcess = Math.max(worstExcess, excess);
  if (excess > 1e-9) return 'failed';
  return excess < -1e-7 ? 'solverCheaper' : 'agree';
}

for (const [inputs, model] of fc.sample(fc.tuple(anyInputs, anyModel), { numRuns: 2 * count, seed })) {
  if (compared === count) break;
  const outcome = verdict(inputs, model);
  tally[outcome]++;
  if (outcome === 'failed' || outcome === 'solverCheaper') console.log(outcome, JSON.stringify({ model, inputs }));
}
console.log({ seed, compared, ...tally, worstExcess });
process.exitCode = tally.failed > 0 ? 1 : 0;
