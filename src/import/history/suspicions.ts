// Undoes running totals, and tests the sums for misreadings that no heading gives away.
import { doubt, type Issue } from '../../model/issues';
import type { Headed } from '../figures';
import type { Timeline } from './dates/timeline';
import type { HistoryColumn } from './layouts/columns';
import { groupedBy } from './names';
import { type Account, Ledger, type LedgerItem } from './records/ledger';
import { sumByPeriod } from './series';

const ENOUGH_ITEMS = 8;
const ENOUGH_PERIODS = 6;

/** The known entries of some accounts, by date from the oldest. */
function byDate({ sums }: Ledger, { moments }: Timeline, accounts: readonly Account[]): number[][] {
  const entries = accounts.flatMap(({ id }) => sums.entriesOf(id)).filter((entry) => !sums.get('missing', entry));
  entries.sort((a, b) => moments[sums.mark[a]!]! - moments[sums.mark[b]!]!);
  return [...groupedBy(entries, (entry) => sums.mark[entry]).values()];
}

/** Turns running totals into each period's own sales. A fall starts a new year. */
export function undoRunningTotals(ledger: Ledger, timeline: Timeline): void {
  const { sums } = ledger;
  for (const item of ledger.items.values()) {
    // "900" and "1,200" are of one run, although only the second depends on the decimal mark.
    for (const accounts of groupedBy(ledger.accountsOf(item), ({ group }) => group).values()) {
      const dates = byDate(ledger, timeline, accounts);
      const totals = dates.map((entries) => entries.reduce((sum, entry) => sum + sums.get('plus', entry), 0));
      const steps = totals.map((total, at) => (at > 0 && total >= totals[at - 1]! ? total - totals[at - 1]! : total));
      dates.forEach((entries, at) => entries.forEach((entry, rank) => sums.set('plus', entry, rank ? 0 : steps[at]!)));
      // The first may hold earlier periods too.
      if (steps.length > 1 && steps[0]! > 1.5 * Math.max(...steps.slice(1))) sums.set('missing', dates[0]![0]!, 1);
    }
  }
}

/** Every item only rises, by steps of about its first figure. */
function looksRunning(rows: readonly (readonly number[])[]): boolean {
  return rows.every((row) => {
    const step = (row[row.length - 1]! - row[0]!) / (row.length - 1);
    return (
      row.length >= ENOUGH_PERIODS &&
      step > 0 &&
      row[0]! <= 2 * step &&
      row.every((units, at) => at === 0 || units >= row[at - 1]!)
    );
  });
}

/** The items that are, period by period, the sum of the two or more after them, or of all before them. */
function sumsAmong(rows: readonly (readonly number[])[]): number[] {
  const totals = rows.map((row) => row.reduce((sum, units) => sum + units, 0));
  const adds = (index: number, from: number, to: number): boolean =>
    rows[index]!.filter((units) => units > 0).length > 2 &&
    rows[index]!.every(
      (units, at) => Math.abs(units - rows.slice(from, to).reduce((sum, row) => sum + row[at]!, 0)) <= 1e-9 * units,
    );
  const heads = totals.flatMap((total, index) => {
    let [end, sum] = [index + 1, 0];
    while (end < totals.length && sum < total * (1 - 1e-9)) sum += totals[end++]!;
    return end > index + 2 && sum <= total * (1 + 1e-9) && adds(index, index + 1, end) ? [[index, end] as const] : [];
  });
  const last = rows.length - 1;
  if (heads.length > 1 || heads.some(([index, end]) => end > index + 3)) return heads.map(([index]) => index);
  return last > 2 && adds(last, 0, last) ? [last] : [];
}

/** Beyond this many items, a table is an export, and has no sums among its items. */
const MOST_COMPARED = 2000;

/** `item` and `quantity` are the columns that were only guessed. */
export function suspicionsOf(
  ledger: Ledger,
  timeline: Timeline,
  item: HistoryColumn | undefined,
  quantity: Headed | undefined,
): Issue[] {
  const items = [...ledger.items.values()];
  const issues: Issue[] = [];
  const isOneOff = ({ accounts }: LedgerItem): boolean =>
    accounts.length === 1 && ledger.sums.previous[ledger.sums.last[accounts[0]!.id]!] === -1;
  if (item && item.item < 2 && items.length >= ENOUGH_ITEMS && timeline.labels.length > 2 && items.every(isOneOff))
    issues.push(doubt('items-look-like-documents', item));
  if (items.length > MOST_COMPARED || items.length < 2 || timeline.labels.length * items.length > 200_000)
    return issues;
  const rows = items.map((each) => sumByPeriod(ledger, timeline, ledger.accountsOf(each)).sold);
  if (quantity && looksRunning(rows)) issues.push(doubt('looks-running', quantity));
  const sums = sumsAmong(rows).map((index) => String(items[index]!.name));
  return sums.length > 0 ? [...issues, doubt('items-are-sums', sums, item)] : issues;
}
