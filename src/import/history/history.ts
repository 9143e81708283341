import type { Period } from '../../demand/series';
import { invalid } from '../../model/errors';
import { doubt, type Issue, note, ofSeverity } from '../../model/issues';
import { labelOf } from '../../model/text';
import type { Cell } from '../cell';
import type { Headed } from '../figures';
import type { TableSpec } from '../table/spec';
import type { Timeline } from './dates/timeline';
import { bareCode, caseless, groupedBy } from './names';
import { type Account, counts, itemKey, type ItemName, Ledger, type LedgerItem } from './records/ledger';
import { measureNamed } from './records/quantities';
import { type Sales, salesFrom, sumByPeriod } from './series';

/** `long` has a row for each sale, `wide` a row for each item, `tall` a row for each period, and `bare` only figures. */
export type Layout = 'long' | 'wide' | 'tall' | 'bare';

/** Which of an item's sales a list means. */
export interface Lookup {
  readonly name?: Cell;
  readonly location?: string;
  /** Whether the list has the code in another spelling too, and so tells the spellings apart. */
  readonly exact?: boolean;
}

export interface HistoryFacts {
  readonly layout: Layout;
  /** A history that is not named holds one series, and does not say of which item. */
  readonly named: boolean;
  /** Whether its zeros stand as they are, since it has been read before or is no record of sales. */
  readonly asWritten: boolean;
  readonly factors: TableSpec['factors'];
  /** Where it is split as a list wants it: each series by its new name. */
  readonly parts?: ReadonlyMap<ItemName, Lookup>;
}

/** Sales by item and period. An item's series is laid out only when asked for. */
export class SalesHistory {
  readonly layout: Layout;
  readonly named: boolean;
  readonly period: Period;
  /** The periods, oldest first, such as "2025-03". */
  readonly labels: readonly (string | number)[];
  /** The first day of the first period, counted from 1970; undefined where the periods have no dates. */
  readonly start: number | undefined;
  /** In the order in which they first appear. Spellings that differ only in letter case are one item. */
  readonly items: readonly ItemName[];
  /** Which columns were read as what. */
  readonly spec: TableSpec;
  /** What was done to read the table as a whole. */
  readonly issues: readonly Issue[];
  /** The column of locations, if there is one. */
  readonly location: Headed | undefined;
  private readonly byCase: Map<string, LedgerItem[]>;
  private readonly byCode: Map<string, LedgerItem[][]>;
  private readonly factors: Map<string, number>;

  constructor(
    private readonly facts: HistoryFacts,
    private readonly ledger: Ledger,
    private readonly timeline: Timeline,
  ) {
    ({ layout: this.layout, named: this.named } = facts);
    ({ period: this.period, labels: this.labels, start: this.start } = timeline);
    this.spec = ledger.spec;
    this.issues = ofSeverity([...timeline.issues, ...ledger.issues], 'doubt', 'note');
    this.location = ledger.tags.tags[ledger.tags.placeOf('location')];
    this.byCase = groupedBy(ledger.items.values(), ({ name }) => caseless(name));
    this.byCode = groupedBy(this.byCase.values(), ([first]) => bareCode(first!.name));
    this.items = facts.parts ? [...facts.parts.keys()] : [...this.byCase.values()].map(([first]) => first!.name);
    this.factors = new Map(
      Object.entries(facts.factors ?? {}).map(([unit, factor]) => [(measureNamed(unit) ?? unit).toLowerCase(), factor]),
    );
  }

  /**
   * The history's own name for an item, however it is spelt. A history of one series needs no name, and one that names
   * no item serves any. Throws where there is no such item.
   */
  itemNamed(name: Cell | undefined): ItemName {
    return this.facts.parts?.has(name as ItemName) ? (name as ItemName) : this.spellings(name)[0]!.name;
  }

  has(name: Cell): boolean {
    return typeof name !== 'object' && this.find(name) !== undefined;
  }

  /** The same history, with an item for each of some locations or spellings. */
  splitInto(parts: ReadonlyMap<ItemName, Lookup>): SalesHistory {
    return new SalesHistory({ ...this.facts, parts }, this.ledger, this.timeline);
  }

  /** The name of a period after the last, where the periods are only numbered: 0 is the next. */
  labelAfter(ahead: number): string {
    const last = /-?\d+$/.exec(String(this.labels[this.labels.length - 1]));
    return `${labelOf(this.period)} ${Math.max(0, Number(last?.[0] ?? this.labels.length)) + 1 + ahead}`;
  }

