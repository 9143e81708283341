// The demand that a history gives its items.
import { DEFAULT_HALF_LIFE, type Fit, fitWithIssues, validateHalfLife } from '../demand/fit';
import { readNumber } from '../import/arguments';
import type { DemandOfSales } from '../import/dataset';
import { SalesHistory } from '../import/history/history';
import type { ItemName } from '../import/history/ledger';
import { type HistoryOptions, readHistoryJob } from '../import/history/read-history';
import { attempt, invalid, PlanningError } from '../model/errors';
import { withNotes } from '../model/issues';
import type { Job } from '../model/job';

/** Unlike other optional numbers, 0 has a meaning of its own here. */
export function readHalfLife(argument: unknown): number {
  if ([argument].flat(2).every((cell) => (cell ?? '') === '')) return DEFAULT_HALF_LIFE;
  const halfLife = readNumber(argument, 'The half-life');
  validateHalfLife(halfLife);
  return halfLife;
}

/** Reads a history, and refuses one that no item could be fitted to. */
export function* historyToFit(range: unknown, options?: HistoryOptions): Job<SalesHistory> {
  const history = yield* readHistoryJob(range, options);
  if (history.labels.length < 2) throw invalid('single-period', history.period, history.labels[0]!);
  return history;
}

/** One item's fit, whose notes also say what was done to read it. */
export function fitItem(history: SalesHistory, item: ItemName, halfLife?: number): Fit | PlanningError {
  return attempt(() => {
    const sales = history.salesOf(item);
    const { result, issues } = fitWithIssues(sales.series, history.period, halfLife);
    return withNotes({ result, issues: [...issues, ...sales.issues, ...history.issues] });
  });
}

export function fittedDemand(halfLife?: number): DemandOfSales {
  return ({ series }, { period }) => fitWithIssues(series, period, halfLife);
}
