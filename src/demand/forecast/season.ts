// A season is an index for each period: its sales over the baseline. It is believed as far as it has repeated.
import type { Job } from '../../model/job';
import { clamp } from '../../model/numbers';
import type { ItemSales } from './sales';
import type { Scale } from './scale';

/** The weight of a year's season against that of the year after it. */
const YEAR_WEIGHT = 0.75;
const MOST_YEARS = 8;
/** How much of what a list's items had in common is taken to come again, before any second year has shown it. */
const LIST_PRIOR = 0.85;
/** The years of evidence that a prior belief is worth. */
const LIST_PRIOR_YEARS = 0.5;
const OWN_PRIOR_YEARS = 1;
/** The part of an item's own season that is always offered to the blend, which can still decline it. */
const OWN_FLOOR = 0.2;
/** Added to an item's unevenness, so that no very steady item outweighs the rest of the list. */
const LEAST_UNEVENNESS = 0.3;
/** Sales are divided by an index, which must therefore stay above 0. */
const LOWEST_INDEX = 0.01;

/** How well departures from the baseline repeat a year later: their correlation. */
export class Repetition {
  private products = 0;
  private squares = 0;
  count = 0;

  add(departure: number, yearBefore: number): void {
    this.products += departure * yearBefore;
    this.squares += (departure * departure + yearBefore * yearBefore) / 2;
    this.count++;
  }

  get correlation(): number {
    return this.squares > 1e-12 ? this.products / this.squares : 0;
  }

  /** The correlation, drawn toward a prior that is worth so many periods. A high one is surer, and is drawn less. */
  belief(prior: number, worth: number): number {
    const seen = Math.max(0, this.correlation);
    const weight = worth * (1 - (seen * seen * this.count) / (this.count + worth));
    return clamp((this.correlation * this.count + prior * weight) / (this.count + weight), 0, 1);
  }
}

/** The share of an average over some years that will come again: the Spearman-Brown formula. */
function reliability(correlation: number, years: number): number {
  return (years * correlation) / (1 + (years - 1) * correlation);
}

/** How far the list's sales lay from their baseline in one period, as a share of it. */
interface Departure {
  readonly size: number;
  /** The square that its size would have by chance, if the items had nothing in common. */
  readonly chance: number;
  readonly asOf: number;
}

/** The season that a list's items share, as it is known at `now`. One year of sales can show it. */
export class ListSeason {
  private now = 0;
  private readonly departures: (Departure | undefined)[] = [];
  private readonly repetition = new Repetition();
  private indices: number[] = [];
  private averages: number[] = [];
  private firstYearTrend = 0;
  private squares = 0;
  private chances = 0;
  private count = 0;

  constructor(
    private readonly list: readonly ItemSales[],
    readonly scale: Scale,
  ) {}

  /** Takes in one more period. */
  *advance(): Job<void> {
    const { window, year } = this.scale;
    const latest = this.now++;
    [this.indices, this.averages] = [[], []];
    if (this.now < window || window === 1) return;
    if (this.now === window) yield* this.findFirstYearTrend();
    for (let time = this.now === window ? 0 : latest; time <= latest; time++) {
      const departure = this.departure(time);
      if (!departure) continue;
      this.squares += departure.size ** 2;
      this.chances += departure.chance;
      this.count++;
      const before = this.departure(time - Math.round(year));
      if (before) this.repetition.add(departure.size, before.size);
    }
  }

  index(time: number): number {
    return (this.indices[time - this.now + this.scale.window] ??= this.estimate(time));
  }

  /** The index, averaged as an item's own season is. */
  average(time: number): number {
    const { reach, window } = this.scale;
    const known = this.averages[time - this.now + window];
    if (known !== undefined) return known;
    let sum = 0;
    for (let step = -reach; step <= reach; step++) sum += this.index(time + step);
    return (this.averages[time - this.now + window] = sum / (2 * reach + 1));
  }

  /** One year cannot tell growth from a season, unless a straight line explains nearly all of it. */
  private *findFirstYearTrend(): Job<void> {
    const { window } = this.scale;
    let [xx, xy, yy] = [0, 0, 0];
    for (let time = 0; time < window; time++) {
      const [x, y] = [time - (window - 1) / 2, this.measured(time)?.size ?? 0];
      [xx, xy, yy] = [xx + x * x, xy + x * y, yy + y * y];
      yield;
    }
    const explained = yy > 0 ? (xy * xy) / (xx * yy) : 0;
    this.firstYearTrend = (xy / xx) * clamp(4 * explained - 2, 0, 1);
  }

  /** The first year's growth is taken out until the baselines see it, as the second year comes in. */
  private departure(time: number): Departure | undefined {
    const { window, perYear } = this.scale;
    const measured = this.measured(time);
    if (!measured || time >= window || this.firstYearTrend === 0) return measured;
    const growth = (this.firstYearTrend * (time - (window - 1) / 2)) / (1 + (12 * (measured.asOf - window)) / perYear);
    return { ...measured, size: measured.size - growth };
  }

