// Every layout is read into the same records: an item, a date and a quantity.
import type { Issue } from '../../model/issues';
import type { Job } from '../../model/job';
import type { Cell } from '../cell';
import type { Grid } from '../table/grid';
import type { TableSpec } from '../table/spec';
import type { ParsedDate } from './dates/parse';
import type { DateCell } from './dates/steps';
import { evidentQuantity, QuantityReader } from './quantities';

/** An item's cell, as the user has it. */
export type ItemName = string | number;

/** Names that look alike are one item: 123 and "123", or two kinds of space. "00123" is another. */
export function itemKey(name: ItemName): string {
  return String(name)
    .normalize('NFC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export const STEPS_BETWEEN_PAUSES = 2048;

interface Typed {
  readonly cell: Cell;
  readonly row: number;
  readonly column: number;
  units: number;
}

export interface LedgerItem {
  readonly name: ItemName;
  /** Its latest record, from which `previous` leads through the rest; −1 for none. */
  last: number;
  /** The units of measure that its rows name. */
  measures?: Set<string>;
}

export class Ledger {
  readonly marks: DateCell[] = [];
  readonly items = new Map<string, LedgerItem>();
  readonly issues: Issue[] = [];
  /** Which columns were read as what. */
  spec: TableSpec = {};
  /** By record. */
  readonly markOf: number[] = [];
  readonly units: number[] = [];
  readonly previous: number[] = [];
  /** What one of a cell's figures stands for, under a heading such as "Qty (000s)". */
  scale = 1;
  /** Some of the table's other figures. */
  beside: readonly Cell[] = [];
  private readonly byCell = new Map<ItemName, LedgerItem>();
  private readonly typed = new Map<Cell, Typed>();
  private readonly typedRecords: number[] = [];
  private readonly typedCells: Typed[] = [];

  constructor(private readonly grid: Grid) {}

  mark(date: ParsedDate, row: number, column: number): number {
    return this.marks.push({ date, placed: () => this.grid.placed(row, column) }) - 1;
  }

  item(name: ItemName): LedgerItem {
    let item = this.byCell.get(name);
    if (item) return item;
    item = this.items.get(itemKey(name)) ?? { name, last: -1 };
    this.items.set(itemKey(name), item);
    this.byCell.set(name, item);
    return item;
  }

  /** Records the quantity in a cell. A blank is no record. */
  record(item: LedgerItem, mark: number, row: number, column: number): void {
    if (this.grid.isBlank(row, column)) return;
    const cell = this.grid.at(row, column);
    const units = evidentQuantity(cell);
    if (units === undefined) {
      let typed = this.typed.get(cell);
      if (!typed) this.typed.set(cell, (typed = { cell, row, column, units: NaN }));
      this.typedRecords.push(this.units.length);
      this.typedCells.push(typed);
    }
    this.previous.push(item.last);
    this.markOf.push(mark);
    item.last = this.units.push(units ?? NaN) - 1;
  }

  /** Reads the quantities that were typed as text, whose decimal mark only all of them together can settle. */
  *close(): Job<void> {
    const reader = new QuantityReader();
    let steps = 0;
    for (const { cell } of this.typed.values()) {
      reader.learnFrom(cell);
      if (++steps % STEPS_BETWEEN_PAUSES === 0) yield;
    }
    reader.fallBackOn(this.beside);
    for (const typed of this.typed.values()) {
      typed.units = reader.read(typed.cell, () => this.grid.locate(typed));
      if (++steps % STEPS_BETWEEN_PAUSES === 0) yield;
    }
    this.typedRecords.forEach((record, index) => (this.units[record] = this.typedCells[index]!.units));
  }
}
