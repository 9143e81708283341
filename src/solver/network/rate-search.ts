import { NoSolutionError, unsolvable } from '../../model/errors';
import type { Job } from '../../model/job';
import { outOfScale } from '../../model/notes';
import { floorBetween } from '../rate/floor';
import { NARROW_RATES, notConverged } from '../tolerances';
import { type Cycle, CycleSearch } from './cycle-search';
import type { Network } from './network';

/** Ten times the tolerance of the search over cycles, whose floors this one rests on. */
const TOLERANCE = 1e-12;
const TOO_NARROW_TO_SPLIT = 1 + 1e-7;
const MAX_SPLITS = 2000;

function noCommonCycle(): NoSolutionError {
  return unsolvable('no-common-cycle').about(
    'min_order_quantity',
    'max_order_quantity',
    'min_shipments',
    'max_shipments',
  );
}

/** Branch and bound over the production rate, with the floor that serves one retailer (docs/method.md). */
export function* cheapestCycle(network: Network): Job<Cycle> {
  const { terms, rates } = network;
  if (network.cycles.low > network.cycles.high) throw noCommonCycle();
  const easiest = terms.easiestRate(rates);
  const first = yield* new CycleSearch(network, easiest, easiest).run(undefined, Infinity);
  if (first.cost === Infinity) throw noCommonCycle();
  let best = first;

  function* visit(rate: number): Job<Cycle> {
    if (!(rate < Infinity)) throw outOfScale();
    const found = yield* new CycleSearch(network, rate, rate).run(best.cycle, best.cost);
    if (found.cost < best.cost) best = found;
    return found;
  }

  const affordable = terms.ratesWithin(first.cost - network.leastBesidesProduction(), rates);
  const stretches: [slow: Cycle, fast: Cycle, aim: boolean][] = [];
  if (affordable.low < easiest) stretches.push([yield* visit(affordable.low), first, true]);
  if (affordable.high > easiest) stretches.push([first, yield* visit(affordable.high), true]);
  for (let splits = 0; splits < MAX_SPLITS; splits++) {
    const lower = ([slow, fast]: (typeof stretches)[number]): number => Math.min(slow.cost, fast.cost);
    const next = stretches.sort((one, other) => lower(other) - lower(one)).pop();
    if (!next) return best;
    const [slow, fast, aim] = next;
    const closely = slow === best || fast === best || !network.hasFillTargets;
    if (fast.rate < slow.rate * (closely ? TOO_NARROW_TO_SPLIT : NARROW_RATES)) continue;
    // Judged at the fast end, the fill rate binds for the same orders at every rate between.
    const relaxed = network.hasFillTargets
      ? yield* new CycleSearch(network, slow.rate, fast.rate).run(slow.cycle, best.cost)
      : slow;
    const sag = network.sag(slow.rate, fast.rate, best.cost);
    const floor = floorBetween({ rate: slow.rate, cost: relaxed.floor }, { rate: fast.rate, cost: fast.floor }, sag);
    if (floor.cost >= best.cost * (1 - TOLERANCE)) continue;
    const aimed = aim && floor.rate > slow.rate && floor.rate < fast.rate;
    const middle = yield* visit(aimed ? floor.rate : Math.sqrt(slow.rate * fast.rate));
    const aimNext = !(aimed && network.hasFillTargets);
    stretches.push([slow, middle, aimNext], [middle, fast, aimNext]);
  }
  throw notConverged();
}
