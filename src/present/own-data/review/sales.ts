// How the planner's sales history is read, with their corrections in force.
import { chosenFor, type HistoryChoice, readChoices } from '../../../import/history/choices';
import { SalesHistory } from '../../../import/history/history';
import { Grid } from '../../../import/table/grid';
import { likelyHeaderRow } from '../../../import/table/header';
import { findColumn, type TableSpec } from '../../../import/table/spec';
import { attempt, attemptJob, failed } from '../../../model/errors';
import type { Job } from '../../../model/job';
import { historyToFit } from '../../../planning/fits';
import { salesLookups } from '../../../planning/sales';
import { isByLocation } from '../../tables/history-tables';
import { sentenceOf } from '../../wording';
import { describeHistory } from '../../wording/history';
import type { Draft, Picked } from '../draft';

export const SALES_HEADINGS = { date: 'Date', item: 'Item', quantity: 'Quantity' } as const;
export type SalesRole = keyof typeof SALES_HEADINGS;
export const SALES_ROLES = Object.keys(SALES_HEADINGS) as SalesRole[];

/** The columns of a history that has a row for each sale, from 0. */
export type SalesColumns = Readonly<Partial<Record<SalesRole, number>>>;

export interface SalesReading {
  readonly from: Picked;
  /** The size of SALES' result, with its header. */
  readonly size?: readonly [rows: number, columns: number];
  /** Absent where it cannot be read, and the message then says why. */
  readonly history?: SalesHistory;
  readonly message: string;
  /** The headings to choose among; none where the history has no row for each sale. */
  readonly headings: readonly string[];
  readonly columns: SalesColumns;
}

function columnsIn({ columns = [] }: TableSpec): SalesColumns {
  const only = (role: SalesRole): number | undefined => {
    const [first, ...more] = columns.filter((column) => column.role === role);
    return more.length > 0 ? undefined : first?.column;
  };
  return Object.fromEntries(SALES_ROLES.map((role) => [role, only(role)]));
}

/** A later choice of a column or a setting replaces an earlier one. */
export function withChoice(choices: Draft['choices'] = [], added: HistoryChoice): HistoryChoice[] {
  const mayRepeat = ['keep', 'drop', 'factor'].includes(added[0]);
  return [...choices.filter(([name, value]) => name !== added[0] || (mayRepeat && value !== added[1])), added];
}

export function* readSales({ choices = [], period, table }: Draft, from: Picked): Job<SalesReading> {
  const spec = attempt(() => readChoices(choices.flat()));
  // Beside a table of items, a formula takes the history's own period.
  const history = failed(spec)
    ? spec
    : yield* attemptJob(historyToFit(from.cells, { period: table ? undefined : period, spec }));
  const headerRow = (failed(history) ? undefined : history.spec.headerRow) ?? likelyHeaderRow(new Grid(from.cells));
  const headings = from.cells[Math.max(0, headerRow)]!.map((cell) => (headerRow < 0 ? '' : String(cell).trim()));
  if (failed(history)) {
    const placeOf = (role: SalesRole): number | undefined => {
      const chosen = failed(spec) ? undefined : chosenFor(spec, role);
      return (
        chosen &&
        findColumn(
          headings.map((cell, index) => ({ cell, index })),
          chosen,
        )?.index
      );
    };
    const columns = Object.fromEntries(SALES_ROLES.map((role) => [role, placeOf(role)]));
    return { from, message: history.message, headings: headings.length > 1 ? headings : [], columns };
  }
  const byLocation = isByLocation(spec as TableSpec) && history.location !== undefined;
  return {
    from,
    history,
    size: [1 + salesLookups(history, byLocation).length, history.labels.length + (byLocation ? 3 : 2)],
    message: [describeHistory(history), ...history.issues.map(sentenceOf)].join(' '),
    headings: history.layout === 'long' || history.layout === 'tall' ? headings : [],
    columns: columnsIn(history.spec),
  };
}
