import { planOf, shortageFactor, strategyEffect } from '../model/cost';
import { InputError, NoSolutionError } from '../model/errors';
import { ALL_INPUTS, type Inputs } from '../model/inputs';
import { type Model, offersDiscount } from '../model/models';
import { finishPlan } from '../model/notes';
import type { Plan } from '../model/outputs';
import { validateInputs, validateShipmentCount } from '../model/validation';
import { listOf } from '../model/wording';
import { ReducedCost } from './reduced-cost';
import { regionOf } from './region';

const SETTLED = 1e-10;
const MAX_ROUNDS = 500;
const MAX_INNER_ROUNDS = 5000;

interface State {
  quantity: number;
  safetyFactor: number;
  lever: number;
  rate: number;
}

function settled(before: number, after: number): boolean {
  return Math.abs(after - before) <= SETTLED * Math.abs(after);
}

function unsettled(): NoSolutionError {
  return new NoSolutionError("The paper's algorithm does not settle for these inputs. SOLVE finds their optimum.");
}

/** The paper's first-order conditions, each solved for one decision with the others held. */
class Conditions {
  private readonly terms: ReducedCost;
  private readonly discounts: boolean;

  constructor(
    private readonly inputs: Inputs,
    model: Model,
    private readonly shipments: number,
  ) {
    this.terms = new ReducedCost(inputs, model);
    this.discounts = offersDiscount(model);
  }

  start(): State {
    const { inputs, terms, shipments } = this;
    const rate = Math.max(terms.demand, Math.sqrt(inputs.production_fixed_cost / inputs.production_wear_cost));
    const quantity = Math.sqrt(terms.ordering(shipments) / terms.holding(shipments, rate));
    return {
      quantity,
      safetyFactor: 0,
      lever: this.discounts ? inputs.lost_sale_cost : (inputs.initial_lost_share ?? 1),
      rate,
    };
  }

  /** Equations 18, 24, 32 and 38. */
  quantity(state: State): number {
    const { terms, shipments } = this;
    const { shortage, unitCost, perLeadTime } = this.shortages(state);
    const falling = terms.ordering(shipments) + terms.demand * shortage * unitCost;
    return Math.sqrt(falling / (terms.holding(shipments, state.rate) + perLeadTime / state.rate));
  }

  /** Equations 19, 25, 33 and 39, with k ≥ 0. */
  safetyFactor(state: State): number {
    const holding = this.inputs.retailer_holding_cost;
    const { weight, shortage } = this.shortages(state);
    return shortage > 0 && weight > 2 * holding
      ? (weight - 2 * holding) / (2 * Math.sqrt(holding * (weight - holding)))
      : 0;
  }

  /** Equations 20, 26, 34 and 40, within the paper's bounds. */
  lever(state: State): number {
    const { retailer_holding_cost: holding, lost_sale_cost: margin } = this.inputs;
    const { initial_lost_share = 1, cost_of_capital = 0, investment_scale = 0 } = this.inputs;
    const deliveries = this.terms.demand / state.quantity;
    if (this.discounts) return Math.min(margin, (margin + holding / deliveries) / 2);
    const perLostShare = (holding + deliveries * margin) * this.shortages(state).shortage;
    return Math.min(initial_lost_share, (cost_of_capital * investment_scale) / perLostShare);
  }

  /** Equations 21, 27, 35 and 41, with P ≥ D̂. */
  rate(state: State): number {
    const { terms, shipments } = this;
    const falling =
      terms.running + state.quantity * (terms.holdingBySlowness(shipments) + this.shortages(state).perLeadTime);
    const rising = terms.wear + state.quantity * shipments * terms.fast;
    return Math.max(terms.demand, Math.sqrt(Math.max(0, falling) / rising));
  }

  /** S, c, M and G/(2L) of the model. */
  private shortages({
    quantity,
    safetyFactor,
    lever,
    rate,
  }: State): Record<'shortage' | 'unitCost' | 'weight' | 'perLeadTime', number> {
    const { inputs } = this;
    const { lostShare, costPerUnitShort: unitCost } = strategyEffect(inputs, this.discounts, lever);
    const leadTime = inputs.fixed_delay + quantity / rate;
    const deviation = inputs.demand_std_dev * Math.sqrt(leadTime);
    const shortage = (deviation / 2) * shortageFactor(safetyFactor);
    const weight = inputs.retailer_holding_cost * lostShare + (this.terms.demand / quantity) * unitCost;
    const perYear = inputs.retailer_holding_cost * safetyFactor * deviation + weight * shortage;
    return { shortage, unitCost, weight, perLeadTime: perYear / (2 * leadTime) };
  }
}

/** Updates the given decisions in turn until none changes. */
function settle(conditions: Conditions, state: State, decisions: readonly (keyof State)[]): void {
  for (let round = 0; round < MAX_INNER_ROUNDS; round++) {
    const before = { ...state };
    for (const decision of decisions) state[decision] = conditions[decision](state);
    if (decisions.every((decision) => settled(before[decision], state[decision]))) return;
  }
  throw unsettled();
}

/**
 * The paper's algorithm (its sections 6.3 and 7.3) for one number of shipments: the plan after each update of P.
 * The paper gives no starting P and updates it once; this starts from max(D̂, √(a1/a2)) and repeats until P settles.
 * It follows one valley, so it can end above the optimum that `solve` finds.
 */
export function iterate(inputs: Inputs, model: Model, shipments: number): Plan[] {
  const { zeros } = validateInputs(inputs, model);
  const limits = ALL_INPUTS.filter((input) => input.optional && input.models.includes(model) && inputs[input.name]);
  if (limits.length > 0) {
    throw new InputError(
      `The paper's algorithm knows no optional inputs. Clear ${listOf(limits.map((input) => input.label))}, or use SOLVE.`,
      limits.map((input) => input.name),
    );
  }
  validateShipmentCount('Shipments', shipments);
  regionOf(inputs);

  const conditions = new Conditions(inputs, model, shipments);
  const state = conditions.start();
  const rounds: Plan[] = [];
  while (rounds.length < MAX_ROUNDS) {
    const before = state.rate;
    settle(conditions, state, ['quantity', 'safetyFactor', 'lever']);
    settle(conditions, state, ['rate']);
    const policy = {
      order_quantity: state.quantity,
      safety_factor: state.safetyFactor,
      discount_or_lost_share: state.lever,
      production_rate: state.rate,
      shipments,
    };
    rounds.push(finishPlan(inputs, model, planOf(inputs, model, policy), [], zeros));
    if (settled(before, state.rate)) return rounds;
  }
  throw unsettled();
}
