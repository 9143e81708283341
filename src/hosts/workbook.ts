import { type Code, fault, type Figures, type Issue } from '../model/issues';
import type { Reference } from '../present/sheets/address';
import type { Chart, Content, SheetChange, SheetDescription } from '../present/sheets/description';
import { sentenceOf } from '../present/wording';

export interface BuildOptions {
  readonly signal?: AbortSignal;
  /** Called with the share done, from 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

/** What a workbook already holds, so that new names never collide and models can be found. */
export interface Outline {
  readonly sheets: readonly string[];
  readonly activeSheet: string;
  /** Every defined name. `reference` is absent where a name does not stand for one range. */
  readonly names: readonly { readonly name: string; readonly reference?: Reference }[];
  /** Whether formulas wait for the user to calculate them, so that their cells may be out of date. */
  readonly isManual?: boolean;
}

/** The host refused. The message says why, and what the user can do about it. */
export class HostError extends Error {
  override readonly name = 'HostError';
  readonly issue: Issue;

  constructor(cause: string | Issue) {
    super(typeof cause === 'string' ? cause : sentenceOf(cause));
    this.issue = typeof cause === 'string' ? fault('text', cause) : cause;
  }
}

export function refused<Of extends Code>(code: Of, ...figures: Figures<Of>): HostError {
  return new HostError(fault(code, ...figures));
}

/** Excel refuses every call while the user types in a cell, so each call waits for that to end. */
export interface CellEdit {
  /** Resolves when no cell is being edited. */
  ended(signal?: AbortSignal): Promise<void>;
  /** Calls back when a wait begins and when it ends. Returns a way to stop. */
  onWaiting(listener: (waiting: boolean) => void): () => void;
}

/** All that the pane needs from a spreadsheet. Only `rewrite` changes a cell that holds anything. */
export interface Workbook {
  /** The charts that a sheet was given. Only a host that cannot draw them has this, and the pane then shows them. */
  readonly undrawnCharts?: (sheet: string) => readonly Chart[];
  /** Absent where an edit holds nothing up. */
  readonly cellEdit?: CellEdit;
  outline(): Promise<Outline>;
  /** The selected range on the active sheet. Whole rows and columns are cut down to the cells in use. */
  selection(): Promise<Reference>;
  /** A range that holds all that is on a sheet. An empty sheet may have none. */
  usedRange(sheet: string): Promise<Reference | undefined>;
  /** Cell values, with "" for a blank and an error's text, such as "#DIV/0!", for an error. */
  read(reference: Reference): Promise<unknown[][]>;
  /** What was entered in each cell: a formula in place of its result, and null for a blank. */
  contents(reference: Reference): Promise<Content[][]>;
  /** Each cell's number format, such as "0%" or "General". */
  numberFormats(reference: Reference): Promise<string[][]>;
  /**
   * Draws a new sheet and shows it. Resolves to the decorations that the host refused, such as "chart markers".
   * If its contents or names fail, or it is cancelled, nothing of it remains.
   */
  addSheet(sheet: SheetDescription, options?: BuildOptions): Promise<string[]>;
  /**
   * Writes over cells of a sheet, which the caller has read and knows to be its own. It cannot be cancelled, since half
   * a table is worse than either whole one. Resolves as `addSheet` does.
   */
  rewrite(change: SheetChange, onProgress?: BuildOptions['onProgress']): Promise<string[]>;
  /** The one text that the pane keeps in the workbook, outside its cells. */
  stored(): Promise<string | undefined>;
  store(text: string): Promise<void>;
  /** Writes into the selected cell, and refuses if that holds anything. */
  insertFormula(formula: string, signal?: AbortSignal): Promise<Reference>;
  /** Shows a range and selects it. */
  select(reference: Reference): Promise<void>;
  /** Calls back after cells change or recalculate, or another sheet becomes active. Returns a way to stop. */
  onChange(listener: () => void): () => void;
  /** Opens an .xlsx file as a new workbook where the host can, and downloads it otherwise. */
  openFile(bytes: Uint8Array, fileName: string): Promise<'opened' | 'downloaded'>;
}

export function cancelled(): HostError {
  return refused('action-cancelled');
}

export function stopIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw cancelled();
}

export function occupied({ range }: Reference): HostError {
  return refused('cell-occupied', range);
}
