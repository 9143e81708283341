// SOLVE_TABLE, and this version beside earlier releases.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadFunctions } from '../test/support/add-in';
import { loadCases, PAPER } from '../test/support/cases';
import { itemsFrom } from './extensions';
import { duration, measureLongCall, median, printTable, ratio, secondsPerCall } from './measure';
import { EARLIER, NOW } from './releases';

const ROUNDS = 5;
const BOUGHT = Object.entries({ demand_std_dev: 40, fixed_delay: 0.05, min_fill_rate: 0.98 });

/** A fresh copy of a release's functions. One that has seen every kind of range is slower. */
async function load({ folder }) {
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

const onPaperCases = (prepare) => (version) =>
  median(loadCases('paper').map((each) => secondsPerCall(prepare(version, each))));

const SIDE_BY_SIDE = {
  'A solve': onPaperCases(
    (version, { inputs, model }) =>
      () =>
        version.solve(inputs, model),
  ),
  'A formula call': onPaperCases(({ functions }, { inputs, model }) => {
    const [call, range] = [functions.get(`SOLVE_${model}`), Object.entries(inputs)];
    return () => call(range, null, []);
  }),
  'A B1 item of SOLVE_TABLE': (version) => timeTable(version, chainItems(10_000), 'B1', Object.entries(PAPER)),
};

/** The versions take turns, so that the machine's moods fall on all alike. */
export async function compareWithBaseline() {
  if (EARLIER.length === 0) return console.log('\nSSCM_BASELINE is not set, so no earlier release is compared.');
  const versions = await Promise.all([NOW, ...EARLIER].map(load));
  const rows = [];
  for (const [work, measure] of Object.entries(SIDE_BY_SIDE)) {
    const best = versions.map(() => Infinity);
    for (let round = 0; round < ROUNDS; round++)
      for (const [index, version] of versions.entries()) best[index] = Math.min(best[index], await measure(version));
    rows.push([work, ...best.slice(1).map((then) => ratio(best[0] / then))]);
  }
  printTable("Time, as a multiple of an earlier release's", [
    ['Work', ...EARLIER.map(({ version }) => version)],
    ...rows,
  ]);
}

export async function compareTables() {
  const rows = [];
  for (const [name, model, items, defaults, counts] of [
    ['B1', 'B1', chainItems, Object.entries(PAPER), [10_000, 100_000]],
    ['R, three columns', 'R', chainItems, BOUGHT, [10_000, 100_000]],
    ['R, the reorder cases', 'R', (count) => itemsFrom('reorder', count), null, [10_000]],
    ['R, the lumpy cases', 'R', (count) => itemsFrom('lumpy', count), null, [2_000]],
  ]) {
    for (const count of counts) {
      const perItem = await timeTable(await load(NOW), items(count), model, defaults);
      rows.push([name, count.toLocaleString('en-US'), duration(perItem)]);
    }
  }
  printTable('SOLVE_TABLE', [['Model', 'Items', 'Per item'], ...rows]);
}
