import type { TodayPolicy } from '../../analysis/today';
import { attempt, InputError, type PlanningError } from '../../model/errors';
import { DecisionReader } from '../history/policy-columns';
import type { ItemTable } from './table';

export interface TodayColumns {
  /** The columns that hold today's order quantity and reorder point; none unless the table has both. */
  readonly columns: readonly number[];
  /** Undefined where the row gives no order quantity. */
  readonly policyIn: (row: number) => TodayPolicy | PlanningError | undefined;
}

/** The policies in use, from columns such as "Current order quantity" and "Reorder point". */
export function todayColumns({ range, survey }: ItemTable): TodayColumns {
  const decisions = new DecisionReader(range, survey.headerRow, 'inUse', survey.numbers);
  const { order_quantity: orders, reorder_point: points } = decisions.columns;
  if (orders.length === 0 || points.length === 0) return { columns: [], policyIn: () => undefined };
  for (const row of survey.itemRows) decisions.learnFrom(row);
  const read = (row: number): TodayPolicy | undefined => {
    const policy = decisions.read(row);
    if (policy.order_quantity === 0) return undefined;
    if ((range[row]![points[0]!.index] ?? '') === '') throw new InputError("Today's reorder point is blank.");
    return policy;
  };
  return { columns: [...orders, ...points].map(({ index }) => index), policyIn: (row) => attempt(() => read(row)) };
}
