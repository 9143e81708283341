// How far demand may stray from a forecast, learned from the errors that the forecasts really made.
import { clamp } from '../../model/numbers';
import { gammaLevel } from '../reorder-level';
import type { Blend } from './blend';
import { decayOf, type Scale } from './scale';

/** How long errors count, in months. */
const MEMORY = 24;
/** A lull may end. So a low forecast varies as if it lay this far toward the item's usual one, or ten times itself. */
const LULL = 0.15;
const DEEPEST_LULL = 10;
/** The independent errors of an item's own that the line through the list is worth. */
const LIST_WORTH = 6;
/** The fill rate at which the list's past is replayed, and the factors on the variance that are tried. */
const TRIAL_FILL_RATE = 0.97;
const WIDENINGS = [1, 1.6, 2.56];
/** The replay reads its levels from a table with one widening between entries, and this many to either side of 1. */
const STEP = Math.log(WIDENINGS[1]!);
const TABLE_MIDDLE = 24;
/** The first forecasts of a history rest on too little to be replayed. */
const WARM_UP = 3;
/** The variance grows by this share over the number of errors that the whole list has to show. */
const IGNORANCE = 2;
/** A sale that nothing foretold, such as a first one, counts little in the replay: no widening would have met it. */
const SURPRISE_WEIGHT = 0.1;
/** A list with this many errors to show gets half of the widening that its past needed. */
const WIDENING_DOUBT = 30;
/** Stock beyond this many times the most that ever sold in as long a time is not held. */
const MOST_STOCK = 3;

const ceilingOf = (largest: number, mean: number): number => Math.max(MOST_STOCK * largest, 2 * mean);

/** Demand over some time, around its forecast. */
export interface Spread {
  readonly variance: number;
  /** The highest reorder point that the item's sales can justify. */
  readonly ceiling: number;
}

/** Discounted sums over one item's past errors. */
class Tally {
  count = 0;
  means = 0;
  sizes = 0;
  squares = 0;
  /** The most that sold over the horizon. */
  largest = 0;
  /** Logarithms of the average forecast, and of variance over size. */
  x = 0;
  y = -Infinity;
  /** The stock and orders in each replay. */
  readonly positions = WIDENINGS.map(() => 0);

  discount(share: number): void {
    this.count *= share;
    this.means *= share;
    this.sizes *= share;
    this.squares *= share;
  }

  /** Variance grows with the forecast to the power of 1.5: between counts (1) and shares of the level (2). */
  sizeOf(mean: number): number {
    const usual = this.count > 0 ? Math.min(this.means / this.count, DEEPEST_LULL * mean) : 0;
    const level = mean + LULL * Math.max(0, usual - mean);
    return level * Math.sqrt(level);
  }
}

/** The errors of a list's forecasts, summed over one horizon of whole periods. */
export class Errors {
  private now = 0;
  private readonly tallies: readonly Tally[];
  private readonly decay: number;
  /** The line of y on x through the list. */
  private intercept = NaN;
  private slope = 0;
  /** How many independent errors the whole list has to show, and the factor on the variance where they are few. */
  private evidence = 0;
  private ignorance = 1;
  /** Each item's dispersion and largest sale at the last few origins, whose outcomes are still to come. */
  private readonly pending: Float64Array;
  /** The replay's discounted shortage under each widening, and its discounted sales. */
  private readonly short = WIDENINGS.map(() => 0);
  private sold = 0;
  private readonly levels: number[] = [];

  constructor(
    private readonly items: readonly Blend[],
    private readonly scale: Scale,
    private readonly horizon: number,
  ) {
    this.tallies = items.map(() => new Tally());
    this.decay = decayOf(MEMORY, scale);
    this.pending = new Float64Array(2 * items.length * horizon);
  }

  isBehind(now: number): boolean {
    return this.now < now;
  }

  /** Takes in one more period. */
  advance(): void {
    const { items, tallies, horizon, pending, decay } = this;
    const now = ++this.now;
    const from = now - horizon;
    const forget = 1 - 1 / Math.max(4, this.scale.perYear);
    this.sold *= forget;
    for (let trial = 0; trial < WIDENINGS.length; trial++) this.short[trial]! *= forget;
    let [n, x, xx, y, xy] = [0, 0, 0, 0, 0];
    for (let index = 0; index < items.length; index++) {
      const item = items[index]!;
      const tally = tallies[index]!;
      const { sales } = item;
      if (now <= sales.firstSale) continue;
      const sold = sales.total(Math.max(0, from), now);
      tally.largest = Math.max(tally.largest, sold);
      if (now === item.settles) tally.discount(item.earlyWorth);
      if (from >= 0 && sales.unitsIn(now - 1) >= 0) {
        const mean = item.expected(from, now);
        const slot = 2 * ((from % horizon) * items.length + index);
        if (from > WARM_UP) this.replay(index, mean, pending[slot]!, pending[slot + 1]!);
        if (mean > 0) {
          tally.count = tally.count * decay + 1;
          tally.means = tally.means * decay + mean;
          tally.sizes = tally.sizes * decay + tally.sizeOf(mean);
          tally.squares = tally.squares * decay + (sold - mean) ** 2;
          tally.x = Math.log(tally.means / tally.count);
          tally.y = tally.squares > 1e-18 * tally.means ** 2 ? Math.log(tally.squares / tally.sizes) : -Infinity;
        }
      }
      if (tally.y === -Infinity) continue;
      n += tally.count;
      x += tally.count * tally.x;
      xx += tally.count * tally.x * tally.x;
      y += tally.count * tally.y;
      xy += tally.count * tally.x * tally.y;
    }
    if (n > 0) {
      // The ridge keeps the line level where the items are all of one size.
      this.slope = (xy - (x * y) / n) / (xx - (x * x) / n + 0.1 * n);
      this.intercept = (y - this.slope * x) / n;
      this.evidence = n / horizon;
      this.ignorance = 1 + IGNORANCE / (1 + this.evidence);
    }
    for (let index = 0; index < items.length; index++) {
      const slot = 2 * ((now % horizon) * items.length + index);
      pending[slot] = this.dispersion(tallies[index]!);
      pending[slot + 1] = tallies[index]!.largest;
    }
  }

