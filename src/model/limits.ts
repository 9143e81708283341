import { type DraftInputs, INPUT, type OptionalInputName } from './inputs';
import type { AnyModel } from './models';
import type { NumericOutputName } from './outputs';

/** Room for rounding when a figure is compared with a limit, relative to the limit. */
export const ROUNDING = 1e-12;
/** A policy copied from a result at fewer digits should not be reported as breaking a limit. */
export const TYPED_PRECISION = 1e-9;

export interface Limit {
  readonly input: OptionalInputName;
  readonly output: NumericOutputName;
  readonly kind: 'fix' | 'min' | 'max' | 'multiple';
}

/** What each optional limit restricts, and how. */
export const LIMITS: readonly Limit[] = [
  { input: 'fix_order_quantity', output: 'order_quantity', kind: 'fix' },
  { input: 'fix_production_rate', output: 'production_rate', kind: 'fix' },
  { input: 'fix_shipments', output: 'shipments', kind: 'fix' },
  { input: 'min_order_quantity', output: 'order_quantity', kind: 'min' },
  { input: 'max_order_quantity', output: 'order_quantity', kind: 'max' },
  { input: 'order_multiple', output: 'order_quantity', kind: 'multiple' },
  { input: 'min_production_rate', output: 'production_rate', kind: 'min' },
  { input: 'max_production_rate', output: 'production_rate', kind: 'max' },
  { input: 'min_shipments', output: 'shipments', kind: 'min' },
  { input: 'max_shipments', output: 'shipments', kind: 'max' },
  { input: 'min_safety_factor', output: 'safety_factor', kind: 'min' },
  { input: 'min_service_level', output: 'service_level', kind: 'min' },
  { input: 'min_fill_rate', output: 'fill_rate', kind: 'min' },
  { input: 'max_emissions', output: 'emissions', kind: 'max' },
];

/** The limits that are set, and that the model uses. */
export function limitsOn(inputs: DraftInputs, model: AnyModel): Limit[] {
  return LIMITS.filter(({ input }) => inputs[input] && INPUT[input].usedBy.includes(model));
}

/** Whether a value keeps to a limit that is set to `bound`. */
export function honours(kind: Limit['kind'], bound: number, value: number, tolerance: number = ROUNDING): boolean {
  const slack = tolerance * value;
  if (kind === 'min') return value >= bound - slack;
  if (kind === 'max') return value <= bound + slack;
  return Math.abs(value - (kind === 'fix' ? bound : Math.round(value / bound) * bound)) <= slack;
}
