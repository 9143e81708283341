// Writes the plan of a list as CSV, JSON or a file, a batch of rows at a time.
import { cellOf, Unreadable } from '../import/cell';
import { Dataset } from '../import/dataset';
import { isInputColumn } from '../import/legacy';
import { failed } from '../model/errors';
import { type Issue, ofSeverity } from '../model/issues';
import type { ListPlan, PlanRow } from '../planning/list';
import type { ListOutput } from '../present/tables/item-tables';
import { fieldsOf, outputsOfRow } from '../present/tables/results';
import { textOf } from '../present/wording';
import { asCsv, type Destination, type Row, writeTable } from './files/write';
import type { ListFlags } from './list';
import type { Source } from './source';
import { failIfStrict, print, say, showProgress } from './terminal';

interface Result {
  /** The item's own cells, such as its SKU. */
  readonly own: (string | number)[];
  readonly outcome: ReturnType<typeof outputsOfRow>;
}

const ROWS_PER_WRITE = 1000;

/** A user's own cell, passed through. Unlike the reader, this keeps a blank and a 0 apart. */
export function passedThrough(raw: unknown): string | number {
  if (typeof raw === 'string' || typeof raw === 'number') return raw;
  if (raw instanceof Date) return raw.toISOString().replace('T00:00:00.000Z', '');
  const cell = cellOf(raw);
  return cell instanceof Unreadable ? cell.description : '';
}

/** The columns that are no inputs. */
export function ownColumns({ model, table }: Dataset): number[] {
  const inputs = [...table.columns, ...table.unread.filter(({ why }) => why === 'unused')]
    .filter((column) => isInputColumn(column, model) || column.naming?.input.onlyInOrders)
    .map(({ index }) => index);
  const rows = table.range.slice(table.headerRow);
  return Array.from({ length: table.width }, (_, index) => index).filter(
    (index) => !inputs.includes(index) && rows.some((row) => cellOf(row[index]) !== 0),
  );
}

/** Plans as its results are taken, in batches, and ends by saying which items need a look. */
function* batchesOf(
  list: ListPlan,
  { locate }: Source,
  flags: ListFlags,
  resultOf: (row: PlanRow) => Result,
): Generator<Result[]> {
  const { size } = list.dataset;
  const [faults, warnings] = [
    { count: 0, first: '' },
    { count: 0, first: '' },
  ];
  const tally = (kind: typeof faults, row: number, issues: readonly Issue[]): void => {
    if (issues.length > 0 && kind.count++ === 0) kind.first = `${locate({ row, column: 0 })}: ${textOf(issues)}`;
  };
  for (let start = 0; start < size; start += ROWS_PER_WRITE) {
    showProgress(`Solved ${start} of ${size} items`);
    const batch = Array.from({ length: Math.min(ROWS_PER_WRITE, size - start) }, (_, place) => {
      const row = list.row(start + place);
      if (failed(row.plan)) tally(faults, row.item.row, row.plan.issues);
      else tally(warnings, row.item.row, ofSeverity(row.item.issues, 'warning'));
      return resultOf(row);
    });
    if (process.stdout.isTTY) showProgress('');
    yield batch;
  }
  showProgress('');
  const share = ({ count }: typeof faults): string => `${count} of ${size} items`;
  if (warnings.count > 0)
    say(`warning: ${share(warnings)} have a warning first in their notes. The first is at ${warnings.first}`);
  if (faults.count > 0)
    say(`${share(faults)} could not be solved; their rows say why. The first is at ${faults.first}`);
  failIfStrict(flags, faults.count);
}

export function picked<Name extends string>(
  plan: Partial<Record<Name, unknown>>,
  names: readonly Name[] | undefined,
): object {
  return names ? Object.fromEntries(names.map((name) => [name, plan[name]])) : plan;
}

async function printJson(
  batches: Iterable<Result[]>,
  headings: Result['own'],
  names?: readonly ListOutput[],
): Promise<void> {
  let opening = '[';
  for (const batch of batches) {
    const lines = batch.map(({ own, outcome }) => {
      const item = Object.fromEntries(headings.map((heading, index) => [heading, own[index]]));
      return `\n${JSON.stringify({ item, ...(failed(outcome) ? { error: outcome.message } : picked(outcome, names)) })}`;
    });
    await print(opening + lines.join(','));
    opening = ',';
  }
  await print(`${opening === '[' ? opening : ''}\n]\n`);
}

/** Writes one row for each item: its own other columns, such as a SKU, and then its results. */
export async function writeList(
  source: Source,
  list: ListPlan,
  names: readonly ListOutput[],
  flags: ListFlags,
): Promise<void> {
  const { range, headerRow } = list.dataset.table;
  const columns = ownColumns(list.dataset);
  const ownCells = (row: number): Result['own'] => columns.map((column) => passedThrough(range[row]?.[column]));
  const headings = ownCells(headerRow);
  const batches = batchesOf(list, source, flags, (row) => ({
    own: ownCells(row.item.row),
    outcome: outputsOfRow(row, names),
  }));
  if (flags.json) return printJson(batches, headings, flags.outputs === undefined ? undefined : names);

  const rowOf = ({ own, outcome }: Result): Row => [...own, ...fieldsOf(outcome, names)];
  function* rows(): Generator<Row> {
    yield [...headings, ...names];
    for (const batch of batches) yield* batch.map(rowOf);
  }
  if (flags.output !== undefined) {
    await writeTable(flags.output, rows(), flags);
    return say(`Wrote ${flags.output}.`);
  }
  await print(asCsv([[...headings, ...names]]));
  for (const batch of batches) await print(asCsv(batch.map(rowOf)));
}

/** Writes results that each belong to a named item. */
export async function writeByItem<Name extends string>(
  results: readonly (readonly [item: string | number, result: Parameters<typeof fieldsOf<Name>>[0]])[],
  names: readonly Name[],
  flags: Destination,
): Promise<void> {
  if (flags.json) {
    const lines = results.map(([item, result]) =>
      JSON.stringify({ item, ...(failed(result) ? { error: result.message } : picked(result, names)) }),
    );
    return print(`[\n${lines.join(',\n')}\n]\n`);
  }
  const rows = [['item', ...names], ...results.map(([item, result]) => [item, ...fieldsOf(result, names)])];
  if (flags.output === undefined) return print(asCsv(rows));
  await writeTable(flags.output, rows, flags);
  say(`Wrote ${flags.output}.`);
}
