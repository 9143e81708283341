// Forecasts and the week's orders as plain calls, for programs.
import { readDefaults } from '../import/arguments/defaults';
import type { Range } from '../import/cell';
import type { ItemName } from '../import/history/records/ledger';
import { readHistoryJob } from '../import/history/read-history';
import { readOrderBook } from '../import/orders/order-book';
import { failed, type PlanningError } from '../model/errors';
import { finish } from '../model/job';
import { forecastsJob } from '../planning/forecasts';
import { type OrderLine, orderLine } from '../planning/orders/line';
import { type OrderPlan, planOrders } from '../planning/orders/plan';
import { scheduleOf, type ScheduleStep } from '../planning/orders/schedule';
import { abatementJob, type AbatementStep } from '../planning/suppliers/abatement';
import { planSuppliers, type SupplierOutcome } from '../planning/suppliers/plans';
import { type Forecast, mapRows, schedulePeriods, wordedForecast } from '../present/tables/order-tables';
import { notesOf } from '../present/wording';
import type { ReadHistoryOptions } from './history';
import type { ItemsOptions } from './lists';
import { readOptions } from './options';

export type { OrderLine, OrderStatus } from '../planning/orders/line';
export type { Cause, Delivery, ItemDelivery, Replanned } from '../planning/trial/replan';
export type { ItemInCycle, SupplierPlan } from '../planning/suppliers/plans';
export type { Totals } from '../planning/suppliers/totals';
export type { AbatementStep, Forecast, ScheduleStep, SupplierOutcome };

export interface ForecastOptions extends ReadHistoryOptions {
  /** How many periods to forecast; a year's worth if left out. */
  readonly periods?: number;
}

export interface Forecasts {
  /** The first day of each coming period, or its number where the history has no dates. */
  readonly periods: readonly string[];
  readonly items: readonly { readonly item: ItemName; readonly forecast: Forecast | PlanningError }[];
}

/** `period`, `columns` and `choices` are for the history, and `spec` is for the items. */
export interface OrdersOptions extends Omit<ItemsOptions, 'halfLife'> {
  /** A row for each supplier, whose inputs are the defaults of its items. */
  readonly suppliers?: Range;
  /** A row for each order that is still to come: item, quantity, due date. */
  readonly openOrders?: Range;
  /** The planner's own figures: a row for each item, and a column for each period. */
  readonly forecast?: Range;
}

export interface ItemOrder {
  /** Its row in the range, from 0. */
  readonly row: number;
  readonly item: string;
  readonly order: OrderLine | PlanningError;
}

export interface ItemSchedule extends Omit<ItemOrder, 'order'> {
  readonly schedule: readonly ScheduleStep[] | PlanningError;
  readonly notes: string;
}

/**
 * Each item's sales in the coming periods, or the reason why it has no forecast.
 *
 * @throws InputError where the history cannot be read.
 * @example forecast([['Month', 'Bolt'], ['2025-01', 4], ['2025-02', 4]], { periods: 1 }).periods // ['2025-03-01']
 */
export function forecast(history: Range, options?: ForecastOptions): Forecasts {
  const sales = finish(readHistoryJob(history, readOptions(options)));
  const forecasts = finish(forecastsJob(sales, options?.periods));
  return {
    periods: forecasts.headings,
    items: sales.items.map((item) => ({ item, forecast: wordedForecast(forecasts, item) })),
  };
}

function planOf(items: Range, options: OrdersOptions = {}): OrderPlan {
  const { defaults: given = {}, history: sales } = options;
  const defaults = readDefaults(given, 'orders');
  const history = sales && finish(readHistoryJob(sales, readOptions({ ...options, spec: undefined })));
  return finish(planOrders(finish(readOrderBook(items, { ...options, defaults, history }))));
}

/**
 * What to order today for each item of a table. A bad row holds its error.
 *
 * @throws InputError where a whole table is at fault.
 * @example orders([['Item', 'On hand'], ['Bolt', 3]], { history, defaults: { 'Lead time (days)': 14, min_fill_rate: 0.95 } })
 */
export function orders(items: Range, options?: OrdersOptions): ItemOrder[] {
  const plan = planOf(items, options);
  return finish(
    mapRows(plan, (row) => ({ row: row.item.row, item: row.item.name, order: orderLine(row, plan.clock) })),
  );
}

/** Each item's orders and stock in the coming periods: a year's worth, unless `periods` is given. */
export function schedule(items: Range, options?: OrdersOptions & { readonly periods?: number }): ItemSchedule[] {
  const plan = planOf(items, options);
  const periods = schedulePeriods(plan, options?.periods);
  return finish(
    mapRows(plan, ({ item: { row, name }, policy, issues, totals }) =>
      failed(policy)
        ? { row, item: name, schedule: policy, notes: policy.message }
        : { row, item: name, schedule: scheduleOf(policy, plan.clock, periods, totals), notes: notesOf(issues) },
    ),
  );
}

export type SuppliersOptions = Omit<OrdersOptions, 'openOrders' | 'forecast'>;

/**
 * Each supplier's cheapest cycle, with every item's place in it. A supplier that cannot be planned holds its error.
 *
 * @throws InputError where a whole table is at fault.
 * @example suppliers(items, { suppliers: [['Supplier', 'Supplier order cost'], ['Acme', 300]] })
 */
export function suppliers(items: Range, options?: SuppliersOptions): SupplierOutcome[] {
  return finish(planSuppliers(planOf(items, options)));
}

/**
 * What a tonne less would cost: the list at its own price of carbon, and then at each of the `prices`.
 *
 * @throws PlanningError where no supplier can be planned.
 */
export function abatement(
  items: Range,
  options?: SuppliersOptions & { readonly prices?: readonly number[] },
): AbatementStep[] {
  return finish(abatementJob(planOf(items, options), options?.prices)).steps;
}
