// Ranges in and a table out, for the functions that take a table of items.
import { givenRange, readModel, singleCell } from '../../import/arguments';
import { readSharedLimit } from '../../import/arguments/limit';
import { limitCellsOut, type Range, rangeOf, type Table } from '../../import/cell';
import { looksLikeItems } from '../../import/items/header';
import { headerOfItems, likelyModel } from '../../import/likely-model';
import { lacking } from '../../import/range/accept';
import { readInputs } from '../../import/range/read-inputs';
import { type Job, mapInSteps } from '../../model/job';
import type { AnyModel } from '../../model/models';
import { defaultOutputs } from '../../model/outputs';
import { check, type Finding } from '../../planning/check';
import { checkItems } from '../../planning/check-items';
import { type ListKind, type ListRanges, planList, readList } from '../../planning/list';
import { asHistory, checkHistory } from '../../planning/sales';
import { SAVINGS_FIELDS, savingsJob } from '../../planning/savings';
import { validateNetworkModel } from '../../solver/network';
import { textOf } from '../wording';
import { alignedWith, fieldsOf, headerOf, outputsOfRow, rowColumns, type RowOutput } from './results';

const SHARED_OUTPUTS = ['shadow_price', 'gap'] as const;
export type ListOutput = RowOutput | (typeof SHARED_OUTPUTS)[number];

/** Reads a list's `outputs`. Under a shared limit, the usual ones include the measure, the shadow price and the gap. */
export function listColumns(outputs: unknown, model: AnyModel, kind: ListKind): readonly ListOutput[] {
  if (kind.kind !== 'portfolio') return rowColumns(outputs, model) ?? defaultOutputs(model);
  const figures = defaultOutputs(model).filter((name) => name !== 'notes');
  const usual = new Set([...figures, kind.measure, ...SHARED_OUTPUTS, 'notes' as const]);
  return rowColumns(outputs, model, SHARED_OUTPUTS) ?? [...usual];
}

/** The arguments that every function on a list has. */
export interface ListArguments {
  readonly items: unknown;
  readonly model: unknown;
  readonly defaults: unknown;
  readonly history?: unknown;
  readonly outputs?: unknown;
}

function rangesOf({ items, model, defaults, history }: ListArguments): ListRanges {
  return { items: rangeOf(items), model: readModel(model), defaults: rangeOf(defaults), history: givenRange(history) };
}

export function* listTable(given: ListArguments, kind: ListKind): Job<Table> {
  const ranges = rangesOf(given);
  if (kind.kind === 'network') validateNetworkModel(ranges.model);
  const names = listColumns(given.outputs, ranges.model, kind);
  limitCellsOut(ranges.items.length, names.length);
  const { dataset, row } = yield* planList(yield* readList(ranges), kind);
  return yield* alignedWith(dataset.table, names, (index) => fieldsOf(outputsOfRow(row(index), names), names));
}

export function* portfolioTable(given: ListArguments, measure: unknown, limit: unknown): Job<Table> {
  return yield* listTable(given, { kind: 'portfolio', ...readSharedLimit(measure, limit) });
}

export function* savingsTable(given: ListArguments): Job<Table> {
  const dataset = yield* readList(rangesOf(given));
  limitCellsOut(dataset.size + 1, SAVINGS_FIELDS.length + 1);
  const savings = yield* savingsJob(dataset);
  const rows = yield* mapInSteps(savings, ({ item, saving }) => [item, ...fieldsOf(saving, SAVINGS_FIELDS)]);
  return [headerOf(['item', ...SAVINGS_FIELDS]), ...rows];
}

function findingsIn(range: Range, model: AnyModel | undefined, defaults: Range | undefined): Finding[] {
  const history = defaults ? undefined : asHistory(range);
  if (history) return checkHistory(history);
  if (defaults || looksLikeItems(range)) {
    const meant = model ?? likelyModel(headerOfItems(range), defaults ?? []);
    return checkItems(range, meant, defaults && readInputs(defaults, meant));
  }
  const isBought = !model && likelyModel(range) === 'R' && lacking(readInputs(range, 'R'), 'R').length === 0;
  const meant = isBought ? 'R' : model;
  return check(readInputs(range, meant ?? 'B1'), meant);
}

export function checkTable(range: unknown, modelName: unknown, defaults?: unknown): Table {
  const model = singleCell(modelName, 'The model') === 0 ? undefined : readModel(modelName);
  const findings = findingsIn(rangeOf(range), model, givenRange(defaults));
  limitCellsOut(findings.length + 1, 3);
  const rows = findings.map(({ severity, input, issues }) => [severity, input, textOf(issues)]);
  return [headerOf(['severity', 'input', 'message']), ...(rows.length > 0 ? rows : [['OK', '', 'No problems found.']])];
}
