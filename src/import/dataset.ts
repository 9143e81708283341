// A list of items with their defaults and their sales, read once. It is all that planning gets to see of the user's cells.
import { attempt, failed, InputError, PlanningError } from '../model/errors';
import { type AnyInputDefinition, type AnyInputName, type DraftInputs, INPUT, inputsLacking } from '../model/inputs';
import { because, fault, type Issue, note, ofSeverity, type WithIssues } from '../model/issues';
import type { Job } from '../model/job';
import type { AnyModel } from '../model/models';
import { recountDays, replacing } from './arguments/changes';
import { type Cell, cellOf, type Locate, nameIn, type Range } from './cell';
import type { Unread } from './columns';
import { type Dialect, dialectOf } from './dialect';
import { defaultDoubts, inputDoubts } from './doubts';
import type { InputSource } from './figures';
import { SalesHistory } from './history/history';
import type { Sales } from './history/series';
import { againstHistory } from './items/against-history';
import { BuyingRules } from './items/buying-rules';
import { merge } from './items/defaults';
import { isMonth, itemRank } from './items/header';
import { columnNamingItems, type Join, joinOf } from './items/join';
import { doubtWithRemedy, withRemedy } from './items/parts/remedies';
import { readToday, type TodayPolicy } from './items/policy';
import { type ItemTable, itemTableJob } from './items/table';
import { validateList } from './items/validate';
import type { Label } from './labels/label';
import { namesSupplier } from './vocabulary/headings';
import { memoize } from './memoize';
import { holdsAmount, holdsNumber } from './numbers';
import { unreadFor } from './range/accept';
import { EMPTY_READING, type Reading } from './range/read-inputs';
import type { ColumnSpec, TableSpec } from './table/spec';
import { needsPrice, type Row, RowReader, type Setting } from './values/row-reader';

/** The inputs that a history gives, where the items have no column for them. */
const FROM_SALES = [
  'demand',
  'demand_std_dev',
  'demand_spread_below',
  'demand_spread_above',
  'demand_distribution',
] as const;

export interface ListItem {
  /** Its row in the range, from 0. */
  readonly row: number;
  /** Its code or name, or "". */
  readonly name: string;
  /** In the model's own units, with the defaults filled in; or why the row cannot be read. The solver validates them. */
  readonly inputs: DraftInputs | PlanningError;
  /** Warnings first, then doubts, then notes. */
  readonly issues: readonly Issue[];
}

export interface Sources {
  readonly model: AnyModel;
  readonly defaults?: Reading;
  readonly locateDefault?: Locate;
  readonly history?: SalesHistory;
  /** Corrections to how the table of items is read. */
  readonly spec?: TableSpec;
  /** Whether the list is read for the week's orders, which take further inputs and need none of the model's. */
  readonly forOrders?: boolean;
  /** Whether its rows are suppliers, whose status says nothing of an item. */
  readonly ofSuppliers?: boolean;
  /** The defaults of the group that an item belongs to, such as its supplier's. It may throw. */
  readonly groupOf?: (index: number) => GroupDefaults | undefined;
}

export interface GroupDefaults {
  /** In place of the list's defaults, which they include. */
  readonly inputs?: DraftInputs;
  /** The inputs that are the group's own. */
  readonly own?: readonly AnyInputName[];
  readonly issues: readonly Issue[];
}

/** Makes an item's demand from its sales. */
export type DemandOfSales = (sales: Sales, history: SalesHistory) => WithIssues<DraftInputs>;

/** The corrections among the defaults, and then the spec's. The later of two for one column counts. */
function choicesIn({ defaults, spec, ofSuppliers }: Sources): readonly ColumnSpec[] {
  return [...((!ofSuppliers && defaults?.choices) || []), ...(spec?.columns ?? [])];
}

function nameColumnOf(table: ItemTable, sources: Sources): number | undefined {
  const { history } = sources;
  const isChosen = choicesIn(sources).some(({ role }) => role === 'item');
  return (history && !isChosen ? columnNamingItems(table, history) : undefined) ?? table.nameColumn;
}

/** Items are made as they are asked for, by their place in the list, so that a long list takes no more memory than its cells. */
export class Dataset {
  readonly model: AnyModel;
  readonly history: SalesHistory | undefined;
  readonly size: number;
  /** The inputs that have a column, and then those that come from the sales. */
  readonly given: readonly AnyInputDefinition[];
  readonly nameColumn: number | undefined;
  private readonly join: Join;
  private readonly dialect: Dialect;
  private readonly reader: RowReader;
  private readonly defaults: Reading;
  private readonly setting: Setting;
  private readonly buyingRules: BuyingRules;
  private readonly fromSales: readonly (typeof FROM_SALES)[number][];
  /** The columns that earn a remark wherever they hold a number. */
  private readonly passedOver: readonly Unread[];
  /** Faults in defaults that only some items take. */
  private readonly faultyDefaults: readonly Issue[];
  /** Most rows ignore the same columns, and share one note. */
  private readonly ignoredNote = memoize((labels): Issue[] => {
    const all = [...labels.split('\0').filter(Boolean), ...this.defaults.ignored.map(({ label }) => label)];
    return all.length > 0 ? [note('unknown-labels', all)] : [];
  });

