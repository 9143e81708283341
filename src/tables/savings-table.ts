// What each bought item's plan saves against the order quantity and reorder point that it has today.
import { type Job, mapInSteps } from '../analysis/job';
import { costToday } from '../analysis/today';
import { attempt, failed, InputError } from '../model/errors';
import type { DraftInputs } from '../model/inputs';
import { withNotes } from '../model/notes';
import { limitCellsOut, rangeOf, type Table } from '../reading/cell';
import { fitHistoryJob } from '../reading/history/fit-history';
import { solveItem } from '../reading/items/solve';
import { type Item, itemTableJob } from '../reading/items/table';
import { todayColumns, type TodayReader } from '../reading/items/today';
import { readInputs } from '../reading/read-inputs';
import { isGiven } from './item-tables';
import { fieldsOf, headerOf } from './results';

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

type Saving = Record<(typeof FIGURES)[number], number> & { notes: string };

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

export function* savingsTable(items: unknown, defaults: unknown, sales: unknown): Job<Table> {
  const { headings, rest, readerFor } = todayColumns(rangeOf(items), 'R');
  if (headings.length === 0)
    throw new InputError('The items need the columns "Current order quantity" and "Current reorder point".');
  const history = isGiven(sales) ? yield* fitHistoryJob(sales) : undefined;
  const table = yield* itemTableJob(rest, 'R', { defaults: readInputs(rangeOf(defaults), 'R'), history });
  limitCellsOut(table.survey.itemRows.length + 1, SAVINGS_FIELDS.length + 1);
  const policyIn = readerFor(table.survey);
  const rows = yield* mapInSteps(table.survey.itemRows, (row, index) => {
    const item = table.item(row);
    const found = attempt(() => savingOf(item, policyIn));
    const rank = failed(found) ? -Number.MAX_VALUE : found.saving;
    return { rank, cells: [item.name || `No. ${index + 1}`, ...fieldsOf(found, SAVINGS_FIELDS)] };
  });
  return [headerOf(['item', ...SAVINGS_FIELDS]), ...rows.sort((a, b) => b.rank - a.rank).map(({ cells }) => cells)];
}
