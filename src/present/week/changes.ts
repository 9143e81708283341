// What a refresh has found changed. A doubt is a change that the buyer should look into.
import { isHeaded } from '../../import/table/spec';
import { doubt, type Issue, note } from '../../model/issues';
import { namedHeadings } from './find-table';
import type { Kept } from './kept/find';
import { MARK_LENGTH } from './kept/marks';
import type { Saved } from './saved';
import { TABLE_NAMES, type TableName, type TableSource } from './setup';

function columnChanges(name: TableName, before: TableSource, now: TableSource): Issue[] {
  const [old, fresh] = [before, now].map(({ headings }) => namedHeadings(headings)) as [string[], string[]];
  const only = (these: readonly string[], others: readonly string[]): string[] =>
    these.filter((heading) => !others.some((other) => isHeaded(other, heading)));
  const [gone, added] = [only(old, fresh), only(fresh, old)];
  const stayed = only(fresh, added);
  const hasMoved = only(old, gone).some((heading, place) => !isHeaded(stayed[place] ?? '', heading));
  return [
    ...(hasMoved ? [note('columns-moved', name)] : []),
    ...(added.length > 0 ? [note('columns-new', name, added)] : []),
    ...(gone.length > 0 ? [doubt('columns-gone', name, gone)] : []),
  ];
}

function tableChanges(name: TableName, before: Saved, now: Saved): Issue[] {
  const [old, fresh] = [before.setup.tables[name], now.setup.tables[name]];
  const [was, is] = [before.seen[name], now.seen[name]];
  if (!old || !fresh || !was || !is) return [];
  const issues = old.at.sheet === fresh.at.sheet ? [] : [note('table-moved', name, fresh.at.sheet)];
  if (is.rows !== was.rows) issues.push(note('table-rows', name, is.rows - was.rows));
  issues.push(...columnChanges(name, old, fresh));
  return issues.length === 0 && is.hash !== was.hash ? [note('table-figures', name)] : issues;
}

function dateChanges(before: Saved, { date, seen, history }: Saved): Issue[] {
  const isShorter =
    history && history.period === before.history?.period && 2 * history.periods < before.history.periods;
  const issues = isShorter ? [doubt('history-shorter', history.periods, before.history.periods, history.period)] : [];
  if (date === undefined || before.date === undefined) return issues;
  const isSameStock = seen.items?.hash === before.seen.items?.hash;
  const hasNewSales = seen.sales?.hash !== before.seen.sales?.hash;
  if (date > before.date)
    issues.push(note('date-moved', date), ...(isSameStock && hasNewSales ? [doubt('stock-stands')] : []));
  else if (date < before.date) issues.push(doubt('date-went-back', date, before.date));
  else if (!isSameStock) issues.push(note('date-stands', date));
  return issues;
}

/** By each row's key, the mark of what was suggested. */
function suggestionsIn({ columns, rows }: Kept): Map<string, string> {
  const at = MARK_LENGTH * columns.findIndex(([id]) => id === 'suggested');
  return new Map(rows.map(([key, marks]) => [key, marks.slice(at, at + MARK_LENGTH)]));
}

function lineChanges(before: Kept, now: Kept): Issue[] {
  const [old, fresh] = [suggestionsIn(before), suggestionsIn(now)];
  const added = [...fresh.keys()].filter((key) => !old.has(key));
  const gone = [...old.keys()].filter((key) => !fresh.has(key));
  const changed = [...fresh].filter(([key, mark]) => old.has(key) && old.get(key) !== mark).length;
  return [
    ...(added.length > 0 ? [note('items-new', added)] : []),
    ...(gone.length > 0 ? [note('items-gone', gone)] : []),
    ...(changed > 0 ? [note('suggestions-changed', changed)] : []),
  ];
}

export function changesBetween(before: Saved, now: Saved): Issue[] {
  const { items, sales } = now.setup.tables;
  const isOneTable = items && JSON.stringify(items.at) === JSON.stringify(sales?.at);
  const names = TABLE_NAMES.filter((name) => !(isOneTable && name === 'sales'));
  return [
    ...dateChanges(before, now),
    ...names.flatMap((name) => tableChanges(name, before, now)),
    ...lineChanges(before.orders, now.orders),
  ];
}
