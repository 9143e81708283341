import { checkTable, listTable, savingsTable } from '../present/tables/item-tables';
import { run, runJob } from './run';

/**
 * The cheapest policy for every item of a table, row by row.
 * @customfunction SOLVE_TABLE SOLVE_TABLE
 * @cancelable
 * @param items A header row, such as SKU, Annual demand and Lead time (days), then one row for each item.
 * @param model R (bought items), B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales).
 * @param [defaults] A range of labels and values, for the inputs that have no column.
 * @param [outputs] Names of the outputs to show, one column each. The main ten if omitted. "doubts" gives only those notes that question the row.
 * @param [history] Sales by item and period, to give the demand and its deviation where the items have no such column.
 * @returns A table with one row for each row of the items. An empty row, or a row of totals, stays empty.
 */
export function solveTable(
  items: any[][],
  model: any,
  defaults?: any[][],
  outputs?: any[][],
  history?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob(
    [items, defaults, outputs, history],
    listTable({ items, model, defaults, outputs, history }, { kind: 'items' }),
    invocation,
  );
}

/**
 * What each bought item's plan saves in a year against its order quantity and reorder point today, largest first.
 * @customfunction SAVINGS SAVINGS
 * @cancelable
 * @param items Bought items as SOLVE_TABLE takes them, with the columns Current order quantity and Current reorder point.
 * @param [defaults] A range of labels and values, for the inputs that have no column.
 * @param [history] Sales by item and period, to give the demand and its deviation where the items have no such column.
 * @returns A table: item, saving, cost today, the order quantity and reorder point today and as planned, fill rate today, notes. A saving is negative where today's policy is cheap because it misses a target.
 */
export function savings(
  items: any[][],
  defaults?: any[][],
  history?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob([items, defaults, history], savingsTable({ items, model: 'R', defaults, history }), invocation);
}

/**
 * Every problem with a range of inputs, in words. For a table of items or of sales, also how it is read.
 * @customfunction CHECK CHECK
 * @param inputs The range of input labels and values, a table of items, or a sales history.
 * @param [model] R, B1, B2, L1 or L2. If omitted, R for a bought item, and else the other four.
 * @param [defaults] The defaults for a table of items, as SOLVE_TABLE takes them.
 * @returns A table: severity, input, message.
 */
export function check(inputs: any[][], model?: any, defaults?: any[][]): any[][] {
  return run([inputs, defaults], () => checkTable(inputs, model, defaults));
}
