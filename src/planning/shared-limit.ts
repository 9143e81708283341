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

export interface Item<Of extends Choice> {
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
  items: readonly Item<Of>[],
  price: number,
  over?: Round<Of>,
  under?: Round<Of>,
): Job<Round<Of>> {
  const choices: Of[] = [];
  for (const [index, item] of items.entries()) {
    const known = under?.choices[index];
    choices.push(known && known.amount === over?.choices[index]!.amount ? known : item.at(price));
    if (index % ITEMS_BETWEEN_PAUSES === 0) yield;
  }
  return roundOf(price, choices);
}

/** Closes in on the least price that keeps the limit, by the Illinois method, with a halving wherever that stalls. */
function* narrowed<Of extends Choice>(
  items: readonly Item<Of>[],
  limit: number,
  over: Round<Of>,
  under: Round<Of>,
): Job<[over: Round<Of>, under: Round<Of>]> {
  // Aiming just under the limit lets the search end on the side that keeps it.
  const aim = limit * (1 - TOLERANCE / 2);
  let [excess, slack] = [over.amount - aim, aim - under.amount];
  let lastKept: boolean | undefined;
  let stalled = false;
  for (let step = 0; step < MAX_STEPS; step++) {
    const width = under.price - over.price;
    if (limit - under.amount <= TOLERANCE * limit || width <= TOLERANCE * under.price) break;
    const spread = over.amount - under.amount;
    const round: Round<Of> = yield* roundAt(
      items,
      over.price + width * (stalled ? 0.5 : excess / (excess + slack)),
      over,
      under,
    );
    const kept = round.amount <= limit;
    if (kept) [under, slack, excess] = [round, aim - round.amount, lastKept === true ? excess / 2 : excess];
    else [over, excess, slack] = [round, round.amount - aim, lastKept === false ? slack / 2 : slack];
    stalled = kept !== lastKept && lastKept !== undefined && over.amount - under.amount > 0.9 * spread;
    lastKept = kept;
  }
  return [over, under];
}

/** The prices on either side of the limit. `under` keeps it, unless no price does. */
function* bracketed<Of extends Choice>(
  items: readonly Item<Of>[],
  limit: number,
): Job<[over: Round<Of>, under: Round<Of>]> {
  let over = roundOf(
    0,
    items.map(({ free }) => free),
  );
  if (over.amount <= limit) return [over, over];
  const usualPrice = Math.abs(total(over.choices, 'cost')) / over.amount || 1;
  let under = yield* roundAt(items, FIRST_PRICE * usualPrice);
  while (under.amount > limit) {
    if (under.price >= HIGHEST_PRICE * usualPrice) return [over, under];
    over = under;
    under = yield* roundAt(items, Math.min(GROWTH * under.price, HIGHEST_PRICE * usualPrice));
  }
  return yield* narrowed(items, limit, over, under);
}

/**
 * Packs and breaks make the sum jump past the limit. Of the items that jump, those that fit take their cheaper choice.
 * With them held, the others share what is left anew, and again with one more of them taking its cheaper choice.
 */
function* spent<Of extends Choice>(
  items: readonly Item<Of>[],
  limit: number,
  over: Round<Of>,
  under: Round<Of>,
  rounds: number,
): Job<readonly Of[]> {
  const choices = [...under.choices];
  let slack = limit - under.amount;
  const jump = (index: number): number => over.choices[index]!.amount - under.choices[index]!.amount;
  const jumpers = [...items.keys()].filter(
    (index) => jump(index) > Math.sqrt(TOLERANCE) * under.choices[index]!.amount,
  );
  let unfit: number | undefined;
  for (const index of jumpers.sort((one, other) => jump(other) - jump(one))) {
    if (jump(index) > slack - TOLERANCE * limit) unfit = index;
    else [slack, choices[index]] = [slack - jump(index), over.choices[index]!];
  }
  let best: readonly Of[] = choices;
  if (rounds === 0 || unfit === undefined || under.price * slack <= WORTH_SPENDING * total(best, 'cost')) return best;

  for (const round of [under, over]) {
    const rest = [...items];
    for (const index of jumpers) {
      const held = index === unfit ? round.choices[index]! : choices[index]!;
      rest[index] = { free: held, at: () => held };
    }
    const bracket = yield* bracketed(rest, limit);
    if (bracket[1].amount > limit) continue;
    const found = yield* spent(rest, limit, ...bracket, rounds - 1);
    if (total(found, 'cost') < total(best, 'cost')) best = found;
  }
  return best;
}

export function* shareLimit<Of extends Choice>(items: readonly Item<Of>[], limit: number): Job<Sharing<Of>> {
  const [over, under] = yield* bracketed(items, limit);
  if (under.amount > limit) return { kept: false, price: under.price, least: under.amount };
  const choices = yield* spent(items, limit, over, under, items.length <= SHORT_LIST ? SPENDING_ROUNDS : 0);
  const saved = choices.reduce((sum, { cost }, index) => sum + (under.choices[index]!.cost - cost), 0);
  return { kept: true, price: under.price, choices, gap: Math.max(0, under.price * (limit - under.amount) - saved) };
}
