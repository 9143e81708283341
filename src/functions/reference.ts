import { checkTable, exampleTable, parametersTable } from '../tables/reference-tables';
import { VERSION } from '../model/version';
import { run } from './run';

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
