import { absolute, cellAddress, qualified, rangeAddress } from '../sheets/address';
import type { Content } from '../sheets/description';
import { formula, offset, Sheet } from '../sheets/sheet';
import { writeConstants } from './constants';
import type { Span } from './coverage';
import { iterationColumns } from './iteration';
import { expand, STRATEGIES, type Strategy, STRATEGY_LABELS } from './notation';

/** The cost can have one valley inside and one where the line has no slack, so each row starts in both. */
const STARTS = [
  { label: 'Inner rate', rate: 'calc_inner_rate' },
  { label: 'Slowest rate', rate: 'calc_least_rate' },
];
const LEADING = ['Strategy', 'Starts from', 'From n', 'To n'];
const FIRST_ROW = 6;
const FIRST_COLUMN = 1 + LEADING.length;

export interface Workings {
  readonly sheet: Sheet;
  /** One column of a strategy's rows, or of those of one start, as another sheet refers to it. */
  readonly columnOf: (strategy: Strategy, key: string, start?: number) => string;
}

export function workingsSheet(spans: readonly Span[]): Workings {
  const groups = iterationColumns('B', '');
  const columns = groups.flatMap((group) => group.columns);
  const positions = new Map([
    ['from', FIRST_COLUMN - 2],
    ['to', FIRST_COLUMN - 1],
    ...columns.map(({ key }, index) => [key, FIRST_COLUMN + index] as const),
  ]);
  const positionOf = (key: string): number => positions.get(key) ?? NaN;

  const subtitle =
    'One row for each number of shipments n, with the rounds of the search across. Shared figures are below.';
  const sheet = new Sheet('Workings', 'Workings', subtitle, [13, 13, 12, 7, ...columns.map(() => 12)]);
  sheet.put(
    'B3',
    'A row for a block of n takes its lowest ordering and holding costs, so no n in the block can cost less.',
    'subtitle',
  );

  const rows: Content[][] = [];
  for (const strategy of STRATEGIES) {
    for (const { label, rate } of STARTS) {
      const templates = iterationColumns(strategy, rate).flatMap((group) => group.columns);
      for (const { from, to } of spans) {
        const cellOf = (key: string): string => cellAddress(FIRST_ROW + rows.length, positionOf(key));
        rows.push([
          STRATEGY_LABELS[strategy],
          label,
          from,
          to,
          ...templates.map((template) => formula(expand(template.formula, cellOf))),
        ]);
      }
    }
  }
  const header = cellAddress(FIRST_ROW - 1, 1);
  sheet.write(header, [[...LEADING, ...columns.map(({ heading }) => heading)], ...rows]);
  sheet.table(header, rows.length, [undefined, undefined, '0', '0', ...columns.map(({ format }) => format)]);
  sheet.rowHeights[FIRST_ROW] = 48;
  groups.forEach(({ title, columns: members }, index) => {
    const at = cellAddress(FIRST_ROW - 2, positionOf(members[0]!.key));
    sheet.put(at, title);
    sheet.style(offset(at, 0, 0, 1, members.length), index % 2 === 0 ? 'group' : 'total');
  });

  const perStrategy = rows.length / STRATEGIES.length;
  const rangeOf = (strategy: Strategy, key: string, start?: number): string => {
    const row = FIRST_ROW + STRATEGIES.indexOf(strategy) * perStrategy + (start ?? 0) * spans.length;
    return rangeAddress({
      row,
      column: positionOf(key),
      rows: start === undefined ? perStrategy : spans.length,
      columns: 1,
    });
  };
  for (const strategy of STRATEGIES) {
    const costs = rangeOf(strategy, 'cost');
    sheet.highlights.push({ range: costs, when: `${offset(costs, 0, 0)}=MIN(${absolute(costs)})`, style: 'good' });
  }
  writeConstants(sheet, offset(header, rows.length + 2, 0));
  sheet.freeze = { rows: FIRST_ROW, columns: FIRST_COLUMN };
  return { sheet, columnOf: (...column) => qualified({ sheet: sheet.name, range: rangeOf(...column) }) };
}
