// The commands that plan a list: how they open and plan it.
import { readSharedLimit } from '../import/arguments/limit';
import { Dataset, datasetJob } from '../import/dataset';
import { reportColumns } from '../import/items/report';
import { failed, InputError, invalid } from '../model/errors';
import { because, fault } from '../model/issues';
import { finish } from '../model/job';
import { OUTPUT } from '../model/outputs';
import type { Measure } from '../model/scenario';
import { counted, figure } from '../model/text';
import { readHalfLife } from '../planning/fits';
import { type ListKind, type ListPlan, planList, rowsOf } from '../planning/list';
import { MONEY } from '../present/sheets/number-formats';
import { listColumns } from '../present/tables/item-tables';
import { textOf } from '../present/wording';
import { validateNetworkModel } from '../solver/network';
import { formatted } from './describe-plan';
import { checkDestination, type Destination } from './files/write';
import { type HistoryFileOptions, openHistory, sayHowRead } from './history/open-history';
import { writeList } from './list-output';
import { defaultsOf, openSource, readingFrom, type Source, type SourceOptions, typedOnCommandLine } from './source';
import { finishWithProgress, say } from './terminal';

export interface ListFlags extends SourceOptions, HistoryFileOptions, Destination {
  readonly outputs?: string;
  readonly strict?: boolean;
  readonly historySheet?: string;
}

export interface KindFlags {
  readonly network?: boolean;
  readonly measure?: string;
  readonly limit?: string;
}

export function listKindOf({ network, measure, limit }: KindFlags): ListKind {
  if (measure === undefined && limit === undefined) return { kind: network ? 'network' : 'items' };
  if (network) throw new InputError('A network takes no shared limit. Give --network, or --measure and --limit.');
  if (measure === undefined || limit === undefined)
    throw new InputError('A shared limit needs both flags, as in --measure emissions --limit 500.');
  return { kind: 'portfolio', ...readSharedLimit(measure, typedOnCommandLine(limit)) };
}

/** A network needs a manufacturer, whatever the inputs suggest. */
export function sourceFor(source: Source, { kind }: ListKind): Source {
  if (kind !== 'network') return source;
  if (source.modelIsGuessed) return { ...source, model: 'B1', modelIsGuessed: false };
  validateNetworkModel(source.model);
  return source;
}

/** Says what each column was read as, and stops where a refusal would spoil every item. */
function explainColumns(dataset: Dataset, { name, model }: Source): void {
  const reports = reportColumns(dataset);
  const { itemRows, totalRows } = dataset.table;
  if (model === 'R' && dataset.size === 0) throw new InputError(`${name}: there is no item under the header.`);
  const refusals = reports.flatMap(({ status, issues }) => (status === 'refused' ? issues : []));
  if (model === 'R' && refusals.length > 0 && itemRows.every((_, index) => failed(dataset.item(index).inputs)))
    throw new InputError([because(fault('in-file', name), refusals)]);

  const totals = totalRows.length > 0 ? `; ${counted(totalRows.length, 'row')} of totals left out` : '';
  say(`${name}: ${counted(dataset.size, 'item')}, model ${model}${totals}.`);
  for (const { status, issues } of reports) say(`${status === 'refused' ? 'warning: ' : '  '}${textOf(issues)}`);
}

/** Reads the source as a table of items, with any history, and says how. The history may be another sheet of its workbook. */
export async function openList(
  source: Source,
  flags: ListFlags,
  require?: (dataset: Dataset) => void,
): Promise<Dataset> {
  const history =
    flags.history === undefined ? undefined : await openHistory(flags.history, { ...flags, sheet: flags.historySheet });
  const sources = { model: source.model, ...defaultsOf(source), history };
  const dataset = await readingFrom(source, () => finish(datasetJob(source.range, sources)).validated());
  require?.(dataset);
  explainColumns(dataset, source);
  if (history) sayHowRead(flags.history!, history);
  return dataset;
}

function requireRows({ size }: Dataset): void {
  if (size === 0) throw invalid('no-rows');
}

function sayLimitUsed(list: ListPlan, measure: Measure, limit: number): void {
  const plans = rowsOf(list).flatMap(({ plan }) => (failed(plan) ? [] : plan));
  const used = plans.reduce((sum, plan) => sum + plan[measure], 0);
  const { shadow_price = 0, gap = 0 } = plans[0] ?? {};
  say(
    `${OUTPUT[measure].label}: ${figure(used)} of ${figure(limit)}, at a shadow price of ${figure(shadow_price)}. No plan can save more than ${formatted(gap, MONEY)} a year.`,
  );
}

/** Plans the list, and writes a row for each item. */
export async function solveList(opened: Source, kind: ListKind, flags: ListFlags): Promise<void> {
  const source = sourceFor(opened, kind);
  const names = listColumns(flags.outputs?.split(','), source.model, kind);
  const halfLife = readHalfLife(flags.halfLife);
  const dataset = await openList(source, flags, kind.kind === 'items' ? undefined : requireRows);
  const list = finishWithProgress('Planning', planList(dataset, kind, { halfLife }));
  if (kind.kind === 'portfolio') sayLimitUsed(list, kind.measure, kind.limit);
  await writeList(source, list, names, flags);
}

/** `network` and `portfolio`. */
export async function listCommand(path: string, flags: ListFlags & KindFlags): Promise<void> {
  checkDestination(flags);
  const kind = listKindOf(flags);
  await solveList(await openSource(path, flags), kind, flags);
}
