import type { ItemSales } from './sales';

const WEEKLY_DECAY = 1 - 1 / 52;
/** A week counts for no more sales than this, so that neither its size nor the item's unit matters. */
const MOST_SALES = 70;
/** The sales on each weekday that the list's profile is worth to an item, and that an even week is worth to the list. */
const LIST_WORTH = 100;
const EVEN_WORTH = 3;

/** How daily sales spread over the week. Days are counted from the history's start. */
export class Weekdays {
  private readonly sold = [0, 0, 0, 0, 0, 0, 0];
  private total = 0;

  /** `list` is the profile that this one is drawn toward. */
  constructor(private readonly list?: Weekdays) {}

  age(): void {
    for (let day = 0; day < 7; day++) this.sold[day]! *= WEEKLY_DECAY;
    this.total *= WEEKLY_DECAY;
  }

  /** Takes in the seven days before `now`. Whole weeks count no weekday more often than another. */
  learn(sales: ItemSales, now: number): void {
    const week = sales.total(now - 7, now);
    const weight = Math.min(1, MOST_SALES / week);
    for (let day = now - 7; day < now; day++) this.sold[day % 7]! += weight * sales.total(day, day + 1);
    this.total += weight * week;
  }

  index(day: number): number {
    const worth = this.list ? LIST_WORTH : EVEN_WORTH;
    return (this.sold[day % 7]! + worth * (this.list?.index(day) ?? 1)) / (this.total / 7 + worth);
  }
}
