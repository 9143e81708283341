// One item over time: what it sold, what it is expected to sell, and what that does to its stock.
import type { Period } from '../../../demand/series';
import { UnitGamma } from '../../../model/demand/incomplete-gamma';
import { attempt, failed } from '../../../model/errors';
import type { Code } from '../../../model/issues';
import type { Job } from '../../../model/job';
import { whereFallsTo } from '../../../model/numbers';
import { counted } from '../../../model/text';
import type { OrderPlan } from '../../../planning/orders/plan';
import type { Policy } from '../../../planning/orders/policy';
import type { Setup } from '../../week/setup';
import type { WeekLine } from '../../week/week';

/** Times are in the chart's periods, from today. A period's time is that of its start. */
export interface Point {
  readonly time: number;
  readonly units: number;
}

export interface ComingPeriod extends Point {
  readonly label: string;
  /** Sales should fall between these in eight periods of ten. */
  readonly low: number;
  readonly high: number;
  /** SSCM's own forecast, by the first day of each period of the sales within it. Empty where it cannot be overtyped. */
  readonly parts: readonly { readonly date: string; readonly units: number }[];
}

export interface Delivery extends Point {
  readonly kind: 'open' | 'today' | 'later';
  readonly label: string;
}

export interface ItemView {
  readonly period: Period;
  /** Without the periods whose sales are unknown. */
  readonly past: readonly Point[];
  readonly coming: readonly ComingPeriod[];
  /** The corners of the line of stock, two at each delivery. This and `deliveries` are empty where there is no plan. */
  readonly stock: readonly Point[];
  readonly deliveries: readonly Delivery[];
  readonly labelAt: (time: number) => string;
}

/** How many periods are shown ahead, and twice as many back. Days are shown as weeks, so they need no count. */
const AHEAD: Readonly<Record<Period, number>> = { day: 0, week: 26, month: 12, quarter: 6, year: 3 };
/** The chance of selling less than the range, and that of selling more. */
const OUTSIDE = 0.1;
/** The buyer's own forecast gives such an item a plan. */
const LACKS_FORECAST: readonly Code[] = ['no-such-item', 'too-short-to-forecast'];

function rangeAround(mean: number, variance: number): { low: number; high: number } {
  if (!(mean > 0 && variance > 1e-9 * mean * mean)) return { low: mean, high: mean };
  const gamma = new UnitGamma((mean * mean) / variance);
  const scale = variance / mean;
  const exceededBy = (chance: number): number =>
    scale *
    whereFallsTo(
      chance,
      (z) => ({ value: gamma.tail(z), slope: -gamma.mass(z) / z }),
      0,
      gamma.shape,
      Math.sqrt(gamma.shape),
    );
  return { low: exceededBy(1 - OUTSIDE), high: exceededBy(OUTSIDE) };
}

/** `size` periods of the sales make one of the chart's. */
function pastOf(
  { book: { dataset }, forecast, clock }: OrderPlan,
  index: number,
  size: number,
  count: number,
): Point[] {
  const sales = forecast && attempt(() => dataset.sales(index));
  if (!sales || failed(sales)) return [];
  return Array.from({ length: count }, (_, at) => at - count).flatMap((back) => {
    const first = forecast.end + back * size;
    const some = first < 0 ? [null] : sales.series.slice(first, first + size);
    return some.includes(null)
      ? []
      : { time: back - clock.offset / size, units: some.reduce<number>((sum, units) => sum + units!, 0) };
  });
}

function* comingOf(
  plan: OrderPlan,
  line: WeekLine,
  policy: Policy | undefined,
  size: number,
  count: number,
): Job<ComingPeriod[]> {
  const { forecast, clock, book } = plan;
  const found =
    forecast && attempt(() => forecast.item(forecast.history.itemNamed(book.dataset.salesName(line.index))));
  const item = failed(found) ? undefined : found;
  const errors = item && (yield* forecast!.forecaster.errorsOver(size));
  const calendar = line.item === '' ? undefined : forecast?.calendar;
  return Array.from({ length: count }, (_, at) => {
    const first = Math.floor(clock.offset) + at * size;
    const time = first - clock.offset;
    const units = policy?.demand.outlook.between(time, time + size) ?? 0;
    const given = policy ? (policy.demand.spread(units).variance * size) / policy.terms.exposure : 0;
    const variance = errors ? errors.variance(item.index, units) : given;
    const parts = Array.from({ length: calendar ? size : 0 }, (_, day) => ({
      date: calendar!.dateAt(first + day),
      units: item && !item.idle ? item.blend.at(first + day) : 0,
    }));
    const label = clock.today === undefined ? clock.label(at * size) : clock.calendar.dateAt(first);
    return { time: time / size, units, label, parts, ...rangeAround(units, variance) };
  });
}

