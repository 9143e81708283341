// SOLVE_TABLE, and this version beside another one that SSCM_BASELINE names: the folder of a built checkout.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { solve } from '../lib';
import { loadFunctions } from '../test/support/add-in';
import { loadCases, PAPER } from '../test/support/cases';
import { itemsFrom } from './extensions';
import { duration, measureLongCall, median, printTable, ratio, secondsPerCall } from './measure';

const ROUNDS = 5;
const BOUGHT = Object.entries({ demand_std_dev: 40, fixed_delay: 0.05, min_fill_rate: 0.98 });
const folder = process.env.SSCM_BASELINE;
/** A fresh copy of the functions, as the baseline gets. One that has seen every kind of range is slower. */
const now = () => ({ solve, functions: loadFunctions() });

async function baseline() {
  const script = readFileSync(join(folder, 'dist/functions.js'), 'utf8');
  return { solve: (await import(join(folder, 'lib/index.js'))).solve, functions: loadFunctions({}, script) };
}

function chainItems(count) {
  const rows = Array.from({ length: count }, (_, index) => [
    `SKU-${index}`,
    300 + (index % 500),
    200 + (index % 301),
    20 + (index % 29),
  ]);
  return [['SKU', 'demand', 'ordering_cost', 'Hb'], ...rows];
}

async function timeTable({ functions }, items, model, defaults) {
  const solveTable = functions.get('SOLVE_TABLE');
  const { seconds, result } = await measureLongCall(() =>
    solveTable(items, model, defaults, [['total_cost']], null, {}),
  );
  const solved = result.flat().filter(Number.isFinite).length;
  if (solved < items.length - 1) throw new Error(`Only ${solved} items were solved.`);
  return seconds / solved;
}

/** The two versions take turns, so that the machine's moods fall on both alike. */
function sideBySide(versions, prepare) {
  const cases = loadCases('paper');
  const rounds = Array.from({ length: ROUNDS }, () =>
    versions.map((version) => median(cases.map((each) => secondsPerCall(prepare(version, each))))),
  );
  return versions.map((_, index) => Math.min(...rounds.map((round) => round[index])));
}

export async function compareWithBaseline() {
  if (!folder)
    return console.log("\nSSCM_BASELINE is not set, so the yardstick for tables is this version's own B1 item.");
  const calls = {
    'A solve':
      (version, { inputs, model }) =>
      () =>
        version.solve(inputs, model),
    'A formula call': ({ functions }, { inputs, model }) => {
      const [call, range] = [functions.get(`SOLVE_${model}`), Object.entries(inputs)];
      return () => call(range, null, []);
    },
  };
  const before = await baseline();
  const rows = Object.entries(calls).map(([work, prepare]) => {
    const [then, today] = sideBySide([before, now()], prepare);
    return [work, duration(then), duration(today), ratio(today / then)];
  });
  printTable('Beside the baseline', [['Work', 'Baseline', 'Now', 'Ratio'], ...rows]);
}

export async function compareTables() {
  const before = folder ? await baseline() : now();
  const yardstick = await timeTable(before, chainItems(10_000), 'B1', Object.entries(PAPER));
  const rows = [];
  for (const [name, model, items, defaults, counts] of [
    ['B1', 'B1', chainItems, Object.entries(PAPER), [10_000, 100_000]],
    ['R, three columns', 'R', chainItems, BOUGHT, [10_000, 100_000]],
    ['R, the reorder cases', 'R', (count) => itemsFrom('reorder', count), null, [10_000]],
    ['R, the lumpy cases', 'R', (count) => itemsFrom('lumpy', count), null, [2_000]],
  ]) {
    for (const count of counts) {
      const perItem = await timeTable(now(), items(count), model, defaults);
      rows.push([name, count.toLocaleString('en-US'), duration(perItem), ratio(perItem / yardstick)]);
    }
  }
  printTable('SOLVE_TABLE', [['Model', 'Items', 'Per item', "Against the baseline's B1 item"], ...rows]);
}
