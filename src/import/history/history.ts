import { counted, type Period, type Series } from '../../demand/series';
import { InputError } from '../../model/errors';
import { listOf } from '../../model/text';
import { type Cell, shown } from '../cell';
import type { Timeline } from './dates/timeline';
import { itemKey, type ItemName, type Ledger } from './ledger';

export type Layout = 'long' | 'wide' | 'tall' | 'bare';

export interface ItemSales {
  /** null where any of a period's sales are unknown. */
  readonly series: Series;
  /** The same, with unknown sales taken as 0. */
  readonly known: readonly number[];
  /** Whether its cells turn blank before the table ends, in a table that writes its zeros. */
  readonly endsEarly: boolean;
  /** What was done to read this item. */
  readonly ownNotes: readonly string[];
  /** The same, and then the history's. */
  readonly notes: readonly string[];
}

const looseKey = (name: ItemName): string => itemKey(name).toLowerCase();

/** Sales by item and period. An item's series is laid out only when asked for, so memory follows the records. */
export class History {
  readonly period: Period;
  /** The periods, oldest first, such as "2025-03". */
  readonly labels: readonly (string | number)[];
  /** In the order in which they first appear. */
  readonly items: readonly ItemName[];
  /** Which cells were read as what, such as `dates in "Day" and quantities in "Qty"`. */
  readonly readAs: string;
  /** What was done to read the table as a whole. */
  readonly notes: readonly string[];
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
    this.readAs = ledger.readAs;
    this.notes = [...timeline.notes, ...ledger.notes];
    this.items = [...ledger.items.values()].map(({ name }) => name);
    this.writesZeros = layout !== 'long' && ledger.units.includes(0);
  }

  /**
   * The history's own name for an item, whatever its letter case. A history of one series needs no name, and one
   * that names no item serves any. Throws where there is no such item.
   */
  itemNamed(name: Cell | undefined): ItemName {
    if (!this.named || (!name && this.items.length === 1)) return this.items[0]!;
    if (!name) throw new InputError(`The history has ${this.items.length} items, so the row must name its item.`);
    if (typeof name === 'object') throw new InputError(`The item holds ${name.description}; it must be a name.`);
    const found = this.find(name);
    if (found === undefined) throw new InputError(`The history has no item ${shown(String(name))}.`);
    return found;
  }

  has(name: Cell): boolean {
    return typeof name !== 'object' && this.find(name) !== undefined;
  }

  salesOf(name?: ItemName): ItemSales {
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
    const returns = belowZero > 0 ? [`Returns exceed sales in ${counted(belowZero, this.period)}, taken as 0.`] : [];
    const measures = [...(item.measures ?? [])].map(shown);
    const mixed = measures.length > 1 ? [`Quantities in ${listOf(measures)} were summed as they stand.`] : [];
    return {
      series: unknown.size > 0 ? known.map((sum, place) => (unknown.has(place) ? null : sum)) : known,
      known,
      endsEarly: this.writesZeros && latest < sums.length - 1,
      ownNotes: [...mixed, ...returns],
      notes: [...mixed, ...returns, ...this.notes],
    };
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
