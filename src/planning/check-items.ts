// CHECK for a table of items: its columns, its defaults, and then its items.
import { failed } from '../model/errors';
import { INPUT } from '../model/inputs';
import type { AnyModel } from '../model/models';
import { listOf } from '../model/text';
import { isUnreadable, lacking, problemsFor } from '../import/range/accept';
import { type Range, shown } from '../import/cell';
import type { Finding } from './check';
import { orderDoubts } from '../import/doubts';
import type { Reading } from '../import/range/read-inputs';
import { reportColumns } from './column-report';
import { solveItem } from './solve-item';
import { type ItemTable, readItemTable } from './item-table';

export interface ItemFinding extends Omit<Finding, 'severity'> {
  /** "OK" says how a column is read. */
  readonly severity: Finding['severity'] | 'OK';
}

const MAX_FINDINGS = 200;
const MAX_NAMED_ROWS = 3;
/** CHECK answers at once, so past this many items it reads them without solving. */
const MAX_SOLVED = 2000;

function columnFindings(table: ItemTable): ItemFinding[] {
  const severities = {
    read: 'OK',
    kept: 'OK',
    ignored: 'Warning',
    refused: table.model === 'R' ? 'Error' : 'Warning',
  } as const;
  return reportColumns(table).map(({ status, input, heading, message, column }) => ({
    severity: severities[status],
    input: input && status === 'read' ? INPUT[input].label : heading.slice(0, 200),
    message,
    cell: { row: table.survey.headerRow, column },
  }));
}

/** Items with the same thing wrong share one finding. `said` is what need not be said again. */
function itemFindings(table: ItemTable, solving: boolean, said: readonly string[]): ItemFinding[] {
  const groups = new Map<string, { severity: Finding['severity']; row: number; places: string[]; count: number }>();
  table.survey.itemRows.forEach((row, at) => {
    const item = table.item(row);
    const add = (severity: Finding['severity'], message: string): void => {
      if (said.some((each) => each.endsWith(message)) || (!groups.has(message) && groups.size === MAX_FINDINGS)) return;
      const group = groups.get(message) ?? { severity, row, places: [], count: 0 };
      if (group.count++ < MAX_NAMED_ROWS) group.places.push(`${row + 1}${item.name && ` (${shown(item.name)})`}`);
      groups.set(message, group);
    };
    if (failed(item.inputs)) return add('Error', item.inputs.message);
    const plan = solving && at < MAX_SOLVED ? solveItem(item, table.model) : undefined;
    if (failed(plan)) return add('Error', plan.message);
    for (const message of [...item.warnings, ...item.doubts, ...(plan ? orderDoubts(plan) : [])])
      add('Warning', message);
  });
  const findings = [...groups].map(([message, { severity, row, places, count }]): ItemFinding => {
    const rows = listOf([...places, ...(count > places.length ? [`${count - places.length} more`] : [])]);
    return { severity, input: '', message: `Row${count > 1 ? 's' : ''} ${rows}: ${message}`, cell: { row, column: 0 } };
  });
  if (groups.size === MAX_FINDINGS)
    findings.push({
      severity: 'Warning',
      input: '',
      message: `Only the first ${MAX_FINDINGS} problems of the items are listed.`,
    });
  if (solving && table.survey.itemRows.length > MAX_SOLVED)
    findings.push({
      severity: 'OK',
      input: '',
      message: `Every item was read, and the first ${MAX_SOLVED} were solved too.`,
    });
  return findings;
}

/** With no `defaults`, what the table lacks is only a warning, since they may supply it. */
export function checkItems(range: Range, model: AnyModel, defaults?: Reading): ItemFinding[] {
  const table = readItemTable(range, model, { defaults, tolerant: true });
  const remaining = table.remainingDefaults;
  const missing = isUnreadable(remaining) ? [] : lacking(remaining, model);
  const faults = [
    ...table.survey.faults,
    ...problemsFor(remaining, model).map(({ message }) => `In the defaults: ${message}`),
  ];
  const whole: ItemFinding[] = faults.map((message) => ({ severity: 'Error', input: '', message }));
  if (missing.length > 0) {
    const message = `Model ${model} needs a column or a default for ${listOf(missing.map(({ label }) => label))}.`;
    whole.push({ severity: defaults ? 'Error' : 'Warning', input: '', message });
  }
  const totals = table.survey.totalRows.slice(0, MAX_FINDINGS).map((row): ItemFinding => ({
    severity: 'OK',
    input: '',
    message: `Row ${row + 1} holds totals, and is no item.`,
    cell: { row, column: 0 },
  }));
  const columns = columnFindings(table);
  const items = itemFindings(
    table,
    whole.length === 0,
    columns.map(({ message }) => message),
  );
  return [...columns, ...totals, ...whole, ...items];
}
