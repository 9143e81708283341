// What to order at each review, today's first, if demand follows the forecast.
import { freightOf } from '../../model/freight';
import { cheapestOrders } from './cheapest';
import { type Levels, levelsAt } from './levels';
import type { ItemDemand } from './outlook';
import { countable, MOMENT, onOrder, type Supply } from './supply';
import type { Terms } from './terms';

/** Why an order is not just the shortfall. */
export type Adjustment =
  'none' | 'pack' | 'minimum' | 'lot' | 'price break' | 'maximum' | 'shelf life' | JointAdjustment;
/** The same, for the sake of the supplier's whole order. */
type JointAdjustment = 'top-up' | 'minimum value' | 'vehicle' | 'waiting';

export interface Decision {
  /** In periods from today. */
  readonly time: number;
  readonly quantity: number;
  readonly levels: Levels;
  /** The open orders that count toward the reorder point. */
  readonly counted: number;
  /** How far stock and those orders are below the reorder point. */
  readonly shortfall: number;
  readonly adjustment: Adjustment;
  /** In tonnes, where it shares its vehicles with other items. */
  readonly emissions?: number;
}

/** Later reviews reuse the levels of an earlier one while the forecast stays within this share of its own. */
const SIMILAR = 0.1;
/** A longer shelf life limits nothing. */
const LONGEST_SHELF_YEARS = 10;

export class Policy {
  constructor(
    readonly terms: Terms,
    readonly demand: ItemDemand,
    readonly supply: Supply,
  ) {}

  /** Such an item orders only what customers are owed. */
  get isUnstocked(): boolean {
    return this.demand.idle || Boolean(this.terms.inputs.discontinued);
  }

  /** Today's decision, and then each later one that orders something, until a time. */
  *decisions(until: number): Generator<Decision, void> {
    const { terms, demand } = this;
    const isCertain = terms.leadDeviation === 0 && demand.spread(1).variance === 0;
    if (this.isUnstocked) yield this.owedOnly();
    else if (isCertain) yield* this.cheapest(levelsAt(terms, demand, 0), until);
    else yield* this.byLevels(levelsAt(terms, demand, 0), until);
  }

  today(): Decision {
    const [first] = this.decisions(0);
    return first!;
  }

  /** Stock and orders at a review, once so many units have been `ordered` before it, and until an order after a `wait`. */
  positionAt(time: number, ordered: number, wait?: number): number {
    return this.supply.onHand + this.counted(time, wait) + ordered - this.demand.outlook.until(time);
  }

  /** The largest order that the maximum and the shelf life allow. */
  largestAt(time: number, position: number, levels: Levels): number {
    const { terms, demand } = this;
    const fresh = terms.roundDown(this.freshLimit(time, position - demand.outlook.between(time, time + terms.lead)));
    // Where even the smallest order would spoil in part, it is placed only if the stock would otherwise run out.
    return Math.min(terms.maximum, fresh >= terms.minimum ? fresh : position < levels.cover ? terms.minimum : 0);
  }

  /** One review's decision by its levels. */
  decideAt(time: number, ordered: number, levels: Levels): Decision {
    const { terms } = this;
    const position = this.positionAt(time, ordered);
    const shortfall = Math.max(0, levels.reorderPoint - position);
    const grain = Math.min(1, terms.pack);
    const lacking = levels.orderUpTo - (time > 0 ? Math.round(position / grain) * grain : position);
    const isDue = shortfall > MOMENT && terms.roundUp(lacking) > 0;
    const wanted = isDue ? this.cheapestToBuy(Math.max(levels.leastOrder, terms.roundUp(lacking))) : 0;
    const quantity = Math.min(wanted, this.largestAt(time, position, levels));
    const limit = quantity === terms.maximum ? 'maximum' : 'shelf life';
    const adjustment = quantity < wanted ? limit : this.adjustmentOf(quantity, shortfall);
    return { time, quantity, levels, counted: this.counted(time), shortfall, adjustment };
  }

  /** In tonnes. */
  emissionsOf({ quantity, emissions }: Decision): number {
    if (quantity === 0 || emissions !== undefined) return emissions ?? 0;
    const { emission_base = 0, delivery_emissions = 0 } = this.terms.inputs;
    const { perUnit, perVehicle } = freightOf(this.terms.inputs);
    return quantity * (emission_base + perUnit) + delivery_emissions + perVehicle;
  }

  private owedOnly(): Decision {
    const { terms, supply } = this;
    const counted = onOrder(supply);
    const shortfall = Math.max(0, -supply.onHand - counted);
    const quantity = terms.roundUp(shortfall) && Math.max(terms.minimum, terms.roundUp(shortfall));
    const levels = { cover: 0, safety: 0, reorderPoint: 0, orderUpTo: 0, leastOrder: terms.minimum };
    return { time: 0, quantity, levels, counted, shortfall, adjustment: this.adjustmentOf(quantity, shortfall) };
  }

