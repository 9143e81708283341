import { planningDemand } from '../../model/demand/fuzzy';
import type { DraftInputs, InputName } from '../../model/inputs';
import type { Model } from '../../model/models';
import type { Interval } from '../../model/numbers';
import { moneyOf, UNCERTAINTY, without } from '../../model/parties';
import { type Scenario, scenarioOf } from '../../model/scenario';
import { cleanestRate, validateUnitEmissions } from '../../model/checks/unit-emissions';
import { type Curve, leastValue } from '../curve';
import { ReducedCost } from '../reduced-cost';
import { quantities, rates, shipmentCounts } from '../region';
import { Retailer } from './retailer';

/** What the manufacturer holds, and what deliveries, storage and freight emit, are counted for each retailer. */
const COUNTED_APART: readonly InputName[] = [
  'manufacturer_holding_cost',
  'delivery_emissions',
  'storage_emissions',
  'freight_distance',
];
const OF_MAKING: readonly InputName[] = [
  'emission_factor',
  'emission_base',
  'emission_rate_linear',
  'emission_rate_quadratic',
];

const NOT_A_RETAILERS = [
  ...moneyOf('manufacturer').filter((name) => name !== 'emission_price' && !COUNTED_APART.includes(name)),
  ...OF_MAKING,
];
const NOT_THE_ITEMS = [...moneyOf('retailer'), ...UNCERTAINTY, ...COUNTED_APART, 'holding_rate' as const];

/** One item's manufacturer and retailers. The cost is the item's terms, for one batch each cycle, plus each retailer's. */
export class Network {
  readonly item: Scenario;
  readonly terms: ReducedCost;
  readonly rates: Interval;
  readonly cycles: Interval;
  readonly retailers: readonly Retailer[];
  readonly constrained: readonly Retailer[];
  readonly unconstrained: readonly Retailer[];
  readonly hasFillTargets: boolean;

  /** The rows are valid, and agree on the manufacturer's inputs. */
  constructor(rows: readonly DraftInputs[], model: Model) {
    const demand = rows.reduce((sum, row) => sum + planningDemand(row), 0);
    this.item = scenarioOf(without(rows[0]!, NOT_THE_ITEMS), model, undefined, undefined, demand);
    this.terms = new ReducedCost(this.item);
    this.rates = rates(this.item);
    validateUnitEmissions(this.item.inputs, cleanestRate(this.item.inputs, this.rates));
    this.retailers = rows.map((row) => {
      const whole = scenarioOf(row, model);
      const own = scenarioOf(without(row, NOT_A_RETAILERS), model);
      return new Retailer(own, whole.given.D / demand, quantities(whole), shipmentCounts(whole));
    });
    this.cycles = this.retailers
      .map((retailer) => retailer.cycles())
      .reduce((one, other) => ({ low: Math.max(one.low, other.low), high: Math.min(one.high, other.high) }));
    this.constrained = this.retailers.filter(({ constrained }) => constrained);
    this.unconstrained = this.retailers.filter(({ constrained }) => !constrained);
    this.hasFillTargets = this.retailers.some(({ hasFillTarget }) => hasFillTarget);
  }

  /** The item's terms, as a curve in the cycle. */
  itemCostAt(rate: number): Curve {
    const { terms } = this;
    const { D } = this.item.given;
    return { ordering: terms.ordering(1) / D, holding: terms.holding(1, rate) * D, constant: terms.byRate(rate) };
  }

  /** A floor under all the costs but those of running the line. */
  leastBesidesProduction(): number {
    const { terms, rates: allowed } = this;
    const batches = {
      ordering: terms.ordering(1),
      holding: terms.leastHolding(1, allowed.low, allowed.high),
      constant: 0,
    };
    const item = leastValue(batches, { low: 0, high: Infinity });
    return this.retailers.reduce((sum, retailer) => sum + retailer.leastCost(allowed), item);
  }

  /** The most weight that 1/x has in the curvature of a plan that costs less than `cutoff`, for P = 1/x between two rates. */
  sag(slow: number, fast: number, cutoff: number): number {
    const { terms } = this;
    const spare = Math.max(0, cutoff - terms.production(terms.easiestRate({ low: slow, high: fast })));
    const rework = terms.batchFast && (terms.batchFast * spare) / terms.leastHolding(1, slow, fast);
    return terms.wear + rework + terms.carbonPrice * terms.emissions.sag(fast);
  }
}
