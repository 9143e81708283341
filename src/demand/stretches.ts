// Net stock over time, as straight falls between deliveries. It is measured from the reorder point, so one list of
// stretches serves every r.
import type { Order, Ordering } from './ordering';

/** `count` falls of one length and slope, each starting `step` higher than the one before. */
export interface Stretch {
  readonly period: number;
  readonly start: number;
  readonly duration: number;
  readonly rate: number;
  readonly count: number;
  readonly step: number;
}

function fall(period: number, start: number, duration: number, rate: number): Stretch {
  return { period, start, duration, rate, count: 1, step: 0 };
}

/**
 * Under continuous review, deliveries echo the demand of one lead time ago. While both that demand and today's are
 * level, they come at even intervals, and any number of them is one stretch.
 */
export function continuousStretches(ordering: Ordering, lead: number): Stretch[] {
  const { flow, quantity } = ordering;
  const stretches: Stretch[] = [];

  const addPart = (period: number, offset: number, length: number, echoPeriod: number, echoOffset: number): void => {
    const rate = flow.rateIn(period);
    const echoRate = quantity === 0 ? 0 : flow.rateIn(echoPeriod);
    const echoTime = echoPeriod + echoOffset;
    const inTransit = flow.until(period + offset) - (quantity === 0 ? 0 : flow.until(echoTime));
    const untilNextLot = quantity * (1 - (ordering.lotsDemanded(echoTime) % 1));
    const first = echoRate > 0 ? Math.min(length, untilNextLot / echoRate) : length;
    stretches.push(fall(period, untilNextLot - inTransit, first, rate));
    if (first === length) return;

    const afterDeliveryAt = (elapsed: number): number => quantity - (inTransit + (rate - echoRate) * elapsed);
    const duration = quantity / echoRate;
    const count = Math.floor((length - first) / duration);
    const step = (echoRate - rate) * duration;
    if (count > 0) stretches.push({ period, start: afterDeliveryAt(first), duration, rate, count, step });
    const last = count > 0 ? first + count * duration : first;
    if (last < length) stretches.push(fall(period, afterDeliveryAt(last), length - last, rate));
  };

  const whole = Math.floor(lead);
  const part = lead - whole;
  for (let period = 0; period < flow.periods; period++) {
    if (part > 0) addPart(period, 0, part, period - whole - 1, 1 - part);
    addPart(period, part, 1 - part, period - whole, 0);
  }
  return stretches;
}

export function reviewedStretches({ flow, quantity }: Ordering, orders: readonly Order[], lead: number): Stretch[] {
  const stretches: Stretch[] = [];
  let [delivered, lots] = [0, 0];
  for (let period = 0; period < flow.periods; period++) {
    for (let time = period; time < period + 1;) {
      const order = orders[delivered];
      const arrival = order ? order.time + lead : Infinity;
      const end = Math.min(arrival, period + 1);
      if (end > time)
        stretches.push(fall(period, (lots + 1) * quantity - flow.until(time), end - time, flow.rateIn(period)));
      if (order && arrival === end) [delivered, lots] = [delivered + 1, order.lots];
      time = end;
    }
  }
  return stretches;
}

interface Falls {
  /** How many start with no stock. */
  readonly empty: number;
  /** How many run out on the way, and the mean stock that they start with. */
  readonly partial: number;
  readonly partialStart: number;
  /** How many never run out, and the same. */
  readonly full: number;
  readonly fullStart: number;
}

/** The starts of a stretch's falls are evenly spaced, so each kind is counted without visiting them. */
function sortFalls({ start, duration, rate, count, step }: Stretch, reorderPoint: number): Falls {
  const rise = Math.abs(step);
  const lowest = reorderPoint + start + Math.min(0, step * (count - 1));
  const startingUpTo = (level: number): number => {
    if (lowest > level) return 0;
    return rise === 0 ? count : Math.min(count, Math.floor((level - lowest) / rise) + 1);
  };
  const empty = startingUpTo(0);
  const notFull = startingUpTo(rate * duration);
  return {
    empty,
    partial: notFull - empty,
    partialStart: lowest + (rise * (empty + notFull - 1)) / 2,
    full: count - notFull,
    fullStart: lowest + (rise * (notFull + count - 1)) / 2,
  };
}

export function unitsShortIn(stretch: Stretch, reorderPoint: number): number {
  const { empty, partial, partialStart } = sortFalls(stretch, reorderPoint);
  const drop = stretch.rate * stretch.duration;
  return empty * drop + partial * Math.min(drop, Math.max(0, drop - partialStart));
}

/** Stock on hand, integrated over the stretch. */
export function stockHeldIn(stretch: Stretch, reorderPoint: number): number {
  const { duration, rate, step } = stretch;
  const { partial, partialStart, full, fullStart } = sortFalls(stretch, reorderPoint);
  const whileFull = full * duration * (fullStart - (rate * duration) / 2);
  if (partial === 0) return whileFull;
  const meanSquare = partialStart ** 2 + ((step * partial) ** 2 - step ** 2) / 12;
  return whileFull + (partial * meanSquare) / (2 * rate);
}
