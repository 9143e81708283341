import { notesOn } from '../import/range/accept';
import { InputError } from '../model/errors';
import { ofSeverity } from '../model/issues';
import { doubtsAmong } from '../planning/plan-doubts';
import { sentenceOf, textOf } from '../present/wording';
import { checkFree, writeWhole } from './files/drafts';
import { type KindFlags, listKindOf } from './list';
import { reportOrders } from './orders/files';
import type { OrderFlags } from './orders/open';
import { reportItems } from './report-items';
import { openSource, readSource } from './source';
import { say } from './terminal';

export interface ReportOptions extends OrderFlags, KindFlags {
  readonly orders?: boolean;
  readonly output: string;
  readonly values?: boolean;
}

/** The flags of a steady plan, which would change nothing in a week's orders. */
function refuseSteadyFlags({ example, network, measure, limit, halfLife, model = 'R' }: ReportOptions): void {
  const flags = { example, network, measure, limit, 'half-life': halfLife, model: model.toUpperCase() !== 'R' };
  const [name] = Object.entries(flags).find(([, value]) => value) ?? [];
  if (name) throw new InputError(`The page on this week's orders is for bought items, and takes no --${name}.`);
}

export async function reportCommand(path: string | undefined, options: ReportOptions): Promise<void> {
  const { output, force, values: valuesOnly = false } = options;
  if (!/\.xlsx$/i.test(output))
    throw new InputError(`The output is "${output}"; its name must end in .xlsx, or Excel will not open it.`);
  checkFree(output, { force });
  if (options.orders || options.suppliers || options.openOrders || options.forecast) {
    refuseSteadyFlags(options);
    if (path === undefined) throw new InputError('Give a FILE of items, with their stock.');
    return reportOrders(path, options);
  }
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
