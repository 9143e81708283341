// One item's stock through past sales, under a rule that orders at every review.
import { MOMENT, type Receipt } from '../orders/supply';
import type { Terms } from '../orders/terms';

/** What to order at a moment, so far into the period, given the stock plus all that is on order. */
export type Rule = (position: number, offset: number) => number;

/** Sales flow evenly through each period, and short customers wait. The first order is the opening stock. */
export class Shelf {
  sold = 0;
  short = 0;
  /** Units on hand, summed over time. */
  held = 0;
  orders = 0;
  deliveries = 0;
  /** The deliveries that found customers waiting. */
  late = 0;
  /** The periods that have been scored. */
  scored = 0;
  private time = 0;
  private reviews = 0;
  private stock = 0;
  private position = 0;
  private readonly coming: Receipt[] = [];

  /** The time until `warmUp` is not scored, as the opening stock serves it. */
  constructor(
    private readonly terms: Terms,
    private readonly warmUp: number,
  ) {}

  /** Goes through the next period, in which so many units were sold. */
  pass(units: number, rule: Rule): void {
    const { coming, terms, warmUp } = this;
    const start = this.time;
    while (this.time < start + 1 - MOMENT) {
      const isScored = this.time >= warmUp - MOMENT;
      if (this.reviews * terms.review <= this.time + MOMENT)
        this.review(rule(this.position, this.time - start), isScored);
      while (coming.length > 0 && coming[0]!.time <= this.time + MOMENT) this.receive(coming.shift()!.units, isScored);
      const next = Math.min(
        start + 1,
        this.reviews * terms.review,
        coming[0]?.time ?? Infinity,
        isScored ? Infinity : warmUp,
      );
      this.sell(units, next - this.time, isScored);
      this.time = next;
    }
    this.time = start + 1;
  }

  private review(quantity: number, isScored: boolean): void {
    const isOpening = this.reviews++ === 0;
    if (quantity === 0) return;
    this.position += quantity;
    if (isOpening) this.stock += quantity;
    else this.coming.push({ time: this.time + this.terms.lead, units: quantity });
    if (isScored) this.orders++;
  }

  private receive(units: number, isScored: boolean): void {
    if (isScored) this.deliveries++;
    if (isScored && this.stock < -1e-9) this.late++;
    this.stock += units;
  }

  private sell(rate: number, duration: number, isScored: boolean): void {
    const [wanted, onHand] = [rate * duration, Math.max(0, this.stock)];
    this.stock -= wanted;
    this.position -= wanted;
    if (!isScored) return;
    this.scored += duration;
    this.sold += wanted;
    this.short += Math.max(0, wanted - onHand);
    this.held += onHand >= wanted ? (onHand - wanted / 2) * duration : (onHand * onHand) / (2 * rate);
  }
}
