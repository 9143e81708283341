// ORDERS and SCHEDULE by supplier: the rows of one supplier are planned together, and their orders are added up.
import { SERIAL_OF_DAY_ZERO, isoDate } from '../../demand/calendar';
import type { OrderBook } from '../../import/orders/order-book';
import { attemptJob, failed, invalid } from '../../model/errors';
import type { DraftInputs } from '../../model/inputs';
import { type Code, doubt, type Issue, note } from '../../model/issues';
import type { Job } from '../../model/job';
import type { Clock } from '../orders/clock';
import type { OrderRow } from '../orders/plan';
import type { Policy } from '../orders/policy';
import { MOMENT, runOutTime } from '../orders/supply';
import { SupplierCycles } from './cycle';
import { type SupplierGroup, groupsOf, type IndexedRow, ofSupplier, rowsIn } from './groups';
import { JointOrders, JointPolicy } from './joint-orders';
import { JointLine } from './joint-line';
import { isJoint, type Supplier, supplierOf, TYING_INPUTS } from './supplier';
import { SupplierTotals } from './totals';

/** What it takes to plan a row by itself. */
export interface RowSource {
  readonly book: OrderBook;
  readonly clock: Clock;
  readonly row: (index: number) => Job<OrderRow>;
  readonly policyWith: (index: number, inputs: DraftInputs) => Job<Policy>;
}

/** No forecast is good for a longer cycle. A minimum value may still make an order last longer. */
const LONGEST_YEARS = 2;
/** An item's own row says these already, or they have no bearing on an order. */
const ONLY_OF_CYCLES: readonly Code[] = ['express-for-some', 'nothing-shared'];

/** Whether anything is said of suppliers, beyond their names. */
export function hasSuppliers({ dataset, suppliers, supplierColumn }: OrderBook): boolean {
  const columns = dataset.given.map(({ name }) => name);
  const defaults = dataset.remainingDefaults.values;
  const inputs = [...TYING_INPUTS, ...(supplierColumn === undefined ? [] : (['freight_mode'] as const))];
  return Boolean(suppliers) || inputs.some((name) => columns.includes(name) || defaults[name]);
}

function lastOrderOf({ figures }: Supplier, clock: Clock, issues: Issue[]): number | undefined {
  if (!figures.last_order) return undefined;
  const day = figures.last_order - SERIAL_OF_DAY_ZERO;
  if (clock.today === undefined) issues.push(doubt('last-order-needs-today'));
  else if (day > clock.today)
    throw invalid('last-order-after-today', isoDate(day), isoDate(clock.today)).about('last_order');
  return clock.today === undefined ? undefined : clock.timeOf(day);
}

/** Undefined where none of the items sells. */
function* jointOrdersOf(source: RowSource, supplier: Supplier, issues: Issue[]): Job<JointOrders | undefined> {
  const { members, figures, transports } = supplier;
  const { review, perYear } = (members.find(({ policy }) => policy.terms.inputs.review_period) ?? members[0]!).policy
    .terms;
  const cycles = new SupplierCycles(supplier, { review: review / perYear, ordinaryOnly: true });
  if (cycles.stocked.length === 0) return undefined;
  const years = Math.min(LONGEST_YEARS, (yield* cycles.together()).years);
  const reviews = Math.max(1, Math.round((years * perYear) / review));

  const lines: JointLine[] = [];
  for (const { index, policy } of members) {
    // What a vehicle costs and emits is the order's, and no longer each line's.
    const { inputs, perYear: periods } = policy.terms;
    const line = {
      ...inputs,
      fixed_transport_cost: 0,
      delivery_emissions: 0,
      freight_mode: undefined,
      freight_distance: 0,
    };
    const every = (count: number): Job<Policy> =>
      source.policyWith(index, { ...line, review_period: (count * review) / periods });
    lines.push(new JointLine(yield* every(1), yield* every(reviews)));
    yield;
  }
  const lastOrder = lastOrderOf(supplier, source.clock, issues);
  const [transport, minimum] = [transports[0]!, figures.min_order_value ?? 0];
  return new JointOrders(lines, { transport, minimum, review, cycle: reviews * review, lastOrder });
}

