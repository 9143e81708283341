// Each item's minimum and maximum, as a file that an ERP can import.
import { counted } from '../../../model/text';
import type { OrderPlan } from '../../../planning/orders/plan';
import { linesOf, type Week } from '../../week/week';
import { fileNameOf, locator } from './parts';

export interface LevelsFile {
  readonly fileName: string;
  /** The header, and the items in the order of their list. */
  readonly rows: readonly (readonly (string | number)[])[];
  readonly csv: string;
  /** Which items are left out or in doubt; else "". */
  readonly warning: string;
}

/** Quotes mark a code such as 007 as text, and an apostrophe keeps text that starts like a formula from becoming one. */
function fieldOf(cell: string | number): string {
  if (typeof cell === 'number') return String(cell);
  return `"${cell.replace(/^[=+\-@\t\r＝＋－＠]/, "'$&").replace(/"/g, '""')}"`;
}

/** Excel needs a byte order mark to read other letters than English ones. An ERP may trip on it, so it is not always there. */
function csvOf(rows: LevelsFile['rows']): string {
  const text = rows.map((row) => `${row.map(fieldOf).join(',')}\r\n`).join('');
  return /[\u0080-\uffff]/.test(text) ? `\ufeff${text}` : text;
}

/** An item with no plan is left out, so that an import leaves its levels as they are. */
export function levelsFile(week: Week, plan: OrderPlan): LevelsFile {
  const lines = linesOf(week).sort((a, b) => a.index - b.index);
  const locationOf = locator(plan, lines);
  const planned = lines.filter(({ status }) => status !== 'no plan');
  const rows = [
    ['Item', ...(locationOf ? ['Location'] : []), 'Minimum', 'Maximum'],
    ...planned.map((line) => [
      line.item || line.key,
      ...(locationOf ? [locationOf(line)] : []),
      line.reorderPoint!,
      line.orderUpTo!,
    ]),
  ];
  const counts = {
    'Left out, with no plan': lines.length - planned.length,
    'In the file, but in doubt': planned.filter(({ doubts }) => doubts.length > 0).length,
    'Marked with an apostrophe, as the code starts like a formula': planned.filter(
      ({ item }) => fieldOf(item)[1] === "'" && item[0] !== "'",
    ).length,
  };
  const warning = Object.entries(counts).flatMap(([words, count]) =>
    count ? `${words}: ${counted(count, 'item')}.` : [],
  );
  return { fileName: fileNameOf(week, 'levels', 'csv'), rows, csv: csvOf(rows), warning: warning.join(' ') };
}
