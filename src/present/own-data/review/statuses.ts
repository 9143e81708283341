// The values of a column that says which items are still bought.
import type { Dataset } from '../../../import/dataset';
import type { ColumnSpec, Role } from '../../../import/table/spec';
import { answerIn, cellText, listable, stateIn } from '../../../import/values/answers';

export interface Status {
  readonly value: string;
  readonly items: number;
  readonly isStopped: boolean;
}

const MOST_STATUSES = 30;
const SEPARATOR = ', ';

/** None where its cells only say yes or no, or are too various to choose among. */
export function statusesIn(dataset: Dataset, column: number, role: Role, correction?: ColumnSpec): Status[] {
  if (role !== 'status' && role !== 'discontinued') return [];
  const counts = new Map<string, number>();
  for (let index = 0; index < dataset.size && counts.size <= MOST_STATUSES; index++) {
    const cell = dataset.cell(index, column);
    if (cell !== 0) counts.set(cellText(cell), (counts.get(cellText(cell)) ?? 0) + 1);
  }
  const isFlag = role === 'discontinued' && [...counts.keys()].every((value) => answerIn(value) !== undefined);
  if (isFlag || counts.size > MOST_STATUSES) return [];
  const listed = correction?.unit?.split(SEPARATOR);
  return [...counts].map(([value, items]) => ({
    value,
    items,
    isStopped: listed ? listed.includes(listable(value)) : stateIn(value) === 'stopped',
  }));
}

/** Every other value then counts as still bought. An empty list would leave them to the reader's guess. */
export function stoppedBy(column: number, values: readonly string[]): ColumnSpec {
  return values.length > 0
    ? { column, role: 'discontinued', unit: values.map(listable).join(SEPARATOR) }
    : { column, role: 'ignored' };
}
