import { reportLines } from '../import/items/report';
import { summaryOutputs } from '../model/outputs';
import { columnsFor, fieldsOf, withReadingNotes } from '../present/tables/results';
import { sentenceOf } from '../present/wording';
import { solve } from '../solver/solve';
import { describePlan } from './describe-plan';
import { checkDestination, writeTable } from './files/write';
import { type ListFlags, solveList } from './list';
import { picked } from './list-output';
import { openSource, readSource, type Source } from './source';
import { say } from './terminal';

async function solveOne(source: Source, { outputs, json, output, force }: ListFlags): Promise<void> {
  const { model } = source;
  const names = outputs === undefined ? undefined : columnsFor(outputs.split(','), model);
  const { inputs, reading } = await readSource(source);
  const plan = withReadingNotes(reading, solve(inputs, model));
  for (const line of reportLines(reading)) say(`  ${sentenceOf(line)}`);
  if (output === undefined)
    return console.log(
      json ? JSON.stringify({ model, ...picked(plan, names) }, null, 2) : describePlan(plan, model, inputs, names),
    );
  const columns = names ?? summaryOutputs(model);
  await writeTable(output, [columns, fieldsOf(plan, columns)], { force });
  say(`Wrote ${output}.`);
}

export async function solveCommand(path: string | undefined, options: ListFlags): Promise<void> {
  checkDestination(options);
  const source = await openSource(path, options);
  return source.isItems ? solveList(source, { kind: 'items' }, options) : solveOne(source, options);
}
