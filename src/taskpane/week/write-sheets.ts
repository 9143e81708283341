// Writes a week over the last one. What the buyer typed stays with its item, or else goes to a sheet of its own.
import { type BuildOptions, type Outline, stopIfCancelled, type Workbook } from '../../hosts/workbook';
import { type Issue, note } from '../../model/issues';
import { parseRange, type Reference } from '../../present/sheets/address';
import type { SheetChange, SheetDescription } from '../../present/sheets/description';
import { freeSheetName } from '../../present/sheets/naming';
import { type Edit, type Found, isInOwnColumn, type Kept } from '../../present/week/kept/find';
import { undoing, writeKept, type Written } from '../../present/week/kept/write';
import type { Saved } from '../../present/week/saved';
import {
  firstSheet,
  NAMED_CELL,
  namedCell,
  SHEET_NAMES,
  typedRows,
  typedSheet,
  type WeekSheet,
} from '../../present/week/sheets/frames';
import { linesTable, ORDER_COLUMN, ordersRules } from '../../present/week/sheets/orders';
import { summaryOf, totalsFormats, totalsTable } from '../../present/week/sheets/totals';
import { linesOf, type Week } from '../../present/week/week';
import { type ExistingSheet, readExisting } from './read-sheets';

export interface WrittenWeek {
  readonly orders: Kept;
  readonly totals: Kept;
  /** The name of the orders' sheet. */
  readonly sheet: string;
  /** The sheets that are new. */
  readonly added: readonly string[];
  readonly refused: readonly string[];
  /** What became of the buyer's typing. */
  readonly issues: readonly Issue[];
}

const isQuantity = ({ id }: Edit): boolean => id === ORDER_COLUMN;

/** A quantity that stood from one week to the next would be ordered twice. So it holds only for its date and its stock. */
function staysInOrders(week: Week, before: Saved, { cells, places }: Found): (edit: Edit) => boolean {
  const lines = new Map(linesOf(week).map((line) => [line.key, line]));
  return (edit) => {
    const line = lines.get(edit.key);
    if (!line || !isQuantity(edit)) return Boolean(line) && isInOwnColumn(edit);
    const stands = (id: string, units: number = 0): boolean =>
      Math.abs(Number(cells[edit.row]![places.get(id) ?? -1] ?? 0) - units) < 1e-9;
    return week.date === before.date && stands('stock', line.onHand) && stands('onOrder', line.onOrder);
  };
}

function changeOf(name: string, { blocks, formats, widths, erased }: Written, more: Partial<SheetChange>): SheetChange {
  return { name, blocks, widths, erased, ...more, formats: [...formats, ...(more.formats ?? [])] };
}

/** The sentence at the top, if the buyer has typed over it. */
function summaryEdits(orders: ExistingSheet | undefined): Edit[] {
  if (!orders) return [];
  const { row, column } = parseRange(orders.named.range);
  const content = orders.found.cells[row]?.[column] ?? null;
  return typeof content === 'object' ? [] : [{ key: orders.named.range, heading: '', content, row }];
}

class Writer {
  readonly added: string[] = [];
  readonly refused: string[] = [];

  constructor(
    private readonly workbook: Workbook,
    private readonly outline: Outline,
  ) {}

  nameOf(kind: WeekSheet, named: Reference | undefined): string {
    return named?.sheet ?? freeSheetName(SHEET_NAMES[kind], this.outline.sheets);
  }

  async write(
    kind: WeekSheet,
    change: SheetChange,
    existing: ExistingSheet | undefined,
    options: BuildOptions = {},
  ): Promise<void> {
    if (!existing) return this.add(firstSheet(kind, change, this.outline.names), options);
    try {
      this.refused.push(...(await this.workbook.rewrite(change, options.onProgress)));
    } catch (error) {
      // Half a table would have the buyer's notes beside the wrong items.
      await this.workbook.rewrite(undoing(change, existing.found));
      throw error;
    }
  }

  /** Resolves to the name of the sheet. */
  async setAside(edits: readonly Edit[], date: number | undefined): Promise<string> {
    const named = namedCell('typed', this.outline.names);
    const name = this.nameOf('typed', named);
    if (edits.length === 0) return name;
    if (!named) await this.add(typedSheet(name, this.outline.names));
    const { row, rows } = parseRange((await this.workbook.usedRange(name))?.range ?? 'A1');
    await this.workbook.rewrite(typedRows(name, row + rows, date, edits));
    return name;
  }

  private async add(sheet: SheetDescription, options?: BuildOptions): Promise<void> {
    this.refused.push(...(await this.workbook.addSheet(sheet, options)));
    this.added.push(sheet.name);
  }
}

/** It can be cancelled until the first cell is written over. */
export async function writeWeek(
  workbook: Workbook,
  week: Week,
  before: Saved | undefined,
  options: BuildOptions,
): Promise<WrittenWeek> {
  const outline = await workbook.outline();
  const writer = new Writer(workbook, outline);
  const table = linesTable(week);
  const oldOrders = await readExisting(workbook, namedCell('orders', outline.names), before?.orders);
  const oldTotals = await readExisting(workbook, namedCell('totals', outline.names), before?.totals);
  const [ordersName, totalsName] = [
    writer.nameOf('orders', oldOrders?.named),
    writer.nameOf('totals', oldTotals?.named),
  ];

  const carried = oldOrders?.edits.filter(staysInOrders(week, before!, oldOrders.found)) ?? [];
  const orders = { sheet: ordersName, table, written: writeKept(ordersName, table, oldOrders?.found, carried) };
  const sums = totalsTable(week, orders);
  const suppliers = new Set(sums.rows.map(sums.keyOf));
  const notes = oldTotals?.edits.filter((edit) => isInOwnColumn(edit) && suppliers.has(edit.key)) ?? [];
  const totals = { sheet: totalsName, table: sums, written: writeKept(totalsName, sums, oldTotals?.found, notes) };
  const staying = new Set([...carried, ...notes]);
  const displaced = [...summaryEdits(oldOrders), ...(oldOrders?.edits ?? []), ...(oldTotals?.edits ?? [])].filter(
    (edit) => !staying.has(edit),
  );

  // An empty change finds a protected sheet before anything is written.
  for (const old of [oldOrders, oldTotals])
    if (old) await workbook.rewrite({ name: old.named.sheet, blocks: [], formats: [] });
  stopIfCancelled(options.signal);
  const typed = await writer.setAside(displaced, before?.date);
  const rules = { ...ordersRules(week, table, orders.written), filtered: orders.written.range };
  await writer.write('orders', changeOf(ordersName, orders.written, rules), oldOrders, options);
  await writer.write(
    'totals',
    changeOf(totalsName, totals.written, { formats: totalsFormats(totals.written) }),
    oldTotals,
  );
  const at = oldOrders?.named.range ?? NAMED_CELL;
  await workbook.rewrite({
    name: ordersName,
    blocks: [{ at, rows: [[summaryOf(week, totals)]] }],
    formats: [],
  });

  const [kept, setAside] = [carried.filter(isQuantity).length, displaced.filter(isQuantity).length];
  const issues = [
    ...(kept > 0 ? [note('quantities-kept', kept)] : []),
    ...(setAside > 0 ? [note('quantities-set-aside', setAside, typed)] : []),
    ...(displaced.length > setAside ? [note('edits-set-aside', displaced.length - setAside, typed)] : []),
  ];
  return {
    orders: orders.written.kept,
    totals: totals.written.kept,
    sheet: ordersName,
    added: writer.added,
    refused: [...new Set(writer.refused)],
    issues,
  };
}
