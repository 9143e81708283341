import type { Command } from 'commander';
import { type Cell, cellOf } from '../../import/cell';
import { CHOICE_NAMES, choiceCells, readChoices } from '../../import/history/choices';
import { SalesHistory } from '../../import/history/history';
import { readHistoryJob } from '../../import/history/read-history';
import type { TableSpec } from '../../import/table/spec';
import { failed, InputError } from '../../model/errors';
import type { Code } from '../../model/issues';
import { finish } from '../../model/job';
import { listOf } from '../../model/text';
import { historyToFit } from '../../planning/fits';
import { sentenceOf } from '../../present/wording';
import { describeHistory } from '../../present/wording/history';
import { inFile, openInBatches, type TableFile } from '../files/open';
import { collect } from '../flags';
import { say, showProgress } from '../terminal';

export interface HistoryFileOptions {
  readonly period?: string;
  readonly halfLife?: string;
  readonly dateColumn?: string;
  readonly itemColumn?: string;
  readonly quantityColumn?: string;
  readonly choice?: readonly string[];
  readonly sheet?: string;
  readonly encoding?: string;
}

/** The refusals that --choice can settle. */
const QUESTIONS: readonly Code[] = [
  'several-columns',
  'no-quantity-column',
  'kinds-unclear',
  'not-a-date',
  'ambiguous-date-order',
  'ambiguous-quantity',
  'year-first-or-last',
  'half-converted-dates',
];
const HOW_TO_CHOOSE = 'Give a choice as --choice "name=value".';

/** The flags that say how to read a history. */
export function readingSales(command: Command): Command {
  return command
    .option('--period <period>', 'day, week, month, quarter or year (default: the coarsest that the dates fit)')
    .option('--date-column <heading>', 'the column of dates, where several could be')
    .option('--item-column <heading>', 'the column of items, where several could be')
    .option('--quantity-column <heading>', 'the column of units sold, where several could be')
    .option(
      '--choice <name=value>',
      `one of SALES' choices, such as "drop=Status=On hold": ${listOf(CHOICE_NAMES, 'or')}; repeatable`,
      collect,
    );
}

/** The same, and how to fit it. */
export function readingHistory(command: Command): Command {
  return readingSales(command).option(
    '--half-life <months>',
    "the age at which a period's weight halves; 0 weighs all equally (default: 6)",
  );
}

/** Empty lines around a file's figures are no periods. */
function withoutEmptyEnds({ range, locate, rest }: TableFile): Pick<TableFile, 'range' | 'locate'> {
  const isUsed = (row: readonly unknown[]): boolean => row.some((cell) => (cell ?? '') !== '');
  const start = Math.max(0, range.findIndex(isUsed));
  let end = range.length;
  while (!rest && end > start && !isUsed(range[end - 1]!)) end--;
  return {
    range: range.slice(start, end),
    locate: ({ row, column }) => {
      const place = locate({ row: row + start, column });
      return place.startsWith('line') ? `${place}, column ${column + 1}` : place;
    },
  };
}

export function specOfFlags({
  dateColumn: date,
  itemColumn: item,
  quantityColumn: quantity,
  choice = [],
}: HistoryFileOptions): TableSpec {
  const pairs = choice.flatMap((flag): Cell[] => {
    const [, name = flag, value = ''] = /^([^=]*)=(.*)$/s.exec(flag) ?? [];
    return [cellOf(name), /^\d{1,3}$/.test(value) ? Number(value) : cellOf(value)];
  });
  return readChoices([...choiceCells({ date, item, quantity }), ...pairs]);
}

/** Reads a file as a history: by default, one that is long enough to be fitted. */
export async function openHistory(
  path: string,
  options: HistoryFileOptions,
  read: typeof readHistoryJob = historyToFit,
): Promise<SalesHistory> {
  const spec = specOfFlags(options);
  showProgress(`Reading ${path}`);
  try {
    const file = await openInBatches(path, { ...options, isHistory: true });
    const { range, locate } = withoutEmptyEnds(file);
    return await inFile(path, () =>
      finish(read(range, { period: options.period, spec, locate, rest: file.rest })),
    ).finally(() => {
      for (const warning of file.warnings) say(`${path}: ${warning}`);
    });
  } catch (error) {
    if (!failed(error) || !QUESTIONS.some((code) => error.has(code))) throw error;
    throw new InputError(`${error.message} ${HOW_TO_CHOOSE}`);
  } finally {
    showProgress('');
  }
}

/** Says how a history was read, and what is doubted about it as a whole. */
export function sayHowRead(path: string, history: SalesHistory): void {
  say(`${path}: ${describeHistory(history)}`);
  for (const issue of history.issues) say(`${issue.severity === 'doubt' ? 'doubt: ' : '  '}${sentenceOf(issue)}`);
  if (history.issues.some(({ severity }) => severity === 'doubt')) say(HOW_TO_CHOOSE);
}
