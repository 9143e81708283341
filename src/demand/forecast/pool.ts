import { decayOf, type Scale } from './scale';
import type { ListSeason, OwnSeason } from './season';
import { LEVELS, Smoothers } from './smoothers';
import { Track } from './track';
import { Weekdays } from './weekdays';

/** No season, the list's, and the item's own. */
export const SEASONS = 3;
export const METHODS = SEASONS * LEVELS;
/** How long errors count toward the weights, in months. */
const OWN_MEMORY = 24;
const LIST_MEMORY = 12;
const LIST_POWER = 16;

/** What the items of a list learn from one another, and the storage that they share. */
export class Pool {
  readonly scale: Scale;
  /** One for each item and season. */
  readonly smoothers: Smoothers;
  /** For each item and method: its discounted squared errors. */
  readonly losses: Float64Array;
  readonly lossDecay: number;
  /** For each item and season: its share of the blend, and that share of the level and of the slope. */
  readonly shares: Float64Array;
  readonly levels: Float64Array;
  readonly slopes: Float64Array;
  /** The level and slope that were forecast for each period, and the running total of the seasonal indices before it. */
  readonly pastLevels: Track;
  readonly pastSlopes: Track;
  readonly pastIndices: Track;
  readonly weekdays?: Weekdays;
  /** The squared errors of each method over the list, each against its item's usual. Items add to it. */
  readonly listLosses = new Float64Array(METHODS);
  /** What those errors make of each method. */
  readonly listWeights = new Float64Array(METHODS).fill(1);
  /** How well the own seasons of the items repeat. */
  usualRepetition = 0;
  /** The number of periods taken in. */
  now = 0;

  constructor(
    readonly season: ListSeason,
    items: number,
    periods: number,
  ) {
    this.scale = season.scale;
    this.smoothers = new Smoothers(items * SEASONS, this.scale);
    this.losses = new Float64Array(items * METHODS);
    this.lossDecay = decayOf(OWN_MEMORY, this.scale);
    this.shares = new Float64Array(items * SEASONS);
    this.levels = new Float64Array(items * SEASONS);
    this.slopes = new Float64Array(items * SEASONS);
    this.pastLevels = new Track(items, periods);
    this.pastSlopes = new Track(items, periods);
    this.pastIndices = new Track(items, periods);
    if (this.scale.period === 'day') this.weekdays = new Weekdays();
  }

  /** Sums up what the items have shown in a period. */
  settle(items: readonly { readonly season: OwnSeason }[]): void {
    const { listLosses, scale } = this;
    const mean = listLosses.reduce((total, loss) => total + loss) / METHODS;
    const decay = decayOf(LIST_MEMORY, scale);
    for (let method = 0; method < METHODS; method++) {
      // Adding 1 bounds the list's say, so that an item which plainly differs from it goes its own way.
      this.listWeights[method] = (1 + (listLosses[method]! + 1) / (mean + 1)) ** -LIST_POWER;
      listLosses[method]! *= decay;
    }
    let agreed = 0;
    let count = scale.perYear;
    for (const { season } of items) {
      agreed += season.repetition.correlation * season.repetition.count;
      count += season.repetition.count;
    }
    this.usualRepetition = Math.max(0, agreed / count);
  }
}
