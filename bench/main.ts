// npm run bench -- [parts]: the built library and the built functions.js beside their rivals, in one run.
import { cpus } from 'node:os';
import { solve } from '../lib';
import { SSCM } from '../test/support/add-in';
import { loadCases, PAPER } from '../test/support/cases';
import { compareExtensions, compareTogether } from './extensions';
import { compareHistories } from './history';
import { duration, liveMegabytes, measureLongCall, medianSeconds, misses, printTable, ratio } from './measure';
import { formulaCall, paperIteration, plainCost, python, scipy, solver } from './methods';
import { compareForecasts, compareOrders } from './orders';
import { compareSuppliers } from './suppliers';
import { compareTables, compareWithBaseline } from './tables';

const SETS = ['paper', 'wide', 'two-valleys', 'limits'];
const OTHER_SETS = ['near', 'classic', 'carbon'];
const METHODS = {
  'SSCM solver': solver,
  'SSCM formula call': formulaCall,
  "The paper's iteration": paperIteration,
  ...(python && {
    'SciPy, tight tolerances': scipy('scipy_baseline.py', { ftol: 1e-13, gtol: 1e-8 }),
    'SciPy, default tolerances': scipy('scipy_baseline.py', {}),
  }),
};

const steps = (count, from, step) => Array.from({ length: count }, (_, index) => from + index * step);

function compareMethods() {
  const results = Object.fromEntries(
    Object.entries(METHODS).map(([name, method]) => [name, SETS.map((set) => method(loadCases(set)))]),
  );
  const summary = (found, cases) => `${duration(medianSeconds(found))}; ${misses(found, cases)}`;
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
  printTable("Speed, against SciPy's median on the paper's cases", [
    ['Work', 'Time', ...baselines],
    ...Object.entries(times).map(([work, seconds]) => [
      work,
      duration(seconds),
      ...baselines.map((name) => ratio(medianSeconds(results[name][0]) / seconds)),
    ]),
  ]);
}

function showHeap() {
  const heap = steps(4, 0, 0).map(() => {
    for (let call = 0; call < 250_000; call++) solve({ ...PAPER, demand: 300 + call / 1000 }, 'L2');
    return `${liveMegabytes().toFixed(1)} MB`;
  });
  printTable('Heap in use over a million solves', [['250,000', '500,000', '750,000', '1,000,000'], heap]);
}

// The baseline comes first, so that neither version has been run on other work.
const PARTS = {
  baseline: compareWithBaseline,
  paper: () => compareWithSciPy(compareMethods()),
  extensions: compareExtensions,
  tables: compareTables,
  together: compareTogether,
  suppliers: compareSuppliers,
  history: compareHistories,
  forecasts: compareForecasts,
  orders: compareOrders,
  heap: showHeap,
};

async function main() {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  if (!python)
    console.log('SciPy is absent, so there are no ratios. Install it (Debian: python3-scipy), or set SSCM_PYTHON.');
  const asked = process.argv.slice(2);
  const unknown = asked.find((part) => !(part in PARTS));
  if (unknown) throw new Error(`There is no part "${unknown}"; the parts are ${Object.keys(PARTS).join(', ')}.`);
  for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) await PARTS[part]();
}

void main();
