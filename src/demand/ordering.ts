// When a policy orders. Stock plus orders starts at r + Q, so the nth lot falls due once n·Q units have been
// demanded, whatever r is. Times are in periods.
import { invalid } from '../model/errors';
import { outOfScale } from '../model/notes';

const ROUNDING = 1e-11;
const MAX_REVIEWS = 500_000;

/** A figure that only rounding keeps from being whole, such as 0.3 ÷ 0.1, is whole. */
export function snapped(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) <= ROUNDING * Math.abs(whole) ? whole : value;
}

/** Demand that flows evenly through each period. There is none before time 0. */
export class Flow {
  readonly periods: number;
  readonly total: number;
  private readonly sums: number[] = [0];

  constructor(private readonly sales: readonly number[]) {
    sales.forEach((units, period) => this.sums.push(this.sums[period]! + units));
    this.periods = sales.length;
    this.total = this.sums[this.periods]!;
  }

  rateIn(period: number): number {
    return period < 0 ? 0 : (this.sales[period] ?? 0);
  }

  /** All demand up to a time. */
  until(time: number): number {
    if (time <= 0) return 0;
    const period = Math.min(Math.floor(time), this.periods);
    return this.sums[period]! + this.rateIn(period) * (time - period);
  }
}

export interface Order {
  readonly time: number;
  /** Lots ordered so far, with this order's. */
  readonly lots: number;
}

export class Ordering {
  /** `review` is 0 where the stock is watched all the time. A `quantity` of 0 never orders. */
  constructor(
    readonly flow: Flow,
    readonly quantity: number,
    readonly review: number,
  ) {
    if (!Number.isFinite(flow.total + this.lotsDemanded(flow.periods))) throw outOfScale();
  }

  /** Demand up to a time, in lots and parts of a lot. */
  lotsDemanded(time: number): number {
    return this.quantity === 0 ? 0 : snapped(this.flow.until(time) / this.quantity);
  }

  /** Lots ordered before a time, and not at it. */
  lotsBefore(moment: number): number {
    const time = snapped(moment);
    if (time <= 0) return 0;
    if (this.review > 0)
      return Math.floor(this.lotsDemanded((Math.ceil(snapped(time / this.review)) - 1) * this.review));
    const lots = this.lotsDemanded(time);
    const stillSelling = this.flow.rateIn(Math.ceil(time) - 1) > 0;
    return stillSelling ? Math.max(0, Math.ceil(lots) - 1) : Math.floor(lots);
  }

  /** The orders of a reviewed policy. Reviews at which nothing is due are jumped over. */
  reviewedOrders(): Order[] {
    const { flow, quantity, review } = this;
    const orders: Order[] = [];
    let [lots, period, reviews] = [0, 0, 0];
    for (let visits = 0; visits < MAX_REVIEWS + flow.periods; visits++) {
      while (period < flow.periods && Math.floor(this.lotsDemanded(period + 1)) <= lots) period++;
      if (period === flow.periods) return orders;
      const due = period + Math.min(1, ((lots + 1) * quantity - flow.until(period)) / flow.rateIn(period));
      reviews = Math.max(reviews + 1, Math.ceil(snapped(due / review)));
      const time = snapped(reviews * review);
      if (time >= flow.periods) return orders;
      const reached = Math.floor(this.lotsDemanded(time));
      if (reached > lots) orders.push({ time, lots: (lots = reached) });
    }
    throw invalid('review-too-short').about('review_period');
  }
}
