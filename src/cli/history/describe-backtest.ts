import type { Backtest, Score } from '../../analysis/backtest';
import { counted } from '../../history/series';
import { withNotes } from '../../model/notes';
import { shown } from '../../reading/cell';
import type { History } from '../../reading/history/history';

const MAX_REMARKS = 6;

const percent = (share: number | ''): string => (share === '' ? '-' : `${(100 * share).toFixed(1)}%`);
const amount = (value: number): string =>
  value.toLocaleString('en-US', { minimumFractionDigits: 1, maximumFractionDigits: 1 });

function scoreTable({ plan, spreadsheet, today, plan_beside_today: beside }: Backtest): string[] {
  const some = beside ? ` (${counted(beside.items, 'item')})` : '';
  const scores: [string, Score | undefined][] = [
    ["SSCM's plan", plan],
    ['Usual spreadsheet formula', spreadsheet],
    [`Today's policy${some}`, today],
    [`SSCM's plan${some}`, beside],
  ];
  const rows = [
    ['Policy', 'Promised', 'Fill rate delivered', 'Average stock', 'Orders'],
    ...scores.flatMap(([name, score]) =>
      score
        ? [[name, percent(score.promised), percent(score.fill_rate), amount(score.average_stock), amount(score.orders)]]
        : [],
    ),
  ];
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  return rows.map((row) =>
    row.map((text, column) => (column === 0 ? text.padEnd(widths[0]!) : text.padStart(widths[column]! + 3))).join(''),
  );
}

/** Each distinct reason or note once, with the items that it is about. */
function remarks({ items }: Backtest): string[] {
  const byRemark = new Map<string, { lead: string; text: string; first: string | number; count: number }>();
  for (const result of items) {
    const [lead, text] = 'left_out' in result ? ['Left out', result.left_out] : ['Note on', result.plan.notes];
    if (text === withNotes('', [])) continue;
    const kind = text.replace(/"[^"]*"|\d+/g, '');
    if (!byRemark.has(kind)) byRemark.set(kind, { lead, text, first: result.item, count: 0 });
    byRemark.get(kind)!.count++;
  }
  const lines = [...byRemark.values()].map(
    ({ lead, text, first, count }) =>
      `${lead} ${shown(String(first))}${count > 1 ? ` and ${count - 1} more` : ''}: ${text}`,
  );
  return lines.length > MAX_REMARKS
    ? [...lines.slice(0, MAX_REMARKS), "For the other notes, write each item's results with -o."]
    : lines;
}

export function describeBacktest(result: Backtest, { labels }: History): string {
  const { period, periods_planned: planned, periods_replayed: replayed, plan } = result;
  const span = (from: number, count: number): string =>
    `${counted(count, period)} (${labels[from]}${count > 1 ? ` to ${labels[from + count - 1]}` : ''})`;
  return [
    `Planned ${counted(plan.items, 'item')} on ${span(0, planned)}, and replayed the next ${span(planned, replayed)}.`,
    '',
    ...scoreTable(result),
    '',
    'Stock and orders are per item. The spreadsheet formula takes normal demand, equal weights, and the target as its service level.',
    ...remarks(result),
  ].join('\n');
}
