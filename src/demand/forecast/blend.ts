// An item's forecast is a blend of fifteen: five levels, each with no season, the list's season and the item's own.
import { METHODS, type Pool, SEASONS } from './pool';
import type { ItemSales } from './sales';
import { OwnSeason } from './season';
import { LEVELS, TRENDING } from './smoothers';
import { Weekdays } from './weekdays';

/** Every method starts with this many average errors, so that an item's first few periods do not choose among them. */
const STARTING_ERRORS = 6;
/** No period's errors count for more than this many times the usual, so that one freak does not choose either. */
const LARGEST_LOSS = 9;
/** The share of the trend that every level takes on as it looks further ahead, as in the Theta method. */
const DRIFT = 0.5;
/** No period is forecast above this many times the item's best. */
const CEILING = 3;
/** The age in years at which an item's season has had time to show, and the least worth of its errors until then. */
const SETTLING_YEARS = 1.5;
const LEAST_WORTH = 0.1;
/** An item has stopped where a silence of at least so many years had less than this chance. */
const STOPPED_YEARS = 0.25;
const STOPPED_CHANCE = 1e-3;

// Shared by all items, which work one at a time.
const scratch = new Float64Array(METHODS);
const indices = new Float64Array(SEASONS);

export class Blend {
  readonly season: OwnSeason;
  readonly weekdays?: Weekdays;
  /** The known periods since the item came on sale, those that sold, and the most that one sold. */
  known = 0;
  selling = 0;
  largest = 0;
  /** The known periods since the last sale. */
  silence = 0;
  /** From this period on, earlier errors keep only `earlyWorth` of their weight: little, if a season caused them. */
  readonly settles: number;
  earlyWorth = 1;
  private longestSilence = 0;
  /** The average method's discounted squared errors, and their discounted number. */
  private meanLoss = 0;
  private errors = 0;
  /** The place of the item's first season in the pool. */
  private readonly first: number;

  constructor(
    readonly sales: ItemSales,
    private readonly pool: Pool,
  ) {
    this.season = new OwnSeason(sales, pool.season);
    this.weekdays = pool.weekdays && new Weekdays(pool.weekdays);
    this.settles = sales.start + Math.round(SETTLING_YEARS * pool.scale.window);
    this.first = sales.item * SEASONS;
  }

  /** The forecast for a period: 0 is the next. */
  at(ahead: number): number {
    const { pool } = this;
    const time = pool.now + ahead;
    const units =
      this.part(0, ahead) +
      this.part(1, ahead) * pool.season.index(time) +
      this.part(2, ahead) * this.season.index(time, pool.now, pool.usualRepetition);
    return Math.min(CEILING * this.largest, units * (this.weekdays?.index(time) ?? 1));
  }

  /** The same with no season or weekday. */
  levelAt(ahead: number): number {
    return Math.min(CEILING * this.largest, this.part(0, ahead) + this.part(1, ahead) + this.part(2, ahead));
  }

  /** The seasonal index of a coming period, and how much of it the item's own season adds to the list's. */
  seasonAt(ahead: number): { index: number; own: number } {
    const { pool, first } = this;
    const time = pool.now + ahead;
    const [none, shared] = [pool.shares[first]!, pool.season.index(time)];
    const own = pool.shares[first + 2]! * (this.season.index(time, pool.now, pool.usualRepetition) - shared);
    return { index: none + (1 - none) * shared + own, own };
  }

  /** What was expected, at the start of a past period, to sell from then until another. */
  expected(from: number, to: number): number {
    const { pastLevels, pastSlopes, pastIndices, smoothers } = this.pool;
    const { item } = this.sales;
    const level = pastLevels.get(item, from) + (pastSlopes.get(item, from) * smoothers.trendSteps(to - from - 1)) / 2;
    return Math.max(0, level) * (pastIndices.get(item, to) - pastIndices.get(item, from));
  }

  /** A silence of months, far longer than any before, that the item's rate of selling would hardly ever give. */
  get hasStopped(): boolean {
    const { silence, known, selling } = this;
    if (silence < STOPPED_YEARS * this.pool.scale.perYear || silence <= 1.5 * this.longestSilence) return false;
    const before = known - silence;
    let chance = 1;
    for (let step = 0; step < silence && chance >= STOPPED_CHANCE; step++)
      chance *= (before - selling + 1 + step) / (before + 2 + step);
    return chance < STOPPED_CHANCE;
  }

