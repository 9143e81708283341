import { listTable, portfolioTable } from '../present/tables/item-tables';
import { apartTable } from '../present/tables/together-tables';
import { run, runJob } from './run';

/**
 * One manufacturer and several retailers: the cheapest common cycle, and each retailer's deliveries within it.
 * @customfunction NETWORK NETWORK
 * @cancelable
 * @param retailers A header row, then one row for each retailer. With an item column, each item is planned by itself.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales).
 * @param [defaults] A range of labels and values, for the manufacturer's inputs and whatever else has no column.
 * @param [outputs] Names of the outputs to show, one column each, which may be "doubts" too. The main ten if omitted.
 * @returns A table with one row for each row of the retailers. Money and tonnes add up down a column.
 */
export function network(
  retailers: any[][],
  model: any,
  defaults?: any[][],
  outputs?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob(
    [retailers, defaults, outputs],
    listTable({ items: retailers, model, defaults, outputs }, { kind: 'network' }),
    invocation,
  );
}

/**
 * The cheapest policy for every item of a table, under one carbon cap or one budget for stock.
 * @customfunction PORTFOLIO PORTFOLIO
 * @cancelable
 * @param items A header row, then one row for each item, as SOLVE_TABLE takes them.
 * @param model R (bought items), B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales).
 * @param measure What the limit counts: "emissions" or "stock_value".
 * @param limit The most that all items together may emit, in tonnes a year, or tie up in stock.
 * @param [defaults] A range of labels and values, for the inputs that have no column.
 * @param [outputs] Names of the outputs to show, which may be "shadow_price", "gap" and "doubts" too. If omitted, the main ten and the first two.
 * @param [history] Sales by item and period, as SOLVE_TABLE takes them.
 * @returns A table with one row for each row of the items. The shadow price is what one more unit of the limit would save in a year, and no plan can save more than the gap.
 */
export function portfolio(
  items: any[][],
  model: any,
  measure: any,
  limit: any,
  defaults?: any[][],
  outputs?: any[][],
  history?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob(
    [items, defaults, outputs, history],
    portfolioTable({ items, model, defaults, outputs, history }, measure, limit),
    invocation,
  );
}

/**
 * What planning together is worth: each side's cost apart and together, and the rebate that shares the gain.
 * @customfunction APART APART
 * @param inputs The range of input labels and values.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales).
 * @param [changes] Pairs of an input's name and a value, for this formula only: "Hb", 40.
 * @returns A table: label, Apart, Together, Change. Its rows are the summary, then the gain and the least, greatest and even rebate per unit.
 */
export function apart(inputs: any[][], model: any, changes?: any[]): any[][] {
  return run([inputs], () => apartTable(inputs, model, changes));
}
