// What each column of the planner's table is read as, with their corrections in force.
import { type Period, PERIODS } from '../../../demand/series';
import type { ItemTable } from '../../../import/items/table';
import { MEASURED } from '../../../import/labels/parts';
import { unitFrom } from '../../../import/units/unit';
import { PARTS } from '../../../import/vocabulary/parts';
import { Dataset, datasetJob } from '../../../import/dataset';
import { SalesHistory } from '../../../import/history/history';
import { findHeaderRow } from '../../../import/items/header';
import { DECISIONS, hasPolicy } from '../../../import/items/policy';
import { type ColumnReading, reportColumns } from '../../../import/items/report';
import { Grid } from '../../../import/table/grid';
import { likelyHeaderRow } from '../../../import/table/header';
import type { Role } from '../../../import/table/spec';
import type { Code, Issue } from '../../../model/issues';
import type { Job } from '../../../model/job';
import { columnLetters, parseRange } from '../../sheets/address';
import { textOf } from '../../wording';
import { quote } from '../../wording/parts';
import { correctionAt, type Draft, type Extract, type Picked } from '../draft';
import { headingFor, roleLabel } from './roles';

export interface ColumnReview {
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
  /** With no defaults yet. */
  readonly dataset: Dataset;
  readonly columns: readonly ColumnReview[];
  /** The columns that the plan reads. */
  readonly used: Extract;
  /** Today's order size and reorder point, where the table has both. */
  readonly today: Extract['columns'];
  readonly currency?: string;
}

const EXAMPLES = 3;
/** The paper's name for what a buyer calls the lead time. */
const FIXED_DELAY = /Fixed delay/g;

/** What the drop-down says already. */
const OBVIOUS: readonly Code[] = ['read-as', 'unknown-label', 'column-left-out'];

function roleOf(report: ColumnReading | undefined, index: number, { table, nameColumn, model }: Dataset): Role {
  const decision =
    model === 'R' && DECISIONS.find((each) => table.policy[each].some((column) => column.index === index));
  if (index === nameColumn) return model === 'R' || index === table.itemColumn ? 'item' : 'text';
  if (decision && !report?.input) return decision;
  if (!report || report.status === 'ignored') return 'ignored';
  const holdsFigures = table.unread.some((each) => each.index === index && each.holds !== 'text');
  return report.part ?? report.input ?? (holdsFigures ? 'ignored' : 'text');
}

/** The drop-downs beside the message are the way to settle it here. */
function withoutRemedy(issue: Issue): Issue {
  const causes = issue.causes?.filter(({ code }) => code !== 'settled-by');
  return { ...issue, causes: causes?.length ? causes : undefined };
}

function messageOn({ heading, issues }: ColumnReading, role: Role): string {
  const isObvious = ({ code }: Issue): boolean =>
    OBVIOUS.includes(code) || (role === 'ignored' && code === 'describes-item');
  return issues.every(isObvious)
    ? ''
    : textOf(issues.map(withoutRemedy))
        .replace(`${quote(heading)} `, 'It ')
        .replace(FIXED_DELAY, 'Lead time');
}

function periodOf({ columns, unread }: ItemTable, index: number): Period | undefined {
  const part = unread.find((each) => each.index === index && each.part);
  const unit = part && unitFrom(MEASURED[PARTS[part.part!].holds], part.units);
  const period = (unit ?? columns.find((each) => each.index === index)?.unit)?.period;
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

/** A formula sees 25% as 0.25, so the heading of its copy must say what the cells' format does. */
function isPercentages({ cells }: Picked, headerRow: number, index: number): boolean {
  const figures = cells
    .slice(headerRow + 1)
    .flatMap((row) => (/^\s*[\d.,]/.test(String(row[index])) && row[index] !== 0 ? String(row[index]) : []));
  return figures.length > 0 && figures.every((figure) => figure.endsWith('%'));
}

export function* readColumns({ model, spec }: Draft, from: Picked, history?: SalesHistory): Job<TableReading> {
  const found = spec?.headerRow ?? findHeaderRow(from.cells);
  // Where no heading means anything yet, every column waits to be named.
  const headerRow = found < 0 ? likelyHeaderRow(new Grid(from.cells)) : found;
  const dataset = yield* datasetJob(from.cells, { model, history, spec: { ...spec, headerRow } });
  const reports = reportColumns(dataset);
  const own = from.cells[headerRow]!.map((cell) => String(cell).trim());
  const isDecision = (role: Role): boolean => (DECISIONS as readonly Role[]).includes(role);

  const columns = own.flatMap((heading, index): ColumnReview | [] => {
    const examples = examplesOf(from, headerRow, index);
    if (!heading && !examples) return [];
    const title = heading || `Column ${columnLetters(parseRange(from.at.range).column + index)}`;
    const report = reports.find(({ column }) => column === index);
    const role = roleOf(report, index, dataset);
    const other = roleLabel(role === 'order_quantity' ? 'reorder_point' : 'order_quantity').toLowerCase();
    const today = hasPolicy(dataset.table.policy)
      ? 'The saving is counted against it.'
      : `A saving needs the ${other} too.`;
    const message = isDecision(role) ? today : report ? messageOn(report, role) : '';
    const period = periodOf(dataset.table, index);
    return { index, title, examples, role, period, refused: report?.status === 'refused', message };
  });

  const taken = (wanted: (role: Role) => boolean): Extract['columns'] =>
    columns.flatMap(({ index, role }) => {
      const correction = correctionAt(spec, index);
      const heading = correction ? headingFor(correction) : own[index]!;
      const hidesPercent =
        role === 'retailer_holding_cost' && !heading.includes('%') && isPercentages(from, headerRow, index);
      return wanted(role) ? { index, heading: hidesPercent ? `${heading} (%)` : heading } : [];
    });
  const today = taken(isDecision);
  return {
    dataset,
    columns,
    used: { from, headerRow, columns: taken((role) => role !== 'ignored' && !isDecision(role)) },
    today: DECISIONS.every((decision) => columns.some(({ role }) => role === decision)) ? today : [],
    currency: dataset.currency,
  };
}
