// A table of items or retailers, planned and set beside today: all that its workbook shows.
import { cellOf, nameIn } from '../../../import/cell';
import { Dataset } from '../../../import/dataset';
import { itemRank } from '../../../import/items/header';
import { failed, InputError } from '../../../model/errors';
import type { DraftInputs } from '../../../model/inputs';
import { because, doubt, fault, type Issue, note, ofSeverity } from '../../../model/issues';
import type { AnyModel } from '../../../model/models';
import { type Delivered, deliveredBy } from '../../../planning/delivered';
import {
  doubtsOf,
  type ListKind,
  type ListOptions,
  type ListPlan,
  type RowPlan,
  rowsOf,
  wordedPlan,
} from '../../../planning/list';
import { type Today, todayOf } from '../../../planning/today';
import { sentenceOf, textOf } from '../../wording';
import type { ListRequest } from './request';

interface Named {
  /** Its row in the planner's table, from 1. */
  readonly place: number;
  readonly name: string;
  readonly description: string;
}

export interface PlannedRow extends Named {
  readonly inputs: DraftInputs;
  readonly plan: RowPlan;
  /** Sentences, without those that the list says once of every row. */
  readonly doubts: readonly string[];
  readonly notes: readonly string[];
  readonly today?: Today;
  /** Why today's policy is not costed, or only roughly. */
  readonly todayDoubts: readonly Issue[];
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
  /** What is true of every planned row. */
  readonly common: Pick<PlannedRow, 'doubts' | 'notes'>;
  /** How the service delivered was measured, where there is a history. */
  readonly deliveryMethod?: string;
  readonly assumed?: ListRequest['assumed'];
  readonly outgrown?: boolean;
}

export const isPlanned = (row: PlannedRow | IdleRow): row is PlannedRow => 'plan' in row;

/** A description beside a code, or a retailer beside an item. */
function describingColumn({ table, nameColumn }: Dataset): number | undefined {
  const others = table.unread.filter(({ index, why }) => index !== nameColumn && why === 'unknown');
  const texts = others.filter(({ holds }) => holds === 'text');
  const isRetailer = (words: readonly string[]): boolean => /retailer|store|shop|customer/.test(words.join(' '));
  return (
    others.find(({ label }) => isRetailer(label.words)) ??
    texts.find(({ label }) => itemRank(label) > 0) ??
    texts[0]
  )?.index;
}

/** The Summary has room for no more. */
const [MOST_IN_COMMON, LONGEST_IN_COMMON] = [2, 200];

function inCommon(planned: readonly PlannedRow[], kind: 'doubts' | 'notes'): string[] {
  const isCommon = (sentence: string): boolean =>
    sentence.length <= LONGEST_IN_COMMON && planned.every((row) => row[kind].includes(sentence));
  return planned.length > 1 ? planned[0]![kind].filter(isCommon).slice(0, MOST_IN_COMMON) : [];
}

function withoutCommon(row: PlannedRow, common: List['common']): PlannedRow {
  const own = (kind: 'doubts' | 'notes'): string[] => row[kind].filter((sentence) => !common[kind].includes(sentence));
  return { ...row, doubts: own('doubts'), notes: own('notes') };
}

/** Throws where not one row has an order to show. */
export function listToHandOff(list: ListPlan, options: ListOptions & { readonly currency?: string }): List {
  const { dataset, kind } = list;
  const { model, table, nameColumn, history } = dataset;
  const describing = describingColumn(dataset);
  const deliveries = deliveredBy(list, options);

  const all = rowsOf(list).map((row, index): PlannedRow | IdleRow => {
    const [item, plan] = [row.item, wordedPlan(row)];
    const place = item.row + 1;
    const named = { place, name: item.name || `Row ${place}`, description: nameIn(dataset.cell(index, describing)) };
    if (failed(plan)) return { ...named, isError: true, reason: plan.message };
    if (plan.order_quantity === 0) return { ...named, isError: false, reason: plan.notes };
    const inputs = item.inputs as DraftInputs;
    const today = todayOf(list, index, row);
    return {
      ...named,
      inputs,
      plan,
      doubts: doubtsOf(row).map(sentenceOf),
      notes: ofSeverity([...row.issues, ...item.issues], 'note').map(sentenceOf),
      today: failed(today) ? undefined : today,
      todayDoubts: failed(today) ? [because(doubt('not-compared'), today.issues)] : (today?.doubts ?? []),
      delivered: deliveries?.of(index, inputs, plan),
    };
  });
  const common = { doubts: inCommon(all.filter(isPlanned), 'doubts'), notes: inCommon(all.filter(isPlanned), 'notes') };
  const rows = all.map((row) => (isPlanned(row) ? withoutCommon(row, common) : row));
  const planned = rows.filter(isPlanned);
  if (planned.length === 0) {
    const first = rows[0] as IdleRow | undefined;
    throw new InputError([fault('nothing-to-hand-over', first?.name), ...(first ? [note('text', first.reason)] : [])]);
  }

  const heading = (column: number | undefined): string => nameIn(cellOf(table.range[table.headerRow]![column ?? -1]));
  const headings = {
    name: heading(nameColumn) || (kind.kind === 'network' ? 'Retailer' : 'Item'),
    description: describing === undefined ? undefined : heading(describing),
  };
  const deliveryMethod = deliveries && textOf([...deliveries.method, ...history!.issues]);
  return {
    kind,
    model,
    currency: options.currency ?? dataset.currency,
    headings,
    rows,
    planned,
    common,
    deliveryMethod,
  };
}
