// From a history's range to FIT's inputs by item: what FIT, SOLVE_TABLE and the command share.
import type { Job } from '../model/job';
import { DEFAULT_HALF_LIFE, type Fit, fit, fittedInputs, type FittedInputs, validateHalfLife } from '../demand/fit';
import { attempt, failed, InputError, type PlanningError } from '../model/errors';
import { notesOf, withNotes } from '../model/notes';
import { singleCell } from '../import/arguments';
import { type Cell, cellOf } from '../import/cell';
import { NumberReader } from '../import/numbers';
import type { History } from '../import/history/history';
import type { ItemName } from '../import/history/ledger';
import { type HistoryOptions, readHistoryJob } from '../import/history/read-history';

export interface FitOptions extends HistoryOptions {
  /** In months, as a user would type it: 6 if left out, and 0 for equal weights. */
  readonly halfLife?: unknown;
}

/** What a history says of one item. */
export interface ItemDemand {
  readonly inputs: FittedInputs;
  /** Sentences for the plan's notes; none where all is well. */
  readonly notes: readonly string[];
  /** Those that are about this item, and not about the history as a whole. */
  readonly doubts: readonly string[];
}

/** Unlike other optional numbers, 0 has a meaning of its own here. */
export function readHalfLife(argument: unknown): number {
  const isBlank = [argument].flat(2).every((cell) => cell === undefined || cell === null || cell === '');
  if (isBlank) return DEFAULT_HALF_LIFE;
  const halfLife = new NumberReader().read(singleCell(argument, 'The half-life'), 'The half-life');
  validateHalfLife(halfLife);
  return halfLife;
}

/** One item's fit, whose notes also say what was done to read it. */
export function fitItem(history: History, item: ItemName, halfLife?: number): Fit | PlanningError {
  const { series, notes } = history.salesOf(item);
  const fitted = attempt(() => fit(series, history.period, halfLife));
  return failed(fitted) ? fitted : { ...fitted, notes: withNotes(fitted.notes, notes) };
}

export function refuseSinglePeriod({ labels, period }: History): void {
  if (labels.length < 2)
    throw new InputError(`The history covers one ${period} (${labels[0]}); a fit needs at least two periods.`);
}

/** A history that is ready to fill in the demand of a table of items. */
export class FittedHistory {
  constructor(
    readonly history: History,
    readonly halfLife: number,
  ) {}

  /**
   * FIT's inputs and notes for the item that a cell names, or the refusal to show in that item's row. Pass nothing
   * where the items have no names. A history that names no item serves any name.
   */
  demandOf(name?: unknown): ItemDemand | PlanningError {
    const { history, halfLife } = this;
    return attempt(() => {
      const { series, ownNotes } = history.salesOf(history.itemNamed(cellOf(name)));
      const fitted = fit(series, history.period, halfLife);
      const doubts = [...notesOf(fitted), ...ownNotes];
      const notes = [...doubts, ...history.notes];
      if (!history.named && cellOf(name) !== 0) notes.push('The history names no item, so its one series is used.');
      return { inputs: fittedInputs(fitted), notes, doubts };
    });
  }

  /** Of a table's columns, each given as its cells, the one that names most of the history's items; −1 if none does. */
  namingColumn(columns: readonly (readonly unknown[])[]): number {
    const isItem = (cell: Cell): boolean => cell !== 0 && this.history.has(cell);
    const counts = columns.map((cells) => new Set(cells.map(cellOf).filter(isItem)).size);
    const most = counts.reduce((best, count) => Math.max(best, count), 0);
    return most > 0 ? counts.indexOf(most) : -1;
  }
}

/**
 * Reads a history for SOLVE_TABLE or the command. Throws an InputError where the history as a whole cannot be read.
 *
 *     const fitted = yield* fitHistoryJob(range, { period, locate });
 *     const demand = fitted.demandOf(row[itemColumn]); // { inputs, notes }, or a PlanningError for that row
 */
export function* fitHistoryJob(range: unknown, options: FitOptions = {}): Job<FittedHistory> {
  const halfLife = readHalfLife(options.halfLife);
  const history = yield* readHistoryJob(range, options);
  refuseSinglePeriod(history);
  return new FittedHistory(history, halfLife);
}
