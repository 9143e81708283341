/**
 * A figure for each item and period. It is stored period by period, the order in which a list is gone through, which
 * makes a long list twice as fast.
 */
export class Track {
  private readonly values: Float64Array;

  constructor(
    private readonly items: number,
    periods: number,
  ) {
    this.values = new Float64Array(items * (periods + 1));
  }

  get(item: number, time: number): number {
    return this.values[time * this.items + item]!;
  }

  set(item: number, time: number, value: number): void {
    this.values[time * this.items + item] = value;
  }
}
