// Ranges in and a table out, for the functions that plan several parties or items at once.
import { apart, type Cooperation } from '../../analysis/apart';
import type { Job } from '../../model/job';
import type { AnyModel } from '../../model/models';
import { notesOf, withNotes } from '../../model/notes';
import { defaultOutputs, OUTPUT, SUMMARY_OUTPUTS } from '../../model/outputs';
import type { Measure } from '../../model/scenario';
import { labelOf } from '../../model/text';
import { noting } from '../../import/range/accept';
import { readCall, readChanges, readModel } from '../../import/arguments';
import { limitCellsOut, rangeOf, type Table } from '../../import/cell';
import { solveNetworks, solvePortfolio } from '../../planning/networks';
import { readLimit, readMeasure } from '../../import/arguments/limit';
import { validateNetworkModel } from '../../solver/network';
import { itemsIn } from './item-tables';
import { alignedWith, fieldsOf, rowColumns, type RowOutput } from './results';

export function* networkTable(retailers: unknown, modelName: unknown, defaults: unknown, outputs: unknown): Job<Table> {
  const range = rangeOf(retailers);
  const model = readModel(modelName);
  validateNetworkModel(model);
  const names = rowColumns(outputs, model) ?? defaultOutputs(model);
  limitCellsOut(range.length, names.length);
  const table = yield* itemsIn(range, model, defaults);
  const plans = yield* solveNetworks(table, names);
  return yield* alignedWith(table, names, (_, index) => fieldsOf(plans[index]!, names));
}

const SHARED_OUTPUTS = ['shadow_price', 'gap'] as const;
export type PortfolioOutput = RowOutput | (typeof SHARED_OUTPUTS)[number];

/** Reads PORTFOLIO's `outputs`. By default they are SOLVE_TABLE's, with the measure, the shadow price and the gap. */
export function portfolioColumns(outputs: unknown, model: AnyModel, measure: Measure): PortfolioOutput[] {
  const figures = defaultOutputs(model).filter((name) => name !== 'notes');
  const usual = new Set([...figures, measure, ...SHARED_OUTPUTS, 'notes' as const]);
  return rowColumns(outputs, model, SHARED_OUTPUTS) ?? [...usual];
}

export function* portfolioTable(
  items: unknown,
  modelName: unknown,
  [measureName, limitArgument]: readonly [measure: unknown, limit: unknown],
  defaults: unknown,
  outputs: unknown,
  sales?: unknown,
): Job<Table> {
  const range = rangeOf(items);
  const model = readModel(modelName);
  const measure = readMeasure(measureName);
  const limit = readLimit(limitArgument, measure);
  const names = portfolioColumns(outputs, model, measure);
  limitCellsOut(range.length, names.length);
  const table = yield* itemsIn(range, model, defaults, sales);
  const plans = yield* solvePortfolio(table, measure, limit, names);
  return yield* alignedWith(table, names, (_, index) => fieldsOf(plans[index]!, names));
}

export const WORTH_ROWS = ['gain', 'least_rebate', 'greatest_rebate', 'even_rebate'] as const;

export function cooperationRows(found: Cooperation): (string | number)[][] {
  const { apart: alone, together } = found;
  const notes = withNotes(together.notes, notesOf(found));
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
