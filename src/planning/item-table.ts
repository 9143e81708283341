// A table of items, through the pipeline: each row becomes typed inputs, or the reason why it cannot.
import { finish, type Job } from '../model/job';
import { failed, InputError, type PlanningError } from '../model/errors';
import { type AnyInputDefinition, type AnyInputName, type DraftInputs, INPUT, inputsLacking } from '../model/inputs';
import type { AnyModel } from '../model/models';
import { listOf } from '../model/text';
import { accept, ignoredNotes, type Locate, unreadFor } from '../import/range/accept';
import { type Cell, cellOf, type Range, Unreadable } from '../import/cell';
import { recountDays, replacing } from '../import/arguments/changes';
import type { Unread } from '../import/columns';
import { defaultDoubts, inputDoubts } from '../import/doubts';
import type { FittedHistory, ItemDemand } from './fits';
import { holdsAmount, holdsNumber } from '../import/numbers';
import { EMPTY_READING, type Problem, type Reading } from '../import/range/read-inputs';
import { type Row, RowReader, type Setting } from '../import/values/row-reader';
import { merge } from './defaults';
import { columnNamingItems, FITTED, fittedFor, isMonth } from './fitted';
import { itemRank } from '../import/items/header';
import { type Survey, survey } from '../import/items/survey';

export interface Item {
  /** Its row in the range, from 0. */
  readonly row: number;
  /** Its code or name, or "". */
  readonly name: string;
  /** In the model's own units, with the defaults filled in; or why the row cannot be read. The solver validates them. */
  readonly inputs: DraftInputs | PlanningError;
  /** What goes before a plan's own notes. */
  readonly warnings: readonly string[];
  /** What goes after them. */
  readonly notes: readonly string[];
  /** Those of the notes that question this item's own figures. */
  readonly doubts: readonly string[];
}

export interface ItemOptions {
  readonly defaults?: Reading;
  readonly locateDefault?: Locate;
  /** It fills in FIT's inputs by item name, where the items have no column for them. */
  readonly history?: FittedHistory;
  /** Read these inputs and no others, and need none. */
  readonly only?: readonly AnyInputName[];
  /** Read on, although a heading is at fault or an input is missing. */
  readonly tolerant?: boolean;
}

export function nameIn(cell: Cell): string {
  return cell === 0 || cell instanceof Unreadable ? '' : String(cell);
}

export class ItemTable {
  private readonly reader: RowReader;
  private readonly defaults: Reading;
  private readonly setting: Setting;
  /** The inputs that have a column, and then those that are supplied. */
  readonly given: readonly AnyInputDefinition[];
  readonly nameColumn: number | undefined;
  private readonly supplied: readonly (typeof FITTED)[number][];
  /** The columns that earn a remark wherever they hold a number. */
  private readonly passedOver: readonly Unread[];
  /** Faults in defaults that only some items take. */
  private readonly faultyDefaults: readonly Problem[];
  private lastIgnored = { key: '', notes: [] as string[] };

  constructor(
    readonly range: Range,
    readonly model: AnyModel,
    readonly survey: Survey,
    private readonly options: ItemOptions,
  ) {
    this.defaults = options.defaults ?? EMPTY_READING;
    const { setting } = this.defaults;
    this.reader = new RowReader(survey.columns, survey.numbers, model === 'R');
    this.setting = { ...setting, currency: setting.currency ?? survey.currency };
    const headed = new Set(survey.columns.map(({ input }) => input));
    this.supplied = options.history ? fittedFor(headed, this.defaults.values) : [];
    this.nameColumn = (options.history && columnNamingItems(range, survey, options.history)) ?? survey.nameColumn;
    this.given = [...headed, ...this.supplied.map((name) => INPUT[name])];
    this.passedOver = survey.unread.filter(
      (column) => column.why !== 'unused' && column.holds === 'numbers' && !this.expects(column),
    );
    this.faultyDefaults = unreadFor(this.defaults, model).filter(({ input, unless }) => input && !unless);
    if (!options.tolerant) this.requireWhole();
  }

  /** Whether a column that is no input belongs in a table of items all the same, as FIT's "Periods" does. */
  expects({ label, index }: Unread): boolean {
    if (itemRank(label) > 0 || label.key === 'periods') return true;
    return this.options.history !== undefined && (index === this.nameColumn || isMonth(label));
  }

  /** The defaults, less the inputs that the items have for themselves. */
  get remainingDefaults(): Reading {
    const remaining = replacing(this.defaults, Object.fromEntries(this.given.map(({ name }) => [name, undefined])));
    // Each item may bring the price that a percentage needs.
    return {
      ...remaining,
      problems: remaining.problems.filter(({ unless }) => !unless || !this.given.includes(INPUT[unless])),
    };
  }

