// Every layout is read into the same sums: by item, by kind of row, and by date. What the kinds mean is settled afterwards.
import type { Issue, Position } from '../../../model/issues';
import { type Cell, isBlank } from '../../cell';
import type { DecimalMark } from '../../numbers';
import { datedCell, Grid } from '../../table/grid';
import type { TableSpec } from '../../table/spec';
import type { ParsedDate } from '../dates/parse';
import type { DateCell } from '../dates/steps';
import { evidentQuantity, QuantityReader } from './quantities';
import { Sums } from './sums';
import { Tags } from './tags';

/** An item's cell, as the user has it. */
export type ItemName = string | number;

/** Names that look alike are one item: 123 and "123", or two kinds of space. "00123" is another. */
export function itemKey(name: ItemName): string {
  const text = String(name);
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A piece of a long text keeps all of that text in memory, and a copy does not. */
export function detached<Value extends Cell>(cell: Value): Value {
  return typeof cell === 'string' ? (` ${cell}`.slice(1) as Value) : cell;
}

/** The rows that agree in every tag: their location, type, status and unit. */
export interface Group {
  readonly values: readonly string[];
  lines: number;
  /** How many figures were positive and negative, and their sums. */
  readonly signs: { positives: number; negatives: number; plus: number; minus: number };
  /** What its positive and its negative figures count for: a sale, a return below 0, or nothing. */
  weights: readonly [plus: number, minus: number];
}

/** One item's sums in one group. A figure such as "1,200" goes into two accounts, one for each decimal mark. */
export interface Account {
  readonly id: number;
  readonly group: Group;
  readonly decimalMark?: DecimalMark;
}

export interface LedgerItem {
  readonly name: ItemName;
  readonly accounts: Account[];
  /** The same by group, for those that depend on no decimal mark. */
  readonly byGroup: Map<Group, Account>;
  /** The last of these to be used, which the next row most likely wants too. */
  recent?: Account;
}

export class Ledger {
  /** The dates and period headings read so far. Elsewhere, a `mark` that is a number is an index into these. */
  readonly marks: DateCell[] = [];
  /** By mark: whether a row of sales has it, even with a blank. */
  readonly recorded: boolean[] = [];
  readonly items = new Map<string, LedgerItem>();
  readonly sums = new Sums();
  readonly issues: Issue[] = [];
  /** Which columns were read as what. */
  spec: TableSpec = {};
  tags: Tags = new Tags([]);
  /** Whether any cell was a typed 0, so that a blank may mean something else. */
  writesZeros = false;
  tracksStockouts = false;
  private readonly byCell = new Map<ItemName, LedgerItem>();

  constructor(
    private readonly grid: Grid,
    readonly quantities: QuantityReader,
  ) {}

  mark(date: ParsedDate, cell: Cell, row: number, column: number): number {
    const kept = detached(cell);
    this.recorded.push(false);
    return this.marks.push({ date, placed: () => [kept, this.grid.locate({ row, column })] }) - 1;
  }

  /** Undefined where no row has named it yet. */
  known(name: Cell): LedgerItem | undefined {
    return this.byCell.get(name as ItemName);
  }

  item(cell: ItemName): LedgerItem {
    let item = this.byCell.get(cell);
    if (item) return item;
    const name = detached(cell);
    item = this.items.get(itemKey(name)) ?? { name, accounts: [], byGroup: new Map(), recent: undefined };
    this.items.set(itemKey(name), item);
    this.byCell.set(name, item);
    return item;
  }

  /** Records the quantity in a cell, and returns its entry. A blank is no record, and gives −1. */
  record(item: LedgerItem, group: Group, mark: number, raw: unknown, place: Position, factor: number = 1): number {
    const cell = datedCell(raw);
    this.recorded[mark] = true;
    if (cell === 0 && isBlank(raw)) return -1;
    const units = evidentQuantity(cell) ?? this.quantities.read(cell, () => this.grid.locate(place));
    if (typeof units === 'number') return this.add(this.account(item, group), mark, units * factor);
    this.add(this.account(item, group, ','), mark, units[','] * factor);
    return this.add(this.account(item, group, '.'), mark, units['.'] * factor);
  }

  /** The accounts of an item that count, once the kinds and the decimal mark are settled. */
  accountsOf({ accounts }: LedgerItem): Account[] {
    const { decimalMark } = this.quantities;
    return accounts.filter((account) => counts(account.group) && (account.decimalMark ?? decimalMark) === decimalMark);
  }

  /** What an entry of an account adds to the sales, less what it takes back. */
  netOf({ group: { weights } }: Account, entry: number): number {
    return weights[0] * this.sums.get('plus', entry) + weights[1] * this.sums.get('minus', entry);
  }

  private account(item: LedgerItem, group: Group, decimalMark?: DecimalMark): Account {
    if (!decimalMark && item.recent?.group === group) return item.recent;
    let account = decimalMark
      ? item.accounts.find((each) => each.group === group && each.decimalMark === decimalMark)
      : item.byGroup.get(group);
    if (!account) item.accounts.push((account = { id: this.sums.newAccount(), group, decimalMark }));
    if (!decimalMark) item.byGroup.set(group, (item.recent = account));
    return account;
  }

  private add({ id, group: { signs }, decimalMark }: Account, mark: number, units: number): number {
    const { sums } = this;
    const entry = sums.entry(id, mark);
    if (Number.isNaN(units)) sums.set('missing', entry, 1);
    else if (units === 0) this.writesZeros = true;
    else {
      const field = units > 0 ? 'plus' : 'minus';
      sums.set(field, entry, sums.get(field, entry) + Math.abs(units));
      if (decimalMark === ',') return entry;
      signs[field] += Math.abs(units);
      signs[units > 0 ? 'positives' : 'negatives']++;
    }
    return entry;
  }
}

/** Whether a group's rows are sales or returns, and not left out. */
export const counts = ({ weights }: Group): boolean => weights[0] !== 0 || weights[1] !== 0;
