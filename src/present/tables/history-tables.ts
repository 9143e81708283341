// Ranges in and a table out, for the functions that take a sales history.
import { type Job, mapInSteps } from '../../model/job';
import { replay, type Replay, stockPath, unknownTakenAsZero } from '../../demand/replay';
import { attempt, failed, InputError, type PlanningError } from '../../model/errors';
import { withNotes } from '../../model/notes';
import { listOf } from '../../model/text';
import { readNames } from '../../import/arguments';
import { type Cell, limitCellsOut, rangeOf, shown, type Table } from '../../import/cell';
import { fitHistoryJob, fitItem } from '../../planning/fits';
import type { History } from '../../import/history/history';
import { type PolicyRow, readPoliciesJob } from '../../planning/policies';
import { readHistoryJob } from '../../import/history/read-history';
import { keyOf } from '../../import/labels/spelling';
import { fieldsOf, headerOf } from './results';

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

export function* fitTable(range: unknown, period: unknown, halfLifeArgument: unknown): Job<Table> {
  const { history, halfLife } = yield* fitHistoryJob(range, { period, halfLife: halfLifeArgument });
  limitCellsOut(history.items.length + 1, FIT_FIELDS.length + 1);
  const rows = yield* mapInSteps(history.items, (item) => [
    item,
    ...fieldsOf(fitItem(history, item, halfLife), FIT_FIELDS),
  ]);
  return [headerOf(['item', ...FIT_FIELDS]), ...rows];
}

function replayFieldNamed(cell: Cell): keyof Replay {
  const name = REPLAY_FIELDS.find((field) => typeof cell === 'string' && keyOf(field) === keyOf(cell));
  if (!name) throw new InputError(`${shown(cell)} is not an output of REPLAY; use ${listOf(REPLAY_FIELDS, 'or')}.`);
  return name;
}

function replayRow(history: History, row: PolicyRow | PlanningError): Replay | PlanningError {
  if (failed(row)) return row;
  const { series, known, notes } = history.salesOf(row.item);
  const result = attempt(() => replay(known, history.period, row.policy));
  if (failed(result)) return result;
  const unknown = series.filter((units) => units === null).length;
  const gaps = unknown > 0 ? [unknownTakenAsZero(unknown, history.period)] : [];
  return { ...result, notes: withNotes(result.notes, [...gaps, ...row.notes, ...notes]) };
}

export function* replayTable(range: unknown, policyArgument: unknown, period: unknown, outputs: unknown): Job<Table> {
  const names = readNames(outputs, replayFieldNamed) ?? REPLAY_FIELDS;
  const policyRange = rangeOf(policyArgument);
  limitCellsOut(policyRange.length, names.length);
  const history = yield* readHistoryJob(range, { period });
  const policies = yield* readPoliciesJob(policyRange, history);
  const table: Table = policyRange.map((_, row) =>
    row === policies.headerRow ? headerOf(names) : names.map(() => ''),
  );
  for (const row of policies.rows) {
    table[row] = fieldsOf(replayRow(history, policies.read(row)), names);
    yield;
  }
  return table;
}

export function* stockPathTable(range: unknown, policyArgument: unknown, period: unknown): Job<Table> {
  const history = yield* readHistoryJob(range, { period });
  limitCellsOut(history.labels.length + 1, PATH_FIELDS.length + 1);
  const { rows, read } = yield* readPoliciesJob(rangeOf(policyArgument), history);
  if (rows.length !== 1)
    throw new InputError(`STOCK_PATH takes one policy, a header and one row, but there are ${rows.length} rows.`);
  const row = read(rows[0]!);
  if (failed(row)) throw row;
  const steps = stockPath(history.salesOf(row.item).known, history.period, row.policy);
  return [
    headerOf(['period', ...PATH_FIELDS]),
    ...steps.map((step, index) => [history.labels[index]!, ...PATH_FIELDS.map((name) => step[name])]),
  ];
}