  constructor(
    readonly table: ItemTable,
    private readonly sources: Sources,
  ) {
    const { model, history, defaults = EMPTY_READING } = sources;
    this.model = model;
    this.defaults = defaults;
    this.size = table.itemRows.length;
    this.dialect = dialectOf(model);
    this.reader = new RowReader(table.columns, table.numbers, this.dialect);
    this.setting = { ...defaults.setting, currency: defaults.setting.currency ?? table.currency };
    const headed = new Set(table.columns.map(({ input }) => input));
    // A distribution in the defaults wins over the history's.
    const isOpen = (name: AnyInputName): boolean =>
      !headed.has(INPUT[name]) && !(name === 'demand_distribution' && defaults.values[name]);
    this.fromSales = history ? FROM_SALES.filter(isOpen) : [];
    this.nameColumn = nameColumnOf(table, sources);
    this.join = joinOf(table, this.nameColumn, history, model === 'R');
    this.history = this.join.history;
    this.buyingRules = new BuyingRules(table, sources);
    this.given = [...headed, ...this.fromSales.map((name) => INPUT[name])];
    this.passedOver = table.unread.filter(
      (column) =>
        !['unused', 'aside', 'doubted'].includes(column.why) && column.holds === 'numbers' && !this.expects(column),
    );
    this.faultyDefaults = unreadFor(defaults, model).filter((issue) => issue.input && !needsPrice(issue));
  }

  /** The sign or code that the items or the defaults give their money. */
  get currency(): string | undefined {
    return this.setting.currency?.symbol;
  }

  /** Whether a column that is no input belongs in a table of items all the same, as FIT's "Periods" does. */
  expects({ label, index }: Unread): boolean {
    if (itemRank(label) > 0 || label.key === 'periods' || this.namesSupplier(label)) return true;
    return this.history !== undefined && (index === this.nameColumn || isMonth(label));
  }

  /** Only the week's orders have a use for such a column. */
  namesSupplier(label: Label): boolean {
    return Boolean(this.sources.forOrders) && namesSupplier(label.text);
  }

  /** The defaults, less the inputs that the items have for themselves. */
  get remainingDefaults(): Reading {
    const remaining = replacing(this.defaults, Object.fromEntries(this.given.map(({ name }) => [name, undefined])));
    // Each item may bring the price that a percentage needs.
    const hasPrices = this.given.includes(INPUT.unit_price);
    return { ...remaining, issues: remaining.issues.filter((issue) => !(hasPrices && needsPrice(issue))) };
  }

  /** Throws where the header or the defaults are at fault, since that would spoil every item. */
  validated(source: InputSource = 'table'): this {
    validateList(this, this.passedOver, this.sources, source);
    return this;
  }

  /** An item's cell in any column of its table. */
  cell(index: number, column: number | undefined): Cell {
    return column === undefined ? 0 : cellOf(this.table.range[this.table.itemRows[index]!]![column]);
  }

  /** An item's own values, with no defaults. */
  ownValues(index: number): Row {
    const read = this.reader.read(this.table.range[this.table.itemRows[index]!]!, this.setting);
    if (read.remarks.length === 0 || !this.dialect.bought) return read;
    return { ...read, remarks: read.remarks.map((remark) => withRemedy(remark, this.table.columns)) };
  }

  /** Throws where the history does not have the item. */
  sales(index: number): Sales {
    return this.history!.salesOf(this.salesName(index));
  }

  /** An item's name in the history, which may hold its location too. */
  salesName(index: number): Cell {
    return this.join.nameOf(index);
  }

  today(index: number): TodayPolicy | PlanningError | undefined {
    return readToday(this.table, this.table.itemRows[index]!);
  }

