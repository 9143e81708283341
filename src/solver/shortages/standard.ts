import { type StandardDemand, WORST_CASE } from '../../model/demand/standard';
import { standardDemandOf } from '../../model/plan';
import { leadTimePerUnit, type Scenario, varianceOver } from '../../model/scenario';
import { Strategy } from '../../model/choices/strategy';
import { type Floor, normalLostShare, worstCaseLostShare } from './investment';
import { emptyResponse, type Order, type Response, type Shortages, shortageWeight, unitHolding } from './response';

/** Against ln Q, worst-case shortages bend the cost downwards by less than this many times Hb·s (docs/method.md). */
const USUAL_CONCAVITY = 1.5;
/** Where a unit short costs little besides its lost margin, ρ and k can swap abruptly as k reaches its floor. */
const ABRUPT_CONCAVITY = 50;

/** Shortages under normal or worst-case demand. */
export class StandardShortages implements Shortages {
  readonly shortShare: number;
  readonly smooth: boolean;
  private readonly response = emptyResponse();
  private readonly standard: StandardDemand;
  private readonly strategy: Strategy;
  private readonly demand: number;
  private readonly holding: number;
  private readonly holdingPremium: number;
  /** s² is variance + perYear·(the time to make and inspect the order). */
  private readonly variance: number;
  private readonly perYear: number;
  private readonly floor: Floor;

  constructor(private readonly scenario: Scenario) {
    const { inputs, model, given } = scenario;
    const { demand_std_dev: deviation = 0, min_safety_factor: least = 0, min_service_level: level } = inputs;
    this.standard = standardDemandOf(scenario);
    this.strategy = new Strategy(inputs, model);
    this.smooth = !this.strategy.invests;
    this.demand = given.D;
    ({ flat: this.holding, premium: this.holdingPremium } = unitHolding(scenario));
    this.variance = varianceOver(scenario, given.delay);
    this.perYear = model === 'R' ? 0 : deviation * deviation;
    const uncertain = this.variance + this.perYear > 0;
    this.shortShare = uncertain && inputs.min_fill_rate ? 1 - inputs.min_fill_rate : 0;
    const factor = uncertain && level ? Math.max(least, this.standard.factorForService(level)) : least;
    this.floor = { factor, shortage: this.standard.shortage(factor), tail: uncertain ? this.standard.tail(factor) : 0 };
  }

  fillBindsBelow(rate: number): number {
    if (this.shortShare === 0) return 0;
    const ratio = this.floor.shortage / this.shortShare;
    const growth = ratio * this.perYear * leadTimePerUnit(this.scenario, rate);
    return (ratio * (growth + Math.sqrt(growth * growth + 4 * this.variance))) / 2;
  }

  maxConcavity({ quantity, rate }: Order): number {
    const { strategy, holding } = this;
    if (this.perYear === 0 && !strategy.discounts && !strategy.invests) return this.holdingPremium > 0 ? Infinity : 0;
    const deviation = Math.sqrt(this.variance + this.perYear * quantity * leadTimePerUnit(this.scenario, rate));
    if (deviation > 0 && (this.standard !== WORST_CASE || this.shortShare > 0)) return Infinity;
    const usual = strategy.discounts || this.demand * strategy.shortageCost >= 2 * holding * quantity;
    return (usual ? USUAL_CONCAVITY : ABRUPT_CONCAVITY) * holding * deviation;
  }

  respond({ quantity, rate }: Order, fillKept: boolean): Readonly<Response> {
    const { standard, strategy, response } = this;
    const growth = this.perYear * leadTimePerUnit(this.scenario, rate);
    const variance = this.variance + growth * quantity;
    const deviation = Math.sqrt(variance);
    const perUnit = 1 / quantity;
    const deliveries = this.demand * perUnit;
    const holding = this.holding + this.holdingPremium * perUnit;
    const floor = fillKept ? this.fillFloor(quantity, deviation) : this.floor;

    const discountOrShare = strategy.discounts
      ? strategy.bestDiscount(this.holding, quantity, this.demand)
      : this.bestLostShare(deliveries, deviation, floor);
    const lostShare = strategy.lostShare(discountOrShare);
    const unitCost = strategy.unitCost(discountOrShare, lostShare);
    const weight = shortageWeight(holding, lostShare, deliveries, unitCost);
    const free = weight * floor.tail > holding;
    const tail = holding / weight;
    const factor = free ? standard.factorForTail(tail) : floor.factor;
    const shortage = deviation * (free ? standard.shortageForTail(tail, factor) : floor.shortage);
    // What the target adds to the weight, where it holds k up.
    const targetWeight = fillKept && !free && floor.tail > 0 ? holding / floor.tail - weight : 0;
    const safetyStock = factor * deviation;
    const withoutInvesting = holding * safetyStock + weight * shortage;

    response.safetyFactor = factor;
    response.discountOrShare = discountOrShare;
    response.cost = strategy.invests
      ? withoutInvesting + this.scenario.given.ξ * strategy.invested(lostShare)
      : withoutInvesting;
    response.rising = variance > 0 ? (withoutInvesting + targetWeight * shortage) * (growth / (2 * variance)) : 0;
    response.falling =
      (this.demand * unitCost + targetWeight * quantity) * shortage +
      this.holdingPremium * (safetyStock + lostShare * shortage);
    return response;
  }

  private fillFloor(quantity: number, deviation: number): Floor {
    const shortage = (this.shortShare * quantity) / deviation;
    if (!(shortage > 0 && shortage < this.floor.shortage)) return this.floor;
    const factor = Math.max(this.floor.factor, this.standard.factorForShortage(shortage));
    return { factor, shortage, tail: this.standard.tail(factor) };
  }

  private bestLostShare(deliveries: number, deviation: number, floor: Floor): number {
    const { holding, strategy } = this;
    const { margin, initialLostShare: initial } = strategy;
    if (!strategy.invests || deviation === 0) return initial;
    const investment = {
      holding,
      perLostShare: shortageWeight(holding, 1, deliveries, margin),
      perUnitShort: deliveries * strategy.shortageCost,
      charge: strategy.capitalCharge / deviation,
      initial,
    };
    return this.standard === WORST_CASE ? worstCaseLostShare(investment, floor) : normalLostShare(investment, floor);
  }
}
