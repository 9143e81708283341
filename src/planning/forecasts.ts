// The forecasts of a history's items.
import { type Fit, fitWithIssues } from '../demand/fit';
import type { Blend } from '../demand/forecast/blend';
import { type Findings, findingsOf, forecastIssues } from '../demand/forecast/findings';
import { Forecaster } from '../demand/forecast/forecaster';
import { Periods } from '../demand/periods';
import { PERIODS_PER_YEAR } from '../demand/series';
import type { SalesHistory } from '../import/history/history';
import type { ItemName } from '../import/history/records/ledger';
import type { Sales } from '../import/history/series';
import { attempt, failed, invalid, type PlanningError } from '../model/errors';
import { doubt, type Issue, note, type WithIssues, withNotes } from '../model/issues';
import { type Job, mapInSteps } from '../model/job';
import { outOfScale } from '../model/notes';

/** Items times periods. Beyond this many, which take about 500 MB, the oldest periods are left out. */
const MOST_CELLS = 10_000_000;
/** The squares of sales must stay finite. */
const LARGEST_SALES = 1e100;
const FEWEST_PERIODS = 2;
const MOST_PERIODS_AHEAD = 3660;

interface Entry {
  readonly index: number;
  readonly issues: readonly Issue[];
  readonly fault?: PlanningError;
}

export interface ForecastItem {
  /** Its place in the forecaster. */
  readonly index: number;
  readonly blend: Blend;
  /** Whether it has stopped selling, or never sold. Its forecast is then 0. */
  readonly idle: boolean;
  readonly issues: readonly Issue[];
}

/** A history, forecast from the end of some period. */
export class ListForecast {
  /** From the first period that is forecast. Undefined where the history has no dates. */
  readonly calendar: Periods | undefined;

  constructor(
    readonly history: SalesHistory,
    readonly forecaster: Forecaster,
    /** The number of the history's periods that lie before the forecast. */
    readonly end: number,
    private readonly entries: ReadonlyMap<ItemName, Entry>,
  ) {
    const { period, start } = history;
    this.calendar = start === undefined ? undefined : new Periods(period, new Periods(period, start).dayAt(end));
  }

  /** Throws where the item cannot be forecast. `name` is the history's own. */
  item(name: ItemName): ForecastItem {
    const { index, issues, fault } = this.entries.get(name)!;
    if (fault) throw fault;
    const { forecaster } = this;
    const blend = forecaster.item(index);
    const idle = blend.selling === 0 || blend.hasStopped;
    return { index, blend, idle, issues: [...forecastIssues(blend, forecaster.scale, forecaster.now), ...issues] };
  }

  /** A coming period's first day, or its number where the history has no dates. */
  heading(ahead: number): string {
    return this.calendar?.dateAt(ahead) ?? this.history.labelAfter(ahead);
  }
}

function faultIn(series: Sales['series'], { period }: SalesHistory): PlanningError | undefined {
  const known = series.reduce<number>((count, units) => count + Number(units !== null), 0);
  if (known < FEWEST_PERIODS) return invalid('too-short-to-forecast', known, period);
  return series.some((units) => units! > LARGEST_SALES) ? outOfScale() : undefined;
}

/** Sees only the periods that have ended by `today`, a day counted from 1970. */
export function* forecastHistory(history: SalesHistory, today?: number): Job<ListForecast> {
  const { period, start, labels, items } = history;
  const ended = start === undefined || today === undefined ? Infinity : new Periods(period, start).placeOf(today);
  const end = Math.max(0, Math.min(labels.length, Math.floor(ended)));
  const first = Math.max(0, end - Math.floor(MOST_CELLS / items.length));
  const common = [
    ...(first > 0 ? [note('oldest-left-out', first, period)] : []),
    ...(end < labels.length ? [note('after-today-left-out', labels.length - end, period)] : []),
    ...history.issues,
  ];
  const entries = new Map<ItemName, Entry>();
  const list = yield* mapInSteps(items, (name, index) => {
    const sales = attempt(() => history.salesOf(name));
    if (failed(sales)) {
      entries.set(name, { index, fault: sales, issues: [] });
      return labels.slice(first, end).map(() => null);
    }
    const series = end - first < labels.length ? sales.series.slice(first, end) : sales.series;
    const fault = faultIn(series, history);
    const blanks = sales.endsEarly && end === labels.length ? [doubt('blanks-at-end')] : [];
    entries.set(name, { index, fault, issues: [...blanks, ...sales.issues, ...common] });
    return fault ? series.map(() => null) : series;
  });
  const forecaster = new Forecaster(list, period);
  yield* forecaster.advanceTo(end - first);
  return new ListForecast(history, forecaster, end, entries);
}

export interface ItemForecast {
  /** For each coming period. */
  readonly units: readonly number[];
  /** Undefined for an item that is not selling. */
  readonly findings?: Findings;
  /** The root mean square of its errors one period ahead, with recent ones counting more. */
  readonly typicalError: number | undefined;
}

export interface Forecasts {
  readonly list: ListForecast;
  readonly headings: readonly string[];
  readonly of: (item: ItemName) => WithIssues<ItemForecast> | PlanningError;
}

/** A year's worth, unless a number is given. */
export function periodsAhead(count: number | undefined, perYear: number): number {
  if (count === undefined) return perYear;
  if (Number.isInteger(count) && count >= 1 && count <= MOST_PERIODS_AHEAD) return count;
  throw invalid('bad-periods-ahead', count, MOST_PERIODS_AHEAD);
}

export function* forecastsJob(history: SalesHistory, periods?: number): Job<Forecasts> {
  const count = periodsAhead(periods, PERIODS_PER_YEAR[history.period]);
  const list = yield* forecastHistory(history);
  const errors = yield* list.forecaster.errorsOver(1);
  const headings = Array.from({ length: count }, (_, ahead) => list.heading(ahead));
  const forecastOf = (name: ItemName): WithIssues<ItemForecast> => {
    const { index, blend, idle, issues } = list.item(name);
    const result = {
      units: headings.map((_, ahead) => (idle ? 0 : blend.at(ahead))),
      findings: idle ? undefined : findingsOf(blend, list.forecaster.scale, history.items.length === 1),
      typicalError: errors.typical(index),
    };
    return { result, issues };
  };
  return { list, headings, of: (name) => attempt(() => forecastOf(name)) };
}

/**
 * The coming year as a fuzzy demand. Its spreads are two deviations of the year's total, and its deviation is that
 * of one period's error, scaled to a year as a fit's is.
 */
export function* comingYearJob(history: SalesHistory): Job<(item: ItemName) => Fit | PlanningError> {
  const perYear = PERIODS_PER_YEAR[history.period];
  const list = yield* forecastHistory(history);
  const [short, long] = [yield* list.forecaster.errorsOver(1), yield* list.forecaster.errorsOver(perYear)];
  const fitOf = (name: ItemName): Fit => {
    const { index, blend, idle, issues } = list.item(name);
    let demand = 0;
    for (let ahead = 0; ahead < perYear && !idle; ahead++) demand += blend.at(ahead);
    const spread = 2 * Math.sqrt(long.variance(index, demand));
    const result = {
      ...fitWithIssues(history.salesOf(name).series, history.period).result,
      demand,
      demand_std_dev: Math.sqrt(short.variance(index, demand / perYear) * perYear),
      demand_spread_below: Math.min(demand, spread),
      demand_spread_above: spread,
    };
    return withNotes({ result, issues });
  };
  return (name) => attempt(() => fitOf(name));
}
