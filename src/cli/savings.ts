import { readNames } from '../import/arguments';
import { fieldNamed } from '../import/arguments/names';
import { failed, InputError } from '../model/errors';
import { finish } from '../model/job';
import { readHalfLife } from '../planning/fits';
import { requirePolicy, SAVINGS_FIELDS, savingsJob } from '../planning/savings';
import { checkDestination } from './files/write';
import { type ListFlags, openList } from './list';
import { writeByItem } from './list-output';
import { openSource } from './source';
import { failIfStrict } from './terminal';

export async function savingsCommand(path: string, options: ListFlags): Promise<void> {
  checkDestination(options);
  const source = await openSource(path, { ...options, model: options.model ?? 'R' });
  if (source.model !== 'R')
    throw new InputError(`"savings" is for bought items. For model ${source.model}, use "report".`);
  const names = readNames(options.outputs?.split(','), fieldNamed('savings', SAVINGS_FIELDS)) ?? SAVINGS_FIELDS;
  const halfLife = readHalfLife(options.halfLife);
  const results = finish(savingsJob(await openList(source, options, requirePolicy), { halfLife }));
  await writeByItem(
    results.map(({ item, saving }) => [item, saving] as const),
    names,
    options,
  );
  failIfStrict(options, results.filter(({ saving }) => failed(saving) && !saving.has('no-order-today')).length);
}
