import { choiceCells, readChoices } from '../import/history/choices';
import type { HistoryOptions } from '../import/history/read-history';
import type { TableSpec } from '../import/table/spec';
import type { ReadHistoryOptions } from './history';

/** A program's choices and its stored spec, as one spec. */
export function readOptions({ period, columns, choices, spec }: ReadHistoryOptions = {}): HistoryOptions & {
  spec: TableSpec;
} {
  return { period, spec: readChoices(choiceCells({ ...columns, ...choices }), spec) };
}
