// Sales histories as plain calls, for programs.
import { type Backtest, type BacktestItem, backtestJob, type BacktestOptions } from '../planning/backtest';
import { finish } from '../model/job';
import type { Fit } from '../demand/fit';
import type { Period } from '../demand/series';
import type { PlanningError } from '../model/errors';
import type { Range } from '../import/cell';
import { fitHistoryJob, fitItem } from '../planning/fits';
import type { History } from '../import/history/history';
import type { ColumnChoices } from '../import/history/layouts/columns';
import type { ItemName } from '../import/history/ledger';
import { readHistoryJob } from '../import/history/read-history';

export type { Backtest, BacktestItem, BacktestOptions, ItemTrials, Score, Trial } from '../planning/backtest';
export { fit, type Fit, type Pattern } from '../demand/fit';
export { replay, type Replay, stockPath, type StockPolicy, type StockStep } from '../demand/replay';
export type { Period, Series } from '../demand/series';
export type { History, ItemSales } from '../import/history/history';

export interface ReadHistoryOptions {
  /** Left out, it is the coarsest that the dates fit. A coarser one sums the sales. */
  readonly period?: Period;
  /** The headings to read, where several columns could be the date, the item or the quantity. */
  readonly columns?: ColumnChoices;
}

/**
 * Sales by item and period, from rows of cells in any layout: long, wide, tall or bare.
 *
 * @throws InputError that names the row or column at fault.
 * @example readHistory([['Month', 'Bolt'], ['2025-01', 4], ['2025-03', 6]]).salesOf('Bolt').series // [4, 0, 6]
 */
export function readHistory(range: Range, options?: ReadHistoryOptions): History {
  return finish(readHistoryJob(range, options));
}

/** The fit of each item in a history, or the reason why it has none. `halfLife` is in months (6). */
export function fitHistory(
  range: Range,
  options?: ReadHistoryOptions & { readonly halfLife?: number },
): { item: ItemName; fit: Fit | PlanningError }[] {
  const { history, halfLife } = finish(fitHistoryJob(range, options));
  return history.items.map((item) => ({ item, fit: fitItem(history, item, halfLife) }));
}

/**
 * Plans each item in model R on the earlier periods, and replays the rest: under that plan, under the usual
 * spreadsheet formula, and under today's policy where an item gives one.
 *
 * @example backtest(history.items.map((name) => ({ name, inputs, ...history.salesOf(name) })), history.period)
 */
export function backtest(items: Iterable<BacktestItem>, period: Period, options?: BacktestOptions): Backtest {
  return finish(backtestJob(items, period, options));
}
