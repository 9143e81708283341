// A history as it was read, for SALES and CHECK.
import { isoDate } from '../demand/calendar';
import { Periods } from '../demand/periods';
import { cellOf, type Range } from '../import/cell';
import { SalesHistory } from '../import/history/history';
import { groupedBy } from '../import/history/names';
import { readHistoryJob } from '../import/history/read-history';
import type { ItemName } from '../import/history/records/ledger';
import type { Sales } from '../import/history/series';
import { namingIn } from '../import/labels/label';
import { Grid } from '../import/table/grid';
import { attempt, failed, PlanningError } from '../model/errors';
import type { AnyInputName } from '../model/inputs';
import { because, type Code, type Issue, note } from '../model/issues';
import { finish, type Job, mapInSteps } from '../model/job';
import { labelOf } from '../model/text';
import type { Finding } from './check';

export interface SalesRow {
  readonly item: ItemName;
  /** Only where the user has chosen a column of locations. */
  readonly location?: string;
  readonly sales: Sales | PlanningError;
}

/** `byLocation` gives each of an item's locations a row of its own. */
export function salesLookups(history: SalesHistory, byLocation: boolean): Omit<SalesRow, 'sales'>[] {
  return history.items.flatMap((item): Omit<SalesRow, 'sales'>[] =>
    byLocation && history.location ? history.locations(item).map((location) => ({ item, location })) : [{ item }],
  );
}

export function salesRows(history: SalesHistory, byLocation: boolean): Job<SalesRow[]> {
  return mapInSteps(salesLookups(history, byLocation), (row) => ({
    ...row,
    sales: attempt(() => history.lookUp({ name: row.item, location: row.location })),
  }));
}

/** Each period's first day, such as "2025-03-01", or its name where the history has no dates. */
export function periodHeadings({ labels, period, start }: SalesHistory): string[] {
  if (start === undefined)
    return labels.map((label) => (typeof label === 'number' ? `${labelOf(period)} ${label}` : label));
  const periods = new Periods(period, start);
  return labels.map((_, index) => isoDate(periods.dayAt(index)));
}

/** Inputs that the lines of an export of sales may have too. */
const BESIDE_SALES: readonly AnyInputName[] = ['demand', 'unit_price', 'on_hand', 'on_order'];
const NO_HISTORY: readonly Code[] = [
  'no-dates',
  'history-empty',
  'period-needed',
  'no-quantity-column',
  'no-sales-figures',
];

/** The history that a range is, or why it cannot be read. Undefined where it is rather a list of items, or a model's inputs. */
export function asHistory(range: Range): SalesHistory | PlanningError | undefined {
  const inputs = new Grid(range).top.flatMap((row) => range[row]!.flatMap((raw) => namingIn(cellOf(raw), true) ?? []));
  if (inputs.some(({ input, by }) => (by === 'name' || by === 'everyday') && !BESIDE_SALES.includes(input.name)))
    return undefined;
  const history = attempt(() => finish(readHistoryJob(range)));
  if (failed(history)) return NO_HISTORY.some((code) => history.has(code)) ? undefined : history;
  // A list has a row for each item, whatever dates it has.
  const rows = range.slice((history.spec.headerRow ?? -1) + 1).filter((row) => row.some((raw) => cellOf(raw) !== 0));
  return history.layout === 'bare' || (history.layout === 'long' && rows.length <= history.items.length)
    ? undefined
    : history;
}

/** What was done to read a history, and what is doubted. Items with the same issue share one finding. */
export function checkHistory(history: SalesHistory | PlanningError): Finding[] {
  const severities = { error: 'Error', warning: 'Warning', doubt: 'Warning', note: 'OK' } as const;
  const finding = (issue: Issue, input: string = ''): Finding => ({
    severity: severities[issue.severity],
    input,
    issues: [issue],
  });
  if (failed(history)) return [{ severity: 'Error', input: '', issues: history.issues }];
  const own = finish(salesRows(history, false)).flatMap(({ item, sales }) =>
    sales.issues.map((issue) => ({ item, issue })),
  );
  const byItem = [...groupedBy(own, ({ issue }) => issue.code).values()].map(([first, ...more]) => {
    const { item, issue } = first!;
    return finding(more.length > 0 ? because(issue, [note('more-items', more.length)]) : issue, String(item));
  });
  return [finding(note('history-read', history)), ...history.issues.map((issue) => finding(issue)), ...byItem];
}
