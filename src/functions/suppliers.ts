import { freightTable } from '../present/tables/freight-tables';
import { abatementTable, suppliersTable } from '../present/tables/supplier-tables';
import { run, runJob } from './run';

/**
 * An estimate of the tonnes of CO2e of one shipment. With no arguments, the modes, their factors and the source.
 * @customfunction FREIGHT FREIGHT
 * @param [mode] Such as truck, rail, sea, air or whole articulated truck. Everyday words, such as lorry and FTL, do too.
 * @param [distance_km] One way. Text such as "300 miles" is converted.
 * @param [tonnes] The load. Text such as "800 kg" is converted. More than one whole truck's load takes several.
 * @returns A number, or a table: mode, kg a tonne-km, kg a vehicle-km, tonnes a vehicle.
 */
export function freight(mode?: any, distance_km?: any, tonnes?: any): any[][] {
  return run([], () => freightTable(mode, distance_km, tonnes));
}

/**
 * How often to order from each supplier, at least cost, and what that saves against ordering each item by itself.
 * @customfunction SUPPLIERS SUPPLIERS
 * @cancelable
 * @param items Items, as ORDERS takes them, with a Supplier column. With none, all come from one supplier.
 * @param [defaults] A range of labels and values, for the inputs that have no column, such as Emission price.
 * @param [history] Sales by item and period, whose forecast gives the coming year's demand.
 * @param [outputs] Names of the outputs to show. Also order_weight, delivery_option, freight_mode and doubts; and with a row for each item: item, multiple, order_quantity, safety_stock, order_up_to.
 * @param [suppliers] A row for each supplier, with inputs such as Supplier order cost, Min order value, Freight mode and Distance (km).
 * @returns A table with a row for each supplier: supplier, cycle days, vehicles, order value, total cost, emissions, cost alone, emissions alone, saving, emissions saved, notes.
 */
export function suppliers(
  items: any[][],
  defaults?: any[][],
  history?: any[][],
  outputs?: any[][],
  suppliers?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const given = { items, defaults, history, suppliers };
  return runJob([outputs, ...Object.values(given)], suppliersTable(given, outputs), invocation);
}

/**
 * What a tonne less would cost: a list's cost and emissions as the price of carbon rises, and whose cycles or modes change.
 * @customfunction ABATEMENT ABATEMENT
 * @cancelable
 * @param items Items, as SUPPLIERS takes them.
 * @param [defaults] A range of labels and values, for the inputs that have no column.
 * @param [history] Sales by item and period, whose forecast gives the coming year's demand.
 * @param [prices] The prices of a tonne to try. If omitted, those from 50 to 5,000 that are above the list's own.
 * @param [suppliers] A row for each supplier, as SUPPLIERS takes them. An express option is another mode to choose.
 * @returns A table with the list's own price first: emission price, emissions, cost without the price of carbon, emissions saved, extra cost, cost per tonne, changes, notes.
 */
export function abatement(
  items: any[][],
  defaults?: any[][],
  history?: any[][],
  prices?: any[][],
  suppliers?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  const given = { items, defaults, history, suppliers };
  return runJob([prices, ...Object.values(given)], abatementTable(given, prices), invocation);
}