/** When the supplier's next order goes out, and whether an item runs out before that arrives. */
function waitingIssues(joint: JointOrders, { terms, demand, supply, isUnstocked }: Policy, clock: Clock): Issue[] {
  const [next] = joint.orders(terms.perYear);
  if (!next || next.time === 0) return [];
  const arrival = next.time + terms.lead;
  const runsOut = !isUnstocked && runOutTime(supply, demand.outlook, arrival) < arrival - MOMENT;
  return [
    ...(runsOut ? [doubt('runs-out-while-waiting')] : []),
    note('supplier-waits', Math.round(clock.daysUntil(next.time))),
  ];
}

function* togetherRows(source: RowSource, group: SupplierGroup, rows: readonly IndexedRow[]): Job<readonly OrderRow[]> {
  const supplier = supplierOf(rows);
  const issues = supplier.issues.filter(({ code }) => !ONLY_OF_CYCLES.includes(code));
  const joint = yield* jointOrdersOf(source, supplier, issues);
  if (!joint) return addedUp(group, rows);
  const policies = new Map(supplier.members.map(({ index }, place) => [index, new JointPolicy(joint, place)]));
  const totals = new SupplierTotals(group.name, [...policies.values()], joint);
  const [today] = joint.orders(0);
  if (today?.missesMinimum) issues.push(doubt('minimum-out-of-reach'));
  if (group.name === '' && source.book.supplierColumn !== undefined) issues.push(doubt('no-supplier-named'));
  issues.push(note('supplier-cycle', group.name, Math.round(source.clock.daysUntil(joint.terms.cycle))));
  if (today) issues.push(note('supplier-order', totals.today(), today.isEarly));
  return rows.map((row) => {
    const policy = policies.get(row.index);
    if (!policy) return { ...row, totals };
    const own = row.issues.filter(
      ({ code }) => code !== 'measure-assumed' || !issues.some((issue) => issue.code === code),
    );
    return {
      item: row.item,
      policy,
      totals,
      issues: [...issues, ...waitingIssues(joint, policy, source.clock), ...own],
    };
  });
}

/** Items whose orders share no cost are each ordered by themselves. */
function addedUp({ name }: SupplierGroup, rows: readonly OrderRow[]): OrderRow[] {
  const totals = new SupplierTotals(
    name,
    rows.flatMap(({ policy }) => (failed(policy) ? [] : policy)),
  );
  return rows.map((row) => ({ ...row, totals }));
}

function* plannedRows(source: RowSource, group: SupplierGroup): Job<readonly OrderRow[]> {
  const rows = yield* rowsIn(group, source.row);
  if (!rows.some(({ item: { inputs } }) => !failed(inputs) && isJoint(inputs, group.name !== '')))
    return addedUp(group, rows);
  const planned = yield* attemptJob(togetherRows(source, group, rows));
  if (!failed(planned)) return planned;
  const error = ofSupplier(group, planned);
  return rows.map((row) => (failed(row.policy) ? row : { ...row, policy: error }));
}

/** Gives each row as a part of its supplier's orders. A supplier is planned when its first row is asked for. */
export function* bySupplier(source: RowSource): Job<RowSource['row']> {
  const groups = new Map<number, SupplierGroup>();
  for (const group of yield* groupsOf(source.book)) for (const index of group.indexes) groups.set(index, group);
  const known = new Map<number, OrderRow>();
  return function* (index) {
    if (!known.has(index)) {
      const group = groups.get(index)!;
      for (const [place, row] of (yield* plannedRows(source, group)).entries()) known.set(group.indexes[place]!, row);
    }
    return known.get(index)!;
  };
}
