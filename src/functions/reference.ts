import { exampleTable, parametersTable } from '../tables/reference-tables';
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
 * Every input, with its symbol, unit, meaning and allowed range.
 * @customfunction PARAMETERS PARAMETERS
 * @returns A table: name, symbol, unit, meaning, range, models.
 */
export function parameters(): any[][] {
  return parametersTable();
}

/**
 * The version of the add-in that calculates this workbook.
 * @customfunction VERSION VERSION
 * @returns Text.
 */
export function version(): string {
  return VERSION;
}
