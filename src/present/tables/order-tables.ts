// Ranges in and a table out, for forecasts and orders.
import { PERIODS_PER_YEAR } from '../../demand/series';
import { givenRange, readNames, readOptionalNumber } from '../../import/arguments';
import { fieldNamed } from '../../import/arguments/names';
import { limitCellsOut, type Range, rangeOf, type ResultCell, type Table } from '../../import/cell';
import { readHistoryJob } from '../../import/history/read-history';
import type { ItemName } from '../../import/history/records/ledger';
import { type OrderBook, readOrderBook } from '../../import/orders/order-book';
import { readInputs } from '../../import/range/read-inputs';
import { failed, type PlanningError } from '../../model/errors';
import { note } from '../../model/issues';
import { type Job, mapInSteps } from '../../model/job';
import { type Forecasts, forecastsJob, periodsAhead } from '../../planning/forecasts';
import { ORDER_FIELDS, type OrderField, orderLine } from '../../planning/orders/line';
import { type OrderPlan, type OrderRow, planOrders } from '../../planning/orders/plan';
import { SCHEDULE_FIELDS, scheduleOf } from '../../planning/orders/schedule';
import { TOTAL_FIELDS, type Totals } from '../../planning/suppliers/totals';
import { notesOf, sentenceOf } from '../wording';
import { alignedWith, fieldsOf, headerOf } from './results';

export const FORECAST_FIELDS = ['found', 'typical_error', 'notes'] as const;

/** An item's forecast as it is shown. */
export interface Forecast {
  /** For each coming period. */
  readonly units: readonly number[];
  /** Its level, trend and season, in words. */
  readonly found: string;
  /** Of a forecast one period ahead, on the item's own past; "" where it has none yet. */
  readonly typical_error: number | '';
  readonly notes: string;
}

export function wordedForecast({ list, of }: Forecasts, item: ItemName): Forecast | PlanningError {
  const outcome = of(item);
  if (failed(outcome)) return outcome;
  const { units, findings, typicalError } = outcome.result;
  const peak = findings?.season ? list.heading(findings.season.peak) : '';
  const found = findings ? note('found', findings, list.history.period, peak) : note('found-nothing');
  return { units, found: sentenceOf(found), typical_error: typicalError ?? '', notes: notesOf(outcome.issues) };
}

export function forecastRow(forecasts: Forecasts, item: ItemName): ResultCell[] {
  const forecast = wordedForecast(forecasts, item);
  const units = failed(forecast) ? forecasts.headings.map(() => forecast) : forecast.units;
  return [item, ...units, ...fieldsOf(forecast, FORECAST_FIELDS)];
}

export function* forecastTable(range: unknown, periodsArgument: unknown, period: unknown): Job<Table> {
  const periods = readOptionalNumber(periodsArgument, 'The number of periods');
  const history = yield* readHistoryJob(range, { period });
  const count = periodsAhead(periods, PERIODS_PER_YEAR[history.period]);
  limitCellsOut(history.items.length + 1, 1 + count + FORECAST_FIELDS.length);
  const forecasts = yield* forecastsJob(history, count);
  const rows = yield* mapInSteps(history.items, (item) => forecastRow(forecasts, item));
  return [['Item', ...forecasts.headings, ...headerOf(FORECAST_FIELDS)], ...rows];
}

/** The arguments that ORDERS and SCHEDULE share. */
export interface OrderArguments {
  readonly items: unknown;
  readonly defaults: unknown;
  readonly history: unknown;
  readonly suppliers: unknown;
  readonly openOrders: unknown;
  readonly forecast: unknown;
}

export function* readBook(items: Range, given: OrderArguments): Job<OrderBook> {
  const sales = givenRange(given.history);
  return yield* readOrderBook(items, {
    defaults: readInputs(rangeOf(given.defaults), 'orders'),
    history: sales && (yield* readHistoryJob(sales)),
    suppliers: givenRange(given.suppliers),
    openOrders: givenRange(given.openOrders),
    forecast: givenRange(given.forecast),
  });
}

/** The notes hold the doubts, which are therefore given only when they are asked for. */
export function usualOrderColumns(plan: OrderPlan): readonly OrderField[] {
  return [...ORDER_FIELDS.filter((name) => name !== 'doubts' && name !== 'notes'), ...totalsIn(plan), 'notes'];
}

export function askedOrderColumns(outputs: unknown): readonly OrderField[] | undefined {
  return readNames(outputs, fieldNamed('ORDERS', [...ORDER_FIELDS, ...TOTAL_FIELDS]));
}

export const asksForTotals = (names: readonly OrderField[] = []): boolean =>
  TOTAL_FIELDS.some((name) => names.includes(name));
export const totalsIn = ({ hasTotals }: OrderPlan): readonly (keyof Totals)[] => (hasTotals ? TOTAL_FIELDS : []);
export const scheduleColumns = (plan: OrderPlan): string[] => ['item', ...SCHEDULE_FIELDS, ...totalsIn(plan), 'notes'];

/** Converts each row of a plan as it is made. */
export function* mapRows<Result>(plan: OrderPlan, convert: (row: OrderRow) => Result): Job<Result[]> {
  const results: Result[] = [];
  for (let index = 0; index < plan.book.dataset.size; index++) {
    results.push(convert(yield* plan.row(index)));
    yield;
  }
  return results;
}

export function* ordersTable(given: OrderArguments, outputs: unknown): Job<Table> {
  const items = rangeOf(given.items);
  const asked = askedOrderColumns(outputs);
  limitCellsOut(items.length, asked?.length ?? ORDER_FIELDS.length - 1);
  const plan = yield* planOrders(yield* readBook(items, given), asksForTotals(asked));
  const names = asked ?? usualOrderColumns(plan);
  limitCellsOut(items.length, names.length);
  const rows = yield* mapRows(plan, (row) => fieldsOf(orderLine(row, plan.clock, names), names));
  return yield* alignedWith(plan.book.dataset.table, names, (index) => rows[index]!);
}

/** An item's notes stand in its first row, and an item that cannot be planned has only that row. */
export function scheduleRows({ item, policy, issues, totals }: OrderRow, plan: OrderPlan, periods: number): Table {
  const { clock } = plan;
  const fields = [...SCHEDULE_FIELDS, ...totalsIn(plan)];
  if (failed(policy)) return [[item.name, clock.label(0), ...fields.slice(1).map(() => policy), policy.message]];
  return scheduleOf(policy, clock, periods, totals).map((step, period) => [
    item.name,
    ...fields.map((name) => step[name]!),
    period === 0 ? notesOf(issues) : '',
  ]);
}

export function* scheduleTable(given: OrderArguments, periodsArgument: unknown): Job<Table> {
  const asked = readOptionalNumber(periodsArgument, 'The number of periods');
  const plan = yield* planOrders(yield* readBook(rangeOf(given.items), given));
  const periods = schedulePeriods(plan, asked);
  limitCellsOut(plan.book.dataset.size * periods + 1, scheduleColumns(plan).length);
  return [headerOf(scheduleColumns(plan)), ...(yield* mapRows(plan, (row) => scheduleRows(row, plan, periods))).flat()];
}

/** A year's worth, or with no history as many as the planner's own forecast has left. */
export function schedulePeriods({ book, clock, forecast }: OrderPlan, asked: number | undefined): number {
  const left = book.forecast && !forecast ? Math.ceil(book.forecast.labels.length - clock.offset) : 0;
  return periodsAhead(asked, left > 0 ? left : PERIODS_PER_YEAR[clock.period]);
}
