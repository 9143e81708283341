// CHECK for a table of items: its columns, its defaults, and then its items.
import type { Range } from '../import/cell';
import { Dataset, datasetJob } from '../import/dataset';
import { reportColumns } from '../import/items/report';
import { isUnreadable, lacking, problemsFor } from '../import/range/accept';
import type { Reading } from '../import/range/read-inputs';
import { failed } from '../model/errors';
import { INPUT } from '../model/inputs';
import { because, fault, type Issue, issueKey, note } from '../model/issues';
import { finish } from '../model/job';
import type { AnyModel } from '../model/models';
import { orderDoubts } from '../model/notes';
import type { Finding } from './check';
import { planList } from './list';
import { doubtsAmong } from './plan-doubts';

const MAX_FINDINGS = 200;
const MAX_NAMED_ROWS = 3;
/** CHECK answers at once, so past this many items it reads them without solving. */
const MAX_SOLVED = 2000;

const finding = (severity: Finding['severity'], issue: Issue, row?: number): Finding => ({
  severity,
  input: '',
  issues: [issue],
  cell: row === undefined ? undefined : { row, column: 0 },
});

function columnFindings(dataset: Dataset): Finding[] {
  const severities = {
    read: 'OK',
    kept: 'OK',
    ignored: 'Warning',
    refused: dataset.model === 'R' ? 'Error' : 'Warning',
  } as const;
  return reportColumns(dataset).map(({ status, input, heading, issues, column }) => ({
    severity: severities[status],
    input: input && status === 'read' ? INPUT[input].label : heading.slice(0, 200),
    issues,
    cell: { row: dataset.table.headerRow, column },
  }));
}

interface Group {
  readonly severity: Finding['severity'];
  readonly issues: readonly Issue[];
  /** The first few rows, each with its name. */
  readonly rows: [row: number, name: string][];
  count: number;
}

/** Items with the same thing wrong share one finding. `said` has the keys of what need not be said again. */
function itemFindings(dataset: Dataset, solving: boolean, said: ReadonlySet<string>): Finding[] {
  const list = finish(planList(dataset, { kind: 'items' }));
  const groups = new Map<string, Group>();
  for (let index = 0; index < dataset.size; index++) {
    const { item, plan } =
      solving && index < MAX_SOLVED ? list.row(index) : { item: dataset.item(index), plan: undefined };
    const add = (severity: Finding['severity'], issues: readonly Issue[]): void => {
      const key = issues.map(issueKey).join();
      if (said.has(key) || (!groups.has(key) && groups.size === MAX_FINDINGS)) return;
      const group = groups.get(key) ?? { severity, issues, rows: [], count: 0 };
      if (group.count++ < MAX_NAMED_ROWS) group.rows.push([item.row, item.name]);
      groups.set(key, group);
    };
    if (failed(item.inputs)) add('Error', item.inputs.issues);
    else if (failed(plan)) add('Error', plan.issues);
    else for (const issue of [...doubtsAmong(item.issues), ...orderDoubts(plan ?? {})]) add('Warning', [issue]);
  }
  const findings = [...groups.values()].map(({ severity, issues, rows, count }) =>
    finding(severity, because(note('in-rows', rows, count), issues), rows[0]![0]),
  );
  if (groups.size === MAX_FINDINGS) findings.push(finding('Warning', note('findings-cut', MAX_FINDINGS)));
  if (solving && dataset.size > MAX_SOLVED) findings.push(finding('OK', note('solved-in-part', MAX_SOLVED)));
  return findings;
}

/** With no `defaults`, what the table lacks is only a warning, since they may supply it. */
export function checkItems(range: Range, model: AnyModel, defaults?: Reading): Finding[] {
  const dataset = finish(datasetJob(range, { model, defaults }));
  const { faults, totalRows } = dataset.table;
  const remaining = dataset.remainingDefaults;
  const missing = isUnreadable(remaining) ? [] : lacking(remaining, model);
  const inDefaults = problemsFor(remaining, model).map((issue) => ({ ...issue, where: 'In the defaults' }));
  const whole = [...faults, ...inDefaults].map((issue) => finding('Error', issue));
  if (missing.length > 0) whole.push(finding(defaults ? 'Error' : 'Warning', fault('lacks-columns', model, missing)));
  const totals = totalRows.slice(0, MAX_FINDINGS).map((row) => finding('OK', note('row-of-totals', row), row));
  const columns = columnFindings(dataset);
  const said = new Set(columns.flatMap(({ issues }) => issues.map(issueKey)));
  return [...columns, ...totals, ...whole, ...itemFindings(dataset, whole.length === 0, said)];
}
