import { invalid } from '../model/errors';
import { doubt, type Issue, note, type WithIssues, withNotes } from '../model/issues';
import { outOfScale } from '../model/notes';
import { Flow, Ordering, snapped } from './ordering';
import { type Period, PERIODS_PER_YEAR, type Series, validateSeries } from './series';
import { continuousStretches, reviewedStretches, stockHeldIn, type Stretch, unitsShortIn } from './stretches';

/** Order whole lots of `order_quantity` whenever stock plus orders is at or below `reorder_point`. */
export interface StockPolicy {
  /** 0 never orders. */
  readonly order_quantity: number;
  readonly reorder_point: number;
  /** Years. */
  readonly lead_time: number;
  /** Years between looks at the stock; absent or 0 is continuous. */
  readonly review_period?: number;
  /** The target for `reorder_point_needed`; absent or 0 is none. */
  readonly min_fill_rate?: number;
}

export interface Replay {
  readonly fill_rate: number;
  readonly units_short: number;
  readonly average_stock: number;
  readonly orders: number;
  /** The lowest reorder point, from 0, that would have met `min_fill_rate`; "" with no target. */
  readonly reorder_point_needed: number | '';
  readonly notes: string;
}

/** One period of a replay. What happens at its very end belongs to the next. */
export interface StockStep {
  readonly demand: number;
  readonly ordered: number;
  readonly received: number;
  /** At the period's end, net of backorders. */
  readonly stock: number;
  readonly units_short: number;
}

/** 7 days and 30 days fall a little short of the year's 52nd and 12th, yet count as a whole week and month. */
const NEARLY_A_PERIOD = 0.98;
const BISECTIONS = 60;

function validatePolicy(policy: StockPolicy): void {
  const { order_quantity, reorder_point, lead_time, review_period = 0, min_fill_rate = 0 } = policy;
  if (!Number.isFinite(reorder_point)) throw invalid('bad-reorder-point', reorder_point);
  for (const [name, value] of Object.entries({ order_quantity, lead_time, review_period, min_fill_rate })) {
    if (!(Number.isFinite(value) && value >= 0)) throw invalid('negative-policy', name, value);
  }
  if (min_fill_rate > 1) throw invalid('target-above-one', min_fill_rate);
}

interface Run {
  readonly ordering: Ordering;
  readonly lead: number;
  readonly stretches: readonly Stretch[];
  readonly orders: number;
}

function run(series: Series, period: Period, policy: StockPolicy): Run {
  validateSeries(series, period);
  validatePolicy(policy);
  const inPeriods = (years: number = 0): number => snapped(years * PERIODS_PER_YEAR[period]);
  const flow = new Flow(series.map((units) => units ?? 0));
  // Nothing arrives or is reviewed after the history ends, however long after.
  const lead = Math.min(inPeriods(policy.lead_time), flow.periods + 1);
  const review = Math.min(inPeriods(policy.review_period), flow.periods);
  const ordering = new Ordering(flow, policy.order_quantity, review);
  if (review === 0)
    return {
      ordering,
      lead,
      stretches: continuousStretches(ordering, lead),
      orders: ordering.lotsBefore(flow.periods),
    };
  const orders = ordering.reviewedOrders();
  return { ordering, lead, stretches: reviewedStretches(ordering, orders, lead), orders: orders.length };
}

/** Sums of many figures leave dust where the answer is 0. */
function withoutDust(units: number, { total }: Flow): number {
  return Math.abs(units) <= 1e-14 * total ? 0 : units;
}

function unitsShort({ stretches, ordering: { flow } }: Run, reorderPoint: number): number {
  const short = stretches.reduce((sum, stretch) => sum + unitsShortIn(stretch, reorderPoint), 0);
  return Math.min(flow.total, withoutDust(short, flow));
}

/** Shortage never rises with r, and an r of all the demand leaves none. */
function reorderPointNeeded(done: Run, target: number): number {
  const { total } = done.ordering.flow;
  const meets = (reorderPoint: number): boolean => unitsShort(done, reorderPoint) <= (1 - target) * total;
  if (meets(0)) return 0;
  let [low, high] = [0, total];
  for (let round = 0; round < BISECTIONS && high - low > 1e-14 * high; round++) {
    const middle = (low + high) / 2;
    if (meets(middle)) high = middle;
    else low = middle;
  }
  return withoutDust(snapped(high), done.ordering.flow);
}

function issuesOf(series: Series, period: Period, policy: StockPolicy, { lead, ordering }: Run): Issue[] {
  const issues: Issue[] = [];
  const unknown = series.filter((units) => units === null).length;
  if (unknown > 0) issues.push(note('unknown-as-zero', unknown, period));
  if (policy.reorder_point < 0) issues.push(note('waits-for-backlog'));
  if (policy.order_quantity === 0) issues.push(note('never-orders'));
  else if (lead + ordering.review < NEARLY_A_PERIOD) issues.push(doubt('even-flow-flatters', period));
  return issues;
}

/** The replay, with its notes still as records. */
export function replayWithIssues(series: Series, period: Period, policy: StockPolicy): WithIssues<Replay> {
  const done = run(series, period, policy);
  const { total, periods } = done.ordering.flow;
  const short = unitsShort(done, policy.reorder_point);
  const held = done.stretches.reduce((sum, stretch) => sum + stockHeldIn(stretch, policy.reorder_point), 0);
  if (!Number.isFinite(short + held)) throw outOfScale();
  const result: Replay = {
    fill_rate: total > 0 ? 1 - short / total : 1,
    units_short: short,
    average_stock: held / periods,
    orders: done.orders,
    reorder_point_needed: policy.min_fill_rate ? reorderPointNeeded(done, policy.min_fill_rate) : '',
    notes: '',
  };
  return { result, issues: issuesOf(series, period, policy, done) };
}

/**
 * What a policy would have done. Demand flows evenly through each period, stock starts at the reorder point plus one
 * lot, and short customers wait. The result is exact, and its time does not grow with the number of lots.
 */
export function replay(series: Series, period: Period, policy: StockPolicy): Replay {
  return withNotes(replayWithIssues(series, period, policy));
}

/** The same replay, period by period. */
export function stockPath(series: Series, period: Period, policy: StockPolicy): StockStep[] {
  const { ordering, lead, stretches } = run(series, period, policy);
  const { flow, quantity } = ordering;
  const short = series.map(() => 0);
  for (const stretch of stretches) short[stretch.period]! += unitsShortIn(stretch, policy.reorder_point);
  const orderedFrom = (time: number): number => quantity * (ordering.lotsBefore(time + 1) - ordering.lotsBefore(time));
  return short.map((units, time) => {
    const supplied = policy.reorder_point + quantity * (1 + ordering.lotsBefore(time + 1 - lead));
    return {
      demand: flow.rateIn(time),
      ordered: orderedFrom(time),
      received: orderedFrom(time - lead),
      stock: withoutDust(supplied - flow.until(time + 1), flow),
      units_short: withoutDust(units, flow),
    };
  });
}
