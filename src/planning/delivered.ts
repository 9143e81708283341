// The service that the plans would have delivered on a history of sales.
import { replay } from '../demand/replay';
import { Dataset } from '../import/dataset';
import type { TodayPolicy } from '../import/items/policy';
import { deliveriesOf } from '../model/choices/deliveries';
import { attempt, failed } from '../model/errors';
import { type DraftInputs, INPUT } from '../model/inputs';
import { type Issue, note } from '../model/issues';
import { finish } from '../model/job';
import type { AnyPlan } from '../model/outputs';
import { steadyBacktestJob, itemsToTest } from './backtest';
import type { ListOptions, ListPlan } from './list';

export interface Delivered {
  /** The units sold in the periods replayed. */
  readonly sold: number;
  readonly fillRate: number;
  readonly todayFillRate?: number;
}

export interface Deliveries {
  /** How it was measured. */
  readonly method: readonly Issue[];
  /** For the item at this place in the list. Undefined where it cannot be measured. */
  readonly of: (index: number, inputs: DraftInputs, plan: AnyPlan) => Delivered | undefined;
}

function backtested(dataset: Dataset, { halfLife }: ListOptions): Deliveries | undefined {
  const { period } = dataset.history!;
  const run = attempt(() => finish(steadyBacktestJob(itemsToTest(dataset), period, { halfLife })));
  if (failed(run)) return undefined;
  const { result, caveats } = run;
  return {
    method: [note('measured-by-backtest', result.periods_planned, result.periods_replayed, period), ...caveats],
    of: (index) => {
      const trials = result.items[index]!;
      if ('left_out' in trials) return undefined;
      return { sold: trials.plan.demand, fillRate: trials.plan.fill_rate, todayFillRate: trials.today?.fill_rate };
    },
  };
}

function replayed(dataset: Dataset, isFitted: boolean): Deliveries {
  const { period, labels } = dataset.history!;
  const measure = (index: number, inputs: DraftInputs, plan: AnyPlan): Delivered => {
    const today = dataset.today(index);
    const { known } = dataset.sales(index);
    const { review_period, fixed_delay = 0 } = inputs;
    const fillRate = ({ order_quantity, reorder_point }: TodayPolicy, lead_time: number): number =>
      replay(known, period, { order_quantity, reorder_point, lead_time, review_period }).fill_rate;
    // In B and L, each unit of an order adds to the time that it takes.
    const perUnit =
      (plan.lead_time - deliveriesOf(inputs).find(({ option }) => option === plan.delivery_option)!.delay) /
      plan.order_quantity;
    return {
      sold: known.reduce((sum, units) => sum + units, 0),
      fillRate: fillRate(plan, plan.lead_time),
      todayFillRate:
        today && !failed(today) ? fillRate(today, fixed_delay + perUnit * today.order_quantity) : undefined,
    };
  };
  return {
    method: [note('measured-by-replay', labels.length, period, isFitted)],
    of: (...given) => {
      const delivered = attempt(() => measure(...given));
      return failed(delivered) ? undefined : delivered;
    },
  };
}

/** A backtest is the fair test, but it plans each bought item by itself, on the history's own demand. */
export function deliveredBy({ dataset, kind }: ListPlan, options: ListOptions): Deliveries | undefined {
  if (!dataset.history) return undefined;
  const isFitted = !dataset.table.columns.some(({ input }) => input === INPUT.demand);
  const isTestable = isFitted && kind.kind === 'items' && dataset.model === 'R';
  return (isTestable ? backtested(dataset, options) : undefined) ?? replayed(dataset, isFitted);
}
