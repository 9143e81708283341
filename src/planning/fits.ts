// The demand that a history gives its items.
import { DEFAULT_HALF_LIFE, type Fit, fitWithIssues, validateHalfLife } from '../demand/fit';
import { readNumber, singleCell } from '../import/arguments';
import type { DemandOfSales } from '../import/dataset';
import { SalesHistory } from '../import/history/history';
import type { ItemName } from '../import/history/records/ledger';
import { type HistoryOptions, readHistoryJob } from '../import/history/read-history';
import { attempt, invalid, PlanningError } from '../model/errors';
import { withNotes } from '../model/issues';
import type { Job } from '../model/job';
import { comingYearJob } from './forecasts';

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
function fitItem(history: SalesHistory, item: ItemName, halfLife?: number): Fit | PlanningError {
  return attempt(() => {
    const sales = history.salesOf(item);
    const { result, issues } = fitWithIssues(sales.series, history.period, halfLife);
    return withNotes({ result, issues: [...issues, ...sales.issues, ...history.issues] });
  });
}

/** What a year's demand rests on: the level of past sales, or the forecast of the coming year. */
export type Basis = 'level' | 'forecast';

export function readBasis(argument: unknown): Basis {
  const cell = singleCell(argument, 'The basis');
  const word = typeof cell === 'string' ? cell.toLowerCase() : cell || 'level';
  if (word !== 'level' && word !== 'forecast') throw invalid('unknown-basis', cell);
  return word;
}

/** A forecast has no half-life. */
export function* fitsJob(
  history: SalesHistory,
  basis: Basis,
  halfLife?: number,
): Job<(item: ItemName) => Fit | PlanningError> {
  return basis === 'forecast' ? yield* comingYearJob(history) : (item) => fitItem(history, item, halfLife);
}

export function fittedDemand(halfLife?: number): DemandOfSales {
  return ({ series }, { period }) => fitWithIssues(series, period, halfLife);
}
