// What a sales history gives to a table of items.
import { type AnyInputDefinition, type DraftInputs, INPUT } from '../model/inputs';
import type { Range } from '../import/cell';
import type { FittedHistory } from './fits';
import type { Label } from '../import/labels/label';
import type { Survey } from '../import/items/survey';

export const FITTED = [
  'demand',
  'demand_std_dev',
  'demand_spread_below',
  'demand_spread_above',
  'demand_distribution',
] as const;

const SAMPLE_ROWS = 200;

/** Those of FIT's inputs that have no column. A distribution in the defaults wins over FIT's. */
export function fittedFor(headed: ReadonlySet<AnyInputDefinition>, defaults: DraftInputs): (typeof FITTED)[number][] {
  return FITTED.filter((name) => !headed.has(INPUT[name]) && !(name === 'demand_distribution' && defaults[name]));
}

/** The history may know an item by its code or by its description. */
export function columnNamingItems(
  range: Range,
  { width, columns, itemRows, nameColumn }: Survey,
  history: FittedHistory,
): number | undefined {
  const others = Array.from({ length: width }, (_, index) => index).filter(
    (index) => !columns.some((column) => column.index === index),
  );
  const candidates = nameColumn === undefined ? others : [nameColumn, ...others];
  const rows = itemRows.slice(0, SAMPLE_ROWS);
  return candidates[history.namingColumn(candidates.map((index) => rows.map((row) => range[row]![index])))];
}

/** One table may be both the items and their history, and its months are then read, not ignored. */
export function isMonth({ key }: Label): boolean {
  return /^(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\d*$/.test(
    key,
  );
}
