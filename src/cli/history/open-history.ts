import type { Command } from 'commander';
import { SalesHistory } from '../../import/history/history';
import { failed, InputError } from '../../model/errors';
import { finish } from '../../model/job';
import { counted } from '../../model/text';
import { historyToFit } from '../../planning/fits';
import { describeLayout } from '../../present/wording/history';
import { inFile, openTable, type TableFile } from '../files/open';
import { say, showProgress } from '../terminal';

export interface HistoryFileOptions {
  readonly period?: string;
  readonly halfLife?: string;
  readonly dateColumn?: string;
  readonly itemColumn?: string;
  readonly quantityColumn?: string;
  readonly sheet?: string;
  readonly encoding?: string;
}

/** The flags that say how to read a history. */
export function readingSales(command: Command): Command {
  return command
    .option('--period <period>', 'day, week, month, quarter or year (default: the coarsest that the dates fit)')
    .option('--date-column <heading>', 'the column of dates, where several could be')
    .option('--item-column <heading>', 'the column of items, where several could be')
    .option('--quantity-column <heading>', 'the column of units sold, where several could be');
}

/** The same, and how to fit it. */
export function readingHistory(command: Command): Command {
  return readingSales(command).option(
    '--half-life <months>',
    "the age at which a period's weight halves; 0 weighs all equally (default: 6)",
  );
}

/** Empty lines around a file's figures are no periods. */
function withoutEmptyEnds({ range, locate }: TableFile): Pick<TableFile, 'range' | 'locate'> {
  const isUsed = (row: readonly unknown[]): boolean => row.some((cell) => (cell ?? '') !== '');
  const start = Math.max(0, range.findIndex(isUsed));
  let end = range.length;
  while (end > start && !isUsed(range[end - 1]!)) end--;
  return {
    range: range.slice(start, end),
    locate: ({ row, column }) => {
      const place = locate({ row: row + start, column });
      return place.startsWith('line') ? `${place}, column ${column + 1}` : place;
    },
  };
}

/** Reads a file as a history, ready to be fitted. */
export async function openHistory(path: string, options: HistoryFileOptions): Promise<SalesHistory> {
  const { period, dateColumn: date, itemColumn: item, quantityColumn: quantity } = options;
  showProgress(`Reading ${path}`);
  try {
    const file = await openTable(path, { ...options, isHistory: true });
    for (const warning of file.warnings) say(warning);
    const { range, locate } = withoutEmptyEnds(file);
    return await inFile(path, () => finish(historyToFit(range, { period, columns: { date, item, quantity }, locate })));
  } catch (error) {
    if (!failed(error) || !error.has('several-columns')) throw error;
    throw new InputError(`${error.message} Name it with --date-column, --item-column or --quantity-column.`);
  } finally {
    showProgress('');
  }
}

export function describeHistory(path: string, history: SalesHistory): string {
  const { items, labels, period } = history;
  const periods = `${counted(labels.length, period)} from ${labels[0]} to ${labels[labels.length - 1]}`;
  return `${path}: ${counted(items.length, 'item')} over ${periods}; ${describeLayout(history)}.`;
}
