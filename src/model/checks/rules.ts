// What inputs must satisfy together. Each input by itself is the business of validation.ts.
import { InputError } from '../errors';
import { demandPoints, planningDemand } from '../demand/fuzzy';
import { type DraftInputs, hasDemandPoints, INPUT, type InputName } from '../inputs';
import { POINT_NUMBERS } from '../inputs/extension-rows';
import { honours } from '../limits';
import type { AnyModel } from '../models';
import { BREAKS } from '../choices/prices';
import { figure } from '../text';

export type Rule = (inputs: DraftInputs, model: AnyModel) => void;

/** An input's label with its value, for a message. */
export function stated(inputs: DraftInputs, name: InputName): string {
  return `${INPUT[name].label} (${figure(inputs[name] ?? 0)})`;
}

function fuzzyDemand(inputs: DraftInputs): void {
  if (!hasDemandPoints(inputs)) return;
  const points = demandPoints(inputs);
  const names = POINT_NUMBERS.map((index) => `demand_point_${index}` as const);
  if (inputs.demand) {
    const message = `${stated(inputs, 'demand')} and the demand points are both given. Clear one or the other.`;
    throw new InputError(message, ['demand', ...names.slice(0, points.length)]);
  }
  if (points.length < 3)
    throw new InputError('Demand point 3 is 0 or blank; a fuzzy demand needs 3 to 6 points.', ['demand_point_3']);
  const fall = points.findIndex((point, index) => point < (points[index - 1] ?? 0));
  if (fall < 0) return;
  const [later, earlier] = [names[fall]!, names[fall - 1]!];
  throw new InputError(`${stated(inputs, later)} is below ${stated(inputs, earlier)}; the points must rise.`, [
    later,
    earlier,
  ]);
}

function priceBreaks(inputs: DraftInputs, model: AnyModel): void {
  if (model !== 'R') return;
  let last: { quantity?: InputName; price: InputName } = { price: 'unit_price' };
  const refuse = (name: InputName, fault: string, other: InputName, remedy: string): never => {
    throw new InputError(`${stated(inputs, name)} ${fault.replace('#', stated(inputs, other))}. ${remedy}`, [
      name,
      other,
    ]);
  };
  const lacks = (name: InputName, other: InputName, remedy: string): never => {
    throw new InputError(`${stated(inputs, other)} is given, but ${INPUT[name].label} is 0 or blank. ${remedy}`, [
      name,
      other,
    ]);
  };
  for (const next of BREAKS) {
    const [quantity, price] = [inputs[next.quantity], inputs[next.price]];
    if (!quantity && !price) continue;
    if (!quantity) return lacks(next.quantity, next.price, 'Enter both, or neither.');
    if (!price) return lacks(next.price, next.quantity, 'Enter both, or neither.');
    if (!inputs.unit_price) lacks('unit_price', next.price, 'Enter the price below the first break.');
    if (last.quantity && quantity <= inputs[last.quantity]!)
      refuse(next.quantity, 'is not above #', last.quantity, 'The quantities must rise from break to break.');
    if (price > inputs[last.price]!)
      refuse(next.price, 'is above #', last.price, 'The prices must fall from break to break.');
    last = next;
  }
}

function holdingCost(inputs: DraftInputs): void {
  if (inputs.retailer_holding_cost || (inputs.holding_rate && inputs.unit_price) || planningDemand(inputs) === 0)
    return;
  if (inputs.holding_rate) {
    const message = `${stated(inputs, 'holding_rate')} is a share of the price, but Unit price is 0 or blank. Enter it, or give a Retailer holding cost.`;
    throw new InputError(message, ['unit_price', 'holding_rate']);
  }
  const message =
    'Retailer holding cost is 0 or blank; it must be more than 0. Or give a Holding rate and a Unit price.';
  throw new InputError(message, ['retailer_holding_cost']);
}

function inspection(inputs: DraftInputs, model: AnyModel): void {
  const { inspection_rate: rate, inspection_miss_share: missed = 0, false_reject_share: rejected = 0 } = inputs;
  if (model === 'R') return;
  if (rate && !honours('min', planningDemand(inputs), rate)) {
    const message = `Inspection rate is ${figure(rate)}; it must be at least the planning demand, ${figure(planningDemand(inputs))}.`;
    throw new InputError(message, ['inspection_rate']);
  }
  if (honours('max', 1, missed + rejected)) return;
  throw new InputError(
    `${stated(inputs, 'inspection_miss_share')} and ${stated(inputs, 'false_reject_share')} add up to more than 1, which is worse than no inspection. Lower one of them.`,
    ['inspection_miss_share', 'false_reject_share'],
  );
}

/** Each throws an InputError where it is broken. The others need the first to hold. */
export const RULES: readonly Rule[] = [fuzzyDemand, priceBreaks, holdingCost, inspection];