  /** Which periods have a figure of an item's, be it 0, and not just a blank. */
  recordedOf(name?: Cell): boolean[] {
    const { sums } = this.ledger;
    const entries = this.accountsOf(this.spellings(name)).flatMap(({ id }) => sums.entriesOf(id));
    const recorded = new Set(entries.flatMap((entry) => this.timeline.places[sums.mark[entry]!]!));
    return this.labels.map((_, place) => recorded.has(place));
  }

  /** The places where an item has rows, or where any has. */
  locations(name?: Cell): string[] {
    const { tags } = this.ledger;
    const groups =
      name === undefined ? tags.groups.filter(counts) : this.accountsOf(this.spellings(name)).map(({ group }) => group);
    return [...new Set(groups.flatMap(({ values }) => values[tags.placeOf('location')] ?? []))];
  }

  /** Throws where there is no such item, or its quantities are in several units. */
  salesOf(wanted?: Cell): Sales {
    return this.lookUp(this.facts.parts?.get(wanted as ItemName) ?? { name: wanted });
  }

  lookUp({ name, location, exact }: Lookup): Sales {
    const spellings = this.spellings(name, exact);
    const own = spellings[0]!.name;
    const place = this.ledger.tags.placeOf('location');
    const accounts = this.accountsOf(spellings).filter(
      ({ group }) => location === undefined || bareCode(group.values[place]!) === bareCode(location),
    );
    if (location !== undefined && accounts.length === 0)
      throw invalid('no-such-location', String(own), this.location!, location);

    const sums = sumByPeriod(this.ledger, this.timeline, accounts, this.conversion(accounts));
    const { series, known, issues } = salesFrom(sums, this.period, this.facts.asWritten);
    const endsEarly = this.layout !== 'long' && this.ledger.writesZeros && sums.latest < this.labels.length - 1;
    return { name: own, series, known, endsEarly, issues: this.onSpelling(name, spellings, exact).concat(issues) };
  }

  private accountsOf(spellings: readonly LedgerItem[]): Account[] {
    return spellings.length === 1
      ? this.ledger.accountsOf(spellings[0]!)
      : spellings.flatMap((item) => this.ledger.accountsOf(item));
  }

  /** One unit of measure needs no converting, whichever it is. */
  private conversion(accounts: readonly Account[]): (account: Account) => number {
    const { tags } = this.ledger;
    const place = tags.placeOf('unit');
    if (place < 0) return () => 1;
    const unitOf = ({ group }: Account): string => group.values[place]?.toLowerCase() ?? '';
    const units = [...new Set(accounts.map((account) => (this.factors.has(unitOf(account)) ? '' : unitOf(account))))];
    if (units.length > 1) throw invalid('mixed-measures', tags.tags[place]!, units);
    return (account) => this.factors.get(unitOf(account)) ?? 1;
  }

  private onSpelling(asked: Cell | undefined, spellings: readonly LedgerItem[], exact?: boolean): Issue[] {
    if (exact || !this.named) return [];
    const names = spellings.map(({ name }) => String(name));
    const issues = names.length > 1 ? [note('spellings-summed', names)] : [];
    if (asked && typeof asked !== 'object' && caseless(asked) !== caseless(names[0]!))
      issues.push(note('matched-loosely', names[0]!));
    const twin = this.byCode.get(bareCode(names[0]!))!.find(([first]) => first !== spellings[0]);
    return twin && !this.facts.asWritten ? [...issues, doubt('code-has-twin', String(twin[0]!.name))] : issues;
  }

  private spellings(name: Cell | undefined, exact?: boolean): LedgerItem[] {
    if (!this.named || (!name && this.items.length === 1)) return [...this.ledger.items.values()];
    if (!name) throw invalid('row-names-no-item', this.items.length);
    if (typeof name === 'object') throw invalid('item-unreadable', name);
    const found = exact ? [this.ledger.items.get(itemKey(name)) ?? []].flat() : this.find(name);
    if (!found?.length) throw invalid('no-such-item', String(name));
    return found;
  }

  private find(name: ItemName): LedgerItem[] | undefined {
    const sameCase = this.byCase.get(caseless(name));
    const sameCode = sameCase ? [] : (this.byCode.get(bareCode(name)) ?? []);
    return sameCase ?? (sameCode.length === 1 ? sameCode[0] : undefined);
  }
}
