import type { Period, Series } from '../../demand/series';
import { invalid } from '../../model/errors';
import { doubt, type Issue } from '../../model/issues';
import { labelOf } from '../../model/text';
import type { Cell } from '../cell';
import type { TableSpec } from '../table/spec';
import type { Timeline } from './dates/timeline';
import { itemKey, type ItemName, type Ledger } from './ledger';

export type Layout = 'long' | 'wide' | 'tall' | 'bare';

export interface Sales {
  /** The history's own name for the item. */
  readonly name: ItemName;
  /** null where any of a period's sales are unknown. */
  readonly series: Series;
  /** The same, with unknown sales taken as 0. */
  readonly known: readonly number[];
  /** Whether its cells turn blank before the table ends, in a table that writes its zeros. */
  readonly endsEarly: boolean;
  /** What was done to read this item. */
  readonly issues: readonly Issue[];
}

const looseKey = (name: ItemName): string => itemKey(name).toLowerCase();

/** Sales by item and period. An item's series is laid out only when asked for, so memory follows the records. */
export class SalesHistory {
  readonly period: Period;
  /** The periods, oldest first, such as "2025-03". */
  readonly labels: readonly (string | number)[];
  /** In the order in which they first appear. */
  readonly items: readonly ItemName[];
  /** The first day of the first period, counted from 1970; undefined where the periods have no dates. */
  readonly start: number | undefined;
  /** Which columns were read as what. */
  readonly spec: TableSpec;
  /** What was done to read the table as a whole. */
  readonly issues: readonly Issue[];
  private readonly writesZeros: boolean;
  private byLooseKey?: Map<string, ItemName | undefined>;

  /** A history that is not `named` holds one series, and does not say of which item. */
  constructor(
    readonly layout: Layout,
    readonly named: boolean,
    private readonly ledger: Ledger,
    private readonly timeline: Timeline,
  ) {
    this.period = timeline.period;
    this.labels = timeline.labels;
    this.start = timeline.start;
    this.spec = ledger.spec;
    this.issues = [...timeline.issues, ...ledger.issues];
    this.items = [...ledger.items.values()].map(({ name }) => name);
    this.writesZeros = layout !== 'long' && ledger.units.includes(0);
  }

  /**
   * The history's own name for an item, whatever its letter case. A history of one series needs no name, and one
   * that names no item serves any. Throws where there is no such item.
   */
  itemNamed(name: Cell | undefined): ItemName {
    if (!this.named || (!name && this.items.length === 1)) return this.items[0]!;
    if (!name) throw invalid('row-names-no-item', this.items.length);
    if (typeof name === 'object') throw invalid('item-unreadable', name);
    const found = this.find(name);
    if (found === undefined) throw invalid('no-such-item', String(name));
    return found;
  }

  has(name: Cell): boolean {
    return typeof name !== 'object' && this.find(name) !== undefined;
  }

  salesOf(name?: Cell): Sales {
    const { markOf, units, previous, items, scale } = this.ledger;
    const item = items.get(itemKey(this.itemNamed(name)))!;
    const sums = this.labels.map(() => 0);
    const unknown = new Set<number>();
    let latest = -1;
    for (let record = item.last; record >= 0; record = previous[record]!) {
      const place = this.timeline.places[markOf[record]!]!;
      latest = Math.max(latest, place);
      if (place < 0 || place >= sums.length) continue;
      if (Number.isNaN(units[record])) unknown.add(place);
      else sums[place]! += scale * units[record]!;
    }
    const belowZero = sums.filter((sum) => sum < -1e-9).length;
    // Sales and returns that cancel may leave a speck of rounding, which is no sale.
    const known = sums.map((sum) => (sum > 1e-12 ? sum : 0));
    const returns = belowZero > 0 ? [doubt('returns-exceed-sales', belowZero, this.period)] : [];
    const measures = [...(item.measures ?? [])];
    const mixed = measures.length > 1 ? [doubt('mixed-measures', measures)] : [];
    return {
      name: item.name,
      series: unknown.size > 0 ? known.map((sum, place) => (unknown.has(place) ? null : sum)) : known,
      known,
      endsEarly: this.writesZeros && latest < sums.length - 1,
      issues: [...mixed, ...returns],
    };
  }

  /** The name of a period after the last, where the periods are only numbered: 0 is the next. */
  labelAfter(ahead: number): string {
    const last = /-?\d+$/.exec(String(this.labels[this.labels.length - 1]));
    return `${labelOf(this.period)} ${Math.max(0, Number(last?.[0] ?? this.labels.length)) + 1 + ahead}`;
  }

  /** Which periods have a figure of an item's, be it 0, and not just a blank. */
  recordedOf(name?: Cell): boolean[] {
    const { markOf, previous, items } = this.ledger;
    const recorded = this.labels.map(() => false);
    for (let record = items.get(itemKey(this.itemNamed(name)))!.last; record >= 0; record = previous[record]!) {
      const place = this.timeline.places[markOf[record]!]!;
      if (place >= 0 && place < recorded.length) recorded[place] = true;
    }
    return recorded;
  }

  private find(name: ItemName): ItemName | undefined {
    const exact = this.ledger.items.get(itemKey(name));
    if (exact) return exact.name;
    if (!this.byLooseKey) {
      this.byLooseKey = new Map();
      for (const item of this.items)
        this.byLooseKey.set(looseKey(item), this.byLooseKey.has(looseKey(item)) ? undefined : item);
    }
    return this.byLooseKey.get(looseKey(name));
  }
}
