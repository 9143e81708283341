// All that a buyer has on the day of ordering, read once.
import { dayOfMonth, SERIAL_OF_DAY_ZERO } from '../../demand/calendar';
import { Periods } from '../../demand/periods';
import type { Period } from '../../demand/series';
import { attemptJob, failed, InputError, invalid } from '../../model/errors';
import { because, doubt, fault, type Issue } from '../../model/issues';
import type { Job } from '../../model/job';
import { type Cell, nameIn, type Range } from '../cell';
import { Dataset, datasetJob, type Sources } from '../dataset';
import { parseDate } from '../history/dates/parse';
import type { SalesHistory } from '../history/history';
import { readHistoryJob } from '../history/read-history';
import { Grid } from '../table/grid';
import { type ItemOrders, orderKey, readOpenOrders } from './open-orders';
import { readSuppliers, supplierColumns, type Suppliers } from './suppliers';

export interface OrderSources extends Omit<Sources, 'model' | 'forOrders' | 'groupOf'> {
  readonly suppliers?: Range;
  readonly openOrders?: Range;
  readonly forecast?: Range;
}

export interface OrderBook {
  readonly dataset: Dataset;
  readonly suppliers?: Suppliers;
  /** The column of the items that names their suppliers. */
  readonly supplierColumn?: number;
  /** The planner's own forecast, which is laid out as a history is. */
  readonly forecast?: SalesHistory;
  /** The day of the stock figures, counted from 1970, where one is given. */
  readonly today?: number;
  /** By an item's place in the list. */
  readonly ordersOf: (index: number) => ItemOrders | undefined;
  readonly isListedTwice: (index: number) => boolean;
  /** What belongs to no item of the list. */
  readonly issues: readonly Issue[];
}

function* named<T>(table: string, job: Job<T>): Job<T> {
  const result = yield* attemptJob(job);
  if (failed(result)) throw new InputError([because(fault('in-file', table), result.issues)]);
  return result;
}

/** One date says neither that it heads a period, nor how long that is. So the next is added, with no figures under it. */
function withSecondPeriod(range: Range, period: Period | undefined): Range {
  const grid = new Grid(range);
  const [top = 0] = grid.top;
  const dates = grid.row(top).map((cell) => parseDate(cell));
  const [date, ...others] = dates.filter((each) => each !== undefined);
  if (date?.kind !== 'date' || others.length > 0 || date.grain === 'year') return range;
  const isMonthStart = dayOfMonth(date.day) === 1;
  const usual = date.grain === 'day' ? (period ?? (isMonthStart ? 'month' : 'week')) : date.grain;
  const periods = Periods.around(usual, date.day);
  const at = dates.indexOf(date);
  const headings = [periods.dateAt(0), periods.dateAt(1)];
  return range.map((row, index) => [
    ...row.slice(0, at),
    ...(index === top ? headings : [row[at], '']),
    ...row.slice(at + 1),
  ]);
}

/** The date that most rows give, where the items have a column for it. */
function* todayOf(dataset: Dataset, usual: number | undefined): Job<number | undefined> {
  const counts = new Map<number, number>();
  const hasColumn = dataset.given.some(({ name }) => name === 'today');
  for (let index = 0; hasColumn && index < dataset.size; index++) {
    const { today } = dataset.ownValues(index).values;
    if (today) counts.set(today, (counts.get(today) ?? 0) + 1);
    yield;
  }
  const serial = [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? usual;
  return serial ? serial - SERIAL_OF_DAY_ZERO : undefined;
}

/** `defaults` must have been read for orders. Throws where a whole table is at fault. */
export function* readOrderBook(items: Range, given: OrderSources): Job<OrderBook> {
  const sources = { ...given, model: 'R', forOrders: true } as const;
  const suppliers = given.suppliers && (yield* readSuppliers(given.suppliers, sources));
  const forecast =
    given.forecast &&
    (yield* named(
      'The forecast',
      readHistoryJob(withSecondPeriod(given.forecast, given.history?.period), { asWritten: true }),
    ));
  const plain = (yield* datasetJob(items, sources)).validated();
  const indexes = plain.table.itemRows.map((_, index) => index);

  const matches = (column: number): number =>
    indexes.filter((index) => suppliers?.has(plain.cell(index, column))).length;
  const [supplierColumn] = supplierColumns(plain.table).sort((a, b) => matches(b) - matches(a));
  if (suppliers && supplierColumn === undefined && suppliers.dataset.size !== 1)
    throw invalid('no-supplier-column', 'items');
  const supplierOf = (index: number): string | undefined =>
    supplierColumn === undefined ? undefined : nameIn(plain.cell(index, supplierColumn));
  const dataset = suppliers
    ? new Dataset(plain.table, { ...sources, groupOf: (index) => suppliers.defaultsOf(supplierOf(index)) })
    : plain;

  const keys = indexes.map((index) => orderKey(nameIn(dataset.cell(index, dataset.nameColumn))));
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  yield;
  const isKnown = (name: Cell): boolean => counts.has(orderKey(nameIn(name)));
  const orders = given.openOrders && (yield* named('The open orders', readOpenOrders(given.openOrders, isKnown)));
  const strays = [...(orders ?? [])].filter(([key]) => !counts.has(key)).map(([, { name }]) => name);
  const unlisted = forecast?.named ? forecast.items.filter((name) => !isKnown(name) && !given.history?.has(name)) : [];
  return {
    dataset,
    suppliers,
    supplierColumn,
    forecast,
    today: yield* todayOf(dataset, given.defaults?.values.today),
    ordersOf: (index) => orders?.get(keys[index]!),
    isListedTwice: (index) => keys[index] !== '' && counts.get(keys[index]!)! > 1,
    issues: [
      ...(strays.length > 0 ? [doubt('orders-of-no-item', strays)] : []),
      ...(unlisted.length > 0 ? [doubt('forecast-of-no-item', unlisted.map(String))] : []),
    ],
  };
}
