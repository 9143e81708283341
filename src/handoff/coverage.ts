import { MAX_SHIPMENTS } from '../model/inputs/ranges';

/** The shipments that one row of the workings stands for: one n exactly, or a block that it bounds from below. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Keeps the file under 1 MB. */
const MAX_SPANS = 56;

function spansAround(optima: readonly number[], reach: number, coarseness: number): Span[] {
  const spans: Span[] = [];
  for (let from = 1; from <= MAX_SHIPMENTS;) {
    // The cost rises with the square of the distance from an optimum, so a block may widen as fast.
    const widthNear = (optimum: number): number => {
      const distance = Math.abs(from - optimum);
      const widest = from < optimum ? Math.min(from, distance - reach) : from;
      return distance <= reach ? 1 : Math.min(widest, (coarseness * distance ** 2) / (4 * optimum));
    };
    const width = Math.max(1, Math.floor(Math.min(...optima.map(widthNear))));
    spans.push({ from, to: Math.min(MAX_SHIPMENTS, from + width - 1) });
    from += width;
  }
  return spans;
}

/** Every n from 1 to 1000: singly far around each optimum, and in blocks beyond. */
export function coverage(optima: readonly number[]): Span[] {
  let coarseness = 1;
  let spans = spansAround(optima, 15, coarseness);
  while (spans.length > MAX_SPANS) {
    coarseness *= 1.25;
    spans = spansAround(optima, Math.max(4, Math.floor(15 / Math.sqrt(coarseness))), coarseness);
  }
  return spans;
}
