import { type Backtest, type BacktestItem, backtestJob } from '../../planning/backtest';
import { finish } from '../../model/job';
import { InputError } from '../../model/errors';
import { accept } from '../../import/range/accept';
import { readNumber } from '../../import/arguments';
import type { Position } from '../../import/cell';
import { replacing } from '../../import/arguments/changes';
import { everyItem, listedItems } from '../../planning/backtest-items';
import type { FittedHistory } from '../../planning/fits';
import { reportColumns } from '../../planning/column-report';
import { readItemTable } from '../../planning/item-table';
import { EMPTY_READING, readInputs } from '../../import/range/read-inputs';
import { reportLines } from '../../import/report';
import { checkDestination, type Destination, type Row, writeTable } from '../files/write';
import { openSource, readingFrom } from '../source';
import { print, say } from '../terminal';
import { describeBacktest } from './describe-backtest';
import { describeHistory, type HistoryFileOptions, openHistory } from './open-history';

export interface BacktestCommandOptions extends HistoryFileOptions, Destination {
  readonly items?: string;
  readonly history?: string;
  readonly historySheet?: string;
  readonly defaults?: string;
  readonly set?: readonly string[];
  readonly holdOut?: string;
}

const CONTENDERS = ['plan', 'spreadsheet', 'today'] as const;
const TRIAL_FIELDS = [
  'order_quantity',
  'reorder_point',
  'promised',
  'fill_rate',
  'demand',
  'units_short',
  'average_stock',
  'orders',
  'notes',
] as const;
const EXAMPLE_SETTINGS =
  '--set ordering_cost=40 --set holding_cost=2 --set "lead_time=14 days" --set min_fill_rate=95%';

/** The items to test, and what their columns and defaults were read as. */
async function itemsOf(
  path: string | undefined,
  options: BacktestCommandOptions,
  fitted: FittedHistory,
): Promise<{ items: Iterable<BacktestItem>; readAs: string[] }> {
  if (path === undefined && options.defaults === undefined && !options.set)
    throw new InputError(
      `A backtest needs costs, a lead time and a target. Pass --items FILE, or ${EXAMPLE_SETTINGS}.`,
    );
  const { set, encoding } = options;
  const source = await openSource(path ?? options.defaults, {
    model: 'R',
    set,
    encoding,
    sheet: options.history === undefined ? undefined : options.sheet,
    defaults: path && options.defaults,
  });
  const file = path === undefined ? options.defaults !== undefined && source : source.defaults;
  const defaults = replacing(file ? readInputs(file.range, 'R') : EMPTY_READING, source.changes);
  const locateDefault = file ? (cell: Position): string => `${file.name}, ${file.locate(cell)}` : undefined;
  if (path === undefined) {
    const inputs = await readingFrom(source, () =>
      accept(replacing(defaults, { demand: undefined }), 'R', locateDefault, 'a value'),
    );
    return { items: everyItem(fitted.history, inputs), readAs: reportLines(defaults) };
  }
  const table = await readingFrom(source, () =>
    readItemTable(source.range, 'R', { defaults, history: fitted, locateDefault }),
  );
  const read = reportColumns(table).filter(({ status }) => status === 'read');
  return { items: listedItems(table, fitted.history), readAs: read.map(({ message }) => message) };
}

function* rowsOf({ items }: Backtest): Generator<Row> {
  yield ['item', 'policy', ...TRIAL_FIELDS];
  for (const result of items) {
    if ('left_out' in result) {
      yield [result.item, 'left out', ...TRIAL_FIELDS.map((name) => (name === 'notes' ? result.left_out : ''))];
      continue;
    }
    for (const policy of CONTENDERS) {
      const trial = result[policy];
      if (trial) yield [result.item, policy, ...TRIAL_FIELDS.map((name) => trial[name])];
    }
  }
}

export async function backtestCommand(path: string, options: BacktestCommandOptions): Promise<void> {
  checkDestination(options);
  if (options.history !== undefined && options.items !== undefined)
    throw new InputError('Give the sales as FILE with --items, or the items as FILE with --history, but not both.');
  const [historyPath, itemsPath] = options.history === undefined ? [path, options.items] : [options.history, path];
  const holdOut = options.holdOut === undefined ? undefined : readNumber(options.holdOut, '--hold-out');
  const fitted = await openHistory(historyPath, {
    ...options,
    sheet: options.history === undefined ? options.sheet : options.historySheet,
  });
  const { history, halfLife } = fitted;
  const { items, readAs } = await itemsOf(itemsPath, options, fitted);
  const result = finish(backtestJob(items, history.period, { holdOut, halfLife }));

  say(describeHistory(historyPath, history));
  for (const line of readAs) say(`  ${line}`);
  await print(`${options.json ? JSON.stringify(result, null, 2) : describeBacktest(result, history)}\n`);
  if (options.output === undefined) return;
  await writeTable(options.output, rowsOf(result), options);
  say(`Wrote ${options.output}.`);
}
