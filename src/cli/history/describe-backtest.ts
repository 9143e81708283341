import type { Backtest, Score } from '../../planning/backtest';
import { counted } from '../../demand/series';
import { notesOf } from '../../model/notes';
import { sentencesOf } from '../../model/text';
import { shown } from '../../import/cell';
import type { History } from '../../import/history/history';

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

/** Each kind of remark once, by its first item, with the commonest first. */
function summarised(lead: string, remarks: readonly (readonly [item: string | number, text: string])[]): string[] {
  const kinds = new Map<string, { item: string | number; text: string; count: number }>();
  for (const [item, text] of remarks) {
    const kind = text.replace(/"[^"]*"|[\d.]+|s\b/g, '');
    if (!kinds.has(kind)) kinds.set(kind, { item, text, count: 0 });
    kinds.get(kind)!.count++;
  }
  const lines = [...kinds.values()]
    .sort((a, b) => b.count - a.count)
    .map(
      ({ item, text, count }) => `${lead} ${shown(String(item))}${count > 1 ? ` and ${count - 1} more` : ''}: ${text}`,
    );
  return lines.length > MAX_REMARKS ? [...lines.slice(0, MAX_REMARKS), "-o writes each item's own notes."] : lines;
}

function remarks({ items }: Backtest): string[] {
  const leftOut = items.flatMap((result) => ('left_out' in result ? [[result.item, result.left_out] as const] : []));
  const notes = items.flatMap((result) => {
    const sentences = 'plan' in result ? notesOf(result.plan).flatMap(sentencesOf) : [];
    return sentences.map((sentence) => [result.item, sentence] as const);
  });
  return [...summarised('Left out', leftOut), ...summarised('Note on', notes)];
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
