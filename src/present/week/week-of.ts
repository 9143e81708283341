// From the plan of a list to its week: lines by supplier, the most urgent first.
import { SERIAL_OF_DAY_ZERO } from '../../demand/calendar';
import { nameIn } from '../../import/cell';
import { itemRank } from '../../import/items/header';
import { orderKey } from '../../import/orders/open-orders';
import type { OrderBook } from '../../import/orders/order-book';
import { failed } from '../../model/errors';
import { freightOf } from '../../model/freight';
import { ofSeverity } from '../../model/issues';
import type { Job } from '../../model/job';
import type { Clock } from '../../planning/orders/clock';
import { orderLine } from '../../planning/orders/line';
import type { OrderPlan, OrderRow } from '../../planning/orders/plan';
import { onOrder } from '../../planning/orders/supply';
import type { LineStatus, Week, WeekLine, WeekSupplier } from './week';

type Naming = Pick<WeekLine, 'index' | 'item' | 'key' | 'description'>;

const URGENCY: readonly LineStatus[] = [
  'short now',
  'short before delivery',
  'order',
  'no plan',
  'fine',
  'excess',
  'not selling',
];

/** Whether a line asks something of the buyer this week. */
export function needsAction({ status, suggested, quantity }: WeekLine): boolean {
  return suggested > 0 || quantity > 0 || URGENCY.indexOf(status) <= URGENCY.indexOf('no plan');
}

const NEVER = Number.MAX_VALUE;

function byUrgency(a: WeekLine, b: WeekLine): number {
  const rank = ({ status }: WeekLine): number => URGENCY.indexOf(status);
  return rank(a) - rank(b) || (a.daysOfCover ?? NEVER) - (b.daysOfCover ?? NEVER) || a.index - b.index;
}

function namer({ dataset, supplierColumn }: OrderBook): (index: number) => Naming {
  const others = dataset.table.unread.filter(({ index }) => index !== dataset.nameColumn && index !== supplierColumn);
  const description = others.find(({ label, holds }) => holds === 'text' && itemRank(label) === 1);
  const counts = new Map<string, number>();
  return (index) => {
    const item = nameIn(dataset.cell(index, dataset.nameColumn));
    const name = nameIn(dataset.salesName(index)) || 'Unnamed item';
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    const key = count > 1 ? `${name} (${count})` : name;
    return { index, item, key, description: nameIn(dataset.cell(index, description?.index)) };
  };
}

const NO_TERMS = { tiers: [{ from: 0, price: 0, premium: 0 }], unitWeight: 0, unitVolume: 0 } as const;
const NO_PLAN = { status: 'no plan', suggested: 0, quantity: 0, emissionsPerUnit: 0, emissionsPerOrder: 0 } as const;

const given = (figure: number | ''): number | undefined => (figure === '' ? undefined : figure);

function lineOf(naming: Naming, row: OrderRow, clock: Clock): WeekLine {
  const { policy } = row;
  const line = orderLine(row, clock, []);
  if (failed(line)) return { ...naming, ...NO_PLAN, ...NO_TERMS, reason: line.message, doubts: line.issues };
  if (failed(policy)) throw policy;
  const { inputs, tiers, lead } = policy.terms;
  const freight = freightOf(inputs);
  return {
    ...naming,
    status: line.status,
    suggested: line.order_now,
    quantity: line.order_now,
    onHand: policy.supply.onHand,
    onOrder: onOrder(policy.supply),
    reorderPoint: line.reorder_point,
    orderUpTo: line.order_up_to,
    runsOutOn: given(line.runs_out_on),
    daysOfCover: given(line.days_of_cover),
    dueOn: given(clock.serialAt(lead)),
    tiers,
    unitWeight: inputs.unit_weight ?? 0,
    unitVolume: inputs.unit_volume ?? 0,
    emissionsPerUnit: (inputs.emission_base ?? 0) + freight.perUnit,
    emissionsPerOrder: (inputs.delivery_emissions ?? 0) + freight.perVehicle,
    reason: line.reason,
    doubts: ofSeverity(row.issues, 'warning', 'doubt'),
  };
}

/** `onProgress` is called with the share of the items that are done. */
export function* weekOf(plan: OrderPlan, currency: string, onProgress?: (done: number) => void): Job<Week> {
  const { book, clock } = plan;
  const { dataset } = book;
  const naming = namer(book);
  const bySupplier = new Map<string, WeekSupplier & { lines: WeekLine[] }>();
  for (let index = 0; index < dataset.size; index++) {
    const row = yield* plan.row(index);
    const name = nameIn(dataset.cell(index, book.supplierColumn));
    if (!bySupplier.has(orderKey(name))) bySupplier.set(orderKey(name), { name, lines: [], minimum: 0 });
    bySupplier.get(orderKey(name))!.lines.push(lineOf(naming(index), row, clock));
    if (index % 200 === 0) onProgress?.(index / dataset.size);
    yield;
  }
  const suppliers = [...bySupplier.values()];
  for (const { lines } of suppliers) lines.sort(byUrgency);
  return {
    date: clock.today === undefined ? undefined : clock.today + SERIAL_OF_DAY_ZERO,
    currency: dataset.currency ?? currency,
    suppliers: suppliers.sort((a, b) => byUrgency(a.lines[0]!, b.lines[0]!)),
  };
}
