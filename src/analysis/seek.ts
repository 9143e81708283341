import { failed, InputError, NoSolutionError } from '../model/errors';
import { INPUT, type InputName, type DraftInputs } from '../model/inputs';
import type { AnyModel, FailureCase } from '../model/models';
import { type NumericOutputName, OUTPUT, type AnyPlan } from '../model/outputs';
import { tierAt } from '../model/choices/prices';
import { figure } from '../model/text';
import { type CrossingProblem, lowestCrossing } from './crossing';
import type { Job } from '../model/job';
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

function intervalOf({ name, low, high }: SearchRange): Pick<CrossingProblem, 'low' | 'high' | 'wholeNumbers'> {
  const { label, range } = INPUT[name];
  if (!(Number.isFinite(high - low) && low <= high))
    throw new InputError(`Low is ${low} and high is ${high}; low must not be above high.`);
  const allowed = { low: Math.max(low, range.min), high: Math.min(high, range.max), wholeNumbers: range.whole };
  if (allowed.low > (range.whole ? Math.floor(allowed.high) : allowed.high)) {
    throw new InputError(`${label} must be ${range.text}, so it has no value from ${low} to ${high}.`, [name]);
  }
  return allowed;
}

function span({ name, low, high }: SearchRange): string {
  return `${INPUT[name].label} from ${figure(low)} to ${figure(high)}`;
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
  if (!Number.isFinite(target)) throw new InputError(`The target is ${target}; it must be a finite number.`);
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

  const { label } = OUTPUT[output];
  if (crossing.kind === 'missed') {
    const reach = `${figure(target + crossing.leastGap)} and ${figure(target + crossing.greatestGap)}`;
    throw new NoSolutionError(
      `${label} of ${figure(target)} is out of reach: with ${span(range)}, it stays between ${reach}.`,
      [range.name],
    );
  }
  const { before, after } = crossing;
  const [from, to] = [before, after].map(({ value }) => (solveAt([value]) as AnyPlan).shipments);
  const cause = from === to ? '' : `, where shipments change from ${from} to ${to}`;
  throw new NoSolutionError(
    `${label} jumps over ${figure(target)}: it goes from ${figure(target + before.gap)} to ${figure(target + after.gap)} at ${INPUT[range.name].label} ${figure(after.value)}${cause}.`,
    [range.name],
  );
}

export function* breakevenJob(inputs: DraftInputs, failureCase: FailureCase, range: SearchRange): Job<number> {
  if (failureCase !== 1 && failureCase !== 2)
    throw new InputError(`The case is ${String(failureCase)}; it must be 1 or 2.`);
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

  const winner = (gap: number): string => (gap > 0 ? `L${failureCase} (investing)` : `B${failureCase} (discounting)`);
  throw new NoSolutionError(
    crossing.kind === 'missed'
      ? `${winner(crossing.greatestGap)} is cheaper throughout, with ${span(range)}.`
      : `The costs never meet: the lead jumps from ${winner(crossing.before.gap)} to ${winner(crossing.after.gap)} at ${INPUT[range.name].label} ${figure(crossing.after.value)}.`,
    [range.name],
  );
}
