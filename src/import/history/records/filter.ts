// The rows that the user has chosen to keep or to drop, by a column's value.
import { doubt, type Issue, note } from '../../../model/issues';
import type { Headed } from '../../figures';
import { memoize } from '../../memoize';
import { datedCell } from '../../table/grid';
import { type ColumnSpec, columnSpec, requireColumn, type TableSpec } from '../../table/spec';
import { detached, itemKey } from './ledger';
import { textIn } from './tags';

/** A blank and a 0 cannot be told apart. */
const keyOf = memoize((text): string => (text === '0' ? '' : itemKey(text).toLowerCase()));

interface Filter {
  readonly column: Headed;
  readonly keep: string[];
  readonly drop: string[];
}

export interface RowFilter {
  readonly columns: readonly ColumnSpec[];
  readonly passes: (cells: readonly unknown[]) => boolean;
  /** What it has left out so far. */
  readonly issues: () => Issue[];
}

export function rowFilter(columns: readonly Headed[], spec: TableSpec): RowFilter {
  const byColumn = new Map<Headed, Filter>();
  for (const choice of spec.columns?.filter(({ keep, drop }) => keep ?? drop) ?? []) {
    const column = requireColumn(columns, choice, 'history');
    const filter = byColumn.get(column) ?? { column, keep: [], drop: [] };
    filter.keep.push(...(choice.keep ?? []));
    filter.drop.push(...(choice.drop ?? []));
    byColumn.set(column, filter);
  }
  const filters = [...byColumn.values()].map((filter) => ({
    ...filter,
    kept: new Set(filter.keep.map(keyOf)),
    dropped: new Set(filter.drop.map(keyOf)),
    seen: new Set<string>(),
    lines: 0,
  }));
  const passes = (cells: readonly unknown[]): boolean => {
    let passed = true;
    for (const filter of filters) {
      const { column, kept, dropped, seen } = filter;
      const key = keyOf(detached(textIn(datedCell(cells[column.index]))));
      if (kept.has(key) || dropped.has(key)) seen.add(key);
      if (!passed || !(dropped.has(key) || (kept.size > 0 && !kept.has(key)))) continue;
      passed = false;
      filter.lines++;
    }
    return passed;
  };
  const issuesOf = ({ column, keep, drop, seen, lines }: (typeof filters)[number]): Issue[] => {
    const unseen = [...keep, ...drop].filter((value) => !seen.has(keyOf(value)));
    return [
      lines > 0 ? note('rows-not-chosen', lines, column) : [],
      unseen.length > 0 ? doubt('chosen-value-unseen', column, unseen) : [],
    ].flat();
  };
  return {
    columns: filters.map(({ column, keep, drop }) => ({
      ...columnSpec(column, 'unknown'),
      ...(keep.length > 0 && { keep }),
      ...(drop.length > 0 && { drop }),
    })),
    passes,
    issues: () => filters.flatMap(issuesOf),
  };
}
