// The last periods of a history, which may be still to come, or only partly over.
import { doubt, type Issue, note, type WithIssues } from '../../model/issues';
import type { Job } from '../../model/job';
import type { TableSpec } from '../table/spec';
import type { Timeline } from './dates/timeline';
import { Ledger, type LedgerItem } from './records/ledger';
import { type PeriodSums, sumByPeriod } from './series';

/** Fewer units in a period, or fewer periods, can fall this far by chance. */
const [ENOUGH_UNITS, ENOUGH_PERIODS] = [30, 4];
/** The last period has collapsed where its total is below the first share of the lowest before it, and nearly all items are below the second of their own mean. */
const [OF_LOWEST, OF_MEAN, NEARLY_ALL] = [0.5, 0.6, 0.85];
const RECENT = 6;
/** A shop may close for some days. */
const LONGEST_CLOSURE = 14;

function hasCollapsed(rows: readonly (readonly number[])[], totals: readonly number[]): boolean {
  const last = totals.length - 1;
  const lowest = Math.min(...totals.slice(1, last));
  if (last < ENOUGH_PERIODS || lowest < ENOUGH_UNITS || totals[last]! >= OF_LOWEST * lowest) return false;
  const recent = (row: readonly number[]): number[] => row.slice(Math.max(0, last - RECENT), last);
  const regular = rows.filter((row) => recent(row).every((units) => units > 0));
  const fallen = regular.filter(
    (row) => row[last]! * recent(row).length < OF_MEAN * recent(row).reduce((sum, units) => sum + units),
  );
  return regular.length > 1 && fallen.length >= NEARLY_ALL * regular.length;
}

/** How many periods to keep, and why not more. */
export function* wholePeriods(
  ledger: Ledger,
  timeline: Timeline,
  chosen: TableSpec['lastPeriod'],
): Job<WithIssues<number>> {
  const { labels, period } = timeline;
  if (chosen === 'keep') return { result: labels.length, issues: [] };
  const totals = labels.map(() => 0);
  const items = [...ledger.items.values()];
  const soldBy = (item: LedgerItem): PeriodSums => sumByPeriod(ledger, timeline, ledger.accountsOf(item));
  let [recorded, lastMissing] = [0, -1];
  for (const [index, item] of items.entries()) {
    const { sold, latest, missing } = soldBy(item);
    sold.forEach((units, place) => (totals[place]! += units));
    [recorded, lastMissing] = [Math.max(recorded, latest + 1), Math.max(lastMissing, ...missing)];
    if (index % 64 === 0) yield;
  }

  const issues: Issue[] = [];
  let end = labels.length;
  while (end > lastMissing + 1 && totals[end - 1] === 0) end--;
  // Excel may pass a blank as 0, so zeros can be periods to come too: where several items all stop at once.
  const before = totals.slice(0, end);
  const isSteady = end > 1 && before.every((total) => total > 0);
  const isAbrupt =
    items.length > 1 &&
    end >= 3 &&
    before.slice(-RECENT).every((total) => total >= ENOUGH_UNITS) &&
    (period === 'day' ? labels.length - end > LONGEST_CLOSURE : isSteady);
  const isBlankEnd = recorded < labels.length && recorded > 1 && (items.length > 1 || isSteady || ledger.writesZeros);
  const kept = isAbrupt ? end : isBlankEnd ? recorded : labels.length;
  if (kept < labels.length)
    issues.push((kept >= recorded ? note : doubt)('periods-to-come', labels.length - kept, period, labels[kept]!));

  const lastLabel = labels[kept - 1]!;
  if (chosen === 'drop' && kept > 1)
    return { result: kept - 1, issues: [...issues, note('partial-periods', period, [String(lastLabel)])] };
  const own = totals.slice(0, kept);
  const isLow =
    period !== 'day' && lastMissing < kept - 1 && own[kept - 1]! < OF_LOWEST * Math.min(...own.slice(1, -1));
  if (
    !isLow ||
    !hasCollapsed(
      items.map((item) => soldBy(item).sold),
      own,
    )
  )
    return { result: kept, issues };
  return { result: kept - 1, issues: [...issues, doubt('last-period-collapses', period, lastLabel)] };
}
