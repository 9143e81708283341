import { exampleTable, parametersTable } from '../present/tables/reference-tables';
import { VERSION } from '../model/version';
import { run } from './run';

/**
 * The inputs of one of the paper's examples, ready to solve.
 * @customfunction EXAMPLE EXAMPLE
 * @param [id] 6.1 (the default), 6.2, 7.1 or 7.2.
 * @returns Two columns, name and value.
 */
export function example(id?: any): any[][] {
  return run([], () => exampleTable(id));
}

/**
 * The inputs, each with its symbol, unit, meaning and allowed range.
 * @customfunction PARAMETERS PARAMETERS
 * @param [list] "all" for every input. If omitted: the paper's, the limits and the carbon rules.
 * @returns A table: name, symbol, unit, meaning, range, models.
 */
export function parameters(list?: any): any[][] {
  return run([], () => parametersTable(list));
}

/**
 * The version of the add-in that calculates this workbook.
 * @customfunction VERSION VERSION
 * @returns Text.
 */
export function version(): string {
  return VERSION;
}