  /** Takes in the period at `now`, whose index in the list's season is `shared`. */
  learn(shared: number): void {
    const { pool, sales } = this;
    const { now } = pool;
    if (now < sales.firstSale) return;
    if (now === sales.firstSale) {
      indices.fill(1);
      while (this.known < now - sales.start) this.smooth(0);
    }
    const day = this.weekdays?.index(now) ?? 1;
    indices[0] = day;
    indices[1] = day * shared;
    indices[2] = day * (this.season.repetition.count > 0 ? this.season.index(now, now, pool.usualRepetition) : shared);
    this.recordForecast();

    const units = sales.unitsIn(now);
    if (Number.isNaN(units)) return;
    if (now > sales.firstSale) this.score(units);
    this.smooth(units);
    if (units > 0) {
      this.selling++;
      this.largest = Math.max(this.largest, units);
      this.longestSilence = Math.max(this.longestSilence, this.silence);
    }
    this.silence = units > 0 ? 0 : this.silence + 1;
  }

  /** A method's weight is the list's weight for it, over the eighth power of the item's own squared errors with it. */
  weigh(): void {
    if (this.known === 0) return;
    const { pool, first } = this;
    const { losses, listWeights, smoothers } = pool;
    const relative = this.meanLoss > 0 ? 1 / this.meanLoss : 0;
    const start = STARTING_ERRORS / (this.errors + 1);
    let total = 0;
    for (let method = 0; method < METHODS; method++) {
      let loss = losses[first * LEVELS + method]! * relative + start;
      loss *= loss;
      loss *= loss;
      total += scratch[method] = listWeights[method]! / (loss * loss);
    }
    const scale = 1 / total;
    for (let season = 0; season < SEASONS; season++) {
      let share = 0;
      let level = 0;
      for (let kind = 0; kind < LEVELS; kind++) {
        const weight = scratch[season * LEVELS + kind]!;
        share += weight;
        level += weight * smoothers.level(first + season, kind);
      }
      pool.shares[first + season] = share * scale;
      pool.levels[first + season] = level * scale;
      const trending = DRIFT * share + (1 - DRIFT) * scratch[season * LEVELS + TRENDING]!;
      pool.slopes[first + season] = smoothers.slope(first + season) * trending * scale;
    }
    if (pool.now === this.settles) this.earlyWorth = Math.min(1, LEAST_WORTH + 10 * pool.shares[first]!);
  }

  /** One season's part of the level. */
  private part(season: number, ahead: number): number {
    const { levels, slopes, smoothers } = this.pool;
    return Math.max(0, levels[this.first + season]! + slopes[this.first + season]! * smoothers.trendSteps(ahead));
  }

  private smooth(units: number): void {
    this.known++;
    for (let season = 0; season < SEASONS; season++)
      this.pool.smoothers.learn(this.first + season, units, indices[season]!, this.known);
  }

  private recordForecast(): void {
    const { shares, levels, slopes, pastLevels, pastSlopes, pastIndices, now } = this.pool;
    const { item } = this.sales;
    let index = 0;
    let units = 0;
    for (let season = 0; season < SEASONS; season++) {
      index += shares[this.first + season]! * indices[season]!;
      units += levels[this.first + season]! * indices[season]!;
    }
    if (index > 0) pastLevels.set(item, now, Math.min(CEILING * this.largest, units) / index);
    pastSlopes.set(item, now, slopes[this.first]! + slopes[this.first + 1]! + slopes[this.first + 2]!);
    pastIndices.set(item, now + 1, pastIndices.get(item, now) + index);
  }

  private score(units: number): void {
    const { first } = this;
    const { losses, listLosses, lossDecay, smoothers } = this.pool;
    let sum = 0;
    for (let season = 0; season < SEASONS; season++) {
      for (let kind = 0; kind < LEVELS; kind++) {
        const error = units - smoothers.level(first + season, kind) * indices[season]!;
        sum += scratch[season * LEVELS + kind] = error * error;
      }
    }
    const mean = sum / METHODS;
    const most = this.errors > 3 && this.meanLoss > 0 ? (LARGEST_LOSS * this.meanLoss) / this.errors : Infinity;
    const share = mean > most ? most / mean : 1;
    this.meanLoss = this.meanLoss * lossDecay + mean * share;
    this.errors = this.errors * lossDecay + 1;
    const relative = this.meanLoss > 0 ? this.errors / this.meanLoss : 0;
    for (let method = 0; method < METHODS; method++) {
      const loss = scratch[method]! * share;
      losses[first * LEVELS + method] = losses[first * LEVELS + method]! * lossDecay + loss;
      listLosses[method]! += loss * relative;
    }
  }
}
