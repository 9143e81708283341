// What inputs must satisfy together. Each input by itself is the business of validation.ts.
import { BREAKS } from '../choices/prices';
import { demandPoints, planningDemand } from '../demand/fuzzy';
import { InputError, invalid } from '../errors';
import { type DraftInputs, hasDemandPoints, type InputName } from '../inputs';
import { POINT_NUMBERS } from '../inputs/extension-rows';
import { stated } from '../issues';
import { honours } from '../limits';
import type { AnyModel } from '../models';

export type Rule = (inputs: DraftInputs, model: AnyModel) => void;

function fuzzyDemand(inputs: DraftInputs): void {
  if (!hasDemandPoints(inputs)) return;
  const points = demandPoints(inputs);
  const names = POINT_NUMBERS.map((index) => `demand_point_${index}` as const);
  if (inputs.demand)
    throw invalid('demand-and-points', stated(inputs, 'demand')).about('demand', ...names.slice(0, points.length));
  if (points.length < 3) throw invalid('too-few-demand-points').about('demand_point_3');
  const fall = points.findIndex((point, index) => point < (points[index - 1] ?? 0));
  if (fall < 0) return;
  const [later, earlier] = [names[fall]!, names[fall - 1]!];
  throw invalid('demand-points-fall', stated(inputs, later), stated(inputs, earlier)).about(later, earlier);
}

export function priceBreaks(inputs: DraftInputs, model: AnyModel): void {
  if (model !== 'R') return;
  let last: { quantity?: InputName; price: InputName } = { price: 'unit_price' };
  const outOfOrder = (
    code: 'break-quantities-fall' | 'break-prices-rise',
    later: InputName,
    earlier: InputName,
  ): InputError => invalid(code, stated(inputs, later), stated(inputs, earlier)).about(later, earlier);
  for (const next of BREAKS) {
    const [quantity, price] = [inputs[next.quantity], inputs[next.price]];
    if (!quantity && !price) continue;
    if (!quantity || !price) {
      const [lacking, given] = quantity ? [next.price, next.quantity] : [next.quantity, next.price];
      throw invalid('half-a-break', stated(inputs, given), lacking).about(lacking, given);
    }
    if (!inputs.unit_price)
      throw invalid('break-without-price', stated(inputs, next.price)).about('unit_price', next.price);
    if (last.quantity && quantity <= inputs[last.quantity]!)
      throw outOfOrder('break-quantities-fall', next.quantity, last.quantity);
    if (price > inputs[last.price]!) throw outOfOrder('break-prices-rise', next.price, last.price);
    last = next;
  }
}

function holdingCost(inputs: DraftInputs): void {
  if (inputs.retailer_holding_cost || (inputs.holding_rate && inputs.unit_price) || planningDemand(inputs) === 0)
    return;
  if (inputs.holding_rate)
    throw invalid('rate-without-price', stated(inputs, 'holding_rate')).about('unit_price', 'holding_rate');
  throw invalid('no-holding-cost').about('retailer_holding_cost');
}

function inspection(inputs: DraftInputs, model: AnyModel): void {
  const { inspection_rate: rate, inspection_miss_share: missed = 0, false_reject_share: rejected = 0 } = inputs;
  if (model === 'R') return;
  if (rate && !honours('min', planningDemand(inputs), rate))
    throw invalid('inspection-too-slow', rate, planningDemand(inputs)).about('inspection_rate');
  if (honours('max', 1, missed + rejected)) return;
  const shares = ['inspection_miss_share', 'false_reject_share'] as const;
  throw invalid('inspection-worse-than-none', stated(inputs, shares[0]), stated(inputs, shares[1])).about(...shares);
}

/** Each throws an InputError where it is broken. The others need the first to hold. */
export const RULES: readonly Rule[] = [fuzzyDemand, priceBreaks, holdingCost, inspection];
