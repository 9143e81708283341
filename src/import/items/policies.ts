// A table of policies to replay: a planner's own, or SSCM's plans beside the items that they were made for.
import type { StockPolicy } from '../../demand/replay';
import { InputError, invalid } from '../../model/errors';
import { type Issue, note, ofSeverity } from '../../model/issues';
import type { Job } from '../../model/job';
import type { OutputName } from '../../model/outputs';
import { type Cell, cellOf, type Range } from '../cell';
import { Dataset } from '../dataset';
import { STRICT } from '../dialect';
import { inputDoubts } from '../doubts';
import { SalesHistory } from '../history/history';
import type { Sales } from '../history/series';
import { namingIn } from '../labels/label';
import { keyOf } from '../labels/spelling';
import { holdsAmount } from '../numbers';
import { Grid } from '../table/grid';
import { headerCandidates } from '../table/header';
import type { ColumnSpec } from '../table/spec';
import { columnNamingItems } from './join';
import { findPolicyColumns, readPolicy } from './policy';
import { type ItemTable, itemTableJob } from './table';

const TIMING_AND_TARGET = ['fixed_delay', 'review_period', 'min_fill_rate', 'days_per_year'] as const;
const NEEDED = ['order_quantity', 'reorder_point', 'fixed_delay'] as const;
const JUDGED_ROWS = 2000;

export interface PolicyRow {
  readonly sales: Sales;
  readonly policy: StockPolicy;
  readonly issues: readonly Issue[];
}

export interface PolicyTable {
  readonly table: ItemTable;
  /** By its place among the table's items. Throws where the row is at fault. */
  readonly read: (index: number) => PolicyRow;
}

const isOutput = (cell: Cell, name: OutputName): boolean => typeof cell === 'string' && keyOf(cell) === keyOf(name);
const isLeadTime = (cell: Cell): boolean => namingIn(cell, true)?.input.name === 'fixed_delay';

function lackingIn(header: readonly Cell[]): (typeof NEEDED)[number][] {
  const policy = findPolicyColumns(header, 'exact');
  return NEEDED.filter((name) => (name === 'fixed_delay' ? !header.some(isLeadTime) : policy[name].length === 0));
}

/** SSCM heads a plan's lead time with no unit, and gives it in years. A planner's own bare "Lead time" stays refused. */
function planLeadTime(header: readonly Cell[], body: Range): number {
  const column = header.map((cell) => isOutput(cell, 'lead_time')).lastIndexOf(true);
  const values = body.map((row) => Number(row[column])).filter((value) => value > 0);
  const isCalculated =
    header.some((cell) => isOutput(cell, 'total_cost')) || values.some((value) => String(value).length > 6);
  return isCalculated && values.every((value) => value < 1) ? column : -1;
}

/** Sets aside the results that would pass for inputs. */
function correctionsFor(header: readonly Cell[], body: Range): { columns: ColumnSpec[]; issues: Issue[] } {
  const inYears = planLeadTime(header, body);
  const holdsLeadTimes = (cell: Cell, index: number): boolean =>
    isLeadTime(cell) && body.some((row) => holdsAmount(cellOf(row[index])));
  const statesUnit = header.some((cell, index) => !isOutput(cell, 'lead_time') && holdsLeadTimes(cell, index));
  const columns = header.flatMap((cell, column): ColumnSpec | [] => {
    if (column === inYears) return { column, role: 'fixed_delay', unit: 'years' };
    const isOutranked = inYears >= 0 ? holdsLeadTimes(cell, column) : statesUnit && isOutput(cell, 'lead_time');
    return isOutranked || isOutput(cell, 'fill_rate') ? { column, role: 'ignored' } : [];
  });
  const issues = inYears >= 0 ? [note('lead-time-in-years')] : [];
  if (header.some((cell) => isOutput(cell, 'fill_rate'))) issues.push(note('fill-rate-ignored'));
  return { columns, issues: header.some((cell) => isOutput(cell, 'total_cost')) ? [] : issues };
}

export function* readPoliciesJob(range: Range, history: SalesHistory): Job<PolicyTable> {
  const grid = new Grid(range);
  const [headerRow = -1] = headerCandidates(grid, (cells) => NEEDED.length - lackingIn(cells).length);
  const header = grid.row(headerRow);
  if (lackingIn(header).length > 0) throw invalid('policies-lack-headings', lackingIn(header));

  const { columns, issues } = correctionsFor(header, range.slice(headerRow + 1, headerRow + 1 + JUDGED_ROWS));
  const table = yield* itemTableJob(range, {
    dialect: STRICT,
    uses: ({ name }) => (TIMING_AND_TARGET as readonly string[]).includes(name),
    spec: { headerRow, columns },
    policy: 'exact',
  });
  const refusals = table.unread.flatMap(({ why, issue }) => (why === 'refused' ? issue : []));
  if (refusals.length > 0) throw new InputError(refusals);
  if (!table.columns.some(({ input }) => input.name === 'fixed_delay')) throw invalid('policies-lack-lead-time');
  const nameColumn = columnNamingItems(table, history) ?? table.itemColumn;
  if (nameColumn === undefined && history.items.length > 1) throw invalid('policies-lack-items', history.items.length);

  const dataset = new Dataset(table, { model: 'R' });
  const read = (index: number): PolicyRow => {
    const sales = history.salesOf(dataset.cell(index, nameColumn));
    const { values, remarks: settled } = dataset.ownValues(index);
    // A replay has no defaults, among which a column could be settled.
    const remarks = settled.map((remark) => ({
      ...remark,
      causes: remark.causes?.filter(({ code }) => code !== 'settled-by'),
    }));
    if (ofSeverity(remarks, 'error').length > 0) throw new InputError(ofSeverity(remarks, 'error'));
    const { fixed_delay: lead_time = 0, review_period, min_fill_rate } = values;
    const policy = { ...readPolicy(table, table.itemRows[index]!), lead_time, review_period, min_fill_rate };
    return { sales, policy, issues: [...inputDoubts(values), ...remarks, ...issues] };
  };
  return { table, read };
}
