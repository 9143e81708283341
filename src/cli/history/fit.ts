import { failed } from '../../model/errors';
import { finish } from '../../model/job';
import { counted } from '../../model/text';
import { fitsJob, readBasis, readHalfLife } from '../../planning/fits';
import { FIT_FIELDS } from '../../present/tables/history-tables';
import { checkDestination, type Destination } from '../files/write';
import { writeByItem } from '../list-output';
import { failIfStrict, say } from '../terminal';
import { type HistoryFileOptions, openHistory, sayHowRead } from './open-history';

export async function fitCommand(
  path: string,
  options: HistoryFileOptions & Destination & { strict?: boolean; basis?: string },
): Promise<void> {
  checkDestination(options);
  const halfLife = readHalfLife(options.halfLife);
  const history = await openHistory(path, options);
  sayHowRead(path, history);
  const fitOf = finish(fitsJob(history, readBasis(options.basis), halfLife));
  const fits = history.items.map((item) => [item, fitOf(item)] as const);
  await writeByItem(fits, FIT_FIELDS, options);
  const faults = fits.filter(([, fit]) => failed(fit)).length;
  if (faults > 0) say(`${faults} of ${counted(fits.length, 'item')} could not be fitted; their rows say why.`);
  failIfStrict(options, faults);
}
