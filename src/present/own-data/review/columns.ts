// What each column of the planner's table is read as, with their corrections in force.
import { Dataset, datasetJob } from '../../../import/dataset';
import { SalesHistory } from '../../../import/history/history';
import { findHeaderRow } from '../../../import/items/header';
import { DECISIONS, hasPolicy } from '../../../import/items/policy';
import { type ColumnReading, reportColumns } from '../../../import/items/report';
import { Grid } from '../../../import/table/grid';
import { likelyHeaderRow } from '../../../import/table/header';
import type { ColumnSpec, Role } from '../../../import/table/spec';
import type { Code, Issue } from '../../../model/issues';
import type { Job } from '../../../model/job';
import { columnLetters, parseRange } from '../../sheets/address';
import { textOf } from '../../wording';
import { quote } from '../../wording/parts';
import { correctionAt, type Draft, type Extract, type Picked, withCorrections } from '../draft';
import { headingFor, isSingle, likelyRoles, roleLabel, rolesFor, withoutRemedy } from './roles';
import { type Status, statusesIn } from './statuses';
import { unitRead } from './units';

export interface ColumnReview {
  readonly index: number;
  /** The planner's own heading, or the column's letter. */
  readonly title: string;
  /** "" where it has none. */
  readonly heading: string;
  /** Its first few cells. */
  readonly examples: string;
  readonly role: Role;
  /** For the top of its menu. */
  readonly likely: readonly Role[];
  /** One of the role's units. Absent where it has no choice of them, or each cell gives its own. */
  readonly unit?: string;
  readonly statuses: readonly Status[];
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
const LONGEST_EXAMPLE = 16;
/** The paper's name for what a buyer calls the lead time. */
const FIXED_DELAY = /Fixed delay/g;

/** What the drop-downs say already. */
const OBVIOUS: readonly Code[] = [
  'read-as',
  'unknown-label',
  'column-left-out',
  'names-item',
  'describes-item',
  'names-supplier',
];
/** The reader's own sentences ask for another heading, where the pane has a menu. */
const BY_MENU: Readonly<Partial<Record<Code, string>>> = {
  'duration-lacks-unit': 'Its heading gives no unit. Choose one.',
  'units-or-money': 'It may be units or money. If it is units, choose their period; if not, do not use it.',
};

function roleOf(report: ColumnReading | undefined, index: number, { table, nameColumn, model }: Dataset): Role {
  const decision =
    model === 'R' && DECISIONS.find((each) => table.policy[each].some((column) => column.index === index));
  if (index === nameColumn) return model === 'R' || index === table.itemColumn ? 'item' : 'text';
  if (decision && !report?.input) return decision;
  if (!report || report.status === 'ignored') return 'ignored';
  if (report.issues.some(({ code }) => code === 'names-supplier')) return 'supplier';
  const holdsFigures = table.unread.some((each) => each.index === index && each.holds !== 'text');
  return report.part ?? report.input ?? (holdsFigures ? 'ignored' : 'text');
}

function messageOn({ heading, issues }: ColumnReading, unit: string | undefined): string {
  const isObvious = ({ code }: Issue): boolean =>
    OBVIOUS.includes(code) || (unit !== undefined && code === 'converted');
  const byMenu = issues.length === 1 ? BY_MENU[issues[0]!.code] : undefined;
  if (byMenu) return byMenu;
  return textOf(issues.filter((issue) => !isObvious(issue)).map(withoutRemedy))
    .replace(`${quote(heading)} `, 'It ')
    .replace(FIXED_DELAY, 'Lead time');
}

/** A cell in few characters. */
export function briefly(cell: unknown): string {
  const text = String(cell);
  if (/^-?\d+\.\d{5,}$/.test(text))
    return Math.abs(Number(text)) < 100 ? String(Number(Number(text).toPrecision(4))) : Number(text).toFixed(2);
  return text.length > LONGEST_EXAMPLE ? `${text.slice(0, LONGEST_EXAMPLE - 1).trim()}…` : text;
}

function examplesOf({ cells }: Picked, headerRow: number, index: number): string {
  return cells
    .slice(headerRow + 1, headerRow + 1 + EXAMPLES)
    .map((row) => row[index])
    .filter((cell) => cell !== '')
    .map(briefly)
    .join(' · ');
}

/** A formula sees 25% as 0.25, so the heading of its copy must say what the cells' format does. */
function isPercentages({ cells }: Picked, headerRow: number, index: number): boolean {
  const figures = cells
    .slice(headerRow + 1)
    .flatMap((row) => (/^\s*[\d.,]/.test(String(row[index])) && row[index] !== 0 ? String(row[index]) : []));
  return figures.length > 0 && figures.every((figure) => figure.endsWith('%'));
}

/** The draft's goal must be settled. */
export function* readColumns({ model, spec, goal }: Draft, from: Picked, history?: SalesHistory): Job<TableReading> {
  const found = spec?.headerRow ?? findHeaderRow(from.cells);
  // Where no heading means anything yet, every column waits to be named.
  const headerRow = found < 0 ? likelyHeaderRow(new Grid(from.cells)) : found;
  const dataset = yield* datasetJob(from.cells, {
    model,
    history,
    spec: { ...spec, headerRow },
    forOrders: goal === 'orders',
  });
  const reports = reportColumns(dataset);
  const own = from.cells[headerRow]!.map((cell) => String(cell).trim());
  const isDecision = (role: Role): boolean => (DECISIONS as readonly Role[]).includes(role);
  const roles = own.map((_, index) =>
    roleOf(
      reports.find(({ column }) => column === index),
      index,
      dataset,
    ),
  );
  const [allowed, filled] = [rolesFor({ model, goal }), [...roles, ...dataset.given.map(({ name }) => name)]];
  const fields = [...dataset.table.columns, ...dataset.table.unread];

  const columns = own.flatMap((heading, index): ColumnReview | [] => {
    const examples = examplesOf(from, headerRow, index);
    if (!heading && !examples) return [];
    const title = heading || `Column ${columnLetters(parseRange(from.at.range).column + index)}`;
    const report = reports.find(({ column }) => column === index);
    const role = roles[index]!;
    const unit = unitRead(dataset, index, role);
    const other = roleLabel(role === 'order_quantity' ? 'reorder_point' : 'order_quantity').toLowerCase();
    const today =
      goal === 'orders'
        ? 'Only a steady plan is compared with it.'
        : hasPolicy(dataset.table.policy)
          ? 'The saving is counted against it.'
          : `A saving needs the ${other} too.`;
    const message = isDecision(role) ? today : report ? messageOn(report, unit) : '';
    const field = fields.find((each) => each.index === index);
    const likely = likelyRoles({ role, field, issues: report?.issues ?? [], taken: filled }, allowed);
    const statuses = statusesIn(dataset, index, role, correctionAt(spec, index));
    return {
      index,
      title,
      heading,
      examples,
      role,
      likely,
      unit,
      statuses,
      refused: report?.status === 'refused',
      message,
    };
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

/** The draft with one column corrected. It is named by its heading too, so that next week's export may move it. */
export function withRole(draft: Draft, columns: readonly ColumnReview[], { column, role, unit }: ColumnSpec): Draft {
  const named = ({ index, heading }: ColumnReview): Omit<ColumnSpec, 'role'> => ({
    column: index,
    ...(heading && { heading }),
  });
  const rivals = columns.filter((rival) => rival.role === role && isSingle(role));
  const freed = rivals.map((rival): ColumnSpec => ({
    ...named(rival),
    role: role === 'item' || role === 'supplier' ? 'text' : 'ignored',
  }));
  const own = named(columns.find(({ index }) => index === column)!);
  return { ...draft, spec: withCorrections(draft.spec, [...freed, { ...own, role, ...(unit && { unit }) }]) };
}
