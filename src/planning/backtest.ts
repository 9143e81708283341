// Plans on the earlier part of a history, and replays the rest, which the plans have not seen.
import { DEFAULT_HALF_LIFE, fit, fittedInputs, fitWithIssues, validateHalfLife } from '../demand/fit';
import { replayWithIssues, type StockPolicy } from '../demand/replay';
import { type Period, type Series, validateSeries } from '../demand/series';
import { Dataset } from '../import/dataset';
import { attempt, failed, InputError, invalid, type PlanningError } from '../model/errors';
import { type DraftInputs, draftOf } from '../model/inputs';
import { because, doubt, fault, type Issue, note, textOf, type WithIssues, withNotes } from '../model/issues';
import type { Job } from '../model/job';
import type { ReorderPlan } from '../model/outputs';
import { solve } from '../solver/solve';
import { replanJob, type Replanned, type ReplannedItem } from './trial/replan';

export interface TestedItem extends ReplannedItem {
  /** How its history was read, for the plan's notes. */
  readonly issues?: readonly Issue[];
  /** Model R's costs, lead time and targets. Demand and its deviation always come from the series. */
  readonly inputs: DraftInputs | PlanningError;
  readonly today?: Pick<StockPolicy, 'order_quantity' | 'reorder_point'>;
}

export interface BacktestOptions {
  /** How many of the last periods to replay; 30% of them if left out. */
  readonly holdOut?: number;
  /** For the plan's fit, in months (6). The spreadsheet formula always weighs periods equally. */
  readonly halfLife?: number;
}

/** What one policy did for one item. */
export interface Trial {
  readonly order_quantity: number;
  readonly reorder_point: number;
  /** The target that the policy was made for, or else the fill rate that it expects. "" for today's. */
  readonly promised: number | '';
  readonly fill_rate: number;
  readonly demand: number;
  readonly units_short: number;
  readonly average_stock: number;
  readonly orders: number;
  readonly notes: string;
}

export type ItemTrials = { readonly item: string | number } & (
  { readonly plan: Trial; readonly spreadsheet: Trial; readonly today?: Trial } | { readonly left_out: string }
);

/** What one kind of policy did over many items. Shares are weighted by demand; stock and orders are per item. */
export interface Score extends Omit<Trial, 'order_quantity' | 'reorder_point' | 'notes'> {
  readonly items: number;
}

export interface Backtest {
  readonly period: Period;
  readonly periods_planned: number;
  readonly periods_replayed: number;
  readonly plan: Score;
  readonly spreadsheet: Score;
  readonly today?: Score;
  /** The plan on just the items that have a policy today, where only some do. */
  readonly plan_beside_today?: Score;
  /** The orders as ORDERS would have placed them, re-planned at every review. Absent where no item has a target. */
  readonly replanned?: Replanned;
  readonly items: readonly ItemTrials[];
}

/** A backtest, with each item's notes, or its reason for being left out, still as records. */
export interface BacktestRun {
  readonly result: Backtest;
  readonly issuesByItem: readonly (readonly Issue[])[];
  /** What to say beside the fill rate that the plan delivered, where that is too kind. */
  readonly caveats: readonly Issue[];
}

const HELD_OUT_SHARE = 0.3;
const FEWEST_TO_PLAN_ON = 2;
const HIGHEST_SERVICE_LEVEL = 0.9999;

export function periodsToReplay(periods: number, period: Period, holdOut?: number): number {
  const most = periods - FEWEST_TO_PLAN_ON;
  if (most < 1) throw invalid('too-short-to-test', periods, period);
  if (holdOut === undefined) return Math.max(1, Math.round(HELD_OUT_SHARE * periods));
  if (!(Number.isInteger(holdOut) && holdOut >= 1 && holdOut <= most))
    throw invalid('bad-hold-out', holdOut, periods, period, most);
  return holdOut;
}

function planFor(inputs: DraftInputs, changes: DraftInputs): ReorderPlan {
  return solve(Object.assign(draftOf(inputs), changes), 'R');
}

