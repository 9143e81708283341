// The commands that plan several parties or items at once.
import { apart, type Cooperation } from '../analysis/apart';
import type { Job } from '../model/job';
import { failed, InputError } from '../model/errors';
import { OUTPUT, type OutputName } from '../model/outputs';
import { figure, labelOf } from '../model/text';
import { noting } from '../import/range/accept';
import { solveNetworks, solvePortfolio } from '../planning/networks';
import { readLimit, readMeasure } from '../import/arguments/limit';
import { reportLines } from '../import/report';
import { MONEY, outputFormat } from '../present/sheets/number-formats';
import { validateNetworkModel } from '../solver/network';
import { rowColumns } from '../present/tables/results';
import { cooperationRows, portfolioColumns, WORTH_ROWS } from '../present/tables/together-tables';
import { shown } from './describe-plan';
import { checkDestination, writeTable } from './files/write';
import { openFittedHistory, type SolveOptions } from './solve';
import { openItems, writeItems } from './solve-items';
import { openSource, readSource, typedOnCommandLine } from './source';
import { say, showProgress } from './terminal';

function finishShowing<T>(message: string, job: Job<T>): T {
  const start = Date.now();
  let seconds = 0;
  try {
    for (let step = job.next(); ; step = job.next()) {
      if (step.done) return step.value;
      if (Date.now() - start >= (seconds + 1) * 1000) showProgress(`${message}: ${++seconds} s`);
    }
  } finally {
    showProgress('');
  }
}

export async function networkCommand(path: string, options: SolveOptions): Promise<void> {
  checkDestination(options);
  const opened = await openSource(path, options);
  const source = opened.modelIsGuessed ? { ...opened, model: 'B1' as const, modelIsGuessed: false } : opened;
  validateNetworkModel(source.model);
  const names = rowColumns(options.outputs?.split(','), source.model);
  const table = await openItems(source);
  const plans = finishShowing('Searching for the cheapest cycle', solveNetworks(table, names));
  await writeItems(source, table, (_, index) => plans[index]!, { ...options, names });
}

export async function portfolioCommand(
  path: string,
  options: SolveOptions & { measure: string; limit: string },
): Promise<void> {
  checkDestination(options);
  const measure = readMeasure(options.measure);
  const limit = readLimit(typedOnCommandLine(options.limit), measure);
  const source = await openSource(path, options);
  const names = portfolioColumns(options.outputs?.split(','), source.model, measure);
  const table = await openItems(source, await openFittedHistory(options));
  const plans = finishShowing('Sharing the limit', solvePortfolio(table, measure, limit, names));
  const solved = plans.flatMap((plan) => (failed(plan) ? [] : plan));
  const used = solved.reduce((sum, plan) => sum + plan[measure], 0);
  const { shadow_price = 0, gap = 0 } = solved[0] ?? {};
  say(
    `${OUTPUT[measure].label}: ${figure(used)} of ${figure(limit)}, at a shadow price of ${figure(shadow_price)}. No plan can save more than ${shown(gap, MONEY)} a year.`,
  );
  const everything = options.json && options.outputs === undefined;
  await writeItems(source, table, (_, index) => plans[index]!, { ...options, names: everything ? undefined : names });
}

const COMPARED: readonly OutputName[] = [
  'total_cost',
  'retailer_cost',
  'manufacturer_cost',
  'order_quantity',
  'shipments',
  'production_rate',
  'emissions',
];

function describeCooperation(found: Cooperation): string {
  const line = (label: string, ...cells: string[]): string =>
    label.padEnd(19) + cells.map((cell) => cell.padStart(16)).join('');
  const both = (name: OutputName): string[] =>
    [found.apart, found.together].map((plan) => shown(Number(plan[name]), outputFormat(name)));
  return [
    `Planning together saves ${shown(found.gain, MONEY)} a year. Rebates are per unit, from the manufacturer to the retailer.`,
    '',
    line('', 'Apart', 'Together'),
    ...COMPARED.map((name) => line(OUTPUT[name].label, ...both(name))),
    ...WORTH_ROWS.map((name) => line(labelOf(name), '', shown(found[name], MONEY))),
    '',
    `Notes apart: ${found.apart.notes}`,
    `Notes together: ${found.together.notes}`,
    `Notes on the gain: ${found.notes}`,
  ].join('\n');
}

export async function apartCommand(path: string | undefined, options: SolveOptions): Promise<void> {
  checkDestination(options);
  const source = await openSource(path, options);
  if (source.isItems)
    throw new InputError(`${source.name} is a table of items; "apart" takes the labels and values of one.`);
  const { inputs, reading } = await readSource(source);
  const plans = apart(inputs, source.model);
  const found = { ...plans, together: noting(reading, plans.together) };
  for (const line of reportLines(reading)) say(`  ${line}`);
  if (options.output === undefined)
    return console.log(
      options.json ? JSON.stringify({ model: source.model, ...found }, null, 2) : describeCooperation(found),
    );
  await writeTable(options.output, cooperationRows(found), options);
  say(`Wrote ${options.output}.`);
}
