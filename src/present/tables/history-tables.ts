// Ranges in and a table out, for the functions that take a sales history.
import { type Replay, replayWithIssues, stockPath } from '../../demand/replay';
import { readNames } from '../../import/arguments';
import { fieldNamed } from '../../import/arguments/names';
import { limitCellsOut, rangeOf, type Table } from '../../import/cell';
import { SalesHistory } from '../../import/history/history';
import { readHistoryJob } from '../../import/history/read-history';
import { type PolicyRow, readPoliciesJob } from '../../import/items/policies';
import { attempt, invalid } from '../../model/errors';
import { note, withNotes } from '../../model/issues';
import { type Job, mapInSteps } from '../../model/job';
import { fitsJob, historyToFit, readBasis, readHalfLife } from '../../planning/fits';
import { alignedWith, fieldsOf, headerOf } from './results';

export const FIT_FIELDS = [
  'demand',
  'demand_std_dev',
  'demand_spread_below',
  'demand_spread_above',
  'demand_distribution',
  'periods',
  'pattern',
  'notes',
] as const;
const REPLAY_FIELDS = ['fill_rate', 'units_short', 'average_stock', 'orders', 'reorder_point_needed', 'notes'] as const;
const PATH_FIELDS = ['demand', 'ordered', 'received', 'stock', 'units_short'] as const;

export function* fitTable(range: unknown, period: unknown, halfLifeArgument: unknown, basis?: unknown): Job<Table> {
  const halfLife = readHalfLife(halfLifeArgument);
  const history = yield* historyToFit(range, { period });
  limitCellsOut(history.items.length + 1, FIT_FIELDS.length + 1);
  const fitOf = yield* fitsJob(history, readBasis(basis), halfLife);
  const rows = yield* mapInSteps(history.items, (item) => [item, ...fieldsOf(fitOf(item), FIT_FIELDS)]);
  return [headerOf(['item', ...FIT_FIELDS]), ...rows];
}

function replayRow({ period, issues: common }: SalesHistory, { sales, policy, issues: read }: PolicyRow): Replay {
  const { result, issues } = replayWithIssues(sales.known, period, policy);
  const unknown = sales.series.filter((units) => units === null).length;
  const gaps = unknown > 0 ? [note('unknown-as-zero', unknown, period)] : [];
  return withNotes({ result, issues: [...issues, ...gaps, ...read, ...sales.issues, ...common] });
}

export function* replayTable(range: unknown, policyArgument: unknown, period: unknown, outputs: unknown): Job<Table> {
  const names = readNames(outputs, fieldNamed('REPLAY', REPLAY_FIELDS)) ?? REPLAY_FIELDS;
  const policyRange = rangeOf(policyArgument);
  limitCellsOut(policyRange.length, names.length);
  const history = yield* readHistoryJob(range, { period });
  const { table, read } = yield* readPoliciesJob(policyRange, history);
  return yield* alignedWith(table, names, (index) =>
    fieldsOf(
      attempt(() => replayRow(history, read(index))),
      names,
    ),
  );
}

export function* stockPathTable(range: unknown, policyArgument: unknown, period: unknown): Job<Table> {
  const history = yield* readHistoryJob(range, { period });
  limitCellsOut(history.labels.length + 1, PATH_FIELDS.length + 1);
  const { table, read } = yield* readPoliciesJob(rangeOf(policyArgument), history);
  if (table.itemRows.length !== 1) throw invalid('one-policy-needed', table.itemRows.length);
  const { sales, policy } = read(0);
  const steps = stockPath(sales.known, history.period, policy);
  return [
    headerOf(['period', ...PATH_FIELDS]),
    ...steps.map((step, index) => [history.labels[index]!, ...PATH_FIELDS.map((name) => step[name])]),
  ];
}
