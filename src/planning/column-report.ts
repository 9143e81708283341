// What each column of a table was read as, or why it was not.
import type { AnyInputName } from '../model/inputs';
import { listOf } from '../model/text';
import { cellOf, shown } from '../import/cell';
import type { Column } from '../import/columns';
import { splitNumber } from '../import/numbers';
import { refusalOf } from '../import/values/refusals';
import { readAsSentence } from '../import/report';
import { refined, unitOf } from '../import/units/unit';
import { unitAround } from '../import/values/row-reader';
import type { ItemTable } from './item-table';

export interface ColumnReport {
  /** Its place in the range, from 0. */
  readonly column: number;
  readonly heading: string;
  /** `kept` is an item's own text or units, which needs no reading. */
  readonly status: 'read' | 'kept' | 'ignored' | 'refused';
  readonly input?: AnyInputName;
  /** A sentence that says all of this, with any conversion. */
  readonly message: string;
}

const SAMPLE_ROWS = 200;

function readAs(column: Column, table: ItemTable): Pick<ColumnReport, 'status' | 'message'> {
  const { input, index } = column;
  const rows = table.survey.itemRows.slice(0, SAMPLE_ROWS).filter((row) => cellOf(table.range[row]![index]) !== 0);
  const readings = rows.map((row) => table.valuesIn(row));
  const said = (severities: readonly string[]): (string | undefined)[] =>
    readings.map(
      ({ remarks }) =>
        remarks.find(({ field, severity, unless }) => field === index && !unless && severities.includes(severity))
          ?.message,
    );
  const units = rows.map((row) => {
    const cell = cellOf(table.range[row]![index]);
    const own = unitOf(input, (typeof cell === 'string' && splitNumber(cell)?.unit) || '');
    return refined(unitAround(column, table.range[row]!), own);
  });
  const refusals = said(['error', 'warning']);
  const isUnitRefused = (at: number): boolean =>
    Boolean(refusals[at] && refusalOf(column, 0, units[at]!, readings[at]!));
  if (rows.length > 0 && rows.every((_, at) => isUnitRefused(at))) return { status: 'refused', message: refusals[0]! };

  const sentence = readAsSentence(column, units.length > 0 ? units : [column.unit], readings[0]?.daysPerYear ?? 0);
  if (column.holds === 'nothing') return { status: 'read', message: `${sentence} It holds nothing but 0 or blanks.` };
  const note = said(['note']).find((message) => message?.includes('no period'));
  return { status: 'read', message: sentence + (note?.replace(column.subject, ' It') ?? '') };
}

export function reportColumns(table: ItemTable): ColumnReport[] {
  const { columns, unread, headerRow } = table.survey;
  const { nameColumn } = table;
  const reports = columns.map((column): ColumnReport => ({
    column: column.index,
    heading: column.label.text,
    input: column.input.name,
    ...readAs(column, table),
  }));
  for (const column of unread) {
    const { index, label, why, message, input, holds } = column;
    const place = { column: index, heading: label.text };
    if (index === nameColumn || table.expects(column) || (why === 'unknown' && holds === 'text'))
      reports.push({
        ...place,
        status: 'kept',
        message: `${shown(label.text)} ${index === nameColumn ? 'names' : 'describes'} the item.`,
      });
    else if (why === 'refused') reports.push({ ...place, status: 'refused', input, message });
    else reports.push({ ...place, status: why === 'unknown' && holds === 'nothing' ? 'kept' : 'ignored', message });
  }
  for (const index of new Set(columns.flatMap(({ unitColumns = [] }) => unitColumns))) {
    const heading = cellOf(table.range[headerRow]![index]);
    const owners = columns
      .filter(({ unitColumns }) => unitColumns?.includes(index))
      .map(({ label }) => shown(label.text));
    const message = `${heading === 0 ? `Column ${index + 1}` : shown(heading)} gives the unit of ${listOf(owners)}.`;
    reports.push({ column: index, heading: typeof heading === 'string' ? heading : '', status: 'kept', message });
  }
  return reports.sort((a, b) => a.column - b.column);
}
