import { forecastTable, ordersTable, scheduleTable } from '../present/tables/order-tables';
import { runJob } from './run';

/**
 * Each item's sales in the coming periods, with trend and season. ORDERS reads the result, overtyped or not.
 * @customfunction FORECAST FORECAST
 * @cancelable
 * @param history Sales, as FIT takes them.
 * @param [periods] How many periods to forecast; a year's worth if omitted.
 * @param [period] day, week, month, quarter or year. The coarsest that the dates fit, if omitted.
 * @returns A table with a row for each item: item, a column for each period under its first day, what was found, the typical error, notes.
 */
export function forecast(
  history: any[][],
  periods?: any,
  period?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob([history], forecastTable(history, periods, period), invocation);
}

/**
 * What to order today for every item of a table, from its stock and a forecast of its sales.
 * @customfunction ORDERS ORDERS
 * @cancelable
 * @param items A header row, such as SKU, On hand and Lead time (days), then one row for each item.
 * @param [defaults] A range of labels and values, for the inputs that have no column, such as Min fill rate and Today.
 * @param [history] Sales by item and period, to forecast from. With no history or forecast, an item's demand is steady.
 * @param [outputs] Names of the outputs to show, one column each. All but "doubts" if omitted.
 * @param [suppliers] A row for each supplier. Its inputs, such as a lead time, are the defaults of its items.
 * @param [open_orders] A row for each order that is still to come: item, quantity, due date.
 * @param [forecast] Your own figures, laid out as FORECAST's. They replace the forecast where they are given.
 * @returns A table aligned with the items: order now, order value, reorder point, order up to, next order date, runs out on, days of cover, status, reason, safety stock, emissions, notes.
 */
export function orders(
  items: any[][],
  defaults?: any[][],
  history?: any[][],
  outputs?: any[][],
  suppliers?: any[][],
  open_orders?: any[][],
  forecast?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const given = { items, defaults, history, suppliers, openOrders: open_orders, forecast };
  return runJob([outputs, ...Object.values(given)], ordersTable(given, outputs), invocation);
}

/**
 * Each item's orders, deliveries and stock in the coming periods, if sales follow the forecast.
 * @customfunction SCHEDULE SCHEDULE
 * @cancelable
 * @param items Items, as ORDERS takes them.
 * @param [defaults] A range of labels and values, for the inputs that have no column.
 * @param [history] Sales by item and period, to forecast from.
 * @param [periods] How many periods to show. A year's worth if omitted, or with no history those of your own forecast.
 * @param [suppliers] A row for each supplier, as ORDERS takes them.
 * @param [open_orders] A row for each order that is still to come: item, quantity, due date.
 * @param [forecast] Your own figures, laid out as FORECAST's.
 * @returns A table with a row for each item and period: item, period, forecast, due in, order, stock at end, later orders, notes.
 */
export function schedule(
  items: any[][],
  defaults?: any[][],
  history?: any[][],
  periods?: any,
  suppliers?: any[][],
  open_orders?: any[][],
  forecast?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const given = { items, defaults, history, suppliers, openOrders: open_orders, forecast };
  return runJob(Object.values(given), scheduleTable(given, periods), invocation);
}
