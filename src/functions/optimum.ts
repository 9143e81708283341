import {
  comparisonTable,
  costTable,
  iterationTable,
  optimumTable,
  shipmentsTable,
} from '../present/tables/optimum-tables';
import { run, runJob } from './run';

/**
 * The cheapest policy when you discount backorders, and failures grow in step with speed.
 * @customfunction SOLVE_B1 SOLVE_B1
 * @param inputs The range of input labels and values.
 * @param [output] One name such as "total_cost", a range of names, or "summary" (the default), "costs" or "all".
 * @param [changes] Pairs of an input's name and a value, for this formula only: "Hb", 40.
 * @returns Two columns, label and value, or the values asked for.
 */
export function solveB1(inputs: any[][], output?: any[][], changes?: any[]): any[][] {
  return run([inputs, output], () => optimumTable(inputs, 'B1', output, changes));
}

/**
 * The cheapest policy when you discount backorders, and failures grow faster than speed.
 * @customfunction SOLVE_B2 SOLVE_B2
 * @param inputs The range of input labels and values.
 * @param [output] One name such as "total_cost", a range of names, or "summary" (the default), "costs" or "all".
 * @param [changes] Pairs of an input's name and a value, for this formula only: "Hb", 40.
 * @returns Two columns, label and value, or the values asked for.
 */
export function solveB2(inputs: any[][], output?: any[][], changes?: any[]): any[][] {
  return run([inputs, output], () => optimumTable(inputs, 'B2', output, changes));
}

/**
 * The cheapest policy when you invest to lose fewer sales, and failures grow in step with speed.
 * @customfunction SOLVE_L1 SOLVE_L1
 * @param inputs The range of input labels and values.
 * @param [output] One name such as "total_cost", a range of names, or "summary" (the default), "costs" or "all".
 * @param [changes] Pairs of an input's name and a value, for this formula only: "Hb", 40.
 * @returns Two columns, label and value, or the values asked for.
 */
export function solveL1(inputs: any[][], output?: any[][], changes?: any[]): any[][] {
  return run([inputs, output], () => optimumTable(inputs, 'L1', output, changes));
}

/**
 * The cheapest policy when you invest to lose fewer sales, and failures grow faster than speed.
 * @customfunction SOLVE_L2 SOLVE_L2
 * @param inputs The range of input labels and values.
 * @param [output] One name such as "total_cost", a range of names, or "summary" (the default), "costs" or "all".
 * @param [changes] Pairs of an input's name and a value, for this formula only: "Hb", 40.
 * @returns Two columns, label and value, or the values asked for.
 */
export function solveL2(inputs: any[][], output?: any[][], changes?: any[]): any[][] {
  return run([inputs, output], () => optimumTable(inputs, 'L2', output, changes));
}

/**
 * The cheapest order size, shipments, production rate and safety stock, for the model that you name.
 * @customfunction SOLVE SOLVE
 * @param inputs The range of input labels and values.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales), or R (an item that you buy).
 * @param [output] One name such as "total_cost", a range of names, or "summary" (the default), "costs" or "all".
 * @param [changes] Pairs of an input's name and a value, for this formula only: "Hb", 40.
 * @returns Two columns, label and value, or the values asked for.
 */
export function solve(inputs: any[][], model: any, output?: any[][], changes?: any[]): any[][] {
  return run([inputs, output], () => optimumTable(inputs, model, output, changes));
}

/**
 * How much of an item to buy at a time, and when to reorder, at least cost. This is model R: it needs no factory data.
 * @customfunction REORDER REORDER
 * @param inputs The range of input labels and values: at least the demand, the cost of an order and a holding cost or rate.
 * @param [output] One name such as "reorder_point", a range of names, or "summary" (the default), "costs" or "all".
 * @param [changes] Pairs of an input's name and a value, for this formula only: "min_fill_rate", 0.98.
 * @returns Two columns, label and value, or the values asked for.
 */
export function reorder(inputs: any[][], output?: any[][], changes?: any[]): any[][] {
  return run([inputs, output], () => optimumTable(inputs, 'R', output, changes));
}

/**
 * What a policy of your own costs, such as today's. A limit that it breaks is named in the notes.
 * @customfunction COST COST
 * @param inputs The range of input labels and values.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales), or R (an item that you buy).
 * @param order_quantity Units in each delivery.
 * @param safety_factor Safety stock, in standard deviations of lead-time demand.
 * @param discount_or_lost_share In B1 and B2, the discount per unit. In L1 and L2, the share of short customers who are lost. R ignores this and the next two.
 * @param production_rate Units a year; at least the planning demand.
 * @param shipments Deliveries that one batch is split into.
 * @param [output] One name such as "total_cost", a range of names, or "summary" (the default), "costs" or "all".
 * @returns Two columns, label and value, or the values asked for.
 */
export function cost(
  inputs: any[][],
  model: any,
  order_quantity: any,
  safety_factor: any,
  discount_or_lost_share: any,
  production_rate: any,
  shipments: any,
  output?: any[][],
): any[][] {
  return run([inputs, output], () =>
    costTable(
      inputs,
      model,
      [order_quantity, safety_factor, discount_or_lost_share, production_rate, shipments],
      output,
    ),
  );
}

/**
 * The four models side by side, and what each strategy saves. Compare B1 with L1, and B2 with L2.
 * @customfunction COMPARE COMPARE
 * @param inputs The range of input labels and values.
 * @param [changes] Pairs of an input's name and a value, for this formula only: "Hb", 40.
 * @returns A table: label, B1, B2, L1, L2. Its rows are the summary, then "Saving": the other strategy's cost less this one's.
 */
export function compare(inputs: any[][], changes?: any[]): any[][] {
  return run([inputs], () => comparisonTable(inputs, changes));
}

/**
 * The cheapest policy for 1, 2, 3 and more shipments per batch.
 * @customfunction BY_SHIPMENTS BY_SHIPMENTS
 * @cancelable
 * @param inputs The range of input labels and values.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales).
 * @param [count] The most shipments to show; 10 if omitted.
 * @param [outputs] Names of the outputs to show, one column each. The main ten if omitted.
 * @returns A table: shipments, then the other outputs.
 */
export function byShipments(
  inputs: any[][],
  model: any,
  count?: any,
  outputs?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob([inputs, outputs], shipmentsTable(inputs, model, count, outputs), invocation);
}

/**
 * The paper's own algorithm, round by round. It takes no optional inputs; use SOLVE to plan.
 * @customfunction ITERATE ITERATE
 * @param inputs The range of input labels and values.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales).
 * @param shipments Deliveries that one batch is split into.
 * @returns A table: round, order quantity, safety factor, backorder discount, lost share, production rate, total cost.
 */
export function iterate(inputs: any[][], model: any, shipments: any): any[][] {
  return run([inputs], () => iterationTable(inputs, model, shipments));
}
