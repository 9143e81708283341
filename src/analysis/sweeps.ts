import { failed, InputError, type PlanningError } from '../model/errors';
import { INPUT, type InputName, type Inputs } from '../model/inputs';
import type { Model } from '../model/models';
import type { OutputName, Plan } from '../model/outputs';
import { validateShipmentCount } from '../model/validation';
import { type Job, mapInSteps } from './job';
import { type Outcome, validateOutput, varying } from './varying';

export const DEFAULT_SHIPMENT_COUNT = 10;

/** An input and the values to try for it. */
export interface Axis {
  readonly name: InputName;
  readonly values: readonly number[];
}

export function sweepJob(inputs: Inputs, model: Model, { name, values }: Axis): Job<Outcome[]> {
  const solveAt = varying(inputs, model, [name]);
  return mapInSteps(values, (value) => solveAt([value]));
}

export function* gridJob<Output extends OutputName>(
  inputs: Inputs,
  model: Model,
  rows: Axis,
  columns: Axis,
  output: Output,
): Job<(Plan[Output] | PlanningError)[][]> {
  const solveAt = varying(inputs, model, [rows.name, columns.name]);
  validateOutput(output, 'any');
  if (rows.name === columns.name)
    throw new InputError(`Rows and columns both vary ${INPUT[rows.name].label}; choose two inputs.`);
  const body: (Plan[Output] | PlanningError)[][] = [];
  for (const row of rows.values) {
    body.push(
      yield* mapInSteps(columns.values, (column) => {
        const outcome = solveAt([row, column]);
        return failed(outcome) ? outcome : outcome[output];
      }),
    );
  }
  return body;
}

export function byShipmentsJob(inputs: Inputs, model: Model, count: number = DEFAULT_SHIPMENT_COUNT): Job<Outcome[]> {
  validateShipmentCount('The count of shipments', count);
  return sweepJob(inputs, model, {
    name: 'fix_shipments',
    values: Array.from({ length: count }, (_, index) => index + 1),
  });
}
