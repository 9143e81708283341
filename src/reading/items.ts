import { type Job } from '../analysis/job';
import type { Outcome } from '../analysis/varying';
import { attempt, failed, InputError } from '../model/errors';
import { type DraftInputs, draftOf, type InputDefinition, type Inputs } from '../model/inputs';
import type { Model } from '../model/models';
import { withNotes } from '../model/notes';
import { solve } from '../solver/solve';
import { accept, ignoredNotes, type Locate, replacing } from './accept';
import { type Cell, cellOf, type Range, Unreadable } from './cell';
import { isValueHeading, labelIn } from './layout';
import { type Label, labelFault } from './names';
import { holdsNumber, NumberReader } from './numbers';
import { givenTwice, type Reading, readValue } from './read-inputs';
import { looksLikeUnit } from './units';

const MAX_TITLE_ROWS = 20;

interface InputColumn {
  readonly index: number;
  readonly input: InputDefinition;
  readonly units: readonly string[];
}

/** The row, among the first few, that names most inputs; -1 if none names any. */
function findHeaderRow(items: Range): number {
  const counts = items
    .slice(0, MAX_TITLE_ROWS)
    .map((row) => new Set(row.flatMap((cell) => labelIn(cellOf(cell))?.input ?? [])).size);
  const most = Math.max(0, ...counts);
  return most > 0 ? counts.indexOf(most) : -1;
}

/** A table with a header row of input names and one item in each row below it. */
export class ItemTable {
  readonly headerRow: number;
  /** The columns that name no input, such as a SKU. */
  readonly otherColumns: readonly number[];
  private readonly labels: readonly (Label | undefined)[];
  private readonly columns: readonly InputColumn[];
  /** A row of units under the header applies to every item, and is not one itself. */
  private readonly unitRow: number;
  private readonly numbers = new NumberReader();
  private readonly defaults: DraftInputs;
  private readonly ignoredDefaults: readonly string[];

  /** Throws where the header or the defaults are at fault, since that would spoil every item. */
  constructor(
    private readonly items: Range,
    private readonly model: Model,
    defaults: Reading,
    locateDefault?: Locate,
  ) {
    this.headerRow = findHeaderRow(items);
    const header = (items[Math.max(0, this.headerRow)] ?? []).map(cellOf);
    this.labels = header.map(labelIn);
    const faults = header.flatMap((cell, index) => {
      const label = this.labels[index];
      return cell instanceof Unreadable
        ? `A heading of the items holds ${cell.description}.`
        : (label && labelFault(label)) || [];
    });
    if (faults.length > 0) throw new InputError(faults.join(' '));
    if (this.headerRow < 0)
      throw new InputError('The items need a header row of input names, such as demand and ordering_cost.');

    const named = this.labels.flatMap((label, index) =>
      label?.input ? [{ index, input: label.input, units: label.units }] : [],
    );
    const below = named.map(({ index }) => cellOf(items[this.headerRow + 1]?.[index]));
    const isUnit = (cell: Cell, at: number): boolean =>
      typeof cell === 'string' &&
      !holdsNumber(cell) &&
      /[^\d.,-]/.test(cell) &&
      (cell === named[at]?.input.unit || looksLikeUnit(cell));
    const hasUnits = below.some(isUnit) && below.every((cell, at) => cell === 0 || cell === '-' || isUnit(cell, at));
    this.unitRow = hasUnits ? this.headerRow + 1 : -1;
    this.columns = named
      .map((column, at) =>
        hasUnits && below[at] ? { ...column, units: [...column.units, below[at] as string] } : column,
      )
      .filter(({ input }) => input.models.includes(model));
    this.otherColumns = this.labels.flatMap((label, index) => (label?.input ? [] : [index]));

    const supplied = Object.fromEntries(this.columns.map(({ input }) => [input.name, undefined]));
    this.defaults = accept(replacing(defaults, supplied), model, locateDefault, 'a column or a default');
    this.ignoredDefaults = defaults.ignored.map(({ label }) => label);
  }

  /** Learns the table's decimal mark, then hands each item's outcome to `report`. Empty rows get undefined. */
  *solveEach(report: (outcome: Outcome | undefined, row: number) => void): Job<void> {
    for (let row = this.headerRow + 1; row < this.items.length; row++) {
      for (const { index } of this.columns) this.numbers.learnFrom(cellOf(this.items[row]?.[index]));
      if (row % 64 === 0) yield;
    }
    const draft = draftOf(this.defaults);
    for (let row = this.headerRow + 1; row < this.items.length; row++) {
      const cells = this.items[row]!.map(cellOf);
      const empty = row === this.unitRow || cells.every((cell) => cell === 0);
      report(empty ? undefined : attempt(() => this.solveItem(cells, draft)), row);
      yield;
    }
  }

  private solveItem(cells: readonly Cell[], draft: DraftInputs): Outcome {
    for (const { input } of this.columns) draft[input.name] = 0;
    const faults: string[] = [];
    for (const { index, input, units } of this.columns) {
      const value = attempt(() => readValue(input, cells[index] ?? 0, units, this.numbers));
      const fault = failed(value) ? value.message : givenTwice(input, draft[input.name] ?? 0, value);
      if (fault) faults.push(fault);
      else draft[input.name] ||= value as number;
    }
    if (faults.length > 0) return new InputError(faults.join(' '));
    const plan = solve(draft as Inputs, this.model);
    const ignored = this.otherColumns.flatMap((index) =>
      this.labels[index] && holdsNumber(cells[index] ?? 0) ? this.labels[index].text : [],
    );
    plan.notes = withNotes(plan.notes, ignoredNotes([...ignored, ...this.ignoredDefaults]));
    return plan;
  }
}

/** Tells a table of items from one model's inputs, whose labels may run across too. */
export function looksLikeItems(range: Range): boolean {
  const headerRow = findHeaderRow(range);
  const columns = (range[headerRow] ?? []).flatMap((cell, index) => (labelIn(cellOf(cell))?.input ? [index] : []));
  const below = range.slice(headerRow + 1, headerRow + 1 + MAX_TITLE_ROWS).map((row) => row.map(cellOf));
  const itemRows = below.filter((row) => columns.some((index) => holdsNumber(row[index] ?? 0)));
  return columns.length > 2 && itemRows.length > 1 && !below.some((row) => isValueHeading(row[0]));
}
