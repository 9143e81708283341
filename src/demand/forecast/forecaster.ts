import type { Job } from '../../model/job';
import type { Period, Series } from '../series';
import { Blend } from './blend';
import { Errors } from './errors';
import { Pool } from './pool';
import { dateLaunches, ItemSales } from './sales';
import { type Scale, scaleOf } from './scale';
import { ListSeason } from './season';
import { Track } from './track';
import type { Weekdays } from './weekdays';

/** Errors are summed over one of these numbers of periods, and scaled from there. */
const HORIZONS = [1, 2, 3, 4, 6, 8, 12, 18, 26, 40, 60, 90];
/** A horizon is measured only where the history is this many times as long. */
const FEWEST_HORIZONS = 4;
const ITEMS_PER_PAUSE = 500;

/**
 * Forecasts a list by going through its history once, period by period. At each it knows only the periods before, so
 * its past forecasts are an honest record, and a backtest can stop at each and plan.
 */
export class Forecaster {
  private readonly sales: ItemSales[] = [];
  private readonly errors = new Map<number, Errors>();
  private blends: readonly Blend[] = [];
  private pool: Pool;
  private firstYear: readonly number[] = [];
  readonly scale: Scale;
  readonly periods: number;

  /** All series cover the same periods. */
  constructor(
    private readonly series: readonly Series[],
    period: Period,
  ) {
    this.scale = scaleOf(period);
    this.pool = new Pool(new ListSeason([], this.scale), 0, 0);
    this.periods = series[0]?.length ?? 0;
  }

  /** The number of periods taken in. */
  get now(): number {
    return this.pool.now;
  }

  item(index: number): Blend {
    return this.blends[index]!;
  }

  /** Takes in the periods before `now`, which never goes back. */
  *advanceTo(now: number): Job<void> {
    if (this.sales.length === 0) yield* this.prepare();
    const isYearKnown = now >= this.scale.window && this.now < this.scale.window;
    if (isYearKnown) yield* this.seasonFirstYear();
    if (isYearKnown || this.now === 0) yield* this.restart();
    while (this.now < now) yield* this.advance();
  }

  /** The errors that the forecasts so far have made over about so many periods. */
  *errorsOver(periods: number): Job<Errors> {
    const longest = Math.min(periods * 1.15, this.now / FEWEST_HORIZONS);
    const horizon = HORIZONS.reduce((found, length) => (length <= longest ? length : found));
    const errors = this.errors.get(horizon) ?? new Errors(this.blends, this.scale, horizon);
    this.errors.set(horizon, errors);
    while (errors.isBehind(this.now)) {
      errors.advance();
      yield;
    }
    return errors;
  }

  private *prepare(): Job<void> {
    const track = (): Track => new Track(this.series.length, this.periods);
    const ledger = { units: track(), totals: track(), squares: track() };
    for (const [item, series] of this.series.entries()) {
      if (this.sales.push(new ItemSales(series, item, ledger, this.scale)) % ITEMS_PER_PAUSE === 0) yield;
    }
    dateLaunches(this.sales, this.periods);
  }

  /**
   * Once a year is known, it is gone through again with the season that the list showed in it. Otherwise the first
   * Christmas would count as an error, and swell the safety stock, long after it was understood.
   */
  private *seasonFirstYear(): Job<void> {
    const { window, year } = this.scale;
    const season = new ListSeason(this.sales, this.scale);
    for (let time = 0; time < window; time++) yield* season.advance();
    this.firstYear = Array.from({ length: window }, (_, time) => season.index(time + Math.round(year)));
  }

  private *restart(): Job<void> {
    const blends: Blend[] = (this.blends = []);
    this.pool = new Pool(new ListSeason(this.sales, this.scale), this.sales.length, this.periods);
    this.errors.clear();
    for (const sales of this.sales) if (blends.push(new Blend(sales, this.pool)) % ITEMS_PER_PAUSE === 0) yield;
  }

  private *advance(): Job<void> {
    const { pool, blends } = this;
    const shared = this.firstYear[pool.now] ?? pool.season.index(pool.now);
    for (const blend of blends) blend.learn(shared);
    yield;
    const now = ++pool.now;
    yield* pool.season.advance();
    if (pool.weekdays && now % 7 === 0) this.learnWeek(pool.weekdays);
    pool.settle(blends);
    for (const blend of blends) {
      blend.season.learn(now);
      blend.weigh();
    }
    yield;
  }

  private learnWeek(list: Weekdays): void {
    list.age();
    for (const { sales, weekdays } of this.blends) {
      if (sales.firstSale > this.now - 7) continue;
      weekdays!.age();
      weekdays!.learn(sales, this.now);
      list.learn(sales, this.now);
    }
  }
}
