// The re-planned backtest: at every review the orders are planned afresh, on only the sales before it.
import type { Blend } from '../../demand/forecast/blend';
import { Forecaster } from '../../demand/forecast/forecaster';
import type { Period, Series } from '../../demand/series';
import { attempt, failed, type PlanningError } from '../../model/errors';
import type { DraftInputs } from '../../model/inputs';
import type { Job } from '../../model/job';
import { checkCosts, validateValues } from '../orders/checks';
import { Clock } from '../orders/clock';
import { demandFromSales } from '../orders/demand';
import { Policy } from '../orders/policy';
import type { Terms } from '../orders/terms';
import { type Rule, Shelf } from './shelf';
import { textbookRule } from './textbook';

export interface ReplannedItem {
  readonly name: string | number;
  readonly series: Series;
  /** What to replay where a period's sales are only partly known; 0 otherwise. */
  readonly known?: readonly number[];
  /** Whether its record stops before the others do. Such an item is left out. */
  readonly endsEarly?: boolean;
  readonly inputs: DraftInputs | PlanningError;
}

/** What one way of ordering delivered. Shares are weighted by demand; stock and orders are per item. */
export interface Delivery {
  readonly fill_rate: number;
  /** The share of deliveries that found no customer waiting. */
  readonly service_level: number;
  readonly demand: number;
  readonly units_short: number;
  readonly average_stock: number;
  readonly orders: number;
}

const CAUSES = ['had not sold', 'had stopped', 'order limited', 'record sale', 'above forecast'] as const;
export type Cause = (typeof CAUSES)[number];

export interface ItemDelivery extends Delivery {
  readonly item: string | number;
  readonly promised: number;
  /** Why most of its shortage came about, where it missed its own target. */
  readonly cause?: Cause;
}

export interface Replanned {
  /** Fill rate where any item has that target. Items with no target of this kind are left out. */
  readonly measure: 'fill_rate' | 'service_level';
  readonly promised: number;
  /** Kept is at most a point short, and at most half of the shortage that the target allows. */
  readonly verdict: 'kept' | 'missed';
  /** After a miss, the lowest round target that would have delivered the promise; "" if none up to 99.9%. */
  readonly target_needed?: number | '';
  readonly plan: Delivery;
  readonly spreadsheet: Delivery;
  /** Those that were short of most units first. */
  readonly items: readonly ItemDelivery[];
}

const TOLERANCE = 0.01;
const HIGHER_TARGETS = [0.9, 0.95, 0.97, 0.98, 0.99, 0.995, 0.999];
const ITEMS_PER_PAUSE = 16;

/** One item under one target. */
class Run {
  readonly shelf: Shelf;
  readonly shortBy = CAUSES.map(() => 0);
  /** The latest reason to expect a shortage, and the period until which it holds. */
  private expected?: { cause: Cause; until: number };

  constructor(
    readonly index: number,
    readonly terms: Terms,
    replayed: number,
  ) {
    this.shelf = new Shelf(terms, Math.min(terms.lead, replayed / 2));
  }

  expect(cause: Cause, now: number): void {
    this.expected = { cause, until: now + this.terms.exposure };
  }

  pass(now: number, units: number, { largest }: Blend, rule: Rule): void {
    const before = this.shelf.short;
    this.shelf.pass(units, rule);
    const unexpected = units > largest ? 'record sale' : 'above forecast';
    const cause = this.expected && now < this.expected.until ? this.expected.cause : unexpected;
    this.shortBy[CAUSES.indexOf(cause)]! += this.shelf.short - before;
  }
}

const soldIn = ({ series, known }: ReplannedItem, now: number): number => (known ?? series)[now] ?? 0;

function* replay(items: readonly ReplannedItem[], period: Period, planned: number, runs: readonly Run[]): Job<void> {
  const forecaster = new Forecaster(
    items.map(({ series }) => series),
    period,
  );
  for (let now = planned; now < forecaster.periods; now++) {
    yield* forecaster.advanceTo(now);
    for (const [place, run] of runs.entries()) {
      const { index, terms } = run;
      const errors = yield* forecaster.errorsOver(terms.exposure);
      const blend = forecaster.item(index);
      const item = { index, blend, idle: blend.selling === 0 || blend.hasStopped };
      run.pass(now, soldIn(items[index]!, now), blend, (position, offset) => {
        const demand = demandFromSales(terms, { offset }, item, errors);
        const { quantity, adjustment } = new Policy(terms, demand, { onHand: position, receipts: [] }).today();
        if (item.idle) run.expect(blend.selling === 0 ? 'had not sold' : 'had stopped', now);
        else if (adjustment === 'maximum' || adjustment === 'shelf life') run.expect('order limited', now);
        return quantity;
      });
      if (place % ITEMS_PER_PAUSE === 0) yield;
    }
  }
}

