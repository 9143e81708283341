// R, the targets, the extensions, networks and shared limits, each beside its yardstick.
import { network, solve } from '../lib';
import { SSCM } from '../test/support/add-in';
import { loadCases, PAPER } from '../test/support/cases';
import { duration, measureLongCall, medianSeconds, misses, printTable, ratio, secondsPerCall } from './measure';
import { python, scipy, solver } from './methods';

export function compareExtensions() {
  const baseline = scipy('scipy_extended.py', { ftol: 1e-10, maxiter: 200 });
  const slowest = (results) => duration(Math.max(...results.map(({ seconds }) => seconds)));
  const rows = ['reorder', 'reorder-carbon', 'service', 'circular'].map((set) => {
    const cases = loadCases(set);
    const summary = (found) => `${duration(medianSeconds(found))}; ${slowest(found)}; ${misses(found, cases)}`;
    const [ours, theirs] = [solver(cases), python && baseline(cases)];
    return [
      set,
      summary(ours),
      ...(theirs ? [summary(theirs), ratio(medianSeconds(theirs) / medianSeconds(ours))] : []),
    ];
  });
  const header = ['Cases', 'SSCM', ...(python ? ['SciPy', 'Ratio of medians'] : [])];
  printTable('Bought items and the extensions: median; slowest; optima missed', [header, ...rows]);
}

/** A table of so many items, which repeats a set's cases at slightly different demands. */
export function itemsFrom(set, count) {
  const cases = loadCases(set).map(({ inputs }) => inputs);
  const names = [...new Set(cases.flatMap(Object.keys))];
  const rows = Array.from({ length: count }, (_, index) => {
    const inputs = cases[index % cases.length];
    return [
      `SKU-${index}`,
      ...names.map((name) => (name === 'demand' ? inputs.demand * (1 + index / count / 10) : (inputs[name] ?? ''))),
    ];
  });
  return [['SKU', ...names], ...rows];
}

function retailers(count, targets) {
  const scale = count / 4;
  const line = {
    ...PAPER,
    setup_cost: 4000 * scale,
    production_fixed_cost: 35000 * scale,
    production_wear_cost: 0.1 / scale,
  };
  const spread = (index, prime) => 2 ** ((((index * prime) % 101) - 50) / 25);
  return Array.from({ length: count }, (_, index) => ({
    ...line,
    ...targets,
    failure_b1: PAPER.failure_b1 / scale,
    emission_factor: PAPER.emission_factor / scale,
    demand: 100 * spread(index, 37),
    demand_spread_below: 0,
    demand_spread_above: 0,
    ordering_cost: 60 * spread(index, 59),
    retailer_holding_cost: 30 * spread(index, 13),
    fixed_transport_cost: 3,
  }));
}

export async function compareTogether() {
  const one = secondsPerCall(() => solve(PAPER, 'B1'));
  const rows = [];
  for (const [kind, targets] of [
    ['', {}],
    [', each with a fill rate', { min_fill_rate: 0.98 }],
  ]) {
    for (const count of [100, 1000]) {
      const rowsOfInputs = retailers(count, targets);
      const { seconds } = await measureLongCall(() => network(rowsOfInputs, 'B1'), 3);
      rows.push([
        `NETWORK, ${count.toLocaleString('en-US')} retailers${kind}`,
        duration(seconds),
        `${ratio(seconds / one)} a B1 solve`,
      ]);
    }
  }
  for (const count of [1000, 10_000]) {
    const items = itemsFrom('reorder', count);
    const free = await measureLongCall(() => SSCM.SOLVE_TABLE(items, 'R', null, 'stock_value'), 3);
    const budget = 0.95 * free.result.slice(1).reduce((sum, [value]) => sum + value, 0);
    const { seconds, result } = await measureLongCall(
      () => SSCM.PORTFOLIO(items, 'R', 'stock_value', budget, null, 'gap'),
      3,
    );
    if (!Number.isFinite(result[1]?.[0])) throw new Error(`PORTFOLIO failed: ${result.message}`);
    rows.push([
      `PORTFOLIO, ${count.toLocaleString('en-US')} items, 5% less stock`,
      duration(seconds),
      `${ratio(seconds / free.seconds)} SOLVE_TABLE`,
    ]);
  }
  printTable('Several retailers, and one limit', [['Work', 'Time', 'Against'], ...rows]);
}
