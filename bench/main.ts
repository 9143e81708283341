// npm run bench: the built library and the built functions.js beside their rivals, in one run.
import { cpus } from 'node:os';
import { solve } from '../lib';
import { SSCM } from '../test/support/add-in';
import { loadCases, PAPER, relativeError } from '../test/support/cases';
import { duration, liveMegabytes, measureLongCall, median, printTable } from './measure';
import { formulaCall, paperIteration, plainCost, python, scipy, solver } from './methods';

const SETS = ['paper', 'wide', 'two-valleys', 'limits'];
const OTHER_SETS = ['near', 'classic', 'carbon'];
const MISS = 1e-6;
const METHODS = {
  'SSCM solver': solver,
  'SSCM formula call': formulaCall,
  "The paper's iteration": paperIteration,
  ...(python && {
    'SciPy, tight tolerances': scipy({ ftol: 1e-13, gtol: 1e-8 }),
    'SciPy, default tolerances': scipy({}),
  }),
};

const medianSeconds = (results) => median(results.map(({ seconds }) => seconds));
const steps = (count, from, step) => Array.from({ length: count }, (_, index) => from + index * step);

function compareMethods() {
  const results = Object.fromEntries(
    Object.entries(METHODS).map(([name, method]) => [name, SETS.map((set) => method(loadCases(set)))]),
  );
  const summary = (found, cases) => {
    const misses = found.filter(({ cost }, index) => !(relativeError(cost, cases[index].expected.total_cost) <= MISS));
    return `${duration(medianSeconds(found))}; ${misses.length} of ${cases.length}`;
  };
  printTable('Median time, and optima missed', [
    ['Method', ...SETS],
    ...Object.entries(results).map(([name, sets]) => [
      name,
      ...sets.map((found, index) => summary(found, loadCases(SETS[index]))),
    ]),
  ]);
  return results;
}

async function compareWithSciPy(results) {
  const baselines = Object.keys(results).filter((name) => name.startsWith('SciPy'));
  const everyCase = [...results['SSCM solver'], ...OTHER_SETS.map((set) => solver(loadCases(set)))].flat();
  const grid = await measureLongCall(() =>
    SSCM.GRID(Object.entries(PAPER), 'B1', 'Hb', [steps(100, 10, 0.5)], 'Ec', [steps(100, 0, 1)]),
  );
  const times = {
    'A solve': medianSeconds(results['SSCM solver'][0]),
    'A formula call': medianSeconds(results['SSCM formula call'][0]),
    'A point of a 100 × 100 GRID': grid.seconds / grid.result.flat().filter(Number.isFinite).length,
    'The slowest reference case': Math.max(...everyCase.map(({ seconds }) => seconds)),
    'One plain cost evaluation': medianSeconds(plainCost(loadCases('paper'))),
  };
  const ratio = (name, seconds) =>
    `${Number((medianSeconds(results[name][0]) / seconds).toPrecision(2)).toLocaleString('en-US')}×`;
  printTable("Speed, against SciPy's median on the paper's cases", [
    ['Work', 'Time', ...baselines],
    ...Object.entries(times).map(([work, seconds]) => [
      work,
      duration(seconds),
      ...baselines.map((name) => ratio(name, seconds)),
    ]),
  ]);
}

async function showGrowth() {
  const rows = [];
  for (const count of [10_000, 100_000]) {
    const items = steps(count, 0, 1).map((index) => [
      `SKU-${index}`,
      300 + (index % 500),
      200 + (index % 301),
      20 + (index % 29),
    ]);
    const table = [['SKU', 'demand', 'ordering_cost', 'Hb'], ...items];
    const { seconds, megabytes, result } = await measureLongCall(() =>
      SSCM.SOLVE_TABLE(table, 'B1', Object.entries(PAPER), 'total_cost'),
    );
    const solved = result.flat().filter(Number.isFinite).length;
    rows.push([
      solved.toLocaleString('en-US'),
      duration(seconds),
      duration(seconds / solved),
      `${megabytes.toFixed(1)} MB`,
    ]);
  }
  printTable('SOLVE_TABLE', [['Items solved', 'Time', 'Per item', 'Memory held by the result'], ...rows]);

  const heap = steps(4, 0, 0).map(() => {
    for (let call = 0; call < 250_000; call++) solve({ ...PAPER, demand: 300 + call / 1000 }, 'L2');
    return `${liveMegabytes().toFixed(1)} MB`;
  });
  printTable('Heap in use over a million solves', [['250,000', '500,000', '750,000', '1,000,000'], heap]);
}

async function main() {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  if (!python)
    console.log('SciPy is absent, so there are no ratios. Install it (Debian: python3-scipy), or set SSCM_PYTHON.');
  await compareWithSciPy(compareMethods());
  await showGrowth();
}

void main();