function deliveryOf(shelves: readonly Shelf[]): Delivery {
  const sum = (figure: (shelf: Shelf) => number): number => shelves.reduce((total, shelf) => total + figure(shelf), 0);
  const [demand, short] = [sum(({ sold }) => sold), sum((shelf) => shelf.short)];
  return {
    fill_rate: demand > 0 ? 1 - short / demand : 1,
    service_level:
      1 -
      sum(({ late }) => late) /
        Math.max(
          1,
          sum(({ deliveries }) => deliveries),
        ),
    demand,
    units_short: short,
    average_stock: sum(({ held, scored }) => held / scored) / shelves.length,
    orders: sum(({ orders }) => orders) / shelves.length,
  };
}

const keeps = (delivered: number, promised: number): boolean =>
  delivered >= promised - Math.min(TOLERANCE, (1 - promised) / 2);

/** The items that can be tried, with their terms. */
function termsOf(items: readonly ReplannedItem[], clock: Clock): { index: number; terms: Terms }[] {
  return items.flatMap(({ inputs, endsEarly }, index) => {
    if (failed(inputs) || endsEarly || inputs.discontinued) return [];
    const terms = attempt(() => {
      validateValues(inputs);
      return checkCosts(clock.termsOf(inputs));
    });
    return failed(terms) ? [] : { index, terms };
  });
}

/** All series cover the same periods, of which the first `planned` are only learned from. Undefined if no item has a target. */
export function* replanJob(
  items: readonly ReplannedItem[],
  period: Period,
  planned: number,
): Job<Replanned | undefined> {
  const clock = new Clock(period, undefined);
  const usable = termsOf(items, clock);
  const measure = usable.some(({ terms }) => terms.targets.fillRate > 0) ? 'fill_rate' : 'service_level';
  const targetOf = ({ inputs }: Terms): number => inputs[`min_${measure}`] ?? 0;
  const tried = usable.filter(({ terms }) => targetOf(terms) > 0);
  if (tried.length === 0) return undefined;

  const replayed = items[0]!.series.length - planned;
  const runsAt = (least: number): Run[] =>
    tried.map(({ index, terms }) => {
      const raised = least > targetOf(terms) ? clock.termsOf({ ...terms.inputs, [`min_${measure}`]: least }) : terms;
      return new Run(index, raised, replayed);
    });
  const delivered = (runs: readonly Run[]): Delivery => deliveryOf(runs.map(({ shelf }) => shelf));
  const [runs, textbookRuns] = [runsAt(0), runsAt(0)];
  yield* replay(items, period, planned, runs);
  for (const { index, terms, shelf } of textbookRuns) {
    const item = items[index]!;
    for (let now = planned; now < planned + replayed; now++)
      shelf.pass(soldIn(item, now), textbookRule(item.series, now, terms, targetOf(terms)));
    yield;
  }

  const plan = delivered(runs);
  const weightOf = ({ shelf }: Run): number => (measure === 'fill_rate' ? shelf.sold : shelf.deliveries) + 1e-12;
  const first = targetOf(runs[0]!.terms);
  const promised =
    first +
    runs.reduce((total, run) => total + weightOf(run) * (targetOf(run.terms) - first), 0) /
      runs.reduce((total, run) => total + weightOf(run), 0);
  const byItem = runs.map((run): ItemDelivery => {
    const own = { item: items[run.index]!.name, promised: targetOf(run.terms), ...delivered([run]) };
    const cause = CAUSES[run.shortBy.indexOf(Math.max(...run.shortBy))];
    return keeps(own[measure], own.promised) ? own : { ...own, cause };
  });
  const figures = {
    plan,
    spreadsheet: delivered(textbookRuns),
    items: byItem.sort((a, b) => b.units_short - a.units_short),
  };
  if (keeps(plan[measure], promised)) return { measure, promised, verdict: 'kept', ...figures };

  const targets = HIGHER_TARGETS.filter((target) => target > promised + 1e-9);
  const higher = targets.map(runsAt);
  yield* replay(items, period, planned, higher.flat());
  const needed = targets.find((_, place) => delivered(higher[place]!)[measure] >= promised);
  return { measure, promised, verdict: 'missed', target_needed: needed ?? '', ...figures };
}
