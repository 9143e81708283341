import { clamp } from '../../model/numbers';
import type { Series } from '../series';
import type { Scale } from './scale';
import type { Track } from './track';

/** Where the sales of a list are kept. An unknown period is NaN in `units`. */
export interface Ledger {
  readonly units: Track;
  readonly totals: Track;
  readonly squares: Track;
}

/** One item's sales, as running totals. A reading that takes a `now` sees only the periods before it. */
export class ItemSales {
  /** The period of the first sale; the number of periods if there is none. */
  readonly firstSale: number;
  /** The period from which the item counts as on sale. */
  start: number;

  constructor(
    series: Series,
    readonly item: number,
    private readonly ledger: Ledger,
    private readonly scale: Scale,
  ) {
    const { units, totals, squares } = ledger;
    let first = series.length;
    for (let time = 0; time < series.length; time++) {
      // The average so far stands in for an unknown period, so that it makes no dip in the season.
      const sold = series[time] ?? (time > first ? this.mean(Math.max(first, time - scale.window), time) : 0);
      if (sold > 0 && time < first) first = time;
      units.set(item, time, series[time] ?? NaN);
      totals.set(item, time + 1, totals.get(item, time) + sold);
      squares.set(item, time + 1, squares.get(item, time) + sold * sold);
    }
    this.firstSale = this.start = first;
  }

  /** NaN where they are unknown. */
  unitsIn(time: number): number {
    return this.ledger.units.get(this.item, time);
  }

  total(from: number, to: number): number {
    const { totals } = this.ledger;
    return totals.get(this.item, to) - totals.get(this.item, from);
  }

  mean(from: number, to: number): number {
    return this.total(from, to) / (to - from);
  }

  /** The average of the periods within `reach` of one. */
  around(time: number, reach: number, now: number): number {
    return this.mean(Math.max(this.start, time - reach), Math.min(now, time + reach + 1));
  }

  hasYear(now: number): boolean {
    return now - this.start >= this.scale.window && this.firstSale < now;
  }

  /** The start of the whole year that lies most evenly around a period. */
  yearAround(time: number, now: number): number {
    const { window } = this.scale;
    return Math.max(this.start, Math.min(now - window, time - (window >> 1)));
  }

  /** The squared coefficient of variation in the year around a period. */
  unevenness(time: number, now: number): number {
    const { window } = this.scale;
    const from = this.yearAround(time, now);
    const { squares } = this.ledger;
    const sum = squares.get(this.item, from + window) - squares.get(this.item, from);
    const total = this.total(from, from + window);
    return Math.max(0, (sum * window) / (total * total) - 1);
  }

  /**
   * What a period would have sold with no season: the average of the year around it. Near the history's ends that year
   * lies off centre, and is moved along by the growth from one year to the next.
   */
  baseline(time: number, now: number): number {
    const { window, perYear } = this.scale;
    const from = this.yearAround(time, now);
    const mean = this.mean(from, from + window);
    const span = Math.min(now - this.start - window, window >> 1);
    if (span === 0) return mean;
    const early = clamp(from - (span >> 1), this.start, now - window - span);
    const gain = this.total(early + window, early + window + span) - this.total(early, early + span);
    const growth = gain / window / (span + perYear / 12);
    return clamp(mean + growth * (time - from - (window - 1) / 2), mean / 2, 2 * mean);
  }
}

/**
 * An item that first sells late may be new, or only slow. It is taken to have been on sale for as long before that
 * as the list's items had so far waited between sales, even where the reader has taken those periods as unknown.
 */
export function dateLaunches(list: readonly ItemSales[], periods: number): void {
  const [onSale, sold] = [new Float64Array(periods + 1), new Float64Array(periods + 1)];
  const latest = list.reduce((last, { firstSale }) => Math.max(last, firstSale < periods ? firstSale : 0), 0);
  for (let time = 0; time < latest; time++) {
    [onSale[time + 1], sold[time + 1]] = [onSale[time]!, sold[time]!];
    for (const sales of list) {
      if (sales.firstSale >= time) continue;
      if (sales.unitsIn(time) >= 0) onSale[time + 1]!++;
      if (sales.unitsIn(time) > 0) sold[time + 1]!++;
    }
  }
  for (const sales of list) {
    const first = sales.firstSale;
    if (sold[first]) sales.start = Math.max(0, first - Math.round(onSale[first]! / sold[first] - 1));
  }
}
