import { counted } from '../../demand/series';
import { failed } from '../../model/errors';
import { fitItem } from '../../planning/fits';
import { FIT_FIELDS } from '../../present/tables/history-tables';
import { fieldsOf } from '../../present/tables/results';
import { checkDestination, type Destination, asCsv, writeTable } from '../files/write';
import { print, say } from '../terminal';
import { describeHistory, type HistoryFileOptions, openHistory } from './open-history';

export async function fitCommand(path: string, options: HistoryFileOptions & Destination): Promise<void> {
  checkDestination(options);
  const { history, halfLife } = await openHistory(path, options);
  say(describeHistory(path, history));
  const fits = history.items.map((item) => ({ item, fit: fitItem(history, item, halfLife) }));

  if (options.json) {
    const lines = fits.map(({ item, fit }) =>
      JSON.stringify({ item, ...(failed(fit) ? { error: fit.message } : fit) }),
    );
    await print(`[\n${lines.join(',\n')}\n]\n`);
  } else {
    const rows = [['item', ...FIT_FIELDS], ...fits.map(({ item, fit }) => [item, ...fieldsOf(fit, FIT_FIELDS)])];
    await (options.output === undefined ? print(asCsv(rows)) : writeTable(options.output, rows, options));
    if (options.output !== undefined) say(`Wrote ${options.output}.`);
  }
  const faults = fits.filter(({ fit }) => failed(fit)).length;
  if (faults > 0) say(`${faults} of ${counted(fits.length, 'item')} could not be fitted; their rows say why.`);
}
