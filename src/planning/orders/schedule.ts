// An item's orders and stock in the coming periods, if demand follows the forecast.
import type { SupplierTotals, Totals } from '../suppliers/totals';
import type { Clock } from './clock';
import type { Policy } from './policy';
import { MOMENT } from './supply';

/** The totals are those of the period's orders from its supplier, where the list says anything of suppliers. */
export interface ScheduleStep extends Partial<Totals> {
  /** Its first day, or its number where there are no dates. Periods are counted from today. */
  readonly period: string;
  readonly forecast: number;
  /** Open orders and planned ones. */
  readonly due_in: number;
  /** Placed at the period's start. */
  readonly order: number;
  /** Below 0 where customers are owed. */
  readonly stock_at_end: number;
  /** Placed at reviews inside the period. */
  readonly later_orders: number;
}

export const SCHEDULE_FIELDS = [
  'period',
  'forecast',
  'due_in',
  'order',
  'stock_at_end',
  'later_orders',
] as const satisfies readonly (keyof ScheduleStep)[];

/** Sums of fractions leave specks. */
const tidy = (units: number): number => Math.round(units * 1e9) / 1e9 + 0;

export function scheduleOf(policy: Policy, clock: Clock, periods: number, totals?: SupplierTotals): ScheduleStep[] {
  const { terms, demand, supply } = policy;
  const [dueIn, orders, later] = [0, 0, 0].map(() => new Float64Array(periods)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  const add = (totals: Float64Array, time: number, units: number): void => {
    if (time + MOMENT < periods) totals[Math.floor(time + MOMENT)]! += units;
  };
  for (const { time, units } of supply.receipts) add(dueIn, time, units);
  for (const { time, quantity } of policy.decisions(periods)) {
    add(Math.abs(time - Math.round(time)) < MOMENT ? orders : later, time, quantity);
    add(dueIn, time + terms.lead, quantity);
  }
  let stock = supply.onHand;
  return Array.from(dueIn, (due, period) => {
    const wanted = demand.outlook.between(period, period + 1);
    // A discontinued item sells what is left, and no more.
    const forecast = policy.isUnstocked ? Math.min(wanted, Math.max(0, stock + due)) : wanted;
    stock += due - forecast;
    return {
      period: clock.label(period),
      forecast: tidy(forecast),
      due_in: tidy(due),
      order: orders[period]!,
      stock_at_end: tidy(stock),
      later_orders: tidy(later[period]!),
      ...totals?.byPeriod(periods)[period],
    };
  });
}
