// The cheapest orders for a known demand: Wagner and Whitin (1958), with packs, a minimum and price breaks.
import type { Terms } from './terms';

interface Choice {
  /** Of this order and all that follow. */
  readonly cost: number;
  readonly review: number;
  readonly packs: number;
}

/**
 * `needs[k]` is all that must have been ordered by review k, and `limits(k)` the largest order at it. An order is
 * placed only when it is needed, and either ends where a later review's need does, or is the minimum or a break.
 */
export function cheapestOrders(terms: Terms, needs: readonly number[], limit: (review: number) => number): number[] {
  const { pack, tiers } = terms;
  const inPacks = (units: number): number => Math.round(units / pack);
  const needed = needs.map((units) => inPacks(terms.roundUp(units)));
  const least = inPacks(terms.minimum);
  // What is more than one order can bring must come earlier.
  for (let review = needed.length - 2; review >= 0; review--)
    needed[review] = Math.max(needed[review]!, needed[review + 1]! - inPacks(terms.maximum));
  const steps = tiers.map(({ from }) => Math.max(least, inPacks(terms.roundUp(from))));
  const lastStep = steps[steps.length - 1]!;
  const { price, premium } = tiers[tiers.length - 1]!;
  const leastHolding = terms.holding(price) * terms.review * pack;
  const choices = new Map<number, Choice>();

  function choose(ordered: number, first: number): Choice {
    let review = first;
    while (review < needed.length && needed[review]! <= ordered) review++;
    if (review === needed.length) return { cost: 0, review, packs: 0 };
    const key = ordered * needed.length + review;
    const known = choices.get(key);
    if (known) return known;

    const most = Math.max(least, inPacks(terms.roundDown(limit(review))));
    const smallest = Math.min(most, Math.max(least, needed[review]! - ordered));
    const sizes = new Set([smallest, ...steps.filter((packs) => packs > smallest && packs <= most)]);
    for (let last = review + 1; last < needed.length; last++) {
      const packs = Math.min(most, needed[last]! - ordered);
      // Where two orders at the best price would be cheaper than this one, they are cheaper than any larger one.
      const middle = (review + last + 1) >> 1;
      const early = needed[middle - 1]! - ordered;
      const saving = (packs - early) * (middle - review) * leastHolding;
      if (Math.min(early, packs - early) >= lastStep && saving > terms.orderCost + premium) break;
      if (packs > smallest) sizes.add(packs);
      if (packs === most) break;
    }

    let best = { cost: Infinity, review, packs: smallest };
    for (const packs of sizes) {
      const value = terms.value(packs * pack);
      let held = 0;
      for (let later = review; later < needed.length && needed[later]! < ordered + packs; later++)
        held += ordered + packs - needed[later]!;
      const holding = terms.holding(value / (packs * pack)) * terms.review * pack * held;
      const cost = terms.orderCost + value + holding + choose(ordered + packs, review + 1).cost;
      if (cost < best.cost * (1 - 1e-12)) best = { cost, review, packs };
    }
    choices.set(key, best);
    return best;
  }

  const orders = needs.map(() => 0);
  for (let ordered = 0, next = choose(0, 0); next.packs > 0; next = choose((ordered += next.packs), next.review + 1))
    orders[next.review] = terms.roundUp(next.packs * pack);
  return orders;
}
