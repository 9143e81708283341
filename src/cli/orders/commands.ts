import { SERIAL_OF_DAY_ZERO, DAY_MILLISECONDS } from '../../demand/calendar';
import { readOptionalNumber } from '../../import/arguments';
import { failed, type PlanningError } from '../../model/errors';
import { finish } from '../../model/job';
import { counted } from '../../model/text';
import { forecastsJob } from '../../planning/forecasts';
import { ORDER_FIELDS, orderLine } from '../../planning/orders/line';
import type { OrderPlan, OrderRow } from '../../planning/orders/plan';
import {
  FORECAST_FIELDS,
  forecastRow,
  mapRows,
  askedOrderColumns,
  asksForTotals,
  scheduleColumns,
  totalsIn,
  usualOrderColumns,
  schedulePeriods,
  scheduleRows,
} from '../../present/tables/order-tables';
import { fieldsOf } from '../../present/tables/results';
import { quote } from '../../present/wording/parts';
import { describeTotals } from '../../present/wording/suppliers';
import { asCsv, checkDestination, type Destination, type Row, writeTable } from '../files/write';
import { type HistoryFileOptions, openHistory, sayHowRead } from '../history/open-history';
import { ownColumns, passedThrough } from '../list-output';
import { failIfStrict, finishWithProgress, print, say } from '../terminal';
import { openOrderPlan, type OrderFlags } from './open';

interface PeriodsFlag {
  readonly periods?: string;
}

/** The rows of one item, of which some cell is a refusal if it has no result. */
type ItemRows = readonly Row[];

const readPeriods = ({ periods }: PeriodsFlag): number | undefined => readOptionalNumber(periods, '--periods');
const refusalIn = (row: Row): PlanningError | undefined => row.find(failed);

/** A row that failed keeps only its first `keyColumns` cells, which say whose error it is. */
function asJson(header: readonly string[], row: Row, keyColumns: number): string {
  const error = refusalIn(row);
  const cells = (error ? row.slice(0, keyColumns) : row).map((cell, column) => [
    header[column],
    cell instanceof Date ? cell.toISOString().slice(0, 10) : cell,
  ]);
  return JSON.stringify({ ...Object.fromEntries(cells), ...(error && { error: error.message }) });
}

/** Writes the items as they are planned, and ends by saying how many have no result. */
export async function writeItems(
  header: readonly string[],
  keyColumns: number,
  items: Iterable<ItemRows>,
  flags: Destination & { readonly strict?: boolean },
  noun: string = 'item',
): Promise<void> {
  let [count, faults, first] = [0, 0, ''];
  function* rows(): Generator<Row> {
    for (const item of items) {
      const error = refusalIn(item[0]!);
      count++;
      if (error && faults++ === 0) first = `${String(item[0]![0])}: ${error.message}`;
      yield* item;
    }
  }
  function* table(): Generator<Row> {
    yield header;
    yield* rows();
  }
  if (flags.output !== undefined) {
    await writeTable(flags.output, table(), flags);
    say(`Wrote ${flags.output}.`);
  } else if (flags.json) {
    let opening = '[';
    for (const row of rows()) {
      await print(`${opening}\n${asJson(header, row, keyColumns)}`);
      opening = ',';
    }
    await print(`${opening === '[' ? opening : ''}\n]\n`);
  } else for (const row of table()) await print(asCsv([row]));
  if (faults > 0) say(`${faults} of ${counted(count, noun)} have no result; their rows say why. The first is ${first}`);
  failIfStrict(flags, faults);
}

export async function forecastCommand(
  path: string,
  flags: HistoryFileOptions & Destination & PeriodsFlag,
): Promise<void> {
  checkDestination(flags);
  const periods = readPeriods(flags);
  const history = await openHistory(path, flags);
  sayHowRead(path, history);
  const forecasts = finishWithProgress('Forecasting', forecastsJob(history, periods));
  function* items(): Generator<ItemRows> {
    for (const item of history.items) yield [forecastRow(forecasts, item)];
  }
  await writeItems(['item', ...forecasts.headings, ...FORECAST_FIELDS], 1, items(), flags);
}

function* eachRow(plan: OrderPlan, convert: (row: OrderRow) => ItemRows): Generator<ItemRows> {
  for (let index = 0; index < plan.book.dataset.size; index++) yield convert(finish(plan.row(index)));
}

function sayTotals(plan: OrderPlan): void {
  const suppliers = new Set(finish(mapRows(plan, ({ totals }) => totals?.today())));
  for (const totals of suppliers) {
    const description = totals && describeTotals(totals);
    if (description) say(`Today's order${totals.supplier && ` from ${quote(totals.supplier)}`} ${description}.`);
  }
}

export async function ordersCommand(path: string, flags: OrderFlags): Promise<void> {
  checkDestination(flags);
  const asked = askedOrderColumns(flags.outputs?.split(','));
  const { plan } = await openOrderPlan(path, flags, asksForTotals(asked));
  // The items' own columns, which are passed through, name the supplier.
  const usual = flags.json
    ? [...ORDER_FIELDS, ...totalsIn(plan)]
    : usualOrderColumns(plan).filter((name) => name !== 'supplier');
  const names = asked ?? usual;
  const { range, headerRow } = plan.book.dataset.table;
  const columns = ownColumns(plan.book.dataset);
  const ownCells = (row: number): (string | number)[] => columns.map((column) => passedThrough(range[row]?.[column]));
  // A file holds dates, where a formula gives their serial numbers.
  const isDate = names.map((name) => name === 'next_order_date' || name === 'runs_out_on');
  const rowOf = (row: OrderRow): ItemRows => [
    [
      ...ownCells(row.item.row),
      ...fieldsOf(orderLine(row, plan.clock, names), names).map((cell, column) =>
        isDate[column] && typeof cell === 'number' ? new Date((cell - SERIAL_OF_DAY_ZERO) * DAY_MILLISECONDS) : cell,
      ),
    ],
  ];
  await writeItems([...ownCells(headerRow).map(String), ...names], columns.length, eachRow(plan, rowOf), flags);
  if (plan.hasTotals) sayTotals(plan);
}

export async function scheduleCommand(path: string, flags: OrderFlags & PeriodsFlag): Promise<void> {
  checkDestination(flags);
  const asked = readPeriods(flags);
  const { plan } = await openOrderPlan(path, flags);
  const periods = schedulePeriods(plan, asked);
  await writeItems(
    scheduleColumns(plan),
    1,
    eachRow(plan, (row) => scheduleRows(row, plan, periods)),
    flags,
  );
}
