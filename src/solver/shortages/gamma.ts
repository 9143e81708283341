import { type Cycle, GammaDemand, type Stockouts } from '../../model/demand/gamma';
import { type Tangent, whereFallsTo } from '../../model/numbers';
import type { Scenario } from '../../model/scenario';
import { Strategy } from '../../model/choices/strategy';
import { emptyResponse, type Order, type Response, type Shortages, shortageWeight, unitHolding } from './response';

/** How fast S falls as the reorder point rises, and the slope of that. */
function saving({ bottom, top }: Cycle): Tangent {
  return { value: bottom.short - top.short, slope: bottom.slope - top.slope };
}

/** Shortages under gamma demand, in R. Above the mean, S is convex in the reorder point and S/Q falls with Q. */
export class GammaShortages implements Shortages {
  readonly shortShare: number;
  readonly smooth = true;
  private readonly response = emptyResponse();
  private readonly gamma: GammaDemand;
  private readonly lostShare: number;
  private readonly unitCost: number;
  private readonly holding: { flat: number; premium: number };
  /** The least reorder point that the floor on k allows. */
  private readonly floor: number;
  /** The greatest share of deliveries that may find a customer waiting; 0 with no target. */
  private readonly stockoutShare: number;
  /** Where that target last put the reorder point. It moves little with Q, so it makes a close start. */
  private lastServiceFloor = 0;

  constructor(
    private readonly scenario: Scenario,
    private readonly deviation: number,
  ) {
    const { inputs, model, given } = scenario;
    const strategy = new Strategy(inputs, model);
    const gamma = (this.gamma = new GammaDemand(given.D, given.delay, given.Rv, deviation));
    this.lostShare = strategy.initialLostShare;
    this.unitCost = strategy.unitCost(this.lostShare, this.lostShare);
    this.holding = unitHolding(scenario);
    this.shortShare = inputs.min_fill_rate ? 1 - inputs.min_fill_rate : 0;
    this.stockoutShare = inputs.min_service_level ? 1 - inputs.min_service_level : 0;
    this.floor = gamma.mean + (inputs.min_safety_factor ?? 0) * deviation;
  }

  fillBindsBelow(): number {
    const { gamma, floor, shortShare, deviation } = this;
    if (shortShare === 0 || gamma.exposure(floor).short <= shortShare) return 0;
    const shareShort = (quantity: number): Tangent => {
      const { shortage, top } = gamma.cycle(floor, quantity);
      return { value: shortage / quantity, slope: (top.short - shortage / quantity) / quantity };
    };
    return whereFallsTo(shortShare, shareShort, 0, deviation, deviation);
  }

  maxConcavity(): number {
    return this.lostShare > 0 || this.holding.premium > 0 || this.stockoutShare > 0 ? Infinity : 0;
  }

  respond({ quantity }: Order, fillKept: boolean): Readonly<Response> {
    const { gamma, lostShare, unitCost, response } = this;
    const { D: demand } = this.scenario.given;
    const holding = this.holding.flat + this.holding.premium / quantity;
    const weight = shortageWeight(holding, lostShare, demand / quantity, unitCost);
    const shortageAt = (level: number): Tangent => {
      const cycle = gamma.cycle(level, quantity);
      return { value: cycle.shortage, slope: -saving(cycle).value };
    };
    const kept = fillKept && this.shortShare > 0;
    const floor = kept ? this.leastWithin(this.floor, this.shortShare * quantity, shortageAt) : this.floor;
    const cheapest =
      weight > 0 ? this.leastWithin(floor, holding / weight, (each) => saving(gamma.cycle(each, quantity))) : floor;
    const { level, growth } = this.keepingService(cheapest, quantity);

    const cycle = gamma.cycle(level, quantity);
    const { shortage, top } = cycle;
    const safetyStock = level - gamma.mean;
    const targetWeight = kept && level === floor ? Math.max(0, holding / saving(cycle).value - weight) : 0;
    // What the service level adds to the cost's slope, by moving the reorder point with Q.
    const drift = growth * Math.max(0, holding - weight * saving(cycle).value);
    response.safetyFactor = safetyStock / this.deviation;
    response.discountOrShare = lostShare;
    response.cost = holding * safetyStock + weight * shortage;
    response.rising = holding * lostShare * top.short + Math.max(0, drift);
    response.falling =
      (demand * unitCost + targetWeight * quantity) * Math.max(0, shortage - quantity * top.short) +
      this.holding.premium * (safetyStock + lostShare * shortage) +
      Math.max(0, -drift) * quantity * quantity;
    return response;
  }

  /** The least reorder point from `least` up that keeps the service level, and its derivative in Q where that binds. */
  private keepingService(least: number, quantity: number): { level: number; growth: number } {
    if (this.stockoutShare === 0) return { level: least, growth: 0 };
    const stockouts = this.gamma.stockouts(quantity);
    let latest!: Stockouts;
    const at = (level: number): Stockouts => (latest = stockouts(level));
    const level = this.leastWithin(least, this.stockoutShare, at, this.lastServiceFloor);
    if (level === least) return { level, growth: 0 };
    this.lastServiceFloor = level;
    return { level, growth: -latest.orderSlope / latest.slope };
  }

  /** The least reorder point from `least` up at which a falling function is within a limit. */
  private leastWithin(least: number, limit: number, at: (level: number) => Tangent, guess: number = 0): number {
    const { value, slope } = at(least);
    if (value <= limit) return least;
    const step = (Math.log(value / limit) * value) / -slope;
    const start = guess > least ? guess : least + (step > 0 && step < Infinity ? step : this.deviation);
    return whereFallsTo(limit, at, least, start, this.deviation);
  }
}
