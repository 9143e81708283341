import { tierAt } from '../model/choices/prices';
import { failed, invalid, unsolvable } from '../model/errors';
import { type DraftInputs, INPUT, type InputName } from '../model/inputs';
import type { Job } from '../model/job';
import type { AnyModel, FailureCase, Model } from '../model/models';
import type { AnyPlan, NumericOutputName } from '../model/outputs';
import { type CrossingProblem, lowestCrossing } from './crossing';
import { validateNumericOutput, varying } from './varying';

/** An input, and the interval in which to look for its value. */
export interface SearchRange {
  readonly name: InputName;
  readonly low: number;
  readonly high: number;
}

/** The optimum's cost is far sharper than its decisions. */
const COST_NOISE = 1e-10;
const DECISION_NOISE = 2e-5;

function intervalOf(search: SearchRange): Pick<CrossingProblem, 'low' | 'high' | 'wholeNumbers'> {
  const { name, low, high } = search;
  const { range } = INPUT[name];
  if (!(Number.isFinite(high - low) && low <= high)) throw invalid('low-above-high', search);
  const allowed = { low: Math.max(low, range.min), high: Math.min(high, range.max), wholeNumbers: range.whole };
  if (allowed.low > (range.whole ? Math.floor(allowed.high) : allowed.high))
    throw invalid('no-value-in-range', search).about(name);
  return allowed;
}

/** What changes in steps: shipments, packs, the way to deliver, the price tier, and the valley with no slack. */
function regimeOf(inputs: DraftInputs, plan: AnyPlan, packed: boolean): string {
  const { shipments, order_quantity: quantity, delivery_option: option } = plan;
  const noSlack = plan.production_rate === plan.planning_demand;
  return [shipments ?? tierAt(inputs, quantity).from, packed && quantity, option, noSlack].join();
}

export function* seekJob(
  inputs: DraftInputs,
  model: AnyModel,
  output: NumericOutputName,
  target: number,
  range: SearchRange,
): Job<number> {
  const solveAt = varying(inputs, model, [range.name]);
  validateNumericOutput(output, model, range.name === 'on_hand' ? { on_hand: 0 } : inputs);
  if (!Number.isFinite(target)) throw invalid('not-finite', 'The target', target);
  const packed = Boolean(inputs.order_multiple) && range.name !== 'order_multiple';
  const crossing = yield* lowestCrossing({
    ...intervalOf(range),
    noise: output === 'total_cost' ? COST_NOISE : DECISION_NOISE,
    read: (value) => {
      const plan = solveAt([value]);
      if (failed(plan)) return plan;
      return {
        gap: plan[output]! - target,
        scale: Math.max(Math.abs(target), Math.abs(plan[output]!)),
        regime: regimeOf(inputs, plan, packed),
      };
    },
  });
  if (crossing.kind === 'met') return crossing.value;

  if (crossing.kind === 'missed') {
    const reach = [target + crossing.leastGap, target + crossing.greatestGap] as const;
    throw unsolvable('target-out-of-reach', output, target, range, reach).about(range.name);
  }
  const { before, after } = crossing;
  const [from, to] = [before, after].map(({ value }) => (solveAt([value]) as AnyPlan).shipments);
  const jump = [target + before.gap, target + after.gap] as const;
  throw unsolvable('target-jumped', output, target, jump, range.name, after.value, [from, to]).about(range.name);
}

export function validateFailureCase(failureCase: number): asserts failureCase is FailureCase {
  if (failureCase !== 1 && failureCase !== 2) throw invalid('bad-case', failureCase);
}

export function* breakevenJob(inputs: DraftInputs, failureCase: FailureCase, range: SearchRange): Job<number> {
  validateFailureCase(failureCase);
  const discountAt = varying(inputs, `B${failureCase}`, [range.name]);
  const investAt = varying(inputs, `L${failureCase}`, [range.name]);
  const crossing = yield* lowestCrossing({
    ...intervalOf(range),
    noise: COST_NOISE,
    read: (value) => {
      const discount = discountAt([value]);
      const invest = investAt([value]);
      if (failed(discount)) return discount;
      return failed(invest)
        ? invest
        : { gap: discount.total_cost - invest.total_cost, scale: discount.total_cost, regime: '' };
    },
  });
  if (crossing.kind === 'met') return crossing.value;

  const winner = (gap: number): Model => `${gap > 0 ? 'L' : 'B'}${failureCase}`;
  if (crossing.kind === 'missed')
    throw unsolvable('one-strategy-wins', winner(crossing.greatestGap), range).about(range.name);
  const { before, after } = crossing;
  throw unsolvable('lead-jumps', [winner(before.gap), winner(after.gap)], range.name, after.value).about(range.name);
}
