// The service that the plans would have delivered on a history of sales.
import { backtestJob, caveatsOn } from './backtest';
import { finish } from '../model/job';
import type { TodayPolicy } from './today';
import { replay } from '../demand/replay';
import { counted } from '../demand/series';
import { deliveriesOf } from '../model/choices/deliveries';
import { attempt, failed } from '../model/errors';
import { type DraftInputs, INPUT } from '../model/inputs';
import type { AnyPlan } from '../model/outputs';
import { cellOf } from '../import/cell';
import { listedItems } from './backtest-items';
import type { FittedHistory } from './fits';
import type { ItemTable } from './item-table';
import type { ListKind } from '../present/handoff/lists/request';

export interface Delivered {
  /** The units sold in the periods replayed. */
  readonly sold: number;
  readonly fillRate: number;
  readonly todayFillRate?: number;
}

export interface Deliveries {
  /** How it was measured, in a sentence. */
  readonly method: string;
  /** For the item at this place among the table's items. Undefined where it cannot be measured. */
  readonly of: (index: number, inputs: DraftInputs, plan: AnyPlan) => Delivered | undefined;
}

/** Today's, for each of the table's items. */
type Policies = readonly (TodayPolicy | undefined)[];

function backtested(
  table: ItemTable,
  { history, halfLife }: FittedHistory,
  policies: Policies,
): Deliveries | undefined {
  const { period } = history;
  const items = [...listedItems(table, history)].map((item, index) => ({ ...item, today: policies[index] }));
  const test = attempt(() => finish(backtestJob(items, period, { halfLife })));
  if (failed(test)) return undefined;
  return {
    method: [
      `each item was planned again on the first ${counted(test.periods_planned, period)} of sales alone, and replayed on the last ${test.periods_replayed}.`,
      ...caveatsOn(test),
    ].join(' '),
    of: (index) => {
      const trials = test.items[index]!;
      if ('left_out' in trials) return undefined;
      return { sold: trials.plan.demand, fillRate: trials.plan.fill_rate, todayFillRate: trials.today?.fill_rate };
    },
  };
}

function replayed(
  { range, survey, nameColumn }: ItemTable,
  { history }: FittedHistory,
  policies: Policies,
  isFitted: boolean,
): Deliveries {
  const { period, labels } = history;
  const measure = (index: number, inputs: DraftInputs, plan: AnyPlan): Delivered => {
    const today = policies[index];
    const name = nameColumn === undefined ? undefined : cellOf(range[survey.itemRows[index]!]![nameColumn]);
    const { series, known = series } = history.salesOf(history.itemNamed(name));
    const { review_period, fixed_delay = 0 } = inputs;
    const fillRate = ({ order_quantity, reorder_point }: TodayPolicy, lead_time: number): number =>
      replay(known, period, { order_quantity, reorder_point, lead_time, review_period }).fill_rate;
    // In B and L, each unit of an order adds to the time that it takes.
    const perUnit =
      (plan.lead_time - deliveriesOf(inputs).find(({ option }) => option === plan.delivery_option)!.delay) /
      plan.order_quantity;
    return {
      sold: known.reduce<number>((sum, units) => sum + (units ?? 0), 0),
      fillRate: fillRate(plan, plan.lead_time),
      todayFillRate: today && fillRate(today, fixed_delay + perUnit * today.order_quantity),
    };
  };
  const flattery = isFitted ? ' The plan was fitted to the same sales, which flatters it.' : '';
  return {
    method: `each recommended policy was replayed on all ${counted(labels.length, period)} of sales.${flattery}`,
    of: (...given) => {
      const delivered = attempt(() => measure(...given));
      return failed(delivered) ? undefined : delivered;
    },
  };
}

/** A backtest is the fair test, but it plans each bought item by itself, on the history's own demand. */
export function deliveredOn(
  table: ItemTable,
  history: FittedHistory,
  { kind }: ListKind,
  policies: Policies,
): Deliveries {
  const isFitted = !table.survey.columns.some(({ input }) => input === INPUT.demand);
  const isTestable = isFitted && kind === 'items' && table.model === 'R';
  return (
    (isTestable ? backtested(table, history, policies) : undefined) ?? replayed(table, history, policies, isFitted)
  );
}
