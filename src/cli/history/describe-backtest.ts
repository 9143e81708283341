import { SalesHistory } from '../../import/history/history';
import type { Issue } from '../../model/issues';
import { counted } from '../../model/text';
import type { Backtest, BacktestRun, OrdersBacktest, Score } from '../../planning/backtest';
import { textOf } from '../../present/wording';
import { replannedScores, verdictOf } from '../../present/wording/verdict';
import { quote } from '../../present/wording/parts';

const MAX_REMARKS = 6;

const percent = (share: number | ''): string => (share === '' ? '-' : `${(100 * share).toFixed(1)}%`);
const amount = (value: number): string =>
  value.toLocaleString('en-US', { minimumFractionDigits: 1, maximumFractionDigits: 1 });

function scoreTable({ plan, spreadsheet, today, plan_beside_today: beside, replanned }: Partial<Backtest>): string[] {
  const some = beside ? ` (${counted(beside.items, 'item')})` : '';
  const scores: [string, Score | undefined][] = [
    ["SSCM's plan", plan],
    ['Usual spreadsheet formula', spreadsheet],
    [`Today's policy${some}`, today],
    [`SSCM's plan${some}`, beside],
    ...replannedScores(replanned),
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

/** Each kind of remark once, by its first item, with the commonest first. */
function summarised(
  lead: string,
  remarks: readonly (readonly [item: string | number, issues: readonly Issue[]])[],
): string[] {
  const kinds = new Map<string, { item: string | number; issues: readonly Issue[]; count: number }>();
  for (const [item, issues] of remarks) {
    const kind = issues.map(({ code, input }) => `${code} ${input}`).join();
    if (!kinds.has(kind)) kinds.set(kind, { item, issues, count: 0 });
    kinds.get(kind)!.count++;
  }
  const lines = [...kinds.values()]
    .sort((a, b) => b.count - a.count)
    .map(
      ({ item, issues, count }) =>
        `${lead} ${quote(String(item))}${count > 1 ? ` and ${count - 1} more` : ''}: ${textOf(issues)}`,
    );
  return lines.length > MAX_REMARKS ? [...lines.slice(0, MAX_REMARKS), "-o writes each item's own notes."] : lines;
}

function remarks({ result: { items }, issuesByItem }: BacktestRun): string[] {
  const leftOut = items.flatMap((each, at) => ('left_out' in each ? [[each.item, issuesByItem[at]!] as const] : []));
  const notes = items.flatMap((each, at) =>
    'plan' in each ? issuesByItem[at]!.map((issue) => [each.item, [issue]] as const) : [],
  );
  return [...summarised('Left out', leftOut), ...summarised('Note on', notes)];
}

function headline(
  { period, periods_planned: planned, periods_replayed: replayed }: Omit<OrdersBacktest, 'replanned'>,
  items: number,
  { labels }: SalesHistory,
): string {
  const span = (from: number, count: number): string =>
    `${counted(count, period)} (${labels[from]}${count > 1 ? ` to ${labels[from + count - 1]}` : ''})`;
  return `Planned ${counted(items, 'item')} on ${span(0, planned)}, and replayed the next ${span(planned, replayed)}.`;
}

export function describeOrdersBacktest(result: OrdersBacktest, history: SalesHistory): string {
  return [
    headline(result, result.replanned.items.length, history),
    '',
    ...scoreTable(result),
    '',
    'Stock and orders are per item. With an ordering cost and a holding cost, the steady policy is tested too.',
    '',
    ...verdictOf(result.replanned),
  ].join('\n');
}

export function describeBacktest(run: BacktestRun, history: SalesHistory): string {
  const { result } = run;
  return [
    headline(result, result.plan.items, history),
    '',
    ...scoreTable(result),
    '',
    'Stock and orders are per item. The spreadsheet formula takes normal demand, equal weights, and the target as its service level.',
    ...remarks(run),
    ...(result.replanned ? ['', ...verdictOf(result.replanned)] : []),
  ].join('\n');
}
