import { writeFile } from 'node:fs/promises';
import { type ListKind, listWorkbook } from '../present/handoff/lists';
import { planList } from '../present/handoff/lists/list';
import { InputError } from '../model/errors';
import { listOf } from '../model/text';
import { shown } from '../import/cell';
import { todayColumns } from '../planning/today-columns';
import { readLimit, readMeasure } from '../import/arguments/limit';
import { validateNetworkModel } from '../solver/network';
import { openFittedHistory, type SolveOptions } from './solve';
import { openItems } from './solve-items';
import { readingFrom, type Source, typedOnCommandLine } from './source';
import { say, showProgress } from './terminal';

export interface ListOptions {
  readonly network?: boolean;
  readonly measure?: string;
  readonly limit?: string;
}

export function listKindOf({ network, measure: measureName, limit }: ListOptions): ListKind {
  if (measureName === undefined && limit === undefined) return { kind: network ? 'network' : 'items' };
  if (network) throw new InputError('A network takes no shared limit. Give --network, or --measure and --limit.');
  if (measureName === undefined || limit === undefined)
    throw new InputError('A shared limit needs both flags, as in --measure emissions --limit 500.');
  const measure = readMeasure(measureName);
  return { kind: 'portfolio', measure, limit: readLimit(typedOnCommandLine(limit), measure) };
}

/** The workbook of a table of items or retailers. */
export async function reportItems(
  opened: Source,
  kind: ListKind,
  options: SolveOptions & { readonly output: string; readonly values?: boolean },
): Promise<void> {
  const { output, force, values } = options;
  const inNetwork = kind.kind === 'network';
  const source =
    inNetwork && opened.modelIsGuessed ? { ...opened, model: 'B1' as const, modelIsGuessed: false } : opened;
  if (inNetwork) validateNetworkModel(source.model);
  const history = await openFittedHistory(options);
  const today = todayColumns(source.range, source.model);
  const table = await openItems({ ...source, range: today.rest }, history);
  if (today.headings.length > 0) say(`  ${listOf(today.headings.map(shown))} give today's policy.`);
  const { writeList } = await import('../hosts/xlsx/lists');
  showProgress('Planning and writing the workbook');
  const { bytes, headline, warning } = await readingFrom(source, () => planList(table, kind, { today, history }))
    .then((list) => writeList(listWorkbook(list, values)))
    .finally(() => showProgress(''));
  await writeFile(output, bytes, { flag: force ? 'w' : 'wx' });
  console.log(`Wrote ${output} (model ${source.model}).\n${headline}`);
  if (warning) say(`warning: ${warning}`);
}
