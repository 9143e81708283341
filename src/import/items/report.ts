// How a table's columns and a range's lines were read, or why they were not.
import type { AnyInputName } from '../../model/inputs';
import { type Issue, note, ofSeverity } from '../../model/issues';
import { cellOf } from '../cell';
import type { Column, Field, Unread } from '../columns';
import { Dataset } from '../dataset';
import { splitNumber } from '../numbers';
import type { Reading } from '../range/read-inputs';
import { columnSpec, type Role, type TableSpec } from '../table/spec';
import { conversionOf } from '../units/convert';
import { refined, type Unit, unitOf } from '../units/unit';
import { refusalOf } from '../values/refusals';
import { mayBePercent, needsPrice, unitAround } from '../values/row-reader';
import type { PartName } from '../vocabulary/parts';
import { DECISIONS } from './policy';

const SAMPLE_ROWS = 200;

export interface ColumnReading {
  /** Its place in the range, from 0. */
  readonly column: number;
  readonly heading: string;
  /** `kept` is an item's own text or units, which needs no reading. */
  readonly status: 'read' | 'kept' | 'ignored' | 'refused';
  readonly input?: AnyInputName;
  /** How it changes that input, where it is not the input itself. */
  readonly part?: PartName;
  readonly issues: readonly Issue[];
}

/** `units` are those that its figures come in. */
function readAs(column: Column, units: readonly Unit[], daysPerYear: number): Issue {
  const { input, dimensions, label, inPercent } = column;
  const ways = [...new Set(units)].flatMap((unit) =>
    input.name === 'retailer_holding_cost' && unit.percent
      ? ('rate' as const)
      : (conversionOf(unit, dimensions, daysPerYear) ?? []),
  );
  const isPercent = Boolean(inPercent) && mayBePercent(column);
  return ways.length > 0 || isPercent
    ? note('converted', label.text, input.name, ways, isPercent)
    : note('read-as', label.text, input.name);
}

/** A note on each line of a range that is read under another name, or converted. */
export function reportLines({ columns, replaced, values, setting: { daysPerYear } }: Reading): Issue[] {
  return columns
    .filter(({ input }) => values[input.name] && !replaced.includes(input.name))
    .filter(({ subject, unit, dimensions }) => subject.heading !== undefined || conversionOf(unit, dimensions, 0))
    .map((column) => readAs(column, [column.unit], daysPerYear));
}

function reportRead(column: Column, dataset: Dataset): Pick<ColumnReading, 'status' | 'issues'> {
  const { input, index } = column;
  const { range, itemRows } = dataset.table;
  const items = [...itemRows.slice(0, SAMPLE_ROWS).keys()].filter((item) => dataset.cell(item, index) !== 0);
  const rows = items.map((item) => dataset.ownValues(item));
  const remarks = rows.map((row) => row.remarks.filter((remark) => remark.field === index && !needsPrice(remark)));
  const units = items.map((item) => {
    const cell = dataset.cell(item, index);
    const own = unitOf(input, (typeof cell === 'string' && splitNumber(cell)?.unit) || '');
    return refined(unitAround(column, range[itemRows[item]!]!), own);
  });
  const refusals = remarks.map((each) => ofSeverity(each, 'error', 'warning')[0]);
  if (rows.length > 0 && rows.every((row, at) => refusals[at] && refusalOf(column, 0, units[at]!, row)))
    return { status: 'refused', issues: [refusals[0]!] };

  const how = readAs(column, units.length > 0 ? units : [column.unit], rows[0]?.daysPerYear ?? 0);
  if (column.holds === 'nothing') return { status: 'read', issues: [how, note('column-empty')] };
  const assumed = remarks.flat().find(({ code }) => code === 'period-assumed');
  return {
    status: 'read',
    issues: assumed ? [how, { ...assumed, figures: ['It', ...assumed.figures.slice(1)] }] : [how],
  };
}

function reportUnread(column: Unread, dataset: Dataset): Pick<ColumnReading, 'status' | 'input' | 'part' | 'issues'> {
  const { index, label, why, issue, holds, part } = column;
  if (part) return { status: 'read', input: issue.input, part, issues: [issue] };
  if (index === dataset.nameColumn) return { status: 'kept', issues: [note('names-item', label.text)] };
  if (why === 'aside') return { status: issue.code === 'column-left-out' ? 'ignored' : 'kept', issues: [issue] };
  if (dataset.namesSupplier(label)) return { status: 'kept', issues: [note('names-supplier', label.text)] };
  if (why === 'doubted') return { status: 'ignored', issues: [issue] };
  if (dataset.expects(column) || (why === 'unknown' && holds === 'text'))
    return { status: 'kept', issues: [note('describes-item', label.text)] };
  if (why === 'refused') return { status: 'refused', input: issue.input, issues: [issue] };
  return { status: why === 'unknown' && holds === 'nothing' ? 'kept' : 'ignored', issues: [issue] };
}

export function reportColumns(dataset: Dataset): ColumnReading[] {
  const { range, columns, unread, headerRow } = dataset.table;
  const place = ({ index, label }: Field): { column: number; heading: string } => ({
    column: index,
    heading: label.text,
  });
  const reports: ColumnReading[] = [
    ...columns.map((column) => ({ ...place(column), input: column.input.name, ...reportRead(column, dataset) })),
    ...unread.map((column) => ({ ...place(column), ...reportUnread(column, dataset) })),
  ];
  for (const index of new Set(columns.flatMap(({ unitColumns = [] }) => unitColumns))) {
    const cell = cellOf(range[headerRow]![index]);
    const owners = columns.filter(({ unitColumns }) => unitColumns?.includes(index)).map(({ label }) => label.text);
    const issues = [note('gives-unit', { cell, index }, owners)];
    reports.push({ column: index, heading: typeof cell === 'string' ? cell : '', status: 'kept', issues });
  }
  return reports.sort((a, b) => a.column - b.column);
}

/** How the table was read, as a spec that reads it so again. */
export function specOf({ table, nameColumn }: Dataset): TableSpec {
  const { range, headerRow, columns, unread, policy, totalRows } = table;
  const roleOf = (index: number): Role => {
    if (index === nameColumn) return 'item';
    if (columns.some(({ unitColumns }) => unitColumns?.includes(index))) return 'unit';
    const other = unread.find((column) => column.index === index);
    if (other?.part) return other.part;
    if (other?.why !== 'aside') return other?.why === 'unknown' && other.holds === 'text' ? 'text' : 'unknown';
    const decision = DECISIONS.find((each) => policy[each].some((column) => column.index === index));
    if (other.issue.code === 'names-supplier') return 'supplier';
    return decision ?? (other.issue.code === 'column-left-out' ? 'ignored' : 'text');
  };
  const listedUnder = (index: number): string | undefined =>
    unread.find((column) => column.index === index && column.part)?.units.join(', ');
  const specs = Array.from(range[headerRow] ?? [], (raw, index) => {
    const column = columns.find((each) => each.index === index);
    return columnSpec(
      { cell: cellOf(raw), index },
      column?.input.name ?? roleOf(index),
      column ? column.unit.text : listedUnder(index),
    );
  });
  return { headerRow, columns: specs, skippedRows: totalRows };
}
