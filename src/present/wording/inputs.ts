// Inputs that are not allowed, alone or together.
import type { Cell } from '../../import/cell';
import { type AnyInputName, INPUT } from '../../model/inputs';
import { MAX_SHIPMENTS } from '../../model/inputs/ranges';
import type { AnyModel } from '../../model/models';
import { figure, labelOf, listOf } from '../../model/text';
import { labels, oneOf, orBlank, quote, type Stated, withValue } from './parts';

function notAllowed(name: AnyInputName, value: unknown, bought: boolean): string {
  const { label, range, choices } = INPUT[name];
  const given = typeof value === 'string' ? `"${value}"` : String(value);
  if (choices) return `${label} is ${given}; it must be ${oneOf(choices)}.`;
  if (typeof value !== 'number' || !Number.isFinite(value)) return `${label} is ${given}; it must be a finite number.`;
  const isPercent = range.max <= 1 && value > 1 && value / 100 <= range.max;
  const hint = isPercent ? ` For ${value}%, enter ${Number((value / 100).toPrecision(12))}.` : '';
  const zeroAllowed = bought && range.refusesZero !== 'never';
  const allowed = zeroAllowed ? (range.max === 1 ? 'from 0 to 1' : '0 or more') : range.text;
  return `${label} is ${orBlank(value)}; it must be ${allowed}.${hint}`;
}

const DECISION_RANGES = {
  order_quantity: () => 'more than 0',
  safety_factor: () => '0 or more',
  backorder_discount: (most: number) => `from 0 to Lost sale cost, ${most}`,
  lost_share: (most: number) => `more than 0 and at most Initial lost share, ${most}`,
  production_rate: (least: number) => `at least the planning demand, ${figure(least)}`,
  shipments: () => 'a whole number, 1 or more',
};
export type Decision = keyof typeof DECISION_RANGES;

const NEEDS_MANUFACTURER = 'needs a manufacturer, and model R has none. Use B1, B2, L1 or L2.';
const CHAIN_ANALYSES = {
  apart: 'Planning apart',
  network: 'A network',
  shipments: 'A plan for each number of shipments',
  sheet: 'A sheet of shipments',
  iteration: "The paper's algorithm",
};

export const INPUTS = {
  'unknown-model': (model: Cell) =>
    `The model is ${quote(model)}; it must be B1, B2, L1 or L2, or R for a bought item.`,
  'unknown-input': (name: string) => `There is no input named "${name}".`,
  'unknown-output': (name: string) => `There is no output named "${name}".`,
  'unknown-example': (id: string | number, ids: readonly string[]) =>
    `There is no example "${id}". Use ${listOf(ids, 'or')}.`,
  'unknown-list': (list: Cell) => `The list is ${quote(list)}; it must be "all", or left out.`,
  'output-needs-manufacturer': (output: string) => `The output ${labelOf(output)} ${NEEDS_MANUFACTURER}`,
  'needs-manufacturer': (analysis: keyof typeof CHAIN_ANALYSES) => `${CHAIN_ANALYSES[analysis]} ${NEEDS_MANUFACTURER}`,
  'needs-inputs': (model: AnyModel, names: readonly string[]) => `Model ${model} needs ${labels(names)}.`,
  'not-allowed': notAllowed,
  'decision-not-allowed': (name: Decision, value: number, bound: number) =>
    `${labelOf(name)} is ${orBlank(value)}; it must be ${DECISION_RANGES[name](bound)}.`,
  'bad-shipment-count': (subject: string, count: number) =>
    `${subject} is ${orBlank(count)}; it must be a whole number from 1 to ${MAX_SHIPMENTS}.`,
  'not-finite': (subject: string, value: number) => `${subject} is ${value}; it must be a finite number.`,
  'out-of-scale': () => 'The inputs are too large or too small to calculate with. Check their units and exponents.',

  'spread-above-demand': (spread: number, demand: number) =>
    `Demand spread below is ${spread}; it must be at most Demand, ${demand}.`,
  'demand-and-points': (demand: Stated) =>
    `${withValue(demand)} and the demand points are both given. Clear one or the other.`,
  'too-few-demand-points': () => 'Demand point 3 is 0 or blank; a fuzzy demand needs 3 to 6 points.',
  'demand-points-fall': (later: Stated, earlier: Stated) =>
    `${withValue(later)} is below ${withValue(earlier)}; the points must rise.`,
  'point-count': (count: number) => `A fuzzy number needs 3 to 6 points, not ${count}.`,
  'points-not-finite': () => 'The points must be finite numbers.',
  'points-fall': (points: readonly number[]) =>
    `The points ${points.join(', ')} are not in rising order. For a demand D with spreads Δ1 and Δ2, pass D−Δ1, D, D+Δ2.`,
  'bad-alpha': (alpha: number) => `Alpha is ${alpha}; it must be from 0 to 1.`,

  'half-a-break': (given: Stated, lacking: string) =>
    `${withValue(given)} is given, but ${labelOf(lacking)} is 0 or blank. Enter both, or neither.`,
  'break-without-price': (given: Stated) =>
    `${withValue(given)} is given, but Unit price is 0 or blank. Enter the price below the first break.`,
  'break-quantities-fall': (later: Stated, earlier: Stated) =>
    `${withValue(later)} is not above ${withValue(earlier)}. The quantities must rise from break to break.`,
  'break-prices-rise': (later: Stated, earlier: Stated) =>
    `${withValue(later)} is above ${withValue(earlier)}. The prices must fall from break to break.`,
  'rate-without-price': (rate: Stated) =>
    `${withValue(rate)} is a share of the price, but Unit price is 0 or blank. Enter it, or give a Retailer holding cost.`,
  'no-holding-cost': () =>
    'Retailer holding cost is 0 or blank; it must be more than 0. Or give a Holding rate and a Unit price.',
  'inspection-too-slow': (rate: number, demand: number) =>
    `Inspection rate is ${figure(rate)}; it must be at least the planning demand, ${figure(demand)}.`,
  'inspection-worse-than-none': (missed: Stated, rejected: Stated) =>
    `${withValue(missed)} and ${withValue(rejected)} add up to more than 1, which is worse than no inspection. Lower one of them.`,
  'negative-emissions': (rate: number) =>
    `Emission base, Emission rate linear and Emission rate quadratic give negative emissions ${Number.isFinite(rate) ? `at a production rate of ${figure(rate)}` : 'at high production rates'}. Change them, or limit the rate with Min production rate or Max production rate.`,
  'recycling-saves-too-much': (saving: Stated, share: Stated, tonnes: number) =>
    `${withValue(saving)} at ${withValue(share)} would save more than the ${figure(tonnes)} tonnes that a unit emits. Lower one of them, or raise Emission base.`,
  'shortages-cost-nothing': () =>
    'Demand is uncertain, but nothing says how much a shortage matters. Give a Min service level, a Min fill rate, a Min safety factor, a Shortage cost or a Lost sale cost.',
  'orders-shrink': (model: AnyModel) =>
    `${model === 'R' ? 'Ordering cost is' : 'Ordering cost, Setup cost and Fixed transport cost are all'} 0 or blank, so orders could shrink without end. Enter ${model === 'R' ? 'it' : 'one of them'}, or set Min order quantity or Fix order quantity.`,
  'line-speeds-up': () =>
    'Production wear cost is 0 or blank, so the line could speed up without end. Enter it, or set Max production rate or Fix production rate.',
};
