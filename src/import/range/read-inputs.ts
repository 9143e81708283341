// One range, through the pipeline: find the layout, name the lines, read and convert the values.
import { attempt, failed } from '../../model/errors';
import { type AnyInputName, type DraftInputs, draftOf, type InputName } from '../../model/inputs';
import type { AnyModel } from '../../model/models';
import { byOutline } from './by-outline';
import type { Position, Range } from '../cell';
import { type Column, nameColumns, type Unread } from '../columns';
import { type Layout, layoutOf } from './layout';
import { fieldsOfLines } from './lines';
import { NumberReader } from '../numbers';
import { type Remark, RowReader, type Setting } from '../values/row-reader';

export interface Problem {
  readonly message: string;
  /** Absent where the fault is in a label or in the range as a whole. */
  readonly input?: AnyInputName;
  readonly cell?: Position;
  /** It is void once this input is given. */
  readonly unless?: InputName;
}

/** What a range holds, before it is known whether that is all that a model needs. */
export interface Reading {
  readonly values: DraftInputs;
  /** Every input that has a line, with the cell of its value. */
  readonly cells: ReadonlyMap<AnyInputName, Position>;
  /** The inputs whose values come from elsewhere. */
  readonly replaced: readonly AnyInputName[];
  readonly problems: readonly Problem[];
  /** What R would refuse, and B and L put first in their notes. */
  readonly warnings: readonly Problem[];
  readonly notes: readonly Problem[];
  /** Unknown labels that have a number. */
  readonly ignored: readonly { readonly label: string; readonly cell: Position }[];
  readonly columns: readonly Column[];
  readonly setting: Setting;
  /** The inputs that were given in days, and so depend on days_per_year. */
  readonly inDays: readonly InputName[];
}

export const EMPTY_READING: Reading = {
  values: draftOf(),
  cells: new Map(),
  replaced: [],
  problems: [],
  warnings: [],
  notes: [],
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

function decimalMarks({ lines, valueField }: Layout, bought: boolean): NumberReader {
  const cells = lines.map((line) => line[valueField] ?? 0);
  const numbers = new NumberReader(cells);
  if (bought || !numbers.hasLearnt) for (const cell of cells) numbers.learnFromAmount(cell);
  return numbers;
}

function schemeOf(range: Range, bought: boolean): Scheme {
  const layout = attempt(() => layoutOf(range, bought));
  if (failed(layout)) return { reading: { ...EMPTY_READING, problems: [{ message: layout.message }] } };
  if (!layout) return { reading: EMPTY_READING };
  const { fields, faults } = fieldsOfLines(layout, bought);
  const { columns, unread } = nameColumns(fields, {
    bought,
    uses: ({ usedBy, models }) => (bought ? usedBy.includes('R') : models.length > 0),
  });

  const labelCell = (line: number): Position => positionIn(layout, line, layout.labelFields[0]!);
  const cells = new Map<AnyInputName, Position>();
  for (const { input, index, holds } of [...columns].reverse())
    if (holds !== 'nothing' || !cells.has(input.name))
      cells.set(input.name, positionIn(layout, index, layout.valueField));
  const passed = (why: Unread['why']): Unread[] =>
    unread.filter((line) => line.why === why && line.holds === 'numbers');
  const asProblem = ({ message, input, index }: Unread): Problem => ({ message, input, cell: labelCell(index) });
  const refusals = passed('refused').map(asProblem);
  const reading: Reading = {
    ...EMPTY_READING,
    cells,
    columns,
    problems: [
      ...faults.map(({ message, index }) => ({ message, cell: labelCell(index) })),
      ...(bought ? refusals : []),
    ],
    warnings: bought ? [] : refusals,
    notes: passed('ignored').map(asProblem),
    ignored: passed('unknown').map(({ label, index }) => ({ label: label.text, cell: labelCell(index) })),
  };
  return { reading, layout, reader: new RowReader(columns, decimalMarks(layout, bought), bought) };
}

const boughtScheme = byOutline((range) => schemeOf(range, true));
const chainScheme = byOutline((range) => schemeOf(range, false));

/** Sorts remarks in among a reading's own. */
export function withRemarks(
  reading: Reading,
  remarks: readonly Remark[],
  cellOf?: (field: number) => Position,
): Reading {
  if (remarks.length === 0) return reading;
  const of = (kind: Remark['severity']): Problem[] =>
    remarks
      .filter(({ severity }) => severity === kind)
      .map(({ message, input, unless, field }) => ({ message, input, unless, cell: cellOf?.(field) }));
  return {
    ...reading,
    problems: [...reading.problems, ...of('error')],
    warnings: [...reading.warnings, ...of('warning')],
    notes: [...reading.notes, ...of('note')],
  };
}

/**
 * Reads labels and values, however they are laid out. What it cannot read becomes a problem, never an exception.
 * A reading for one of the paper's models serves all four.
 */
export function readInputs(range: Range, model: AnyModel): Reading {
  const { reading, layout, reader } = model === 'R' ? boughtScheme(range) : chainScheme(range);
  if (!layout || !reader) return reading;
  const { across, valueField } = layout;
  const row = reader.read(across ? (range[valueField] ?? []) : range.map((line) => line[valueField]), reading.setting);
  const read = { ...reading, values: row.values, inDays: row.inDays, setting: row };
  return withRemarks(read, row.remarks, (line) => positionIn(layout, line, valueField));
}
