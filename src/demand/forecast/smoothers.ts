import { decayOf, type Scale } from './scale';

/** The memories of the levels, in months. */
const MEMORIES = [1.5, 4, 12, 60];
/** The level that the trend is added to. */
const TREND_LEVEL = 1;
const TREND_YEARS = 1.5;
const FEWEST_TREND_PERIODS = 8;
/** The share of a trend that lasts from one month to the next. */
const DAMPING = 0.97;

/** The place of the level that follows the trend, after those that do not. */
export const TRENDING = MEMORIES.length;
export const LEVELS = TRENDING + 1;

// The places in a smoother's state. After the levels come the slope, and each level's discounted sales and indices.
const SLOPE = LEVELS;
const SOLD = SLOPE + 1;
const INDICES = SOLD + TRENDING;
// Then the discounted sums of a regression of sales (Y) on time (T), which is 0 in the latest period.
const N = INDICES + TRENDING;
const T = N + 1;
const TT = N + 2;
const Y = N + 3;
const TY = N + 4;
const YY = N + 5;
const SIZE = N + 6;

/**
 * Exponential smoothing, with several memories and with a trend, for many series at once. A level is discounted sales
 * over discounted seasonal indices. So it needs no starting value, and a period out of season says little about it.
 */
export class Smoothers {
  private readonly state: Float64Array;
  private readonly decays: Float64Array;
  private readonly trendDecay: number;
  private readonly damping: number;
  private readonly steps = [0];

  constructor(count: number, scale: Scale) {
    this.state = new Float64Array(count * SIZE);
    this.decays = Float64Array.from(MEMORIES, (months) => decayOf(months, scale));
    this.trendDecay = Math.exp(-1 / Math.max(FEWEST_TREND_PERIODS, TREND_YEARS * scale.perYear));
    this.damping = DAMPING ** (12 / scale.perYear);
  }

  /** For the next period. */
  level(smoother: number, kind: number): number {
    return this.state[smoother * SIZE + kind]!;
  }

  /** The rise in a period. */
  slope(smoother: number): number {
    return this.state[smoother * SIZE + SLOPE]!;
  }

  /** How many periods' worth of a trend have come true so many periods after the next. */
  trendSteps(ahead: number): number {
    return (this.steps[ahead] ??= (this.damping * (1 - this.damping ** ahead)) / (1 - this.damping));
  }

  /** `count` is the number of periods taken in, with this one. */
  learn(smoother: number, units: number, index: number, count: number): void {
    const { state, decays } = this;
    const at = smoother * SIZE;
    for (let kind = 0; kind < TRENDING; kind++) {
      const sold = (state[at + SOLD + kind] = state[at + SOLD + kind]! * decays[kind]! + units);
      const indices = (state[at + INDICES + kind] = state[at + INDICES + kind]! * decays[kind]! + index);
      state[at + kind] = sold / indices;
    }

    const decay = this.trendDecay;
    const tt = (state[at + TT] = decay * (state[at + TT]! - 2 * state[at + T]! + state[at + N]!));
    const t = (state[at + T] = decay * (state[at + T]! - state[at + N]!));
    const ty = (state[at + TY] = decay * (state[at + TY]! - state[at + Y]!));
    const n = (state[at + N] = decay * state[at + N]! + index);
    const y = (state[at + Y] = decay * state[at + Y]! + units);
    const yy = (state[at + YY] = decay * state[at + YY]! + (units * units) / index);
    const covariance = n * ty - t * y;
    const fitted = covariance / (n * tt - t * t);
    const explained = fitted * covariance;
    const noise = Math.max(0, n * yy - y * y - explained) / (n - 2);
    // The slope is shrunk toward 0 by its own standard error.
    const slope = (state[at + SLOPE] = n > 3 && explained > 0 ? (fitted * explained) / (explained + noise) : 0);

    // A smoothed level lags a trend by the average age of what it remembers.
    const lag = Math.min(1 / (1 - decays[TREND_LEVEL]!), (count + 1) / 2);
    state[at + TRENDING] = Math.max(0, state[at + TREND_LEVEL]! + slope * lag);
  }
}
