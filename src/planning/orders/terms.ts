import type { Targets } from '../../demand/reorder-level';
import { type Tier, tiersOf } from '../../model/choices/prices';
import { freightOf } from '../../model/freight';
import type { DraftInputs } from '../../model/inputs';

/** Rounding errors below this share of a pack order nothing. */
const SLACK = 1e-7;

export const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) < 1e-6;

/** On what terms an item is bought and kept. Times are in periods, and the costs of holding are for one period. */
export class Terms {
  readonly lead: number;
  readonly leadDeviation: number;
  readonly review: number;
  readonly shelfLife: number;
  readonly pack: number;
  /** The smallest and the largest order, in whole packs. */
  readonly minimum: number;
  readonly maximum: number;
  readonly orderCost: number;
  readonly tiers: readonly Tier[];
  readonly targets: Targets;

  /** A time within `tolerance` of a whole number of periods is that number, so that 30 days are a month. */
  constructor(
    readonly inputs: DraftInputs,
    readonly perYear: number,
    tolerance: number = SLACK,
  ) {
    const inPeriods = (years: number = 0): number => {
      const isInDays = tolerance > SLACK && perYear === 52 && isWhole(years * 365) && !isWhole(years * 52);
      const periods = years * (isInDays ? 365 / 7 : perYear);
      return Math.abs(periods - Math.round(periods)) <= tolerance * periods ? Math.round(periods) : periods;
    };
    this.lead = inPeriods(inputs.fixed_delay);
    this.leadDeviation = (inputs.lead_time_std_dev ?? 0) * perYear;
    this.review = inputs.review_period ? inPeriods(Math.max(inputs.review_period, 1 / 365)) : 1;
    this.shelfLife = inPeriods(inputs.shelf_life) || Infinity;
    this.pack = inputs.fix_order_quantity || inputs.order_multiple || 1;
    this.minimum = Math.max(this.pack, this.roundUp(inputs.min_order_quantity ?? 0));
    this.maximum = Math.max(this.minimum, this.roundDown(inputs.max_order_quantity || Infinity));
    const carbon = (inputs.emission_price ?? 0) * ((inputs.delivery_emissions ?? 0) + freightOf(inputs).perVehicle);
    this.orderCost = (inputs.ordering_cost ?? 0) + (inputs.fixed_transport_cost ?? 0) + carbon;
    this.tiers = tiersOf(inputs);
    this.targets = { fillRate: inputs.min_fill_rate ?? 0, serviceLevel: inputs.min_service_level ?? 0 };
  }

  /** The time that an order must cover: until the delivery of the next review's order. */
  get exposure(): number {
    return this.lead + this.review;
  }

  /** Whether ordering more than is needed can pay. */
  get favoursLots(): boolean {
    return this.orderCost > 0 || this.tiers.length > 1;
  }

  roundUp(units: number): number {
    return this.inUnits(Math.max(0, Math.ceil(units / this.pack - SLACK)));
  }

  roundDown(units: number): number {
    return this.inUnits(Math.floor(units / this.pack + SLACK));
  }

  /** What an order costs to buy. */
  value(quantity: number): number {
    if (quantity === 0) return 0;
    const { price, premium } = this.tiers.reduce((reached, tier) => (tier.from <= quantity + SLACK ? tier : reached));
    return price * quantity + premium;
  }

  /** The cost of keeping, for one period, a unit that was bought at this price. */
  holding(price: number): number {
    const { retailer_holding_cost, holding_rate = 0, emission_price = 0, storage_emissions = 0 } = this.inputs;
    return ((retailer_holding_cost || holding_rate * price) + emission_price * storage_emissions) / this.perYear;
  }

  /** Three packs of 0.1 are 0.3, and not 0.30000000000000004. */
  private inUnits(packs: number): number {
    return Number.isInteger(this.pack) ? packs * this.pack : Number((packs * this.pack).toPrecision(14));
  }
}
