// How the planner's sales history is read, with their corrections in force.
import { SalesHistory } from '../../../import/history/history';
import { Grid } from '../../../import/table/grid';
import { likelyHeaderRow } from '../../../import/table/header';
import type { Role, TableSpec } from '../../../import/table/spec';
import { attemptJob, failed } from '../../../model/errors';
import type { Job } from '../../../model/job';
import { counted } from '../../../model/text';
import { historyToFit } from '../../../planning/fits';
import { sentenceOf } from '../../wording';
import { describeLayout } from '../../wording/history';
import type { Draft, Extract, Picked } from '../draft';

export const SALES_HEADINGS = { date: 'Date', item: 'Item', quantity: 'Quantity' } as const;
export type SalesRole = keyof typeof SALES_HEADINGS;
export const SALES_ROLES = Object.keys(SALES_HEADINGS) as SalesRole[];

/** The columns of a history that has a row for each sale, from 0. */
export type SalesColumns = Readonly<Partial<Record<SalesRole, number>>>;

export interface SalesReading {
  readonly from: Picked;
  /** Absent where the range is read as it stands. */
  readonly extract?: Extract;
  /** Absent where it cannot be read, and the message then says why. */
  readonly history?: SalesHistory;
  readonly message: string;
  /** The headings to choose among; none where the history has no row for each sale. */
  readonly headings: readonly string[];
  readonly columns: SalesColumns;
}

/** Reads the chosen columns, and no others. */
export function salesSpecFor(columns: SalesColumns, width: number): TableSpec {
  const roleOf = (column: number): Role => SALES_ROLES.find((role) => columns[role] === column) ?? 'ignored';
  return { columns: Array.from({ length: width }, (_, column) => ({ column, role: roleOf(column) })) };
}

function columnsIn({ columns = [] }: TableSpec): SalesColumns {
  const only = (role: SalesRole): number | undefined => {
    const [first, ...more] = columns.filter((column) => column.role === role);
    return more.length > 0 ? undefined : first?.column;
  };
  return Object.fromEntries(SALES_ROLES.map((role) => [role, only(role)]));
}

function describe(history: SalesHistory, corrected: boolean): string {
  const { items, labels, period, issues } = history;
  const span = `${counted(labels.length, period)}, from ${labels[0]} to ${labels[labels.length - 1]}`;
  const found = `${counted(items.length, 'item')} over ${span}${corrected ? '' : `, with ${describeLayout(history)}`}.`;
  return [found, ...issues.map(sentenceOf)].join(' ');
}

export function* readSales({ salesSpec: spec, period, table }: Draft, from: Picked): Job<SalesReading> {
  const headerRow = likelyHeaderRow(new Grid(from.cells));
  const headings = from.cells[headerRow]!.map((cell) => String(cell));
  const chosen = spec && columnsIn(spec);
  if (chosen && (chosen.date === undefined || chosen.quantity === undefined))
    return { from, headings, columns: chosen, message: 'Choose the columns of dates and of quantities.' };

  // Beside a table of items, a formula takes the history's own period.
  const history = yield* attemptJob(historyToFit(from.cells, { period: table ? undefined : period, spec }));
  if (failed(history))
    return { from, message: history.message, headings: headings.length > 1 ? headings : [], columns: chosen ?? {} };
  const copied = SALES_ROLES.flatMap((role) =>
    chosen?.[role] === undefined ? [] : { index: chosen[role], heading: SALES_HEADINGS[role] },
  );
  return {
    from,
    extract: chosen && { from, headerRow, columns: copied },
    history,
    message: describe(history, Boolean(chosen)),
    headings: chosen || history.layout === 'long' || history.layout === 'tall' ? headings : [],
    columns: chosen ?? columnsIn(history.spec),
  };
}
