// One item's line in today's orders.
import { freightDoubts } from '../../model/checks/freight';
import { attempt, failed, type PlanningError } from '../../model/errors';
import { doubt, type Issue, note, notesOf, textOf } from '../../model/issues';
import { outOfScale } from '../../model/notes';
import { doubtsAmong } from '../plan-doubts';
import type { Totals } from '../suppliers/totals';
import type { Clock } from './clock';
import type { OrderRow } from './plan';
import type { Decision, Policy } from './policy';
import { MOMENT, onOrder, runOutTime } from './supply';

export type OrderStatus = 'short now' | 'short before delivery' | 'order' | 'fine' | 'excess' | 'not selling';

/** The totals are those of today's order from its supplier, where the list says anything of suppliers. */
export interface OrderLine extends Partial<Totals> {
  readonly order_now: number;
  readonly order_value: number;
  /** An order is due when stock and open orders are below this. */
  readonly reorder_point: number;
  readonly order_up_to: number;
  /** The first order after today's. Dates are Excel's serial numbers, and "" where there is none within a year. */
  readonly next_order_date: number | '';
  /** Both count open orders, but not today's. */
  readonly runs_out_on: number | '';
  readonly days_of_cover: number | '';
  readonly status: OrderStatus;
  readonly reason: string;
  readonly safety_stock: number;
  /** Of today's order, in tonnes. */
  readonly emissions: number;
  readonly doubts: string;
  readonly notes: string;
}

export const ORDER_FIELDS = [
  'order_now',
  'order_value',
  'reorder_point',
  'order_up_to',
  'next_order_date',
  'runs_out_on',
  'days_of_cover',
  'status',
  'reason',
  'safety_stock',
  'emissions',
  'doubts',
  'notes',
] as const satisfies readonly (keyof OrderLine)[];
export type OrderField = keyof OrderLine;

/** Stock is in excess where it would still be above the maximum after this share of a year. */
export const EXCESS_YEARS = 0.5;

function statusOf(policy: Policy, { quantity, levels }: Decision, runsOut: number): OrderStatus {
  const { terms, demand, supply } = policy;
  if (supply.onHand < 0) return 'short now';
  if (policy.isUnstocked) return 'not selling';
  if (levels.reorderPoint > 0 && supply.onHand === 0 && demand.outlook.until(MOMENT) > 0) return 'short now';
  if (levels.reorderPoint > 0 && runsOut < terms.lead - MOMENT) return 'short before delivery';
  if (quantity > 0) return 'order';
  const { outlook } = demand;
  const spare = supply.onHand + onOrder(supply) - levels.orderUpTo - levels.leastOrder;
  const spoils = terms.shelfLife < 2 * terms.perYear && supply.onHand > outlook.until(terms.shelfLife) + terms.pack;
  return spoils || (spare > 0 && spare > outlook.until(EXCESS_YEARS * terms.perYear)) ? 'excess' : 'fine';
}

function reasonFor(policy: Policy, decision: Decision, clock: Clock): Issue {
  const { terms, supply } = policy;
  const { quantity, levels, counted, shortfall, adjustment } = decision;
  const outcome = { quantity, adjustment, pack: terms.pack };
  if (policy.isUnstocked) return note('unstocked-reason', Boolean(terms.inputs.discontinued), shortfall, outcome);
  const need = { days: clock.daysUntil(terms.exposure), cover: levels.cover, safety: levels.safety };
  const stock = { onHand: supply.onHand, counted, late: onOrder(supply) - counted };
  return note('order-reason', need, stock, shortfall, outcome);
}

function decisionDoubts(
  { terms, demand, isUnstocked }: Policy,
  { quantity, shortfall, adjustment }: Decision,
): Issue[] {
  if (isUnstocked) return [];
  if (quantity < shortfall - MOMENT && (adjustment === 'maximum' || adjustment === 'shelf life'))
    return [doubt('order-cut-short', adjustment)];
  const { lead, shelfLife, minimum } = terms;
  if (shelfLife === Infinity || quantity !== minimum) return [];
  const fresh = demand.outlook.between(lead, lead + Math.min(shelfLife, 10 * terms.perYear));
  return quantity > fresh + MOMENT ? [doubt('smallest-order-spoils', minimum, fresh)] : [];
}

/** Today's decision, and the time of the next that orders something within a year. */
function firstTwo(policy: Policy, withNext: boolean): [Decision, number | undefined] {
  const [today, next] = policy.decisions(withNext ? policy.terms.perYear : 0);
  return [today!, next?.time];
}

function issuesOf(policy: Policy, today: Decision, known: readonly Issue[]): Issue[] {
  return [...decisionDoubts(policy, today), ...freightDoubts(policy.terms.inputs), ...known];
}

/** The records behind a line's `doubts`. */
export function lineDoubts(policy: Policy, known: readonly Issue[]): Issue[] {
  return doubtsAmong(issuesOf(policy, firstTwo(policy, false)[0], known));
}

function lineOf(policy: Policy, clock: Clock, known: readonly Issue[], withNext: boolean): OrderLine {
  const { terms, demand, supply } = policy;
  const [today, next] = firstTwo(policy, withNext);
  const { quantity, levels } = today;
  if (!Number.isFinite(quantity + levels.orderUpTo + terms.value(quantity))) throw outOfScale();
  const runsOut = runOutTime(supply, demand.outlook, terms.perYear);
  const issues = issuesOf(policy, today, known);
  return {
    order_now: quantity,
    order_value: terms.value(quantity),
    reorder_point: levels.reorderPoint,
    order_up_to: levels.orderUpTo,
    next_order_date: next === undefined ? '' : clock.serialAt(next),
    runs_out_on: runsOut < Infinity ? clock.serialAt(runsOut) : '',
    days_of_cover: runsOut < Infinity ? clock.daysUntil(runsOut) : '',
    status: statusOf(policy, today, runsOut),
    reason: textOf([reasonFor(policy, today, clock)]),
    safety_stock: levels.safety,
    emissions: policy.emissionsOf(today),
    doubts: textOf(doubtsAmong(issues)),
    notes: notesOf(issues),
  };
}

/** The next order's date takes the most work, and is found only where it is among the `fields`. */
export function orderLine(
  { policy, issues, totals }: OrderRow,
  clock: Clock,
  fields: readonly OrderField[] = ORDER_FIELDS,
): OrderLine | PlanningError {
  if (failed(policy)) return policy;
  return attempt(() =>
    Object.assign(lineOf(policy, clock, issues, fields.includes('next_order_date')), totals?.today()),
  );
}
