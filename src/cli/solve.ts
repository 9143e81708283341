import { type OutputName, summaryOutputs } from '../model/outputs';
import { noting } from '../import/range/accept';
import type { FittedHistory } from '../planning/fits';
import { withDoubts } from '../planning/doubts';
import { solveItem } from '../planning/solve-item';
import { reportLines } from '../import/report';
import { solve } from '../solver/solve';
import { columnsFor, fieldsOf, rowColumns } from '../present/tables/results';
import { describePlan } from './describe-plan';
import { checkDestination, writeTable } from './files/write';
import { type HistoryFileOptions, openHistory } from './history/open-history';
import { openItems, picked, type ResultOptions, writeItems } from './solve-items';
import { openSource, readSource, type Source, type SourceOptions } from './source';
import { say } from './terminal';

export interface SolveOptions extends SourceOptions, HistoryFileOptions, Omit<ResultOptions, 'names'> {
  readonly outputs?: string;
  readonly historySheet?: string;
}

/** The history may be another sheet of the items' own workbook. */
export async function openFittedHistory(options: SolveOptions): Promise<FittedHistory | undefined> {
  return options.history === undefined
    ? undefined
    : openHistory(options.history, { ...options, sheet: options.historySheet });
}

async function solveOne(source: Source, { names, json, output, force }: ResultOptions<OutputName>): Promise<void> {
  const { model } = source;
  const { inputs, reading } = await readSource(source);
  const plan = noting(reading, solve(inputs, model));
  for (const line of reportLines(reading)) say(`  ${line}`);
  if (output === undefined)
    return console.log(
      json ? JSON.stringify({ model, ...picked(plan, names) }, null, 2) : describePlan(plan, model, inputs, names),
    );
  const columns = names ?? summaryOutputs(model);
  await writeTable(output, [columns, fieldsOf(plan, columns)], { force });
  say(`Wrote ${output}.`);
}

export async function solveCommand(path: string | undefined, options: SolveOptions): Promise<void> {
  checkDestination(options);
  const source = await openSource(path, options);
  const [outputs, { model }] = [options.outputs?.split(','), source];
  if (!source.isItems) return solveOne(source, { ...options, names: outputs && columnsFor(outputs, model) });
  const names = rowColumns(outputs, model);
  const table = await openItems(source, await openFittedHistory(options));
  return writeItems(source, table, (item) => withDoubts(names, solveItem(item, model), item, model), {
    ...options,
    names,
  });
}
