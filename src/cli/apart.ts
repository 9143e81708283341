import { apart, type Cooperation } from '../analysis/apart';
import { reportLines } from '../import/items/report';
import { InputError } from '../model/errors';
import { OUTPUT, type OutputName } from '../model/outputs';
import { labelOf } from '../model/text';
import { MONEY, outputFormat } from '../present/sheets/number-formats';
import { withReadingNotes } from '../present/tables/results';
import { cooperationRows, WORTH_ROWS } from '../present/tables/together-tables';
import { sentenceOf } from '../present/wording';
import { formatted } from './describe-plan';
import { checkDestination, writeTable } from './files/write';
import type { ListFlags } from './list';
import { openSource, readSource } from './source';
import { say } from './terminal';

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
    [found.apart, found.together].map((plan) => formatted(Number(plan[name]), outputFormat(name)));
  return [
    `Planning together saves ${formatted(found.gain, MONEY)} a year. Rebates are per unit, from the manufacturer to the retailer.`,
    '',
    line('', 'Apart', 'Together'),
    ...COMPARED.map((name) => line(OUTPUT[name].label, ...both(name))),
    ...WORTH_ROWS.map((name) => line(labelOf(name), '', formatted(found[name], MONEY))),
    '',
    `Notes apart: ${found.apart.notes}`,
    `Notes together: ${found.together.notes}`,
    `Notes on the gain: ${found.notes}`,
  ].join('\n');
}

export async function apartCommand(path: string | undefined, options: ListFlags): Promise<void> {
  checkDestination(options);
  const source = await openSource(path, options);
  if (source.isItems)
    throw new InputError(`${source.name} is a table of items; "apart" takes the labels and values of one.`);
  const { inputs, reading } = await readSource(source);
  const plans = apart(inputs, source.model);
  const found = { ...plans, together: withReadingNotes(reading, plans.together) };
  for (const line of reportLines(reading)) say(`  ${sentenceOf(line)}`);
  if (options.output === undefined)
    return console.log(
      options.json ? JSON.stringify({ model: source.model, ...found }, null, 2) : describeCooperation(found),
    );
  await writeTable(options.output, cooperationRows(found), options);
  say(`Wrote ${options.output}.`);
}
