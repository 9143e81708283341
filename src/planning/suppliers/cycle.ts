// A supplier's cheapest cycle and way to deliver, and what they cost.
import { deliveriesOf } from '../../model/choices/deliveries';
import { invalid } from '../../model/errors';
import { freightOf, vehiclesFor } from '../../model/freight';
import { finish, type Job, mapInSteps } from '../../model/job';
import { outOfScale } from '../../model/notes';
import { bestMultiple, cheapestJointCycle } from '../../solver/joint-cycle';
import { DeliveredItem, holdingCostOf, LineCost, SHORTEST_CYCLE, yearlyDemand } from './line-cost';
import { labelOfRow, loadOf, type Member, type Supplier, type Transport } from './supplier';

const TOLERANCE = 1e-12;
/** An item by itself is only for comparison, and its cycle is not shown. */
const TOLERANCE_ALONE = 1e-8;
const DAY = 1 / 365;

export interface Cycle {
  readonly transport: Transport;
  readonly years: number;
  /** Of the average order. */
  readonly vehicles: number;
  readonly value: number;
  readonly weight: number;
  /** For a year. The cost includes the price of the tonnes. */
  readonly cost: number;
  readonly tonnes: number;
  /** Each stocked item is on every so many orders. */
  readonly multiples: readonly number[];
  readonly lines: readonly LineCost[];
  readonly isAtMinimumValue: boolean;
}

export interface CycleOptions {
  /** In years, in place of the supplier's review period. */
  readonly review?: number;
  readonly ordinaryOnly?: boolean;
}

export class SupplierCycles {
  /** The members that have demand. */
  readonly stocked: readonly Member[];
  readonly carbonPrice: number;
  private readonly review: number;
  private readonly ways: readonly { readonly transport: Transport; readonly items: readonly DeliveredItem[] }[];

  constructor(
    readonly supplier: Supplier,
    { review, ordinaryOnly }: CycleOptions = {},
  ) {
    const { members, figures, transports } = supplier;
    const selling = members
      .map((member) => ({ member, demand: yearlyDemand(member.policy) }))
      .filter(({ demand }) => demand.units > 0);
    this.stocked = selling.map(({ member }) => member);
    this.carbonPrice = figures.emission_price ?? 0;
    this.review = review ?? figures.review_period ?? 0;
    this.ways = transports.slice(0, ordinaryOnly ? 1 : undefined).map((transport) => ({
      transport,
      items: selling.map(({ member: { policy }, demand }) => {
        const { inputs } = policy.terms;
        const delivery = deliveriesOf(inputs).find(({ option }) => option === transport.option)!;
        const freight = freightOf(inputs, transport.mode, transport.distance);
        return new DeliveredItem(policy, demand, { ...delivery, freight });
      }),
    }));
    const hasCost = transports.some(
      ({ orderCost, vehicleCost, vehicleTonnes }) => orderCost + vehicleCost + vehicleTonnes * this.carbonPrice > 0,
    );
    const free = this.stocked.filter(({ policy }) => holdingCostOf(policy.terms.inputs) === 0);
    if (hasCost && free.length > 0)
      throw invalid('items-lack-holding-cost', free.map(labelOfRow)).about('retailer_holding_cost');
  }

  /** The global optimum over the cycle, every item's multiple and the way to deliver. There must be a stocked item. */
  *together(carbonPrice: number = this.carbonPrice): Job<Cycle> {
    let best: Cycle | undefined;
    for (const { transport, items } of this.ways) {
      const lines = yield* mapInSteps(items, (item) => new LineCost(item, carbonPrice));
      const cycle = yield* this.cheapest(lines, transport, carbonPrice, TOLERANCE);
      if (!best || cycle.cost < best.cost) best = cycle;
    }
    return best!;
  }

  /** Each item on orders of its own, on the same terms. */
  alone({ transport: chosen, lines }: Cycle): Job<Cycle[]> {
    return mapInSteps(lines, (known, index) =>
      this.ways
        .map(({ transport, items }) => {
          const line = transport === chosen ? known : new LineCost(items[index]!, this.carbonPrice);
          return finish(this.cheapest([line], transport, this.carbonPrice, TOLERANCE_ALONE));
        })
        .reduce((best, cycle) => (cycle.cost < best.cost ? cycle : best)),
    );
  }

  private *cheapest(
    lines: readonly LineCost[],
    transport: Transport,
    carbonPrice: number,
    tolerance: number,
  ): Job<Cycle> {
    let [value, weight, volume] = [0, 0, 0];
    for (const { item } of lines) {
      const { unit_price = 0, unit_weight = 0, unit_volume = 0 } = item.policy.terms.inputs;
      value += item.demand.units * unit_price;
      weight += item.demand.units * unit_weight;
      volume += item.demand.units * unit_volume;
    }
    const { review: step } = this;
    const { orderCost, vehicleTonnes } = transport;
    const vehicleCost = transport.vehicleCost + carbonPrice * vehicleTonnes;
    const yearlyLoads = loadOf(transport, weight, volume);
    const forMinimum = value && (this.supplier.figures.min_order_value ?? 0) / value;
    // Where orders cost nothing, ever shorter cycles would be ever cheaper.
    const least = Math.max(forMinimum, orderCost + vehicleCost > 0 ? SHORTEST_CYCLE : Math.min(DAY, step || DAY));
    const shortest = step ? step * Math.ceil(least / step - 1e-9) : least;
    const years = yield* cheapestJointCycle({ lines, orderCost, vehicleCost, yearlyLoads, shortest, step, tolerance });

    const vehicles = vehiclesFor(yearlyLoads * years);
    const multiples = lines.map((line) => bestMultiple(line, years));
    let [cost, tonnes] = [(orderCost + vehicles * vehicleCost) / years, (vehicles * vehicleTonnes) / years];
    lines.forEach((line, index) => {
      cost += line.fullCost(years * multiples[index]!);
      tonnes += line.tonnes(years * multiples[index]!);
    });
    if (!Number.isFinite(cost + tonnes)) throw outOfScale();
    const isAtMinimumValue = years === shortest && forMinimum > Math.max(step, DAY);
    return {
      transport,
      years,
      vehicles,
      value: value * years,
      weight: weight * years,
      cost,
      tonnes,
      multiples,
      lines,
      isAtMinimumValue,
    };
  }
}
