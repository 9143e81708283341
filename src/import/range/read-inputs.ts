// One range, through the pipeline: find the layout, name the lines, read and convert the values.
import { attempt, failed } from '../../model/errors';
import { type AnyInputName, type DraftInputs, draftOf, type InputName } from '../../model/inputs';
import type { Issue, Position } from '../../model/issues';
import type { AnyModel } from '../../model/models';
import type { Range } from '../cell';
import { type Column, nameColumns, type Unread } from '../columns';
import { type Dialect, dialectOf } from '../dialect';
import { holdsNumber, NumberReader } from '../numbers';
import { withoutChoices } from '../table/choices';
import type { ColumnSpec } from '../table/spec';
import { RowReader, type Setting } from '../values/row-reader';
import { byOutline } from './by-outline';
import { type Layout, layoutOf } from './layout';
import { fieldsOfLines } from './lines';

/** What a range holds, before it is known whether that is all that a model needs. */
export interface Reading {
  readonly values: DraftInputs;
  /** Every input that has a line, with the cell of its value. */
  readonly cells: ReadonlyMap<AnyInputName, Position>;
  /** The inputs whose values come from elsewhere. */
  readonly replaced: readonly AnyInputName[];
  /** One with no input is about a label, or about the range as a whole. */
  readonly issues: readonly Issue[];
  /** Unknown labels that have a number. */
  readonly ignored: readonly { readonly label: string; readonly cell: Position }[];
  readonly columns: readonly Column[];
  readonly setting: Setting;
  /** The inputs that were given in days, and so depend on days_per_year. */
  readonly inDays: readonly InputName[];
  /** As a list's defaults, it may correct how the list's columns are read. */
  readonly choices?: readonly ColumnSpec[];
}

export const EMPTY_READING: Reading = {
  values: draftOf(),
  cells: new Map(),
  replaced: [],
  issues: [],
  ignored: [],
  columns: [],
  setting: { daysPerYear: 0 },
  inDays: [],
};

/** All of a reading that follows from the labels alone, and what reads the values. */
interface Scheme {
  readonly reading: Reading;
  readonly layout?: Layout;
  readonly reader?: RowReader;
}

function positionIn({ across }: Layout, line: number, field: number): Position {
  return across ? { row: field, column: line } : { row: line, column: field };
}

function decimalMarks({ lines, valueField }: Layout, { witnesses }: Dialect): NumberReader {
  const cells = lines.map((line) => line[valueField] ?? 0);
  const numbers = new NumberReader();
  for (const group of witnesses(cells, holdsNumber))
    if (!numbers.hasLearnt) for (const cell of group) numbers.learnFromAmount(cell);
  return numbers;
}

function schemeOf(range: Range, dialect: Dialect, forOrders: boolean = false): Scheme {
  const split = attempt(() => withoutChoices(range));
  if (failed(split)) return { reading: { ...EMPTY_READING, issues: split.issues } };
  const scheme = schemeOfInputs(split.rest, dialect, forOrders);
  return split.choices.length > 0 ? { ...scheme, reading: { ...scheme.reading, choices: split.choices } } : scheme;
}

function schemeOfInputs(range: Range, dialect: Dialect, forOrders: boolean): Scheme {
  const layout = attempt(() => layoutOf(range, dialect));
  if (failed(layout)) return { reading: { ...EMPTY_READING, issues: layout.issues } };
  if (!layout) return { reading: EMPTY_READING };

  const { fields, faults } = fieldsOfLines(layout, dialect);
  const { columns, unread } = nameColumns(fields, {
    dialect,
    uses: ({ usedBy, models, onlyInOrders, limitsOrder }) =>
      onlyInOrders
        ? forOrders || (dialect.bought && Boolean(limitsOrder))
        : dialect.bought
          ? usedBy.includes('R')
          : models.length > 0,
  });
  const labelCell = (line: number): Position => positionIn(layout, line, layout.labelFields[0]!);
  const cells = new Map<AnyInputName, Position>();
  for (const { input, index, holds } of [...columns].reverse())
    if (holds !== 'nothing' || !cells.has(input.name))
      cells.set(input.name, positionIn(layout, index, layout.valueField));
  const passed = (why: Unread['why']): Unread[] =>
    unread.filter((line) => line.why === why && line.holds === 'numbers');
  const reading: Reading = {
    ...EMPTY_READING,
    cells,
    columns,
    issues: [...faults, ...passed('refused'), ...passed('ignored')].map(({ issue, index }) => ({
      ...issue,
      cell: labelCell(index),
    })),
    ignored: passed('unknown').map(({ label, index }) => ({ label: label.text, cell: labelCell(index) })),
  };
  return { reading, layout, reader: new RowReader(columns, decimalMarks(layout, dialect), dialect) };
}

const boughtScheme = byOutline((range) => schemeOf(range, dialectOf('R')));
const ordersScheme = byOutline((range) => schemeOf(range, dialectOf('R'), true));
const chainScheme = byOutline((range) => schemeOf(range, dialectOf('B1')));

/**
 * Reads labels and values, however they are laid out. What it cannot read becomes an issue, never an exception.
 * A reading for one of the paper's models serves all four.
 */
export function readInputs(range: Range, model: AnyModel | 'orders'): Reading {
  const scheme = model === 'orders' ? ordersScheme : model === 'R' ? boughtScheme : chainScheme;
  const { reading, layout, reader } = scheme(range);
  if (!layout || !reader) return reading;
  const { across, valueField } = layout;
  const row = reader.read(across ? (range[valueField] ?? []) : range.map((line) => line[valueField]), reading.setting);
  const placed = row.remarks.map((remark) => ({ ...remark, cell: positionIn(layout, remark.field, valueField) }));
  const issues = placed.length === 0 ? reading.issues : [...reading.issues, ...placed];
  return { ...reading, values: row.values, inDays: row.inDays, setting: row, issues };
}
