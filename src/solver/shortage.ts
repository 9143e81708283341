import { shortageFactor } from '../model/cost';
import type { Inputs } from '../model/inputs';
import { type Model, offersDiscount } from '../model/models';

/** Against ln Q, shortages bend the cost downwards by less than this many times Hb·s (docs/method.md). */
const USUAL_BEND = 1.5;
/** Where a unit short costs little besides its lost margin, ρ and k can swap abruptly as k reaches its floor. */
const ABRUPT_BEND = 50;

/**
 * The best safety factor and discount or lost share for a given order and rate, in closed form.
 * `respond` overwrites the first fields, so that the search allocates nothing in its inner loop.
 */
export class ShortageResponse {
  safetyFactor = NaN;
  /** The discount πx, or the lost share ρ. */
  lever = NaN;
  /** D̂·S·c: divided by Q, it is what units short cost per year. */
  unitsShort = NaN;
  /** G = Hb·k·s + M·S: what safety stock and shortages cost per year. */
  perYear = NaN;

  readonly delay: number;
  private readonly holding: number;
  private readonly discounts: boolean;
  private readonly spread: number;
  private readonly margin: number;
  private readonly waitingPerDiscount: number;
  private readonly shortageCost: number;
  private readonly initialLostShare: number;
  /** ξ·N. */
  private readonly capitalCharge: number;
  private readonly leastSafetyFactor: number;
  private readonly leastShortageFactor: number;
  /** The M above which the best k leaves its floor. M is the yearly cost of one unit short in every delivery. */
  private readonly weightAtFloor: number;

  constructor(
    inputs: Inputs,
    model: Model,
    private readonly demand: number,
  ) {
    this.holding = inputs.retailer_holding_cost;
    this.delay = inputs.fixed_delay;
    this.discounts = offersDiscount(model);
    this.spread = inputs.demand_std_dev;
    this.margin = inputs.lost_sale_cost;
    this.waitingPerDiscount = (inputs.max_backorder_share ?? 0) / this.margin;
    this.shortageCost = inputs.shortage_cost ?? 0;
    this.initialLostShare = inputs.initial_lost_share ?? 1;
    this.capitalCharge = (inputs.cost_of_capital ?? 0) * (inputs.investment_scale ?? 0);
    this.leastSafetyFactor = inputs.min_safety_factor ?? 0;
    this.leastShortageFactor = shortageFactor(this.leastSafetyFactor);
    this.weightAtFloor =
      this.spread > 0 ? this.holding * (1 + 1 / (this.leastShortageFactor * this.leastShortageFactor)) : Infinity;
  }

  /** Whether the latest response holds no more safety stock than it must. */
  atFloor(): boolean {
    return this.safetyFactor === this.leastSafetyFactor;
  }

  /** How far shortages can bend the cost downwards against ln Q, near this order. */
  bend(quantity: number, rate: number): number {
    const usual = this.discounts || this.demand * this.shortageCost >= 2 * this.holding * quantity;
    return (usual ? USUAL_BEND : ABRUPT_BEND) * this.holding * this.deviation(quantity, rate);
  }

  /** s, the standard deviation of demand in one lead time. */
  private deviation(quantity: number, rate: number): number {
    return this.spread * Math.sqrt(this.delay + quantity / rate);
  }

  respond(quantity: number, rate: number): void {
    const { holding, margin } = this;
    const deviation = this.deviation(quantity, rate);
    const deliveries = this.demand / quantity;
    let lostShare: number;
    let unitCost: number;
    if (this.discounts) {
      const discount = (this.lever = Math.min(margin, (margin + (holding / this.demand) * quantity) / 2));
      lostShare = 1 - discount * this.waitingPerDiscount;
      unitCost = (1 - lostShare) * discount + lostShare * margin;
    } else {
      lostShare = this.lever = this.bestLostShare(deliveries, deviation);
      unitCost = this.shortageCost + lostShare * margin;
    }

    const weight = holding * lostShare + deliveries * unitCost;
    let factor = this.leastShortageFactor;
    let safetyFactor = this.leastSafetyFactor;
    if (weight > this.weightAtFloor) {
      const odds = Math.sqrt(weight / holding - 1);
      factor = 1 / odds;
      safetyFactor = (odds - factor) / 2;
    }
    const shortage = (deviation * factor) / 2;
    this.safetyFactor = safetyFactor;
    this.unitsShort = this.demand * unitCost * shortage;
    this.perYear = holding * safetyFactor * deviation + weight * shortage;
  }

  /** What the latest response costs per year, capital included. */
  cost(): number {
    if (this.discounts) return this.perYear;
    return this.perYear + this.capitalCharge * Math.log(this.initialLostShare / this.lever);
  }

  private bestLostShare(deliveries: number, deviation: number): number {
    const { holding, initialLostShare: initial } = this;
    if (deviation === 0) return initial;
    const perLostShare = holding + deliveries * this.margin;
    const regardless = deliveries * this.shortageCost;
    const charge = (2 * this.capitalCharge) / deviation;
    const atFloor = Math.min(initial, charge / (this.leastShortageFactor * perLostShare));
    if (atFloor * perLostShare + regardless <= this.weightAtFloor) return atFloor;
    const u = (charge * charge) / holding;
    const root = Math.sqrt(Math.max(0, u * (u + 4 * (regardless - holding))));
    return Math.min(initial, (u + root) / (2 * perLostShare));
  }
}
