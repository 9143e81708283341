import type { DraftInputs } from '../model/inputs';
import { MAX_SHIPMENTS } from '../model/inputs/ranges';
import { type Issue, note, stated } from '../model/issues';
import { honours, type Limit, limitsOn } from '../model/limits';
import type { Interval } from '../model/numbers';
import type { AnyPlan } from '../model/outputs';
import { without } from '../model/parties';
import { type Scenario, scenarioOf } from '../model/scenario';
import { optimumOf } from './optimum';
import type { Region } from './region';

const TOUCHING = 1e-9;

function limitNote(
  { input, output, kind }: Limit,
  inputs: DraftInputs,
  plan: AnyPlan,
  orders: Interval,
): Issue | undefined {
  const bound = inputs[input]!;
  if (kind === 'fix') return note('decision-fixed', output, bound);
  if (kind === 'multiple') return inputs.fix_order_quantity ? undefined : note('order-in-packs', stated(inputs, input));
  if (input === 'min_shipments' && bound === 1) return undefined;
  // Packs may stop an order short of its limit.
  const packed = output === 'order_quantity' && !inputs.fix_order_quantity;
  const reachable = packed ? orders[kind === 'min' ? 'low' : 'high'] : bound;
  return honours('fix', reachable, plan[output]!, TOUCHING) ? note('limit-binds', stated(inputs, input)) : undefined;
}

/** What held the optimum where it is. `orders` is what the limits leave of the order. */
export function bindingLimits({ inputs, model }: Scenario, plan: AnyPlan, orders: Interval): Issue[] {
  const { emission_allowance: allowance = 0 } = inputs;
  const notes: Issue[] = [];
  for (const limit of limitsOn(inputs, model)) {
    const found = limitNote(limit, inputs, plan, orders);
    if (found) notes.push(found);
  }
  if (inputs.emission_penalty && allowance > 0) {
    const limit = stated(inputs, 'emission_allowance');
    if (honours('fix', allowance, plan.emissions, TOUCHING)) notes.push(note('allowance-binds', limit));
    else if (plan.emissions > allowance) notes.push(note('allowance-exceeded', limit));
  }
  return notes;
}

/** Whole shipments and packs can leave an optimum under a cap that still rules a cheaper plan out. */
export function capLimit({ inputs, model }: Scenario, plan: AnyPlan, region: Region): Issue[] {
  const { max_emissions: cap } = inputs;
  if (!cap || honours('fix', cap, plan.emissions, TOUCHING)) return [];
  const uncapped = optimumOf(scenarioOf(without(inputs, ['max_emissions']), model), region);
  return uncapped.total_cost < plan.total_cost * (1 - TOUCHING)
    ? [note('cap-rules-out', stated(inputs, 'max_emissions'))]
    : [];
}

/** Adds a note where the end of the search held the optimum. */
export function searchLimits(inputs: DraftInputs, plan: AnyPlan, notes: Issue[]): Issue[] {
  if (plan.shipments !== MAX_SHIPMENTS || inputs.fix_shipments) return notes;
  return [...notes, note('search-ends')];
}