  /** Without `demandOf`, the inputs that would come from the sales are left absent. */
  item(index: number, demandOf?: DemandOfSales): ListItem {
    const row = this.table.itemRows[index]!;
    const name = nameIn(this.cell(index, this.nameColumn));
    const needsSales = demandOf && this.fromSales.length > 0;
    const demand = needsSales ? attempt(() => this.demand(index, demandOf)) : undefined;
    if (failed(demand)) return { row, name, inputs: demand, issues: [] };

    const group = this.sources.groupOf && attempt(() => this.sources.groupOf!(index));
    if (failed(group)) return { row, name, inputs: group, issues: [] };

    const { defaults, model } = this;
    const read = this.ownValues(index);
    const fitted = this.history && Object.fromEntries(this.fromSales.map((each) => [each, demand?.result[each]]));
    const merged = merge(read.values, this.given, group?.inputs ?? defaults.values, this.dialect, fitted);
    const { own, doubts } = merged;
    let { inputs } = merged;
    const isDefault = (input: AnyInputName | undefined): boolean =>
      !input || !(own.includes(input) || group?.own?.includes(input));
    if (defaults.inDays.length > 0)
      recountDays(inputs, defaults.inDays.filter(isDefault), defaults.values.days_per_year);

    const remarks: Issue[] = read.remarks.filter((remark) => !(inputs.unit_price && needsPrice(remark)));
    if (this.table.steps.length > 0) {
      const adjusted = { cells: this.table.range[row]!, read, inputs, own, issues: remarks };
      const refusal = attempt(() => this.table.steps.forEach((step) => step(adjusted)));
      if (failed(refusal)) remarks.push(...refusal.issues);
    }
    if (this.dialect.bought && (inputs.min_order_value || inputs.shelf_life))
      inputs = this.buyingRules.apply(inputs, own, remarks);
    for (const issue of this.faultyDefaults)
      if (isDefault(issue.input) && read.values[issue.input!] !== undefined)
        remarks.push(because(fault('in-defaults'), [issue]));
    for (const issue of defaults.issues) if (issue.severity !== 'error' && isDefault(issue.input)) remarks.push(issue);
    let ignored = '';
    for (const { why, index: column, label, issue } of this.passedOver) {
      if (!(why === 'unknown' ? holdsNumber : holdsAmount)(this.cell(index, column))) continue;
      if (why === 'unknown') ignored += `\0${label.text}`;
      else remarks.push(issue);
    }

    doubts.push(...this.join.doubtsOf(index));
    for (const issue of inputDoubts(inputs))
      doubts.push(this.dialect.bought && !isDefault(issue.input) ? doubtWithRemedy(issue, this.table) : issue);
    doubts.push(...defaultDoubts(inputs, isDefault), ...(group?.issues ?? []));
    const others = demand ? doubts.concat(demand.issues) : doubts;
    if (remarks.length + others.length === 0) return { row, name, inputs, issues: this.ignoredNote(ignored) };

    const [errors, warnings] = [ofSeverity(remarks, 'error'), ofSeverity(remarks, 'warning')];
    const missing = warnings.length > 0 ? inputsLacking(inputs, model).map((input) => input.name) : [];
    if (missing.length > 0) errors.push(...warnings, fault('no-default', missing));
    if (errors.length > 0) return { row, name, inputs: new InputError(errors), issues: [] };
    return {
      row,
      name,
      inputs,
      issues: warnings.concat(others, ofSeverity(remarks, 'doubt', 'note'), this.ignoredNote(ignored)),
    };
  }

  private demand(index: number, demandOf: DemandOfSales): WithIssues<DraftInputs> {
    const [history, sales] = [this.history!, this.sales(index)];
    const { result, issues } = demandOf(sales, history);
    const isBorrowed = !history.named && this.cell(index, this.nameColumn) !== 0;
    return {
      result,
      issues: [...issues, ...sales.issues, ...history.issues, ...(isBorrowed ? [note('only-series-used')] : [])],
    };
  }
}

/** Reads on, although a heading is at fault or an input is missing. `validated` then refuses such a list. */
export function* datasetJob(items: Range, sources: Sources): Job<Dataset> {
  const { model, history, spec } = sources;
  const dialect = dialectOf(model);
  const table = yield* itemTableJob(items, {
    dialect,
    uses: ({ name, usedBy, onlyInOrders, limitsOrder }) =>
      onlyInOrders
        ? Boolean(sources.forOrders || (dialect.bought && limitsOrder)) &&
          !(sources.ofSuppliers && name === 'discontinued')
        : usedBy.includes(model),
    supplied: history && FROM_SALES,
    spec: { ...spec, columns: choicesIn(sources) },
    withParts: dialect.bought,
  });
  return new Dataset(history ? againstHistory(table, history, nameColumnOf(table, sources), dialect) : table, sources);
}

/** Every item of a history, with the defaults for all of its inputs. */
export function datasetOfHistory(sources: Sources & { readonly history: SalesHistory }): Job<Dataset> {
  const spec: TableSpec = { headerRow: 0, columns: [{ column: 0, role: 'item' }], skippedRows: [] };
  return datasetJob([['Item'], ...sources.history.items.map((name) => [name])], { ...sources, spec });
}
