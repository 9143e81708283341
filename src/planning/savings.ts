// What each bought item's plan saves against the order quantity and reorder point that it has today.
import { type Job, mapInSteps } from '../model/job';
import { costToday } from './today';
import { attempt, failed, InputError, type PlanningError } from '../model/errors';
import type { DraftInputs } from '../model/inputs';
import { withNotes } from '../model/notes';
import type { Range } from '../import/cell';
import { solveItem } from './solve-item';
import type { Item, ItemTable } from './item-table';
import { type TodayColumns, todayColumns, type TodayReader } from './today-columns';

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

function savingOf(item: Item, policyIn: TodayReader): Saving {
  const plan = solveItem(item, 'R');
  if (failed(plan)) throw plan;
  const policy = policyIn(item.row);
  if (failed(policy)) throw policy;
  if (!policy) throw new InputError('It has no order quantity today.');
  const today = costToday(item.inputs as DraftInputs, 'R', plan, policy);
  return {
    saving: today.total_cost - plan.total_cost,
    cost_today: today.total_cost,
    order_quantity_today: today.order_quantity,
    order_quantity: plan.order_quantity,
    reorder_point_today: today.reorder_point,
    reorder_point: plan.reorder_point,
    fill_rate_today: today.fill_rate,
    notes: withNotes('', [...item.doubts, ...today.misses, ...today.doubts]),
  };
}

export interface ItemSaving {
  readonly item: string;
  readonly saving: Saving | PlanningError;
}

export function requireToday(range: Range): TodayColumns {
  const today = todayColumns(range, 'R');
  if (today.headings.length > 0) return today;
  throw new InputError('The items need the columns "Current order quantity" and "Current reorder point".');
}

/** Largest first, and the items that have none last. `table` is read from `today.rest`. */
export function* savingsJob(table: ItemTable, today: TodayColumns): Job<ItemSaving[]> {
  const policyIn = today.readerFor(table.survey);
  const found = yield* mapInSteps(table.survey.itemRows, (row, index) => {
    const item = table.item(row);
    return { item: item.name || `No. ${index + 1}`, saving: attempt(() => savingOf(item, policyIn)) };
  });
  const rank = ({ saving }: ItemSaving): number => (failed(saving) ? -Number.MAX_VALUE : saving.saving);
  return found.sort((one, other) => rank(other) - rank(one));
}
