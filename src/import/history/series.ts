// Lays an item's sums out by period, nets its returns, and tells what is unknown from what is 0.
import { type Period, PERIODS_PER_YEAR, type Series } from '../../demand/series';
import { doubt, type Issue, note } from '../../model/issues';
import type { Timeline } from './dates/timeline';
import { type Account, type ItemName, Ledger } from './records/ledger';

/** A period is unknown once this share of it was out of stock. */
const OUT_OF_STOCK = 0.25;
/** Where opening zeros are less likely than this, at the item's later pace, it was not yet on sale. */
const IMPLAUSIBLE = 1e-3;

export interface Sales {
  /** The history's own name for the item. */
  readonly name: ItemName;
  /** null where a period's sales are unknown. */
  readonly series: Series;
  /** The same, with what was recorded in place of each null. */
  readonly known: readonly number[];
  /** Whether its cells turn blank before the table ends, in a table that writes its zeros. */
  readonly endsEarly: boolean;
  /** What was done to read this item. */
  readonly issues: readonly Issue[];
}

export interface PeriodSums {
  readonly sold: number[];
  readonly returned: number[];
  /** The periods with a missing figure, and those that were out of stock. */
  readonly missing: Set<number>;
  readonly outOfStock: number[];
  /** The last period with any record, or −1. */
  readonly latest: number;
}

/** `factorOf` converts an account's unit of measure. */
export function sumByPeriod(
  ledger: Ledger,
  timeline: Timeline,
  accounts: readonly Account[],
  factorOf: (account: Account) => number = () => 1,
): PeriodSums {
  const { sums } = ledger;
  const zeros = (): number[] => new Array<number>(timeline.labels.length).fill(0);
  const [sold, returned] = [zeros(), zeros()];
  const [entries, out] = ledger.tracksStockouts ? [zeros(), zeros()] : [];
  const { plus: pluses, minus: minuses, missing: gaps } = sums.fields;
  const missing = new Set<number>();
  let latest = -1;
  for (const account of accounts) {
    const factor = factorOf(account);
    const [ofPlus, ofMinus] = account.group.weights;
    for (let entry = sums.last[account.id]!; entry >= 0; entry = sums.previous[entry]!) {
      const places = timeline.places[sums.mark[entry]!]!;
      const plus = (factor * ofPlus * (pluses?.[entry] ?? 0)) / places.length;
      const minus = (factor * ofMinus * (minuses?.[entry] ?? 0)) / places.length;
      for (const place of places) {
        latest = Math.max(latest, place);
        if (place < 0 || place >= sold.length) continue;
        sold[place]! += Math.max(0, plus) + Math.max(0, minus);
        returned[place]! -= Math.min(0, plus) + Math.min(0, minus);
        if (gaps?.[entry]) missing.add(place);
        if (entries && out)
          [entries[place], out[place]] = [entries[place]! + 1, out[place]! + stockoutShare(ledger, timeline, entry)];
      }
    }
  }
  const outOfStock =
    out?.flatMap((share, place) => (share > 0 && share >= OUT_OF_STOCK * entries![place]! ? place : [])) ?? [];
  return { sold, returned, missing, outOfStock, latest };
}

function stockoutShare({ sums }: Ledger, { daysPerDate }: Timeline, entry: number): number {
  return Math.min(1, sums.get('daysOut', entry) / daysPerDate);
}

/** A return beyond its period's sales takes back the latest sale that is large enough, or else the sales before it. Returns what finds none. */
function netReturns({ sold, returned }: PeriodSums, asWritten: boolean): number {
  let unmatched = 0;
  returned.forEach((units, period) => {
    if (units === 0) return;
    const first = asWritten ? period : 0;
    let from = period;
    while (from >= first && sold[from]! < units * (1 - 1e-12)) from--;
    for (let at = from < first ? period : from; at >= first && units > 0; at--) {
      const taken = Math.min(units, sold[at]!);
      // Sales and returns that cancel may leave a speck of rounding, which is no sale.
      sold[at] = sold[at]! - taken > 1e-12 * taken ? sold[at]! - taken : 0;
      units = units - taken > 1e-12 * taken ? units - taken : 0;
    }
    unmatched += units;
  });
  return unmatched;
}

/** How many of the first periods passed before the item was on sale. A slow or a seasonal item keeps its zeros. */
function periodsBeforeLaunch(sold: readonly number[], period: Period): number {
  const first = sold.findIndex((units) => units > 0);
  if (first < Math.max(3, PERIODS_PER_YEAR[period] / 12)) return 0;
  let [sales, total, silence, longest] = [0, 0, 0, 0];
  for (const units of sold.slice(first)) {
    silence = units > 0 ? 0 : silence + 1;
    [sales, total, longest] = [sales + Number(units > 0), total + units, Math.max(longest, silence)];
  }
  const hasPace = sales > 2 || (sales === 2 && longest === 0 && total >= 20);
  return hasPace && first > 2 * longest && (1 - sales / (sold.length - first + 1)) ** first < IMPLAUSIBLE ? first : 0;
}

/** With `asWritten`, a 0 is a 0 wherever it stands, and a return touches no other period. */
export function salesFrom(
  sums: PeriodSums,
  period: Period,
  asWritten: boolean,
): Pick<Sales, 'series' | 'known' | 'issues'> {
  const { sold: known, missing, outOfStock } = sums;
  const issues: Issue[] = [];
  const unmatched = netReturns(sums, asWritten);
  if (unmatched > 0) issues.push(doubt('returns-unmatched', unmatched));
  if (outOfStock.length > 0) issues.push(note('out-of-stock', outOfStock.length, period));
  const launch = asWritten ? 0 : periodsBeforeLaunch(known, period);
  if (launch > 0) issues.push(note('new-item', launch, period));
  const unknown = outOfStock.length > 0 ? new Set([...missing, ...outOfStock]) : missing;
  const series =
    launch + unknown.size > 0
      ? known.map((units, place) => (place < launch || unknown.has(place) ? null : units))
      : known;
  return { series, known, issues };
}
