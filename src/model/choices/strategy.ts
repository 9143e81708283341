import type { DraftInputs } from '../inputs';
import { type AnyModel, offersDiscount } from '../models';

/** What becomes of short customers. The decision is the discount πx in B, and the lost share ρ in L and R. */
export class Strategy {
  readonly discounts: boolean;
  readonly invests: boolean;
  /** π0. */
  readonly margin: number;
  /** π, which B does not pay. */
  readonly shortageCost: number;
  /** ρ0. In R it stays there. */
  readonly initialLostShare: number;
  /** ξ·N. */
  readonly capitalCharge: number;
  private readonly waitingPerDiscount: number;
  private readonly investmentScale: number;

  constructor(inputs: DraftInputs, model: AnyModel) {
    this.discounts = offersDiscount(model);
    this.invests = !this.discounts && model !== 'R';
    this.margin = inputs.lost_sale_cost ?? 0;
    this.shortageCost = this.discounts ? 0 : (inputs.shortage_cost ?? 0);
    this.initialLostShare = inputs.initial_lost_share || Number(this.margin > 0);
    this.waitingPerDiscount = this.discounts ? (inputs.max_backorder_share ?? 0) / this.margin : 0;
    this.investmentScale = this.invests ? (inputs.investment_scale ?? 0) : 0;
    this.capitalCharge = this.invests ? (inputs.cost_of_capital ?? 0) * this.investmentScale : 0;
  }

  /** The best πx, whatever k is (equations 20 and 26). */
  bestDiscount(holding: number, quantity: number, demand: number): number {
    return Math.min(this.margin, (this.margin + (holding / demand) * quantity) / 2);
  }

  /** ρ. In B, a larger discount makes more customers wait (equation 11). */
  lostShare(discountOrShare: number): number {
    return this.discounts ? 1 - discountOrShare * this.waitingPerDiscount : discountOrShare;
  }

  /** c, the cost of one unit short (equations 11 and 28). */
  unitCost(discountOrShare: number, lostShare: number): number {
    return (this.discounts ? (1 - lostShare) * discountOrShare : this.shortageCost) + lostShare * this.margin;
  }

  /** Each investment_scale spent cuts the lost share by a factor of e (equation 28). */
  invested(lostShare: number): number {
    return this.invests ? this.investmentScale * Math.log(this.initialLostShare / lostShare) : 0;
  }
}
