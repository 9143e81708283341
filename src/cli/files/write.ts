import { stringify } from 'csv-stringify/sync';
import type { TableCell } from '../../hosts/xlsx/table';
import { CutTexts } from '../../hosts/xlsx/text';
import { failed, invalid, type PlanningError } from '../../model/errors';
import { say } from '../terminal';
import { checkFree, type WriteOptions, writeWhole } from './drafts';

/** A refusal is written as #N/A. */
export type Row = readonly (TableCell | PlanningError)[];
type Rows = Iterable<Row> | AsyncIterable<Row>;

const ROWS_PER_WRITE = 1000;
/** Without it, Excel reads a CSV file in the local code page. */
const BYTE_ORDER_MARK = '\ufeff';

const plain = (row: Row): TableCell[] => row.map((cell) => (failed(cell) ? '#N/A' : cell));

/** Lines of CSV, in which an apostrophe keeps text that starts like a formula from becoming one. */
export function asCsv(rows: readonly Row[]): string {
  return stringify(rows.map(plain), {
    escape_formulas: true,
    cast: {
      date: (date) => date.toISOString().replace('T00:00:00.000Z', ''),
      boolean: (value) => String(value).toUpperCase(),
    },
  });
}

async function* csvFile(rows: Rows): AsyncGenerator<string> {
  yield BYTE_ORDER_MARK;
  const batch: Row[] = [];
  for await (const row of rows) if (batch.push(row) === ROWS_PER_WRITE) yield asCsv(batch.splice(0));
  yield asCsv(batch);
}

async function* xlsxFile(rows: Rows, cut: CutTexts): AsyncGenerator<Uint8Array> {
  const { streamTable } = await import('../../hosts/xlsx/table');
  const body = (async function* (): AsyncGenerator<TableCell[], void> {
    let index = 0;
    for await (const row of rows) {
      cut.check(row, index++);
      yield plain(row);
    }
  })();
  const reader = streamTable((await body.next()).value ?? [], body).getReader();
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) yield piece.value;
}

function checkOutput(path: string, options: WriteOptions): void {
  if (!/\.(csv|xlsx)$/i.test(path)) throw invalid('output-ending', path);
  checkFree(path, options);
}

/** Writes the rows, header first, as they come. */
export async function writeTable(path: string, rows: Rows, options: WriteOptions = {}): Promise<void> {
  checkOutput(path, options);
  const cut = new CutTexts();
  await writeWhole(path, /\.csv$/i.test(path) ? csvFile(rows) : xlsxFile(rows, cut), options);
  for (const warning of cut.warnings()) say(`warning: ${path}: ${warning}`);
}

export interface Destination extends WriteOptions {
  readonly json?: boolean;
  readonly output?: string;
}

/** Refuses a destination before the long work, rather than after it. */
export function checkDestination({ json, output, force }: Destination): void {
  if (output === undefined) return;
  if (json) throw invalid('output-and-json');
  checkOutput(output, { force });
}
