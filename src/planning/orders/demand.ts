// Where an item's demand comes from: its sales, the planner's own forecast, or a steady figure.
import type { Errors } from '../../demand/forecast/errors';
import { Periods } from '../../demand/periods';
import type { SalesHistory } from '../../import/history/history';
import { planningDemand } from '../../model/demand/fuzzy';
import type { Cell } from '../../import/cell';
import { doubt, type Issue } from '../../model/issues';
import type { ForecastItem } from '../forecasts';
import type { Clock } from './clock';
import { type ItemDemand, Outlook } from './outlook';
import type { Terms } from './terms';

type Moment = Pick<Clock, 'offset'>;

/** A planner's figures for one item, on the periods of a clock. */
export interface OwnForecast {
  /** The units given for a period, and the share of it that they cover. */
  readonly in: (period: number) => readonly [units: number, share: number];
  /** The period at whose start the figures end. */
  readonly end: number;
  readonly total: number;
  readonly issues: readonly Issue[];
}

/** Undefined where the table gives the item no figure. Periods with no dates follow on from today's. */
export function ownForecast(
  table: SalesHistory,
  item: Cell,
  clock: Clock,
  sales?: SalesHistory,
): OwnForecast | undefined {
  // The forecast of a history that names no item has that history's name for its series.
  const name = sales && !sales.named && !table.has(item) ? sales.items[0]! : item;
  if (table.named && !table.has(name) && (name !== 0 || table.items.length > 1)) return undefined;
  const { series, issues } = table.salesOf(name);
  const unread = series.filter((each) => each === null).length;
  const units = table.recordedOf(name).map((isRecorded, period) => (isRecorded ? (series[period] ?? null) : null));
  if (units.every((each) => each === null)) return undefined;
  const { calendar } = clock;
  const start = table.start ?? calendar.dayAt(Math.floor(clock.offset));
  const theirs = table.start === undefined ? Periods.around(table.period, start) : new Periods(table.period, start);
  const inPeriod = (period: number): [number, number] => {
    const [from, to] = [theirs.placeOf(calendar.dayAt(period)), theirs.placeOf(calendar.dayAt(period + 1))];
    let [sum, covered] = [0, 0];
    for (let own = Math.max(0, Math.floor(from)); own < Math.min(to, units.length); own++) {
      const overlap = units[own] === null ? 0 : Math.min(to, own + 1) - Math.max(from, own);
      sum += overlap * (units[own] ?? 0);
      covered += overlap;
    }
    return [sum, covered / (to - from)];
  };
  const past = Math.max(0, Math.floor(theirs.placeOf(calendar.dayAt(clock.offset))));
  return {
    in: inPeriod,
    issues: [
      ...(unread > 0 ? [doubt('own-forecast-unread', unread, table.period)] : []),
      ...(issues.some(({ code }) => code === 'returns-unmatched') ? [doubt('own-forecast-negative')] : []),
    ],
    end: calendar.placeOf(theirs.dayAt(units.length)),
    total: units.slice(past).reduce<number>((total, each) => total + (each ?? 0), 0),
  };
}

/** `usual` gives the periods that the planner's own figures leave open. */
function outlookOf(usual: (period: number) => number, own: OwnForecast | undefined, { offset }: Moment): Outlook {
  const skipped = Math.floor(offset);
  return new Outlook((count) => {
    if (!own) return usual(skipped + count);
    const [units, share] = own.in(skipped + count);
    return share < 1 - 1e-9 ? units + (1 - share) * usual(skipped + count) : units;
  }, offset - skipped);
}

/** `errors` are those over the item's lead time plus review. */
export function demandFromSales(
  terms: Terms,
  clock: Moment,
  { index, blend, idle }: Omit<ForecastItem, 'issues'>,
  errors: Errors,
  own?: OwnForecast,
): ItemDemand {
  return {
    outlook: outlookOf((period) => (idle ? 0 : blend.at(period)), own, clock),
    spread: (mean) => errors.spread(index, mean, terms.exposure),
    distribution: terms.inputs.demand_distribution ?? 'gamma',
    horizon: Math.max(terms.lead + terms.perYear, (own?.end ?? 0) - clock.offset),
    idle: idle && !own?.total,
  };
}

/** With no sales to learn from, the deviation is the item's own. */
export function demandAsGiven(terms: Terms, clock: Clock, own?: OwnForecast): ItemDemand {
  const { inputs, perYear, exposure } = terms;
  const rate = own ? 0 : planningDemand(inputs) / perYear;
  const spread = { variance: ((inputs.demand_std_dev ?? 0) ** 2 * exposure) / perYear, ceiling: Infinity };
  return {
    outlook: outlookOf(() => rate, own, clock),
    spread: () => spread,
    distribution: inputs.demand_distribution ?? 'normal',
    horizon: own ? own.end - clock.offset : terms.lead + perYear,
    idle: !own && rate === 0,
  };
}
