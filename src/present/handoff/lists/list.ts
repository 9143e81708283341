// A table of items or retailers, planned and set beside today: all that its workbook shows.
import { finish } from '../../../model/job';
import { costToday, costTodayInNetwork, type Today, type TodayPolicy } from '../../../planning/today';
import { attempt, failed, InputError, type PlanningError } from '../../../model/errors';
import type { DraftInputs } from '../../../model/inputs';
import type { AnyModel, Model } from '../../../model/models';
import type { AnyPlan } from '../../../model/outputs';
import { cellOf } from '../../../import/cell';
import type { FittedHistory } from '../../../planning/fits';
import { doubtsAbout } from '../../../planning/doubts';
import { itemRank } from '../../../import/items/header';
import { solveItem } from '../../../planning/solve-item';
import { type Item, type ItemTable, nameIn } from '../../../planning/item-table';
import type { TodayColumns } from '../../../planning/today-columns';
import { solveNetworks, solvePortfolio } from '../../../planning/networks';
import { type Delivered, deliveredOn, type Deliveries } from '../../../planning/delivered';
import type { ListKind, ListRequest } from './request';

export type RowPlan = AnyPlan & { readonly shadow_price?: number };

interface Named {
  /** Its row in the planner's table, from 1. */
  readonly place: number;
  readonly name: string;
  readonly description: string;
}

export interface PlannedRow extends Named {
  readonly inputs: DraftInputs;
  readonly plan: RowPlan;
  readonly doubts: readonly string[];
  readonly today?: Today;
  /** Why today's policy is not costed, or only roughly. */
  readonly todayDoubts: readonly string[];
  readonly delivered?: Delivered;
}

/** A row with no order to overtype: it has an error, or no demand. */
export interface IdleRow extends Named {
  readonly isError: boolean;
  readonly reason: string;
}

export interface List {
  readonly kind: ListKind;
  readonly model: AnyModel;
  readonly currency: string | undefined;
  readonly headings: { readonly name: string; readonly description?: string };
  readonly rows: readonly (PlannedRow | IdleRow)[];
  readonly planned: readonly PlannedRow[];
  /** How the service delivered was measured, where there is a history. */
  readonly deliveryMethod?: string;
  readonly assumed?: ListRequest['assumed'];
}

export interface ListSources {
  /** The table was read from its `rest`. */
  readonly today: TodayColumns;
  readonly history?: FittedHistory;
  readonly currency?: string;
}

export const isPlanned = (row: PlannedRow | IdleRow): row is PlannedRow => 'plan' in row;

function plansOf(table: ItemTable, items: readonly Item[], kind: ListKind): (RowPlan | PlanningError)[] {
  if (kind.kind === 'portfolio') return finish(solvePortfolio(table, kind.measure, kind.limit));
  return kind.kind === 'network' ? finish(solveNetworks(table)) : items.map((item) => solveItem(item, table.model));
}

/** A description beside a code, or a retailer beside an item. */
function describingColumn({ survey, nameColumn }: ItemTable): number | undefined {
  const others = survey.unread.filter(({ index, why }) => index !== nameColumn && why === 'unknown');
  const texts = others.filter(({ holds }) => holds === 'text');
  const isRetailer = (words: readonly string[]): boolean => /retailer|store|shop|customer/.test(words.join(' '));
  return (
    others.find(({ label }) => isRetailer(label.words)) ??
    texts.find(({ label }) => itemRank(label) > 0) ??
    texts[0]
  )?.index;
}

/** Throws where not one row has an order to show. */
export function planList(
  table: ItemTable,
  kind: ListKind,
  { today: columns, history, currency: sign }: ListSources,
): List {
  const currency = sign ?? (table.remainingDefaults.setting.currency ?? table.survey.currency)?.shown;
  const { range, model, survey, nameColumn } = table;
  const inNetwork = kind.kind === 'network';
  const items = survey.itemRows.map((row) => table.item(row));
  const plans = plansOf(table, items, kind);
  const policyIn = columns.readerFor(survey);
  const policies = items.map(({ row }) => policyIn(row));
  const readable = policies.map((policy) => (failed(policy) ? undefined : policy));
  const describing = describingColumn(table);
  const textIn = (row: number, column: number | undefined): string =>
    column === undefined ? '' : nameIn(cellOf(range[row]![column]));
  const deliveries: Deliveries | undefined = history && deliveredOn(table, history, kind, readable);

  const rowOf = (item: Item, index: number): PlannedRow | IdleRow => {
    const plan = plans[index]!;
    const place = item.row + 1;
    const named = { place, name: item.name || `Row ${place}`, description: textIn(item.row, describing) };
    if (failed(plan)) return { ...named, isError: true, reason: plan.message };
    if (plan.order_quantity === 0) return { ...named, isError: false, reason: plan.notes };
    const inputs = item.inputs as DraftInputs;
    const cost = (policy: TodayPolicy): Today =>
      inNetwork ? costTodayInNetwork(inputs, model as Model, plan, policy) : costToday(inputs, model, plan, policy);
    const policy = policies[index];
    const today = policy && (failed(policy) ? policy : attempt(() => cost(policy)));
    return {
      ...named,
      inputs,
      plan,
      doubts: doubtsAbout(item, plan, model, inNetwork),
      today: failed(today) ? undefined : today,
      todayDoubts: failed(today) ? [`Not compared with today: ${today.message}`] : (today?.doubts ?? []),
      delivered: deliveries?.of(index, inputs, plan),
    };
  };

  const rows = items.map(rowOf);
  const planned = rows.filter(isPlanned);
  if (planned.length === 0) {
    const first = rows[0] as IdleRow | undefined;
    throw new InputError(
      `There is no plan to hand over. ${first ? `${first.name}: ${first.reason}` : 'There is no row under the header.'}`,
    );
  }
  const headings = {
    name: textIn(survey.headerRow, nameColumn) || (inNetwork ? 'Retailer' : 'Item'),
    description: describing === undefined ? undefined : textIn(survey.headerRow, describing),
  };
  const deliveryMethod = deliveries && [deliveries.method, ...history!.history.notes].join(' ');
  return { kind, model, currency, headings, rows, planned, deliveryMethod };
}
