import { notesOn } from '../import/range/accept';
import { InputError } from '../model/errors';
import { ofSeverity } from '../model/issues';
import { doubtsAmong } from '../planning/plan-doubts';
import { sentenceOf, textOf } from '../present/wording';
import { checkFree, writeWhole } from './files/drafts';
import { type KindFlags, listKindOf } from './list';
import { reportItems } from './report-items';
import { openSource, readSource, type SourceOptions } from './source';
import { say } from './terminal';

export interface ReportOptions extends SourceOptions, KindFlags {
  readonly output: string;
  readonly values?: boolean;
  readonly force?: boolean;
}

export async function reportCommand(path: string | undefined, options: ReportOptions): Promise<void> {
  const { output, force, values: valuesOnly = false } = options;
  if (!/\.xlsx$/i.test(output))
    throw new InputError(`The output is "${output}"; its name must end in .xlsx, or Excel will not open it.`);
  checkFree(output, { force });
  const kind = listKindOf(options);
  const source = await openSource(path, options);
  if (source.isItems || kind.kind !== 'items') return reportItems(source, kind, options);
  const { inputs, reading } = await readSource(source);
  const { model } = source;
  const { exportHandoff } = await import('../hosts/xlsx/handoff');
  const { bytes, reachesOptimum, warning } = await exportHandoff({
    inputs,
    model,
    currency: reading.setting.currency?.symbol,
    valuesOnly,
    readingDoubts: textOf(doubtsAmong(reading.issues)),
  });
  await writeWhole(output, bytes, { force });

  console.log(`Wrote ${output} (model ${model}).`);
  for (const issue of ofSeverity(notesOn(reading), 'note')) say(sentenceOf(issue));
  if (warning) say(`warning: ${warning}`);
  if (!reachesOptimum) {
    console.error(
      "sscm: warning: plain formulas cannot reach the add-in's answer for these inputs, and the Summary says so. Pass --values for a values-only copy with the true optimum.",
    );
  }
}
