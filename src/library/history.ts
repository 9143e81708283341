// Sales histories as plain calls, for programs.
import type { Fit } from '../demand/fit';
import type { Period } from '../demand/series';
import type { Range } from '../import/cell';
import type { HistoryChoices } from '../import/history/choices';
import { SalesHistory } from '../import/history/history';
import { readHistoryJob } from '../import/history/read-history';
import type { ItemName } from '../import/history/records/ledger';
import type { Sales } from '../import/history/series';
import type { TableSpec } from '../import/table/spec';
import type { PlanningError } from '../model/errors';
import { note } from '../model/issues';
import { finish } from '../model/job';
import {
  type OrdersBacktest,
  ordersBacktestJob,
  type Backtest,
  backtestJob,
  type BacktestOptions,
  type TestedItem,
} from '../planning/backtest';
import { type Basis, fitsJob, historyToFit, readBasis, readHalfLife } from '../planning/fits';
import { isByLocation, salesAsTable } from '../present/tables/history-tables';
import { sentenceOf } from '../present/wording';
import { describeLayout } from '../present/wording/history';
import { readOptions } from './options';

export type { Basis, OrdersBacktest };

export type { Backtest, BacktestOptions, ItemTrials, Score, Trial } from '../planning/backtest';
export { fit, type Fit, type Pattern } from '../demand/fit';
export { replay, type Replay, stockPath, type StockPolicy, type StockStep } from '../demand/replay';
export type { Period, Series } from '../demand/series';

export interface ItemSales extends Pick<Sales, 'series' | 'known' | 'endsEarly'> {
  /** What was done to read this item. */
  readonly ownNotes: readonly string[];
  /** The same, and then the history's. */
  readonly notes: readonly string[];
}

/** Sales by item and period. */
export interface History extends Pick<
  SalesHistory,
  'layout' | 'named' | 'period' | 'labels' | 'items' | 'spec' | 'itemNamed' | 'has'
> {
  /** Which cells were read as what, such as `dates in "Day" and quantities in "Qty"`. */
  readonly readAs: string;
  /** What was done to read the table as a whole. */
  readonly notes: readonly string[];
  salesOf(name?: ItemName): ItemSales;
}

export interface BacktestItem extends Omit<TestedItem, 'issues'> {
  /** How its history was read, for the plan's notes. */
  readonly notes?: readonly string[];
}

/** Headings, where several columns could be the date, the item or the quantity. */
export type ColumnChoices = Pick<HistoryChoices, 'date' | 'item' | 'quantity'>;

export interface ReadHistoryOptions {
  /** Left out, it is the coarsest that the dates fit. A coarser one sums the sales. */
  readonly period?: Period;
  readonly columns?: ColumnChoices;
  /** As SALES takes them: `{ quantity: 'Qty shipped', drop: 'Status=On hold' }`. */
  readonly choices?: HistoryChoices;
  /** An earlier history's `spec`, perhaps corrected. */
  readonly spec?: TableSpec;
}

export interface FitOptions extends ReadHistoryOptions {
  /** The age in months at which a period counts half (6); 0 weighs all equally. */
  readonly halfLife?: number;
}

/**
 * Sales by item and period, from rows of cells in any layout: long, wide, tall or bare.
 *
 * @throws InputError that names the row or column at fault.
 * @example readHistory([['Month', 'Bolt'], ['2025-01', 4], ['2025-03', 6]]).salesOf('Bolt').series // [4, 0, 6]
 */
export function readHistory(range: Range, options?: ReadHistoryOptions): History {
  const history = finish(readHistoryJob(range, readOptions(options)));
  const { layout, named, period, labels, items, spec } = history;
  const notes = history.issues.map(sentenceOf);
  return {
    layout,
    named,
    period,
    labels,
    items,
    spec,
    notes,
    readAs: describeLayout(history),
    itemNamed: (name) => history.itemNamed(name),
    has: (name) => history.has(name),
    salesOf(name) {
      const { series, known, endsEarly, issues } = history.salesOf(name);
      const ownNotes = issues.map(sentenceOf);
      return { series, known, endsEarly, ownNotes, notes: [...ownNotes, ...notes] };
    },
  };
}

/** The fit of each item in a history, or the reason why it has none. The `basis` "forecast" gives the coming year. */
export function fitHistory(
  range: Range,
  options?: FitOptions & { readonly basis?: Basis },
): { item: ItemName; fit: Fit | PlanningError }[] {
  const halfLife = readHalfLife(options?.halfLife);
  const history = finish(historyToFit(range, readOptions(options)));
  const fitOf = finish(fitsJob(history, readBasis(options?.basis), halfLife));
  return history.items.map((item) => ({ item, fit: fitOf(item) }));
}

/**
 * Plans each item in model R on the earlier periods, and replays the rest: under that plan, under the usual
 * spreadsheet formula, and under today's policy where an item gives one.
 *
 * @example backtest(history.items.map((name) => ({ name, inputs, ...history.salesOf(name) })), history.period)
 */
export function backtest(items: Iterable<BacktestItem>, period: Period, options?: BacktestOptions): Backtest {
  function* withIssues(): Generator<TestedItem> {
    for (const item of items) yield { ...item, issues: item.notes?.map((sentence) => note('text', sentence)) };
  }
  return finish(backtestJob(withIssues(), period, options)).result;
}

/** The part of `backtest` that re-plans the orders at every review. It needs a lead time and a target, but no costs. */
export function backtestOrders(
  items: Iterable<BacktestItem>,
  period: Period,
  options?: Pick<BacktestOptions, 'holdOut'>,
): OrdersBacktest {
  return finish(ordersBacktestJob([...items], period, options?.holdOut));
}

/**
 * A sales export as it was read, as SALES shows it: a header, and a row for each item with "NA" where sales are unknown.
 * Whatever takes a history takes the result.
 */
export function sales(range: Range, options?: ReadHistoryOptions): (string | number)[][] {
  const read = readOptions(options);
  return finish(salesAsTable(finish(readHistoryJob(range, read)), isByLocation(read.spec)));
}
