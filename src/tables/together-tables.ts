// Ranges in and a table out, for the functions that plan several parties or items at once.
import { apart, type Cooperation } from '../analysis/apart';
import type { Job } from '../analysis/job';
import type { PortfolioPlan } from '../analysis/portfolio';
import type { AnyModel } from '../model/models';
import { withNotes } from '../model/notes';
import { defaultOutputs, OUTPUT, type OutputName, SUMMARY_OUTPUTS, validateOutputs } from '../model/outputs';
import type { Measure } from '../model/scenario';
import { labelOf } from '../model/wording';
import { noting } from '../reading/accept';
import { readCall, readChanges, readModel, readNames } from '../reading/arguments';
import { type Cell, limitCellsOut, rangeOf, type Table } from '../reading/cell';
import { itemTableJob } from '../reading/items/table';
import { solveNetworks, solvePortfolio } from '../reading/items/together';
import { parsedLabel } from '../reading/labels/label';
import { readLimit, readMeasure } from '../reading/limit';
import { outputNamed } from '../reading/names';
import { readInputs } from '../reading/read-inputs';
import { validateNetworkModel } from '../solver/network';
import { alignedWith, columnsFor, fieldsOf } from './results';

export function* networkTable(retailers: unknown, modelName: unknown, defaults: unknown, outputs: unknown): Job<Table> {
  const range = rangeOf(retailers);
  const model = readModel(modelName);
  validateNetworkModel(model);
  const names = columnsFor(outputs, model);
  limitCellsOut(range.length, names.length);
  const table = yield* itemTableJob(range, model, { defaults: readInputs(rangeOf(defaults), model) });
  const plans = yield* solveNetworks(table);
  return yield* alignedWith(table, names, (_, index) => fieldsOf(plans[index]!, names));
}

const SHARED_OUTPUTS = ['shadow_price', 'gap'] as const;
export type PortfolioOutput = keyof PortfolioPlan;

/** Reads PORTFOLIO's `outputs`. By default they are SOLVE_TABLE's, with the measure, the shadow price and the gap. */
export function portfolioColumns(outputs: unknown, model: AnyModel, measure: Measure): PortfolioOutput[] {
  const named = (cell: Cell): PortfolioOutput => {
    const key = typeof cell === 'string' ? parsedLabel(cell).key : '';
    return SHARED_OUTPUTS.find((name) => parsedLabel(name).key === key) ?? outputNamed(cell);
  };
  const figures = defaultOutputs(model).filter((name) => name !== 'notes');
  const names = readNames(outputs, named) ?? [...new Set([...figures, measure, ...SHARED_OUTPUTS, 'notes' as const])];
  validateOutputs(
    names.filter((name): name is OutputName => name in OUTPUT),
    model,
  );
  return names;
}

export function* portfolioTable(
  items: unknown,
  modelName: unknown,
  [measureName, limitArgument]: readonly [measure: unknown, limit: unknown],
  defaults: unknown,
  outputs: unknown,
): Job<Table> {
  const range = rangeOf(items);
  const model = readModel(modelName);
  const measure = readMeasure(measureName);
  const limit = readLimit(limitArgument, measure);
  const names = portfolioColumns(outputs, model, measure);
  limitCellsOut(range.length, names.length);
  const table = yield* itemTableJob(range, model, { defaults: readInputs(rangeOf(defaults), model) });
  const plans = yield* solvePortfolio(table, measure, limit);
  return yield* alignedWith(table, names, (_, index) => fieldsOf(plans[index]!, names));
}

export const WORTH_ROWS = ['gain', 'least_rebate', 'greatest_rebate', 'even_rebate'] as const;

export function cooperationRows(found: Cooperation): (string | number)[][] {
  const { apart: alone, together } = found;
  const notes = withNotes(together.notes, found.notes === 'OK' ? [] : [found.notes]);
  return [
    ['Label', 'Apart', 'Together', 'Change'],
    ...SUMMARY_OUTPUTS.map((name) => {
      const change = Number(together[name]) - Number(alone[name]);
      return [OUTPUT[name].label, alone[name], ...(name === 'notes' ? [notes, ''] : [together[name], change])];
    }),
    ...WORTH_ROWS.map((name) => [labelOf(name), '', found[name], '']),
  ];
}

export function apartTable(range: unknown, modelName: unknown, changes: unknown): Table {
  const { inputs, model, reading } = readCall(range, modelName, readChanges(changes));
  const found = apart(inputs, model);
  return cooperationRows({ ...found, together: noting(reading, found.together) });
}
