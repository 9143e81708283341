import { type DraftInputs, INPUT, type InputName } from '../model/inputs';
import { POINT_NUMBERS } from '../model/inputs/extension-rows';
import { RANGES } from '../model/inputs/ranges';
import { clamp } from '../model/numbers';
import { BREAKS } from '../model/choices/prices';

/** A target of 100% would cost without end, so a target is raised by at most this share of what it lacks. */
const TOWARDS_CERTAINTY = 0.9;
/** Two breaks may not meet. */
const APART = 1 + 1e-9;

/** Inputs that must not fall from each to the next, where they are on. */
const RISING: readonly (readonly InputName[])[] = [
  ['demand_spread_below', 'demand'],
  POINT_NUMBERS.map((index) => `demand_point_${index}` as const),
  BREAKS.map(({ quantity }) => quantity),
  ['unit_price' as const, ...BREAKS.map(({ price }) => price)].reverse(),
  ['min_order_quantity', 'max_order_quantity'],
];

/** The allowed value of one input that is nearest to `value`, with the others as they are. */
export function keptInRange(inputs: DraftInputs, name: InputName, value: number): number {
  const { range } = INPUT[name];
  const current = inputs[name] ?? 0;
  const most = range === RANGES.belowOne ? current + TOWARDS_CERTAINTY * (1 - current) : range.max;
  const series = RISING.find((names) => names.includes(name))?.filter((each) => each === name || inputs[each]) ?? [
    name,
  ];
  const [before, after] = [-1, 1].map((step) => series[series.indexOf(name) + step]);
  const gap = BREAKS.some(({ quantity }) => quantity === name) ? APART : 1;
  return clamp(value, before ? inputs[before]! * gap : range.min, after ? inputs[after]! / gap : most);
}
