// Ranges in and a table out, for the functions that take a sales history.
import { type Replay, replayWithIssues, stockPath } from '../../demand/replay';
import { cellsOf, readNames } from '../../import/arguments';
import { fieldNamed } from '../../import/arguments/names';
import { limitCellsOut, MAX_CELLS_IN, rangeOf, type Table } from '../../import/cell';
import { chosenFor, readChoices, saysNone } from '../../import/history/choices';
import { SalesHistory } from '../../import/history/history';
import { RESULT_HEADINGS } from '../../import/history/layouts/wide';
import { readHistoryJob } from '../../import/history/read-history';
import { type PolicyRow, readPoliciesJob } from '../../import/items/policies';
import type { TableSpec } from '../../import/table/spec';
import { attempt, failed, invalid } from '../../model/errors';
import { note, withNotes } from '../../model/issues';
import { type Job, mapInSteps } from '../../model/job';
import { fitsJob, historyToFit, readBasis, readHalfLife } from '../../planning/fits';
import { periodHeadings, salesRows } from '../../planning/sales';
import { notesOf } from '../wording';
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

/** What stands for a period whose sales are unknown. */
const UNKNOWN = 'NA';

export const isByLocation = (spec: TableSpec): boolean =>
  chosenFor(spec, 'location') !== undefined && !saysNone(chosenFor(spec, 'location'));

/** The history as it was read, laid out so that it is read just so again. */
export function* salesAsTable(history: SalesHistory, byLocation: boolean): Job<(string | number)[][]> {
  const rows = yield* salesRows(history, byLocation);
  const periods = periodHeadings(history);
  const hasLocations = rows.some(({ location }) => location !== undefined);
  const body = yield* mapInSteps(rows, ({ item, location, sales }) => [
    item,
    ...(hasLocations ? [location!] : []),
    ...periods.map((_, index) => (failed(sales) ? null : sales.series[index]) ?? UNKNOWN),
    notesOf(failed(sales) ? sales.issues : [...sales.issues, ...history.issues]),
  ]);
  const { item, location, last: notes } = RESULT_HEADINGS;
  return [[item, ...(hasLocations ? [location] : []), ...periods, notes], ...body];
}

export function* salesTable(range: unknown, period: unknown, choices: unknown): Job<Table> {
  const spec = readChoices(cellsOf(choices));
  const history = yield* readHistoryJob(range, { period, spec });
  // It may be as large as any history that a function takes.
  limitCellsOut(history.items.length + 1, history.labels.length + 2, MAX_CELLS_IN);
  return yield* salesAsTable(history, isByLocation(spec));
}
