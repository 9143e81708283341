// What each column of the planner's table is read as, with their corrections in force.
import type { Job } from '../../../model/job';
import { type Period, PERIODS } from '../../../demand/series';
import { failed } from '../../../model/errors';
import { cellOf, shown } from '../../../import/cell';
import type { FittedHistory } from '../../../planning/fits';
import type { Column } from '../../../import/columns';
import { type Decision, decisionColumns } from '../../../import/items/policy';
import { findHeaderRow } from '../../../import/items/header';
import { type ColumnReport, reportColumns } from '../../../planning/column-report';
import { type ItemTable, itemTableJob } from '../../../planning/item-table';
import { namingIn } from '../../../import/range/layout';
import { columnLetters, parseRange } from '../../sheets/address';
import { cellsIn, type Draft, type Extract, likelyHeaderRow, type Picked, type Role } from '../draft';
import { headingFor, roleLabel } from './roles';

export interface ColumnReading {
  readonly index: number;
  /** The planner's own heading, or the column's letter. */
  readonly title: string;
  /** Its first few cells. */
  readonly examples: string;
  readonly role: Role;
  /** Absent where it has none, or each cell gives its own. */
  readonly period?: Period;
  /** A refused column holds the plan up until it is corrected or left out. */
  readonly refused: boolean;
  readonly message: string;
}

export interface TableReading {
  readonly columns: readonly ColumnReading[];
  /** The columns that the plan reads. */
  readonly used: Extract;
  /** Today's order size and reorder point, where the table has both. */
  readonly today: Extract['columns'];
  readonly currency?: string;
}

const DECISIONS: readonly Decision[] = ['order_quantity', 'reorder_point'];
const EXAMPLES = 3;
/** The paper's name for what a buyer calls the lead time. */
const FIXED_DELAY = /Fixed delay/g;

function* tableIfAny(all: Extract, { model }: Draft, history?: FittedHistory): Job<ItemTable | undefined> {
  try {
    return yield* itemTableJob(cellsIn(all), model, { history, tolerant: true });
  } catch (error) {
    // No heading means anything yet, and every column waits to be named.
    if (failed(error)) return undefined;
    throw error;
  }
}

function roleOf(report: ColumnReport | undefined, index: number, table: ItemTable | undefined, bought: boolean): Role {
  if (index === table?.nameColumn) return bought || index === table.survey.itemColumn ? 'item' : 'text';
  if (!report || report.status === 'ignored') return 'ignored';
  const holdsFigures = table!.survey.unread.some((each) => each.index === index && each.holds !== 'text');
  return report.input ?? (holdsFigures ? 'ignored' : 'text');
}

function periodOf(column: Column | undefined): Period | undefined {
  const period = column?.unit.period;
  return PERIODS.find((name) => name === period?.name && period.count === 1);
}

function examplesOf({ cells }: Picked, headerRow: number, index: number): string {
  return cells
    .slice(headerRow + 1, headerRow + 1 + EXAMPLES)
    .map((row) => row[index])
    .filter((cell) => cell !== '')
    .map((cell) => (typeof cell === 'number' ? String(Number(cell.toPrecision(8))) : String(cell).slice(0, 20)))
    .join(' · ');
}

export function* readColumns(draft: Draft, from: Picked, history?: FittedHistory): Job<TableReading> {
  const { corrections, model } = draft;
  const found = findHeaderRow(from.cells);
  const headerRow = found < 0 ? likelyHeaderRow(from.cells) : found;
  const own = from.cells[headerRow]!.map((cell) => String(cell).trim());
  const headings = own.map((heading, index) => (corrections[index] ? headingFor(corrections[index]) : heading));

  // "Fix order quantity" is an input, and no record of today's.
  const free = headings.map((heading) =>
    namingIn(cellOf(heading), true)?.input.usedBy.includes('R') ? 0 : cellOf(heading),
  );
  const decisions = new Map<number, Decision>();
  if (model === 'R')
    for (const decision of DECISIONS)
      for (const { index } of decisionColumns(decision, free, 'inUse')) decisions.set(index, decision);
  const hasToday = new Set(decisions.values()).size === DECISIONS.length;
  const seen = headings.map((heading, index) => ({ index, heading: decisions.has(index) ? '' : heading }));
  const table = yield* tableIfAny({ from, headerRow, columns: seen }, draft, history);
  const reports = table ? reportColumns(table) : [];

  const columns = own.flatMap((heading, index): ColumnReading | [] => {
    const examples = examplesOf(from, headerRow, index);
    if (!heading && !examples) return [];
    const title = heading || `Column ${columnLetters(parseRange(from.at.range).column + index)}`;
    const report = reports.find(({ column }) => column === index);
    const decision = decisions.get(index);
    const isLeftOut = corrections[index]?.role === 'ignored';
    const role = isLeftOut ? 'ignored' : (decision ?? roleOf(report, index, table, model === 'R'));
    const said = report?.message.replace(`${shown(headings[index]!)} `, 'It ');
    const plain = role === 'ignored' && (isLeftOut || !said || /no input has that name|describes the/.test(said));
    const other = roleLabel(decision === 'order_quantity' ? 'reorder_point' : 'order_quantity').toLowerCase();
    const today = hasToday ? 'The saving is counted against it.' : `A saving needs the ${other} too.`;
    // The drop-down says as much.
    const isObvious = report?.status === 'read' && /^It is read as [\w ]+\.$/.test(said!);
    const message = decision ? today : plain || isObvious ? '' : (said ?? '').replace(FIXED_DELAY, 'Lead time');
    const period = corrections[index]?.period ?? periodOf(table?.survey.columns.find((each) => each.index === index));
    return { index, title, examples, role, period, refused: report?.status === 'refused', message };
  });
  const taken = (wanted: (column: ColumnReading) => boolean): Extract['columns'] =>
    columns.filter(wanted).map(({ index }) => ({ index, heading: headings[index]! }));
  return {
    columns,
    used: { from, headerRow, columns: taken(({ index, role }) => role !== 'ignored' && !decisions.has(index)) },
    today: hasToday ? taken(({ index }) => decisions.has(index)) : [],
    currency: table?.survey.currency?.shown,
  };
}
