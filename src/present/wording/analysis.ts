// The what-if analyses of one item.
import type { SearchRange } from '../../analysis/seek';
import { INPUT } from '../../model/inputs';
import { figure, labelOf } from '../../model/text';
import { orBlank } from './parts';

type Pair<Each> = readonly [before: Each, after: Each];

const span = ({ name, low, high }: SearchRange): string => `${labelOf(name)} from ${figure(low)} to ${figure(high)}`;
const strategy = (model: string): string => `${model} (${model[0] === 'L' ? 'investing' : 'discounting'})`;

export const ANALYSIS = {
  'output-is-notes': () => 'The output is Notes; it must be a number, such as Total cost.',
  'output-needs-stock': () => 'The output is Order now, which needs a row for On hand.',
  'same-axis-twice': (name: string) => `Rows and columns both vary ${labelOf(name)}; choose two inputs.`,
  'bad-step': (step: number) => `The step is ${step}; it must be more than 0 and at most 1, such as 0.1 for 10%.`,
  'bad-cut': (cut: number) => `The cut is ${cut}; it must be 0 or more and below 1, such as 0.3 for 30%.`,
  'bad-case': (failureCase: number) => `The case is ${orBlank(failureCase)}; it must be 1 or 2.`,
  'low-above-high': ({ low, high }: SearchRange) => `Low is ${low} and high is ${high}; low must not be above high.`,
  'no-value-in-range': ({ name, low, high }: SearchRange) =>
    `${labelOf(name)} must be ${INPUT[name].range.text}, so it has no value from ${low} to ${high}.`,
  'target-out-of-reach': (output: string, target: number, range: SearchRange, [least, most]: Pair<number>) =>
    `${labelOf(output)} of ${figure(target)} is out of reach: with ${span(range)}, it stays between ${figure(least)} and ${figure(most)}.`,
  'target-jumped': (output: string, target: number, jump: Pair<number>, name: string, at: number, n: Pair<unknown>) =>
    `${labelOf(output)} jumps over ${figure(target)}: it goes from ${jump.map(figure).join(' to ')} at ${labelOf(name)} ${figure(at)}${n[0] === n[1] ? '' : `, where shipments change from ${n.join(' to ')}`}.`,
  'one-strategy-wins': (model: string, range: SearchRange) =>
    `${strategy(model)} is cheaper throughout, with ${span(range)}.`,
  'lead-jumps': (models: Pair<string>, name: string, at: number) =>
    `The costs never meet: the lead jumps from ${models.map(strategy).join(' to ')} at ${labelOf(name)} ${figure(at)}.`,
  'demand-exceeds-rate': (demand: number, rate: number) =>
    `High demand (${figure(demand)}) exceeds the production rate (${figure(rate)}), so the line could not meet it.`,
  'lone-orders-shrink': () =>
    'Ordering cost and Fixed transport cost are both 0 or blank, so a retailer that plans alone would shrink its orders without end. Enter one of them, or set Min order quantity.',
  'lone-order-over-cap': (order: number) =>
    `Planning alone, the retailer orders ${figure(order)} units. At that order,`,
  'negative-rebate': () => 'A negative rebate is paid by the retailer to the manufacturer.',
  'gain-from-transport': () =>
    "Part of the gain comes from the paper's way of charging Fixed transport cost, n times for each delivery.",
};
