import { example } from '../../../model/examples';
import { type DraftInputs, INPUT, type InputName, NUMERIC_INPUTS } from '../../../model/inputs';
import { RANGES } from '../../../model/inputs/ranges';
import { LIMITS } from '../../../model/limits';
import type { Interval } from '../../../model/numbers';
import type { AnyPlan } from '../../../model/outputs';
import { scenarioOf } from '../../../model/scenario';
import { type Region, regionOf } from '../../../solver/region';
import { inDays, isDuration } from '../time';

/** What a sheet may vary. The length of the year converts the inputs that are in days, so it stays. */
export const VARIABLE_INPUTS = NUMERIC_INPUTS.filter(
  ({ name, usedBy }) => usedBy.length > 0 && name !== 'days_per_year',
);

/** A size for an input that is 0 or off, so that its axis starts somewhere useful. */
function typicalValue(inputs: DraftInputs, plan: AnyPlan, name: InputName): number {
  const { emissions, planning_demand: demand, production_rate: rate = 1, lead_time: leadTime } = plan;
  if (INPUT[name].range === RANGES.belowOne) return 0.95;
  const limited = LIMITS.find((limit) => limit.input === name);
  if (limited) return (plan[limited.output] ?? 0) / (limited.kind === 'multiple' ? 5 : 1) || 1;
  const perUnit = (emissions || 1) / (demand || 1);
  const known: Partial<Record<InputName, number>> = {
    emission_allowance: emissions || 1,
    emission_penalty: 100,
    emission_base: perUnit,
    emission_rate_linear: perUnit / rate,
    emission_rate_quadratic: perUnit / rate ** 2,
    holding_rate: 0.2,
    inspection_rate: 4 * demand,
    unit_weight: 0.001,
    on_hand: plan.reorder_point || 1,
  };
  const byUnit: Record<string, number> = {
    years: (inputs.fixed_delay || leadTime || 0.04) / 2,
    km: 500,
    share: 0.1,
    units: plan.order_quantity || 1,
    'tonnes/unit': perUnit / 10,
  };
  return known[name] ?? (example() as DraftInputs)[name] ?? byUnit[INPUT[name].unit] ?? 1;
}

function allowedValues(inputs: DraftInputs, plan: AnyPlan, name: InputName): Interval {
  const { min, max } = INPUT[name].range;
  const model = plan.shipments === undefined ? 'R' : 'B1';
  const regionWith = (changes: DraftInputs): Region => regionOf(scenarioOf({ ...inputs, ...changes }, model));
  if (name === 'demand') return { low: inputs.demand_spread_below ?? 0, high: max };
  if (name === 'demand_spread_below') return { low: min, high: inputs.demand ?? max };
  if (name === 'max_production_rate' || name === 'inspection_rate') return { low: plan.planning_demand, high: max };
  if (name === 'fix_order_quantity') return regionWith({ fix_order_quantity: 0, ordering_cost: 1 }).quantity;
  if (name === 'fix_production_rate') return regionWith({ fix_production_rate: 0, production_wear_cost: 1 }).rate;
  if (name === 'fix_shipments') return regionWith({ fix_shipments: 0 }).shipments;
  return { low: INPUT[name].range.whole ? 1 : min, high: max };
}

/** Up to `count` round values around an input's own, about `spread` of it either way, and all allowed. */
export function axisValues(
  inputs: DraftInputs,
  plan: AnyPlan,
  name: InputName,
  count: number,
  spread: number = 0.5,
): number[] {
  const { low, high } = allowedValues(inputs, plan, name);
  // A duration is round in days.
  const scale = isDuration(INPUT[name]) ? inDays(1, inputs) : 1;
  const own = inputs[name];
  const isDecision = name.startsWith('fix_');
  const wanted =
    own && !isDecision ? own * scale : Number(((own || typicalValue(inputs, plan, name)) * scale).toPrecision(2));
  // A service target is stepped by what it lacks of 100%.
  const size = INPUT[name].range === RANGES.belowOne ? 1 - wanted : wanted;
  const unit = INPUT[name].range.whole ? 1 : name === 'fix_order_quantity' ? (inputs.order_multiple ?? 0) : 0;
  const roughStep = Math.abs(2 * spread * size) / (count - 1);
  const step = unit ? unit * Math.max(1, Math.round(roughStep / unit)) : Number(roughStep.toPrecision(2));
  const centre = unit ? unit * Math.round(wanted / unit) : wanted;
  const candidates = Array.from({ length: 2 * count + 1 }, (_, index) =>
    Number((centre + (index - count) * step).toPrecision(12)),
  );
  const nearest = candidates
    .filter((value) => value >= low && value <= high && value !== 0)
    .sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre))
    .slice(0, count)
    .map((value) => value / scale);
  return nearest.length > 0 ? nearest.sort((a, b) => a - b) : [own || typicalValue(inputs, plan, name)];
}
