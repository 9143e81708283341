// The cheapest orders for a known demand: Wagner and Whitin (1958), with packs, a minimum and price breaks.
import type { Terms } from './terms';

interface Choice {
  /** Of this order and all that follow. */
  readonly cost: number;
  readonly review: number;
  readonly packs: number;
}

/** The first place, from `from` on, at which a rising list exceeds a value; its length if there is none. */
function firstAbove(rising: readonly number[], value: number, from: number): number {
  let [low, high] = [from, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle]! > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Beyond this many landings, longer runs of fixed orders are not tried, and a long plan may cost slightly more than the least. */
const MOST_LANDINGS = 150;

/** A landing is a total from which a run of fixed orders ends exactly on some review's need. Short runs come first. */
function landingsOf(needed: readonly number[], fixed: readonly number[]): number[] {
  const found = new Set<number>();
  let reached = [...new Set(needed)];
  for (let run = 1; run < needed.length && reached.length > 0; run++) {
    reached = [...new Set(reached.flatMap((total) => fixed.map((packs) => total - packs)))];
    reached = reached.filter((total) => total > 0 && !found.has(total));
    if (found.size + reached.length > MOST_LANDINGS) break;
    for (const total of reached) found.add(total);
  }
  return [...found];
}

/**
 * `needs[k]` is all that must have been ordered by review k, and `limit(k)` the largest order at it. An order is
 * placed only when it is needed, and between two moments of no stock all orders but one are of a fixed size: the
 * minimum, a break or the maximum.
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
  const landings =
    tiers.length > 1 || terms.maximum < Infinity ? landingsOf(needed, [...steps, inPacks(terms.maximum)]) : [];
  const sums = [0];
  for (const total of needed) sums.push(sums[sums.length - 1]! + total);
  const choices = new Map<number, Choice>();

  function choose(ordered: number, first: number): Choice {
    const review = firstAbove(needed, ordered, first);
    if (review === needed.length) return { cost: 0, review, packs: 0 };
    const key = ordered * needed.length + review;
    const known = choices.get(key);
    if (known) return known;

    const most = Math.max(least, inPacks(terms.roundDown(limit(review))));
    const smallest = Math.min(most, Math.max(least, needed[review]! - ordered));
    const sizes = new Set([smallest, ...steps.filter((packs) => packs > smallest && packs <= most)]);
    let largest = smallest;
    for (let last = review + 1; last < needed.length; last++) {
      const packs = Math.min(most, needed[last]! - ordered);
      // Where two orders at the best price would be cheaper than this one, they are cheaper than any larger one.
      const middle = (review + last + 1) >> 1;
      const early = needed[middle - 1]! - ordered;
      const saving = (packs - early) * (middle - review) * leastHolding;
      largest = packs;
      if (Math.min(early, packs - early) >= lastStep && saving > terms.orderCost + premium) break;
      if (packs > smallest) sizes.add(packs);
      if (packs === most) break;
    }

    // An order may also leave just enough for the next ones to be at a break, or the largest allowed.
    for (const landing of landings) {
      const packs = landing - ordered;
      if (packs > smallest && packs < largest) sizes.add(packs);
    }

    let best = { cost: Infinity, review, packs: smallest };
    for (const packs of sizes) {
      const value = terms.value(packs * pack);
      const end = firstAbove(needed, ordered + packs, review);
      const held = (end - review) * (ordered + packs) - (sums[end]! - sums[review]!);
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
