// What each bought item's plan saves against the order quantity and reorder point that it has today.
import { Dataset } from '../import/dataset';
import { hasPolicy } from '../import/items/policy';
import { failed, invalid, type PlanningError } from '../model/errors';
import { notesOf, ofSeverity } from '../model/issues';
import { type Job, mapInSteps } from '../model/job';
import type { AnyPlan } from '../model/outputs';
import { type ListOptions, type ListPlan, planList, type PlanRow } from './list';
import { todayOf } from './today';

const FIGURES = [
  'saving',
  'cost_today',
  'order_quantity_today',
  'order_quantity',
  'reorder_point_today',
  'reorder_point',
  'fill_rate_today',
] as const;
export const SAVINGS_FIELDS = [...FIGURES, 'notes'] as const;

export type Saving = Record<(typeof FIGURES)[number], number> & { notes: string };

function savingOf(list: ListPlan, index: number, row: PlanRow): Saving | PlanningError {
  const today = todayOf(list, index, row) ?? invalid('no-order-today');
  if (failed(today)) return today;
  const plan = row.plan as AnyPlan;
  return {
    saving: today.total_cost - plan.total_cost,
    cost_today: today.total_cost,
    order_quantity_today: today.order_quantity,
    order_quantity: plan.order_quantity,
    reorder_point_today: today.reorder_point,
    reorder_point: plan.reorder_point,
    fill_rate_today: today.fill_rate,
    notes: notesOf([...ofSeverity(row.item.issues, 'doubt'), ...today.misses, ...today.doubts]),
  };
}

export interface ItemSaving {
  readonly item: string;
  readonly saving: Saving | PlanningError;
}

export function requirePolicy({ table }: Dataset): void {
  if (!hasPolicy(table.policy)) throw invalid('no-policy-columns');
}

/** Largest first, and the items that have none last. */
export function* savingsJob(dataset: Dataset, options?: ListOptions): Job<ItemSaving[]> {
  requirePolicy(dataset);
  const list = yield* planList(dataset, { kind: 'items' }, options);
  const found = yield* mapInSteps(dataset.table.itemRows, (_, index) => {
    const row = list.row(index);
    return { item: row.item.name || `No. ${index + 1}`, saving: savingOf(list, index, row) };
  });
  const rank = ({ saving }: ItemSaving): number => (failed(saving) ? -Number.MAX_VALUE : saving.saving);
  return found.sort((one, other) => rank(other) - rank(one));
}
