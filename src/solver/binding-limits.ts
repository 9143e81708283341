import { INPUT, type Inputs } from '../model/inputs';
import { honours, type Limit, LIMITS } from '../model/limits';
import { OUTPUT, type Plan } from '../model/outputs';
import { MAX_SHIPMENTS } from '../model/inputs/ranges';
import { figure } from '../model/wording';
import type { Region } from './region';

const TOUCHING = 1e-9;

function limitNote({ input, output, kind }: Limit, inputs: Inputs, plan: Plan, region: Region): string | undefined {
  const bound = inputs[input];
  if (!bound) return undefined;
  const limit = `${INPUT[input].label} (${figure(bound)})`;
  if (kind === 'fix')
    return `${OUTPUT[output].label} ${output === 'shipments' ? 'are' : 'is'} fixed at ${figure(bound)}.`;
  if (kind === 'multiple') return inputs.fix_order_quantity ? undefined : `The order keeps to ${limit}.`;
  if (input === 'min_shipments' && bound === 1) return undefined;
  // Packs may stop an order short of its limit.
  const packed = output === 'order_quantity' && !inputs.fix_order_quantity;
  const reachable = packed ? region.quantity[kind === 'min' ? 'low' : 'high'] : bound;
  return honours('fix', reachable, plan[output], TOUCHING) ? `${limit} binds.` : undefined;
}

function hasLimits(inputs: Inputs, { quantity, rate, shipments }: Region, demand: number): boolean {
  const narrowed = quantity.low > 0 || quantity.high < Infinity || rate.low > demand || rate.high < Infinity;
  return (
    narrowed ||
    shipments.low > 1 ||
    Boolean(inputs.fix_shipments || inputs.max_shipments || inputs.min_safety_factor || inputs.max_emissions)
  );
}

/**
 * Sentences on what held the optimum where it is. Whole shipments and packs can leave a plan under a cap that
 * still rules a cheaper one out, so `uncappedCost` is asked for then.
 */
export function bindingLimits(inputs: Inputs, plan: Plan, region: Region, uncappedCost: () => number): string[] {
  const { max_emissions: cap, emission_allowance: allowance = 0 } = inputs;
  const notes = hasLimits(inputs, region, plan.planning_demand)
    ? LIMITS.flatMap((limit) => limitNote(limit, inputs, plan, region) ?? [])
    : [];
  if (cap && !honours('fix', cap, plan.emissions, TOUCHING) && uncappedCost() < plan.total_cost * (1 - TOUCHING)) {
    notes.push(`Max emissions (${figure(cap)}) binds: it rules out a cheaper plan.`);
  }
  if (inputs.emission_penalty && allowance > 0) {
    const limit = `Emission allowance (${figure(allowance)})`;
    if (honours('fix', allowance, plan.emissions, TOUCHING))
      notes.push(`${limit} binds: emissions stop there to avoid the penalty.`);
    else if (plan.emissions > allowance) notes.push(`Emissions exceed ${limit}, so the penalty is paid.`);
  }
  if (plan.shipments === MAX_SHIPMENTS && !inputs.fix_shipments) {
    notes.push(`The search ends at ${MAX_SHIPMENTS} shipments; more might cost less.`);
  }
  return notes;
}
