import type { Outlook } from './outlook';

/** A delivery, so many periods from today. */
export interface Receipt {
  readonly time: number;
  readonly units: number;
}

/** Times this close are the same moment. */
export const MOMENT = 1e-9;

/** An item's stock, net of what customers are owed, and its open orders from the soonest on. */
export interface Supply {
  readonly onHand: number;
  readonly receipts: readonly Receipt[];
}

export function onOrder({ receipts }: Supply): number {
  return receipts.reduce((total, { units }) => total + units, 0);
}

/**
 * The open orders that an order arriving at `from` can count on until `to`. One that falls due between the two counts
 * only for what sells after it has come.
 */
export function countable({ receipts }: Supply, outlook: Outlook, from: number, to: number): number {
  let [received, least] = [0, Infinity];
  for (const { time, units } of receipts) {
    if (time >= to - MOMENT) break;
    if (time > from + MOMENT) least = Math.min(least, received + outlook.between(time, to));
    received += units;
  }
  return Math.min(least, received);
}

/** When the stock first runs out, if nothing more is ordered; Infinity if not by `limit`. */
export function runOutTime({ onHand, receipts }: Supply, outlook: Outlook, limit: number): number {
  let [from, stock] = [0, onHand];
  for (const { time, units } of [...receipts, { time: limit, units: 0 }]) {
    const to = Math.min(time, limit);
    if (to > from + MOMENT) {
      const out = stock < -MOMENT ? from : outlook.timeToSell(stock, from, to);
      if (out < Infinity) return out;
      stock -= outlook.between(from, to);
      from = to;
    }
    stock += units;
  }
  return Infinity;
}