  private counted(time: number, wait: number = this.terms.review): number {
    const arrival = time + this.terms.lead;
    return countable(this.supply, this.demand.outlook, arrival, arrival + wait);
  }

  /** What can sell within the shelf life of an order, after the `stock` that is ahead of it. */
  private freshLimit(time: number, stock: number): number {
    const { lead, shelfLife, perYear } = this.terms;
    if (shelfLife > LONGEST_SHELF_YEARS * perYear) return Infinity;
    const owed = time === 0 ? Math.max(0, -this.supply.onHand - this.counted(0)) : 0;
    return this.demand.outlook.between(time + lead, time + lead + shelfLife) - Math.max(0, stock) + owed;
  }

  private *byLevels(today: Levels, until: number): Generator<Decision, void> {
    const { terms, demand } = this;
    const { outlook } = demand;
    let [ordered, levels] = [0, today];
    for (let review = 0, time = 0; review === 0 || time < until - MOMENT; time = ++review * terms.review) {
      if (review > 0) {
        const position = this.positionAt(time, ordered);
        const cover = outlook.between(time, time + terms.exposure);
        if (Math.abs(cover - levels.cover) > SIMILAR * levels.cover) levels = levelsAt(terms, demand, time);
        // A forecast sells fractions of a unit, which must not call for a whole one.
        if (position >= levels.reorderPoint + cover - levels.cover - Math.min(1, terms.pack) / 2) continue;
        if (cover !== levels.cover) levels = levelsAt(terms, demand, time);
      }
      const decision = this.decideAt(time, ordered, levels);
      if (review === 0 || decision.quantity > 0) yield decision;
      ordered += decision.quantity;
    }
  }

  /** Where demand is certain, the orders are planned together. */
  private *cheapest(today: Levels, until: number): Generator<Decision, void> {
    const { terms, demand, supply } = this;
    const { outlook } = demand;
    const floor = terms.inputs.min_safety_stock ?? 0;
    const count = Math.max(1, Math.ceil((demand.horizon - terms.lead) / terms.review - MOMENT));
    let ordered = 0;
    for (let first = 0; first === 0 || first * terms.review < until - MOMENT; first += count) {
      const timeOf = (review: number): number => (first + review) * terms.review;
      const lacking = (time: number): number =>
        outlook.until(time + terms.exposure) + floor - supply.onHand - this.counted(time) - ordered;
      let most = 0;
      const needs = Array.from({ length: count }, (_, review) => (most = Math.max(most, lacking(timeOf(review)))));
      const limit = (review: number): number => Math.min(terms.maximum, this.freshLimit(timeOf(review), 0));
      const orders = cheapestOrders(terms, needs, limit);
      for (const [review, quantity] of orders.entries()) {
        const time = timeOf(review);
        if (time > 0 && time >= until - MOMENT) return;
        if (time > 0 && quantity === 0) continue;
        const [counted, shortfall] = [this.counted(time), Math.max(0, lacking(time))];
        const usual = time > 0 ? levelsAt(terms, demand, time) : today;
        const reached = Math.ceil(usual.cover + floor - lacking(time) + quantity - 1e-7);
        const levels =
          quantity > 0 && terms.favoursLots ? { ...usual, orderUpTo: Math.max(usual.reorderPoint, reached) } : usual;
        const cut = quantity === terms.maximum ? 'maximum' : 'shelf life';
        const adjustment = quantity < terms.roundUp(shortfall) ? cut : this.adjustmentOf(quantity, shortfall);
        yield { time, quantity, levels, counted, shortfall, adjustment };
        ordered += quantity;
      }
    }
  }

  /** Just under a price break, more costs less. */
  private cheapestToBuy(quantity: number): number {
    const { terms } = this;
    return terms.tiers.reduce((best, { from }) => {
      const lifted = terms.roundUp(from);
      return lifted > best && lifted <= terms.maximum && terms.value(lifted) <= terms.value(best) ? lifted : best;
    }, quantity);
  }

  private adjustmentOf(quantity: number, shortfall: number): Adjustment {
    const { terms } = this;
    if (quantity === 0) return 'none';
    if (quantity <= terms.roundUp(shortfall)) return terms.pack > 1 && quantity > shortfall + MOMENT ? 'pack' : 'none';
    if (quantity === terms.minimum) return 'minimum';
    return terms.tiers.some(({ from }) => terms.roundUp(from) === quantity) ? 'price break' : 'lot';
  }
}
