// The plan of a list: the one thing that a formula, the pane, the command, the library and a hand-off all show.
import type { Range } from '../import/cell';
import { Dataset, datasetJob, type ListItem } from '../import/dataset';
import { readInputs } from '../import/range/read-inputs';
import { attempt, failed, InputError, PlanningError } from '../model/errors';
import { type Issue, ofSeverity, type WithIssues, withNotes } from '../model/issues';
import { type Job, mapInSteps } from '../model/job';
import type { AnyModel } from '../model/models';
import { orderDoubts } from '../model/notes';
import type { AnyPlan } from '../model/outputs';
import type { Measure } from '../model/scenario';
import { optimise } from '../solver/solve';
import { fittedDemand, historyToFit } from './fits';
import { networksJob } from './networks';
import { doubtsAmong } from './plan-doubts';
import { portfolioJob, type PortfolioPlan } from './portfolio';

/** How the rows are planned: each by itself, as retailers in a common cycle, or under one limit on their sum. */
export type ListKind =
  | { readonly kind: 'items' | 'network' }
  | { readonly kind: 'portfolio'; readonly measure: Measure; readonly limit: number };

export type RowPlan = AnyPlan & Partial<Pick<PortfolioPlan, 'shadow_price' | 'gap'>>;

export interface PlanRow {
  readonly item: ListItem;
  /** Its notes are empty until `wordedPlan` writes them, since a long list often shows none. */
  readonly plan: RowPlan | PlanningError;
  /** The plan's own. */
  readonly issues: readonly Issue[];
}

export interface ListPlan {
  readonly dataset: Dataset;
  readonly kind: ListKind;
  /** By its place in the list. Rows that do not depend on each other are planned as they are asked for. */
  readonly row: (index: number) => PlanRow;
}

export interface ListOptions {
  /** For the fit of a history, in months. */
  readonly halfLife?: number;
}

/** A list as it stands in a workbook: plain data, which can be sent to a worker. */
export interface ListRanges {
  /** A header row, and then the items or the retailers. */
  readonly items: Range;
  readonly model: AnyModel;
  readonly defaults?: Range;
  readonly history?: Range;
  /** The history's period, as FIT takes it. */
  readonly period?: string;
}

/** Throws where the header, the defaults or the history are at fault. */
export function* readList({ items, model, defaults = [], history: sales, period }: ListRanges): Job<Dataset> {
  const history = sales && (yield* historyToFit(sales, { period }));
  return (yield* datasetJob(items, { model, defaults: readInputs(defaults, model), history })).validated();
}

function rowOf(item: ListItem, outcome: WithIssues<RowPlan> | PlanningError): PlanRow {
  if (!failed(outcome))
    return { item, plan: outcome.result, issues: [...outcome.issues, ...orderDoubts(outcome.result)] };
  // What was passed over may be why an input is missing.
  const warnings = outcome instanceof InputError ? ofSeverity(item.issues, 'warning') : [];
  return {
    item,
    plan: warnings.length > 0 ? new InputError([...warnings, ...outcome.issues], outcome.inputs) : outcome,
    issues: [],
  };
}

/** A row's plan with its notes: the item's warnings, the plan's own issues, and then the item's others. */
export function wordedPlan({ item, plan, issues }: PlanRow): RowPlan | PlanningError {
  if (failed(plan)) return plan;
  const warnings = ofSeverity(item.issues, 'warning');
  return withNotes({ result: plan, issues: [...warnings, ...issues, ...item.issues.slice(warnings.length)] });
}

export function* planList(dataset: Dataset, kind: ListKind, { halfLife }: ListOptions = {}): Job<ListPlan> {
  const { model } = dataset;
  const demandOf = fittedDemand(halfLife);
  if (kind.kind === 'items') {
    const row = (index: number): PlanRow => {
      const item = dataset.item(index, demandOf);
      const { inputs } = item;
      return rowOf(item, failed(inputs) ? inputs : attempt(() => optimise(inputs, model)));
    };
    return { dataset, kind, row };
  }
  const items = yield* mapInSteps(dataset.table.itemRows, (_, index) => dataset.item(index, demandOf));
  const outcomes =
    kind.kind === 'portfolio'
      ? yield* portfolioJob(
          items.map(({ inputs }) => inputs),
          model,
          kind.measure,
          kind.limit,
        )
      : yield* networksJob(dataset, items);
  const rows = yield* mapInSteps(items, (item, index) => rowOf(item, outcomes[index]!));
  return { dataset, kind, row: (index) => rows[index]! };
}

export function rowsOf({ dataset, row }: ListPlan): PlanRow[] {
  return dataset.table.itemRows.map((_, index) => row(index));
}

/** The issues that question a row's figures, and not those that only describe them. */
export function doubtsOf({ item, issues }: PlanRow): Issue[] {
  return doubtsAmong([...item.issues, ...issues]);
}
