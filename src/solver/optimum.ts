import { deliveriesOf } from '../model/choices/deliveries';
import { honours } from '../model/limits';
import { outOfScale } from '../model/notes';
import type { Interval } from '../model/numbers';
import type { AnyPlan } from '../model/outputs';
import { planWithRecycling } from '../model/plan';
import { tiersOf } from '../model/choices/prices';
import { type Scenario, variantOf } from '../model/scenario';
import { leastValue } from './curve';
import { cheapestPacked, wholePacks } from './packs';
import type { Point } from './order/problem';
import { RateProfile } from './rate/profile';
import { ReducedCost } from './reduced-cost';
import type { Region } from './region';
import { type Choice, searchShipments } from './shipment-search';

interface Candidate extends Choice {
  readonly scenario: Scenario;
  readonly profile: RateProfile;
}

/** B and L: each way to deliver is searched in turn, against the best so far. */
function cheapestChain(ordinary: Scenario, region: Region): Candidate | undefined {
  const ordinaryTerms = new ReducedCost(ordinary);
  let best: Candidate | undefined;
  for (const delivery of deliveriesOf(ordinary.inputs)) {
    const scenario = delivery.option === 0 ? ordinary : variantOf(ordinary, delivery);
    const terms = delivery.option === 0 ? ordinaryTerms : new ReducedCost(scenario);
    const profile = new RateProfile(scenario, terms, terms.fixed - ordinaryTerms.fixed);
    const choice = searchShipments(profile, region, best?.point.cost ?? Infinity);
    if (choice) best = { scenario, profile, point: choice.point, shipments: choice.shipments };
  }
  return best;
}

/** R at one way to deliver and one price: only the order is left to choose. */
function cheapestOrder(scenario: Scenario, region: Region, orders: Interval, cutoff: number): Candidate | undefined {
  const terms = new ReducedCost(scenario);
  const rate = region.rate.low;
  const ordering = terms.ordering(1);
  const constant = terms.fixed + terms.byRate(rate);
  if (leastValue({ ordering, holding: terms.holding(1, rate), constant }, orders) >= cutoff) return undefined;
  const profile = new RateProfile(scenario, terms, terms.fixed);
  const point = cheapestPacked(region.pack, orders, cutoff, (part: Interval, toBeat: number): Point | undefined => {
    const found = profile.at({ shipments: 1, ordering, orders: part }, rate, Infinity);
    return found.cost < toBeat ? found : undefined;
  });
  return point && { scenario, profile, point, shipments: 1 };
}

/** R: the lowest price comes first, so that an order at a break is given that break's price. */
function cheapestPurchase(ordinary: Scenario, region: Region): Candidate | undefined {
  const { inputs } = ordinary;
  const { pack, quantity } = region;
  const tiers = tiersOf(inputs).reverse();
  let best: Candidate | undefined;
  for (const delivery of deliveriesOf(inputs)) {
    let end = quantity.high;
    for (const tier of tiers) {
      // The last whole pack may fall short of a break by rounding alone.
      const from = honours('fix', tier.from, end) ? Math.min(tier.from, end) : tier.from;
      const orders = wholePacks(pack, Math.max(quantity.low, from), end);
      end = Math.min(end, tier.from);
      if (!orders) continue;
      const scenario = delivery.option === 0 && tier.from === 0 ? ordinary : variantOf(ordinary, delivery, tier);
      best = cheapestOrder(scenario, region, orders, best?.point.cost ?? Infinity) ?? best;
    }
  }
  return best;
}

/** The cheapest plan of a region that is known to hold one, with no notes. `ordinary` has the ordinary delivery and the list price. */
export function optimumOf(ordinary: Scenario, region: Region): AnyPlan {
  const best = ordinary.model === 'R' ? cheapestPurchase(ordinary, region) : cheapestChain(ordinary, region);
  if (!best) throw outOfScale();
  const { scenario, point } = best;
  const { safetyFactor, discountOrShare } = best.profile.responseAt(point);
  const policy = {
    order_quantity: point.quantity,
    safety_factor: Math.max(safetyFactor, scenario.inputs.min_safety_factor ?? 0),
    discount_or_lost_share: discountOrShare,
    production_rate: point.rate,
    shipments: best.shipments,
  };
  return planWithRecycling(scenario, policy, scenario.inputs.max_emissions || Infinity);
}
