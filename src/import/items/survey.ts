// All that a table of items says as a whole: its layout, its columns, its decimal mark, its currency and its totals.
import type { Job } from '../../model/job';
import { InputError } from '../../model/errors';
import { INPUT } from '../../model/inputs';
import { type Cell, cellOf, type Range, Unreadable } from '../cell';
import { type Column, type Field, nameColumns, type Purpose, type Unread } from '../columns';
import { type Label, labelFault, labelIn, type Naming, namingOf } from '../labels/label';
import { holdsAmount, NumberReader, splitNumber } from '../numbers';
import type { Currency } from '../vocabulary/currencies';
import { unitOf } from '../units/unit';
import { isInPercent, unitAround } from '../values/row-reader';
import { findHeaderRow, isUnitRow, itemRank } from './header';
import { TotalFinder } from '../table/totals';
import { unitColumnsOf } from './unit-columns';

const SAMPLE_SIZE = 200;
const ROWS_PER_STEP = 256;

export interface Survey {
  readonly headerRow: number;
  readonly width: number;
  readonly columns: readonly Column[];
  /** The headed columns that are neither read nor hold units. */
  readonly unread: readonly Unread[];
  /** Why the headings cannot be taken as they are. */
  readonly faults: readonly string[];
  /** The column that is headed as an item's code or name, if any. */
  readonly itemColumn?: number;
  /** That column, or else the first of text. */
  readonly nameColumn?: number;
  /** The rows that hold an item: not the units, the totals or the empty ones. */
  readonly itemRows: readonly number[];
  readonly totalRows: readonly number[];
  readonly numbers: NumberReader;
  readonly currency?: Currency;
}

function* inSteps(rows: readonly number[], visit: (row: number) => void): Job<void> {
  for (let at = 0; at < rows.length; at++) {
    visit(rows[at]!);
    if (at % ROWS_PER_STEP === ROWS_PER_STEP - 1) yield;
  }
}

function contentOf(sample: readonly Cell[]): Field['holds'] {
  if (sample.length === 0) return 'nothing';
  const isError = (cell: Cell): boolean => cell instanceof Unreadable && cell.description.includes('error');
  return sample.some((cell) => holdsAmount(cell) || isError(cell) || cell === '0') ? 'numbers' : 'text';
}

