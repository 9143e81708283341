import {
  breakevenValue,
  frontierTable,
  gridTable,
  seekValue,
  sensitivityTable,
  sweepTable,
  tornadoTable,
} from '../present/tables/what-if-tables';
import { runJob } from './run';

/**
 * The cheapest policy at each value of one input. Use it in place of a one-way Data Table.
 * @customfunction SWEEP SWEEP
 * @cancelable
 * @param inputs The range of input labels and values.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales), or R (an item that you buy).
 * @param name The input to vary, by name or symbol. "Q", "P" and "shipments" fix that decision.
 * @param values The values to try.
 * @param [outputs] Names of the outputs to show, one column each. The main ten if omitted.
 * @returns A table: the value, then the outputs.
 */
export function sweep(
  inputs: any[][],
  model: any,
  name: any,
  values: any[][],
  outputs?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob([inputs, values, outputs], sweepTable(inputs, model, name, values, outputs), invocation);
}

/**
 * One output of the cheapest policy, over two inputs. Use it in place of a two-way Data Table.
 * @customfunction GRID GRID
 * @cancelable
 * @param inputs The range of input labels and values.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales), or R (an item that you buy).
 * @param row_name The input that changes down the rows.
 * @param row_values Its values, one for each row.
 * @param column_name The input that changes across the columns.
 * @param column_values Its values, one for each column.
 * @param [output] The output to show; "total_cost" if omitted.
 * @returns The body of the table, with no headers.
 */
export function grid(
  inputs: any[][],
  model: any,
  row_name: any,
  row_values: any[][],
  column_name: any,
  column_values: any[][],
  output?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob(
    [inputs, row_values, column_values],
    gridTable(inputs, model, [row_name, row_values], [column_name, column_values], output),
    invocation,
  );
}

/**
 * How the cheapest policy responds when each of some inputs changes by a few steps.
 * @customfunction SENSITIVITY SENSITIVITY
 * @cancelable
 * @param inputs The range of input labels and values.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales), or R (an item that you buy).
 * @param [names] The inputs to change; Ec, Wc, wr, vr, wp, vp and R if omitted, or in model R those that are on.
 * @param [steps] Changes as fractions; -0.5, -0.25, 0.25 and 0.5 if omitted.
 * @param [outputs] Names of the outputs to show, one column each. The main ten if omitted.
 * @returns A table: input, step, value, cost change (a fraction), then the outputs.
 */
export function sensitivity(
  inputs: any[][],
  model: any,
  names?: any[][],
  steps?: any[][],
  outputs?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob([inputs, names, steps, outputs], sensitivityTable(inputs, model, names, steps, outputs), invocation);
}

/**
 * Which inputs matter most: each is moved down and up, and the largest swing comes first.
 * @customfunction TORNADO TORNADO
 * @cancelable
 * @param inputs The range of input labels and values.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales), or R (an item that you buy).
 * @param [step] How far to move each input, as a fraction up to 1; 0.1 if omitted.
 * @param [output] The output to show; "total_cost" if omitted.
 * @returns A table: input, low, high, swing.
 */
export function tornado(
  inputs: any[][],
  model: any,
  step?: any,
  output?: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob([inputs], tornadoTable(inputs, model, step, output), invocation);
}

/**
 * The lowest value of an input at which an output meets your target. Use it in place of Goal Seek.
 * @customfunction SEEK SEEK
 * @cancelable
 * @param inputs The range of input labels and values.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales), or R (an item that you buy).
 * @param output The output to watch, such as "emissions".
 * @param target The value that it should reach.
 * @param name The input to vary, by name or symbol. "Q", "P" and "shipments" fix that decision.
 * @param low The lowest value to try.
 * @param high The highest value to try.
 * @returns A number, or #N/A that says whether the target is out of reach or jumped over.
 */
export function seek(
  inputs: any[][],
  model: any,
  output: any,
  target: any,
  name: any,
  low: any,
  high: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<number> {
  return runJob([inputs], seekValue(inputs, model, output, target, [name, low, high]), invocation);
}

/**
 * The lowest value of an input at which discounting and investing cost the same.
 * @customfunction BREAKEVEN BREAKEVEN
 * @cancelable
 * @param inputs The range of input labels and values.
 * @param failure_case 1 compares B1 with L1; 2 compares B2 with L2.
 * @param name The input to vary, by name or symbol. "Q", "P" and "shipments" fix that decision.
 * @param low The lowest value to try.
 * @param high The highest value to try.
 * @returns A number, or #N/A that names the strategy that wins throughout.
 */
export function breakeven(
  inputs: any[][],
  failure_case: any,
  name: any,
  low: any,
  high: any,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<number> {
  return runJob([inputs], breakevenValue(inputs, failure_case, [name, low, high]), invocation);
}

/**
 * The cheapest way to cut emissions by 5%, 10% and so on, and what each tonne avoided costs.
 * @customfunction FRONTIER FRONTIER
 * @cancelable
 * @param inputs The range of input labels and values.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales), or R (an item that you buy).
 * @param [cuts] Cuts as fractions below 1; 0, 0.05, … 0.5 if omitted.
 * @returns A table: cut, emissions, total cost, extra cost, cost per tonne, order quantity, shipments, production rate, notes. R has reorder point and delivery option for the shipments and the rate.
 */
export function frontier(
  inputs: any[][],
  model: any,
  cuts?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob([inputs, cuts], frontierTable(inputs, model, cuts), invocation);
}
