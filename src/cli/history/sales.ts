import { readHistoryJob } from '../../import/history/read-history';
import { finish } from '../../model/job';
import { isByLocation, salesAsTable } from '../../present/tables/history-tables';
import { asCsv, checkDestination, type Destination, writeTable } from '../files/write';
import { print, say } from '../terminal';
import { type HistoryFileOptions, openHistory, sayHowRead, specOfFlags } from './open-history';

export async function salesCommand(path: string, options: HistoryFileOptions & Destination): Promise<void> {
  checkDestination(options);
  const history = await openHistory(path, options, readHistoryJob);
  sayHowRead(path, history);
  const [header, ...rows] = finish(salesAsTable(history, isByLocation(specOfFlags(options))));
  if (options.json) return print(`[\n${[header, ...rows].map((row) => JSON.stringify(row)).join(',\n')}\n]\n`);
  if (options.output === undefined) return print(asCsv([header!, ...rows]));
  await writeTable(options.output, [header!, ...rows], options);
  say(`Wrote ${options.output}.`);
}
