import { readNumber } from '../../import/arguments';
import { Dataset, datasetJob, datasetOfHistory } from '../../import/dataset';
import { SalesHistory } from '../../import/history/history';
import { reportColumns, reportLines } from '../../import/items/report';
import { InputError } from '../../model/errors';
import { INPUT } from '../../model/inputs';
import { finish } from '../../model/job';
import {
  type Backtest,
  backtestJob,
  itemsToTest,
  type OrdersBacktest,
  ordersBacktestJob,
} from '../../planning/backtest';
import { readHalfLife } from '../../planning/fits';
import { sentenceOf, textOf } from '../../present/wording';
import { CAUSE_WORDS } from '../../present/wording/verdict';
import { checkDestination, type Destination, type Row, writeTable } from '../files/write';
import { defaultsOf, openSource, readingFrom } from '../source';
import { finishWithProgress, print, say } from '../terminal';
import { describeBacktest, describeOrdersBacktest } from './describe-backtest';
import { type HistoryFileOptions, openHistory, sayHowRead } from './open-history';

export interface BacktestCommandOptions extends HistoryFileOptions, Destination {
  readonly items?: string;
  readonly history?: string;
  readonly historySheet?: string;
  readonly defaults?: string;
  readonly set?: readonly string[];
  readonly column?: readonly string[];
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
const EXAMPLE_SETTINGS = '--set "lead_time=14 days" --set min_fill_rate=95%';

/** The items to test, and what their columns or the defaults were read as. */
async function itemsOf(
  path: string | undefined,
  options: BacktestCommandOptions,
  history: SalesHistory,
): Promise<{ dataset: Dataset; readAs: string[]; hasCosts: boolean }> {
  if (path === undefined && options.defaults === undefined && !options.set)
    throw new InputError(`A backtest needs a lead time and a target. Pass --items FILE, or ${EXAMPLE_SETTINGS}.`);
  const { set, encoding } = options;
  const source = await openSource(path ?? options.defaults, {
    model: 'R',
    set,
    column: options.column,
    encoding,
    sheet: options.history === undefined ? undefined : options.sheet,
    defaults: path && options.defaults,
  });
  const hasDefaults = path === undefined && options.defaults !== undefined;
  const withDefaults = hasDefaults ? { ...source, defaults: source } : source;
  const read = (use: 'R' | 'orders'): Promise<Dataset> =>
    readingFrom(source, () => {
      const sources = { model: 'R', history, forOrders: use === 'orders', ...defaultsOf(withDefaults, use) } as const;
      return finish(path === undefined ? datasetOfHistory(sources) : datasetJob(source.range, sources));
    });
  const steady = await read('R');
  const hasCosts =
    steady.given.includes(INPUT.ordering_cost) || steady.remainingDefaults.values.ordering_cost !== undefined;
  const dataset = hasCosts ? steady : await read('orders');
  await readingFrom(source, () => dataset.validated(path === undefined ? 'values' : 'table'));
  const readAs =
    path === undefined
      ? reportLines(dataset.remainingDefaults).map(sentenceOf)
      : reportColumns(dataset).flatMap(({ status, issues }) => (status === 'read' ? textOf(issues) : []));
  return { dataset, readAs, hasCosts };
}

function* trialRows({ items = [], replanned }: Partial<Backtest>): Generator<Row> {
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
  for (const { cause, ...figures } of replanned?.items ?? []) {
    const notes = cause ? `Missed: it ${CAUSE_WORDS[cause]}.` : 'OK';
    const trial = { ...figures, order_quantity: '', reorder_point: '', notes };
    yield [figures.item, 'replanned', ...TRIAL_FIELDS.map((name) => trial[name])];
  }
}

export async function backtestCommand(path: string, options: BacktestCommandOptions): Promise<void> {
  checkDestination(options);
  if (options.history !== undefined && options.items !== undefined)
    throw new InputError('Give the sales as FILE with --items, or the items as FILE with --history, but not both.');
  const [historyPath, itemsPath] = options.history === undefined ? [path, options.items] : [options.history, path];
  const holdOut = options.holdOut === undefined ? undefined : readNumber(options.holdOut, '--hold-out');
  const halfLife = readHalfLife(options.halfLife);
  const history = await openHistory(historyPath, {
    ...options,
    sheet: options.history === undefined ? options.sheet : options.historySheet,
  });
  const { dataset, readAs, hasCosts } = await itemsOf(itemsPath, options, history);
  const items = [...itemsToTest(dataset)];
  const run = hasCosts && finishWithProgress('Testing', backtestJob(items, history.period, { holdOut, halfLife }));
  const result = run ? run.result : finishWithProgress('Testing', ordersBacktestJob(items, history.period, holdOut));
  const text = (): string =>
    run ? describeBacktest(run, history) : describeOrdersBacktest(result as OrdersBacktest, history);

  sayHowRead(historyPath, history);
  for (const line of readAs) say(`  ${line}`);
  await print(`${options.json ? JSON.stringify(result, null, 2) : text()}\n`);
  if (options.output === undefined) return;
  await writeTable(options.output, trialRows(result), options);
  say(`Wrote ${options.output}.`);
}
