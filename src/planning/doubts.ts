// Those of a row's notes that question its figures, and not those that only describe them.
import { shareOfNetwork } from './today';
import { failed, type PlanningError } from '../model/errors';
import type { DraftInputs } from '../model/inputs';
import type { AnyModel } from '../model/models';
import { planDoubts } from '../model/notes';
import type { AnyPlan } from '../model/outputs';
import { scenarioOfPlan } from '../model/plan';
import { orderDoubts } from '../import/doubts';
import type { Item } from './item-table';

/** A sentence each. */
export function doubtsAbout(item: Item, plan: AnyPlan, model: AnyModel, inNetwork: boolean = false): string[] {
  const read = [...item.warnings, ...item.doubts];
  if (plan.order_quantity === 0) return read;
  const line = inNetwork ? { ...plan, planning_demand: plan.planning_demand / shareOfNetwork(plan) } : plan;
  const scenario = scenarioOfPlan(item.inputs as DraftInputs, model, plan);
  return [...read, ...planDoubts(scenario, plan, line), ...orderDoubts(plan)];
}

/** Adds the column "doubts" to a row's plan, but only where it is among the `names`, since it takes time. */
export function withDoubts<Of extends AnyPlan>(
  names: readonly string[] | undefined,
  outcome: Of | PlanningError,
  item: Item,
  model: AnyModel,
  inNetwork?: boolean,
): (Of & { doubts?: string }) | PlanningError {
  if (failed(outcome) || !names?.includes('doubts')) return outcome;
  return { ...outcome, doubts: doubtsAbout(item, outcome, model, inNetwork).join(' ') };
}
