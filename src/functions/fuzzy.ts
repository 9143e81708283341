import { readAllNumbers, readNumber } from '../import/arguments';
import { costRangeTable } from '../present/tables/optimum-tables';
import { alphaCut as cutOf, membership as membershipOf, signedDistance } from '../model/demand/fuzzy';
import { run, runJob } from './run';

/**
 * The one number that stands for a fuzzy one: its signed distance.
 * @customfunction DEFUZZ DEFUZZ
 * @param points 3 to 6 points in rising order, as numbers or ranges: lowest, most likely, highest.
 * @returns A number.
 */
export function defuzz(points: any[][][]): number {
  return run([points], () => signedDistance(readAllNumbers(points, 'A point')));
}

/**
 * The lowest and highest values of a fuzzy number at a level of membership.
 * @customfunction ALPHA_CUT ALPHA_CUT
 * @param points A range of 3 to 6 points in rising order.
 * @param alpha From 0 (all that is possible) to 1 (the most likely).
 * @returns One row: low, high.
 */
export function alphaCut(points: any[][], alpha: any): any[][] {
  return run([points], () => [cutOf(readAllNumbers(points, 'A point'), readNumber(alpha, 'Alpha'))]);
}

/**
 * How far a value belongs to a fuzzy number, from 0 to 1.
 * @customfunction MEMBERSHIP MEMBERSHIP
 * @param points A range of 3 to 6 points in rising order.
 * @param x The value to look up.
 * @returns A number from 0 to 1.
 */
export function membership(points: any[][], x: any): number {
  return run([points], () => membershipOf(readAllNumbers(points, 'A point'), readNumber(x, 'x')));
}

/**
 * What the cheapest policy costs if demand turns out low or high.
 * @customfunction COST_RANGE COST_RANGE
 * @cancelable
 * @param inputs The range of input labels and values.
 * @param model B1 or B2 (discount backorders), L1 or L2 (invest to lose fewer sales), or R (an item that you buy).
 * @param [alphas] Levels from 0 (all that is possible) to 1 (the most likely); 0, 0.25, … 1 if omitted.
 * @returns A table: alpha, demand low, demand high, cost low, cost high, notes.
 */
export function costRange(
  inputs: any[][],
  model: any,
  alphas?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return runJob([inputs, alphas], costRangeTable(inputs, model, alphas), invocation);
}
