// The economic order along a forecast. With level demand it is the economic order quantity.
import type { Outlook } from './outlook';
import type { Terms } from './terms';

/** A lot is never planned to last longer than this many years. */
const LONGEST_YEARS = 2;

interface Lot {
  readonly units: number;
  /** The periods that its units wait for their sale, in all. */
  readonly waiting: number;
}

/** The lot that starts selling at `from`, grown until its waiting reaches one bound or its units reach another. */
function grow(outlook: Outlook, from: number, limit: number, mostWaiting: number, mostUnits: number): Lot {
  let [age, units, waiting] = [0, 0, 0];
  while (age < limit - 1e-9) {
    const end = Math.min(limit, outlook.periodEnd(from + age) - from);
    const rate = outlook.between(from + age, from + end) / (end - age);
    if (rate > 0) {
      const byWaiting = Math.sqrt(age * age + (2 * (mostWaiting - waiting)) / rate);
      const reached = Math.min(end, byWaiting, age + (mostUnits - units) / rate);
      units += rate * (reached - age);
      waiting += (rate * (reached * reached - age * age)) / 2;
      if (reached < end) break;
    }
    age = end;
  }
  return { units, waiting };
}

export interface EconomicLot {
  readonly units: number;
  /** The price break that it is bought at; 0 for the list price. */
  readonly from: number;
}

/** At each price, holding is balanced against the cost of an order. The lot with the least cost for each unit wins. */
export function economicLot(terms: Terms, outlook: Outlook, arrival: number): EconomicLot {
  let best = { units: 0, from: 0, cost: Infinity };
  if (!terms.favoursLots) return best;
  const limit = Math.min(terms.shelfLife, LONGEST_YEARS * terms.perYear);
  for (const { from, price, premium } of terms.tiers) {
    const balance = (terms.orderCost + premium) / terms.holding(price);
    let lot = grow(outlook, arrival, limit, balance || 0, terms.maximum);
    if (terms.tiers.length === 1) return { units: lot.units, from };
    // No order is smaller than the minimum, or lasts less than one review.
    const least = Math.max(terms.roundUp(from), terms.minimum, outlook.between(arrival, arrival + terms.review));
    if (lot.units < least) lot = grow(outlook, arrival, limit, Infinity, least);
    if (lot.units < from * (1 - 1e-9) || from > terms.maximum) continue;
    const value = price * lot.units + premium;
    const cost = (terms.orderCost + value + terms.holding(value / lot.units) * lot.waiting) / lot.units;
    if (cost < best.cost) best = { units: lot.units, from, cost };
  }
  return best;
}
