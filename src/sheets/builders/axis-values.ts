import { example } from '../../model/examples';
import { type DraftInputs, INPUT, type InputName, type Inputs } from '../../model/inputs';
import { LIMITS } from '../../model/limits';
import type { Interval } from '../../model/numbers';
import type { Plan } from '../../model/outputs';
import { scenarioOf } from '../../model/scenario';
import { type Region, regionOf } from '../../solver/region';

/** A size for an input that is 0 or off, so that its axis starts somewhere useful. */
function typicalValue(plan: Plan, name: InputName): number {
  const limited = LIMITS.find((limit) => limit.input === name);
  if (limited) return plan[limited.output] / (limited.kind === 'multiple' ? 5 : 1) || 1;
  const perUnit = (plan.emissions || 1) / plan.planning_demand;
  const carbon: Partial<Record<InputName, number>> = {
    emission_allowance: plan.emissions || 1,
    emission_penalty: 100,
    emission_base: perUnit,
    emission_rate_linear: perUnit / plan.production_rate,
    emission_rate_quadratic: perUnit / plan.production_rate ** 2,
  };
  return carbon[name] ?? (example() as Inputs)[name] ?? 1;
}

function allowedValues(inputs: Inputs, plan: Plan, name: InputName): Interval {
  const { min, max } = INPUT[name].range;
  const regionWith = (changes: DraftInputs): Region => regionOf(scenarioOf({ ...inputs, ...changes }, 'B1'));
  if (name === 'demand') return { low: inputs.demand_spread_below, high: max };
  if (name === 'demand_spread_below') return { low: min, high: inputs.demand };
  if (name === 'max_production_rate') return { low: plan.planning_demand, high: max };
  if (name === 'fix_order_quantity') return regionWith({ fix_order_quantity: 0, ordering_cost: 1 }).quantity;
  if (name === 'fix_production_rate') return regionWith({ fix_production_rate: 0, production_wear_cost: 1 }).rate;
  if (name === 'fix_shipments') return regionWith({ fix_shipments: 0 }).shipments;
  return { low: INPUT[name].range.whole ? 1 : min, high: max };
}

/** Up to `count` round values around an input's own, about `spread` of it either way, and all allowed. */
export function axisValues(inputs: Inputs, plan: Plan, name: InputName, count: number, spread: number = 0.5): number[] {
  const { low, high } = allowedValues(inputs, plan, name);
  const own = inputs[name];
  const isDecision = name.startsWith('fix_');
  const wanted = own && !isDecision ? own : Number((own || typicalValue(plan, name)).toPrecision(2));
  const unit = INPUT[name].range.whole ? 1 : name === 'fix_order_quantity' ? (inputs.order_multiple ?? 0) : 0;
  const roughStep = Math.abs(2 * spread * wanted) / (count - 1);
  const step = unit ? unit * Math.max(1, Math.round(roughStep / unit)) : Number(roughStep.toPrecision(2));
  const centre = unit ? unit * Math.round(wanted / unit) : wanted;
  const candidates = Array.from({ length: 2 * count + 1 }, (_, index) =>
    Number((centre + (index - count) * step).toPrecision(12)),
  );
  const nearest = candidates
    .filter((value) => value >= low && value <= high && value !== 0)
    .sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre))
    .slice(0, count);
  return nearest.length > 0 ? nearest.sort((a, b) => a - b) : [own || typicalValue(plan, name)];
}