/** In periods of the sales. */
function* deliveriesOf(policy: Policy, quantity: number, end: number): Job<Omit<Delivery, 'label'>[]> {
  const { lead, review } = policy.terms;
  // A supplier's orders are worked out for all of its items together, so they are asked for one review at a time.
  for (let until = review; until < end - lead; until += review) yield void [...policy.decisions(until)];
  const later = [...policy.decisions(end - lead)].filter(({ time }) => time > 0);
  return [
    ...policy.supply.receipts.map(({ time, units }) => ({ time, units, kind: 'open' as const })),
    { time: lead, units: quantity, kind: 'today' as const },
    ...later.map(({ time, quantity: units }) => ({ time: time + lead, units, kind: 'later' as const })),
  ]
    .filter(({ time, units }) => units > 0 && time <= end)
    .sort((a, b) => a.time - b.time);
}

function stockOf({ supply, demand, isUnstocked }: Policy, stops: readonly Point[]): Point[] {
  const points: Point[] = [{ time: 0, units: supply.onHand }];
  for (const { time, units: received } of [...stops].sort((a, b) => a.time - b.time)) {
    const last = points[points.length - 1]!;
    const wanted = demand.outlook.between(last.time, time);
    // A discontinued item sells what is left, and no more.
    const units = last.units - (isUnstocked ? Math.min(wanted, Math.max(0, last.units)) : wanted);
    points.push({ time, units }, ...(received > 0 ? [{ time, units: units + received }] : []));
  }
  return points;
}

/** Daily sales are shown by the week. */
export function* itemViewOf(plan: OrderPlan, line: WeekLine): Job<ItemView> {
  const { clock } = plan;
  const [period, size] = clock.period === 'day' ? (['week', 7] as const) : [clock.period, 1];
  const count = AHEAD[period];
  const labelAt = (time: number): string => {
    if (clock.today !== undefined) return clock.label(time * size);
    const span = Number.isInteger(time)
      ? counted(Math.abs(time), period)
      : counted(Math.round(clock.daysUntil(time * size)), 'day');
    return time < 0 ? `${span} ago` : `in ${span}`;
  };
  const view = { period, labelAt, past: pastOf(plan, line.index, size, 2 * count) };
  const { policy } = yield* plan.row(line.index);
  if (failed(policy)) {
    const coming = LACKS_FORECAST.some((code) => policy.has(code))
      ? yield* comingOf(plan, line, undefined, size, count)
      : [];
    return { ...view, coming, stock: [], deliveries: [] };
  }

  const coming = yield* comingOf(plan, line, policy, size, count);
  const ends = coming.map(({ time }) => ({ time: (time + 1) * size, units: 0 }));
  const deliveries = yield* deliveriesOf(policy, line.quantity, ends[count - 1]!.time);
  return {
    ...view,
    coming,
    stock: stockOf(policy, [...ends, ...deliveries]).map(({ time, units }) => ({ time: time / size, units })),
    deliveries: deliveries.map((each) => ({ ...each, time: each.time / size, label: labelAt(each.time / size) })),
  };
}

const ownOf = ({ forecasts }: Setup, item: string): Setup['forecasts'][string] | undefined =>
  Object.prototype.hasOwnProperty.call(forecasts, item) ? forecasts[item] : undefined;

export function isOvertyped(setup: Setup, item: string, { parts }: ComingPeriod): boolean {
  return parts.some(({ date }) => ownOf(setup, item)?.[date] !== undefined);
}

/** A week's figure is spread over its days as the forecast is. Undefined gives a period back to SSCM's forecast. */
export function withOwnForecast(
  setup: Setup,
  item: string,
  typed: ReadonlyMap<ComingPeriod, number | undefined>,
): Setup {
  const own = new Map(Object.entries(ownOf(setup, item) ?? {}));
  for (const [{ parts }, figure] of typed) {
    const whole = parts.reduce((sum, { units }) => sum + units, 0);
    for (const { date, units } of parts)
      if (figure === undefined) own.delete(date);
      else own.set(date, figure * (whole > 0 ? units / whole : 1 / parts.length));
  }
  const others = Object.entries(setup.forecasts).filter(([name]) => name !== item);
  const forecasts = Object.fromEntries(own.size > 0 ? [...others, [item, Object.fromEntries(own)] as const] : others);
  return { ...setup, forecasts };
}
