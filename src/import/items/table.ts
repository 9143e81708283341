// All that a table of items says as a whole: its layout, its columns, its decimal mark, its currency and its totals.
import { InputError, invalid } from '../../model/errors';
import { INPUT } from '../../model/inputs';
import { fault, type Issue, note } from '../../model/issues';
import type { Job } from '../../model/job';
import { type Cell, cellOf, type Range, Unreadable } from '../cell';
import { type Column, type Field, nameColumns, type Purpose, type Unread, unread } from '../columns';
import { labelFault, labelIn, namingIn, parsedLabel } from '../labels/label';
import { holdsAmount, NumberReader, splitNumber } from '../numbers';
import { requireColumn, type TableSpec } from '../table/spec';
import { TotalFinder } from '../table/totals';
import { unitOf } from '../units/unit';
import { dayOrderOf } from '../values/days';
import { isInPercent, unitAround } from '../values/row-reader';
import type { Currency } from '../vocabulary/currencies';
import { PARTS } from '../vocabulary/parts';
import { fieldsOfColumns, isInput, samplesOf } from './fields';
import { findHeaderRow, isUnitRow, itemRank } from './header';
import { applyParts } from './parts';
import { findParts } from './parts/find';
import type { Step } from './parts/part';
import { type Decision, DECISIONS, findPolicyColumns, hasPolicy, type PolicyColumns } from './policy';
import { type TextColumn, unitColumnsOf } from './unit-columns';

const ROWS_PER_STEP = 256;
const TESTED_ROWS = 500;

export interface ItemTable {
  readonly range: Range;
  readonly headerRow: number;
  readonly width: number;
  readonly columns: readonly Column[];
  /** The headed columns that are neither read nor hold units. */
  readonly unread: readonly Unread[];
  /** Why the headings cannot be taken as they are. */
  readonly faults: readonly Issue[];
  readonly policy: PolicyColumns;
  /** The column that is headed as an item's code or name, if any. */
  readonly itemColumn?: number;
  /** That column, or else the first of text. */
  readonly nameColumn?: number;
  /** The rows that hold an item: not the units, the totals or the empty ones. */
  readonly itemRows: readonly number[];
  readonly totalRows: readonly number[];
  readonly numbers: NumberReader;
  readonly currency?: Currency;
  /** What the columns that change an input do to each item. Most tables have none. */
  readonly steps: readonly Step[];
}

export interface TableOptions extends Purpose {
  readonly spec?: TableSpec;
  /** Which order quantity and reorder point to read, where the table has a plan's beside those in use. By default, those in use. */
  readonly policy?: 'exact' | 'inUse';
  /** Whether to look for the columns that change a bought item's inputs, such as its reserved stock. */
  readonly withParts?: boolean;
}

function* inSteps(rows: readonly number[], visit: (row: number) => void): Job<void> {
  for (let at = 0; at < rows.length; at++) {
    visit(rows[at]!);
    if (at % ROWS_PER_STEP === ROWS_PER_STEP - 1) yield;
  }
}

function* commonestCurrency(
  items: Range,
  rows: readonly number[],
  columns: readonly Column[],
): Job<Currency | undefined> {
  const money = columns.filter(({ dimensions }) => dimensions.money);
  const headed = money.find(({ unit }) => unit.currency)?.unit.currency;
  if (headed || money.length === 0) return headed;
  const counts = new Map<string, { currency: Currency; count: number }>();
  yield* inSteps(rows, (row) => {
    for (const column of money) {
      const cell = cellOf(items[row]![column.index]);
      const own = typeof cell === 'string' ? unitOf(column.input, splitNumber(cell)?.unit ?? '').currency : undefined;
      const currency = own ?? unitAround(column, items[row]!).currency;
      if (!currency) continue;
      const [code = ''] = currency.codes;
      counts.set(code, { currency, count: (counts.get(code)?.count ?? 0) + 1 });
    }
  });
  return [...counts.values()].sort((a, b) => b.count - a.count)[0]?.currency;
}

