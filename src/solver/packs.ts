import { honours, ROUNDING } from '../model/limits';
import { clamp, type Interval } from '../model/numbers';

/** The range from the first whole number of packs in a range to the last, if there is one. A pack of 0 allows any order. */
export function wholePacks(pack: number, low: number, high: number): Interval | undefined {
  const first = pack ? pack * Math.max(1, Math.ceil((low / pack) * (1 - ROUNDING))) : low;
  const last = pack ? pack * Math.floor((high / pack) * (1 + ROUNDING)) : high;
  return first > last || low > high ? undefined : { low: clamp(first, low, high), high: clamp(last, low, high) };
}

/**
 * Branch and bound over packs. `cheapestIn` gives the cheapest of all orders in a range, if it costs less than a cutoff.
 * Where that is no whole number of packs, the orders below it and above it are searched apart.
 */
export function cheapestPacked<Found extends { readonly quantity: number; readonly cost: number }>(
  pack: number,
  orders: Interval,
  cutoff: number,
  cheapestIn: (orders: Interval, cutoff: number) => Found | undefined,
): Found | undefined {
  const found = cheapestIn(orders, cutoff);
  if (!found || !pack) return found;
  const { low, high } = orders;
  const packs = Math.floor(found.quantity / pack);
  if (
    found.quantity === low ||
    found.quantity === high ||
    packs === Infinity ||
    honours('multiple', pack, found.quantity)
  )
    return found;
  const smaller = cheapestPacked(pack, { low, high: Math.max(low, packs * pack) }, cutoff, cheapestIn);
  const larger = cheapestPacked(
    pack,
    { low: Math.min(high, (packs + 1) * pack), high },
    smaller?.cost ?? cutoff,
    cheapestIn,
  );
  return larger ?? smaller;
}
