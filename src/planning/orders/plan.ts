// The orders of a list: the one thing that ORDERS, SCHEDULE, the command and the library all show.
import { SERIAL_OF_DAY_ZERO, isoDate } from '../../demand/calendar';
import { Periods } from '../../demand/periods';
import type { ListItem } from '../../import/dataset';
import type { OrderBook } from '../../import/orders/order-book';
import { attempt, attemptJob, failed, invalid, type PlanningError } from '../../model/errors';
import { type DraftInputs, hasDemandPoints } from '../../model/inputs';
import { doubt, type Issue, note } from '../../model/issues';
import { type Job, mapInSteps } from '../../model/job';
import { forecastHistory, type ListForecast } from '../forecasts';
import type { SupplierTotals } from '../suppliers/totals';
import { bySupplier, hasSuppliers } from '../suppliers/whole-orders';
import { checkTerms, validateValues } from './checks';
import { Clock, steadyPeriod } from './clock';
import { demandAsGiven, demandFromSales, ownForecast } from './demand';
import type { ItemDemand, Outlook } from './outlook';
import { Policy } from './policy';
import { type Receipt, runOutTime, type Supply } from './supply';
import type { Terms } from './terms';

export interface OrderRow {
  readonly item: ListItem;
  /** Its terms, demand and supply, from which every order follows. */
  readonly policy: Policy | PlanningError;
  /** The item's own, and those of its forecast, its terms and its open orders. */
  readonly issues: readonly Issue[];
  readonly totals?: SupplierTotals;
}

export interface OrderPlan {
  readonly book: OrderBook;
  readonly clock: Clock;
  readonly forecast?: ListForecast;
  /** By the item's place in the list. Rows are made as they are asked for. */
  readonly row: (index: number) => Job<OrderRow>;
  /** The same, as if the item were ordered by itself. */
  readonly ownRow: (index: number) => Job<OrderRow>;
  /** Whether the rows have their suppliers' totals. */
  readonly hasTotals: boolean;
}

/** The history may end so many periods before today, or a week, before the forecast is in doubt. */
const STALE_PERIODS = 1;

function clockOf(
  { today, forecast: own }: OrderBook,
  sales: ListForecast | undefined,
  items: readonly ListItem[],
): Clock {
  if (sales?.calendar) return new Clock(sales.history.period, today ?? sales.calendar.dayAt(0), sales.calendar);
  const day = today ?? own?.start;
  if (sales) return new Clock(sales.history.period, day);
  if (own) return new Clock(own.period, day, own.start === undefined ? undefined : new Periods(own.period, own.start));
  return new Clock(steadyPeriod(items.flatMap(({ inputs }) => (failed(inputs) ? [] : inputs))), day);
}

class RowMaker {
  constructor(
    private readonly book: OrderBook,
    private readonly clock: Clock,
    private readonly sales: ListForecast | undefined,
  ) {}

  /** Adds what there is to say to `issues`. Throws where the item cannot be planned. */
  *policy(index: number, inputs: DraftInputs, issues: Issue[]): Job<Policy> {
    const { today } = this.book;
    validateValues(inputs);
    if (inputs.today && inputs.today !== today! + SERIAL_OF_DAY_ZERO && this.book.dataset.ownValues(index).values.today)
      throw invalid('another-today', isoDate(inputs.today - SERIAL_OF_DAY_ZERO), isoDate(today!)).about('today');
    const { terms, demand } = yield* this.demand(index, inputs, issues);
    issues.push(...checkTerms(terms, demand));
    // Sales are split by location, but a forecast and open orders know only the item.
    if (this.book.isListedTwice(index) && (this.book.forecast || this.book.ordersOf(index)))
      issues.push(doubt('item-listed-twice'));
    return new Policy(terms, demand, this.supply(index, terms, demand.outlook, issues));
  }

