// Plans on the earlier part of a history, and replays the rest, which the plans have not seen.
import { DEFAULT_HALF_LIFE, fit, fittedInputs, validateHalfLife } from '../demand/fit';
import { flatteryNote, replay, type StockPolicy } from '../demand/replay';
import { counted, type Period, type Series, validateSeries } from '../demand/series';
import { attempt, failed, InputError, type PlanningError } from '../model/errors';
import { type DraftInputs, draftOf } from '../model/inputs';
import { notesOf, withNotes } from '../model/notes';
import type { ReorderPlan } from '../model/outputs';
import { solve } from '../solver/solve';
import type { Job } from '../model/job';

export interface BacktestItem {
  readonly name: string | number;
  readonly series: Series;
  /** What to replay where a period's sales are only partly known; 0 otherwise. */
  readonly known?: readonly number[];
  /** Whether its record stops before the others do. Such an item is left out. */
  readonly endsEarly?: boolean;
  /** How its history was read, for the plan's notes. */
  readonly notes?: readonly string[];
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
  readonly items: readonly ItemTrials[];
}

const HELD_OUT_SHARE = 0.3;
const FEWEST_TO_PLAN_ON = 2;
const HIGHEST_SERVICE_LEVEL = 0.9999;

function periodsToReplay(periods: number, period: Period, holdOut: number | undefined): number {
  const most = periods - FEWEST_TO_PLAN_ON;
  if (most < 1) throw new InputError(`The history has ${counted(periods, period)}; a backtest needs at least three.`);
  if (holdOut === undefined) return Math.max(1, Math.round(HELD_OUT_SHARE * periods));
  if (!(Number.isInteger(holdOut) && holdOut >= 1 && holdOut <= most))
    throw new InputError(
      `The number of periods to hold out is ${holdOut}; of ${counted(periods, period)}, it must be a whole number from 1 to ${most}.`,
    );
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

function tryItem(item: BacktestItem, period: Period, planned: number, halfLife: number): ItemTrials {
  const { name, series, known = series, inputs, today } = item;
  if (failed(inputs)) throw inputs;
  if (item.endsEarly) return { item: name, left_out: 'Its record ends early.' };
  const past = series.slice(0, planned);
  const future = known.slice(planned);
  const fitted = fit(past, period, halfLife);
  if (past.every((units) => !units)) return { item: name, left_out: 'It sold nothing in the periods planned on.' };

  const demand = future.reduce<number>((sum, units) => sum + (units ?? 0), 0);
  const trial = (policy: Omit<StockPolicy, 'review_period'>, promised: number | ''): Trial => {
    const { order_quantity, reorder_point, lead_time } = policy;
    const { fill_rate, units_short, average_stock, orders, notes } = replay(future, period, {
      order_quantity,
      reorder_point,
      lead_time,
      review_period: inputs.review_period,
    });
    return { order_quantity, reorder_point, promised, fill_rate, demand, units_short, average_stock, orders, notes };
  };
  const plan = planFor(inputs, { ...fittedInputs(fitted), demand_distribution: inputs.demand_distribution ?? 'gamma' });
  const serviceLevel =
    inputs.min_service_level || inputs.min_fill_rate || Math.min(plan.service_level, HIGHEST_SERVICE_LEVEL);
  const planTrial = trial(plan, inputs.min_fill_rate || plan.fill_rate);
  const timing = plan.lead_time === 0 ? ['There is no lead time, so orders arrive at once.'] : [];
  const notes = withNotes(planTrial.notes, [...timing, ...notesOf(fitted), ...(item.notes ?? [])]);
  return {
    item: name,
    plan: { ...planTrial, notes },
    spreadsheet: trial(spreadsheetPlan(inputs, past, period, serviceLevel), serviceLevel),
    ...(today && { today: trial({ ...today, lead_time: inputs.fixed_delay ?? 0 }, '') }),
  };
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
export function* backtestJob(
  items: Iterable<BacktestItem>,
  period: Period,
  { holdOut, halfLife = DEFAULT_HALF_LIFE }: BacktestOptions = {},
): Job<Backtest> {
  validateHalfLife(halfLife);
  const results: ItemTrials[] = [];
  let [periods, replayed] = [0, 0];
  let firstFault: string | undefined;
  for (const item of items) {
    validateSeries(item.series, period);
    periods ||= item.series.length;
    replayed ||= periodsToReplay(periods, period, holdOut);
    if (item.series.length !== periods)
      throw new InputError(`Item ${item.name} has ${counted(item.series.length, period)}, and others have ${periods}.`);
    const result = attempt(() => tryItem(item, period, periods - replayed, halfLife));
    if (failed(result)) firstFault ??= `${item.name}: ${result.message}`;
    results.push(failed(result) ? { item: item.name, left_out: result.message } : result);
    yield;
  }

  const tried = results.flatMap((result) => ('plan' in result ? result : []));
  if (tried.length === 0) {
    const [first] = results;
    const reason =
      firstFault ?? (first && 'left_out' in first ? `${first.item}: ${first.left_out}` : 'There are none.');
    throw new InputError(`No item could be tested. ${reason}`);
  }
  const withToday = tried.filter(({ today }) => today);
  const isPartly = withToday.length > 0 && withToday.length < tried.length;
  return {
    period,
    periods_planned: periods - replayed,
    periods_replayed: replayed,
    plan: scoreOf(tried.map(({ plan }) => plan)),
    spreadsheet: scoreOf(tried.map(({ spreadsheet }) => spreadsheet)),
    ...(withToday.length > 0 && { today: scoreOf(withToday.map(({ today }) => today!)) }),
    ...(isPartly && { plan_beside_today: scoreOf(withToday.map(({ plan }) => plan)) }),
    items: results,
  };
}

/** What to say beside the fill rate that the plan delivered, where that is too kind. */
export function caveatsOn({ items, period }: Backtest): string[] {
  const isFlattered = items.some((item) => 'plan' in item && item.plan.notes.includes(flatteryNote(period)));
  return isFlattered
    ? [`A lead time under one ${period} flatters these figures; a finer history would be fairer.`]
    : [];
}
