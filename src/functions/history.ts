import { fitTable, replayTable, salesTable, stockPathTable } from '../present/tables/history-tables';
import { runJob } from './run';

/**
 * Each item's yearly demand and its uncertainty, from a sales history. SOLVE_TABLE reads the result as it stands.
 * @customfunction FIT FIT
 * @cancelable
 * @param history Sales with their headings: a row for each sale, item or period. Or one row or column of numbers.
 * @param [period] day, week, month, quarter or year. The coarsest that the dates fit, if omitted.
 * @param [half_life] Months of age at which a period counts half; 6 if omitted. 0 weighs all periods equally.
 * @param [basis] "forecast" gives the coming year, with trend and season, in place of the level of past sales.
 * @returns A table with a row for each item: item, demand, its deviation, spreads and distribution, periods, pattern, notes.
 */
export function fit(
  history: any[][],
  period?: any,
  half_life?: any,
  basis?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob([history], fitTable(history, period, half_life, basis), invocation);
}

/**
 * What each policy would have done on a sales history: its fill rate, shortage, stock and orders.
 * @customfunction REPLAY REPLAY
 * @cancelable
 * @param history Sales, as FIT takes them.
 * @param policies A header and a row for each policy: item, order quantity, reorder point, lead time with its unit, and perhaps review period and min fill rate.
 * @param [period] day, week, month, quarter or year. The coarsest that the dates fit, if omitted.
 * @param [outputs] Names of the outputs to show, one column each. All six if omitted.
 * @returns A table aligned with the policies: fill rate, units short, average stock, orders, reorder point needed, notes.
 */
export function replay(
  history: any[][],
  policies: any[][],
  period?: any,
  outputs?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob([history, policies, outputs], replayTable(history, policies, period, outputs), invocation);
}

/**
 * One policy replayed on a sales history, period by period, ready for a chart.
 * @customfunction STOCK_PATH STOCK_PATH
 * @cancelable
 * @param history Sales, as FIT takes them.
 * @param policies A header and one policy, as REPLAY takes it.
 * @param [period] day, week, month, quarter or year. The coarsest that the dates fit, if omitted.
 * @returns A table: period, demand, ordered, received, stock at its end (net of backorders), units short.
 */
export function stockPath(
  history: any[][],
  policies: any[][],
  period?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob([history, policies], stockPathTable(history, policies, period), invocation);
}

/**
 * A sales export as it was read: a row for each item, and a column for each period. Every function takes the result as a history.
 * @customfunction SALES SALES
 * @cancelable
 * @param history Sales with their headings, as a system exports them.
 * @param [period] day, week, month, quarter or year. The coarsest that the dates fit, if omitted.
 * @param [choices] Pairs that settle what was guessed: "quantity", "Qty shipped", "drop", "Status=On hold". The names are item, date, quantity, location, keep, drop, sign, dates, decimal, last and factor.
 * @returns A table: item, each period under its first day with NA where sales are unknown, notes.
 */
export function sales(
  history: any[][],
  period?: any,
  choices?: any[],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob([history], salesTable(history, period, choices), invocation);
}