/** A lone letter among a product's measurements is one of them, and "eta" over dates or days is an arrival. */
function isCoincidence(
  { input, by }: Naming,
  label: Label,
  labels: readonly (Label | undefined)[],
  sample: readonly Cell[],
): boolean {
  if (by !== 'symbol' && by !== 'looseSymbol') return false;
  if (input === INPUT.emission_factor && /^eta/i.test(label.text))
    return (
      sample.length > 0 &&
      !sample.some((cell) =>
        typeof cell === 'number' ? cell < 1 : typeof cell === 'string' && /^0?[.,]\d|e-/i.test(cell),
      )
    );
  const headed = (pattern: RegExp): boolean => labels.some((other) => pattern.test(other?.key ?? ''));
  return label.key === 'w' && headed(/^(?:l|length)$/) && headed(/^(?:h|height)$/);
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

/** Columns that version 1.0.0 read settle the decimal mark in B and L, as they did then. */
function* decimalMarks(
  items: Range,
  rows: readonly number[],
  columns: readonly Column[],
  bought: boolean,
): Job<NumberReader> {
  const numbers = new NumberReader();
  for (const some of bought ? [columns] : [columns.filter(({ naming }) => naming.released), columns]) {
    if (numbers.hasLearnt) break;
    yield* inSteps(rows, (row) => {
      for (const { index } of some) numbers.learnFromAmount(cellOf(items[row]![index]));
    });
  }
  return numbers;
}

export function* survey(items: Range, purpose: Purpose): Job<Survey> {
  const { bought } = purpose;
  const headerRow = findHeaderRow(items);
  const header = (items[Math.max(0, headerRow)] ?? []).map(cellOf);
  const labels = header.map(labelIn);
  const faults = header.flatMap((cell, index) =>
    cell instanceof Unreadable
      ? `A heading of the items holds ${cell.description}.`
      : (labels[index] && labelFault(labels[index], bought)) || [],
  );
  if (headerRow < 0)
    throw new InputError(
      faults.join(' ') || 'The items need a header row of input names, such as demand and ordering_cost.',
    );

  const rows: number[] = [];
  const samples = header.map((): Cell[] => []);
  let units: Cell[] | undefined;
  for (let row = headerRow + 1; row < items.length; row++) {
    if (row % ROWS_PER_STEP === 0) yield;
    const line = items[row]!;
    if (line.every((raw) => cellOf(raw) === 0)) continue;
    if (rows.length === 0 && !units && isUnitRow(header, line.map(cellOf))) {
      units = line.map(cellOf);
      continue;
    }
    rows.push(row);
    samples.forEach((sample, index) => {
      const cell = sample.length < SAMPLE_SIZE ? cellOf(line[index]) : 0;
      if (cell !== 0) sample.push(cell);
    });
  }

  const fields = labels.flatMap((label, index): Field | [] => {
    if (!label) return [];
    const [naming, unit, sample] = [namingOf(label, bought), units?.[index], samples[index]!];
    const meant = naming && !isCoincidence(naming, label, labels, sample) ? naming : undefined;
    return { index, label, naming: meant, units: typeof unit === 'string' ? [unit] : [], holds: contentOf(sample) };
  });
  // "Lead time unit" over "days" is no second lead time.
  const holdsUnits = ({ label, holds, naming }: Field): boolean =>
    holds === 'text' &&
    !naming?.released &&
    !naming?.input.choices &&
    naming?.input !== INPUT.review_period &&
    /^(?:unit|period)$/.test(label.words[label.words.length - 1] ?? '');
  const named = nameColumns(
    fields.map((field) => (holdsUnits(field) ? { ...field, naming: undefined } : field)),
    purpose,
  );
  const others = samples
    .map((sample, index) => ({ index, label: labels[index], sample }))
    .filter(({ index }) => !named.columns.some((column) => column.index === index));
  const unitColumns = unitColumnsOf(named.columns, others);
  const holdingUnits = [...unitColumns.values()].flat();
  const texts = others.filter(({ index }) => !holdingUnits.includes(index));
  const [best] = texts.filter(({ label }) => itemRank(label) > 0).sort((a, b) => itemRank(b.label) - itemRank(a.label));
  const nameColumn = (
    best ?? texts.find(({ sample }) => sample.some((cell) => typeof cell === 'string' && !holdsAmount(cell)))
  )?.index;

  const numbers = yield* decimalMarks(items, rows, named.columns, bought);
  const summed = named.columns.find(({ input }) => input === INPUT.demand) ?? named.columns[0];
  const finder = new TotalFinder(
    summed?.index,
    [...new Set([0, ...texts.map(({ index }) => index)])],
    nameColumn,
    numbers,
  );
  const [itemRows, totalRows]: [number[], number[]] = [[], []];
  yield* inSteps(rows, (row) =>
    (finder.isTotal(items[row]!, row === rows[rows.length - 1]) ? totalRows : itemRows).push(row),
  );

  const columns: Column[] = [];
  for (const column of named.columns) {
    const cells = column.dimensions.fraction ? itemRows.map((row) => cellOf(items[row]![column.index])) : [];
    const inPercent = column.dimensions.fraction ? isInPercent(column, cells, numbers) : undefined;
    columns.push({ ...column, unitColumns: unitColumns.get(column), inPercent });
    yield;
  }
  const currency = yield* commonestCurrency(items, itemRows, columns);
  const unread = named.unread.filter(({ index }) => !holdingUnits.includes(index));
  return {
    headerRow,
    width: header.length,
    columns,
    unread,
    faults,
    itemColumn: best?.index,
    nameColumn,
    itemRows,
    totalRows,
    numbers,
    currency,
  };
}
