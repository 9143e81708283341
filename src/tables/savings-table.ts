import { type Job, mapInSteps } from '../analysis/job';
import { limitCellsOut, rangeOf, type Table } from '../reading/cell';
import { fitHistoryJob } from '../reading/history/fit-history';
import { requireToday, SAVINGS_FIELDS, savingsJob } from '../reading/items/savings';
import { itemTableJob } from '../reading/items/table';
import { readInputs } from '../reading/read-inputs';
import { isGiven } from './item-tables';
import { fieldsOf, headerOf } from './results';

export function* savingsTable(items: unknown, defaults: unknown, sales: unknown): Job<Table> {
  const today = requireToday(rangeOf(items));
  const history = isGiven(sales) ? yield* fitHistoryJob(sales) : undefined;
  const table = yield* itemTableJob(today.rest, 'R', { defaults: readInputs(rangeOf(defaults), 'R'), history });
  limitCellsOut(table.survey.itemRows.length + 1, SAVINGS_FIELDS.length + 1);
  const savings = yield* savingsJob(table, today);
  const rows = yield* mapInSteps(savings, ({ item, saving }) => [item, ...fieldsOf(saving, SAVINGS_FIELDS)]);
  return [headerOf(['item', ...SAVINGS_FIELDS]), ...rows];
}