  /** Throws where the header or the defaults are at fault, since that would spoil every item. */
  private requireWhole(): void {
    const { faults, columns } = this.survey;
    if (faults.length > 0) throw new InputError(faults.join(' '));
    if (this.options.only) return;
    const asProblem = ({ message }: Unread): Problem => ({ message });
    const remaining = this.remainingDefaults;
    const unknown = this.passedOver.filter(({ why }) => why === 'unknown');
    const salesByMonth =
      unknown.some(({ label }) => isMonth(label)) && !this.given.includes(INPUT.demand)
        ? [{ message: 'To fit the demand to sales by month, give the table as the history too.' }]
        : [];
    const explained: Reading = {
      ...remaining,
      warnings: [
        ...this.survey.unread.filter(({ why, holds }) => why !== 'unknown' && holds === 'numbers').map(asProblem),
        ...salesByMonth,
        ...remaining.warnings,
      ],
      ignored: [
        ...unknown.map(({ label, index }) => ({
          label: label.text,
          cell: { row: this.survey.headerRow, column: index },
        })),
        ...remaining.ignored,
      ],
    };
    if (columns.length + this.supplied.length + this.survey.unread.filter(({ why }) => why !== 'unknown').length === 0)
      throw new InputError('The items need a header row of input names, such as demand and ordering_cost.');
    accept(explained, this.model, this.options.locateDefault, 'a column or a default');
  }

  /** A row's own values, with no defaults. */
  valuesIn(row: number): Row {
    return this.reader.read(this.range[row]!, this.setting);
  }

  /** The item in one of `survey.itemRows`. */
  item(row: number): Item {
    const cells = this.range[row]!;
    const { nameColumn } = this;
    const name = nameColumn === undefined ? '' : nameIn(cellOf(cells[nameColumn]));
    const read = this.valuesIn(row);
    const sales =
      this.supplied.length === 0
        ? undefined
        : this.options.history!.demandOf(nameColumn === undefined ? undefined : cells[nameColumn]);
    if (failed(sales)) return { row, name, inputs: sales, warnings: [], notes: [], doubts: [] };
    return this.completed(read, sales, row, name);
  }

  private completed(read: Row, sales: ItemDemand | undefined, row: number, name: string): Item {
    const { defaults, model } = this;
    const cells = this.range[row]!;
    const fitted = sales && Object.fromEntries(this.supplied.map((each) => [each, sales.inputs[each]]));
    const { inputs, own, notes: doubts } = merge(read.values, this.given, defaults.values, model === 'R', fitted);
    const notes = sales ? [...sales.notes] : [];
    const isDefault = (input: AnyInputName | undefined): boolean => !input || !own.includes(input);
    if (defaults.inDays.length > 0)
      recountDays(inputs, defaults.inDays.filter(isDefault), defaults.values.days_per_year);
    const said = { error: [] as string[], warning: [] as string[], note: notes };
    for (const { severity, message, unless } of read.remarks)
      if (!unless || !inputs[unless]) said[severity].push(message);
    for (const { input, message } of this.faultyDefaults)
      if (isDefault(input) && read.values[input!] !== undefined) said.error.push(`In the defaults, ${message}`);
    for (const { input, message } of defaults.warnings) if (isDefault(input)) said.warning.push(message);
    for (const { input, message } of defaults.notes) if (isDefault(input)) notes.push(message);

    const ignored: string[] = [];
    for (const { why, index, label, message } of this.passedOver) {
      if (!(why === 'unknown' ? holdsNumber : holdsAmount)(cellOf(cells[index]))) continue;
      if (why === 'unknown') ignored.push(label.text);
      else said[why === 'ignored' ? 'note' : model === 'R' ? 'error' : 'warning'].push(message);
    }
    const missing = said.warning.length > 0 && !this.options.only ? inputsLacking(inputs, model) : [];
    if (missing.length > 0)
      said.error.push(...said.warning, `There is no default for ${listOf(missing.map(({ label }) => label))}.`);
    if (said.error.length > 0)
      return { row, name, inputs: new InputError(said.error.join(' ')), warnings: [], notes: [], doubts: [] };
    for (const { message } of inputDoubts(inputs)) doubts.push(message);
    doubts.push(...defaultDoubts(inputs, isDefault));
    return {
      row,
      name,
      inputs,
      warnings: said.warning,
      notes: doubts.concat(notes, this.ignoredNotes(ignored)),
      doubts: sales ? doubts.concat(sales.doubts) : doubts,
    };
  }

  /** Most rows ignore the same columns, so the sentence is built once. */
  private ignoredNotes(labels: readonly string[]): string[] {
    const key = `:${labels.join('\n')}`;
    if (key !== this.lastIgnored.key)
      this.lastIgnored = { key, notes: ignoredNotes([...labels, ...this.defaults.ignored.map(({ label }) => label)]) };
    return this.lastIgnored.notes;
  }
}

/** Throws where the header or the defaults are at fault. */
export function* itemTableJob(range: Range, model: AnyModel, options: ItemOptions = {}): Job<ItemTable> {
  const { only, history } = options;
  const uses = ({ name, usedBy }: AnyInputDefinition): boolean => (only ? only.includes(name) : usedBy.includes(model));
  return new ItemTable(
    range,
    model,
    yield* survey(range, { bought: model === 'R', uses, supplied: history && FITTED }),
    options,
  );
}

export function readItemTable(range: Range, model: AnyModel, options?: ItemOptions): ItemTable {
  return finish(itemTableJob(range, model, options));
}
