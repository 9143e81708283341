import type { PortfolioPlan } from '../planning/portfolio';
import { failed, InputError, type PlanningError } from '../model/errors';
import { type AnyPlan, defaultOutputs } from '../model/outputs';
import { cellOf, Unreadable } from '../import/cell';
import { replacing } from '../import/arguments/changes';
import type { FittedHistory } from '../planning/fits';
import { reportColumns } from '../planning/column-report';
import { type Item, type ItemTable, readItemTable } from '../planning/item-table';
import { EMPTY_READING, readInputs } from '../import/range/read-inputs';
import { fieldsOf } from '../present/tables/results';
import type { PortfolioOutput } from '../present/tables/together-tables';
import { asCsv, type Destination, type Row, writeTable } from './files/write';
import { readingFrom, type Source } from './source';
import { print, say, showProgress } from './terminal';

export interface ResultOptions<Name = PortfolioOutput> extends Destination {
  readonly names?: readonly Name[];
}

interface Result {
  /** The item's own cells, such as its SKU. */
  readonly own: (string | number)[];
  readonly outcome: ItemPlan | PlanningError;
}

type ItemPlan = AnyPlan & Partial<PortfolioPlan> & { doubts?: string };
/** The plan of the item at some place among the table's items. */
type Planner = (item: Item, index: number) => Result['outcome'];

const ROWS_PER_WRITE = 1000;

/** A user's own cell, passed through. Unlike the reader, this keeps a blank and a 0 apart. */
function passedThrough(raw: unknown): string | number {
  if (typeof raw === 'string' || typeof raw === 'number') return raw;
  if (raw instanceof Date) return raw.toISOString().replace('T00:00:00.000Z', '');
  const cell = cellOf(raw);
  return cell instanceof Unreadable ? cell.description : '';
}

/** The columns that are no inputs. B and L also keep those that version 1.0.0 did not know for inputs. */
function ownColumns({ range, model, survey }: ItemTable): number[] {
  const inputs = [...survey.columns, ...survey.unread.filter(({ why }) => why === 'unused')]
    .filter(({ naming }) => (model === 'R' ? naming?.input.usedBy.includes('R') : naming?.released))
    .map(({ index }) => index);
  const rows = range.slice(survey.headerRow);
  return Array.from({ length: survey.width }, (_, index) => index).filter(
    (index) => !inputs.includes(index) && rows.some((row) => cellOf(row[index]) !== 0),
  );
}

/** Says what each column was read as, and stops where a refusal would spoil every item. */
function explainColumns(table: ItemTable, { name, model }: Source): void {
  const reports = reportColumns(table);
  const { itemRows, totalRows } = table.survey;
  if (model === 'R' && itemRows.length === 0) throw new InputError(`${name}: there is no item under the header.`);
  const refusals = reports.filter(({ status }) => status === 'refused').map(({ message }) => message);
  if (model === 'R' && refusals.length > 0 && itemRows.every((row) => failed(table.item(row).inputs)))
    throw new InputError(`${name}: ${refusals.join(' ')}`);
  const totals =
    totalRows.length > 0 ? `; ${totalRows.length} row${totalRows.length > 1 ? 's' : ''} of totals left out` : '';
  say(`${name}: ${itemRows.length} item${itemRows.length === 1 ? '' : 's'}, model ${model}${totals}.`);
  for (const { status, message } of reports) say(`${status === 'refused' ? 'warning: ' : '  '}${message}`);
}

/** Solves as its results are taken, in batches, and ends by saying which items need a look. */
function* batchesOf(
  table: ItemTable,
  { locate }: Source,
  planOf: Planner,
  ownCells: (row: number) => Result['own'],
): Generator<Result[]> {
  const { itemRows } = table.survey;
  const [faults, warnings] = [
    { count: 0, first: '' },
    { count: 0, first: '' },
  ];
  const tally = (kind: typeof faults, row: number, message: string): void => {
    if (kind.count++ === 0) kind.first = `${locate({ row, column: 0 })}: ${message}`;
  };
  for (let start = 0; start < itemRows.length; start += ROWS_PER_WRITE) {
    showProgress(`Solved ${start} of ${itemRows.length} items`);
    const batch = itemRows.slice(start, start + ROWS_PER_WRITE).map((row, place) => {
      const item = table.item(row);
      const outcome = planOf(item, start + place);
      if (failed(outcome)) tally(faults, row, outcome.message);
      else if (item.warnings.length > 0) tally(warnings, row, item.warnings.join(' '));
      return { own: ownCells(row), outcome };
    });
    if (process.stdout.isTTY) showProgress('');
    yield batch;
  }
  showProgress('');
  const share = ({ count }: typeof faults): string => `${count} of ${itemRows.length} items`;
  if (warnings.count > 0)
    say(`warning: ${share(warnings)} have a warning first in their notes. The first is at ${warnings.first}`);
  if (faults.count > 0)
    say(`${share(faults)} could not be solved; their rows say why. The first is at ${faults.first}`);
}

export function picked(plan: ItemPlan, names: ResultOptions['names']): object {
  return names ? Object.fromEntries(names.map((name) => [name, plan[name]])) : plan;
}

async function printJson(
  batches: Iterable<Result[]>,
  headings: Result['own'],
  names: ResultOptions['names'],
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

/** Reads the source as a table of items, and says how. */
export async function openItems(source: Source, history?: FittedHistory): Promise<ItemTable> {
  const { range, model, defaults: file, changes } = source;
  const defaults = replacing(file ? readInputs(file.range, model) : EMPTY_READING, changes);
  const table = await readingFrom(source, () =>
    readItemTable(range, model, { defaults, history, locateDefault: (cell) => `${file?.name}, ${file?.locate(cell)}` }),
  );
  explainColumns(table, source);
  return table;
}

/** Writes one row for each item: its own other columns, such as a SKU, and then its results. */
export async function writeItems(
  source: Source,
  table: ItemTable,
  planOf: Planner,
  options: ResultOptions,
): Promise<void> {
  const { range, model } = source;
  const columns = ownColumns(table);
  const ownCells = (row: number): Result['own'] => columns.map((column) => passedThrough(range[row]?.[column]));
  const headings = ownCells(table.survey.headerRow);
  const batches = batchesOf(table, source, planOf, ownCells);
  if (options.json) return printJson(batches, headings, options.names);

  const { names = defaultOutputs(model), output } = options;
  const rowOf = ({ own, outcome }: Result): Row => [...own, ...fieldsOf(outcome, names)];
  function* rows(): Generator<Row> {
    yield [...headings, ...names];
    for (const batch of batches) yield* batch.map(rowOf);
  }
  if (output !== undefined) {
    await writeTable(output, rows(), options);
    return say(`Wrote ${output}.`);
  }
  await print(asCsv([[...headings, ...names]]));
  for (const batch of batches) await print(asCsv(batch.map(rowOf)));
}
