// How the planner's sales history is read, with their corrections in force.
import type { Job } from '../../../model/job';
import { counted } from '../../../demand/series';
import { failed } from '../../../model/errors';
import { shown } from '../../../import/cell';
import { fitHistoryJob, type FittedHistory } from '../../../planning/fits';
import { cellsIn, type Draft, type Extract, likelyHeaderRow, type Picked, type SalesColumns } from '../draft';

export const SALES_HEADINGS = { date: 'Date', item: 'Item', quantity: 'Quantity' } as const;
export type SalesRole = keyof typeof SALES_HEADINGS;
export const SALES_ROLES = Object.keys(SALES_HEADINGS) as SalesRole[];

export interface SalesReading {
  readonly from: Picked;
  /** Absent where the range is read as it stands. */
  readonly extract?: Extract;
  /** Absent where it cannot be read, and the message then says why. */
  readonly fitted?: FittedHistory;
  readonly message: string;
  /** The headings to choose among; none where the history has no row for each sale. */
  readonly headings: readonly string[];
  readonly columns: SalesColumns;
}

const LEADS: Readonly<Record<SalesRole, string>> = { date: 'dates', item: 'items', quantity: 'quantities' };

function describe({ history: { items, labels, period, readAs, notes } }: FittedHistory, corrected: boolean): string {
  const span = `${counted(labels.length, period)}, from ${labels[0]} to ${labels[labels.length - 1]}`;
  const found = `${counted(items.length, 'item')} over ${span}${readAs && !corrected ? `, with ${readAs}` : ''}.`;
  return [found, ...notes].join(' ');
}

export function* readSales({ salesColumns: chosen, period, table }: Draft, from: Picked): Job<SalesReading> {
  const headerRow = likelyHeaderRow(from.cells);
  const headings = from.cells[headerRow]!.map((cell) => String(cell));
  const extract = chosen && {
    from,
    headerRow,
    columns: SALES_ROLES.flatMap((role) =>
      chosen[role] === undefined ? [] : { index: chosen[role], heading: SALES_HEADINGS[role] },
    ),
  };
  if (chosen && (chosen.date === undefined || chosen.quantity === undefined))
    return { from, headings, columns: chosen, message: 'Choose the columns of dates and of quantities.' };
  try {
    // Beside a table of items, a formula takes the history's own period.
    const options = { period: table ? undefined : period };
    const fitted = yield* fitHistoryJob(extract ? cellsIn(extract) : from.cells, options);
    const { layout, readAs } = fitted.history;
    const readFrom = (role: SalesRole): number | undefined => {
      const index = headings.findIndex((heading) => readAs.includes(`${LEADS[role]} in ${shown(heading.trim())}`));
      return index < 0 ? undefined : index;
    };
    return {
      from,
      extract,
      fitted,
      message: describe(fitted, Boolean(chosen)),
      headings: chosen || layout === 'long' || layout === 'tall' ? headings : [],
      columns: chosen ?? Object.fromEntries(SALES_ROLES.map((role) => [role, readFrom(role)])),
    };
  } catch (error) {
    if (!failed(error)) throw error;
    return { from, message: error.message, headings: headings.length > 1 ? headings : [], columns: chosen ?? {} };
  }
}
