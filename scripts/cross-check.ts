// Compares the solver with brute-force searches on fresh random cases: npm run cross-check -- [kind] [count] [seed]
import fc from 'fast-check';
import { InputError, network, NoSolutionError, solve } from '../src';
import { anyInputs, anyModel } from '../test/support/arbitrary';
import { chainCase, networkCase, reorderCase } from '../test/support/arbitrary-extended';
import { bruteForce } from '../test/support/brute-force';
import { extendedBruteForce, isSound } from '../test/support/extended-model';
import { networkBruteForce, networkIsSound } from '../test/support/network-model';

const KINDS = {
  paper: { cases: fc.record({ inputs: anyInputs, model: anyModel }), search: bruteForce, usualCount: 5000 },
  extended: { cases: chainCase, search: extendedBruteForce, usualCount: 200 },
  reorder: { cases: reorderCase, search: extendedBruteForce, usualCount: 2000 },
  network: { cases: networkCase, search: networkBruteForce, usualCount: 100 },
};

const [kind = 'paper', ...numbers] = process.argv.slice(2);
if (!(kind in KINDS)) throw new Error(`The kind is "${kind}"; it must be one of ${Object.keys(KINDS).join(', ')}.`);
const { cases, search, usualCount } = KINDS[kind];
const [count = usualCount, seed = Date.now() % 1e9] = numbers.map(Number);
const tally = { agree: 0, solverCheaper: 0, bothInfeasible: 0, refused: 0, failed: 0 };
let compared = 0;
let worstExcess = 0;

function verdict(inputs, model) {
  let plan;
  try {
    plan = kind === 'network' ? network(inputs, model) : solve(inputs, model);
  } catch (error) {
    if (error instanceof InputError && /without end|how much a shortage matters/.test(error.message)) return 'refused';
    return error instanceof NoSolutionError && search(inputs, model) === Infinity ? 'bothInfeasible' : 'failed';
  }
  compared++;
  const excess = [plan].flat().reduce((sum, { total_cost }) => sum + total_cost, 0) / search(inputs, model) - 1;
  worstExcess = Math.max(worstExcess, excess);
  // The brute force's own gamma shortages lose digits.
  const tolerance = inputs.demand_distribution === 'gamma' ? 1e-7 : 1e-9;
  if (!(excess <= tolerance && (kind === 'network' ? networkIsSound : isSound)(inputs, model, plan))) return 'failed';
  return excess < -1e-7 ? 'solverCheaper' : 'agree';
}

for (const { inputs, model } of fc.sample(cases, { numRuns: 2 * count, seed })) {
  if (compared === count) break;
  const outcome = verdict(inputs, model);
  tally[outcome]++;
  if (outcome === 'failed' || outcome === 'solverCheaper') console.log(outcome, JSON.stringify({ model, inputs }));
}
console.log({ kind, seed, compared, ...tally, worstExcess });
process.exitCode = tally.failed > 0 ? 1 : 0;
