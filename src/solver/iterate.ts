import { validateInputs, validateShipmentCount } from '../model/checks/validation';
import { Strategy } from '../model/choices/strategy';
import { WORST_CASE } from '../model/demand/standard';
import { invalid, unsolvable } from '../model/errors';
import { type DraftInputs, optionsInForce } from '../model/inputs';
import { withNotes } from '../model/issues';
import type { AnyModel } from '../model/models';
import { finishPlan } from '../model/notes';
import type { Plan } from '../model/outputs';
import { planOf } from '../model/plan';
import { type Scenario, scenarioOf, varianceOver } from '../model/scenario';
import { ReducedCost } from './reduced-cost';
import { regionOf } from './region';
import { shortageWeight } from './shortages/response';

const SETTLED = 1e-10;
const MAX_ROUNDS = 500;
const MAX_INNER_ROUNDS = 5000;

interface State {
  quantity: number;
  safetyFactor: number;
  discountOrShare: number;
  rate: number;
}

function settled(before: number, after: number): boolean {
  return Math.abs(after - before) <= SETTLED * Math.abs(after);
}

/** The paper's first-order conditions, each solved for one decision with the others held. */
class Conditions {
  private readonly terms: ReducedCost;
  private readonly strategy: Strategy;

  constructor(
    private readonly scenario: Scenario,
    private readonly shipments: number,
  ) {
    this.terms = new ReducedCost(scenario);
    this.strategy = new Strategy(scenario.inputs, scenario.model);
  }

  start(): State {
    const { terms, strategy, shipments } = this;
    const { D, a1, a2 } = this.scenario.given;
    const rate = Math.max(D, Math.sqrt(a1 / a2));
    const quantity = Math.sqrt(terms.ordering(shipments) / terms.holding(shipments, rate));
    return {
      quantity,
      safetyFactor: 0,
      discountOrShare: strategy.discounts ? strategy.margin : strategy.initialLostShare,
      rate,
    };
  }

  /** Equations 18, 24, 32 and 38. */
  quantity(state: State): number {
    const { terms, shipments } = this;
    const { shortage, unitCost, perLeadTime } = this.shortages(state);
    const falling = terms.ordering(shipments) + this.scenario.given.D * shortage * unitCost;
    return Math.sqrt(falling / (terms.holding(shipments, state.rate) + perLeadTime / state.rate));
  }

  /** Equations 19, 25, 33 and 39, with k ≥ 0. */
  safetyFactor(state: State): number {
    const { Hb } = this.scenario.given;
    const { weight, shortage } = this.shortages(state);
    return shortage > 0 && weight > 2 * Hb ? WORST_CASE.factorForTail(Hb / weight) : 0;
  }

  /** Equations 20, 26, 34 and 40, within the paper's bounds. */
  discountOrShare(state: State): number {
    const { strategy } = this;
    const { D, Hb } = this.scenario.given;
    const deliveries = D / state.quantity;
    if (strategy.discounts) return strategy.bestDiscount(Hb, state.quantity, D);
    const perLostShare = shortageWeight(Hb, 1, deliveries, strategy.margin) * this.shortages(state).shortage;
    return Math.min(strategy.initialLostShare, strategy.capitalCharge / perLostShare);
  }

  /** Equations 21, 27, 35 and 41, with P ≥ D̂. */
  rate(state: State): number {
    const { terms, shipments } = this;
    const falling =
      terms.running + state.quantity * (terms.holdingBySlowness(shipments) + this.shortages(state).perLeadTime);
    const rising = terms.wear + state.quantity * shipments * terms.batchFast;
    return Math.max(this.scenario.given.D, Math.sqrt(Math.max(0, falling) / rising));
  }

  /** S, c, M and G/(2L) of the model. */
  private shortages(state: State): Record<'shortage' | 'unitCost' | 'weight' | 'perLeadTime', number> {
    const { quantity, safetyFactor, discountOrShare, rate } = state;
    const { D, Hb, delay } = this.scenario.given;
    const lostShare = this.strategy.lostShare(discountOrShare);
    const unitCost = this.strategy.unitCost(discountOrShare, lostShare);
    const leadTime = delay + quantity / rate;
    const deviation = Math.sqrt(varianceOver(this.scenario, leadTime));
    const shortage = deviation * WORST_CASE.shortage(safetyFactor);
    const weight = shortageWeight(Hb, lostShare, D / quantity, unitCost);
    return {
      shortage,
      unitCost,
      weight,
      perLeadTime: (Hb * safetyFactor * deviation + weight * shortage) / (2 * leadTime),
    };
  }
}

/** Updates the given decisions in turn until none changes. */
function settle(conditions: Conditions, state: State, decisions: readonly (keyof State)[]): void {
  for (let round = 0; round < MAX_INNER_ROUNDS; round++) {
    const before = { ...state };
    for (const decision of decisions) state[decision] = conditions[decision](state);
    if (decisions.every((decision) => settled(before[decision], state[decision]))) return;
  }
  throw unsolvable('iteration-unsettled');
}

/**
 * The paper's algorithm (its sections 6.3 and 7.3) for one number of shipments: the plan after each update of P.
 * The paper gives no starting P and updates it once; this starts from max(D̂, √(a1/a2)) and repeats until P settles.
 * It follows one valley, so it can end above the optimum that `solve` finds.
 */
export function iterate(inputs: DraftInputs, model: AnyModel, shipments: number): Plan[] {
  if (model === 'R') throw invalid('needs-manufacturer', 'iteration');
  const options = optionsInForce(inputs, model).map(({ name }) => name);
  if (options.length > 0) throw invalid('iteration-has-options', options).about(...options);
  const checked = validateInputs(inputs, model);
  validateShipmentCount('Shipments', shipments);
  const scenario = scenarioOf(inputs, model);
  // Refuses a cost that has no minimum.
  regionOf(scenario);

  const conditions = new Conditions(scenario, shipments);
  const state = conditions.start();
  const rounds: Plan[] = [];
  while (rounds.length < MAX_ROUNDS) {
    const before = state.rate;
    settle(conditions, state, ['quantity', 'safetyFactor', 'discountOrShare']);
    settle(conditions, state, ['rate']);
    const policy = {
      order_quantity: state.quantity,
      safety_factor: state.safetyFactor,
      discount_or_lost_share: state.discountOrShare,
      production_rate: state.rate,
      shipments,
    };
    rounds.push(withNotes(finishPlan(scenario, planOf(scenario, policy), [], checked)) as Plan);
    if (settled(before, state.rate)) return rounds;
  }
  throw unsolvable('iteration-unsettled');
}