  /** The root mean square of an item's errors, if it has any. */
  typical(index: number): number | undefined {
    const { count, squares } = this.tallies[index]!;
    return count > 0 ? Math.sqrt(squares / count) : undefined;
  }

  /** Around an item's forecast of `mean` units, over about the horizon. */
  variance(index: number, mean: number): number {
    const tally = this.tallies[index]!;
    return this.varianceBy(tally, mean, this.dispersion(tally));
  }

  /** The same for ordering over so many periods: widened, and with a limit to the stock. */
  spread(index: number, mean: number, periods: number): Spread {
    // Within a period, demand is taken to vary independently from day to day.
    const variance = this.variance(index, mean) / Math.sqrt(Math.min(1, periods));
    const largest = this.tallies[index]!.largest * Math.max(1, periods / this.horizon);
    return { variance: variance * this.widening(), ceiling: ceilingOf(largest, mean) };
  }

  /** Variance over size: the item's own, drawn toward the list's line. NaN for an item with no record to go by. */
  private dispersion({ count, x, y }: Tally): number {
    if (y === -Infinity) return count > 3 ? 0 : NaN;
    const usual = this.intercept + this.slope * x;
    const errors = count / this.horizon;
    return Math.exp(usual + ((y - usual) * errors) / (errors + LIST_WORTH)) * this.ignorance;
  }

  private varianceBy(tally: Tally, mean: number, dispersion: number): number {
    if (!(mean > 0)) return 0;
    if (!Number.isNaN(dispersion)) return dispersion * tally.sizeOf(mean);
    if (Number.isNaN(this.intercept)) return tally.count > 0 ? 0 : mean * mean;
    return Math.exp(this.intercept + this.slope * Math.log(mean)) * this.ignorance * tally.sizeOf(mean);
  }

  /** What the latest period would have been short, had the item been ordered up at every period. */
  private replay(index: number, mean: number, dispersion: number, largest: number): void {
    const { now } = this;
    const { sales } = this.items[index]!;
    const tally = this.tallies[index]!;
    const { positions } = tally;
    const from = now - this.horizon;
    const latest = sales.total(now - 1, now);
    const sold = sales.total(from, now);
    const soldBefore = sales.total(from - 1, from);
    // Large items count for more, but not in proportion, or a few of them would decide for the list.
    const weight = (mean > 0 ? 1 : SURPRISE_WEIGHT) * Math.sqrt((now - sales.start) / sales.total(0, now));
    const ceiling = ceilingOf(largest, mean);
    const place = Math.log(this.varianceBy(tally, mean, dispersion) / (mean * mean)) / STEP;
    this.sold += weight * latest;
    for (let trial = 0; trial < WIDENINGS.length; trial++) {
      const level = Math.round(Math.min(ceiling, mean * this.levelAt(place + trial)));
      const position = (positions[trial] = Math.max(level, positions[trial]! - soldBefore));
      this.short[trial]! += weight * clamp(sold - position, 0, latest);
    }
  }

  /** The level to order up to over the mean, from a table by the logarithm of variance over the squared mean. */
  private levelAt(place: number): number {
    const within = clamp(place + TABLE_MIDDLE, 0, 2 * TABLE_MIDDLE);
    const below = Math.floor(within);
    const low = (this.levels[below] ??= this.levelFor(below));
    return low + (within - below) * ((this.levels[below + 1] ??= this.levelFor(below + 1)) - low);
  }

  private levelFor(place: number): number {
    const variance = Math.exp((place - TABLE_MIDDLE) * STEP);
    return gammaLevel(
      { mean: 1, variance, lead: this.horizon - 1, review: 1 },
      { width: 0, atTop: 1 },
      TRIAL_FILL_RATE,
    );
  }

  /** The factor on every variance with which the list's recent past would have met its target. It never narrows. */
  private widening(): number {
    const allowed = (1 - TRIAL_FILL_RATE) * this.sold;
    const enough = this.short.findIndex((short) => short <= allowed);
    if (enough === 0) return 1;
    const [more, less] = [this.short[enough - 1]!, this.short[enough]!];
    const steps = enough < 0 ? WIDENINGS.length - 1 : enough - (allowed - less) / (more - less);
    return Math.exp((steps * STEP * this.evidence) / (this.evidence + WIDENING_DOUBT));
  }
}
