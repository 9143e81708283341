import { checkTable, itemsTable } from '../tables/item-tables';
import { run, runJob } from './run';

/**
 * The cheapest policy for every item of a table, row by row.
 * @customfunction SOLVE_TABLE SOLVE_TABLE
 * @cancelable
 * @param items A header row of input names, then one row for each item. Other columns, such as SKU, are ignored.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales).
 * @param [defaults] A range of labels and values, for the inputs that have no column.
 * @param [outputs] Names of the outputs to show, one column each. The main ten if omitted.
 * @returns A table with one row for each row of the items. An empty row stays empty.
 */
export function solveTable(
  items: any[][],
  model: any,
  defaults?: any[][],
  outputs?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob([items, defaults, outputs], itemsTable(items, model, defaults, outputs), invocation);
}

/**
 * Every problem with a range of inputs, in words. Use it when a formula shows #VALUE! or #N/A.
 * @customfunction CHECK CHECK
 * @param inputs The range of input labels and values.
 * @param [model] B1, B2, L1 or L2; all four if omitted.
 * @returns A table: severity, input, message.
 */
export function check(inputs: any[][], model?: any): any[][] {
  return run([inputs], () => checkTable(inputs, model));
}
