import { finish } from '../model/job';
import { failed, InputError } from '../model/errors';
import { requireToday, SAVINGS_FIELDS, savingsJob } from '../planning/savings';
import { fieldsOf } from '../present/tables/results';
import { asCsv, checkDestination, writeTable } from './files/write';
import { openFittedHistory, type SolveOptions } from './solve';
import { openItems } from './solve-items';
import { openSource } from './source';
import { print, say } from './terminal';

export async function savingsCommand(path: string, options: SolveOptions): Promise<void> {
  checkDestination(options);
  const source = await openSource(path, { ...options, model: options.model ?? 'R' });
  if (source.model !== 'R')
    throw new InputError(`"savings" is for bought items. For model ${source.model}, use "report".`);
  const today = requireToday(source.range);
  const table = await openItems({ ...source, range: today.rest }, await openFittedHistory(options));
  const results = finish(savingsJob(table, today));
  if (options.json) {
    const lines = results.map(({ item, saving }) =>
      JSON.stringify({ item, ...(failed(saving) ? { error: saving.message } : saving) }),
    );
    return print(`[\n${lines.join(',\n')}\n]\n`);
  }
  const rows = [
    ['item', ...SAVINGS_FIELDS],
    ...results.map(({ item, saving }) => [item, ...fieldsOf(saving, SAVINGS_FIELDS)]),
  ];
  if (options.output === undefined) return print(asCsv(rows));
  await writeTable(options.output, rows, options);
  say(`Wrote ${options.output}.`);
}