/** The first group of columns that shows a decimal mark settles it. */
function* decimalMarks(
  range: Range,
  rows: readonly number[],
  groups: readonly (readonly { index: number }[])[],
): Job<NumberReader> {
  const numbers = new NumberReader();
  for (const group of groups) {
    if (numbers.hasLearnt || group.length === 0) continue;
    yield* inSteps(rows, (row) => {
      for (const { index } of group)
        if (typeof range[row]![index] !== 'number') numbers.learnFromAmount(cellOf(range[row]![index]));
    });
  }
  return numbers;
}

/** `summed` is a column that a total would add up, and `texts` are those in which it might be labelled. */
function totalTest(
  { range, numbers, nameColumn }: Pick<ItemTable, 'range' | 'numbers' | 'nameColumn'>,
  summed: number | undefined,
  texts: readonly number[],
  lastRow: number | undefined,
): (row: number) => boolean {
  const finder = new TotalFinder('list');
  let allNamed = nameColumn !== undefined;
  return (row) => {
    const cells = range[row]!;
    const name = nameColumn === undefined ? 0 : cellOf(cells[nameColumn]);
    const labels = texts.map((column) => cellOf(cells[column]));
    const mayBeBare = row === lastRow && name === 0 && allNamed && labels.every((cell) => typeof cell !== 'string');
    const amounts = [summed === undefined ? 0 : numbers.amountOrZero(cellOf(cells[summed]))];
    const isTotal = finder.isTotal({ name, labels, amounts, mayBeBare });
    allNamed &&= isTotal || name !== 0;
    return isTotal;
  };
}