  private measured(time: number): Departure | undefined {
    if (time < 0 || time >= this.now) return undefined;
    // Once a year lies evenly around a period, later sales change nothing.
    const { window } = this.scale;
    const asOf = Math.min(this.now, Math.max(time + window, 2 * window) - (window >> 2));
    if (this.departures[time]?.asOf !== asOf) this.departures[time] = this.measure(time, asOf);
    return this.departures[time];
  }

  /** Each item counts by its steadiness, not its size, so that the units of the items do not matter. */
  private measure(time: number, asOf: number): Departure | undefined {
    const { period } = this.scale;
    let weights = 0;
    let sum = 0;
    let squares = 0;
    for (const sales of this.list) {
      if (sales.start > time || !sales.hasYear(asOf)) continue;
      const baseline = sales.baseline(time, asOf);
      if (!(baseline > 0)) continue;
      // A whole week has no weekday in it.
      const sold =
        period === 'day' ? sales.around(clamp(time, sales.start + 3, asOf - 4), 3, asOf) : sales.total(time, time + 1);
      const weight = 1 / (LEAST_UNEVENNESS + sales.unevenness(time, asOf));
      const part = weight * (sold / baseline - 1);
      weights += weight;
      sum += part;
      squares += part * part;
    }
    if (weights === 0) return undefined;
    return { size: sum / weights, chance: squares / weights ** 2, asOf };
  }

  private estimate(time: number): number {
    if (this.squares === 0) return 1;
    const { year, perYear } = this.scale;
    let [weights, weightSquares, sum, chance, weight] = [0, 0, 0, 0, 1];
    const nearest = Math.max(1, Math.ceil((time - this.now + 0.5) / year));
    for (let back = nearest; back < nearest + MOST_YEARS; back++, weight *= YEAR_WEIGHT) {
      const departure = this.departure(time - Math.round(back * year));
      if (!departure) continue;
      weights += weight;
      weightSquares += weight * weight;
      sum += weight * departure.size;
      chance += weight * weight * departure.chance;
    }
    if (sum === 0) return 1;
    const [size, years] = [sum / weights, weights ** 2 / weightSquares];
    const prior = LIST_PRIOR * Math.max(0, 1 - this.chances / this.squares);
    const belief = this.repetition.belief(prior, LIST_PRIOR_YEARS * perYear);
    // A peak that stands far out of the noise, and that many items or years share, is believed in full.
    const noise = ((this.squares / this.count) * (1 - belief)) / years;
    const standsOut = Math.max(0, 1 - (2 * noise) / size ** 2) * Math.max(0, 1 - chance / sum ** 2);
    return Math.max(LOWEST_INDEX, 1 + size * Math.max(reliability(belief, years), standsOut));
  }
}

/** An item's own season, drawn toward the list's. */
export class OwnSeason {
  readonly repetition = new Repetition();

  constructor(
    private readonly sales: ItemSales,
    private readonly list: ListSeason,
  ) {}

  /** Compares the latest periods before `now` with the same a year earlier. */
  learn(now: number): void {
    const { sales } = this;
    const { reach, year } = this.list.scale;
    const time = now - 1 - reach;
    const before = time - Math.round(year);
    if (before < sales.start) return;
    const baseline = sales.baseline(time, now);
    const baselineBefore = sales.baseline(before, now);
    if (!(baseline > 0 && baselineBefore > 0)) return;
    const shared = this.list.average(time);
    this.repetition.add(
      sales.around(time, reach, now) / baseline - shared,
      sales.around(before, reach, now) / baselineBefore - shared,
    );
  }

  /** `usual` is how well the own seasons of the list's items repeat. */
  index(time: number, now: number, usual: number): number {
    const { sales, list } = this;
    const shared = list.index(time);
    const { reach, year, perYear } = list.scale;
    if (this.repetition.count === 0 || perYear === 1) return shared;
    let weights = 0;
    let weightSquares = 0;
    let sold = 0;
    let expected = 0;
    const nearest = Math.max(1, Math.ceil((time - now + 0.5) / year));
    for (let back = nearest, weight = 1; back < nearest + MOST_YEARS; back++, weight *= YEAR_WEIGHT) {
      const then = time - Math.round(back * year);
      if (then < sales.start) break;
      if (then >= now) continue;
      weights += weight;
      weightSquares += weight * weight;
      sold += weight * sales.around(then, reach, now);
      expected += weight * sales.baseline(then, now);
    }
    if (!(expected > 0)) return shared;
    const own = ((sold / expected) * shared) / list.average(time);
    const belief = OWN_FLOOR + (1 - OWN_FLOOR) * this.repetition.belief(usual, OWN_PRIOR_YEARS * perYear);
    return Math.max(LOWEST_INDEX, shared + reliability(belief, weights ** 2 / weightSquares) * (own - shared));
  }
}
