import { readNames } from '../../import/arguments';
import { outputNamed } from '../../import/arguments/names';
import { type Cell, cellOf, limitCellsOut, rangeOf, type ResultCell, type Table } from '../../import/cell';
import type { ItemTable } from '../../import/items/table';
import { parsedLabel } from '../../import/labels/label';
import { notesOn, warningsOn } from '../../import/range/accept';
import type { Reading } from '../../import/range/read-inputs';
import { failed, type PlanningError } from '../../model/errors';
import type { DraftInputs } from '../../model/inputs';
import type { Issue } from '../../model/issues';
import type { Job } from '../../model/job';
import type { AnyModel } from '../../model/models';
import { orderDoubts } from '../../model/notes';
import {
  type AnyPlan,
  costTerms,
  defaultOutputs,
  OUTPUT,
  type OutputName,
  type Plan,
  summaryOutputs,
  validateOutputs,
} from '../../model/outputs';
import { labelOf } from '../../model/text';
import { doubtsOf, type PlanRow, type RowPlan, wordedPlan } from '../../planning/list';
import { notesBetween, textOf } from '../wording';

const OUTPUT_GROUPS = new Map<string, (model: AnyModel, inputs: DraftInputs) => readonly OutputName[]>([
  ['summary', summaryOutputs],
  ['costs', (model, inputs) => [...costTerms(model, inputs), 'total_cost']],
  ['all', (model, inputs) => [...summaryOutputs(model), ...costTerms(model, inputs)]],
]);

export type PlanLayout = (plan: AnyPlan, inputs: DraftInputs, doubts: () => readonly Issue[]) => Table;

/** Reads an `output` argument, and returns what lays a plan out as it asks. */
export function planLayout(output: unknown, model: AnyModel): PlanLayout {
  const range = rangeOf(output);
  limitCellsOut(range.length, range[0]?.length ?? 0);
  const cells = range.map((row) => row.map(cellOf));
  const only = cells.length <= 1 && (cells[0]?.length ?? 0) <= 1 ? cells[0]?.[0] || 'summary' : undefined;
  const group = typeof only === 'string' ? OUTPUT_GROUPS.get(only.toLowerCase()) : undefined;
  if (group) return (plan, inputs) => group(model, inputs).map((name) => [OUTPUT[name].label, plan[name]!]);
  const names = cells.map((row) => row.map((cell) => (cell === 0 ? undefined : rowOutputNamed(cell, model, []))));
  return (plan, _, doubts) =>
    names.map((row) => row.map((name) => (name === 'doubts' ? textOf(doubts()) : name ? plan[name]! : '')));
}

/** Reads an `outputs` argument. */
export function columnsFor(outputs: unknown, model: AnyModel): readonly OutputName[] {
  const names = readNames(outputs, outputNamed) ?? defaultOutputs(model);
  validateOutputs(names, model);
  return names;
}

export type RowOutput = OutputName | 'doubts';

function rowOutputNamed<Further extends string>(
  cell: Cell,
  model: AnyModel,
  further: readonly Further[],
): RowOutput | Further {
  const own = ['doubts' as const, ...further];
  const found = typeof cell === 'string' && own.find((name) => parsedLabel(name).key === parsedLabel(cell).key);
  if (found) return found;
  const name = outputNamed(cell);
  validateOutputs([name], model);
  return name;
}

/** Reads the `outputs` of a table of items. It may also name the doubts, and the caller's `further` columns. */
export function rowColumns<Further extends string = never>(
  outputs: unknown,
  model: AnyModel,
  further: readonly Further[] = [],
): (RowOutput | Further)[] | undefined {
  return readNames(outputs, (cell) => rowOutputNamed(cell, model, further));
}

export function headerOf(names: readonly string[]): string[] {
  return names.map(labelOf);
}

/** Adds what there is to say about the range, and any doubts about the order, to a result's notes. */
export function withReadingNotes<Result extends Pick<Plan, 'notes'>>(reading: Reading, result: Result): Result {
  const notes = notesBetween(warningsOn(reading), result.notes, [...orderDoubts(result), ...notesOn(reading)]);
  return notes === result.notes ? result : { ...result, notes };
}

/** A row's plan, with its "notes" and "doubts" where they are among the `names`. */
export function outputsOfRow(row: PlanRow, names: readonly string[]): (RowPlan & { doubts?: string }) | PlanningError {
  const plan = names.includes('notes') ? wordedPlan(row) : row.plan;
  return failed(plan) || !names.includes('doubts') ? plan : { ...plan, doubts: textOf(doubtsOf(row)) };
}

/** The named fields of a result. A failed point is #N/A in each, but gives its reason as text under notes and doubts. */
export function fieldsOf<Name extends string>(
  result: (Partial<Record<Name, ResultCell>> & { notes: string }) | PlanningError,
  names: readonly Name[],
  reading?: Reading,
): ResultCell[] {
  if (failed(result)) return names.map((name) => (name === 'notes' || name === 'doubts' ? result.message : result));
  const noted = reading ? withReadingNotes(reading, result) : result;
  return names.map((name) => noted[name]!);
}

/** A result with a row for each row of a table of items: the header at its header, and empty where it has no item. */
export function* alignedWith(
  { range, headerRow, itemRows }: ItemTable,
  names: readonly string[],
  fieldsAt: (index: number) => ResultCell[],
): Job<Table> {
  const blank = names.map(() => '');
  const rows: Table = range.map(() => blank);
  rows[headerRow] = headerOf(names);
  for (const [index, row] of itemRows.entries()) {
    rows[row] = fieldsAt(index);
    yield;
  }
  return rows;
}

/** An unreadable point is reported as such, rather than as the NaN that stood in for it. */
export function unlessUnread<Result>(
  point: number | PlanningError | undefined,
  result: Result,
): Result | PlanningError {
  return failed(point) ? point : result;
}
