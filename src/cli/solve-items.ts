import { stringify } from 'csv-stringify/sync';
import { once } from 'node:events';
import { DEFAULT_OUTPUTS } from '../reading/arguments';
import { cellOf, Unreadable } from '../reading/cell';
import { ItemTable } from '../reading/items';
import { EMPTY_READING, readInputs } from '../reading/read-inputs';
import { fieldsOf } from '../tables/results';
import { failed } from '../model/errors';
import { inFile, openTable } from './files/open';
import type { Source } from './source';

const ROWS_PER_WRITE = 1000;
const CLEAR_LINE = '\r\x1b[K';

/** A user's own cell, passed through. Unlike the reader, this keeps a blank and a 0 apart. */
function passedThrough(raw: unknown): string | number {
  if (typeof raw === 'string' || typeof raw === 'number') return raw;
  if (raw instanceof Date) return raw.toISOString().replace('T00:00:00.000Z', '');
  const cell = cellOf(raw);
  return cell instanceof Unreadable ? cell.description : '';
}

async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Writes one row for each item: its own other columns, such as a SKU, and then its results. */
export async function solveItems(source: Source, options: { defaults?: string; json?: boolean }): Promise<void> {
  const { range, model, name, locate } = source;
  const defaults = options.defaults === undefined ? undefined : await openTable(options.defaults);
  const reading = defaults ? readInputs(defaults.range) : EMPTY_READING;
  const table = await inFile(
    name,
    () => new ItemTable(range, model, reading, (cell) => `${options.defaults}, ${defaults?.locate(cell)}`),
  );
  const ownColumns = table.otherColumns.filter((column) =>
    range.slice(table.headerRow).some((row) => cellOf(row[column]) !== 0),
  );
  const ownCells = (row: number): (string | number)[] =>
    ownColumns.map((column) => passedThrough(range[row]?.[column]));
  const headings = ownCells(table.headerRow);

  const asCsv = (cells: unknown[]): string => stringify([cells], { escape_formulas: true });
  let pending = [options.json ? '[' : asCsv([...headings, ...DEFAULT_OUTPUTS])];
  let items = 0;
  const faults: string[] = [];
  const job = table.solveEach((outcome, row) => {
    if (!outcome) return;
    if (failed(outcome)) faults.push(`${locate({ row, column: 0 })}: ${outcome.message}`);
    const own = ownCells(row);
    if (options.json) {
      const item = Object.fromEntries(headings.map((heading, index) => [heading, own[index]]));
      pending.push(
        `${items > 0 ? ',' : ''}\n${JSON.stringify({ item, ...(failed(outcome) ? { error: outcome.message } : outcome) })}`,
      );
    } else {
      pending.push(
        asCsv([...own, ...fieldsOf(outcome, DEFAULT_OUTPUTS).map((cell) => (failed(cell) ? '#N/A' : cell))]),
      );
    }
    items++;
  });

  const progress = (text: string): unknown => process.stderr.isTTY && process.stderr.write(CLEAR_LINE + text);
  const total = range.length - table.headerRow - 1;
  progress(`Solved 0 of ${total} items`);
  while (!job.next().done) {
    if (pending.length < ROWS_PER_WRITE) continue;
    progress('');
    await print(pending.join(''));
    pending = [];
    progress(`Solved ${items} of ${total} items`);
  }
  progress('');
  await print(pending.join('') + (options.json ? '\n]\n' : ''));
  if (faults.length > 0)
    console.error(
      `sscm: ${faults.length} of ${items} items could not be solved; their rows say why. The first is at ${faults[0]}`,
    );
}
