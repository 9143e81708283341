// What a forecast has found in an item's sales, for a person to check.
import { doubt, type Issue, note } from '../../model/issues';
import type { Blend } from './blend';
import type { Scale } from './scale';

/** Smaller trends and seasons are in the forecast, but are not worth a word. */
const LEAST_TREND = 0.03;
const LEAST_SWING = 0.3;
const FEW_PERIODS = 12;
/** An outlier is this many times the average of the other sales, of which there are enough to tell. */
const OUTLIER_RATIO = 10;
const ENOUGH_SALES = 6;

export interface Findings {
  /** The sales of a period now, with no season. */
  readonly level: number;
  /** The growth over the coming year, as a share of the level; 0 if it is slight. */
  readonly trend: number;
  /** `peak` counts periods from the next, and sells `height` times the level. */
  readonly season?: { readonly whose: 'list' | 'own'; readonly peak: number; readonly height: number };
  readonly hasWeekdays: boolean;
}

const swingOf = (indices: readonly number[]): number => Math.max(...indices) - Math.min(...indices);

export function findingsOf(item: Blend, { perYear, reach }: Scale, isAlone: boolean): Findings {
  const level = item.levelAt(0);
  const growth = level > 0 ? item.levelAt(perYear) / level - 1 : 0;
  // An item's own season is named only where it has repeated beyond chance.
  const { correlation, count } = item.season.repetition;
  const hasOwn = isAlone || correlation * Math.sqrt(count / (2 * reach + 1)) > 2;
  const year = Array.from({ length: perYear }, (_, ahead) => item.seasonAt(ahead));
  const indices = year.map(({ index, own }) => (hasOwn ? index : index - own));
  const height = Math.max(...indices);
  const isOwn = isAlone || (hasOwn && swingOf(year.map(({ own }) => own)) > swingOf(indices) / 2);
  const week = item.weekdays && [0, 1, 2, 3, 4, 5, 6].map((day) => item.weekdays!.index(day));
  return {
    level,
    trend: Math.abs(growth) >= LEAST_TREND ? growth : 0,
    season:
      swingOf(indices) >= LEAST_SWING
        ? { whose: isOwn ? 'own' : 'list', peak: indices.indexOf(height), height }
        : undefined,
    hasWeekdays: week !== undefined && swingOf(week) >= LEAST_SWING,
  };
}

/** What makes an item's forecast less sure than its errors say. `now` is the number of periods taken in. */
export function forecastIssues(item: Blend, { period, perYear }: Scale, now: number): Issue[] {
  const { known, selling, largest, sales } = item;
  if (selling === 0) return [doubt('never-sold')];
  if (item.hasStopped) return [doubt('stopped-selling', item.silence, period)];
  const issues: Issue[] = [];
  if (known < Math.min(FEW_PERIODS, Math.max(4, perYear / 2))) issues.push(doubt('few-periods-sold', known, period));
  const others = (sales.total(0, now) - largest) / (selling - 1);
  if (selling >= ENOUGH_SALES && largest > OUTLIER_RATIO * others) issues.push(doubt('outlier', largest, period));
  const unknown = now - sales.start - known;
  if (unknown > 0) issues.push(note('unknown-left-out', unknown, period));
  return issues;
}
