import { validateShipmentCount } from '../model/checks/validation';
import { failed, invalid, type PlanningError } from '../model/errors';
import type { DraftInputs, InputName } from '../model/inputs';
import { type Job, mapInSteps } from '../model/job';
import type { AnyModel } from '../model/models';
import { type OutputName, type Plan, validateOutputs } from '../model/outputs';
import { type Outcome, varying } from './varying';

export const DEFAULT_SHIPMENT_COUNT = 10;

/** An input and the values to try for it. */
export interface Axis {
  readonly name: InputName;
  readonly values: readonly number[];
}

export function sweepJob(inputs: DraftInputs, model: AnyModel, { name, values }: Axis): Job<Outcome<AnyModel>[]> {
  const solveAt = varying(inputs, model, [name]);
  return mapInSteps(values, (value) => solveAt([value]));
}

export function* gridJob<Output extends OutputName>(
  inputs: DraftInputs,
  model: AnyModel,
  rows: Axis,
  columns: Axis,
  output: Output,
): Job<(Plan[Output] | PlanningError)[][]> {
  const solveAt = varying(inputs, model, [rows.name, columns.name]);
  validateOutputs([output], model);
  if (rows.name === columns.name) throw invalid('same-axis-twice', rows.name);
  const body: (Plan[Output] | PlanningError)[][] = [];
  for (const row of rows.values) {
    body.push(
      yield* mapInSteps(columns.values, (column) => {
        const outcome = solveAt([row, column]);
        return failed(outcome) ? outcome : (outcome as Plan)[output];
      }),
    );
  }
  return body;
}

export function byShipmentsJob(
  inputs: DraftInputs,
  model: AnyModel,
  count: number = DEFAULT_SHIPMENT_COUNT,
): Job<Outcome<AnyModel>[]> {
  if (model === 'R') throw invalid('needs-manufacturer', 'shipments');
  validateShipmentCount('The count of shipments', count);
  return sweepJob(inputs, model, {
    name: 'fix_shipments',
    values: Array.from({ length: count }, (_, index) => index + 1),
  });
}
