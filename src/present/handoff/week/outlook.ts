// What follows from the buyer's quantities: the orders of the coming months, and the items that run short or pile up.
import { monthOf, SERIAL_OF_DAY_ZERO, startOfMonth } from '../../../demand/calendar';
import { failed } from '../../../model/errors';
import type { Job } from '../../../model/job';
import type { Clock } from '../../../planning/orders/clock';
import { EXCESS_YEARS } from '../../../planning/orders/line';
import type { OrderPlan } from '../../../planning/orders/plan';
import { Policy } from '../../../planning/orders/policy';
import { MOMENT, onOrder, type Receipt, runOutTime, type Supply } from '../../../planning/orders/supply';
import { supplierTotals, type Week, type WeekLine } from '../../week/week';
import { monthInWords } from './parts';

const MONTHS = 6;

export interface Month {
  readonly label: string;
  /** Of the orders that are placed in it. */
  units: number;
  value: number;
  emissions: number;
}

interface ItemAmount {
  readonly line: WeekLine;
  readonly supplier: string;
  readonly units: number;
  /** At the list price. */
  readonly value: number;
}

/** `units` go short before the next delivery. Times are in periods from today. */
export interface Shortage extends ItemAmount {
  readonly runsOut: number;
  /** Absent where nothing is on order. */
  readonly relief?: number;
}

export interface WeekOutlook {
  readonly months: readonly Month[];
  /** Both lists have the largest first. An excess is what stock and orders hold above the maximum. */
  readonly shortages: readonly Shortage[];
  readonly excesses: readonly ItemAmount[];
}

/** The months from today, each with the time at which it ends. */
function monthsOf(clock: Clock): { label: string; end: number }[] {
  const { today } = clock;
  return Array.from({ length: MONTHS }, (_, ahead) => {
    if (today === undefined) return { label: `Month ${ahead + 1}`, end: ((ahead + 1) * 365) / 12 / clock.daysUntil(1) };
    const start = startOfMonth(monthOf(today) + ahead);
    const name = monthInWords(start + SERIAL_OF_DAY_ZERO);
    return {
      label: start < today ? `Rest of ${name.slice(0, 3)}` : name,
      end: clock.timeOf(startOfMonth(monthOf(today) + ahead + 1)),
    };
  });
}

/** The open orders, and today's. */
function supplyWith({ terms, supply }: Policy, { quantity }: WeekLine): Supply {
  const todays = quantity > 0 ? [{ time: terms.lead, units: quantity }] : [];
  return { ...supply, receipts: [...supply.receipts, ...todays].sort((a, b) => a.time - b.time) };
}

/** The orders after today's. An overtyped line is planned again, and what it lacks today is ordered at the next review. */
function laterOrders(policy: Policy, line: WeekLine, until: number): Receipt[] {
  const { terms, demand } = policy;
  const isTyped = line.quantity !== line.suggested;
  const decisions = [...(isTyped ? new Policy(terms, demand, supplyWith(policy, line)) : policy).decisions(until)];
  const orders = new Map<number, number>();
  for (const { time, quantity } of decisions.slice(isTyped ? 0 : 1))
    if (quantity > 0) orders.set(time || terms.review, quantity + (orders.get(time || terms.review) ?? 0));
  return [...orders].map(([time, units]) => ({ time, units }));
}

function shortageOf(
  policy: Policy,
  line: WeekLine,
  nextOrder: number | undefined,
): Omit<Shortage, 'line' | 'supplier' | 'value'> | undefined {
  const { terms, demand, isUnstocked } = policy;
  const { quantity, suggested, status, doubts } = line;
  const waits = doubts.some(({ code }) => code === 'runs-out-while-waiting');
  const isFlagged = status === 'short now' || status === 'short before delivery' || waits;
  if (!isFlagged && (quantity >= suggested || isUnstocked)) return undefined;
  const supply = supplyWith(policy, line);
  const horizon = terms.lead + (nextOrder ?? terms.review);
  const runsOut = status === 'short now' ? 0 : runOutTime(supply, demand.outlook, horizon);
  if (runsOut > horizon - MOMENT) return undefined;
  const relief = supply.receipts.find(({ time }) => time > runsOut + MOMENT || (runsOut === 0 && time === 0))?.time;
  const until = Math.min(relief ?? horizon, horizon);
  const received = onOrder({ ...supply, receipts: supply.receipts.filter(({ time }) => time < until - MOMENT) });
  const sold = isUnstocked ? 0 : demand.outlook.until(until);
  return { runsOut, relief, units: Math.max(0, sold - supply.onHand - received) };
}

function excessOf({ terms, demand, supply }: Policy, { status, quantity, suggested, orderUpTo }: WeekLine): number {
  const spare = supply.onHand + onOrder(supply) + quantity - orderUpTo!;
  const isOverbought = quantity > suggested && spare > demand.outlook.until(EXCESS_YEARS * terms.perYear);
  if (status !== 'excess' && status !== 'not selling' && !isOverbought) return 0;
  // Stock that will spoil is in excess even under the maximum.
  const spoils = terms.shelfLife < 2 * terms.perYear ? supply.onHand - demand.outlook.until(terms.shelfLife) : 0;
  return Math.max(0, spare, spoils);
}

const largestFirst = (a: ItemAmount, b: ItemAmount): number => b.value - a.value || b.units - a.units;

export function* outlookOf(week: Week, plan: OrderPlan): Job<WeekOutlook> {
  const spans = monthsOf(plan.clock);
  const months = spans.map(({ label }): Month => ({ label, units: 0, value: 0, emissions: 0 }));
  const shortages: Shortage[] = [];
  const excesses: ItemAmount[] = [];
  for (const supplier of week.suppliers) {
    // Lines that are ordered at one time share their vehicles.
    const orders = new Map<number, WeekLine[]>([[0, [...supplier.lines]]]);
    for (const line of supplier.lines) {
      const { policy } = yield* plan.row(line.index);
      if (failed(policy) || line.status === 'no plan') continue;
      const later = laterOrders(policy, line, spans[MONTHS - 1]!.end);
      for (const { time, units } of later)
        (orders.get(time) ?? orders.set(time, []).get(time)!).push({ ...line, quantity: units });
      const named = (units: number): ItemAmount => ({
        line,
        supplier: supplier.name,
        units,
        value: units * line.tiers[0]!.price,
      });
      const [shortage, excess] = [shortageOf(policy, line, later[0]?.time), excessOf(policy, line)];
      if (shortage) shortages.push({ ...shortage, ...named(shortage.units) });
      if (excess > 0) excesses.push(named(excess));
      yield;
    }
    for (const [time, lines] of orders) {
      const month = months[spans.findIndex(({ end }) => time < end - MOMENT)];
      if (!month) continue;
      const { value, emissions } = supplierTotals({ ...supplier, lines });
      month.units += lines.reduce((units, { quantity }) => units + quantity, 0);
      month.value += value;
      month.emissions += emissions;
    }
  }
  return { months, shortages: shortages.sort(largestFirst), excesses: excesses.sort(largestFirst) };
}
