import { clamp } from '../numbers';
import type { Scenario } from '../scenario';

/** The choice of the recycled share θ, which trades the cost of collecting against material and carbon. */
export class Recycling {
  readonly most: number;
  /** What θ = 1 would save in a year. */
  readonly tonnes: number;
  private readonly money: number;
  private readonly collecting: number;

  constructor(private readonly scenario: Scenario) {
    const { given, inputs, model } = scenario;
    this.most = model === 'R' ? 0 : (inputs.max_recycled_share ?? 0);
    this.tonnes = this.most && given.recycling_emission_saving * given.D;
    this.money = this.most && given.recycling_saving * given.D + given.Ec * this.tonnes;
    this.collecting = this.most && given.recycling_cost;
  }

  /** The best θ where each tonne costs `extra` on top of its price. */
  shareAt(extra: number): number {
    if (this.collecting === 0) return this.money + this.tonnes > 0 ? this.most : 0;
    return Math.min(this.most, (this.money + extra * this.tonnes) / (2 * this.collecting));
  }

  /** What that θ gains in a year, net of collecting. */
  gainAt(extra: number): number {
    const share = this.shareAt(extra);
    return share * (this.money + extra * this.tonnes - this.collecting * share);
  }

  /** Recycling x tonnes more than `shareAt` would costs this times x². */
  stiffness(): number {
    return this.collecting / (this.tonnes * this.tonnes);
  }

  /** The best θ for a policy that emits `gross` tonnes before recycling, kept under `cap` as far as it can be. */
  bestShare(gross: number, cap: number): number {
    const { emission_allowance: allowance, emission_penalty: penalty } = this.scenario.given;
    if (this.tonnes === 0) return this.shareAt(0);
    const unforced = clamp((gross - allowance) / this.tonnes, this.shareAt(0), this.shareAt(penalty));
    return clamp((gross - cap) / this.tonnes, unforced, this.most);
  }
}