  private *demand(index: number, inputs: DraftInputs, issues: Issue[]): Job<{ terms: Terms; demand: ItemDemand }> {
    const { clock, sales } = this;
    const { dataset, forecast } = this.book;
    const name = dataset.cell(index, dataset.nameColumn);
    const own = forecast && ownForecast(forecast, name, clock, sales?.history);
    if (own)
      issues.push(own.end > clock.offset ? note('own-forecast-used') : doubt('own-forecast-past'), ...own.issues);
    const hasDemand = inputs.demand !== undefined || hasDemandPoints(inputs);
    const item = sales && attempt(() => sales.item(sales.history.itemNamed(dataset.salesName(index))));
    if (item && !failed(item)) {
      const terms = clock.termsOf(inputs);
      const errors = yield* sales.forecaster.errorsOver(terms.exposure);
      const isOverruled = ({ code }: Issue): boolean =>
        Boolean(own?.total) && (code === 'stopped-selling' || code === 'never-sold');
      issues.push(...item.issues.filter((issue) => !isOverruled(issue)));
      if (!sales.history.named && name !== 0) issues.push(note('only-series-used'));
      if (inputs.demand || inputs.demand_std_dev) issues.push(note('sales-outrank-demand'));
      if (clock.offset > STALE_PERIODS && clock.daysUntil(-clock.offset) < -7)
        issues.push(doubt('history-is-stale', Math.floor(clock.offset), clock.period));
      return { terms, demand: demandFromSales(terms, clock, item, errors, own) };
    }
    // Beside a table that should have the item, a blank demand is no demand of 0.
    if (!own && !(item || forecast ? inputs.demand || hasDemandPoints(inputs) : hasDemand))
      throw (
        item ?? (forecast ? invalid('no-forecast-for-item', name) : invalid('no-demand-to-order-for').about('demand'))
      );
    if (item || (forecast && !own)) issues.push(doubt(own ? 'forecast-without-sales' : 'steady-without-sales'));
    const terms = own || item || forecast ? clock.termsOf(inputs) : clock.steadyTermsOf(inputs);
    return { terms, demand: demandAsGiven(terms, clock, own) };
  }

  private supply(index: number, { inputs, lead }: Terms, outlook: Outlook, issues: Issue[]): Supply {
    const { clock } = this;
    const listed = this.book.ordersOf(index);
    if (listed?.fault) throw listed.fault;
    if (inputs.on_hand === undefined) issues.push(doubt('no-stock-figure'));
    const onHand = inputs.on_hand ?? 0;
    const receipts: Receipt[] = [];
    let [dated, undated] = [0, 0];
    for (const { units, due } of listed?.orders ?? []) {
      if (due === undefined) undated += units;
      else if (clock.today === undefined) throw invalid('open-orders-need-today').about('today');
      else {
        if (due < clock.today) issues.push(doubt('order-overdue', units, isoDate(due)));
        receipts.push({ time: due < clock.today ? lead : clock.timeOf(due), units });
        dated += units;
      }
    }
    // The column of the items is taken to sum up the same orders that the table lists.
    const bare = Math.max(undated, (inputs.on_order ?? 0) - dated);
    if (bare > 0 && listed) issues.push(note('order-without-date', bare));
    const byTime = (a: Receipt, b: Receipt): number => a.time - b.time;
    receipts.sort(byTime);
    // With no date, an order is taken to come when it is needed, and within the lead time.
    if (bare > 0) receipts.push({ time: Math.min(lead, runOutTime({ onHand, receipts }, outlook, lead)), units: bare });
    return { onHand, receipts: receipts.sort(byTime) };
  }
}

/** `withTotals` adds up each supplier's orders even where the list gives only the suppliers' names. */
export function* planOrders(book: OrderBook, withTotals: boolean = false): Job<OrderPlan> {
  const { dataset } = book;
  const forecast = dataset.history && (yield* forecastHistory(dataset.history, book.today));
  const isSteady = !forecast && !book.forecast;
  const items = isSteady ? yield* mapInSteps(dataset.table.itemRows, (_, index) => dataset.item(index)) : [];
  const clock = clockOf(book, forecast, items);
  const maker = new RowMaker(book, clock, forecast);
  let firstPlanned = 0;
  function* row(index: number): Job<OrderRow> {
    const item = items[index] ?? dataset.item(index);
    if (failed(item.inputs)) return { item, policy: item.inputs, issues: [] };
    // What belongs to no item is said once, in the first row that has a plan.
    const issues = index === firstPlanned ? [...book.issues] : [];
    const policy = yield* attemptJob(maker.policy(index, item.inputs, issues));
    return { item, policy, issues: [...issues, ...item.issues] };
  }
  while (book.issues.length > 0 && firstPlanned < dataset.size - 1 && failed((yield* row(firstPlanned)).policy))
    firstPlanned++;
  const hasTotals = withTotals || hasSuppliers(book);
  const policyWith = (index: number, inputs: DraftInputs): Job<Policy> => maker.policy(index, inputs, []);
  const joined = hasTotals ? yield* bySupplier({ book, clock, row, policyWith }) : row;
  return { book, clock, forecast, row: joined, ownRow: row, hasTotals };
}
