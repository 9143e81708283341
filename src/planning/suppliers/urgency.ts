// Whether a supplier's order can wait for the next review. Shortages are weighed against what the items' targets allow
// in one cycle, since that is what ordering on the cycle would lose. The factors are tuned on replays of real sales.
import type { CostOfWaiting } from './joint-line';

/** Steady demand runs out all at once, so a shortage this many times the allowance by the next review is too much. */
const BY_NEXT_REVIEW = 3;
/** An order goes out before its day if waiting for that would lose so many allowances, and if the losses begin now. */
const BY_DUE_DAY = 2.5;
const BEGINNING = 0.5;
/** An item that has run out never waits more than this many cycles for the others to need an order. */
const LONGEST_WAIT = 1.5;
const SPECK = 1e-9;

/** In periods. `untilDue` is the wait for the order's day on the cycle, where that is known and still to come. */
export interface Timing {
  readonly review: number;
  readonly cycle: number;
  readonly untilDue: number | undefined;
}

export function cannotWait(items: readonly CostOfWaiting[], { review, cycle, untilDue }: Timing): boolean {
  if (items.some((item) => item.cannotWait)) return true;
  const shortAfter = (wait: number): number => items.reduce((sum, item) => sum + item.shortAfter(wait), 0);
  const allowed = items.reduce((sum, item) => sum + item.allowed, SPECK);
  const next = shortAfter(review);
  // With no date, half a review ahead puts the order on the review that is nearest to where the cycle would.
  if (!untilDue && next > allowed && (next > BY_NEXT_REVIEW * allowed || shortAfter(review / 2) > allowed)) return true;
  if (untilDue && next > BEGINNING * allowed) {
    const unavoidable = shortAfter(0);
    if (next - unavoidable > BEGINNING * allowed && shortAfter(untilDue) - unavoidable > BY_DUE_DAY * allowed)
      return true;
  }

  const out = items.filter((item) => item.runsOut);
  if (out.length === 0) return false;
  let wait = untilDue ?? review;
  while (!untilDue && shortAfter(wait) <= allowed) if ((wait += review) > LONGEST_WAIT * cycle) return true;
  // One item brings the order forward if it would lose its own allowance of a year, and that of all for a cycle.
  const lost = (item: CostOfWaiting): number => item.shortAfter(wait) - item.shortAfter(0);
  return out.some((item) => lost(item) > Math.max(1, item.allowedInYear, allowed));
}