/** Reads a table by its spec, and guesses whatever that leaves open. Throws where it has no header. */
export function* itemTableJob(range: Range, options: TableOptions): Job<ItemTable> {
  const { dialect, spec = {} } = options;
  const headerRow = spec.headerRow ?? findHeaderRow(range);
  const header = Array.from(range[Math.max(0, headerRow)] ?? [], cellOf);
  const headed = header.map((cell, index) => ({ cell, index }));
  const choices = (spec.columns ?? []).filter(({ role }) => role !== 'unknown' && role !== 'unit');
  const chosen = new Map(choices.map((choice) => [requireColumn(headed, choice, 'table').index, choice]));

  // "R" may be the rework cost. A fixed order is both an input and what is ordered today.
  const isFree = (cell: Cell): boolean => {
    const input = namingIn(cell, dialect.bought)?.input;
    return !input || !options.uses(input) || input === INPUT.fix_order_quantity;
  };
  const free = header.map((cell, index) => (isFree(cell) || chosen.has(index) ? cell : 0));
  const policy = findPolicyColumns(free, options.policy ?? 'inUse', chosen);
  const decisionIn = (index: number): Decision | undefined =>
    DECISIONS.find((decision) =>
      policy[decision].some((column) => column.index === index && (column.inUse || hasPolicy(policy))),
    );

  const faults = header.flatMap((cell, column) => {
    if (cell === 0 || typeof cell === 'number' || chosen.has(column) || decisionIn(column)) return [];
    const issue =
      cell instanceof Unreadable ? fault('heading-unreadable', cell) : labelFault(parsedLabel(cell), dialect);
    return issue ? { ...issue, cell: { row: headerRow, column } } : [];
  });
  if (headerRow < 0) throw faults.length > 0 ? new InputError(faults) : invalid('no-header');

  const rows: number[] = [];
  for (let row = headerRow + 1; row < range.length; row++) {
    if (row % ROWS_PER_STEP === 0) yield;
    if (range[row]!.some((raw) => cellOf(raw) !== 0)) rows.push(row);
  }
  const firstRow = range[rows[0] ?? -1]?.map(cellOf) ?? [];
  const units = isUnitRow(header, firstRow) && rows.shift() !== undefined ? firstRow : [];
  const samples = samplesOf(range, rows, header.length);

  const otherUse = ({ index, label, naming }: Field): Issue | undefined => {
    const [decision, role] = [decisionIn(index), chosen.get(index)?.role];
    if (decision)
      return naming?.input === INPUT.fix_order_quantity ? undefined : note('gives-today', label.text, decision);
    if (role === 'supplier') return note('names-supplier', label.text);
    return role && !isInput(role)
      ? note(role === 'ignored' ? 'column-left-out' : 'describes-item', label.text)
      : undefined;
  };
  const headedFields = fieldsOfColumns(header, samples, units, chosen, dialect);
  const open = headedFields.filter(({ index }) => !decisionIn(index));
  const parts = options.withParts
    ? findParts(open, samples, chosen, (role) => options.uses(INPUT[PARTS[role].of]))
    : [];
  const isApplied = (column: number | undefined): boolean => parts.some(({ index }) => index === column);
  const fields = headedFields.filter(({ index }) => !isApplied(index));
  const aside = fields.flatMap((field) =>
    otherUse(field) ? unread({ ...field, naming: undefined }, 'aside', otherUse(field)!) : [],
  );
  const named = nameColumns(
    fields.filter((field) => !otherUse(field)),
    options,
  );

  const others = samples
    .map((sample, index) => ({ index, label: labelIn(header[index]), sample }))
    .filter(({ index }) => !named.columns.some((column) => column.index === index))
    .filter(({ index }) => !decisionIn(index) && !isApplied(index) && chosen.get(index)?.role !== 'ignored');
  const unitColumns = unitColumnsOf(
    named.columns,
    others.filter(({ index }) => !chosen.has(index)),
  );
  const holdingUnits = [...unitColumns.values()].flat();
  const texts = others.filter(({ index }) => !holdingUnits.includes(index));
  const rank = ({ index, label }: TextColumn): number =>
    chosen.get(index)?.role === 'item' ? Infinity : chosen.has(index) ? Math.min(1, itemRank(label)) : itemRank(label);
  const [best] = texts.filter((text) => rank(text) > 0).sort((a, b) => rank(b) - rank(a));
  const nameColumn = (
    best ?? texts.find(({ sample }) => sample.some((cell) => typeof cell === 'string' && !holdsAmount(cell)))
  )?.index;

  const witnesses = dialect.witnesses(named.columns, ({ naming }) => naming.exact);
  const numbers = yield* decimalMarks(range, rows, [...witnesses, [...Object.values(policy).flat(), ...parts]]);
  const summed = named.columns.find(({ input }) => input === INPUT.demand) ?? named.columns[0];
  const labelColumns = [...new Set([0, ...texts.map(({ index }) => index)])];
  const skipped = spec.skippedRows && new Set(spec.skippedRows);
  const isTotal = totalTest({ range, numbers, nameColumn }, summed?.index, labelColumns, rows[rows.length - 1]);
  const [itemRows, totalRows]: [number[], number[]] = [[], []];
  yield* inSteps(rows, (row) => ((skipped ? skipped.has(row) : isTotal(row)) ? totalRows : itemRows).push(row));

  const columns: Column[] = [];
  for (const column of named.columns) {
    const cells = column.dimensions.fraction ? itemRows.map((row) => cellOf(range[row]![column.index])) : [];
    const inPercent = column.dimensions.fraction ? isInPercent(column, cells, numbers) : undefined;
    const dates = column.input.unit === 'date' ? itemRows.map((row) => range[row]![column.index]) : [];
    columns.push({ ...column, unitColumns: unitColumns.get(column), inPercent, dayOrder: dayOrderOf(dates) });
    yield;
  }
  const rest = [...named.unread, ...aside].filter(({ index }) => !holdingUnits.includes(index));
  const context = {
    range,
    headerRow,
    rows: itemRows.slice(0, TESTED_ROWS),
    allRows: itemRows,
    numbers,
    columns,
    parts,
  };
  const applied = options.withParts
    ? applyParts(context, rest, nameColumn, options.supplied ?? [])
    : { columns, unread: rest, steps: [] };
  return {
    range,
    headerRow,
    width: header.length,
    ...applied,
    unread: [...applied.unread].sort((a, b) => a.index - b.index),
    faults: faults.filter(({ cell }) => !isApplied(cell.column)),
    policy,
    itemColumn: best?.index,
    nameColumn,
    itemRows,
    totalRows,
    numbers,
    currency: yield* commonestCurrency(range, itemRows, columns),
  };
}
