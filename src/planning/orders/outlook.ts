import type { Spread } from '../../demand/forecast/errors';
import type { Distribution } from '../../model/inputs';

/** What an item is expected to sell. Time is in periods from today, and sales flow evenly through each period. */
export class Outlook {
  private readonly totals = [0];
  private readonly passed: number;

  /** `unitsIn` gives the sales of a whole period. Today lies `offset` periods after the start of period 0. */
  constructor(
    private readonly unitsIn: (period: number) => number,
    private readonly offset: number = 0,
  ) {
    this.passed = this.sinceStart(offset);
  }

  until(time: number): number {
    return this.sinceStart(time + this.offset) - this.passed;
  }

  between(from: number, to: number): number {
    return Math.max(0, this.until(to) - this.until(from));
  }

  /** The end of the period that a time falls in. */
  periodEnd(time: number): number {
    return Math.floor(time + this.offset + 1e-9) + 1 - this.offset;
  }

  /** When sales from `from` on pass so many units; Infinity if they do not by `limit`. */
  timeToSell(units: number, from: number, limit: number): number {
    for (let time = from, left = units; time < limit;) {
      const end = Math.min(limit, this.periodEnd(time));
      const sold = this.between(time, end);
      if (sold > left + 1e-9) return time + ((end - time) * Math.max(0, left)) / sold;
      left -= sold;
      time = end;
    }
    return Infinity;
  }

  private sinceStart(time: number): number {
    const { totals } = this;
    const whole = Math.floor(time);
    const needed = time > whole ? whole + 1 : whole;
    while (totals.length <= needed) totals.push(totals[totals.length - 1]! + this.unitsIn(totals.length - 1));
    return totals[whole]! + (time - whole) * (totals[needed]! - totals[whole]!);
  }
}

/** All that ordering needs to know of an item's demand, wherever it comes from. */
export interface ItemDemand {
  readonly outlook: Outlook;
  /** Around a forecast of `mean` units over lead time plus review. */
  readonly spread: (mean: number) => Spread;
  readonly distribution: Distribution;
  /** The periods from today whose demand is planned together, where it is certain. */
  readonly horizon: number;
  /** Whether it has stopped selling, or never sold. */
  readonly idle: boolean;
}