/** AVERAGE, STDEV.S, the economic order quantity, and NORM.S.INV of the target for the safety factor. */
function spreadsheetPlan(inputs: DraftInputs, past: Series, period: Period, serviceLevel: number): ReorderPlan {
  return planFor(inputs, {
    ...fittedInputs(fit(past, period, 0)),
    demand_distribution: 'normal',
    min_service_level: serviceLevel,
    min_fill_rate: 0,
    shortage_cost: 0,
    lost_sale_cost: 0,
    initial_lost_share: 0,
  });
}

function tryItem(item: TestedItem, period: Period, planned: number, halfLife: number): WithIssues<ItemTrials> {
  const { name, series, known = series, inputs, today } = item;
  if (failed(inputs)) throw inputs;
  if (item.endsEarly) throw invalid('record-ends-early');
  if (inputs.discontinued) throw invalid('discontinued');
  const past = series.slice(0, planned);
  const future = known.slice(planned);
  const fitted = fitWithIssues(past, period, halfLife);
  if (past.every((units) => !units)) throw invalid('no-sales-to-plan-on');

  const demand = future.reduce<number>((sum, units) => sum + (units ?? 0), 0);
  const trial = (policy: Omit<StockPolicy, 'review_period'>, promised: number | ''): WithIssues<Trial> => {
    const { order_quantity, reorder_point, lead_time } = policy;
    const { result, issues } = replayWithIssues(future, period, {
      order_quantity,
      reorder_point,
      lead_time,
      review_period: inputs.review_period,
    });
    const { fill_rate, units_short, average_stock, orders, notes } = result;
    return {
      result: { order_quantity, reorder_point, promised, fill_rate, demand, units_short, average_stock, orders, notes },
      issues,
    };
  };
  const plan = planFor(inputs, {
    ...fittedInputs(fitted.result),
    demand_distribution: inputs.demand_distribution ?? 'gamma',
  });
  const serviceLevel =
    inputs.min_service_level || inputs.min_fill_rate || Math.min(plan.service_level, HIGHEST_SERVICE_LEVEL);
  const planTrial = trial(plan, inputs.min_fill_rate || plan.fill_rate);
  const timing = plan.lead_time === 0 ? [note('no-lead-time')] : [];
  const issues = [...planTrial.issues, ...timing, ...fitted.issues, ...(item.issues ?? [])];
  const result = {
    item: name,
    plan: withNotes({ result: planTrial.result, issues }),
    spreadsheet: withNotes(trial(spreadsheetPlan(inputs, past, period, serviceLevel), serviceLevel)),
    ...(today && { today: withNotes(trial({ ...today, lead_time: inputs.fixed_delay ?? 0 }, '')) }),
  };
  return { result, issues };
}

function scoreOf(trials: readonly Trial[]): Score {
  const sum = (figure: (trial: Trial) => number): number => trials.reduce((total, trial) => total + figure(trial), 0);
  const demand = sum((trial) => trial.demand);
  const short = sum((trial) => trial.units_short);
  const weight = (trial: Trial): number => (demand > 0 ? trial.demand / demand : 1 / trials.length);
  const { promised } = trials[0]!;
  return {
    items: trials.length,
    promised: trials.every((trial) => trial.promised === promised)
      ? promised
      : sum((trial) => Number(trial.promised) * weight(trial)),
    fill_rate: demand > 0 ? 1 - short / demand : 1,
    demand,
    units_short: short,
    average_stock: sum((trial) => trial.average_stock) / trials.length,
    orders: sum((trial) => trial.orders) / trials.length,
  };
}

