// The items of a backtest: those of a list, or all that a history has.
import type { BacktestItem } from './backtest';
import { attempt, failed } from '../model/errors';
import type { DraftInputs } from '../model/inputs';
import { cellOf } from '../import/cell';

import type { ItemTable } from './item-table';

import type { History } from '../import/history/history';
import { DecisionReader } from '../import/items/policy';

export function* everyItem(history: History, inputs: DraftInputs): Generator<BacktestItem> {
  for (const name of history.items) yield { name, inputs, ...history.salesOf(name) };
}

/** An item has a policy today where its row gives an order quantity beside a reorder point. */
export function* listedItems(table: ItemTable, history: History): Generator<BacktestItem> {
  const { range, survey, nameColumn: names } = table;
  const decisions = new DecisionReader(range, survey.headerRow, 'inUse', survey.numbers);
  const hasPolicies = Object.values(decisions.columns).every((columns) => columns.length > 0);
  for (const row of survey.itemRows) decisions.learnFrom(row);
  for (const row of survey.itemRows) {
    const { name, inputs } = table.item(row);
    const item = attempt((): BacktestItem => {
      const known = history.itemNamed(names === undefined ? undefined : cellOf(range[row]![names]));
      const today = hasPolicies ? decisions.read(row) : undefined;
      return {
        name: name || known,
        inputs,
        today: today?.order_quantity ? today : undefined,
        ...history.salesOf(known),
      };
    });
    yield failed(item) ? { name, inputs: item, series: history.labels.map(() => null) } : item;
  }
}
