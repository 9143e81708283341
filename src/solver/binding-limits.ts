import type { DraftInputs } from '../model/inputs';
import { MAX_SHIPMENTS } from '../model/inputs/ranges';
import { honours, type Limit, limitsOn } from '../model/limits';
import type { Interval } from '../model/numbers';
import { type AnyPlan, OUTPUT } from '../model/outputs';
import { without } from '../model/parties';
import { stated } from '../model/checks/rules';
import { type Scenario, scenarioOf } from '../model/scenario';
import { figure } from '../model/text';
import { optimumOf } from './optimum';
import type { Region } from './region';

const TOUCHING = 1e-9;

function limitNote(
  { input, output, kind }: Limit,
  inputs: DraftInputs,
  plan: AnyPlan,
  orders: Interval,
): string | undefined {
  const bound = inputs[input]!;
  if (kind === 'fix')
    return `${OUTPUT[output].label} ${output === 'shipments' ? 'are' : 'is'} fixed at ${figure(bound)}.`;
  if (kind === 'multiple')
    return inputs.fix_order_quantity ? undefined : `The order keeps to ${stated(inputs, input)}.`;
  if (input === 'min_shipments' && bound === 1) return undefined;
  // Packs may stop an order short of its limit.
  const packed = output === 'order_quantity' && !inputs.fix_order_quantity;
  const reachable = packed ? orders[kind === 'min' ? 'low' : 'high'] : bound;
  return honours('fix', reachable, plan[output]!, TOUCHING) ? `${stated(inputs, input)} binds.` : undefined;
}

/** Sentences on what held the optimum where it is. `orders` is what the limits leave of the order. */
export function bindingLimits({ inputs, model }: Scenario, plan: AnyPlan, orders: Interval): string[] {
  const { emission_allowance: allowance = 0 } = inputs;
  const notes: string[] = [];
  for (const limit of limitsOn(inputs, model)) {
    const note = limitNote(limit, inputs, plan, orders);
    if (note) notes.push(note);
  }
  if (inputs.emission_penalty && allowance > 0) {
    const limit = `Emission allowance (${figure(allowance)})`;
    if (honours('fix', allowance, plan.emissions, TOUCHING))
      notes.push(`${limit} binds: emissions stop there to avoid the penalty.`);
    else if (plan.emissions > allowance) notes.push(`Emissions exceed ${limit}, so the penalty is paid.`);
  }
  return notes;
}

/** Whole shipments and packs can leave an optimum under a cap that still rules a cheaper plan out. */
export function capLimit({ inputs, model }: Scenario, plan: AnyPlan, region: Region): string[] {
  const { max_emissions: cap } = inputs;
  if (!cap || honours('fix', cap, plan.emissions, TOUCHING)) return [];
  const uncapped = optimumOf(scenarioOf(without(inputs, ['max_emissions']), model), region);
  return uncapped.total_cost < plan.total_cost * (1 - TOUCHING)
    ? [`Max emissions (${figure(cap)}) binds: it rules out a cheaper plan.`]
    : [];
}

/** Adds a sentence where the end of the search held the optimum. */
export function searchLimits(inputs: DraftInputs, plan: AnyPlan, notes: string[]): string[] {
  if (plan.shipments !== MAX_SHIPMENTS || inputs.fix_shipments) return notes;
  return [...notes, `The search ends at ${MAX_SHIPMENTS} shipments; more might cost less.`];
}
