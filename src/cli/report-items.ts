import { finish } from '../model/job';
import { readHalfLife } from '../planning/fits';
import { type ListKind, planList } from '../planning/list';
import { listWorkbook } from '../present/handoff/lists';
import { isPlanned, listToHandOff } from '../present/handoff/lists/list';
import { writeWhole } from './files/drafts';
import { type ListFlags, openList, sourceFor } from './list';
import { readingFrom, type Source } from './source';
import { failIfStrict, say, showProgress } from './terminal';

/** The workbook of a table of items or retailers. */
export async function reportItems(
  opened: Source,
  kind: ListKind,
  options: ListFlags & { readonly output: string; readonly values?: boolean },
): Promise<void> {
  const { output, force, values } = options;
  const source = sourceFor(opened, kind);
  const settings = { halfLife: readHalfLife(options.halfLife) };
  const dataset = await openList(source, options);
  const { writeList } = await import('../hosts/xlsx/lists');
  showProgress('Planning and writing the workbook');
  const list = await readingFrom(source, () => listToHandOff(finish(planList(dataset, kind, settings)), settings));
  const { bytes, headline, warning } = await writeList(listWorkbook(list, values)).finally(() => showProgress(''));
  await writeWhole(output, bytes, { force });
  console.log(`Wrote ${output} (model ${source.model}).\n${headline}`);
  if (warning) say(`warning: ${warning}`);
  failIfStrict(options, list.rows.filter((row) => !isPlanned(row) && row.isError).length);
}
