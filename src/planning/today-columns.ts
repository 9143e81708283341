import type { TodayPolicy } from './today';
import { attempt, InputError, type PlanningError } from '../model/errors';
import { INPUT } from '../model/inputs';
import type { AnyModel } from '../model/models';
import { cellOf, type Range } from '../import/cell';
import { DecisionReader, decisionColumns } from '../import/items/policy';
import { labelIn, namingOf } from '../import/labels/label';
import { findHeaderRow } from '../import/items/header';
import type { Survey } from '../import/items/survey';

/** By the row of the table. Undefined where it gives no order quantity. */
export type TodayReader = (row: number) => TodayPolicy | PlanningError | undefined;

export interface TodayColumns {
  /** None unless the table has both an order quantity and a reorder point. */
  readonly headings: readonly string[];
  /** The table without those headings, which its reader would report as ignored. */
  readonly rest: Range;
  readonly readerFor: (survey: Survey) => TodayReader;
}

/** Finds the policies in use, in columns such as "Current order quantity" and "Reorder point". */
export function todayColumns(range: Range, model: AnyModel): TodayColumns {
  const headerRow = findHeaderRow(range);
  const header = (range[headerRow] ?? []).map(cellOf);
  const inputs = header.map(labelIn).map((label) => label && namingOf(label, model === 'R')?.input);
  const headed = (keeps: (index: number) => boolean): Range =>
    range.map((row, at) => (at === headerRow ? row.map((cell, index) => (keeps(index) ? cell : '')) : row));
  // "R" may be the rework cost. A fixed order is both an input and what is ordered today.
  const isFree = (index: number): boolean =>
    !inputs[index]?.usedBy.includes(model) || inputs[index] === INPUT.fix_order_quantity;
  const free = header.map((cell, index) => (isFree(index) ? cell : 0));
  const orders = decisionColumns('order_quantity', free, 'inUse');
  const points = decisionColumns('reorder_point', free, 'inUse');
  if (orders.length === 0 || points.length === 0)
    return { headings: [], rest: range, readerFor: () => () => undefined };

  const columns = [...orders, ...points];
  const readerFor = ({ numbers, itemRows }: Survey): TodayReader => {
    const decisions = new DecisionReader(headed(isFree), headerRow, 'inUse', numbers);
    for (const row of itemRows) decisions.learnFrom(row);
    const read = (row: number): TodayPolicy | undefined => {
      const policy = decisions.read(row);
      if (policy.order_quantity === 0) return undefined;
      if ((range[row]![points[0]!.index] ?? '') === '') throw new InputError("Today's reorder point is blank.");
      return policy;
    };
    return (row) => attempt(() => read(row));
  };
  return {
    headings: columns.map(({ heading }) => heading),
    rest: headed((at) => inputs[at] === INPUT.fix_order_quantity || columns.every(({ index }) => index !== at)),
    readerFor,
  };
}
