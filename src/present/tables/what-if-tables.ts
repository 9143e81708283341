// Ranges in and a table out, for the functions that re-optimise at many points.
import { DEFAULT_CUTS, frontierJob, type FrontierPlan } from '../../analysis/frontier';
import { breakevenJob, seekJob, validateFailureCase } from '../../analysis/seek';
import { DEFAULT_STEPS, defaultSensitivityInputs, sensitivityJob, tornadoJob } from '../../analysis/sensitivity';
import { gridJob, sweepJob } from '../../analysis/sweeps';
import {
  readAxis,
  readCall,
  readModel,
  readNames,
  readNumber,
  readOptionalNumber,
  readOutput,
  readPoints,
  readSearchRange,
  refuseVaryingDays,
} from '../../import/arguments';
import { inputNamed } from '../../import/arguments/names';
import { countCells, limitCellsOut, type Table } from '../../import/cell';
import { accept } from '../../import/range/accept';
import { failed } from '../../model/errors';
import { INPUT } from '../../model/inputs';
import { type Job, mapInSteps } from '../../model/job';
import type { AnyModel } from '../../model/models';
import type { NumericOutputName } from '../../model/outputs';
import { columnsFor, fieldsOf, headerOf, unlessUnread, withReadingNotes } from './results';

export function* sweepTable(
  range: unknown,
  modelName: unknown,
  name: unknown,
  values: unknown,
  outputs: unknown,
): Job<Table> {
  const names = columnsFor(outputs, readModel(modelName));
  limitCellsOut(countCells(values) + 1, names.length + 1);
  const axis = readAxis(name, values, range);
  const { inputs, model, reading } = readCall(range, modelName, { [axis.name]: undefined });
  const outcomes = yield* sweepJob(inputs, model, axis);
  const rows = yield* mapInSteps(axis.cells, (value, index) => [
    value,
    ...fieldsOf(unlessUnread(value, outcomes[index]!), names, reading),
  ]);
  return [headerOf([axis.name, ...names]), ...rows];
}

type AxisArguments = readonly [name: unknown, values: unknown];

export function* gridTable(
  range: unknown,
  modelName: unknown,
  rowAxis: AxisArguments,
  columnAxis: AxisArguments,
  outputName: unknown,
): Job<Table> {
  limitCellsOut(countCells(rowAxis[1]), countCells(columnAxis[1]));
  const [rows, columns] = [readAxis(...rowAxis, range), readAxis(...columnAxis, range)];
  const output = readOutput(outputName);
  const { inputs, model, reading } = readCall(range, modelName, { [rows.name]: undefined, [columns.name]: undefined });
  const body = yield* gridJob(inputs, model, rows, columns, output);
  return yield* mapInSteps(body, (line, row) =>
    line.map((value, column) => {
      const cell = unlessUnread(rows.cells[row], unlessUnread(columns.cells[column], value));
      if (output !== 'notes') return cell;
      return failed(cell) ? cell.message : withReadingNotes(reading, { notes: String(cell) }).notes;
    }),
  );
}

export function* sensitivityTable(
  range: unknown,
  modelName: unknown,
  nameArgument: unknown,
  stepArgument: unknown,
  outputs: unknown,
): Job<Table> {
  const named = readNames(nameArgument, inputNamed);
  const { inputs, model, reading } = readCall(range, modelName);
  refuseVaryingDays(reading, named ?? []);
  const varied = named ?? defaultSensitivityInputs(inputs, model);
  const names = columnsFor(outputs, readModel(modelName));
  const header = headerOf(['input', 'step', 'value', 'cost_change', ...names]);
  limitCellsOut(varied.length * countCells(stepArgument ?? DEFAULT_STEPS) + 1, header.length);
  const steps = readPoints(stepArgument, 'The step', DEFAULT_STEPS);
  const points = yield* sensitivityJob(inputs, model, varied, steps.values);
  const rows = yield* mapInSteps(points, ({ input, value, cost_change, outcome }, index) => {
    const step = steps.cells[index % steps.cells.length]!;
    const valueOrError = Number.isFinite(value) || !failed(outcome) ? value : outcome;
    const figures = [valueOrError, cost_change].map((figure) => unlessUnread(step, figure));
    return [INPUT[input].label, step, ...figures, ...fieldsOf(unlessUnread(step, outcome), names, reading)];
  });
  return [header, ...rows];
}

export function* tornadoTable(range: unknown, modelName: unknown, step: unknown, output: unknown): Job<Table> {
  const { inputs, model } = readCall(range, modelName);
  const bars = yield* tornadoJob(
    inputs,
    model,
    readOptionalNumber(step, 'The step'),
    readOutput(output) as NumericOutputName,
  );
  return [
    headerOf(['input', 'low', 'high', 'swing']),
    ...bars.map(({ input, low, high, swing }) => [INPUT[input].label, low, high, swing]),
  ];
}

type SearchArguments = readonly [name: unknown, low: unknown, high: unknown];

export function* seekValue(
  range: unknown,
  modelName: unknown,
  output: unknown,
  target: unknown,
  search: SearchArguments,
): Job<number> {
  const interval = readSearchRange(...search, range);
  const { inputs, model } = readCall(range, modelName, { [interval.name]: undefined });
  const found = yield* seekJob(
    inputs,
    model,
    readOutput(output) as NumericOutputName,
    readNumber(target, 'The target'),
    interval,
  );
  return found / interval.scale;
}

export function* breakevenValue(range: unknown, caseArgument: unknown, search: SearchArguments): Job<number> {
  const failureCase = readNumber(caseArgument, 'The case');
  validateFailureCase(failureCase);
  const interval = readSearchRange(...search, range);
  const { reading } = readCall(range, `B${failureCase}`, { [interval.name]: undefined });
  return (yield* breakevenJob(accept(reading, `L${failureCase}`), failureCase, interval)) / interval.scale;
}

type FrontierField = keyof FrontierPlan;

function frontierFields(model: AnyModel): FrontierField[] {
  const decisions: FrontierField[] =
    model === 'R' ? ['reorder_point', 'delivery_option'] : ['shipments', 'production_rate'];
  return ['emissions', 'total_cost', 'extra_cost', 'cost_per_tonne', 'order_quantity', ...decisions, 'notes'];
}

export function* frontierTable(range: unknown, modelName: unknown, cutArgument: unknown): Job<Table> {
  const fields = frontierFields(readModel(modelName));
  limitCellsOut(countCells(cutArgument) + 1, fields.length + 1);
  const { inputs, model, reading } = readCall(range, modelName);
  const cuts = readPoints(cutArgument, 'The cut', DEFAULT_CUTS);
  const plans = yield* frontierJob(inputs, model, cuts.values);
  const rows = cuts.cells.map((cut, index) => [cut, ...fieldsOf(unlessUnread(cut, plans[index]!), fields, reading)]);
  return [headerOf(['cut', ...fields]), ...rows];
}
