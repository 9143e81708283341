// From the plan of a list to its week: lines by supplier, the most urgent first.
import { SERIAL_OF_DAY_ZERO } from '../../demand/calendar';
import { nameIn } from '../../import/cell';
import { itemRank } from '../../import/items/header';
import type { OrderBook } from '../../import/orders/order-book';
import { failed } from '../../model/errors';
import { freightOf } from '../../model/freight';
import { type Job, mapInSteps } from '../../model/job';
import type { Clock } from '../../planning/orders/clock';
import { lineDoubts, orderLine } from '../../planning/orders/line';
import type { OrderPlan, OrderRow } from '../../planning/orders/plan';
import { onOrder } from '../../planning/orders/supply';
import { groupsOf } from '../../planning/suppliers/groups';
import type { JointTerms } from '../../planning/suppliers/joint-orders';
import type { Transport } from '../../planning/suppliers/supplier';
import type { LineStatus, Vehicle, Week, WeekLine, WeekSupplier } from './week';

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
  const [counts, keys] = [new Map<string, number>(), new Set<string>()];
  return (index) => {
    const item = nameIn(dataset.cell(index, dataset.nameColumn));
    const name = nameIn(dataset.salesName(index)) || 'Unnamed item';
    let [count, key] = [counts.get(name) ?? 1, name];
    // Another item may itself be called "Bolt (2)".
    while (keys.has(key)) key = `${name} (${++count})`;
    counts.set(name, count);
    keys.add(key);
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
  const shared = row.totals?.joint?.terms.transport;
  const freight = shared ? freightOf(inputs, shared.mode, shared.distance) : freightOf(inputs);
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
    emissionsPerOrder: shared ? 0 : (inputs.delivery_emissions ?? 0) + freight.perVehicle,
    reason: line.reason,
    doubts: lineDoubts(policy, row.issues),
  };
}

const vehicleOf = ({ capacity, volume, vehicleTonnes }: Transport): Vehicle => ({
  capacity,
  volume,
  emissions: vehicleTonnes,
});

/** `onProgress` is called with the share of the items that are done. */
export function* weekOf(plan: OrderPlan, currency: string, onProgress?: (done: number) => void): Job<Week> {
  const { book, clock } = plan;
  const { dataset } = book;
  const naming = namer(book);
  const names = yield* mapInSteps(dataset.table.itemRows, (_, index) => naming(index));
  const suppliers: WeekSupplier[] = [];
  let done = 0;
  for (const { name, indexes } of yield* groupsOf(book)) {
    const lines: WeekLine[] = [];
    let shared: JointTerms | undefined;
    for (const index of indexes) {
      const row = yield* plan.row(index);
      shared ??= row.totals?.joint?.terms;
      lines.push(lineOf(names[index]!, row, clock));
      if (++done % 200 === 0) onProgress?.(done / dataset.size);
      yield;
    }
    const vehicle = shared && vehicleOf(shared.transport);
    suppliers.push({ name, lines: lines.sort(byUrgency), minimum: shared?.minimum ?? 0, vehicle });
  }
  return {
    date: clock.today === undefined ? undefined : clock.today + SERIAL_OF_DAY_ZERO,
    currency: dataset.currency ?? currency,
    suppliers: suppliers.sort((a, b) => byUrgency(a.lines[0]!, b.lines[0]!)),
  };
}
