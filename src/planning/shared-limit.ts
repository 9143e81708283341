// One limit on a sum over items, kept by one shadow price on what it counts (docs/method.md).
import type { Job } from '../model/job';

/** The search gives up at this many times the items' cost per unit of the measure. */
const HIGHEST_PRICE = 1e6;
const FIRST_PRICE = 1e-2;
const GROWTH = 8;
/** The search ends once the slack is this share of the limit, or the price is known to this share. */
const TOLERANCE = 1e-9;
const MAX_STEPS = 200;
/** Slack that is worth less than this share of the cost is not searched again. */
const WORTH_SPENDING = 1e-7;
const SPENDING_ROUNDS = 3;
/** In a longer list one item's jump is too small to be worth more searches. */
const SHORT_LIST = 300;
const ITEMS_BETWEEN_PAUSES = 16;

export interface Choice {
  readonly cost: number;
  /** How much of the limit it takes. */
  readonly amount: number;
}

export interface Claimant<Of extends Choice> {
  /** Its choice at a price of 0. */
  readonly free: Of;
  /** The choice that minimises cost + price·amount. */
  readonly at: (price: number) => Of;
}

export type Sharing<Of> =
  | { readonly kept: true; readonly price: number; readonly choices: readonly Of[]; readonly gap: number }
  | { readonly kept: false; readonly price: number; readonly least: number };

/** Every item's choice at one price. */
interface Round<Of> {
  readonly price: number;
  readonly choices: readonly Of[];
  readonly amount: number;
}

function total(choices: readonly Choice[], field: keyof Choice): number {
  return choices.reduce((sum, choice) => sum + choice[field], 0);
}

function roundOf<Of extends Choice>(price: number, choices: readonly Of[]): Round<Of> {
  return { price, choices, amount: total(choices, 'amount') };
}

/** An item that takes the same amount at a lower and at a higher price takes it between them too. */
function* roundAt<Of extends Choice>(
  items: readonly Claimant<Of>[],
  price: number,
  above?: Round<Of>,
  below?: Round<Of>,
): Job<Round<Of>> {
  const choices: Of[] = [];
  for (const [index, item] of items.entries()) {
    const known = below?.choices[index];
    choices.push(known && known.amount === above?.choices[index]!.amount ? known : item.at(price));
    if (index % ITEMS_BETWEEN_PAUSES === 0) yield;
  }
  return roundOf(price, choices);
}

/** Closes in on the least price that keeps the limit, by the Illinois method, with a halving wherever that stalls. */
function* narrowed<Of extends Choice>(
  items: readonly Claimant<Of>[],
  limit: number,
  above: Round<Of>,
  below: Round<Of>,
): Job<[above: Round<Of>, below: Round<Of>]> {
  // Aiming just under the limit lets the search end on the side that keeps it.
  const aim = limit * (1 - TOLERANCE / 2);
  let [excess, slack] = [above.amount - aim, aim - below.amount];
  let lastKept: boolean | undefined;
  let stalled = false;
  for (let step = 0; step < MAX_STEPS; step++) {
    const width = below.price - above.price;
    if (limit - below.amount <= TOLERANCE * limit || width <= TOLERANCE * below.price) break;
    const spread = above.amount - below.amount;
    const round: Round<Of> = yield* roundAt(
      items,
      above.price + width * (stalled ? 0.5 : excess / (excess + slack)),
      above,
      below,
    );
    const kept = round.amount <= limit;
    if (kept) [below, slack, excess] = [round, aim - round.amount, lastKept === true ? excess / 2 : excess];
    else [above, excess, slack] = [round, round.amount - aim, lastKept === false ? slack / 2 : slack];
    stalled = kept !== lastKept && lastKept !== undefined && above.amount - below.amount > 0.9 * spread;
    lastKept = kept;
  }
  return [above, below];
}

/** The prices on either side of the limit. `below` keeps it, unless no price does. */
function* bracketed<Of extends Choice>(
  items: readonly Claimant<Of>[],
  limit: number,
): Job<[above: Round<Of>, below: Round<Of>]> {
  let above = roundOf(
    0,
    items.map(({ free }) => free),
  );
  if (above.amount <= limit) return [above, above];
  const usualPrice = Math.abs(total(above.choices, 'cost')) / above.amount || 1;
  let below = yield* roundAt(items, FIRST_PRICE * usualPrice);
  while (below.amount > limit) {
    if (below.price >= HIGHEST_PRICE * usualPrice) return [above, below];
    above = below;
    below = yield* roundAt(items, Math.min(GROWTH * below.price, HIGHEST_PRICE * usualPrice));
  }
  return yield* narrowed(items, limit, above, below);
}

/**
 * Packs and breaks make the sum jump past the limit. Of the items that jump, those that fit take their cheaper choice.
 * With them held, the others share what is left anew, and again with one more of them taking its cheaper choice.
 */
function* useSlack<Of extends Choice>(
  items: readonly Claimant<Of>[],
  limit: number,
  above: Round<Of>,
  below: Round<Of>,
  rounds: number,
): Job<readonly Of[]> {
  const choices = [...below.choices];
  let slack = limit - below.amount;
  const jump = (index: number): number => above.choices[index]!.amount - below.choices[index]!.amount;
  const jumpers = [...items.keys()].filter(
    (index) => jump(index) > Math.sqrt(TOLERANCE) * below.choices[index]!.amount,
  );
  let unfit: number | undefined;
  for (const index of jumpers.sort((one, other) => jump(other) - jump(one))) {
    if (jump(index) > slack - TOLERANCE * limit) unfit = index;
    else [slack, choices[index]] = [slack - jump(index), above.choices[index]!];
  }
  let best: readonly Of[] = choices;
  if (rounds === 0 || unfit === undefined || below.price * slack <= WORTH_SPENDING * total(best, 'cost')) return best;

  for (const round of [below, above]) {
    const rest = [...items];
    for (const index of jumpers) {
      const held = index === unfit ? round.choices[index]! : choices[index]!;
      rest[index] = { free: held, at: () => held };
    }
    const bracket = yield* bracketed(rest, limit);
    if (bracket[1].amount > limit) continue;
    const found = yield* useSlack(rest, limit, ...bracket, rounds - 1);
    if (total(found, 'cost') < total(best, 'cost')) best = found;
  }
  return best;
}

export function* shareLimit<Of extends Choice>(items: readonly Claimant<Of>[], limit: number): Job<Sharing<Of>> {
  const [above, below] = yield* bracketed(items, limit);
  if (below.amount > limit) return { kept: false, price: below.price, least: below.amount };
  const choices = yield* useSlack(items, limit, above, below, items.length <= SHORT_LIST ? SPENDING_ROUNDS : 0);
  const saved = choices.reduce((sum, { cost }, index) => sum + (below.choices[index]!.cost - cost), 0);
  return { kept: true, price: below.price, choices, gap: Math.max(0, below.price * (limit - below.amount) - saved) };
}
