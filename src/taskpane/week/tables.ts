// Finds the buyer's tables as they now stand: grown, with their columns moved, or on a newer sheet.
import type { BuildOptions, Outline, Workbook } from '../../hosts/workbook';
import type { Range } from '../../import/cell';
import { invalid } from '../../model/errors';
import type { Picked } from '../../present/own-data/draft';
import { namedLists } from '../../present/own-data/names';
import { tableAround } from '../../present/own-data/region';
import { parseRange, type Reference } from '../../present/sheets/address';
import { offset } from '../../present/sheets/sheet';
import { isSameTable, matchHeadings, namedHeadings } from '../../present/week/find-table';
import { hashOf, type Saved, type Seen } from '../../present/week/saved';
import { type Setup, TABLE_NAMES, type TableCells, type TableName, type TableSource } from '../../present/week/setup';
import { weekSheets } from '../../present/week/sheets/frames';
import { readInParts } from '../own-data/pick';

export interface Tables {
  /** With each table's place and headings of today. */
  readonly setup: Setup;
  readonly cells: TableCells;
  readonly seen: Saved['seen'];
}

interface FoundTable extends TableSource {
  readonly cells: Range;
  readonly seen: Seen;
}

/** A table's header is looked for in so many rows from the top, or from where the table began. */
const HEADER_ROWS = 50;

class Finder {
  private readonly tops = new Map<string, Range>();
  private readonly wholes = new Map<string, Picked>();

  constructor(
    private readonly workbook: Workbook,
    private readonly setup: Setup,
    private readonly options: BuildOptions,
  ) {}

  /** Undefined where the sheet does not hold the table. */
  async on(sheet: string, { at, headings }: TableSource): Promise<FoundTable | undefined> {
    const used = await this.workbook.usedRange(sheet);
    const isOwn = sheet === at.sheet;
    if (!used || !(isOwn || (await this.resembles(used, headings)))) return undefined;
    if (!this.wholes.has(sheet))
      this.wholes.set(sheet, await readInParts(this.workbook, used, { ...this.options, codes: true }));
    const { cells } = this.wholes.get(sheet)!;
    const [origin, last] = [parseRange(used.range), parseRange(at.range)];
    const place = { row: Math.max(0, last.row - origin.row), column: Math.max(0, last.column - origin.column) };
    const match = matchHeadings(cells.slice(0, (isOwn ? place.row : 0) + HEADER_ROWS), headings);
    const isMatched = match && isSameTable(match, isOwn);
    if (!isMatched && headings.some(Boolean)) return undefined;
    // A table with no headings can only be looked for where it was.
    const start = isMatched ? match : place;
    const { row, column, rows, columns } = tableAround(cells, start.row, start.column);
    const cut = (line: readonly unknown[]): unknown[] => line.slice(column, column + columns);
    const own = cells.slice(row, row + rows).map(cut);
    return {
      at: { sheet, range: offset(used.range, row, column, rows, columns) },
      headings: isMatched ? cut(cells[start.row]!).map(String) : headings,
      cells: own,
      seen: { rows: row + rows - start.row - 1, hash: hashOf(own), used: used.range },
    };
  }

  /** Sales and open orders can look alike, so a sheet must look like no other of the tables more than like this one. */
  async resembles(used: Reference, headings: readonly string[]): Promise<boolean> {
    const { rows, columns } = parseRange(used.range);
    const top = { ...used, range: offset(used.range, 0, 0, Math.min(rows, HEADER_ROWS), columns) };
    if (!this.tops.has(used.sheet)) this.tops.set(used.sheet, await this.workbook.read(top));
    const likeness = (these: readonly string[]): number => {
      const match = matchHeadings(this.tops.get(used.sheet)!, these);
      return match && isSameTable(match, false) ? match.found + match.known : 0;
    };
    const own = likeness(headings);
    return own > 0 && Object.values(this.setup.tables).every((other) => likeness(other?.headings ?? []) <= own);
  }
}

/** Those that are not SSCM's own, the last first. */
function usersSheets({ sheets, names }: Outline): string[] {
  const ours = [...weekSheets(names), ...namedLists(names).map(({ plan }) => plan.sheet)];
  return sheets.filter((sheet) => !ours.includes(sheet)).reverse();
}

function newSheets(outline: Outline, saved: Saved | undefined): string[] {
  return saved ? usersSheets(outline).filter((sheet) => !saved.sheets.includes(sheet)) : [];
}

/** `saved` is left out where the buyer has just chosen the tables, and no newer sheet may take their place. */
export async function findTables(
  workbook: Workbook,
  setup: Setup,
  saved: Saved | undefined,
  options: BuildOptions & { readonly skipsLost?: boolean },
): Promise<Tables> {
  const outline = await workbook.outline();
  const finder = new Finder(workbook, setup, options);
  const find = async (name: TableName, source: TableSource): Promise<FoundTable | undefined> => {
    const own = outline.sheets.includes(source.at.sheet) ? await finder.on(source.at.sheet, source) : undefined;
    for (const sheet of newSheets(outline, saved)) {
      const table = await finder.on(sheet, source);
      // A copy of last week's table is a backup, and no newer export.
      if (table && !(own && table.seen.hash === saved!.seen[name]?.hash)) return table;
    }
    if (own || options.skipsLost) return own;
    throw invalid('table-lost', name, source.at.sheet, namedHeadings(source.headings));
  };

  const tables = { ...setup.tables };
  const cells: Partial<Record<TableName, Range>> = {};
  const seen: Partial<Record<TableName, Seen>> = {};
  for (const name of TABLE_NAMES) {
    const source = setup.tables[name];
    if (!source) continue;
    const table = await find(name, source);
    tables[name] = table && { ...source, at: table.at, headings: table.headings };
    [cells[name], seen[name]] = [table?.cells, table?.seen];
  }
  return { setup: { ...setup, tables }, cells, seen };
}

/** A quick look, which misses a figure that was typed over. Whatever is handed off is checked cell by cell. */
export async function mayHaveChanged(workbook: Workbook, outline: Outline, saved: Saved): Promise<boolean> {
  const finder = new Finder(workbook, saved.setup, {});
  for (const name of TABLE_NAMES) {
    const source = saved.setup.tables[name];
    if (!source) continue;
    const { sheet } = source.at;
    if (!outline.sheets.includes(sheet) || (await workbook.usedRange(sheet))?.range !== saved.seen[name]?.used)
      return true;
    for (const other of newSheets(outline, saved)) {
      const used = await workbook.usedRange(other);
      if (used && (await finder.resembles(used, source.headings))) return true;
    }
  }
  return false;
}
