// A table of policies to replay: a planner's own, or SSCM's plans beside the items that they were made for.
import type { Job } from '../model/job';
import type { StockPolicy } from '../demand/replay';
import { attempt, InputError, type PlanningError } from '../model/errors';
import { listOf } from '../model/text';
import { type Cell, cellOf, type Range } from '../import/cell';
import { inputDoubts } from '../import/doubts';
import { itemTableJob } from './item-table';
import { labelIn, namingOf } from '../import/labels/label';
import { keyOf } from '../import/labels/spelling';
import { holdsAmount } from '../import/numbers';
import type { History } from '../import/history/history';
import { type ItemName, STEPS_BETWEEN_PAUSES } from '../import/history/ledger';
import { decisionColumns, DecisionReader } from '../import/items/policy';
import { TITLE_ROWS } from '../import/table/grid';

const TIMING_AND_TARGET = ['fixed_delay', 'review_period', 'min_fill_rate', 'days_per_year'] as const;
const NEEDED = ['Order quantity', 'Reorder point', 'Lead time (days)'];

export interface PolicyRow {
  readonly item: ItemName;
  readonly policy: StockPolicy;
  readonly notes: readonly string[];
}

export interface PolicyTable {
  readonly headerRow: number;
  /** The rows that hold a policy: not the units, the totals or the empty ones. */
  readonly rows: readonly number[];
  readonly read: (row: number) => PolicyRow | PlanningError;
}

const isHeaded = (cell: Cell, name: string): boolean => typeof cell === 'string' && keyOf(cell) === keyOf(name);
const isLeadTime = (cell: Cell): boolean => {
  const label = labelIn(cell);
  return label !== undefined && namingOf(label, true)?.input.name === 'fixed_delay';
};

function findHeader(range: Range): number {
  const lacking = range.slice(0, TITLE_ROWS).map((row) => {
    const header = row.map(cellOf);
    const found = [
      decisionColumns('order_quantity', header, 'exact').length > 0,
      decisionColumns('reorder_point', header, 'exact').length > 0,
      header.some(isLeadTime),
    ];
    return NEEDED.filter((_, index) => !found[index]);
  });
  const fewest = lacking.reduce((best, names) => (names.length < best.length ? names : best), NEEDED);
  if (fewest.length > 0)
    throw new InputError(`The policies need a header row with ${listOf(fewest.map((name) => `"${name}"`))}.`);
  return lacking.indexOf(fewest);
}

/** SSCM heads a plan's lead time with no unit, and gives it in years. A planner's own bare "Lead time" stays refused. */
function planLeadTime(header: readonly Cell[], body: Range): number {
  const column = header.map((cell) => isHeaded(cell, 'lead_time')).lastIndexOf(true);
  const values = body.map((row) => Number(row[column])).filter((value) => value > 0);
  const isCalculated =
    header.some((cell) => isHeaded(cell, 'total_cost')) || values.some((value) => String(value).length > 6);
  return isCalculated && values.every((value) => value < 1) ? column : -1;
}

/** The header as the reader of item tables should see it, without the results that would pass for inputs. */
function withoutResults(header: readonly Cell[], body: Range): { header: Cell[]; notes: string[] } {
  const inYears = planLeadTime(header, body);
  const holdsLeadTimes = (cell: Cell, index: number): boolean =>
    isLeadTime(cell) && body.some((row) => holdsAmount(cellOf(row[index])));
  const statesUnit = header.some((cell, index) => !isHeaded(cell, 'lead_time') && holdsLeadTimes(cell, index));
  const seen = header.map((cell, index) => {
    if (index === inYears) return 'fixed_delay';
    const isOutranked = inYears >= 0 ? holdsLeadTimes(cell, index) : statesUnit && isHeaded(cell, 'lead_time');
    return isOutranked || isHeaded(cell, 'fill_rate') ? 0 : cell;
  });
  const isPlan = header.some((cell) => isHeaded(cell, 'total_cost'));
  const notes = inYears >= 0 ? ['Lead time is read in years, as SSCM gives it.'] : [];
  if (header.some((cell) => isHeaded(cell, 'fill_rate')))
    notes.push('"Fill rate" is ignored; a target is headed "Min fill rate".');
  return { header: seen, notes: isPlan ? [] : notes };
}

/** The column that is headed as the item's, unless another column of text names more of the history's items. */
function nameColumn(
  history: History,
  body: Range,
  candidates: readonly number[],
  headed: number | undefined,
): number | undefined {
  const merit = (column: number): number => {
    const names = body.map((row) => cellOf(row[column]));
    const known = names.filter(
      (name) => name !== 0 && (typeof name === 'string' || column === (headed ?? 0)) && history.has(name),
    );
    return known.length + (column === headed ? 0.5 : 0);
  };
  const merits = candidates.map(merit);
  const best = merits.reduce((most, each) => Math.max(most, each), 0);
  return best > 0 ? candidates[merits.indexOf(best)] : undefined;
}

export function* readPoliciesJob(range: Range, history: History): Job<PolicyTable> {
  const headerRow = findHeader(range);
  const body = range.slice(headerRow + 1);
  const sample = body.slice(0, STEPS_BETWEEN_PAUSES);
  const { header, notes: headerNotes } = withoutResults(range[headerRow]!.map(cellOf), sample);
  const seen = [...range.slice(0, headerRow).map(() => []), header, ...body];
  const table = yield* itemTableJob(seen, 'R', { only: TIMING_AND_TARGET, tolerant: true });
  const { itemRows, itemColumn, columns, unread, numbers } = table.survey;
  const refused = unread.filter(({ why }) => why === 'refused').map(({ message }) => message);
  if (refused.length > 0) throw new InputError(refused.join(' '));
  if (!columns.some(({ input }) => input.name === 'fixed_delay'))
    throw new InputError('The policies need a column of lead times, such as "Lead time (days)".');

  const decisions = new DecisionReader(range, headerRow, 'exact', numbers);
  for (const row of itemRows) {
    decisions.learnFrom(row);
    if (row % STEPS_BETWEEN_PAUSES === 0) yield;
  }
  const taken = [...columns, ...Object.values(decisions.columns).flat()].map(({ index }) => index);
  const free = header.flatMap((_, index) => (taken.includes(index) ? [] : index));
  const names = nameColumn(history, sample, free, itemColumn);
  if (names === undefined && history.items.length > 1)
    throw new InputError(
      `The history has ${history.items.length} items, so the policies need a column "Item" that names theirs.`,
    );

  const read = (row: number): PolicyRow => {
    const item = history.itemNamed(names === undefined ? undefined : cellOf(range[row]![names]));
    const { values, remarks } = table.valuesIn(row);
    const faults = remarks.filter(({ severity }) => severity !== 'note').map(({ message }) => message);
    if (faults.length > 0) throw new InputError(faults.join(' '));
    const { fixed_delay: lead_time = 0, review_period, min_fill_rate } = values;
    const policy = { ...decisions.read(row), lead_time, review_period, min_fill_rate };
    const doubts = inputDoubts(values).map(({ message }) => message);
    return { item, policy, notes: [...doubts, ...remarks.map(({ message }) => message), ...headerNotes] };
  };
  return { headerRow, rows: itemRows, read: (row) => attempt(() => read(row)) };
}
