import { type Job, mapInSteps } from '../../model/job';
import { limitCellsOut, rangeOf, type Table } from '../../import/cell';
import { requireToday, SAVINGS_FIELDS, savingsJob } from '../../planning/savings';
import { itemsIn } from './item-tables';
import { fieldsOf, headerOf } from './results';

export function* savingsTable(items: unknown, defaults: unknown, sales: unknown): Job<Table> {
  const today = requireToday(rangeOf(items));
  const table = yield* itemsIn(today.rest, 'R', defaults, sales);
  limitCellsOut(table.survey.itemRows.length + 1, SAVINGS_FIELDS.length + 1);
  const savings = yield* savingsJob(table, today);
  const rows = yield* mapInSteps(savings, ({ item, saving }) => [item, ...fieldsOf(saving, SAVINGS_FIELDS)]);
  return [headerOf(['item', ...SAVINGS_FIELDS]), ...rows];
}
