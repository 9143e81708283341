// A year whose months do not start with January.
import { type FullDate, inYear, type PeriodNumber } from './parse';

/**
 * The month in which the years start, where a run of months passes from December to January within one year. Each run is
 * one item's years and months, in the sheet's own order.
 */
export function fiscalStart(
  runs: readonly (readonly (readonly [year: number, month: number])[])[],
): number | undefined {
  for (const run of runs) {
    const wrap = run.findIndex(
      ([year, month], at) => month === 1 && run[at - 1]?.[0] === year && run[at - 1]![1] === 12,
    );
    if (wrap < 0) continue;
    const months = run.filter(([year]) => year === run[wrap]![0]).map(([, month]) => month);
    const turn = run.find(
      ([year, month], at) => at > 0 && year === run[at - 1]![0] + 1 && month === run[at - 1]![1] + 1,
    );
    if (months[0]! > months[months.length - 1]!) return turn?.[1] ?? months[0];
  }
  return undefined;
}

/** A period in its year. A fiscal year is taken to be named for the year in which it ends. */
export function inFiscalYear(
  year: number,
  { grain = 'month', count }: PeriodNumber,
  start: number | undefined,
): FullDate | undefined {
  return inYear(grain === 'month' && start && count >= start ? year - 1 : year, grain, count);
}
