import { attempt, failed, InputError, NoSolutionError, type PlanningError } from '../model/errors';
import { validateSpeedEmissions } from '../model/evaluate';
import { planningDemand } from '../model/fuzzy';
import { INPUT, type InputName, type Inputs } from '../model/inputs';
import { honours, ROUNDING } from '../model/limits';
import { speedEmissions } from '../model/cost';
import { MAX_SHIPMENTS } from '../model/inputs/ranges';
import { figure, listOf } from '../model/wording';

export interface Interval {
  readonly low: number;
  readonly high: number;
}

/** What the limits leave of each decision. With an order multiple, both ends of `quantity` are multiples. */
export interface Region {
  readonly quantity: Interval;
  readonly rate: Interval;
  readonly shipments: Interval;
}

export function clamp(value: number, low: number, high: number): number {
  return value > low ? (value < high ? value : high) : low;
}

function narrowed(low: number, high: number, min: number = 0, max: number = 0, fix: number = 0): Interval {
  return { low: Math.max(low, min, fix), high: Math.min(high, max || Infinity, fix || Infinity) };
}

function setAmong(inputs: Inputs, names: readonly InputName[]): InputName[] {
  return names.filter((name) => inputs[name]);
}

function stated(inputs: Inputs, names: readonly InputName[]): string[] {
  return names.map((name) => `${INPUT[name].label} (${figure(inputs[name] ?? 0)})`);
}

function conflict(
  inputs: Inputs,
  decision: string,
  candidates: readonly InputName[],
  also: string[] = [],
): NoSolutionError {
  const names = setAmong(inputs, candidates);
  const advice = names.length > 1 ? 'Change or clear one of them.' : 'Change or clear it.';
  return new NoSolutionError(
    `No ${decision} satisfies ${listOf([...stated(inputs, names), ...also])}. ${advice}`,
    names,
  );
}

function quantities(inputs: Inputs): Interval {
  const { low, high } = narrowed(
    0,
    Infinity,
    inputs.min_order_quantity,
    inputs.max_order_quantity,
    inputs.fix_order_quantity,
  );
  const pack = inputs.order_multiple;
  const first = pack ? pack * Math.max(1, Math.ceil((low / pack) * (1 - ROUNDING))) : low;
  const last = pack ? pack * Math.floor((high / pack) * (1 + ROUNDING)) : high;
  if (first > last || low > high) {
    throw conflict(inputs, 'order quantity', [
      'fix_order_quantity',
      'min_order_quantity',
      'max_order_quantity',
      'order_multiple',
    ]);
  }
  if (first === 0 && inputs.ordering_cost + inputs.setup_cost + inputs.fixed_transport_cost === 0) {
    throw new InputError(
      'Ordering cost, Setup cost and Fixed transport cost are all 0 or blank, so orders could shrink without end. Enter one of them, or set Min order quantity or Fix order quantity.',
      ['ordering_cost', 'setup_cost', 'fixed_transport_cost', 'min_order_quantity'],
    );
  }
  return { low: clamp(first, low, high), high: clamp(last, low, high) };
}

function rates(inputs: Inputs): Interval {
  const demand = planningDemand(inputs);
  const { low, high } = narrowed(
    demand,
    Infinity,
    inputs.min_production_rate,
    inputs.max_production_rate,
    inputs.fix_production_rate,
  );
  if (!honours('min', low, high)) {
    const also = high < demand ? [`the need to keep up with Demand (${figure(demand)} for planning)`] : [];
    throw conflict(
      inputs,
      'production rate',
      ['fix_production_rate', 'min_production_rate', 'max_production_rate'],
      also,
    );
  }
  if (high === Infinity && inputs.production_wear_cost === 0) {
    throw new InputError(
      'Production wear cost is 0 or blank, so the line could speed up without end. Enter it, or set Max production rate or Fix production rate.',
      ['production_wear_cost', 'max_production_rate'],
    );
  }
  return { low, high: Math.max(low, high) };
}

/** The allowed rate that emits least per unit. */
export function cleanestRate(inputs: Inputs, rate: Interval): number {
  const { emission_rate_linear: linear = 0, emission_rate_quadratic: quadratic = 0 } = inputs;
  return linear < 0 ? clamp(-linear / (2 * Math.abs(quadratic)), rate.low, rate.high) : rate.low;
}

function validateCap(inputs: Inputs, cap: number, { quantity, rate, shipments }: Region): void {
  const perUnit =
    speedEmissions(inputs, cleanestRate(inputs, rate)) + inputs.emission_factor * shipments.low * quantity.low;
  const least = planningDemand(inputs) * perUnit;
  // With no least order, the least emissions are approached but never reached.
  const reached = quantity.low > 0 || inputs.emission_factor === 0;
  if (reached ? honours('max', cap, least) : least < cap) return;
  const batchLimits: InputName[] = [
    'fix_order_quantity',
    'min_order_quantity',
    'order_multiple',
    'fix_shipments',
    'min_shipments',
  ];
  const speedLimits: InputName[] = ['fix_production_rate', 'min_production_rate', 'max_production_rate'];
  const causes = setAmong(inputs, [
    ...(quantity.low > 0 && inputs.emission_factor > 0 ? batchLimits : []),
    ...(inputs.emission_rate_linear || inputs.emission_rate_quadratic ? speedLimits : []),
    'emission_base',
    'emission_rate_linear',
    'emission_rate_quadratic',
  ]);
  throw new NoSolutionError(
    `Max emissions (${figure(cap)}) cannot be met: with ${listOf(stated(inputs, causes))}, emissions are ${reached ? 'at least' : 'more than'} ${figure(least)} tonnes/year.`,
    ['max_emissions', ...causes],
  );
}

function shipmentCounts(inputs: Inputs): Interval {
  const shipments = narrowed(1, MAX_SHIPMENTS, inputs.min_shipments, inputs.max_shipments, inputs.fix_shipments);
  if (shipments.low > shipments.high) {
    throw conflict(inputs, 'number of shipments', ['fix_shipments', 'min_shipments', 'max_shipments']);
  }
  return shipments;
}

/** The decisions that the limits allow. Refuses limits that contradict each other, and a cost with no minimum. */
export function regionOf(inputs: Inputs): Region {
  const region = { quantity: quantities(inputs), rate: rates(inputs), shipments: shipmentCounts(inputs) };
  if (inputs.emission_rate_linear) validateSpeedEmissions(inputs, cleanestRate(inputs, region.rate));
  if (inputs.max_emissions) validateCap(inputs, inputs.max_emissions, region);
  return region;
}

/** Every refusal of `regionOf`, where it would stop at the first. */
export function limitProblems(inputs: Inputs): PlanningError[] {
  const problems = [quantities, rates, shipmentCounts].map((part) => attempt(() => part(inputs))).filter(failed);
  return problems.length > 0 ? problems : [attempt(() => regionOf(inputs))].filter(failed);
}