/** All series must cover the same periods. An item that cannot be planned is left out, with the reason. */
export function* steadyBacktestJob(
  items: Iterable<TestedItem>,
  period: Period,
  { holdOut, halfLife = DEFAULT_HALF_LIFE }: BacktestOptions = {},
): Job<BacktestRun> {
  validateHalfLife(halfLife);
  const results: ItemTrials[] = [];
  let [periods, replayed] = [0, 0];
  const issuesByItem: (readonly Issue[])[] = [];
  for (const item of items) {
    validateSeries(item.series, period);
    periods ||= item.series.length;
    replayed ||= periodsToReplay(periods, period, holdOut);
    if (item.series.length !== periods) throw invalid('uneven-series', item.name, item.series.length, period, periods);
    const outcome = attempt(() => tryItem(item, period, periods - replayed, halfLife));
    results.push(failed(outcome) ? { item: item.name, left_out: textOf(outcome.issues) } : outcome.result);
    issuesByItem.push(outcome.issues);
    yield;
  }

  const tried = results.flatMap((result) => ('plan' in result ? result : []));
  if (tried.length === 0) {
    // A fault says more than an item that had nothing to test.
    const isFault = ([issue]: readonly Issue[]): boolean =>
      issue!.code !== 'record-ends-early' && issue!.code !== 'no-sales-to-plan-on';
    const first = Math.max(0, issuesByItem.findIndex(isFault));
    throw new InputError([{ ...fault('nothing-tested', results[first]?.item), causes: issuesByItem[first] }]);
  }
  const withToday = tried.filter(({ today }) => today);
  const isPartly = withToday.length > 0 && withToday.length < tried.length;
  const result = {
    period,
    periods_planned: periods - replayed,
    periods_replayed: replayed,
    plan: scoreOf(tried.map(({ plan }) => plan)),
    spreadsheet: scoreOf(tried.map(({ spreadsheet }) => spreadsheet)),
    ...(withToday.length > 0 && { today: scoreOf(withToday.map(({ today }) => today!)) }),
    ...(isPartly && { plan_beside_today: scoreOf(withToday.map(({ plan }) => plan)) }),
    items: results,
  };
  const isFlattered = issuesByItem.some((issues) => issues.some(({ code }) => code === 'even-flow-flatters'));
  return { result, issuesByItem, caveats: isFlattered ? [doubt('backtest-flatters', period)] : [] };
}

/** The same, and the trial of orders that are planned afresh at every review. */
export function* backtestJob(given: Iterable<TestedItem>, period: Period, options?: BacktestOptions): Job<BacktestRun> {
  const items: TestedItem[] = [];
  for (const item of given) {
    items.push(item);
    yield;
  }
  const run = yield* steadyBacktestJob(items, period, options);
  const replanned = yield* replanJob(items, period, run.result.periods_planned);
  const { items: trials, ...scores } = run.result;
  return { ...run, result: { ...scores, ...(replanned && { replanned }), items: trials } };
}

/** The trial of re-planned orders by itself, which needs a target but no costs. */
export type OrdersBacktest = Required<Pick<Backtest, 'period' | 'periods_planned' | 'periods_replayed' | 'replanned'>>;

export function* ordersBacktestJob(
  items: readonly TestedItem[],
  period: Period,
  holdOut?: number,
): Job<OrdersBacktest> {
  const periods = items[0]?.series.length ?? 0;
  for (const { name, series } of items) {
    validateSeries(series, period);
    if (series.length !== periods) throw invalid('uneven-series', name, series.length, period, periods);
  }
  const replayed = periodsToReplay(periods, period, holdOut);
  const replanned = yield* replanJob(items, period, periods - replayed);
  if (!replanned) throw items.map(({ inputs }) => inputs).find(failed) ?? invalid('no-target-to-test');
  return { period, periods_planned: periods - replayed, periods_replayed: replayed, replanned };
}

/** The items of a list that has a history. */
export function* itemsToTest(dataset: Dataset): Generator<TestedItem> {
  const { history } = dataset;
  for (let index = 0; index < dataset.size; index++) {
    const { name, inputs } = dataset.item(index);
    const item = attempt((): TestedItem => {
      const sales = dataset.sales(index);
      const today = dataset.today(index);
      const unread = failed(today) ? [because(doubt('not-compared'), today.issues)] : [];
      const issues = [...unread, ...sales.issues, ...history!.issues];
      return { ...sales, name: name || sales.name, inputs, today: failed(today) ? undefined : today, issues };
    });
    yield failed(item) ? { name, inputs: item, series: history!.labels.map(() => null) } : item;
  }
}
